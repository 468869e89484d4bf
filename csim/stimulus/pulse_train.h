/* One periodic sync, edge by edge. All times are in seconds. */
#ifndef OSDSIM_STIMULUS_PULSE_TRAIN_H
#define OSDSIM_STIMULUS_PULSE_TRAIN_H

#include <stdbool.h>
#include <stdint.h>

struct pulse_shape {
    double hertz; /* 0 is off: at rest */
    bool positive;
    double width;
    double phase;  /* from a start to the first leading edge */
    double jitter; /* each pulse comes up to this much early or late, evenly spread */
    uint64_t seed; /* of the jitter */
};

/* Starts as {0}, followed by pulse_train_change. */
struct pulse_train {
    struct pulse_shape shape;
    bool active;      /* in a pulse */
    double next_edge; /* infinite when off */

    double origin;       /* pulse n is due n periods after this, so that no error builds up */
    uint64_t next_pulse; /* since the origin */
    uint64_t pulses;     /* since the start */
};

/* A train that was off, or is told to restart, starts now. One that is running goes on: a pulse in
 * progress ends as planned, and the next comes one new period after the last. */
void pulse_train_change(struct pulse_train *train, const struct pulse_shape *shape, bool restart,
                        double now);

/* Moves past next_edge. */
void pulse_train_take_edge(struct pulse_train *train);

static inline bool pulse_train_level(const struct pulse_train *train)
{
    return train->active == train->shape.positive;
}

#endif
