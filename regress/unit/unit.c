/* The runner of the CUnit tests, and their assertions. */
#include "unit.h"

#include <CUnit/Basic.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"

enum { MOST_TESTS = 2048 };

static struct {
    const char *file;
    const char *name;
    void (*run)(void);
} tests[MOST_TESTS];
static size_t test_count;

void unit_register(const char *file, const char *name, void (*test)(void))
{
    if (test_count == MOST_TESTS)
        abort();
    tests[test_count].file = path_name(file);
    tests[test_count].name = name;
    tests[test_count++].run = test;
}

void unit_check_equal(int64_t actual, int64_t expected, const char *what, const char *file,
                      unsigned line)
{
    const char *why = "";
    if (actual != expected)
        why = scratch_printf("%s is %" PRId64 " (%" PRIX64 "h), not %" PRId64 " (%" PRIX64 "h)",
                             what, actual, actual, expected, expected);
    CU_assertImplementation(actual == expected, line, why, file, "", CU_FALSE);
}

void unit_check_contains(const char *text, const char *part, const char *file, unsigned line)
{
    bool found = strstr(text, part) != NULL;
    const char *why = found ? "" : scratch_printf("'%s' is not in '%s'", part, text);
    CU_assertImplementation(found, line, why, file, "", CU_FALSE);
}

void unit_abort(const char *why, const char *file, unsigned line)
{
    CU_assertImplementation(CU_FALSE, line, why, file, "", CU_TRUE);
    abort(); /* not reached inside a test: CUnit has jumped out of it */
}

static bool wanted(size_t test, int count, char **words)
{
    for (int i = 1; i < count; i++)
        if (strstr(tests[test].file, words[i]) || strstr(tests[test].name, words[i]))
            return true;
    return count == 1;
}

static bool add_tests(int count, char **words)
{
    for (size_t i = 0; i < test_count; i++) {
        if (!wanted(i, count, words))
            continue;
        CU_pSuite suite = CU_get_suite(tests[i].file);
        if (!suite)
            suite = CU_add_suite(tests[i].file, NULL, NULL);
        if (!suite || !CU_add_test(suite, tests[i].name, tests[i].run))
            return false;
    }
    return true;
}

int main(int count, char **words)
{
    if (CU_initialize_registry() != CUE_SUCCESS || !add_tests(count, words)) {
        (void)fprintf(stderr, "cannot register the tests: %s\n", CU_get_error_msg());
        return EXIT_FAILURE;
    }
    CU_basic_set_mode(getenv("VERBOSE") ? CU_BRM_VERBOSE : CU_BRM_NORMAL);
    CU_basic_run_tests();
    bool passed = CU_get_number_of_tests_run() > 0 && CU_get_number_of_failures() == 0;
    CU_cleanup_registry();
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
