#include "run/timeline.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void add(struct timeline_state *state, const char *format, ...) PRINTF_LIKE(2);

static void add(struct timeline_state *state, const char *format, ...)
{
    size_t used = strlen(state->text);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(state->text + used, sizeof state->text - used, format, arguments);
    va_end(arguments);
}

static struct timeline_state sync_state(const struct osdsim_wt8045 *model,
                                        enum osdsim_sync_axis axis)
{
    const struct osdsim_sync *sync = &model->sync[axis];
    const char *unit = axis == OSDSIM_H ? "kHz" : "Hz";
    double scale = axis == OSDSIM_H ? 1e3 : 1;
    double low =
        sync->band ? osdsim_wt8045_threshold(model->part, axis, sync->band - 1U) / scale : 0;
    double high = osdsim_wt8045_threshold(model->part, axis, sync->band) / scale;

    struct timeline_state state = {""};
    if (!sync->present)
        add(&state, "no pulses");
    else if (low > 0 && high > 0)
        add(&state, "%g to %g %s", low, high, unit);
    else
        add(&state, "%s %g %s", low > 0 ? "above" : "below", low > 0 ? low : high, unit);
    add(&state, ", %s", sync->negative ? "negative" : "positive");
    return state;
}

static struct timeline_state mode_state(const struct chip *chip, osdsim_pins pins)
{
    const char *mode = "none";
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++)
        if ((OSDSIM_MODE_PINS & ~pins) >> pin->bit & 1)
            mode = pin->name;
    struct timeline_state state = {""};
    add(&state, "%s", mode);
    return state;
}

/* A name, and the levels of those of some pins that the part has; nothing if it has none. */
static struct timeline_state named_state(const struct chip *chip, const char *name,
                                         osdsim_pins shown, osdsim_pins pins)
{
    struct timeline_state state = {""};
    if (!(shown & chip_output_mask(chip)))
        return state;
    add(&state, "%s:", name);
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++)
        if (shown >> pin->bit & 1)
            add(&state, " %s=%s", pin->name, pin_value_text(pins, pin->bit, pin->width).text);
    return state;
}

static bool look_for_changes(struct probe *probe, const struct stretch *stretch,
                             struct error *error)
{
    static const char *const subjects[TIMELINE_SUBJECTS] = {"H", "V", "mode", "power", "mute"};
    static const char *const powers[] = {
        [OSDSIM_POWER_OVERRIDE] = "override", [OSDSIM_POWER_ON] = "on",
        [OSDSIM_POWER_STANDBY] = "stand-by",  [OSDSIM_POWER_SUSPEND] = "suspend",
        [OSDSIM_POWER_OFF] = "off",
    };
    (void)error;
    struct timeline *timeline = CONTAINER_OF(probe, struct timeline, probe);
    const struct session *session = timeline->session;
    const struct osdsim_wt8045 *model = session->model;
    if (stretch->cycle > 0 && model->status_number == timeline->status_number)
        return true;
    timeline->status_number = model->status_number;

    const struct timeline_state states[TIMELINE_SUBJECTS] = {
        sync_state(model, OSDSIM_H),
        sync_state(model, OSDSIM_V),
        mode_state(session->chip, stretch->pins),
        named_state(session->chip, powers[model->dpms.state], OSDSIM_POWER_PINS, stretch->pins),
        named_state(session->chip, model->muted ? "muted" : "released", 1 << OSDSIM_OUT_MUTE,
                    stretch->pins),
    };
    for (size_t i = 0; i < TIMELINE_SUBJECTS; i++) {
        if (strcmp(states[i].text, timeline->told[i].text) != 0)
            timeline->tell(session->seconds, subjects[i], states[i].text);
        timeline->told[i] = states[i];
    }
    return true;
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct timeline *timeline = (struct timeline *)observer;
    timeline->session = player->session;
    return !(player->session->chip->features & CHIP_SYNC) ||
           session_add_probe(player->session, &timeline->probe, error);
}

struct timeline timeline_to(void (*tell)(double seconds, const char *subject, const char *state))
{
    return (struct timeline){
        .observer = {.begin = begin},
        .probe = {.view = VIEW_MODEL, .see = look_for_changes},
        .tell = tell,
    };
}
