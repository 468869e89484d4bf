#include "import/bus_lines.h"

#include <math.h>

#include "base/limits.h"

enum { WAIT_HALVINGS = 20, SPARE_SECONDS = 200, PAUSE_CLOCKS = 20 };

/* A master that rests for longer than this inside a transfer gets a `wait` there. */
static const double PAUSE_SECONDS = 5e-3;

static bool next_in_window(struct bus_log *log, const struct bus_plan *plan,
                           struct bus_event *event)
{
    while (bus_log_next(log, event))
        if (event->seconds >= plan->from)
            return event->seconds <= plan->to;
    return false;
}

bool bus_plan_make(struct bus_log *log, struct bus_plan *plan, struct error *error)
{
    if (!bus_log_rewind(log, error))
        return false;
    double length[WAIT_HALVINGS] = {0};
    double last = plan->from;
    struct bus_event event;
    while (next_in_window(log, plan, &event)) {
        plan->addresses += event.kind == BUS_ADDRESS;
        plan->chip_addresses += addresses_chip(&event);
        plan->chip_answers |= addresses_chip(&event) && event.acknowledged;
        for (int i = 0; i < WAIT_HALVINGS && event.seconds > last; i++)
            length[i] += fmin(event.seconds - last, plan->longest_wait / (1 << i));
        last = fmax(last, event.seconds);
    }
    plan->to = fmax(last, fmin(plan->to, log->seconds));

    int halvings = 0;
    while (halvings + 1 < WAIT_HALVINGS &&
           length[halvings] + fmin(plan->to - last, plan->longest_wait / (1 << halvings)) >
               LIMIT_SIMULATED_SECONDS - SPARE_SECONDS)
        halvings++;
    plan->longest_wait /= 1 << halvings;
    return true;
}

static void move_to(struct bus_lines *lines, double seconds)
{
    double excess = fmax(seconds - lines->last - lines->plan->longest_wait, 0);
    lines->shift -= excess;
    lines->dropped += excess;
    lines->last = fmax(lines->last, seconds);
}

static void advance(struct bus_lines *lines)
{
    lines->event = lines->ahead;
    lines->has_event = lines->has_ahead;
    lines->has_ahead = lines->has_ahead && next_in_window(lines->log, lines->plan, &lines->ahead);
}

bool bus_lines_begin(struct bus_lines *lines, struct bus_log *log, const struct bus_plan *plan,
                     double lead, struct error *error)
{
    *lines = (struct bus_lines){log, plan, .shift = lead - plan->from, .last = plan->from};
    if (!bus_log_rewind(log, error))
        return false;
    lines->has_ahead = next_in_window(log, plan, &lines->ahead);
    advance(lines);
    return true;
}

/* A chip that answers at other times has missed a transfer that it does not acknowledge. One that
 * never does is not there, and what the master sends regardless is what it would have shown. */
static bool is_played(const struct bus_lines *lines)
{
    bool has_data = lines->has_ahead && lines->ahead.kind == BUS_DATA;
    return addresses_chip(&lines->event) &&
           (lines->event.acknowledged || (!lines->plan->chip_answers && has_data));
}

/* Whether the line must end before the event, which is a whole byte; sets how it ends. */
static bool ends_before_event(struct bus_lines *lines)
{
    struct bus_line *line = &lines->line;
    const struct bus_event *event = &lines->event;
    if (event->kind == BUS_ADDRESS && is_played(lines) != line->played) {
        line->stops = line->played;
        return true;
    }
    const struct bus_event *before = &line->byte[line->count - 1];
    double pause = event->seconds - before->seconds - PAUSE_CLOCKS * event->bit_seconds;
    return line->count >= MOST_BYTES_A_LINE || (line->played && pause > PAUSE_SECONDS);
}

static void take_byte(struct bus_lines *lines)
{
    struct bus_line *line = &lines->line;
    const struct bus_event *event = &lines->event;
    if (event->kind == BUS_ADDRESS) {
        line->played = is_played(lines);
        lines->reading = event->reading;
        lines->addressed = true;
    }
    if (line->count == 0) {
        line->reading = lines->reading;
        line->seconds = lines->started ? lines->start : lines->last + lines->shift;
        lines->line_starts = lines->last;
    }
    lines->started = false;
    line->byte[line->count++] = *event;
    if (line->played)
        lines->last_played = lines->last;
}

bool bus_lines_next(struct bus_lines *lines)
{
    struct bus_line *line = &lines->line;
    line->count = 0;
    line->stops = false;
    for (; lines->has_event && !(line->stops && line->count > 0); advance(lines)) {
        enum bus_event_kind kind = lines->event.kind;
        bool is_byte = kind == BUS_ADDRESS || (kind == BUS_DATA && lines->addressed);
        if (is_byte && line->count > 0 && ends_before_event(lines))
            return true;
        move_to(lines, lines->event.seconds);
        if (is_byte || (kind == BUS_CUT && lines->addressed && line->played))
            take_byte(lines);
        if (kind == BUS_START || kind == BUS_STOP) {
            lines->addressed = false;
            lines->started = kind == BUS_START;
            lines->start = lines->last + lines->shift;
            line->stops = kind == BUS_STOP && line->count > 0;
        }
    }
    if (line->count == 0)
        move_to(lines, lines->plan->to);
    lines->unfinished = !line->stops;
    line->stops = true;
    return line->count > 0;
}
