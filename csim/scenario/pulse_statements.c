/* expect pulses: the width, spacing and delay of the pulses on one pin. */
#include "scenario/statement.h"
#include "scenario/watch.h"

enum measure { WIDTH, PERIOD, DELAY, RATE, COUNT, MEASURES };

static const struct {
    const char *key;
    enum dimension dimension;
} MEASURE[MEASURES] = {
    [WIDTH] = {"width", DIMENSION_TIME},  [PERIOD] = {"period", DIMENSION_TIME},
    [DELAY] = {"delay", DIMENSION_TIME},  [RATE] = {"rate", DIMENSION_FREQUENCY},
    [COUNT] = {"count", DIMENSION_COUNT},
};

/* A mean rate says nothing of a pin that stops or starts late, so this many periods of silence at
 * either end are a failure. */
static const double SILENT_PERIODS = 2;

struct pulse_rule {
    struct pin_slice slice;
    osdsim_pins active;
    struct tolerance limit[MEASURES];
    uint32_t cause;       /* the input that the delay counts from, as a bit */
    uint32_t cause_level; /* after its edge */
    struct quantity time;
};

static bool parse_cause(struct parser *parser, const char *word, struct pulse_rule *rule)
{
    const struct chip *chip = parser->scenario->chip;
    struct pin_slice input;
    if ((*word != '+' && *word != '-') ||
        !pins_find(chip->inputs, chip->input_count, word + 1, &input) ||
        (input.bit != OSDSIM_IN_HSIN && input.bit != OSDSIM_IN_VSIN))
        return parser_fail(parser, "after must be +HSIN, -HSIN, +VSIN or -VSIN, not '%s'", word);
    rule->cause = 1U << input.bit;
    rule->cause_level = *word == '+' ? rule->cause : 0;
    return true;
}

static bool parse_limit(struct parser *parser, struct pulse_rule *rule)
{
    const char *word = parser_accept_setting(parser, "after");
    if (word)
        return parse_cause(parser, word, rule);
    for (size_t i = 0; i < MEASURES; i++)
        if ((word = parser_accept_setting(parser, MEASURE[i].key)) != NULL)
            return parse_tolerance(parser, word, MEASURE[i].key, MEASURE[i].dimension,
                                   &rule->limit[i]);
    return parser_unexpected(parser, "width period rate count delay after for");
}

static bool parse_pulses(struct parser *parser)
{
    struct pulse_rule *rule = parser_emit(parser, sizeof *rule);
    if (!rule || !parse_pin_level(parser, &rule->slice, &rule->active))
        return false;
    if (rule->active >> OSDSIM_FLOAT_SHIFT)
        return parser_fail(parser, "a pulse's level must be 0 or 1");
    while (!parser_accept(parser, "for"))
        if (!parse_limit(parser, rule))
            return false;
    if (!rule->cause != !rule->limit[DELAY].text)
        return parser_fail(parser, "delay= and after= go together");
    return parse_watch_time(parser, &rule->time);
}

/* Times are cycle numbers. Until there is a pulse, `last_start` is the watch's first cycle. */
struct pulse_watch {
    struct watch watch;
    const struct pulse_rule *rule;
    bool active;
    uint64_t first_start, last_start;
    uint64_t starts;
    uint64_t measured[MEASURES];

    uint32_t inputs;
    bool cause_waits; /* for its pulse */
    uint64_t cause_cycle;
};

/* Of a value that is cut short by the watch's start or end, only too much is known. */
static bool judge(struct pulse_watch *pulses, enum measure measure, double value, bool whole,
                  uint64_t cycle, struct error *error)
{
    const struct watch *watch = &pulses->watch;
    const struct tolerance *limit = &pulses->rule->limit[measure];
    pulses->measured[measure] += whole;
    if (!tolerance_too_high(limit, value, watch->cycle_seconds) &&
        !(whole && tolerance_too_low(limit, value, watch->cycle_seconds)))
        return true;
    return player_fail(
        watch->player, error, "%s has a pulse %s of %s%s after %s, expected %s",
        pulses->rule->slice.pin->name, MEASURE[measure].key, whole ? "" : "at least ",
        quantity_text(value, MEASURE[measure].dimension).text,
        quantity_text(watch_seconds(watch, cycle), DIMENSION_TIME).text, limit->text);
}

static bool judge_time(struct pulse_watch *pulses, enum measure measure, uint64_t from, uint64_t to,
                       bool whole, struct error *error)
{
    double seconds = (double)(to - from) * pulses->watch.cycle_seconds;
    return judge(pulses, measure, seconds, whole, to, error);
}

