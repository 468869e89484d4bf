/* The members of the results' records, by name: copying and the JSON form both follow these. */
#ifndef OSDSIM_REPORT_RECORDS_H
#define OSDSIM_REPORT_RECORDS_H

#include "report/results.h"

#define RESULTS_FORMAT "osdsim-results"
enum { RESULTS_VERSION = 1 };

/* So that a run in which everything fails still gives a page that opens. */
enum { MOST_PICTURES_OF_A_TEST = 6, MOST_PICTURE_BYTES = 16 << 20 };

enum member_kind {
    MEMBER_TEXT,    /* const char * */
    MEMBER_FLAG,    /* bool */
    MEMBER_COUNT,   /* uint64_t */
    MEMBER_SECONDS, /* double */
    MEMBER_VERDICT,
    MEMBER_STATUS,
};

struct member {
    const char *name; /* NULL ends a list */
    enum member_kind kind;
    size_t offset;
    bool required;
};

extern const struct member FACT_MEMBERS[];
extern const struct member TEST_MEMBERS[];
extern const struct member PICTURE_MEMBERS[];
extern const struct member REQUIREMENT_MEMBERS[];
extern const struct member BIN_MEMBERS[];

/* A clean copy that lives as long as the results; never NULL. */
const char *results_keep(struct results *results, const char *text);

/* Adds a test without looking into its folder, which may be another machine's or another run's.
 * NULL when memory runs out. */
struct test_result *results_copy_test(struct results *results, const struct test_result *test);

#endif
