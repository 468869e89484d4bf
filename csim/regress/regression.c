#include "regress/regression.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/folder.h"
#include "base/process.h"
#include "base/text.h"
#include "pool/pool.h"
#include "regress/seeds.h"

/* A test may take a minute, and as long as a simulator some 50 times slower than usual needs. */
enum { LEAST_SECONDS = 60, COMPILED_CYCLES_A_SECOND = 200000, INTERPRETED_CYCLES_A_SECOND = 2000 };
enum { BUILD_SECONDS = 3600 };

struct chip_build {
    const struct chip *chip;
    bool ended;
    bool failed;
    struct error error;
};

/* The pool's jobs are the builds and then the tests. */
struct runner {
    struct pool pool;
    struct regression *regression;
    struct results *results;
    struct chip_build *builds;
    size_t build_count;
    bool *ended; /* by job */
};

static const struct test *test_of(const struct runner *runner, size_t job)
{
    const struct regression *regression = runner->regression;
    size_t index = job - runner->build_count;
    return regression->schedule
        .tests[regression->fail_fast ? regression->schedule.count - 1 - index : index];
}

/* NULL if the test needs none. */
static const struct chip_build *build_for(const struct runner *runner, const struct test *test)
{
    for (size_t i = 0; i < runner->build_count && !test->fault; i++)
        if (runner->builds[i].chip == test->chip)
            return &runner->builds[i];
    return NULL;
}

static bool is_ready(struct pool *pool, size_t job)
{
    const struct runner *runner = (struct runner *)pool;
    const struct chip_build *build =
        job < runner->build_count ? NULL : build_for(runner, test_of(runner, job));
    return !build || build->ended;
}

static double time_limit(struct pool *pool, size_t job)
{
    const struct runner *runner = (struct runner *)pool;
    const struct design *design = runner->regression->design;
    if (job < runner->build_count)
        return BUILD_SECONDS;
    if (runner->regression->seconds)
        return runner->regression->seconds;
    double rate =
        design_simulator(design) == SIMULATOR_VERILATOR && !runner->regression->may_interpret
            ? COMPILED_CYCLES_A_SECOND
            : INTERPRETED_CYCLES_A_SECOND;
    double clocks = test_cost(test_of(runner, job)) * fmax(design->clock_ratio, 1);
    return LEAST_SECONDS + round(clocks / rate);
}

static void write_command(const struct regression *regression, const struct test *test,
                          struct arena *arena, struct buffer *command)
{
    text_add_shell_word(command, regression->program);
    if (test->path) {
        const char *path = arena_printf(arena, "%s%s", *test->path == '-' ? "./" : "", test->path);
        command->failed |= !path;
        /* `run` knows nothing of the plan, which may be what refused the scenario. */
        text_add_shell_word(command, test->fault ? "regress" : "run");
        text_add_shell_word(command, path ? path : "");
    } else {
        buffer_printf(command, " regress --tag " RANDOM_TAG " --seeds 1 --first-seed %" PRIu32,
                      test->seed);
    }
    if (test->chip)
        buffer_printf(command, " --chip %s", test->chip->name);
    for (size_t i = 0; i < regression->design_arguments.count; i++)
        text_add_shell_word(command, regression->design_arguments.items[i]);
}

static bool outline_result(const struct regression *regression, const struct test *test,
                           struct arena *arena, struct test_result *outline, struct error *error)
{
    struct buffer covers = {0};
    struct buffer command = {0};
    for (const struct label *label = test->scenario.covers; label; label = label->next)
        buffer_printf(&covers, "%s%s", covers.size ? " " : "", label->text);
    write_command(regression, test, arena, &command);
    *outline = (struct test_result){
        .name = test->name,
        .chip = test->chip ? test->chip->name : "",
        .covers = arena_printf(arena, "%s", buffer_text(&covers)),
        .command = arena_printf(arena, "%s", buffer_text(&command)),
        .folder =
            test->chip ? arena_printf(arena, "%s/failures/%s", regression->out, test->name) : "",
    };
    bool ok = !covers.failed && !command.failed;
    buffer_free(&covers);
    buffer_free(&command);
    return (ok && outline->covers && outline->command && outline->folder) || out_of_memory(error);
}

/* So that an earlier run's pictures are not taken for this one's. */
static void remove_old_files(const char *folder, struct arena *arena)
{
    struct error ignored;
    struct found_file *file = NULL;
    (void)folder_find(folder, &(struct folder_search){0}, arena, &file, &ignored);
    for (; file; file = file->next)
        (void)unlink(file->path);
    (void)rmdir(folder);
}

