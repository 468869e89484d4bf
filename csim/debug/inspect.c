#include "debug/inspect.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "debug/why.h"
#include "formats/dot.h"
#include "run/run.h"

enum { LONGEST_FRAME_NAME = 512 };

/* A replay that ends at the first probe or observer that says it has seen enough. */
static bool replay(const struct scenario *scenario, struct observer *observer, const bool *found,
                   struct error *error)
{
    struct run_result result;
    struct run_request request = {scenario, .observers = observer};
    return run_scenario(&request, &result, error) || *found;
}

static bool seen_enough(bool *found, struct error *error)
{
    *found = true;
    return fail(error, STATUS_BROKEN, NOWHERE, "the replay was stopped");
}

/* ---- A cycle ---- */

struct inspector {
    struct observer observer;
    struct probe probe;
    struct history history;
    uint64_t cycle;
    osdsim_pins pins;
    struct buffer *text;
    bool found;
};

/* What the pins show in a cycle comes from the state OSDSIM_PIN_DELAY cycles before it. */
static bool look_at_cause(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct inspector *inspector = CONTAINER_OF(probe, struct inspector, probe);
    if (stretch->cycle + stretch->cycles + OSDSIM_PIN_DELAY <= inspector->cycle)
        return true;
    const struct osdsim_osd *osd = session_osd(inspector->history.session);
    if (osdsim_pins_to_dot(inspector->pins))
        why_dot(&inspector->history, (uint32_t)(osd->x + inspector->cycle - osd->cycle),
                inspector->text);
    why_pins(&inspector->history, inspector->pins, inspector->text);
    history_describe_transfers(&inspector->history, inspector->text);
    return seen_enough(&inspector->found, error);
}

/* The probe that is added last is shown a stretch first. */
static bool begin_inspector(struct observer *observer, struct player *player, struct error *error)
{
    struct inspector *inspector = (struct inspector *)observer;
    return session_add_probe(player->session, &inspector->probe, error) &&
           history_begin(&inspector->history, player->session, error);
}

bool inspect_cycle(const struct scenario *scenario, uint64_t cycle, osdsim_pins pins,
                   struct buffer *text, struct error *error)
{
    struct inspector *inspector = calloc(1, sizeof *inspector);
    if (!inspector)
        return out_of_memory(error);
    inspector->observer.begin = begin_inspector;
    inspector->probe = (struct probe){VIEW_MODEL, .see = look_at_cause};
    inspector->cycle = cycle;
    inspector->pins = pins;
    inspector->text = text;
    bool ok = replay(scenario, &inspector->observer, &inspector->found, error);
    free(inspector);
    return ok && buffer_check(text, error);
}

/* ---- A dot ---- */

struct dot_finder {
    struct observer observer;
    struct probe probe;
    struct raster_position at;
    uint32_t width, height; /* of its frame, as far as that was seen */
    uint64_t cycle;
    uint8_t dot;
    bool found;
};

static bool look_for_dot(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct dot_finder *finder = CONTAINER_OF(probe, struct dot_finder, probe);
    uint32_t offset = finder->at.x - stretch->at.x;
    if (stretch->at.frame != finder->at.frame)
        return true;
    finder->width = stretch->at.x + stretch->cycles;
    finder->height = stretch->at.y + 1;
    if (stretch->at.y != finder->at.y || offset >= stretch->cycles)
        return true;
    finder->cycle = stretch->cycle + offset;
    finder->dot = stretch->dots[offset];
    return seen_enough(&finder->found, error);
}

static bool begin_dot_finder(struct observer *observer, struct player *player, struct error *error)
{
    return session_add_probe(player->session, &((struct dot_finder *)observer)->probe, error);
}

bool inspect_dot(const struct scenario *scenario, struct raster_position at, struct buffer *text,
                 struct error *error)
{
    struct dot_finder finder = {{.begin = begin_dot_finder},
                                {VIEW_MODEL, .wants_dots = true, .see = look_for_dot},
                                .at = at};
    if (!replay(scenario, &finder.observer, &finder.found, error))
        return false;
    if (!finder.found)
        return bad_input(error, IN_FILE(scenario->path),
                         "there is no dot (%u,%u) in frame %" PRIu64
                         ", of which %ux%u dots are played",
                         at.x, at.y, at.frame, finder.width, finder.height);
    buffer_printf(text,
                  "Dot (%u,%u) of frame %" PRIu64 ", in cycle %" PRIu64
                  ", is %s in the golden model:\n",
                  at.x, at.y, at.frame, finder.cycle, dot_to_text(finder.dot).text);
    return inspect_cycle(scenario, finder.cycle, OSDSIM_DOT_LEVELS, text, error);
}

/* ---- A frame ---- */

struct frame_finder {
    struct observer observer;
    const char *name;
    uint64_t frame;
    bool found;
};

static bool look_for_frame(struct observer *observer, const struct shot *shot, struct error *error)
{
    struct frame_finder *finder = (struct frame_finder *)observer;
    char name[LONGEST_FRAME_NAME];
    (void)snprintf(name, sizeof name, shot->count ? "%s-%03u" : "%s", shot->name ? shot->name : "",
                   shot->index);
    if (finder->name && strcmp(name, finder->name) != 0)
        return true;
    finder->frame = shot->number;
    finder->found = true;
    return !finder->name || seen_enough(&finder->found, error);
}

bool inspect_find_frame(const struct scenario *scenario, const char *name, uint64_t *frame,
                        struct error *error)
{
    struct frame_finder finder = {{.see_frame = look_for_frame}, .name = name};
    if (!replay(scenario, &finder.observer, &finder.found, error))
        return false;
    *frame = finder.frame;
    if (!finder.found && name)
        return bad_input(error, IN_FILE(scenario->path), "no frame is called '%s'", name);
    return finder.found ||
           bad_input(error, IN_FILE(scenario->path), "there is no 'frame' statement");
}
