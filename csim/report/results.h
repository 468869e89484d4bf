/* The results of a run of tests: plain data, which the writers of report/report.h present.
 *
 * Every results_add_* copies all that it is given. Strings may hold any bytes, and are kept as
 * text_add_clean leaves them; NULL is kept as "". A failed allocation sticks, as in a buffer, and
 * makes results_check and every writer fail.
 *
 * A job of a pool fills in results of its own and answers with results_pack; the pool's process
 * gives that to results_add_job. */
#ifndef OSDSIM_REPORT_RESULTS_H
#define OSDSIM_REPORT_RESULTS_H

#include <stdint.h>

#include "base/arena.h"
#include "base/buffer.h"

enum { MOST_SHARDS = 10000 };

/* From the least to the most serious; {0} is no pass. */
enum verdict {
    VERDICT_NOT_CHECKED,
    VERDICT_PASS,
    VERDICT_DIFFERS, /* departs only from a named assumption */
    VERDICT_FAIL,
    VERDICT_COUNT,
};

/* "not checked", "pass", "differs" or "FAIL". */
const char *verdict_name(enum verdict verdict);

struct picture {
    const char *name;
    const char *png; /* in base 64 */
};

struct test_result {
    const char *name; /* no two tests share one */
    const char *chip;
    const char *covers; /* the ids of its requirements, separated by spaces */
    enum verdict verdict;
    enum status status; /* of a FAIL; 0 is taken as STATUS_FAILED */
    double seconds;
    uint64_t cycles; /* that were compared */

    const char *note;    /* one line, for any verdict */
    const char *message; /* what went wrong; any number of lines */
    const char *cause;   /* failures are grouped by it; by default, the gist of the message */
    const char *command; /* for a shell: repeats the test */
    const char *output;  /* what the test's process printed */
    const char *folder;  /* where it left files; the PNGs of a test that did not pass are taken */

    struct picture *pictures;
    size_t picture_count;
};

/* One requirement of the plan, on one chip. Add those that share an id one after another. */
struct requirement_result {
    const char *id;
    const char *chip;    /* "" if a test on any chip will do */
    const char *section; /* a heading that neighbours share */
    const char *text;
    const char *source; /* where the datasheet says it, or the assumption's name */
    bool assumption;
    bool untested; /* no test covers it, whether or not that test was run */
    enum verdict verdict;
    const char *note;
};

struct coverage_bin {
    const char *group;
    const char *name;
    uint64_t hits;
};

/* A line of the page's heading, such as "Simulator", "Verilator" or "Offset", "3 dots". */
struct run_fact {
    const char *name;
    const char *value;
};

/* Starts as {0}. The caller sets the members above `facts`, whose strings must outlive it. */
struct results {
    const char *title;
    bool by_requirement; /* the verdicts that count are the requirements', and not the tests' */
    bool whole_plan;     /* an untested requirement is a failure; see results_judge_plan */
    double seconds;      /* on the wall clock */

    const char *run;      /* what all shards of one run have in common; or NULL */
    unsigned shard;       /* from 1, or 0 for a whole run */
    unsigned shard_count; /* or 0 */
    size_t run_tests;     /* in all shards together */

    struct run_fact *facts;
    size_t fact_count;
    struct test_result *tests;
    size_t test_count;
    struct requirement_result *requirements;
    size_t requirement_count;
    struct coverage_bin *bins;
    size_t bin_count;

    size_t *bin_index; /* a hash table over the bins */
    size_t bin_slots;
    size_t picture_bytes;
    bool failed;
    struct arena arena;
};

void results_add_fact(struct results *results, const char *name, const char *value);
void results_add_test(struct results *results, const struct test_result *test);
void results_add_requirement(struct results *results, const struct requirement_result *requirement);

/* Adds to the bin, which is made if it is new. A bin with no hits is a hole in the coverage. */
void results_add_hits(struct results *results, const char *group, const char *bin, uint64_t hits);

/* Adds the tests and the hits of `other`, and those of its facts and requirements that are new. */
void results_add_all(struct results *results, const struct results *other);

/* Makes a test a FAIL with the status and the text of an error, which must outlive it. */
void test_result_fail(struct test_result *test, const struct error *error);

bool test_covers(const struct test_result *test, const struct requirement_result *requirement);

/* Gives each requirement the most serious verdict of its tests, but "not checked" where one of them
 * was not and the others pass. In a whole run of the whole plan, it also adds a failed test for
 * each untested requirement. Call it once, or set the verdicts yourself. */
void results_judge_plan(struct results *results);

/* Puts the tests in the order of their names, in which "seed-9" comes before "seed-10". */
void results_sort(struct results *results);

struct tally {
    size_t of[VERDICT_COUNT];
    enum status status; /* the worst of the FAILs, or STATUS_PASSED */
};

struct tally results_tally_tests(const struct results *results);
struct tally results_tally_requirements(const struct results *results);
struct tally results_tally(const struct results *results); /* the one of those that counts */

/* "12 passed, 1 failed", and then those that differ or were not checked, if there are any. */
void tally_describe(const struct tally *tally, struct buffer *text);

bool results_check(const struct results *results, struct error *error);
void results_free(struct results *results);

/* The versioned JSON form (docs/regression.md). Unpacking fills in results that are {0}, and leaves
 * nothing to free on failure; `name` is for messages. */
bool results_pack(const struct results *results, struct buffer *json, struct error *error);
bool results_unpack(struct results *results, const struct buffer *json, const char *name,
                    struct error *error);

/* Adds all that a job answered with, and gives its tests the job's time and output. If it did not
 * answer with a test, adds `expected`, which names that test, as a FAIL that says why. */
struct job_end;
void results_add_job(struct results *results, const struct job_end *end,
                     const struct test_result *expected);

#endif
