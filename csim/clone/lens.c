#include "clone/lens.h"

#include <string.h>

bool lens_prepare(struct lens *lens, const struct session *session, struct error *error)
{
    const struct source *source = session->source;
    lens->shift = offset_cycles(&lens->offset, session);
    lens->lead_in = (size_t)offset_lead_in(&lens->offset, session) * source->width;
    lens_free(lens);
    return frame_alloc(&lens->shown, source->width, source->height, error) &&
           frame_alloc(&lens->expected, source->width, source->height, error);
}

void lens_develop(const struct lens *lens, struct session *session, struct frame *frame)
{
    ptrdiff_t size = (ptrdiff_t)frame->width * frame->height;
    ptrdiff_t first = (ptrdiff_t)lens->lead_in - (lens->shift < 0 ? lens->shift : 0);
    ptrdiff_t end = size - (lens->shift > 0 ? lens->shift : 0);
    uint8_t present = osdsim_pins_to_dot(session->backend->output_mask);
    session->missed |= osdsim_dot_to_pins((uint8_t)~present);

    memcpy(frame->dots, lens->expected.dots, (size_t)size);
    for (ptrdiff_t i = first; i < end; i++)
        frame->dots[i] = (uint8_t)((frame->dots[i] & ~present) | lens->shown.dots[i + lens->shift]);
}

void lens_free(struct lens *lens)
{
    frame_free(&lens->shown);
    frame_free(&lens->expected);
}
