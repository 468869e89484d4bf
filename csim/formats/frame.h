/* A picture of the video pins: the whole raster, a dot (see osdsim_golden.h) in each byte. */
#ifndef OSDSIM_FORMATS_FRAME_H
#define OSDSIM_FORMATS_FRAME_H

#include <stddef.h>

#include "base/error.h"
#include "osdsim_golden.h"

struct frame {
    unsigned width;
    unsigned height;
    uint8_t *dots; /* row after row */
};

/* The dots start as 0. */
bool frame_alloc(struct frame *frame, unsigned width, unsigned height, struct error *error);

/* Does nothing to a frame that is {0}. */
void frame_free(struct frame *frame);

static inline uint8_t *frame_row(const struct frame *frame, unsigned y)
{
    return frame->dots + (size_t)y * frame->width;
}

#endif
