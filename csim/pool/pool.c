#include "pool/pool.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/process.h"

enum { TICK_MILLISECONDS = 100, READ_CHUNK = 64 << 10, KEPT_OUTPUT = 8 << 10 };
enum stream { STREAM_REPLY, STREAM_OUTPUT, STREAM_COUNT };

/* A reply is the answer or a struct error, and then one of these, so a cut reply is neither. */
enum { ENDS_ANSWER = '\1', ENDS_ERROR = '\2' };

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};
static volatile sig_atomic_t caught_signal;

struct worker {
    pid_t id; /* 0 while idle */
    size_t job;
    double start;
    double limit;
    struct pollfd *pipes; /* one for each stream; -1 when closed */
    struct buffer received[STREAM_COUNT];
};

struct pool_state {
    struct pool *pool;
    struct worker *workers;
    size_t worker_count;
    struct pollfd *pipes;
    bool *started;
    size_t first_waiting;
    struct sigaction old_actions[COUNT_OF(STOP_SIGNALS)];
    struct sigaction old_child_action;
};

static void note_signal(int number)
{
    caught_signal = number;
}

/* A signal that is ignored, as under nohup, stays so. An ignored SIGCHLD would lose the statuses.
 */
static void catch_signals(struct pool_state *state)
{
    const struct sigaction noting = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    const struct sigaction usual = {.sa_handler = SIG_DFL};
    caught_signal = 0;
    for (size_t i = 0; i < COUNT_OF(STOP_SIGNALS); i++)
        if (sigaction(STOP_SIGNALS[i], NULL, &state->old_actions[i]) == 0 &&
            state->old_actions[i].sa_handler != SIG_IGN)
            (void)sigaction(STOP_SIGNALS[i], &noting, NULL);
    (void)sigaction(SIGCHLD, &usual, &state->old_child_action);
}

static void restore_stop_signals(const struct pool_state *state)
{
    for (size_t i = 0; i < COUNT_OF(STOP_SIGNALS); i++)
        (void)sigaction(STOP_SIGNALS[i], &state->old_actions[i], NULL);
}

static void close_pipe(struct pollfd *pipe)
{
    if (pipe->fd >= 0)
        (void)close(pipe->fd);
    pipe->fd = -1;
}

/* It leaves by exit(), so that gcov and the sanitizers have their say. */
static _Noreturn void be_job(struct pool_state *state, size_t job, pid_t parent, const int *pipes)
{
    restore_stop_signals(state);
    for (size_t i = 0; i < state->worker_count * STREAM_COUNT; i++)
        close_pipe(&state->pipes[i]);
    FILE *reply = fdopen(pipes[STREAM_REPLY], "w");
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent || !reply ||
        dup2(pipes[STREAM_OUTPUT], STDOUT_FILENO) < 0 ||
        dup2(pipes[STREAM_OUTPUT], STDERR_FILENO) < 0)
        _exit(EXIT_FAILURE);

    struct buffer answer = {0};
    struct error error = {.status = STATUS_BROKEN, .text = "failed for no stated reason"};
    bool ok = state->pool->work(state->pool, job, &answer, &error) && buffer_check(&answer, &error);
    if (ok)
        (void)fwrite(buffer_text(&answer), 1, answer.size, reply);
    else
        (void)fwrite(&error, 1, sizeof error, reply);
    (void)fputc(ok ? ENDS_ANSWER : ENDS_ERROR, reply);
    buffer_free(&answer);
    exit(fflush(reply) == 0 && !ferror(reply) ? EXIT_SUCCESS : EXIT_FAILURE);
}

