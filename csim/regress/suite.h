/* The tests of a regression: every scenario that was found, once for each chip that it names. */
#ifndef OSDSIM_REGRESS_SUITE_H
#define OSDSIM_REGRESS_SUITE_H

#include "scenario/scenario.h"

struct test {
    const char *name; /* "osd/blink.wt6805"; all differ, and each is fit to name a folder */
    const char *path; /* NULL for a random test, whose scenario is made from the seed */
    uint32_t seed;
    const struct chip *chip; /* NULL if the scenario does not get as far as naming one */
    struct scenario scenario;
    const struct error *fault; /* why it cannot be played, or NULL */
    bool further_chip;         /* the scenario names another chip before this one */
    bool selected;
};

/* Starts as {0}; the caller may set the first three members. */
struct suite {
    const struct chip *chip; /* keep only this chip's tests */
    const char *font_path;   /* a font to take whatever the scenarios say */
    const char *skipped_folder;

    struct test *tests;
    size_t count;
    struct arena arena;
};

/* A scenario, or every *.osd in and below a folder. A malformed one becomes a test with a fault. */
bool suite_add_path(struct suite *suite, const char *path, struct error *error);

bool suite_add_shipped(struct suite *suite, struct error *error);

/* NULL when memory runs out, or has run out for the name. Tests move when another is added. */
struct test *suite_append(struct suite *suite, const struct test *test);

void suite_free(struct suite *suite);

/* Makes a test one that fails with this error. False only when memory runs out. */
bool suite_blame(struct suite *suite, struct test *test, struct error *fault);

bool test_has_tag(const struct test *test, const char *tag);

/* An estimate of the cycles that it takes. */
double test_cost(const struct test *test);

#endif
