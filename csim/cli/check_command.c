/* osdsim check */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "base/process.h"
#include "check/accepted.h"
#include "check/check.h"
#include "check/exam.h"
#include "cli/command.h"
#include "cli/design_options.h"
#include "cli/results_output.h"

#define CHECK_OUT DEFAULT_OUT_FOLDER "/check"
#define INDENT "             "

struct check_options {
    struct string_list filters;
    const char *chip, *out, *junit, *accepted;
    unsigned workers, seconds;
    bool accept, list, verbose;
};

#define MEMBER(name) offsetof(struct check_options, name)

static const struct option OPTIONS[] = {
    {"--chip", "CHIP", "the chip that the clone stands for", OPTION_TEXT, MEMBER(chip)},
    {"-j", "N", "tests to run at once (default: one for each processor)", OPTION_NUMBER,
     MEMBER(workers)},
    {"--filter", "TEXT", "only requirements whose id holds this, or matches it as a pattern",
     OPTION_TEXTS, MEMBER(filters)},
    {"--list", NULL, "print the requirements, and run nothing", OPTION_FLAG, MEMBER(list)},
    {"--accepted", "FILE", "the differences that you accept; any other one fails", OPTION_PATH,
     MEMBER(accepted)},
    {"--accept", NULL, "first add the differences that are found to that file", OPTION_FLAG,
     MEMBER(accept)},
    {"--verbose", NULL, "print the wiring, and each failure's whole explanation", OPTION_FLAG,
     MEMBER(verbose)},
    {"--timeout", "SECONDS", "each test's time limit (default: 60, and more for a long test)",
     OPTION_NUMBER, MEMBER(seconds)},
    {"--out", "DIR", "where the reports and the pictures go (default " CHECK_OUT ")", OPTION_PATH,
     MEMBER(out)},
    {"--junit", "FILE", "also write the verdicts as JUnit XML", OPTION_PATH, MEMBER(junit)},
    {0},
};

struct check_job {
    struct check check;
    struct invocation *invocation;
    struct check_options options;
    struct design design;
    struct accepted accepted;
    struct report_paths paths;
};

static bool read_options(struct check_job *job, struct error *error)
{
    const struct check_options *options = &job->options;
    const struct string_list *operands = &job->invocation->operands;
    struct design_options design_options = {0};
    const struct option_group groups[] = {{OPTIONS, &job->options},
                                          {DESIGN_OPTIONS, &design_options}};
    if (!options_parse(job->invocation, groups, COUNT_OF(groups), error) ||
        !design_from_options(job->invocation, &design_options, &job->design, error))
        return false;
    if (operands->count > 0)
        return bad_input(error, IN_FILE(operands->items[0]),
                         "not a .v, .sv or .vhd file; 'osdsim run' plays scenarios on a clone");
    if (!options->chip)
        return bad_input(error, NOWHERE, "say which chip the clone is, with --chip");
    if (!design_is_clone(&job->design) && !options->list)
        return bad_input(error, NOWHERE, "name the clone's .v, .sv or .vhd files");
    if (options->accept && !options->accepted)
        return bad_input(error, NOWHERE, "--accept needs a file: --accepted FILE");
    job->check.chip = chip_find(options->chip, NOWHERE, error);
    return job->check.chip != NULL;
}

static bool list_requirements(const struct check *check)
{
    for (size_t i = 0; i < check->map.count; i++) {
        const struct requirement *requirement = check->map.items[i].requirement;
        if (check->wanted[i] && requirement->assumption)
            printf("%s\t[%s]\t%s\n", requirement->id, requirement->assumption, requirement->rule);
        else if (check->wanted[i])
            printf("%s\tfact\t%s\n", requirement->id, requirement->rule);
    }
    return true;
}

/* ---- Printing ---- */

static void show_progress(struct regression *regression)
{
    progress_show("%zu of %zu tests", ((struct check *)regression)->ended,
                  regression->schedule.count);
}

static bool print_clone(const struct check_job *job, struct error *error)
{
    const struct results *results = &job->check.results;
    for (size_t i = 0; i < results->fact_count; i++)
        printf("%-7s %s\n", results->facts[i].name, results->facts[i].value);
    struct buffer wiring = {0};
    bool ok =
        !job->options.verbose || design_describe(&job->design, job->check.chip, &wiring, error);
    printf("%s\n", buffer_text(&wiring));
    (void)fflush(stdout);
    buffer_free(&wiring);
    return ok;
}

static void print_test(const struct test_result *test, bool whole)
{
    const char *line = test->message;
    do {
        int size = (int)strcspn(line, "\n");
        printf(INDENT "%.*s\n", size, line);
        line += size + (line[size] != '\0');
    } while (whole && *line);
    if (test->picture_count > 0)
        printf(INDENT "%s/" EXAM_PICTURE "\n", test->folder);
}

