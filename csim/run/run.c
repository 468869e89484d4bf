#include "run/run.h"

#include <inttypes.h>

#include "base/buffer.h"
#include "base/process.h"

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

/* Keeps the first failure. */
static void note_failure(bool *ok, struct error *error, const struct error *later)
{
    if (*ok)
        *error = *later;
    *ok = false;
}

static bool open_session(struct run *run, const struct run_request *request, struct error *error)
{
    const struct scenario *scenario = request->scenario;
    if (request->design) {
        struct backend_setup setup = request->setup;
        setup.font = scenario->font;
        /* So that a suite meets many power-on states, and finds a register without a reset. */
        if (!design_is_clone(request->design))
            setup.seed += (uint32_t)scenario->count;
        run->backend = backend_open(request->design, scenario->chip, &setup, error);
        if (!run->backend)
            return false;
    }
    if (!session_open(&run->session, scenario->chip, scenario->font, run->backend, error))
        return false;
    run->session.keep_going = request->keep_going;
    run->session.makes_waves = request->setup.wave.path != NULL;
    return !request->timing || !run->backend ||
           leeway_begin(&run->leeway, request->timing, &run->session, &run->player.bus, error);
}

bool run_begin(struct run *run, const struct run_request *request, struct error *error)
{
    *run = (struct run){.waiting = request->observers};
    run->player = player_on(request->scenario, &run->session, request->observers);
    if (!open_session(run, request, error))
        return false;
    for (; run->waiting; run->waiting = run->waiting->next)
        if (run->waiting->begin && !run->waiting->begin(run->waiting, &run->player, error))
            return false;
    run->start_time = process_clock();
    return true;
}

bool run_end(struct run *run, bool played, struct run_result *result, struct error *error)
{
    struct player *player = &run->player;
    struct backend *backend = run->backend;
    if (played && run->session.cycle > 0)
        played = leeway_finish(&run->leeway, error);
    bool ok = run->start_time > 0 && conclude(player, played, error);
    *result = (struct run_result){
        .cycles = run->session.cycle,
        .chip_seconds = run->session.seconds,
        .wall_seconds = run->start_time > 0 ? process_clock() - run->start_time : 0,
        .frames = player->frames,
        .expectations = player->expectations,
        .wrong_dot = player->wrong_dot,
        .simulator = backend ? backend->name : NULL,
        .absent = backend ? chip_output_mask(player->scenario->chip) & ~backend->output_mask : 0,
        .missed = run->session.missed,
        .scoreboard = run->session.scoreboard,
        .cycles_in_flux = run->leeway.picture.cycles_in_flux,
        .excused_dots = run->leeway.picture.excused_dots,
        .slow_pin_cycles = run->leeway.pins.differing_cycles,
    };

    struct error later;
    for (struct observer *begun = player->observers; begun != run->waiting; begun = begun->next)
        if (begun->end && !begun->end(begun, player, &later))
            note_failure(&ok, error, &later);
    player_free(player);
    session_close(&run->session);
    leeway_free(&run->leeway);
    if (backend && !backend->close(backend, &later))
        note_failure(&ok, error, &later);
    return ok;
}

bool run_scenario(const struct run_request *request, struct run_result *result, struct error *error)
{
    struct run run;
    bool played = run_begin(&run, request, error) && player_play(&run.player, error);
    return run_end(&run, played, result, error);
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

    if (result->cycles_in_flux)
        buffer_printf(text, "; %" PRIu64 " dots differed in the %" PRIu64 " cycles in flux",
                      result->excused_dots, result->cycles_in_flux);
    if (result->slow_pin_cycles)
        buffer_printf(text, "; a slow output differed in %" PRIu64 " cycles",
                      result->slow_pin_cycles);
    if (result->absent) {
        buffer_puts(text, "; not checked, as the design lacks them: ");
        chip_name_outputs(chip, result->absent, text);
    }
}
