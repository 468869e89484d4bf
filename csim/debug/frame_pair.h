/* An observer that keeps one frame as the golden model and as the design showed it, even if the
 * scenario ends inside it, and then ends the run. */
#ifndef OSDSIM_DEBUG_FRAME_PAIR_H
#define OSDSIM_DEBUG_FRAME_PAIR_H

#include "base/buffer.h"
#include "scenario/player.h"

struct frame_pair {
    struct observer observer;
    struct probe model_probe, design_probe;
    const struct session *session;
    uint64_t number;
    struct frame expected, actual;
    struct frame layers; /* the model's enum osdsim_layer for each dot */
    struct frame traits; /* and its trait_set */
    int shift;           /* of a clone's picture, which is taken out of `actual` */
    bool complete;
};

struct frame_pair frame_pair_for(uint64_t number);
void frame_pair_free(struct frame_pair *pair);

/* Adds a line for each layer that has wrong dots: how many, and what the design shows there.
 * Then one for each trait that all wrong dots share. */
void frame_pair_describe_layers(const struct frame_pair *pair, struct buffer *text);

#endif
