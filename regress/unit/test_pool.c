/* The job pool: what comes back from jobs that answer, fail, crash, hang or are stopped. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "pool/isolate.h"
#include "pool/pool.h"
#include "unit.h"

enum deed {
    ANSWERS,
    ANSWERS_MUCH,
    FAILS,
    CRASHES,
    EXITS,
    HANGS,
    BABBLES,
    SENDS,
    RECEIVES,
    INTERRUPTS
};
enum { MOST_JOBS = 8, MUCH = 1 << 20 };

struct trial {
    struct pool pool;
    enum deed deeds[MOST_JOBS];
    int channel[2];
    size_t ended;
    size_t order[MOST_JOBS];
    const char *answers[MOST_JOBS]; /* or the status and the error */
    const char *outputs[MOST_JOBS];
};

static bool work(struct pool *pool, size_t job, struct buffer *answer, struct error *error)
{
    const struct trial *trial = (struct trial *)pool;
    char byte = 0;
    switch (trial->deeds[job]) {
    case ANSWERS:
        printf("job %zu speaks", job);
        break;
    case ANSWERS_MUCH:
        buffer_printf(answer, "%*s", MUCH, "");
        break;
    case FAILS:
        return bad_input(error, IN_FILE("a.osd"), "no good");
    case CRASHES:
        (void)setrlimit(RLIMIT_CORE, &(struct rlimit){0});
        (void)fputs("last words", stderr);
        abort();
    case EXITS:
        exit(EXIT_SUCCESS);
    case SENDS:
        return write(trial->channel[1], &byte, 1) == 1;
    case RECEIVES:
        return read(trial->channel[0], &byte, 1) == 1;
    case BABBLES:
        for (;;)
            (void)puts("more");
    case INTERRUPTS:
        (void)kill(getppid(), SIGTERM);
        /* fall through */
    case HANGS:
        for (;;)
            (void)pause();
    }
    buffer_printf(answer, "answer %zu", job);
    return true;
}

static bool finish(struct pool *pool, const struct job_end *end, struct error *error)
{
    (void)error;
    struct trial *trial = (struct trial *)pool;
    trial->order[trial->ended++] = end->job;
    trial->answers[end->job] = end->answer
                                   ? scratch_printf("%s", buffer_text(end->answer))
                                   : scratch_printf("%d %s", end->error->status, end->error->text);
    trial->outputs[end->job] = scratch_printf("%s", end->output);
    return true;
}

static double time_limit(struct pool *pool, size_t job)
{
    enum deed deed = ((struct trial *)pool)->deeds[job];
    return deed == HANGS || deed == BABBLES ? 0.2 : 60;
}

static void run_trial(struct trial *trial, size_t count, unsigned workers)
{
    struct error error;
    trial->pool.count = count;
    trial->pool.workers = workers;
    trial->pool.work = work;
    trial->pool.finish = trial->pool.finish ? trial->pool.finish : finish;
    trial->pool.time_limit = time_limit;
    REQUIRE_OK(pool_run(&trial->pool, &error), &error);
    CHECK_EQUAL(waitpid(-1, NULL, WNOHANG), -1); /* no child is left */
}

TEST(a_bad_job_harms_no_other)
{
    struct trial trial = {.deeds = {HANGS, CRASHES, EXITS, FAILS, BABBLES, ANSWERS_MUCH, ANSWERS}};
    run_trial(&trial, 7, 3);
    CU_ASSERT_EQUAL_FATAL(trial.ended, 7);
    CHECK_CONTAINS(trial.answers[0], "3 timed out");
    CHECK_CONTAINS(trial.answers[1], "3 crashed: Aborted");
    CHECK_CONTAINS(trial.outputs[1], "last words");
    CHECK_CONTAINS(trial.answers[2], "3 ended without a verdict, with exit status 0");
    CHECK_CONTAINS(trial.answers[3], "2 a.osd: no good");
    CHECK_CONTAINS(trial.answers[4], "3 timed out");
    CU_ASSERT(strlen(trial.outputs[4]) < MUCH);
    CHECK_EQUAL(strlen(trial.answers[5]), MUCH + strlen("answer 5"));
    CU_ASSERT_STRING_EQUAL(trial.answers[6], "answer 6");
    CU_ASSERT_STRING_EQUAL(trial.outputs[6], "job 6 speaks");
}

TEST(jobs_run_side_by_side)
{
    struct trial trial = {.deeds = {RECEIVES, SENDS}};
    CU_ASSERT_EQUAL_FATAL(pipe(trial.channel), 0);
    run_trial(&trial, 2, 2);
    CU_ASSERT_STRING_EQUAL(trial.answers[0], "");
    (void)close(trial.channel[0]);
    (void)close(trial.channel[1]);
}

static bool first_waits_for_last(struct pool *pool, size_t job)
{
    return job != 0 || ((struct trial *)pool)->answers[pool->count - 1];
}

TEST(a_job_that_waits_is_overtaken)
{
    struct trial trial = {.pool.is_ready = first_waits_for_last};
    run_trial(&trial, 3, 1);
    CU_ASSERT(trial.ended == 3 && trial.order[0] == 1 && trial.order[1] == 2 &&
              trial.order[2] == 0);
}

static bool finish_and_stop(struct pool *pool, const struct job_end *end, struct error *error)
{
    pool->stop = true;
    return finish(pool, end, error);
}

TEST(a_stop_kills_the_running_jobs_and_starts_no_more)
{
    struct trial trial = {.pool.finish = finish_and_stop, .deeds = {RECEIVES, ANSWERS, ANSWERS}};
    CU_ASSERT_EQUAL_FATAL(pipe(trial.channel), 0);
    run_trial(&trial, 3, 2);
    CHECK_EQUAL(trial.ended, 1);
    CHECK_EQUAL(trial.order[0], 1);
    (void)close(trial.channel[0]);
    (void)close(trial.channel[1]);
}

TEST(a_signal_stops_the_run_and_is_reported)
{
    struct trial trial = {.deeds = {ANSWERS, INTERRUPTS, ANSWERS}};
    run_trial(&trial, 3, 1);
    CHECK_EQUAL(trial.pool.interruption, SIGTERM);
    CHECK_EQUAL(trial.ended, 1);
}

static bool count_down(void *data, struct error *error)
{
    (void)error;
    int *count = data;
    while (*count == 0)
        (void)pause();
    --*count;
    return true;
}

TEST(an_isolated_call_returns_its_data_or_times_out)
{
    struct error error;
    int count = 1;
    REQUIRE_OK(isolate(count_down, &count, sizeof count, 60, &error), &error);
    CHECK_EQUAL(count, 0);
    CU_ASSERT(!isolate(count_down, &count, sizeof count, 0.1, &error));
    CHECK_CONTAINS(error.text, "timed out");
}