static bool work_on_test(struct runner *runner, size_t job, struct arena *arena,
                         struct results *results, struct error *error)
{
    const struct test *test = test_of(runner, job);
    const struct chip_build *build = build_for(runner, test);
    struct test_bench bench = {test, runner->regression->design,
                               .explain = runner->regression->explain,
                               .deadline = process_clock() + time_limit(&runner->pool, job)};
    if (!outline_result(runner->regression, test, arena, &bench.outline, error))
        return false;
    remove_old_files(bench.outline.folder, arena);
    if (test->fault || build->failed) {
        test_result_fail(&bench.outline, test->fault ? test->fault : &build->error);
        bench.outline.cause =
            test->fault ? "the scenario is malformed" : "the design does not build";
        results_add_test(results, &bench.outline);
    } else if (runner->regression->play) {
        runner->regression->play(runner->regression, &bench, results);
    } else {
        bench.timing = latencies_timing(runner->regression->latencies, test->chip);
        (test->path ? play_test : play_seed)(&bench, results);
    }
    return true;
}

static bool work(struct pool *pool, size_t job, struct buffer *answer, struct error *error)
{
    struct runner *runner = (struct runner *)pool;
    if (job < runner->build_count)
        return design_prepare(runner->regression->design, runner->builds[job].chip, error);
    struct arena arena = {0};
    struct results results = {0};
    bool ok =
        work_on_test(runner, job, &arena, &results, error) && results_pack(&results, answer, error);
    results_free(&results);
    arena_free(&arena);
    return ok;
}

/* `end` is NULL for a test that was cut off. */
static bool add_result(struct runner *runner, size_t job, const struct job_end *end,
                       struct error *error)
{
    struct arena arena = {0};
    struct test_result outline;
    bool ok = outline_result(runner->regression, test_of(runner, job), &arena, &outline, error);
    if (ok && end) {
        results_add_job(runner->results, end, &outline);
    } else if (ok) {
        outline.note = "the run stopped before this test had ended";
        outline.folder = NULL;
        results_add_test(runner->results, &outline);
    }
    arena_free(&arena);
    return ok && results_check(runner->results, error);
}

static bool finish(struct pool *pool, const struct job_end *end, struct error *error)
{
    struct runner *runner = (struct runner *)pool;
    struct regression *regression = runner->regression;
    runner->ended[end->job] = true;
    if (end->job < runner->build_count) {
        struct chip_build *build = &runner->builds[end->job];
        build->ended = true;
        build->failed = !end->answer;
        if (build->failed)
            build->error = *end->error;
        regression->building--;
        return true;
    }
    if (!add_result(runner, end->job, end, error))
        return false;
    const struct test_result *result = &runner->results->tests[runner->results->test_count - 1];
    regression->see_result(regression, result);
    pool->stop = regression->stop || (regression->fail_fast && result->verdict == VERDICT_FAIL);
    return true;
}

static void tick(struct pool *pool)
{
    struct regression *regression = ((struct runner *)pool)->regression;
    regression->tick(regression);
}

static size_t count_chips(void)
{
    size_t count = 0;
    while (chip_at(count))
        count++;
    return count;
}

bool regression_run(struct regression *regression, struct results *results, struct error *error)
{
    const struct schedule *schedule = &regression->schedule;
    struct runner runner = {
        .pool = {.workers = regression->workers,
                 .work = work,
                 .finish = finish,
                 .is_ready = is_ready,
                 .time_limit = time_limit,
                 .tick = tick},
        .regression = regression,
        .results = results,
        .builds = calloc(count_chips() + 1, sizeof *runner.builds),
        .ended = calloc(count_chips() + schedule->count + 1, sizeof *runner.ended),
    };
    bool ok = (runner.builds && runner.ended) || out_of_memory(error);
    for (size_t i = 0; ok && i < schedule->count; i++)
        if (!schedule->tests[i]->fault && !build_for(&runner, schedule->tests[i]))
            runner.builds[runner.build_count++].chip = schedule->tests[i]->chip;
    regression->building = runner.build_count;
    runner.pool.count = runner.build_count + schedule->count;

    ok = ok && pool_run(&runner.pool, error);
    regression->interruption = runner.pool.interruption;
    for (size_t job = runner.build_count; ok && job < runner.pool.count; job++)
        ok = runner.ended[job] || add_result(&runner, job, NULL, error);
    free(runner.builds);
    free(runner.ended);
    return ok;
}
