/* What the WT8045 learns about one sync: its polarity, its presence and its frequency band. */
#include "wt8045_internal.h"

/* A pulse must outlast the rest before it by more than this to be taken for the rest. */
enum { FLIP_MARGIN = 3 };

static const uint16_t WINDOW_PERIODS[OSDSIM_AXES] = {[OSDSIM_H] = 256, [OSDSIM_V] = 1};

/* A window of at most `rise` cycles is above `hertz`, one of at least `fall` is below it, and one
 * between them changes nothing. Each list ends with zeros. */
struct threshold {
    uint32_t hertz, rise, fall;
};

/* clang-format off */
#define H_UP_TO_52K \
    {33000, 27744, 27800}, {36200, 25295, 25339}, {43500, 21055, 21082}, {52000, 17616, 17633}
/* clang-format on */

static const struct threshold H_THRESHOLDS[] = {H_UP_TO_52K, {60000, 15269, 15280}, {0}};
static const struct threshold N28P2_THRESHOLDS[] = {H_UP_TO_52K, {58500, 15661, 15672}, {0}};
static const struct threshold V_THRESHOLDS[] = {{64, 55793, 56086}, {78, 45804, 45993}, {0}};

static const struct threshold *thresholds_of(enum osdsim_wt8045_part part,
                                             enum osdsim_sync_axis axis)
{
    if (axis == OSDSIM_V)
        return V_THRESHOLDS;
    return part == OSDSIM_N28P2 ? N28P2_THRESHOLDS : H_THRESHOLDS;
}

uint32_t osdsim_wt8045_threshold(enum osdsim_wt8045_part part, enum osdsim_sync_axis axis,
                                 unsigned index)
{
    const struct threshold *threshold = thresholds_of(part, axis);
    for (; index > 0 && threshold->hertz; index--)
        threshold++;
    return threshold->hertz;
}

void osdsim_wt8045_sync_reset(struct osdsim_sync *sync, bool level)
{
    *sync = (struct osdsim_sync){
        .negative = level,
        .level = level,
        .last_edge = NEVER,
        .flip_due = NEVER,
        .drop_due = NEVER,
    };
}

/* The shorter level is the pulse. True for a leading edge. */
static bool follow_polarity(struct osdsim_sync *sync, bool level, uint64_t now)
{
    if (level == sync->level) {
        if (now == sync->flip_due) {
            sync->negative = level;
            sync->flip_due = NEVER;
        }
        return false;
    }
    bool leading = level != sync->negative;
    uint64_t rested = sync->last_edge == NEVER ? LOST : now - sync->last_edge;
    sync->flip_due = leading ? now + earlier(rested + FLIP_MARGIN, LOST) : NEVER;
    sync->level = level;
    sync->last_edge = now;
    return leading;
}

static void judge_window(struct osdsim_sync *sync, const struct threshold *thresholds,
                         uint32_t length)
{
    if (length <= FOUND)
        sync->present = true;
    while (length <= thresholds[sync->band].rise)
        sync->band++;
    while (sync->band > 0 && length >= thresholds[sync->band - 1].fall)
        sync->band--;
}

struct sync_news osdsim_wt8045_sync_step(struct osdsim_wt8045 *chip, enum osdsim_sync_axis axis,
                                         bool level)
{
    struct osdsim_sync *sync = &chip->sync[axis];
    uint64_t now = chip->cycle;
    bool was_present = sync->present;
    bool was_negative = sync->negative;
    uint8_t old_band = sync->band;
    struct sync_news news = {.leading_edge = follow_polarity(sync, level, now)};

    if (now == sync->drop_due) {
        sync->drop_due = NEVER;
        sync->present = false;
        sync->band = 0;
    }
    bool window_open = sync->drop_due != NEVER;
    if (news.leading_edge && (!window_open || ++sync->periods == WINDOW_PERIODS[axis])) {
        if (window_open) {
            news.window = (uint32_t)(now - sync->window_start);
            judge_window(sync, thresholds_of(chip->part, axis), news.window);
        }
        sync->window_start = now;
        sync->drop_due = now + LOST;
        sync->periods = 0;
    }
    news.changed =
        sync->present != was_present || sync->negative != was_negative || sync->band != old_band;
    return news;
}
