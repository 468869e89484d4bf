/* A table of coverage bins: one for each combination of some named values. */
#ifndef OSDSIM_COVERAGE_CROSS_H
#define OSDSIM_COVERAGE_CROSS_H

#include "report/results.h"

enum { CROSS_AXES = 4, CROSS_BINS = 144 };

struct cross {
    const char *name;             /* NULL for one that the chip cannot have */
    const char *axes[CROSS_AXES]; /* each its values, separated by '|'; NULL past the last */
    uint64_t hits[CROSS_BINS];
};

/* A value for each axis, in order: cross_hit(&cross, wide, outline). */
#define cross_hit(cross, ...) cross_count(cross, (const unsigned[CROSS_AXES]){__VA_ARGS__})
void cross_count(struct cross *cross, const unsigned values[CROSS_AXES]);

/* Adds every bin, hit or not, to the group "FAMILY NAME". */
void cross_report(const struct cross *cross, const char *family, struct results *results);

#endif
