#include "stimulus/pulse_train.h"

#include <math.h>
#include <xxhash.h>

static double due(const struct pulse_train *train, uint64_t pulse)
{
    return train->origin + (double)pulse / train->shape.hertz;
}

/* The jitter is a function of the seed and the pulse's number, and of nothing else. */
static double next_leading_edge(const struct pulse_train *train)
{
    double edge = due(train, train->next_pulse);
    if (train->shape.jitter == 0)
        return edge;
    XXH64_canonical_t number;
    XXH64_canonicalFromHash(&number, train->pulses);
    double share = (double)XXH64(&number, sizeof number, train->shape.seed) / (double)UINT64_MAX;
    return edge + (2 * share - 1) * train->shape.jitter;
}

void pulse_train_take_edge(struct pulse_train *train)
{
    train->active = !train->active;
    if (train->active) {
        train->next_edge += train->shape.width;
        train->next_pulse++;
        train->pulses++;
    } else {
        train->next_edge = next_leading_edge(train);
    }
}

/* When the first pulse at a new rate is due. */
static double resume_at(const struct pulse_train *train, const struct pulse_shape *shape,
                        double now)
{
    if (train->next_pulse == 0)
        return train->origin;
    double earliest = train->active ? train->next_edge + 1 / shape->hertz - shape->width : now;
    return fmax(due(train, train->next_pulse - 1) + 1 / shape->hertz, earliest);
}

void pulse_train_change(struct pulse_train *train, const struct pulse_shape *shape, bool restart,
                        double now)
{
    if (shape->hertz == 0) {
        *train = (struct pulse_train){.shape = *shape, .next_edge = INFINITY};
        return;
    }
    if (restart || train->shape.hertz == 0) {
        *train = (struct pulse_train){.origin = now + shape->phase};
    } else if (shape->hertz != train->shape.hertz) {
        train->origin = resume_at(train, shape, now);
        train->next_pulse = 0;
    }
    train->shape = *shape;
    if (!train->active)
        train->next_edge = fmax(next_leading_edge(train), now);
}
