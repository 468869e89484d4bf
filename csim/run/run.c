#include "run/run.h"

#include <inttypes.h>
#include <time.h>

#include "base/buffer.h"

double wall_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

void observers_add(struct observer **list, struct observer *observer)
{
    while (*list)
        list = &(*list)->next;
    *list = observer;
}

/* The verdict once the statements have ended, well or not. */
static bool conclude(struct player *player, bool played, struct error *error)
{
    struct session *session = player->session;
    if (!played && error->status != STATUS_FAILED)
        return false;
    struct error later;
    if (!session_finish(session, &later)) {
        if (played || session->scoreboard.bad_cycles > 0 || later.status != STATUS_FAILED)
            *error = later;
        return false;
    }
    if (played && session->cycle == 0)
        return bad_input(error, ((struct location){player->scenario->path, 1}),
                         "no time passes in this scenario, so nothing is checked");
    if (played && session->backend &&
        (session->scoreboard.compared_cycles != session->cycle || !session->backend->output_mask))
        return fail(error, STATUS_BROKEN, NOWHERE, "the design's outputs were not compared");
    return played;
}

static bool play_observed(struct player *player, struct error *error)
{
    struct observer *waiting = player->observers;
    while (waiting && (!waiting->begin || waiting->begin(waiting, player, error)))
        waiting = waiting->next;
    bool ok = !waiting && conclude(player, player_play(player, error), error);

    for (struct observer *begun = player->observers; begun != waiting; begun = begun->next) {
        struct error later;
        if (begun->end && !begun->end(begun, player, &later) && ok) {
            *error = later;
            ok = false;
        }
    }
    return ok;
}

static bool run_on(struct backend *backend, const struct run_request *request,
                   struct run_result *result, struct error *error)
{
    const struct scenario *scenario = request->scenario;
    struct session session;
    if (!session_open(&session, scenario->chip, scenario->font, backend, error))
        return false;
    session.keep_going = request->keep_going;
    struct player player = player_on(scenario, &session, request->observers);

    double start = wall_clock();
    bool ok = play_observed(&player, error);
    *result = (struct run_result){
        .cycles = session.cycle,
        .chip_seconds = session.seconds,
        .wall_seconds = wall_clock() - start,
        .frames = player.frames,
        .expectations = player.expectations,
        .simulator = backend ? backend->name : NULL,
        .absent = backend ? chip_output_mask(scenario->chip) & ~backend->output_mask : 0,
        .scoreboard = session.scoreboard,
    };
    player_free(&player);
    session_close(&session);
    return ok;
}

bool run_scenario(const struct run_request *request, struct run_result *result, struct error *error)
{
    *result = (struct run_result){0};
    if (!request->design)
        return run_on(NULL, request, result, error);

    struct backend_setup setup = request->setup;
    setup.font = request->scenario->font;
    struct backend *backend = backend_open(request->design, request->scenario->chip, &setup, error);
    if (!backend)
        return false;
    bool ok = run_on(backend, request, result, error);
    struct error later;
    if (!backend->close(backend, &later) && ok) {
        *error = later;
        ok = false;
    }
    return ok;
}

static void describe_count(struct buffer *text, unsigned count, const char *noun)
{
    if (count > 0)
        buffer_printf(text, ", %u %s%s", count, noun, count == 1 ? "" : "s");
}

void run_describe(const struct run_result *result, const struct chip *chip, struct buffer *text)
{
    if (result->simulator)
        buffer_printf(text, "%" PRIu64 " cycles compared on %s", result->scoreboard.compared_cycles,
                      result->simulator);
    else
        buffer_printf(text, "%" PRIu64 " cycles of the golden model", result->cycles);
    if (result->wall_seconds > 0)
        buffer_printf(text, ", %.2f M cycles/s",
                      (double)result->cycles / result->wall_seconds / 1e6);
    describe_count(text, result->frames, "frame");
    describe_count(text, result->expectations, "expectation");

    const char *separator = "; not checked, as the design lacks them: ";
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        if (result->absent & pin_mask(pin->bit, pin->width)) {
            buffer_printf(text, "%s%s", separator, pin->name);
            separator = ", ";
        }
    }
}
