/* Functional coverage: what the golden model has been made to do. */
#ifndef OSDSIM_COVERAGE_FUNCTIONAL_H
#define OSDSIM_COVERAGE_FUNCTIONAL_H

#include "report/results.h"
#include "scenario/player.h"

/* One allocation, with this at its start: free() ends it. */
struct functional_coverage {
    struct observer observer;

    /* Adds every bin of the chip, hit or not. Call it only for a run that passed. */
    void (*report)(const struct functional_coverage *coverage, struct results *results);
};

/* Each is NULL when memory runs out. */
struct functional_coverage *osd_coverage_new(const struct chip *chip);
struct functional_coverage *sync_coverage_new(const struct chip *chip);

static inline struct functional_coverage *functional_coverage_new(const struct chip *chip)
{
    return chip->features & CHIP_OSD ? osd_coverage_new(chip) : sync_coverage_new(chip);
}

#endif
