/* Judges a clone by the test plan: a verdict for each requirement (docs/clones.md). */
#ifndef OSDSIM_CHECK_CHECK_H
#define OSDSIM_CHECK_CHECK_H

#include "plan/plan_map.h"
#include "regress/regression.h"

/* The one requirement that is the check's own, and not the plan's. */
#define CHECK_OFFSET_ID "position.offset"

/* Starts as {0}. The owner embeds it, and sets `chip` and the regression's design, out, workers,
 * seconds, program, design_arguments and tick. */
struct check {
    struct regression regression;
    const struct chip *chip;

    struct suite suite;
    struct plan plan;
    struct plan_map map;
    bool *wanted; /* for each item of the map */
    struct latency latency;

    size_t ended;        /* tests, so far */
    struct error breach; /* the first simulation that broke; its status is 0 if none has */
    struct results results;
};

/* These come in this order. */

/* Reads the plan and its tests, and picks the requirements whose id holds one of the filters or
 * matches it as a pattern; all, if there are none. */
bool check_choose(struct check *check, struct design_list filters, struct error *error);

/* Builds the clone and finds its offset. What there is to say of it goes into the results' facts.
 */
bool check_meet_clone(struct check *check, struct error *error);

/* Plays the tests and gives the verdicts. The first simulation that breaks ends it, with no
 * verdict.
 */
bool check_run(struct check *check, struct error *error);

void check_free(struct check *check);

#endif