static bool start_job(struct pool_state *state, struct worker *worker, size_t job,
                      struct error *error)
{
    int job_ends[STREAM_COUNT];
    int opened = 0;
    for (int ends[2]; opened < STREAM_COUNT && pipe2(ends, O_CLOEXEC) == 0; opened++) {
        (void)fcntl(ends[0], F_SETFL, O_NONBLOCK);
        worker->pipes[opened].fd = ends[0];
        job_ends[opened] = ends[1];
    }
    pid_t parent = getpid();
    pid_t id = -1;
    if (opened == STREAM_COUNT) {
        (void)fflush(NULL); /* or the job would write it all again */
        id = fork();
    }
    if (id == 0)
        be_job(state, job, parent, job_ends);
    int cause = errno;
    while (opened-- > 0)
        (void)close(job_ends[opened]);
    if (id < 0)
        return fail(error, STATUS_BROKEN, NOWHERE, "cannot start a job: %s", strerror(cause));

    struct pool *pool = state->pool;
    worker->id = id;
    worker->job = job;
    worker->start = process_clock();
    worker->limit = pool->time_limit ? pool->time_limit(pool, job) : 0;
    state->started[job] = true;
    pool->running++;
    return true;
}

/* The count of jobs if none is ready. */
static size_t next_job(struct pool_state *state)
{
    struct pool *pool = state->pool;
    while (state->first_waiting < pool->count && state->started[state->first_waiting])
        state->first_waiting++;
    size_t job = state->first_waiting;
    while (job < pool->count &&
           (state->started[job] || (pool->is_ready && !pool->is_ready(pool, job))))
        job++;
    return job;
}

static bool start_jobs(struct pool_state *state, struct error *error)
{
    for (size_t i = 0; i < state->worker_count; i++) {
        if (state->workers[i].id)
            continue;
        size_t job = next_job(state);
        if (job == state->pool->count)
            break;
        if (!start_job(state, &state->workers[i], job, error))
            return false;
    }
    return state->pool->running > 0 || state->first_waiting == state->pool->count ||
           fail(error, STATUS_BROKEN, NOWHERE, "the remaining jobs wait for each other");
}

/* One read, so that a job that prints without end cannot hold up its time limit. */
static void receive(struct worker *worker, enum stream stream)
{
    if (worker->pipes[stream].fd < 0)
        return;
    char chunk[READ_CHUNK];
    ssize_t size = read(worker->pipes[stream].fd, chunk, sizeof chunk);
    if (size == 0 || (size < 0 && errno != EAGAIN && errno != EINTR))
        close_pipe(&worker->pipes[stream]);
    if (size <= 0)
        return;

    struct buffer *buffer = &worker->received[stream];
    for (ssize_t i = 0; stream == STREAM_OUTPUT && i < size; i++)
        if (!chunk[i])
            chunk[i] = ' ';
    buffer_add(buffer, chunk, (size_t)size);
    if (stream == STREAM_OUTPUT && buffer->size > KEPT_OUTPUT) {
        memmove(buffer->data, buffer->data + buffer->size - KEPT_OUTPUT, KEPT_OUTPUT + 1);
        buffer->size = KEPT_OUTPUT;
    }
}

/* Returns the wait status. A process that is already ending keeps its own. */
static int kill_job(struct pool *pool, struct worker *worker)
{
    int status = W_EXITCODE(EXIT_FAILURE, 0);
    (void)kill(worker->id, SIGKILL);
    while (waitpid(worker->id, &status, 0) < 0 && errno == EINTR)
        continue;
    worker->id = 0;
    pool->running--;
    return status;
}

static void clear_worker(struct worker *worker)
{
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        close_pipe(&worker->pipes[stream]);
        buffer_free(&worker->received[stream]);
    }
}

/* True leaves the bare answer in `reply`. */
static bool open_reply(struct buffer *reply, int status, struct error *error)
{
    if (WIFSIGNALED(status))
        return fail(error, STATUS_BROKEN, NOWHERE, "crashed: %s", strsignal(WTERMSIG(status)));
    if (!buffer_check(reply, error))
        return false;
    int mark = reply->size && WEXITSTATUS(status) == 0 ? reply->data[--reply->size] : 0;
    if (mark == ENDS_ANSWER) {
        reply->data[reply->size] = '\0';
        return true;
    }
    if (mark != ENDS_ERROR || reply->size != sizeof *error)
        return fail(error, STATUS_BROKEN, NOWHERE, "ended without a verdict, with exit status %d",
                    WEXITSTATUS(status));
    memcpy(error, reply->data, sizeof *error);
    return false;
}