/* The delay runs from the oldest edge that no pulse has answered yet. */
static void see_cause(struct pulse_watch *pulses, const struct stretch *stretch)
{
    const struct pulse_rule *rule = pulses->rule;
    bool edge = stretch->cycle > pulses->watch.first_cycle &&
                (stretch->inputs ^ pulses->inputs) & rule->cause &&
                (stretch->inputs & rule->cause) == rule->cause_level;
    if (edge && !pulses->cause_waits) {
        pulses->cause_waits = true;
        pulses->cause_cycle = stretch->cycle;
    }
    pulses->inputs = stretch->inputs;
}

static bool see_start(struct pulse_watch *pulses, uint64_t now, struct error *error)
{
    if (!judge_time(pulses, PERIOD, pulses->last_start, now, pulses->starts > 0, error) ||
        (pulses->cause_waits && !judge_time(pulses, DELAY, pulses->cause_cycle, now, true, error)))
        return false;
    pulses->cause_waits = false;
    pulses->last_start = now;
    if (pulses->starts++ == 0)
        pulses->first_start = now;
    return true;
}

static bool see_pulses(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct pulse_watch *pulses = (struct pulse_watch *)probe;
    const struct watch *watch = &pulses->watch;
    const struct pulse_rule *rule = pulses->rule;
    osdsim_pins level = stretch->pins & watch->mask;
    if (level >> OSDSIM_FLOAT_SHIFT)
        return player_fail(watch->player, error, "%s is %s, expected pulses", rule->slice.pin->name,
                           pin_value_text(level, rule->slice.bit, 1).text);
    if (stretch->cycle == watch->first_cycle) {
        pulses->active = watch->before == rule->active;
        pulses->last_start = stretch->cycle;
    }
    see_cause(pulses, stretch);
    if (pulses->active == (level == rule->active))
        return true;
    pulses->active = !pulses->active;
    return pulses->active ? see_start(pulses, stretch->cycle, error)
                          : judge_time(pulses, WIDTH, pulses->last_start, stretch->cycle,
                                       pulses->starts > 0, error);
}

static bool judge_rate(struct pulse_watch *pulses, uint64_t end, struct error *error)
{
    const struct watch *watch = &pulses->watch;
    if (!pulses->rule->limit[RATE].text || pulses->starts < 2)
        return true;
    double first = watch_seconds(watch, pulses->first_start);
    double last = watch_seconds(watch, pulses->last_start);
    double hertz = (double)(pulses->starts - 1) / (last - first);
    double tail = watch_seconds(watch, end) - last;
    double silence = first > tail ? first : tail;
    return judge(pulses, RATE, hertz, true, end, error) &&
           (silence * hertz <= SILENT_PERIODS ||
            player_fail(watch->player, error, "%s has no pulse in the %s %s, expected a rate of %s",
                        pulses->rule->slice.pin->name, first > tail ? "first" : "last",
                        quantity_text(silence, DIMENSION_TIME).text,
                        pulses->rule->limit[RATE].text));
}

static bool judge_end(struct pulse_watch *pulses, uint64_t end, struct error *error)
{
    const struct pulse_rule *rule = pulses->rule;
    struct player *player = pulses->watch.player;
    if (pulses->starts == 0 && !rule->limit[COUNT].text)
        return player_fail(player, error, "%s stays %d, expected pulses", rule->slice.pin->name,
                           pulses->active == (rule->active != 0));
    if (!judge(pulses, COUNT, (double)pulses->starts, true, end, error) ||
        !judge_rate(pulses, end, error) ||
        !judge_time(pulses, PERIOD, pulses->last_start, end, false, error) ||
        (pulses->active && !judge_time(pulses, WIDTH, pulses->last_start, end, false, error)) ||
        (pulses->cause_waits && !judge_time(pulses, DELAY, pulses->cause_cycle, end, false, error)))
        return false;
    for (size_t i = 0; i < MEASURES; i++)
        if (rule->limit[i].text && pulses->measured[i] == 0)
            return player_fail(player, error, "%s has too few pulses to show their %s",
                               rule->slice.pin->name, MEASURE[i].key);
    player->expectations++;
    return true;
}

static bool play_pulses(struct player *player, const void *data, struct error *error)
{
    const struct pulse_rule *rule = data;
    struct pulse_watch pulses = {.watch.probe.see = see_pulses, .rule = rule};
    return watch_pins(&pulses.watch, player, pin_mask(rule->slice.bit, 1), rule->time, error) &&
           (!pulses.watch.mask || judge_end(&pulses, player->session->cycle, error));
}

const struct statement_kind PULSE_STATEMENTS[] = {
    {"expect pulses",
     "PIN=0|1 [width=RANGE] [period=RANGE] [rate=RANGE] [count=RANGE] "
     "[delay=RANGE after=+HSIN|-HSIN|+VSIN|-VSIN] for TIME",
     CHIP_SYNC, parse_pulses, .play = play_pulses},
    {0},
};
