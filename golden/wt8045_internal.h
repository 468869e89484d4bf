/* What the files of the WT8045 model share. The names of the times are docs/wt8045-timing.md's. */
#ifndef OSDSIM_WT8045_INTERNAL_H
#define OSDSIM_WT8045_INTERNAL_H

#include "osdsim_golden.h"

#define NEVER UINT64_MAX
#define PIN(name) (UINT32_C(1) << OSDSIM_OUT_##name)

/* In cycles of the 3.579545 MHz crystal. */
enum {
    FOUND = 100000,   /* a window this short has pulses: H of 10 kHz, V of 40 Hz */
    LOST = 130000,    /* a window this long has none */
    MOVE = 250000,    /* between two saving states: "immediately" */
    START = 357955,   /* 100 ms without a sync after power-on is the override */
    STEADY = 1260000, /* back to ON, and the end of mute: "about 0.368 second" */
    LEAVE = 21050000, /* from ON to a saving state: "5.9 seconds" */
};

static inline uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

/* ---- wt8045_parts.c ---- */

enum qv_trigger { QV_NONE, QV_TIMES_1, QV_TIMES_128 };

struct wt8045_part {
    uint32_t outputs;
    enum qv_trigger qv;
    bool positive_outputs;
    bool has_selpin;
};

extern const struct wt8045_part osdsim_wt8045_parts[OSDSIM_WT8045_PARTS];

/* The frequency and mode pins that these syncs pull low, whether or not the part has them. */
uint32_t osdsim_wt8045_decode(enum osdsim_wt8045_part part, const struct osdsim_sync *h,
                              const struct osdsim_sync *v);

/* ---- wt8045_sync.c ---- */

/* What one sync did in one cycle. */
struct sync_news {
    bool leading_edge;
    bool changed;    /* its presence, polarity or band */
    uint32_t window; /* the length of the window that closed, or 0 */
};

static inline uint64_t sync_due(const struct osdsim_sync *sync)
{
    return earlier(sync->flip_due, sync->drop_due);
}

void osdsim_wt8045_sync_reset(struct osdsim_sync *sync, bool level);

/* Needed only in a cycle in which the level changes or sync_due() has come. */
struct sync_news osdsim_wt8045_sync_step(struct osdsim_wt8045 *chip, enum osdsim_sync_axis axis,
                                         bool level);

/* ---- wt8045_power.c ---- */

/* Needed only in a cycle with news, or in which `due` has come. True if the state changed. */
bool osdsim_wt8045_dpms_step(struct osdsim_wt8045 *chip, const struct sync_news news[OSDSIM_AXES]);

/* The power pins that a state pulls low. */
uint32_t osdsim_wt8045_power_pins(enum osdsim_power state);

#endif
