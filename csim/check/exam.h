/* Plays one test of the plan on a clone, and gives its verdict. */
#ifndef OSDSIM_CHECK_EXAM_H
#define OSDSIM_CHECK_EXAM_H

#include "report/results.h"
#include "run/latency.h"
#include "scenario/scenario.h"

struct exam {
    const struct scenario *scenario; /* with its own font, whatever the clone's is */
    bool of_assumption;
    const struct design *design;
    const struct latency *latency;
    struct test_result test; /* its name, chip, covers, cause, command and folder */
};

/* Adds the test to `results`: pass, FAIL, differs or not checked. If the simulation breaks, or a
 * picture cannot be written, it is a FAIL with that error's status. */
void exam_run(const struct exam *exam, struct results *results);

/* In the test's folder, if it has failed on a frame. */
#define EXAM_PICTURE "difference.png"

#endif
