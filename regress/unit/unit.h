/* CUnit tests that register themselves: TEST(name) { ... } joins the suite named after its file.
 * The runner starts in the project's root. `build/unit WORD` runs the suites or tests so named. */
#ifndef OSDSIM_UNIT_H
#define OSDSIM_UNIT_H

#include <CUnit/CUnit.h>
#include <stdint.h>

#include "base/error.h"

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void)                                 \
    {                                                                                              \
        unit_register(__FILE__, #name, name);                                                      \
    }                                                                                              \
    static void name(void)

void unit_register(const char *file, const char *name, void (*test)(void));

/* Assertions that show the values when they fail. REQUIRE_OK also ends the test. */
#define CHECK_EQUAL(actual, expected)                                                              \
    unit_check_equal((int64_t)(actual), (int64_t)(expected), #actual, __FILE__, __LINE__)
#define CHECK_CONTAINS(text, part) unit_check_contains(text, part, __FILE__, __LINE__)
#define REQUIRE_OK(call, error)                                                                    \
    do {                                                                                           \
        if (!(call))                                                                               \
            unit_abort((error)->text, __FILE__, __LINE__);                                         \
        CU_PASS(#call);                                                                            \
    } while (0)

void unit_check_equal(int64_t actual, int64_t expected, const char *what, const char *file,
                      unsigned line);
void unit_check_contains(const char *text, const char *part, const char *file, unsigned line);
_Noreturn void unit_abort(const char *why, const char *file, unsigned line);

/* Paths in a folder that is removed after the run. Strings and blocks last until then too. */
const char *scratch_path(const char *name);
const char *scratch_file(const char *name, const char *text);
const char *scratch_printf(const char *format, ...) PRINTF_LIKE(1);

/* The whole of a file, with a NUL after it; `size` may be NULL. */
const char *scratch_read(const char *path, size_t *size);

struct outcome {
    int status; /* the exit status, or 128 plus the signal */
    const char *out;
    const char *err;
};

/* Runs a program without a shell: RUN("vvp", path). OSDSIM() runs the osdsim under test. */
#define RUN(...) unit_run((const char *const[]){__VA_ARGS__, NULL})
#define OSDSIM(...) RUN(unit_build_path("osdsim"), __VA_ARGS__)

struct outcome unit_run(const char *const *arguments);

/* The absolute path of something in the build folder that holds this runner. */
const char *unit_build_path(const char *name);

#endif
