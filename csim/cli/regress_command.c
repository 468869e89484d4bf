/* osdsim regress */
#include <errno.h>
#include <time.h>

#include "base/folder.h"
#include "base/paths.h"
#include "base/process.h"
#include "base/text.h"
#include "base/words.h"
#include "cli/command.h"
#include "cli/design_options.h"
#include "cli/results_output.h"
#include "regress/fingerprint.h"
#include "regress/regression.h"
#include "regress/seeds.h"
#include "regress/traceability.h"
#include "report/shards.h"

enum { DATE_SIZE = 32, SECONDS_IN_A_MINUTE = 60 };

struct regress_options {
    struct string_list filters, tags, skipped_tags;
    const char *chip, *shard, *run_id, *plan, *out, *junit;
    unsigned workers, seconds, seeds, first_seed;
    bool all_chips, with_long, list, verbose, fail_fast, no_explain, quick;
    bool coverage, line_coverage;
};

#define MEMBER(name) offsetof(struct regress_options, name)

static const struct option OPTIONS[] = {
    {"-j", "N", "tests to run at once (default: one for each processor)", OPTION_NUMBER,
     MEMBER(workers)},
    {"--seeds", "N", "add N constrained-random tests for each chip, tagged " RANDOM_TAG,
     OPTION_NUMBER, MEMBER(seeds)},
    {"--first-seed", "N", "the first of their seeds (default 1)", OPTION_NUMBER,
     MEMBER(first_seed)},
    {"--filter", "TEXT", "only tests whose name holds this, or matches it as a pattern",
     OPTION_TEXTS, MEMBER(filters)},
    {"--chip", "CHIP", "only this chip's tests", OPTION_TEXT, MEMBER(chip)},
    {"--tag", "TAG", "only tests with this tag, such as smoke", OPTION_TEXTS, MEMBER(tags)},
    {"--skip-tag", "TAG", "no tests with this tag", OPTION_TEXTS, MEMBER(skipped_tags)},
    {"--long", NULL, "play the tests tagged long on Icarus and GHDL too", OPTION_FLAG,
     MEMBER(with_long)},
    {"--all-chips", NULL, "play the tests tagged first-chip on every chip that they name",
     OPTION_FLAG, MEMBER(all_chips)},
    {"--list", NULL, "print the tests' names and tags, and run nothing", OPTION_FLAG, MEMBER(list)},
    {"--verbose", NULL, "print a line for each pass too", OPTION_FLAG, MEMBER(verbose)},
    {"--timeout", "SECONDS", "each test's time limit (default: 60, and more for a long test)",
     OPTION_NUMBER, MEMBER(seconds)},
    {"--fail-fast", NULL, "play the shortest tests first, and stop at the first failure",
     OPTION_FLAG, MEMBER(fail_fast)},
    {"--no-explain", NULL, "do not play a failed test again to shrink and explain it", OPTION_FLAG,
     MEMBER(no_explain)},
    {"--quick-build", NULL, "build fast and simulate more slowly, for RTL that is used once",
     OPTION_FLAG, MEMBER(quick)},
    {"--coverage", NULL, "count the RTL's lines and toggles too, which is far slower", OPTION_FLAG,
     MEMBER(coverage)},
    {"--line-coverage", NULL, "count its lines only", OPTION_FLAG, MEMBER(line_coverage)},
    {"--plan", "DIR", "a test plan of your own, which the tests must cover", OPTION_PATH,
     MEMBER(plan)},
    {"--shard", "I/N", "run part I of N, from 1; 'osdsim merge' puts the parts together",
     OPTION_TEXT, MEMBER(shard)},
    {"--run-id", "TEXT", "shards merge only if they were given the same", OPTION_TEXT,
     MEMBER(run_id)},
    {"--out", "DIR", "where the reports and the failures' files go (default " REGRESS_OUT ")",
     OPTION_PATH, MEMBER(out)},
    {"--junit", "FILE", "also write the results as JUnit XML", OPTION_PATH, MEMBER(junit)},
    {0},
};

struct regress_job {
    struct regression regression;
    struct invocation *invocation;
    struct regress_options options;
    struct design design;
    struct shard shard;
    struct selection selection;
    struct suite suite;
    struct plan plan;
    struct plan_map map;
    struct results results;
    struct latencies latencies;

    double start_time;
    size_t ended, failed;
};

static struct design_list as_list(struct string_list list)
{
    return (struct design_list){list.items, list.count};
}

