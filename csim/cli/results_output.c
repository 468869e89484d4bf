#include "cli/results_output.h"

#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "cli/command.h"
#include "report/report.h"

#define ERASE_LINE "\r\033[K"

enum { PROGRESS_SIZE = 80 };

static char progress[PROGRESS_SIZE]; /* what the terminal shows */

void progress_show(const char *format, ...)
{
    struct winsize window;
    if (!is_capable_terminal(stderr) || ioctl(STDERR_FILENO, TIOCGWINSZ, &window) != 0)
        return;
    char line[PROGRESS_SIZE];
    size_t room = window.ws_col && window.ws_col < sizeof line ? window.ws_col : sizeof line;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line, room, format, arguments);
    va_end(arguments);
    if (strcmp(line, progress) != 0)
        (void)fprintf(stderr, ERASE_LINE "%s", line);
    (void)snprintf(progress, sizeof progress, "%s", line);
}

void progress_clear(void)
{
    if (*progress)
        (void)fputs(ERASE_LINE, stderr);
    *progress = '\0';
}

/* Nothing if an earlier test had the very same message, as all do when a build fails. */
static size_t size_worth_printing(const struct results *results, const struct test_result *test)
{
    size_t size = strlen(test->message);
    for (const struct test_result *earlier = results->tests; earlier < test; earlier++) {
        if (strcmp(earlier->cause, test->cause) != 0)
            continue;
        if (strcmp(earlier->message, test->message) == 0 && strchr(test->message, '\n'))
            return 0;
        if (test->status == STATUS_FAILED)
            size = strcspn(test->message, "\n");
    }
    return size;
}

void print_test_result(const struct results *results, const struct test_result *test)
{
    bool failed = test->verdict == VERDICT_FAIL;
    size_t size = failed ? size_worth_printing(results, test) : 0;
    progress_clear();
    printf("%s%s%s %s: %s\n", colour_for(stdout, failed ? COLOUR_BAD : COLOUR_GOOD),
           failed ? "FAIL" : "PASS", colour_for(stdout, COLOUR_OFF), test->name,
           failed ? test->cause : test->note);
    (void)fflush(stdout);
    if (size)
        (void)fprintf(stderr, "%.*s\n", (int)size, test->message);
    if (failed && *test->folder)
        printf("  files:  %s\n", test->folder);
    if (failed && *test->command)
        printf("  repeat: %s\n", test->command);
    (void)fflush(stdout);
}

static bool make_way_for(const char *path, struct error *error)
{
    struct stat info;
    bool exists = stat(path, &info) == 0;
    if (exists && !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode))
        return true; /* opening a pipe to try it would end its reader */
    struct output_file trial;
    if (!output_open(&trial, path, error))
        return false;
    output_discard(&trial);
    if (lstat(path, &info) == 0 && S_ISREG(info.st_mode))
        (void)unlink(path);
    return true;
}

bool report_paths_prepare(struct report_paths *paths, const char *folder, const char *stem,
                          const char *junit, struct arena *arena, struct error *error)
{
    paths->json = stem ? arena_printf(arena, "%s/%s.json", folder, stem) : NULL;
    paths->page = stem ? arena_printf(arena, "%s/%s.html", folder, stem) : NULL;
    paths->junit = junit;
    if (!paths->json || !paths->page)
        return out_of_memory(error);
    return make_way_for(paths->json, error) && make_way_for(paths->page, error) &&
           (!junit || make_way_for(junit, error));
}

bool report_paths_write(const struct report_paths *paths, const struct results *results,
                        struct error *error)
{
    return report_write_json(results, paths->json, error) &&
           report_write_html(results, paths->page, error) &&
           (!paths->junit || report_write_junit(results, paths->junit, error));
}

void die_of_interruption(int interruption)
{
    if (interruption) {
        (void)fflush(stdout);
        (void)raise(interruption);
    }
}

bool conclude_regression(struct results *results, const struct report_paths *paths,
                         struct error *error)
{
    size_t played = results->test_count;
    results_judge_plan(results);
    for (size_t gap = played; gap < results->test_count; gap++)
        print_test_result(results, &results->tests[gap]);
    results_sort(results);
    bool written = report_paths_write(paths, results, error);

    struct tally tally = results_tally_tests(results);
    size_t not_run = tally.of[VERDICT_NOT_CHECKED];
    if (not_run)
        printf("Stopped early: %zu test%s not run\n", not_run, not_run == 1 ? " was" : "s were");
    if (written)
        printf("Report: %s\n", paths->page);
    printf("%zu passed, %zu failed\n", tally.of[VERDICT_PASS], tally.of[VERDICT_FAIL]);
    bool unfinished = tally.status == STATUS_PASSED && tally.of[VERDICT_PASS] < results->test_count;
    return written && finish_with(unfinished ? STATUS_BROKEN : tally.status, error);
}
