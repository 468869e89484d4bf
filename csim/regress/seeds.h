/* The constrained-random tests of a regression. */
#ifndef OSDSIM_REGRESS_SEEDS_H
#define OSDSIM_REGRESS_SEEDS_H

#include "regress/play_test.h"

#define RANDOM_TAG "random"
enum { MOST_SEEDS = 100000 };

/* Adds `count` seeds for each chip, or for the suite's one. The parts that share a design, as the
 * WT8045's do, count as one chip and take the seeds in turn. */
bool suite_add_seeds(struct suite *suite, uint32_t first, uint32_t count, struct error *error);

/* As play_test. A failure leaves seed.osd in the test's folder, and, if it is a mismatch and is to
 * be explained, shrunk.osd, which is then what the result describes. */
void play_seed(const struct test_bench *bench, struct results *results);

#endif
