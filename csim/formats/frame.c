#include "formats/frame.h"

#include <stdlib.h>

bool frame_alloc(struct frame *frame, unsigned width, unsigned height, struct error *error)
{
    *frame = (struct frame){width, height, calloc(height, width)};
    return frame->dots || out_of_memory(error);
}

void frame_free(struct frame *frame)
{
    free(frame->dots);
    *frame = (struct frame){0};
}
