/* What the commands that run many tests print and write. */
#ifndef OSDSIM_CLI_RESULTS_OUTPUT_H
#define OSDSIM_CLI_RESULTS_OUTPUT_H

#include "cli/scenario_operands.h"
#include "report/results.h"

#define REGRESS_OUT DEFAULT_OUT_FOLDER "/regress"
#define REGRESS_STEM "results"

/* A line that is redrawn on standard error, and only if that is a terminal. */
void progress_show(const char *format, ...) PRINTF_LIKE(1);
void progress_clear(void);

/* Prints one of the results' tests: its verdict and name, and for a failure the message (on
 * standard error) and the command that repeats it. Only a cause's first failure is explained in
 * full. */
void print_test_result(const struct results *results, const struct test_result *test);

struct report_paths {
    const char *json;
    const char *page;
    const char *junit; /* may be NULL */
};

/* FOLDER/STEM.json and FOLDER/STEM.html. Makes the folders, to fail before a long run and not after
 * it, and removes what an earlier run left under the three names, which could pass for this one's.
 */
bool report_paths_prepare(struct report_paths *paths, const char *folder, const char *stem,
                          const char *junit, struct arena *arena, struct error *error);

bool report_paths_write(const struct report_paths *paths, const struct results *results,
                        struct error *error);

/* Dying of the signal that stopped a run, if one did, tells a shell or make above us to stop too.
 */
void die_of_interruption(int interruption);

/* Judges the plan, writes the reports and prints the closing line. Ends as a command does: with the
 * worst status of the tests, or 3 if none failed and some were not run. */
bool conclude_regression(struct results *results, const struct report_paths *paths,
                         struct error *error);

#endif
