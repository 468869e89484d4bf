#include "debug/explain.h"

#include <inttypes.h>

#include "base/file.h"
#include "debug/frame_pair.h"
#include "debug/inspect.h"
#include "formats/frame_diff.h"
#include "formats/frame_file.h"

/* Enough to show the line before, or the byte on the bus that came last. */
enum { WAVE_CYCLES_BEFORE = 4000, WAVE_CYCLES_AFTER = 500 };

struct explanation {
    const struct run_request *request;
    const char *folder;
    struct buffer *text;
    struct arena arena;
};

static const char *path_for(struct explanation *explanation, const char *name, struct error *error)
{
    const char *path = arena_printf(&explanation->arena, "%s/%s", explanation->folder, name);
    if (!path)
        (void)out_of_memory(error);
    return path && folder_make(explanation->folder, error) ? path : NULL;
}

/* The first two are frame dumps, which `osdsim diff` can read. */
static bool write_pictures(struct explanation *explanation, const struct frame_diff *diff,
                           struct error *error)
{
    const struct frame_style style = {.format = FRAME_PNG, .crop = true};
    const char *expected = path_for(explanation, "expected.png", error);
    const char *actual = expected ? path_for(explanation, "actual.png", error) : NULL;
    const char *difference = actual ? path_for(explanation, "difference.png", error) : NULL;
    if (!difference || !frame_write(expected, diff->expected, &style, error) ||
        !frame_write(actual, diff->actual, &style, error) ||
        !frame_diff_write(difference, diff, DIFF_DIFFERENCE, error))
        return false;
    buffer_printf(explanation->text,
                  "Pictures: expected.png, actual.png and difference.png in %s\n",
                  explanation->folder);
    return true;
}

static struct run_request request_again(const struct explanation *explanation,
                                        struct observer *observer)
{
    struct run_request again = *explanation->request;
    again.observers = observer;
    again.keep_going = true;
    again.setup.wave = (struct wave_request){0};
    again.setup.coverage_path = NULL;
    return again;
}

static bool capture_pair(const struct explanation *explanation, struct frame_pair *pair,
                         struct error *error)
{
    struct run_request again = request_again(explanation, &pair->observer);
    struct run_result result;
    return run_scenario(&again, &result, error) || pair->complete;
}

static bool show_wrong_frame(struct explanation *explanation, uint64_t number, struct error *error)
{
    struct frame_pair pair = frame_pair_for(number);
    bool ok = capture_pair(explanation, &pair, error);
    if (ok) {
        struct frame_diff diff =
            frame_compare(&pair.expected, &pair.actual, (struct frame_offset){0});
        buffer_printf(explanation->text, "In all of frame %" PRIu64 ":\n", number);
        frame_diff_describe(&diff, "  ", explanation->text);
        frame_pair_describe_layers(&pair, explanation->text);
        ok = write_pictures(explanation, &diff, error);
    }
    frame_pair_free(&pair);
    return ok;
}

static bool show_stored_frame(struct explanation *explanation, const struct wrong_dot *dot,
                              struct error *error)
{
    struct frame_pair pair = frame_pair_for(dot->frame);
    struct frame stored = {0};
    bool ok = frame_read(dot->stored, &stored, error) && capture_pair(explanation, &pair, error);
    if (ok) {
        struct frame_diff diff = frame_compare(&stored, &pair.actual, (struct frame_offset){0});
        ok = write_pictures(explanation, &diff, error);
    }
    frame_free(&stored);
    frame_pair_free(&pair);
    return ok;
}

/* ---- Waves ---- */

struct wave_end {
    struct observer observer;
    struct probe probe;
    uint64_t last_cycle;
};

static bool stop_after_window(struct probe *probe, const struct stretch *stretch,
                              struct error *error)
{
    return stretch->cycle <= CONTAINER_OF(probe, struct wave_end, probe)->last_cycle ||
           fail(error, STATUS_FAILED, NOWHERE, "the replay was stopped");
}

static bool begin_wave_end(struct observer *observer, struct player *player, struct error *error)
{
    return session_add_probe(player->session, &((struct wave_end *)observer)->probe, error);
}

static bool write_waves(struct explanation *explanation, uint64_t cycle, struct error *error)
{
    struct wave_end end = {{.begin = begin_wave_end},
                           {VIEW_MODEL, .see = stop_after_window},
                           cycle + WAVE_CYCLES_AFTER};
    struct run_request again = request_again(explanation, &end.observer);
    char name[sizeof "mismatch.fst"];
    (void)snprintf(name, sizeof name, "mismatch.%s", design_wave_extension(again.design));
    int64_t first = (int64_t)cycle - WAVE_CYCLES_BEFORE;
    again.setup.wave = (struct wave_request){
        path_for(explanation, name, error), first < -CHIP_RESET_CYCLES ? -CHIP_RESET_CYCLES : first,
        (int64_t)end.last_cycle};
    struct run_result result;
    if (!again.setup.wave.path ||
        (!run_scenario(&again, &result, error) && error->status != STATUS_FAILED))
        return false;
    buffer_printf(explanation->text, "Waves from cycle %" PRId64 ": %s\n",
                  again.setup.wave.first_cycle, again.setup.wave.path);
    return true;
}

/* ---- The two kinds of failure ---- */

static bool explain_mismatch(struct explanation *explanation, const struct mismatch *mismatch,
                             struct error *error)
{
    const struct scenario *scenario = explanation->request->scenario;
    osdsim_pins wrong = mismatch->expected ^ mismatch->actual;
    bool ok = true;
    if (scenario->chip->features & CHIP_OSD && osdsim_pins_to_dot(wrong))
        ok = inspect_dot(scenario, mismatch->at, explanation->text, error) &&
             show_wrong_frame(explanation, mismatch->at.frame, error);
    else if (scenario->chip->features & CHIP_OSD)
        ok = inspect_cycle(scenario, mismatch->cycle, wrong, explanation->text, error);
    return ok && write_waves(explanation, mismatch->cycle, error);
}

static bool explain_wrong_dot(struct explanation *explanation, const struct wrong_dot *dot,
                              struct error *error)
{
    /* A stored frame of another size may differ first at a dot that the chip never shows. */
    struct raster_position at = {dot->frame, dot->x, dot->y};
    if (!inspect_dot(explanation->request->scenario, at, explanation->text, error) &&
        error->status != STATUS_BAD_INPUT)
        return false;
    return !dot->stored || show_stored_frame(explanation, dot, error);
}

bool explain_failure(const struct run_request *request, const struct run_result *result,
                     const char *folder, struct buffer *text, struct error *error)
{
    struct explanation explanation = {request, folder, .text = text};
    bool ok = true;
    if (result->scoreboard.bad_cycles > 0)
        ok = explain_mismatch(&explanation, &result->scoreboard.first, error);
    else if (result->wrong_dot.found)
        ok = explain_wrong_dot(&explanation, &result->wrong_dot, error);
    arena_free(&explanation.arena);
    return ok && buffer_check(text, error);
}
