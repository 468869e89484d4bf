#include "sim/remote.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "base/paths.h"

enum { LINE_BYTES = 1024, READ_CHUNK = 16 << 10, POLL_MILLISECONDS = 100, SIGNAL_STATUS = 128 };

/* Loading a large netlist takes longer than any one cycle. */
enum { PATIENCE_FOR_START = 3 };

/* A second of real time counts as this many times less than a second of the processor. */
enum { SLOWEST_SHARE = 20 };

_Static_assert((int)LINK_DESCRIPTOR == (int)PROCESS_CHANNEL, "the link is the first channel");

struct remote {
    struct simulation simulation;
    const struct remote_kind *kind;
    struct process process;
    int link;
    bool output_ended;
    char line[LINE_BYTES]; /* the start of the one being printed */
    size_t line_size;
    struct buffer request;
};

/* What is still to be sent and received for a block. */
struct exchange {
    const char *request;
    size_t request_left;
    char *reply;
    size_t reply_left;
    bool link_ended;
};

static void take_printing(struct remote *self, const char *text, size_t size)
{
    struct simulation *simulation = &self->simulation;
    simulation_printed(simulation, text, size);
    for (const char *c = text; self->kind->check_line && c < text + size; c++) {
        if (*c != '\n' && self->line_size < LINE_BYTES - 1)
            self->line[self->line_size++] = *c;
        if (*c == '\n') {
            self->line[self->line_size] = '\0';
            self->line_size = 0;
            if (!simulation->broken)
                self->kind->check_line(simulation, self->line);
        }
    }
}

/* False if there was nothing to read. */
static bool read_printing(struct remote *self)
{
    char chunk[READ_CHUNK];
    ssize_t size = self->output_ended ? 0 : read(self->process.output, chunk, sizeof chunk);
    if (size > 0)
        take_printing(self, chunk, (size_t)size);
    self->output_ended = size == 0;
    return size > 0;
}

/* Moves what can be moved without waiting; true if any of the reply came. */
static bool move_bytes(struct remote *self, struct exchange *exchange)
{
    ssize_t sent = exchange->request_left
                       ? send(self->link, exchange->request, exchange->request_left,
                              MSG_DONTWAIT | MSG_NOSIGNAL)
                       : 0;
    if (sent > 0) {
        exchange->request += sent;
        exchange->request_left -= (size_t)sent;
    }
    ssize_t received = recv(self->link, exchange->reply, exchange->reply_left, MSG_DONTWAIT);
    exchange->link_ended = received == 0 || (received < 0 && errno != EAGAIN && errno != EINTR);
    if (received > 0) {
        exchange->reply += received;
        exchange->reply_left -= (size_t)received;
    }
    return received > 0;
}

/* 0 once the simulator has gone. */
static double processor_seconds(const struct remote *self)
{
    clockid_t clock;
    struct timespec used = {0};
    if (clock_getcpuclockid(self->process.id, &clock) == 0)
        (void)clock_gettime(clock, &used);
    return (double)used.tv_sec + (double)used.tv_nsec * 1e-9;
}

/* Waits a little and returns how much patience that used. It is the simulator's own time, so a busy
 * machine is no hang, and a share of real time, so a simulator that is blocked is one. */
static double wait_for(struct remote *self, short link_events)
{
    struct pollfd wanted[] = {
        {.fd = link_events ? self->link : -1, .events = link_events},
        {.fd = self->output_ended ? -1 : self->process.output, .events = POLLIN},
    };
    double start = process_clock();
    double used = processor_seconds(self);
    if (poll(wanted, COUNT_OF(wanted), POLL_MILLISECONDS) > 0 && wanted[1].revents)
        read_printing(self);
    double waited = process_clock() - start;
    double working = processor_seconds(self) - used;
    return (working > 0 ? working : 0) + (waited < 1 ? waited : 1) / SLOWEST_SHARE;
}

/* Lets the simulator end and returns its status, or kills it and returns -1. */
static int await_end(struct remote *self)
{
    (void)shutdown(self->link, SHUT_WR);
    for (double waited = 0; !self->output_ended && waited < simulation_patience();)
        waited += wait_for(self, 0);
    int status = process_end(&self->process, self->output_ended);
    return self->output_ended ? status : -1;
}

static bool explain_end(struct remote *self, int status)
{
    struct simulation *simulation = &self->simulation;
    if (simulation->broken)
        return false;
    if (status < 0)
        return simulation_fail_hung(simulation);
    simulation->lagging = status >= (int)COUNT_OF(self->kind->endings); /* else it sent all */
    bool by_signal = status > SIGNAL_STATUS && status < SIGNAL_STATUS + NSIG;
    return simulation_fail(simulation, NULL, 0,
                           status < (int)COUNT_OF(self->kind->endings)
                               ? self->kind->endings[status]
                               : build_text(simulation->build, "%s ended with %s %d",
                                            simulation->backend.name,
                                            by_signal ? "signal" : "status",
                                            status - (by_signal ? SIGNAL_STATUS : 0)));
}