static bool read_options(struct regress_job *job, struct error *error)
{
    struct regress_options *options = &job->options;
    struct design_options design_options = {0};
    const struct option_group groups[] = {{OPTIONS, options}, {DESIGN_OPTIONS, &design_options}};
    if (!options_parse(job->invocation, groups, COUNT_OF(groups), error) ||
        !design_from_options(job->invocation, &design_options, &job->design, error) ||
        (options->shard && !shard_parse(options->shard, &job->shard, error)))
        return false;
    job->design.quick = options->quick || options->coverage; /* or the build takes minutes */
    job->design.coverage = options->coverage || options->line_coverage;
    job->design.without_toggles = !options->coverage;
    if (!design_check(&job->design, error))
        return false;
    job->suite.font_path = job->design.font;
    job->suite.skipped_folder = options->out;
    if (options->chip) {
        job->suite.chip = chip_find(options->chip, NOWHERE, error);
        return job->suite.chip != NULL;
    }
    return !design_is_clone(&job->design) ||
           (job->invocation->operands.count > 0 && !options->seeds) ||
           bad_input(error, NOWHERE, "say which chip the clone is, with --chip");
}

static bool find_tests(struct regress_job *job, struct error *error)
{
    const struct string_list *paths = &job->invocation->operands;
    for (size_t i = 0; i < paths->count; i++)
        if (!suite_add_path(&job->suite, paths->items[i], error))
            return false;
    return (paths->count > 0 || suite_add_shipped(&job->suite, error)) &&
           suite_add_seeds(&job->suite, job->options.first_seed, job->options.seeds, error);
}

/* The shipped plan binds only the shipped suites: a user's `covers` may name anything. */
static bool read_plan(struct regress_job *job, struct error *error)
{
    const struct regress_options *options = &job->options;
    const char *folder = options->plan;
    if (!folder && job->invocation->operands.count > 0)
        return true;
    if (!folder)
        folder = paths_data(&job->invocation->arena, PLAN_SHIPPED_FOLDER, error);
    job->results.whole_plan = !options->filters.count && !options->tags.count &&
                              !options->skipped_tags.count && !options->chip;
    return folder && plan_read_folder(&job->plan, folder, error) &&
           suite_map_plan(&job->suite, &job->plan, &job->map, error);
}

/* Naming a scenario, or asking for the tag, is asking for a long test. */
static bool wants_long(const struct regress_job *job)
{
    const struct string_list *paths = &job->invocation->operands;
    bool only_files = paths->count > 0;
    for (size_t i = 0; i < paths->count; i++)
        only_files &= !path_is_folder(paths->items[i]);
    for (size_t i = 0; i < job->options.tags.count; i++)
        if (same_word(job->options.tags.items[i], "long"))
            return true;
    return only_files || job->options.with_long ||
           design_simulator(&job->design) == SIMULATOR_VERILATOR;
}

static bool choose_tests(struct regress_job *job, struct error *error)
{
    const struct regress_options *options = &job->options;
    job->selection = (struct selection){
        .filters = as_list(options->filters),
        .tags = as_list(options->tags),
        .skipped_tags = as_list(options->skipped_tags),
        .without_long = !wants_long(job),
        .first_chips = !options->all_chips && !options->chip,
    };
    return suite_select(&job->suite, &job->selection, error) &&
           suite_schedule(&job->suite, job->shard, &job->regression.schedule, error);
}

static bool list_tests(const struct regress_job *job, struct error *error)
{
    const struct schedule *schedule = &job->regression.schedule;
    struct buffer text = {0};
    enum status status = STATUS_PASSED;
    for (const struct test *test = job->suite.tests; test < job->suite.tests + job->suite.count;
         test++) {
        size_t i = 0;
        while (test->selected && i < schedule->count && schedule->tests[i] != test)
            i++;
        if (!test->selected || i == schedule->count)
            continue;
        text_add_clean(&text, test->name);
        for (const struct label *tag = test->scenario.tags; tag; tag = tag->next) {
            buffer_puts(&text, tag == test->scenario.tags ? "\t" : " ");
            text_add_clean(&text, tag->text);
        }
        buffer_puts(&text, "\n");
        if (test->fault) {
            print_error(test->fault);
            status = test->fault->status;
        }
    }
    (void)fputs(buffer_text(&text), stdout);
    bool ok = buffer_check(&text, error);
    buffer_free(&text);
    return ok && finish_with(status, error);
}

static void note_left_out(struct regress_job *job, const char *fact, size_t count, const char *what)
{
    if (count == 0)
        return;
    const char *text =
        arena_printf(&job->invocation->arena, "%zu test%s %s", count, count == 1 ? "" : "s", what);
    job->results.failed |= !text;
    results_add_fact(&job->results, fact, text);
    printf("Left out: %s\n", text ? text : what);
}

