#include "capture/sync_meter.h"

#include <math.h>

enum { FEWEST_LINES = 8, EDGES_KEPT = 3 };

static const double STEADY_WITHIN = 0.005;

/* HS from the start of the capture to its latest rise. */
struct line_count {
    uint64_t rises;
    double last_rise;
    double time_high;
};

struct vs_edge {
    double seconds;
    struct line_count lines;
};

struct meter {
    struct line_count lines, first_line;
    double hs_fell;
    struct vs_edge edge[EDGES_KEPT]; /* the latest first */
    uint64_t edges;
    double last_period;
    bool steady;
};

static void see_hs(struct meter *meter, double seconds, bool level)
{
    struct line_count *lines = &meter->lines;
    if (!level) {
        meter->hs_fell = seconds;
        return;
    }
    if (lines->rises++ > 0)
        lines->time_high += meter->hs_fell - lines->last_rise;
    lines->last_rise = seconds;
    if (lines->rises == 1)
        meter->first_line = *lines;
}

static struct measured_sync from_duty(double period, double high)
{
    bool positive = high < period / 2;
    return (struct measured_sync){period, positive ? high : period - high, positive};
}

/* Three edges of VS span one field, whichever way the first of them goes. */
static bool measure_field(const struct meter *meter, bool level, struct sync_reading *reading)
{
    const struct vs_edge *edge = meter->edge;
    struct line_count from = edge[2].lines.rises ? edge[2].lines : meter->first_line;
    struct line_count to = edge[0].lines;
    if (to.rises < from.rises + FEWEST_LINES || to.last_rise <= from.last_rise)
        return false;
    double lines = (double)(to.rises - from.rises);
    struct measured_sync h =
        from_duty((to.last_rise - from.last_rise) / lines, (to.time_high - from.time_high) / lines);
    struct measured_sync v =
        from_duty(edge[0].seconds - edge[2].seconds,
                  level ? edge[1].seconds - edge[2].seconds : edge[0].seconds - edge[1].seconds);

    const struct vs_edge *leading = &edge[level == v.positive ? 0 : 1];
    double line_start = to.last_rise - (h.positive ? 0 : h.width);
    double phase = fabs(remainder(leading->seconds - line_start, h.period));
    *reading = (struct sync_reading){true, {h, v}, leading->seconds, phase > h.period / 4};
    return true;
}

static void see_vs(struct meter *meter, double seconds, bool level, struct sync_reading *reading)
{
    for (size_t i = EDGES_KEPT - 1; i > 0; i--)
        meter->edge[i] = meter->edge[i - 1];
    meter->edge[0] = (struct vs_edge){seconds, meter->lines};

    struct sync_reading field;
    if (++meter->edges < EDGES_KEPT || !measure_field(meter, level, &field))
        return;
    double period = field.axis[OSDSIM_V].period;
    bool steady = fabs(period - meter->last_period) < STEADY_WITHIN * period;
    if (steady || !meter->steady)
        *reading = field;
    meter->steady |= steady;
    meter->last_period = period;
}

bool sync_measure(struct capture *capture, const struct channel *const syncs[OSDSIM_AXES],
                  struct sync_reading *reading, struct error *error)
{
    *reading = (struct sync_reading){0};
    if (!capture_watch(capture, syncs, OSDSIM_AXES, error))
        return false;
    struct meter meter = {0};
    struct levels levels, before = {0};
    for (bool first = true; capture_next(capture, &levels, error); first = false) {
        uint64_t moved = first ? 0 : levels.bits ^ before.bits;
        if (moved >> OSDSIM_H & 1)
            see_hs(&meter, levels.seconds, levels.bits >> OSDSIM_H & 1);
        if (moved >> OSDSIM_V & 1)
            see_vs(&meter, levels.seconds, levels.bits >> OSDSIM_V & 1, reading);
        before = levels;
    }
    return !capture->failed;
}
