#include "session/capture.h"

#include <string.h>

#include "clone/lens.h"

struct camera {
    struct probe probe;
    struct frame *frame;
    struct frame *expected; /* the model's, or NULL */
};

static bool keep_dots(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    const struct frame *frame = ((struct camera *)probe)->frame;
    const struct frame *expected = ((struct camera *)probe)->expected;
    if (stretch->at.x + stretch->cycles > frame->width || stretch->at.y >= frame->height)
        return fail(error, STATUS_FAILED, stretch->where, CLOCK_CHANGED_IN_FRAME);
    memcpy(frame_row(frame, stretch->at.y) + stretch->at.x, stretch->dots, stretch->cycles);
    if (expected)
        memcpy(frame_row(expected, stretch->at.y) + stretch->at.x, stretch->expected_dots,
               stretch->cycles);
    return true;
}

bool capture_frame(struct session *session, struct frame *frame, double *seconds,
                   struct error *error)
{
    const struct source *source = session->source;
    if (!session_wait_until(session, (struct raster_target){0}, error))
        return false;
    uint64_t cycles = (uint64_t)source->width * source->height;
    *seconds = (double)cycles * source->cycle_seconds;
    if (!frame)
        return session_wait_cycles(session, cycles, error);

    if (frame->width != source->width || frame->height != source->height) {
        frame_free(frame);
        if (!frame_alloc(frame, source->width, source->height, error))
            return false;
    }
    if (!session->backend) {
        session->canvas = frame;
        bool ok = session_wait_cycles(session, cycles, error);
        session->canvas = NULL;
        return ok;
    }
    struct lens *lens = session->lens;
    if (lens && !lens_prepare(lens, session, error))
        return false;
    struct camera camera = {{VIEW_DESIGN, .wants_dots = true, .see = keep_dots},
                            lens ? &lens->shown : frame,
                            lens ? &lens->expected : NULL};
    bool ok = session_add_probe(session, &camera.probe, error) &&
              session_wait_cycles(session, cycles, error) && session_flush(session, error);
    session_drop_probe(session, &camera.probe);
    if (ok && lens)
        lens_develop(lens, session, frame);
    return ok;
}
