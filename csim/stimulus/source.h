/* What feeds a chip its clock and syncs. A source works from edge to edge. */
#ifndef OSDSIM_STIMULUS_SOURCE_H
#define OSDSIM_STIMULUS_SOURCE_H

#include "osdsim_golden.h"

/* In the source's coordinates: from the leading edges of its syncs. */
struct raster_position {
    uint64_t frame;
    uint32_t x;
    uint32_t y;
};

/* One allocation, with this at its start: free() ends it. The data describe the next cycle. */
struct source {
    uint32_t inputs; /* its part of the input word; before `start`, the levels during reset */
    uint32_t hold;   /* cycles, at least one, before any of this changes but at.x */

    double cycle_seconds;
    double line_cycles; /* 0 where there are no lines or no frames to wait for */
    double frame_cycles;

    uint32_t width; /* of the raster; 0 for a source without one, whose `at` means nothing */
    uint32_t height;
    struct raster_position at;

    /* Moves to cycle 0. `outputs` are the golden model's after reset. */
    void (*start)(struct source *source, osdsim_pins outputs);

    /* Lets at most `hold` cycles pass, in which the golden model showed `outputs`. */
    void (*advance)(struct source *source, uint32_t cycles, osdsim_pins outputs);
};

#endif
