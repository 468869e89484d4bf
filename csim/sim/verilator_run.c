/* Runs a Verilated design inside the harness. $finish, a fatal error and a hang all leave the
 * design's code by a long jump, after which the model is only asked for its waves. */
#include <dlfcn.h>
#include <limits.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>
#include <xxhash.h>

#include "base/file.h"
#include "sim/simulation.h"
#include "sim/verilator.h"
#include "sim/verilator_shim.h"

#define COVERAGE_NAME "coverage.dat"

/* The watchdog ticks in the processor time of the thread that opened the back end. */
enum { WATCHDOG_SIGNAL = SIGVTALRM, TICKS_OF_PATIENCE = 4 };

enum escape { ESCAPE_NONE, ESCAPE_EVENT, ESCAPE_HUNG };

struct verilated {
    struct simulation simulation;
    struct shim_host host;
    const struct shim *shim;
    struct shim_model *model;
    const char *coverage_path;

    timer_t watchdog;
    bool has_watchdog;
    uint64_t time_at_tick;
    volatile sig_atomic_t idle_ticks;

    sigjmp_buf escape;
    struct {
        enum shim_event kind;
        const char *file;
        int line;
        const char *message;
    } event;
};

/* The back end whose design is running on this thread. */
static _Thread_local struct verilated *volatile running;

/* A hung design that prints is stopped there, a tick early, where no lock of the C library is held
 * but that of its own stream. */
static void on_tick(int signal, siginfo_t *info, void *context)
{
    (void)signal, (void)context;
    struct verilated *self = running;
    if (!self || info->si_value.sival_ptr != self)
        return;
    uint64_t time = self->model ? self->shim->nanoseconds(self->model) : 0;
    self->idle_ticks = time == self->time_at_tick ? self->idle_ticks + 1 : 0;
    self->time_at_tick = time;
    if (self->idle_ticks > TICKS_OF_PATIENCE)
        siglongjmp(self->escape, ESCAPE_HUNG);
}

static ssize_t on_print(void *cookie, const char *text, size_t size)
{
    struct verilated *self = cookie;
    if (running == self && self->idle_ticks >= TICKS_OF_PATIENCE)
        siglongjmp(self->escape, ESCAPE_HUNG);
    simulation_printed(&self->simulation, text, size);
    return (ssize_t)size;
}

static void on_event(struct shim_host *host, enum shim_event kind, const char *file, int line,
                     const char *message)
{
    struct verilated *self = running;
    if (!self)
        return; /* the model is being destroyed, after a failure that is already reported */

    /* A memory may be smaller or larger than the font, as in other simulators. */
    bool font_size = file && strcmp(file, FONT_PATH) == 0 &&
                     (strstr(message, "beyond bounds") || strstr(message, "ended before"));
    if (font_size || (kind == SHIM_WARNING && !strstr(message, "not found"))) {
        if (!font_size)
            (void)fprintf(host->printing, "%s: %s\n", file ? file : "verilator", message);
        return;
    }
    struct build *build = self->simulation.build;
    self->event.kind = kind;
    self->event.file = file && *file ? build_text(build, "%s", file) : NULL;
    self->event.line = line;
    self->event.message = build_text(build, "%s", message);
    siglongjmp(self->escape, ESCAPE_EVENT);
}

static bool explain(struct verilated *self, enum escape escape)
{
    struct simulation *simulation = &self->simulation;
    running = NULL;
    if (self->model)
        simulation->cycles =
            self->shim->nanoseconds(self->model) / CLOCK_PERIOD_NS / simulation->build->clock_ratio;
    if (escape == ESCAPE_HUNG)
        return simulation_fail_hung(simulation);
    if (self->event.kind == SHIM_WARNING)
        return simulation_fail_unread(simulation, self->event.file ? self->event.file : "");
    if (strstr(self->event.message, "did not converge"))
        return simulation_fail(simulation, NULL, 0,
                               "the design does not settle: it has a combinational loop, which "
                               "`verilator --lint-only` reports as UNOPTFLAT");
    return simulation_fail(simulation, self->event.file, (unsigned)self->event.line,
                           self->event.kind == SHIM_FINISH ? "the design called $finish"
                           : self->event.kind == SHIM_STOP
                               ? "the design called $stop, $error or $fatal"
                               : self->event.message);
}

/* Makes a call into the design's code, which may not return. */
static bool guarded(struct verilated *self, void (*call)(struct verilated *, const void *),
                    const void *argument)
{
    switch (sigsetjmp(self->escape, 0)) {
    case ESCAPE_NONE:
        break;
    case ESCAPE_HUNG:
        return explain(self, ESCAPE_HUNG);
    default:
        return explain(self, ESCAPE_EVENT);
    }
    self->idle_ticks = 0;
    running = self;
    call(self, argument);
    running = NULL;
    return true;
}

struct block_call {
    const struct input_run *runs;
    size_t run_count;
    osdsim_pins *outputs;
};

static void call_create(struct verilated *self, const void *unused)
{
    (void)unused;
    self->model = self->shim->create(&self->host);
}

