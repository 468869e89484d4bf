/* What the expectations that watch pins over a time share. Each lets that whole time pass, so the
 * stimulus never depends on the design, and judges the design's own pins, not the model's. */
#ifndef OSDSIM_SCENARIO_WATCH_H
#define OSDSIM_SCENARIO_WATCH_H

#include "scenario/player.h"
#include "scenario/quantity.h"

/* The owner embeds it, and sets probe.see. */
struct watch {
    struct probe probe;
    struct player *player;
    uint64_t first_cycle;
    double cycle_seconds;
    osdsim_pins mask;   /* the pins asked for that the design has */
    osdsim_pins before; /* those pins in the cycle before the first */
};

/* Takes a time that is more than 0, and counts it against the scenario's limit. */
bool parse_watch_time(struct parser *parser, struct quantity *time);

/* Fills the watch in and shows it every cycle of that time. If the design has none of the pins,
 * the time only passes: `mask` is then 0, and there is nothing to judge. */
bool watch_pins(struct watch *watch, struct player *player, osdsim_pins mask, struct quantity time,
                struct error *error);

/* From the start of the watch to the start of a cycle. */
static inline double watch_seconds(const struct watch *watch, uint64_t cycle)
{
    return (double)(cycle - watch->first_cycle) * watch->cycle_seconds;
}

#endif