/* Returns the number of cycles. */
static uint32_t write_request(struct remote *self, const struct input_run *runs, size_t run_count)
{
    const osdsim_pins *expected = self->simulation.backend.expected;
    struct block_request request = {0};
    uint32_t cycles = 0;
    for (size_t i = 0; i < run_count; i++) {
        request.run_count += runs[i].cycles > 0;
        cycles += runs[i].cycles;
    }
    request.expected_count = expected && self->simulation.wave_name ? cycles : 0;

    buffer_clear(&self->request);
    buffer_add(&self->request, &request, sizeof request);
    for (size_t i = 0; i < run_count; i++)
        buffer_add(&self->request, &runs[i], runs[i].cycles ? sizeof *runs : 0);
    buffer_add(&self->request, expected, request.expected_count * sizeof *expected);
    return cycles;
}

static bool run(struct backend *backend, const struct input_run *runs, size_t run_count,
                osdsim_pins *outputs, struct error *error)
{
    struct remote *self = (struct remote *)backend;
    struct simulation *simulation = &self->simulation;
    uint32_t cycles = write_request(self, runs, run_count);
    if (!simulation_may_run(simulation, error) || !buffer_check(&self->request, error))
        return false;

    struct exchange exchange = {self->request.data, self->request.size, (char *)outputs,
                                cycles * sizeof *outputs, false};
    uint64_t first = simulation->cycles;
    double idle = 0;
    while (exchange.reply_left && !simulation->broken) {
        if (move_bytes(self, &exchange))
            idle = 0;
        simulation->cycles = first + (uint64_t)(exchange.reply - (char *)outputs) / sizeof *outputs;
        if (exchange.link_ended)
            return explain_end(self, await_end(self));
        if (idle > simulation_patience() * (simulation->cycles ? 1 : PATIENCE_FOR_START))
            return simulation_fail_hung(simulation);
        if (exchange.reply_left)
            idle += wait_for(self, exchange.request_left ? POLLIN | POLLOUT : POLLIN);
    }
    while (!simulation->broken && read_printing(self))
        continue;
    return !simulation->broken && simulation_check_font(simulation);
}

static void discard(struct remote *self)
{
    if (self->process.id > 0)
        process_end(&self->process, false);
    if (self->link > 0)
        (void)close(self->link);
    buffer_free(&self->request);
    simulation_free(&self->simulation);
}

static bool close_backend(struct backend *backend, struct error *error)
{
    struct remote *self = (struct remote *)backend;
    struct simulation *simulation = &self->simulation;
    bool ok = simulation_may_run(simulation, error);
    if (ok) {
        int status = await_end(self);
        ok = (status == 0 && !simulation->broken) || explain_end(self, status);
    }

    /* A design that ended the simulation has left its waves whole; one that is killed has not. */
    struct error ignored;
    if (self->process.id == 0) {
        simulation->build->error = ok ? error : &ignored;
        ok = simulation_deliver_waves(simulation) && ok;
    }
    discard(self);
    return ok;
}

static bool launch(struct remote *self)
{
    struct simulation *simulation = &self->simulation;
    struct build *build = simulation->build;
    struct texts command = {0};
    struct texts environment = {0};
    const char *module = paths_module(&build->arena, self->kind->module, build->error);
    if (!module)
        return build_fail(build, "osdsim was built without %s; install %s and run make again",
                          self->kind->module, simulation->backend.name);
    if (!self->kind->command(simulation, module, &command, &environment) || !build_check(build))
        return false;

    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
        return build_fail(build, "cannot make a socket: %s", strerror(errno));
    self->link = ends[0];
    int folder = simulation->scratch ? open(simulation->scratch, O_RDONLY | O_CLOEXEC) : -1;
    struct process_request request = {command.items, NULL, environment.items,
                                      .channels = {ends[1], simulation->font, folder}};
    bool ok = process_start(&self->process, &request, build->error);
    (void)close(ends[1]);
    if (folder >= 0)
        (void)close(folder);
    return ok && (fcntl(self->process.output, F_SETFL, O_NONBLOCK) == 0 ||
                  build_fail(build, "cannot read from %s: %s", command.items[0], strerror(errno)));
}

struct backend *remote_start(struct build *build, const struct backend_setup *setup,
                             const struct remote_kind *kind)
{
    struct remote *self = simulation_new(sizeof *self, build, setup);
    if (!self)
        return NULL;
    self->kind = kind;
    self->simulation.lagging = true;
    self->simulation.backend.run = run;
    self->simulation.backend.close = close_backend;
    if (launch(self))
        return &self->simulation.backend;
    discard(self);
    return NULL;
}