static void describe_run(struct regress_job *job)
{
    struct results *results = &job->results;
    const struct design *design = &job->design;
    struct buffer sources = {0};
    for (size_t i = 0; i < design->sources.count; i++)
        text_add_shell_word(&sources, design->sources.items[i]);
    results_add_fact(results, "Design",
                     sources.size       ? sources.data
                     : design->rtl_root ? design->rtl_root
                                        : "osdsim's own RTL");
    buffer_free(&sources);
    results_add_fact(results, "Simulator", simulator_name(design_simulator(design)));

    char date[DATE_SIZE];
    struct tm parts;
    time_t now = time(NULL);
    if (gmtime_r(&now, &parts) && strftime(date, sizeof date, "%Y-%m-%d %H:%M UTC", &parts))
        results_add_fact(results, "Started", date);
    if (job->options.run_id)
        results_add_fact(results, "Run", job->options.run_id);
    note_left_out(job, "Left out as too long", job->selection.long_left_out,
                  "tagged long, on this slow simulator (--long plays them)");
    note_left_out(job, "Left out", job->selection.chips_left_out,
                  "of scenarios tagged first-chip, on their other chips (--all-chips plays them)");

    results->title = "osdsim regress";
    results->shard = job->shard.number;
    results->shard_count = job->shard.count;
    results->run_tests = job->regression.schedule.count_in_all_shards;
    results_add_plan(results, &job->map, &job->suite);
}

static void see_result(struct regression *regression, const struct test_result *result)
{
    struct regress_job *job = (struct regress_job *)regression;
    job->ended++;
    job->failed += result->verdict == VERDICT_FAIL;
    if (result->verdict == VERDICT_FAIL || job->options.verbose)
        print_test_result(&job->results, result);
}

static void show_progress(struct regression *regression)
{
    const struct regress_job *job = (struct regress_job *)regression;
    unsigned seconds = (unsigned)(process_clock() - job->start_time);
    progress_show("%u:%02u  %zu of %zu tests, %zu failed%s", seconds / SECONDS_IN_A_MINUTE,
                  seconds % SECONDS_IN_A_MINUTE, job->ended, regression->schedule.count,
                  job->failed, regression->building ? "; building" : "");
}

static bool find_latencies(struct regress_job *job, struct error *error)
{
    const struct schedule *schedule = &job->regression.schedule;
    struct buffer notice = {0};
    job->latencies.seconds = job->options.seconds;
    bool ok = true;
    for (size_t i = 0; ok && i < schedule->count; i++)
        ok = schedule->tests[i]->fault || latencies_find(&job->latencies, &job->design,
                                                         schedule->tests[i]->chip, &notice, error);
    if (notice.size)
        results_add_fact(&job->results, "Compared", notice.data);
    (void)fputs(buffer_text(&notice), stdout);
    buffer_free(&notice);
    return ok;
}

static bool run_tests(struct regress_job *job, struct error *error)
{
    const struct regress_options *options = &job->options;
    struct arena *arena = &job->invocation->arena;
    const char *stem = REGRESS_STEM;
    if (job->shard.number) {
        stem = arena_printf(arena, SHARD_STEM_FORMAT, job->shard.number, job->shard.count);
        job->results.run = run_fingerprint(&job->suite, &job->design, options->run_id, error);
        if (!job->results.run)
            return false;
    }
    struct report_paths paths;
    struct string_list design_arguments = {0};
    if (!report_paths_prepare(&paths, options->out, stem, options->junit, arena, error) ||
        !design_to_arguments(&job->design, &design_arguments, arena, error))
        return false;
    describe_run(job);
    if (!find_latencies(job, error))
        return false;

    job->regression = (struct regression){
        .schedule = job->regression.schedule,
        .design = &job->design,
        .latencies = &job->latencies,
        .out = options->out,
        .workers = options->workers,
        .seconds = options->seconds,
        .explain = !options->no_explain,
        .fail_fast = options->fail_fast,
        .program = program_invocation_name,
        .design_arguments = as_list(design_arguments),
        .see_result = see_result,
        .tick = show_progress,
    };
    bool ok = regression_run(&job->regression, &job->results, error);
    progress_clear();
    job->results.seconds = process_clock() - job->start_time;

    /* An empty shard is no pass, but it leaves its results, or the merge would miss them. */
    return ok && conclude_regression(&job->results, &paths, error) &&
           (job->ended > 0 || bad_input(error, NOWHERE, "shard %s has no tests: there are only %zu",
                                        options->shard, job->results.run_tests));
}

static bool regress(struct invocation *invocation, struct error *error)
{
    struct regress_job job = {.invocation = invocation,
                              .options = {.out = REGRESS_OUT, .first_seed = 1},
                              .start_time = process_clock()};
    bool ok = read_options(&job, error) && find_tests(&job, error) && read_plan(&job, error) &&
              choose_tests(&job, error) &&
              (job.options.list ? list_tests(&job, error) : run_tests(&job, error));
    results_free(&job.results);
    latencies_free(&job.latencies);
    plan_map_free(&job.map);
    plan_free(&job.plan);
    suite_free(&job.suite);
    die_of_interruption(job.regression.interruption);
    return ok;
}

const struct command REGRESS_COMMAND = {
    "regress", "[PATH...] [CLONE]",
    "run scenarios, or folders of them, in parallel; with no path, the shipped suites",
    "--tag smoke --junit junit.xml", regress};