static void print_requirement(const struct check_job *job, const struct requirement_result *item)
{
    static const enum colour colours[] = {
        [VERDICT_NOT_CHECKED] = COLOUR_OFF,
        [VERDICT_PASS] = COLOUR_GOOD,
        [VERDICT_DIFFERS] = COLOUR_NOTICE,
        [VERDICT_FAIL] = COLOUR_BAD,
    };
    printf("%s%-12s%s %s", colour_for(stdout, colours[item->verdict]), verdict_name(item->verdict),
           colour_for(stdout, COLOUR_OFF), item->id);
    if (item->verdict >= VERDICT_DIFFERS && *item->source)
        printf(item->assumption ? " [%s]" : " (%s)", item->source);
    printf("%s%s\n", *item->note ? ": " : "", item->note);
    if (item->verdict < (job->options.verbose ? VERDICT_DIFFERS : VERDICT_FAIL))
        return;

    const struct results *results = &job->check.results;
    printf(INDENT "%s\n", item->text);
    for (size_t i = 0; i < results->test_count; i++)
        if (results->tests[i].verdict >= VERDICT_DIFFERS && test_covers(&results->tests[i], item))
            print_test(&results->tests[i], job->options.verbose);
}

/* The most serious come last, where a terminal shows them. */
static bool print_verdicts(const struct check_job *job, const struct tally *tally,
                           struct error *error)
{
    static const enum verdict order[] = {VERDICT_PASS, VERDICT_NOT_CHECKED, VERDICT_DIFFERS,
                                         VERDICT_FAIL};
    const struct results *results = &job->check.results;
    for (size_t n = 0; n < COUNT_OF(order); n++)
        for (size_t i = 0; i < results->requirement_count; i++)
            if (results->requirements[i].verdict == order[n])
                print_requirement(job, &results->requirements[i]);

    struct buffer text = {0};
    tally_describe(tally, &text);
    printf("\nReport: %s\n%s\n", job->paths.page, buffer_text(&text));
    bool ok = buffer_check(&text, error);
    buffer_free(&text);
    return ok;
}

/* ---- The command ---- */

static bool prepare(struct check_job *job, struct error *error)
{
    const struct check_options *options = &job->options;
    struct arena *arena = &job->invocation->arena;
    struct string_list arguments = {0};
    bool to_be_made = options->accept && access(options->accepted, F_OK) != 0;
    if (!report_paths_prepare(&job->paths, options->out, REGRESS_STEM, options->junit, arena,
                              error) ||
        (options->accepted && !to_be_made &&
         !accepted_read(options->accepted, &job->accepted, error)) ||
        !design_to_arguments(&job->design, &arguments, arena, error))
        return false;

    job->check.regression = (struct regression){
        .schedule = job->check.regression.schedule,
        .design = &job->design,
        .out = options->out,
        .workers = options->workers,
        .seconds = options->seconds,
        .program = program_invocation_name,
        .design_arguments = {arguments.items, arguments.count},
        .tick = show_progress,
    };
    return true;
}

static bool apply_accepted(struct check_job *job, struct error *error)
{
    const struct check_options *options = &job->options;
    size_t added = 0;
    if (options->accept &&
        !accepted_extend(options->accepted, &job->accepted, &job->check.results, &added, error))
        return false;
    if (options->accept)
        printf("Added %zu difference%s to %s\n\n", added, added == 1 ? "" : "s", options->accepted);
    if (options->accepted)
        accepted_judge(&job->accepted, &job->check.results);
    return true;
}

static bool judge_clone(struct check_job *job, struct error *error)
{
    struct results *results = &job->check.results;
    double start = process_clock();
    bool ok = prepare(job, error) && check_meet_clone(&job->check, error) &&
              print_clone(job, error) && check_run(&job->check, error);
    progress_clear();
    results->seconds = process_clock() - start;
    if (!ok || !apply_accepted(job, error))
        return false;

    struct tally tally = results_tally(results);
    if (!report_paths_write(&job->paths, results, error) || !print_verdicts(job, &tally, error))
        return false;
    if (tally.of[VERDICT_NOT_CHECKED] == results->requirement_count)
        return bad_input(error, NOWHERE, "nothing could be checked, so this is no pass");
    return finish_with(tally.status, error);
}

static bool check(struct invocation *invocation, struct error *error)
{
    struct check_job job = {.invocation = invocation, .options.out = CHECK_OUT};
    const struct string_list *filters = &job.options.filters;
    bool ok =
        read_options(&job, error) &&
        check_choose(&job.check, (struct design_list){filters->items, filters->count}, error) &&
        (job.options.list ? list_requirements(&job.check) : judge_clone(&job, error));
    accepted_free(&job.accepted);
    check_free(&job.check);
    die_of_interruption(job.check.regression.interruption);
    return ok;
}

const struct command CHECK_COMMAND = {
    "check", "--chip CHIP CLONE", "validate someone else's clone against the datasheet",
    "--chip wt6804 --top crt_osd --pin 'RESET=!rst_n' crt_osd.v", check};
