/* Plays one test of a regression, in that test's own process. */
#ifndef OSDSIM_REGRESS_PLAY_TEST_H
#define OSDSIM_REGRESS_PLAY_TEST_H

#include "clone/leeway.h"
#include "regress/suite.h"
#include "report/results.h"
#include "sim/design.h"

struct test_bench {
    const struct test *test;
    const struct design *design;
    const struct clone_timing *timing; /* NULL for lock step */

    /* All that is known of the result beforehand. Its folder is for the files of a failure: it
     * holds none of an earlier run's, and does not exist until something is written there. */
    struct test_result outline;

    bool explain;    /* play a failure again, for its reasons, pictures and waves */
    double deadline; /* on process_clock: when the process is killed */
};

/* Adds the test's result, whatever it is, and any coverage. */
void play_test(const struct test_bench *bench, struct results *results);

#endif
