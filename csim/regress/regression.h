/* Builds the designs and plays a schedule of tests on a pool of jobs. */
#ifndef OSDSIM_REGRESS_REGRESSION_H
#define OSDSIM_REGRESS_REGRESSION_H

#include "regress/play_test.h"
#include "regress/selection.h"
#include "run/latency.h"

/* The owner embeds it in a struct of its own, and sets the members above `building`. */
struct regression {
    struct schedule schedule;
    const struct design *design;
    const struct latencies *latencies; /* of a clone; or NULL */
    const char *out;                   /* a test's files go into failures/NAME there */
    unsigned workers;
    unsigned seconds; /* each test's time limit; 0 lets it grow with the test's length */
    bool explain;
    bool may_interpret; /* a test may turn to Icarus, and needs the time for that */
    bool fail_fast;     /* plays the shortest tests first, and stops at the first failure */

    /* For the command that repeats a failure. */
    const char *program;
    struct design_list design_arguments;

    /* In a test's process, in place of play_test; or NULL. */
    void (*play)(struct regression *regression, const struct test_bench *bench,
                 struct results *results);

    void (*see_result)(struct regression *regression, const struct test_result *result);
    void (*tick)(struct regression *regression); /* several times a second */

    bool stop;        /* see_result may set it */
    size_t building;  /* designs that are not built yet */
    int interruption; /* the signal that stopped the run, or 0 */
};

/* Adds a result for every test of the schedule: "not checked" for those that a stop cut off. */
bool regression_run(struct regression *regression, struct results *results, struct error *error);

#endif