static void call_run(struct verilated *self, const void *argument)
{
    const struct block_call *block = argument;
    self->shim->run(self->model, block->runs, block->run_count, self->simulation.backend.expected,
                    block->outputs);
}

static void call_finish(struct verilated *self, const void *coverage_path)
{
    self->shim->finish(self->model, coverage_path);
}

static bool run(struct backend *backend, const struct input_run *runs, size_t run_count,
                osdsim_pins *outputs, struct error *error)
{
    struct verilated *self = (struct verilated *)backend;
    if (!simulation_may_run(&self->simulation, error) ||
        !guarded(self, call_run, &(struct block_call){runs, run_count, outputs}))
        return false;
    for (size_t i = 0; i < run_count; i++)
        self->simulation.cycles += runs[i].cycles;
    return simulation_check_font(&self->simulation);
}

/* The shared object stays loaded: Verilator's runtime has thread-local destructors in it. */
static void discard(struct verilated *self)
{
    if (self->has_watchdog)
        (void)timer_delete(self->watchdog);
    if (self->shim && self->model)
        self->shim->destroy(self->model);
    if (self->host.printing)
        (void)fclose(self->host.printing);
    simulation_free(&self->simulation);
}

/* With the real paths of the sources, so that verilator_coverage can annotate them. */
static bool deliver_coverage(struct verilated *self)
{
    struct build *build = self->simulation.build;
    const char *counts = build_read(build, self->simulation.scratch, COVERAGE_NAME);
    if (!counts)
        return false;
    counts = sources_restore(build, counts, build->sources.targets);
    return build_check(build) &&
           file_write(self->coverage_path, counts, strlen(counts), build->error);
}

static bool close_backend(struct backend *backend, struct error *error)
{
    struct verilated *self = (struct verilated *)backend;
    struct simulation *simulation = &self->simulation;
    simulation->build->error = error;
    const char *counts = self->coverage_path ? build_text(simulation->build, "%s/" COVERAGE_NAME,
                                                          simulation->scratch)
                                             : NULL;
    bool ok = guarded(self, call_finish, counts) && simulation_deliver_waves(simulation) &&
              (!counts || deliver_coverage(self)) && simulation_may_run(simulation, error);
    discard(self);
    return ok;
}

static bool start_watchdog(struct verilated *self)
{
    struct sigaction action = {.sa_sigaction = on_tick,
                               .sa_flags = SA_SIGINFO | SA_RESTART | SA_NODEFER};
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID,
                             .sigev_signo = WATCHDOG_SIGNAL,
                             .sigev_value.sival_ptr = self,
                             ._sigev_un._tid = gettid()};
    double seconds = simulation_patience() / TICKS_OF_PATIENCE;
    struct timespec tick = {(time_t)seconds, (long)((seconds - (double)(time_t)seconds) * 1e9)};
    self->has_watchdog = sigaction(WATCHDOG_SIGNAL, &action, NULL) == 0 &&
                         timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &self->watchdog) == 0;
    return (self->has_watchdog &&
            timer_settime(self->watchdog, 0, &(struct itimerspec){tick, tick}, NULL) == 0) ||
           build_fail(self->simulation.build, "cannot start the timer that watches for a hang");
}

static bool load(struct verilated *self, const struct backend_setup *setup)
{
    struct simulation *simulation = &self->simulation;
    struct build *build = simulation->build;
    void *library =
        dlopen(build_text(build, "%s/" VERILATOR_PRODUCT, build->product), RTLD_NOW | RTLD_LOCAL);
    self->shim = library ? dlsym(library, SHIM_SYMBOL) : NULL;
    if (!self->shim)
        return build_fail(build, "cannot load the Verilated design: %s", dlerror());

    self->host = (struct shim_host){
        .seed = (int)(XXH32(&setup->seed, sizeof setup->seed, 0) % INT_MAX) + 1, /* well mixed */
        .printing = fopencookie(self, "w", (cookie_io_functions_t){.write = on_print}),
        .font_name = FONT_PATH,
        .font_path = build_text(build, "/dev/fd/%d", simulation->font),
        .wave_from = simulation->wave_from,
        .wave_to = simulation->wave_to,
        .report = on_event,
    };
    if (simulation->wave_name)
        self->host.wave_path =
            build_text(build, "%s/%s", simulation->scratch, simulation->wave_name);
    if (build->design->coverage && setup->coverage_path)
        self->coverage_path = build_text(build, "%s", setup->coverage_path);
    build->out_of_memory |= !self->host.printing || setvbuf(self->host.printing, NULL, _IONBF, 0);
    return build_check(build);
}

struct backend *verilator_start(struct build *build, const struct backend_setup *setup)
{
    struct verilated *self = simulation_new(sizeof *self, build, setup);
    if (!self)
        return NULL;
    if (!load(self, setup) || !start_watchdog(self) || !guarded(self, call_create, NULL)) {
        discard(self);
        return NULL;
    }
    self->simulation.backend.run = run;
    self->simulation.backend.close = close_backend;
    return &self->simulation.backend;
}