/* The reply closes only as the job's process ends. */
static bool tend(struct pool *pool, struct worker *worker, struct error *error)
{
    for (enum stream stream = 0; stream < STREAM_COUNT; stream++)
        if (worker->pipes[stream].revents)
            receive(worker, stream);
    double seconds = process_clock() - worker->start;
    bool ended = worker->pipes[STREAM_REPLY].fd < 0;
    if (!ended && (worker->limit <= 0 || seconds < worker->limit))
        return true;

    int status = kill_job(pool, worker);
    receive(worker, STREAM_OUTPUT);
    struct error why;
    struct buffer *reply = &worker->received[STREAM_REPLY];
    bool answered = ended ? open_reply(reply, status, &why)
                          : fail(&why, STATUS_BROKEN, NOWHERE,
                                 "timed out: stopped after the limit of %.4g s", worker->limit);
    struct job_end end = {worker->job, seconds, answered ? reply : NULL, answered ? NULL : &why,
                          buffer_text(&worker->received[STREAM_OUTPUT])};

    /* A Ctrl-C reaches the jobs too, and is no crash of theirs. */
    bool ok = caught_signal || pool->finish(pool, &end, error);
    clear_worker(worker);
    return ok;
}

static bool run_jobs(struct pool_state *state, struct error *error)
{
    struct pool *pool = state->pool;
    while (!pool->stop && !caught_signal) {
        if (!start_jobs(state, error))
            return false;
        if (pool->running == 0)
            break;
        if (pool->tick)
            pool->tick(pool);
        if (poll(state->pipes, state->worker_count * STREAM_COUNT, TICK_MILLISECONDS) < 0) {
            if (errno != EINTR)
                return fail(error, STATUS_BROKEN, NOWHERE, "cannot wait for the jobs: %s",
                            strerror(errno));
            continue;
        }
        for (size_t i = 0; i < state->worker_count && !pool->stop; i++)
            if (state->workers[i].id && !tend(pool, &state->workers[i], error))
                return false;
    }
    return true;
}

static size_t count_workers(const struct pool *pool)
{
    cpu_set_t processors;
    size_t count = pool->workers;
    if (count == 0 && sched_getaffinity(0, sizeof processors, &processors) == 0)
        count = (size_t)CPU_COUNT(&processors);
    count = count < pool->count ? count : pool->count;
    return count ? count : 1;
}

bool pool_run(struct pool *pool, struct error *error)
{
    struct pool_state state = {pool, .worker_count = count_workers(pool)};
    state.workers = calloc(state.worker_count, sizeof *state.workers);
    state.pipes = calloc(state.worker_count * STREAM_COUNT, sizeof *state.pipes);
    state.started = calloc(pool->count + 1, sizeof *state.started);
    bool ok = (state.workers && state.pipes && state.started) || out_of_memory(error);
    if (ok) {
        for (size_t i = 0; i < state.worker_count * STREAM_COUNT; i++)
            state.pipes[i] = (struct pollfd){.fd = -1, .events = POLLIN};
        for (size_t i = 0; i < state.worker_count; i++)
            state.workers[i].pipes = state.pipes + i * STREAM_COUNT;

        catch_signals(&state);
        ok = run_jobs(&state, error);
        for (size_t i = 0; i < state.worker_count; i++) {
            if (state.workers[i].id)
                kill_job(pool, &state.workers[i]);
            clear_worker(&state.workers[i]);
        }
        restore_stop_signals(&state);
        (void)sigaction(SIGCHLD, &state.old_child_action, NULL);
        pool->interruption = caught_signal;
    }
    free(state.workers);
    free(state.pipes);
    free(state.started);
    return ok;
}
