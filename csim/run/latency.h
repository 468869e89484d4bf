/* Finds out a clone's timing, once: from --latency, or by showing it a mark and looking for that.
 */
#ifndef OSDSIM_RUN_LATENCY_H
#define OSDSIM_RUN_LATENCY_H

#include "base/arena.h"
#include "clone/leeway.h"
#include "sim/design.h"

/* The offsets that a pipeline, the PLL's phase error or another way to number lines can explain. */
enum { CREDIBLE_DOTS_EARLY = 6, CREDIBLE_DOTS_LATE = 48, CREDIBLE_LINES = 3 };

struct latency {
    struct clone_timing timing;
    bool measured;
    const char *registers; /* that placed the mark; NULL if there was none */
    osdsim_pins outputs;   /* that the clone has; known unless --latency is "exact" */
    uint32_t inputs;

    /* Unless its status is 0: why no correct clone would be so. The offset is then a best guess. */
    struct error fault;
};

/* Fails only for a bad --latency and for a design that cannot be built, or simulated within
 * `seconds`; 0 is the default. */
bool latency_find(const struct design *design, const struct chip *chip, unsigned seconds,
                  struct latency *latency, struct error *error);

/* Such as "3 dots and 1 line late (measured)". */
void latency_describe(const struct latency *latency, struct buffer *text);

/* The latencies of one design, as each chip that it is run for. Starts as {0}. */
struct latencies {
    unsigned seconds; /* for latency_find; the owner may set it */
    struct chip_latency *first;
    struct arena arena;
};

/* Finds a clone's latency as that chip, unless it is known, and then adds lines to `notice` that
 * say how it will be compared. Does nothing for our own RTL, or without a design. */
bool latencies_find(struct latencies *known, const struct design *design, const struct chip *chip,
                    struct buffer *notice, struct error *error);

/* For a run_request. NULL, which is lock step, for a chip that is not among them. */
const struct clone_timing *latencies_timing(const struct latencies *known, const struct chip *chip);

void latencies_free(struct latencies *known);

#endif
