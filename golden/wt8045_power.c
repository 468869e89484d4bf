/* The WT8045's display power management: Table 2 and its delays. [dpms-timing] */
#include "wt8045_internal.h"

enum { NEITHER = 0, ONLY_H = 1 << OSDSIM_H, ONLY_V = 1 << OSDSIM_V, BOTH = ONLY_H | ONLY_V };

/* Table 2, from the syncs that have pulses to the state, and from there to the pins. */
static const enum osdsim_power STATE_FOR[] = {
    [BOTH] = OSDSIM_POWER_ON,
    [ONLY_V] = OSDSIM_POWER_STANDBY,
    [ONLY_H] = OSDSIM_POWER_SUSPEND,
    [NEITHER] = OSDSIM_POWER_OFF,
};

uint32_t osdsim_wt8045_power_pins(enum osdsim_power state)
{
    static const uint32_t low[] = {
        [OSDSIM_POWER_OVERRIDE] = 0,
        [OSDSIM_POWER_ON] = 0,
        [OSDSIM_POWER_STANDBY] = PIN(PM1) | PIN(PM12),
        [OSDSIM_POWER_SUSPEND] = PIN(PM1) | PIN(PM12) | PIN(PM2),
        [OSDSIM_POWER_OFF] = PIN(PM1) | PIN(PM12) | PIN(PM2) | PIN(PM3),
    };
    return low[state];
}

/* A sync that has stopped counts as present for a while yet, so the two are known to run together
 * only when each has pulsed while both were present. Only that restarts the 5.9 s. */
static void follow_presence(struct osdsim_dpms *dpms, uint8_t present, uint8_t pulsing,
                            uint64_t now)
{
    if (present != dpms->present) {
        if (dpms->pulsed == BOTH)
            dpms->countdown_start = now;
        dpms->present = present;
        dpms->pulsed = NEITHER;
        dpms->presence_changed = now;
    }
    if (present == BOTH)
        dpms->pulsed |= pulsing;
}

/* When the state will become the one that the syncs stand for, if they stay as they are. */
static uint64_t change_due(const struct osdsim_dpms *dpms)
{
    if (dpms->state == OSDSIM_POWER_OVERRIDE || dpms->state == STATE_FOR[dpms->present])
        return NEVER;
    if (dpms->state == OSDSIM_POWER_ON)
        return dpms->countdown_start + LEAVE;
    return dpms->presence_changed + (dpms->present == BOTH ? STEADY : MOVE);
}

bool osdsim_wt8045_dpms_step(struct osdsim_wt8045 *chip, const struct sync_news news[OSDSIM_AXES])
{
    struct osdsim_dpms *dpms = &chip->dpms;
    enum osdsim_power old_state = dpms->state;
    uint64_t now = chip->cycle;

    unsigned present = NEITHER;
    unsigned pulsing = NEITHER;
    bool there_from_the_start = false;
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        uint32_t window = news[axis].window;
        present |= (unsigned)chip->sync[axis].present << axis;
        pulsing |= (unsigned)news[axis].leading_edge << axis;
        there_from_the_start |= window > 0 && window <= FOUND && now - window < START;
    }
    follow_presence(dpms, (uint8_t)present, (uint8_t)pulsing, now);

    if (dpms->state == OSDSIM_POWER_OVERRIDE && (there_from_the_start || dpms->pulsed == BOTH))
        dpms->state = OSDSIM_POWER_ON;
    if (now >= change_due(dpms))
        dpms->state = STATE_FOR[present];
    dpms->due = change_due(dpms);
    return dpms->state != old_state;
}
