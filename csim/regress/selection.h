/* Which of a suite's tests are played, on which shard, and in what order. */
#ifndef OSDSIM_REGRESS_SELECTION_H
#define OSDSIM_REGRESS_SELECTION_H

#include "regress/suite.h"
#include "sim/design.h"

struct selection {
    struct design_list filters;      /* a test must match one, if there are any */
    struct design_list tags;         /* and have one of these, if there are any */
    struct design_list skipped_tags; /* and have none of these */
    bool without_long;               /* leaves out the tag `long` */
    bool first_chips;                /* obeys the tag `first-chip` */

    /* Set by suite_select: the tests that only the last two rules left out. */
    size_t long_left_out;
    size_t chips_left_out;
};

/* Whether a name holds a filter's text, or matches it as a shell's pattern. */
bool name_matches(const char *name, const char *filter);

/* Sets each test's `selected`. It is an error if a filter or a tag finds nothing, or if no test is
 * left. A test with a fault has no known tags, so only a filter leaves it out. */
bool suite_select(struct suite *suite, struct selection *selection, struct error *error);

struct shard {
    unsigned number; /* from 1, or 0 for everything */
    unsigned count;
};

bool shard_parse(const char *text, struct shard *shard, struct error *error);

struct schedule {
    const struct test **tests; /* the longest first */
    size_t count;
    size_t count_in_all_shards;
};

/* Deals the selected tests out so that the shards take about as long as each other. */
bool suite_schedule(struct suite *suite, struct shard shard, struct schedule *schedule,
                    struct error *error);

#endif
