/* A run of frames, packed so that a long one fits in memory. */
#ifndef OSDSIM_FORMATS_FRAME_REEL_H
#define OSDSIM_FORMATS_FRAME_REEL_H

#include "base/buffer.h"
#include "formats/frame.h"

/* Starts as {0}. */
struct frame_reel {
    unsigned count;
    struct buffer entries;
    struct buffer runs;
    unsigned width, height; /* the largest of any frame */
};

bool reel_add(struct frame_reel *reel, const struct frame *frame, struct error *error);

/* Allocates `frame`. */
bool reel_get(const struct frame_reel *reel, unsigned index, struct frame *frame,
              struct error *error);

void reel_free(struct frame_reel *reel);

#endif
