/* The WT8045 from event to event: one cycle is worked out, and holds until the next in which an
 * input is seen to change or a timer runs out. Mute and the monostables are here too. */
#include "wt8045_internal.h"

enum { V_MULTIPLIER = 128 };

#define ALL_OUTPUTS ((UINT32_C(1) << OSDSIM_WT8045_OUTPUTS) - 1)

static uint32_t field(uint32_t inputs, unsigned bit, unsigned width)
{
    return inputs >> bit & ((UINT32_C(1) << width) - 1);
}

static bool level_of(uint32_t inputs, unsigned axis)
{
    return field(inputs, OSDSIM_IN_HSIN + axis, 1);
}

void osdsim_wt8045_power_on(struct osdsim_wt8045 *chip, enum osdsim_wt8045_part part,
                            uint32_t inputs)
{
    *chip = (struct osdsim_wt8045){
        .part = part,
        .unseen = {inputs, inputs},
        .dpms = {.state = OSDSIM_POWER_OVERRIDE, .due = NEVER},
        .monostables = {.trigger_due = NEVER},
        .muted = true,
        .unmute_due = NEVER,
        .low_pins = PIN(MUTE),
    };
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++)
        osdsim_wt8045_sync_reset(&chip->sync[axis], level_of(inputs, axis));
}

/* ---- The slow pins ---- */

/* True if there may be something new to show. [mute] */
static bool step_mute(struct osdsim_wt8045 *chip, bool source_changed)
{
    if (!source_changed && chip->cycle != chip->unmute_due)
        return false;
    bool both = chip->sync[OSDSIM_H].present && chip->sync[OSDSIM_V].present;
    chip->muted = source_changed;
    chip->unmute_due = source_changed && both ? chip->cycle + STEADY : NEVER;
    return true;
}

static void step_status(struct osdsim_wt8045 *chip, const struct sync_news news[OSDSIM_AXES])
{
    bool changed = news[OSDSIM_H].changed || news[OSDSIM_V].changed;
    bool pulsing = news[OSDSIM_H].leading_edge || news[OSDSIM_V].leading_edge;
    bool power_changed = (changed || pulsing || chip->cycle == chip->dpms.due) &&
                         osdsim_wt8045_dpms_step(chip, news);
    if (!step_mute(chip, changed) && !power_changed)
        return;
    chip->status_number++;
    chip->low_pins =
        osdsim_wt8045_decode(chip->part, &chip->sync[OSDSIM_H], &chip->sync[OSDSIM_V]) |
        osdsim_wt8045_power_pins(chip->dpms.state) | (chip->muted ? PIN(MUTE) : 0);
}

/* ---- The monostables [monostable] ---- */

/* V times 128: each V pulse spreads 128 triggers over the length of the frame that it ends. */
static bool multiplied_v(struct osdsim_monostables *mono, struct sync_news v, uint64_t now)
{
    if (v.leading_edge) {
        mono->frame_start = now;
        mono->frame_length = v.window;
        mono->triggers = 0;
    } else if (now != mono->trigger_due) {
        return false;
    }
    bool more = ++mono->triggers < V_MULTIPLIER && mono->frame_length >= V_MULTIPLIER;
    uint32_t offset = (mono->triggers * mono->frame_length + V_MULTIPLIER / 2) / V_MULTIPLIER;
    mono->trigger_due = more ? mono->frame_start + offset : NEVER;
    return true;
}

static void step_monostables(struct osdsim_wt8045 *chip, const struct sync_news news[OSDSIM_AXES],
                             uint32_t inputs, bool selpin)
{
    const struct wt8045_part *part = &osdsim_wt8045_parts[chip->part];
    struct osdsim_monostables *mono = &chip->monostables;
    uint64_t now = chip->cycle;

    bool qv_fires = part->qv == QV_TIMES_128 ? multiplied_v(mono, news[OSDSIM_V], now)
                                             : news[OSDSIM_V].leading_edge;
    if (part->has_selpin && !selpin)
        qv_fires = news[OSDSIM_H].leading_edge;

    if (news[OSDSIM_H].leading_edge)
        mono->qh_end = now + field(inputs, OSDSIM_IN_QH_WIDTH, OSDSIM_QH_WIDTH_BITS);
    if (qv_fires)
        mono->qv_end = now + field(inputs, OSDSIM_IN_QV_WIDTH, OSDSIM_QV_WIDTH_BITS);
}

/* ---- One cycle, and the quiet ones after it ---- */

static osdsim_pins outputs_of(const struct osdsim_wt8045 *chip, uint32_t inputs)
{
    const struct wt8045_part *part = &osdsim_wt8045_parts[chip->part];
    uint32_t low = chip->low_pins;
    low |= chip->cycle < chip->monostables.qh_end ? PIN(QHN) : PIN(QH);
    low |= chip->cycle < chip->monostables.qv_end ? 0 : PIN(QV);

    /* HOUT and VOUT follow the pins themselves, not what the chip has seen of them. */
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        bool active = level_of(inputs, axis) != chip->sync[axis].negative;
        low |= active == part->positive_outputs ? 0 : PIN(HOUT) << axis;
    }
    return ALL_OUTPUTS & ~(low & part->outputs);
}

static uint64_t if_ahead(uint64_t cycle, uint64_t now)
{
    return cycle > now ? cycle : NEVER;
}

static uint64_t next_event(const struct osdsim_wt8045 *chip, uint32_t inputs)
{
    uint64_t now = chip->cycle;
    if (chip->unseen[1] != chip->unseen[0])
        return now + 1;

    uint64_t next = inputs != chip->unseen[1] ? now + OSDSIM_SYNC_DELAY : NEVER;
    next = earlier(next, earlier(sync_due(&chip->sync[OSDSIM_H]), sync_due(&chip->sync[OSDSIM_V])));
    next = earlier(next, earlier(chip->dpms.due, chip->unmute_due));
    next = earlier(next, chip->monostables.trigger_due);
    next = earlier(next, if_ahead(chip->monostables.qh_end, now));
    return earlier(next, if_ahead(chip->monostables.qv_end, now));
}

uint32_t osdsim_wt8045_run(struct osdsim_wt8045 *chip, uint32_t inputs, uint32_t cycles,
                           osdsim_pins *pins)
{
    uint32_t seen = chip->unseen[0];
    struct sync_news news[OSDSIM_AXES] = {{0}};
    for (enum osdsim_sync_axis axis = OSDSIM_H; axis < OSDSIM_AXES; axis++) {
        const struct osdsim_sync *sync = &chip->sync[axis];
        if (level_of(seen, axis) != sync->level || chip->cycle == sync_due(sync))
            news[axis] = osdsim_wt8045_sync_step(chip, axis, level_of(seen, axis));
    }
    step_status(chip, news);
    step_monostables(chip, news, inputs, field(seen, OSDSIM_IN_SELPIN, 1));
    *pins = outputs_of(chip, inputs);

    uint32_t passed = (uint32_t)earlier(next_event(chip, inputs) - chip->cycle, cycles);
    chip->unseen[0] = passed == 1 ? chip->unseen[1] : inputs;
    chip->unseen[1] = inputs;
    chip->cycle += passed;
    return passed;
}
