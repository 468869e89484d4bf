/* expect duty: a repeating waveform on a pin, whatever its phase. */
#include <stdlib.h>
#include <string.h>

#include "scenario/statement.h"
#include "scenario/watch.h"

enum { LONGEST_PERIOD = 65536, MOST_PULSES = 64, PERIODS_WATCHED = 2 };

struct duty_pin {
    const char *name;
    uint8_t bit;
    unsigned high;
};

struct duty {
    unsigned period;
    struct range pulses;
    unsigned widths[MOST_PULSES];
    size_t width_count;
    size_t count;
    struct duty_pin pin[];
};

static bool parse_widths(struct parser *parser, const char *list, struct duty *duty)
{
    char *rest = arena_printf(&parser->scenario->arena, "%s", list);
    if (!rest)
        return out_of_memory(parser->error);
    for (duty->width_count = 0; rest; duty->width_count++) {
        if (duty->width_count == MOST_PULSES)
            return parser_fail(parser, "at most %d widths can be given", MOST_PULSES);
        if (!parser_number(parser, strsep(&rest, "/"), "a width", (struct range){1, duty->period},
                           &duty->widths[duty->width_count]))
            return false;
    }
    duty->pulses = (struct range){(unsigned)duty->width_count, (unsigned)duty->width_count};
    return true;
}

static bool parse_setting(struct parser *parser, struct duty *duty)
{
    const char *name, *word;
    struct pin_slice slice;
    if (!parser_setting(parser, "PIN=CYCLES", &name, &word))
        return false;
    if (same_word(name, "widths"))
        return parse_widths(parser, word, duty);
    if (same_word(name, "pulses"))
        return parser_range(parser, word, "the pulses", (struct range){0, MOST_PULSES},
                            &duty->pulses);
    if (!chip_find_output(parser->scenario->chip, name, &slice, parser->where, parser->error))
        return false;
    if (slice.width != 1 || slice.bit <= OSDSIM_OUT_FBKG)
        return parser_fail(parser, "%s is not a single pin outside the picture, as PWM0 is", name);
    struct duty_pin *pin = &duty->pin[duty->count++];
    *pin = (struct duty_pin){parser_keep(parser, name), .bit = slice.bit};
    return pin->name && parser_number(parser, word, "the high time",
                                      (struct range){0, duty->period}, &pin->high);
}

static bool parse_duty(struct parser *parser)
{
    struct duty *duty =
        parser_emit(parser, sizeof *duty + parser_words_left(parser) * sizeof *duty->pin);
    if (!duty ||
        !parser_take_number(parser, "the period", (struct range){1, LONGEST_PERIOD}, &duty->period))
        return false;
    duty->pulses = (struct range){0, LONGEST_PERIOD};
    while (parser_words_left(parser))
        if (!parse_setting(parser, duty))
            return false;
    if (duty->width_count > 0 && duty->pulses.first != duty->pulses.last)
        return parser_fail(parser, "'widths' already says how many pulses there are");
    return (duty->count > 0 || parser_fail(parser, "no pin is named")) &&
           parser_spend(parser, PERIODS_WATCHED * duty->period * parser->pace.cycle_seconds);
}

struct recorder {
    struct watch watch;
    osdsim_pins *pins;
    size_t count, capacity;
};

static bool record(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct recorder *recorder = (struct recorder *)probe;
    for (uint32_t i = 0; i < stretch->cycles && recorder->count < recorder->capacity; i++)
        recorder->pins[recorder->count++] = stretch->pins;
    return true;
}

/* The pulses that start in the first period; the last may end in the second. */
struct pulses {
    unsigned count, high;
    unsigned widths[MOST_PULSES];
};

static struct pulses find_pulses(const osdsim_pins *pins, unsigned period, unsigned bit)
{
    struct pulses found = {0};
    for (unsigned at = 0; at < period; at++) {
        found.high += (unsigned)(pins[at] >> bit & 1);
        if (pins[at] >> bit & 1 || !(pins[at + 1] >> bit & 1))
            continue;
        unsigned width = 0;
        while (width < period && pins[at + 1 + width] >> bit & 1)
            width++;
        if (found.count < MOST_PULSES)
            found.widths[found.count] = width;
        found.count++;
    }
    return found;
}

static bool has_widths(const struct duty *duty, const struct pulses *found)
{
    size_t count = duty->width_count;
    for (size_t turn = 0; turn < count; turn++) {
        size_t same = 0;
        while (same < count && found->widths[(turn + same) % count] == duty->widths[same])
            same++;
        if (same == count)
            return true;
    }
    return count == 0;
}

static bool judge(struct player *player, const struct duty *duty, const struct duty_pin *pin,
                  const osdsim_pins *pins, struct error *error)
{
    for (unsigned at = 0; at < duty->period; at++) {
        if (pins[at] >> (pin->bit + OSDSIM_FLOAT_SHIFT) & 1)
            return player_fail(player, error, "%s is %s, expected a level", pin->name,
                               pin_value_text(pins[at], pin->bit, 1).text);
        if ((pins[at] ^ pins[at + duty->period]) & pin_mask(pin->bit, 1))
            return player_fail(player, error, "%s does not repeat every %u cycles", pin->name,
                               duty->period);
    }
    struct pulses found = find_pulses(pins, duty->period, pin->bit);
    if (found.high != pin->high)
        return player_fail(player, error, "%s is high for %u cycles of %u, expected %u", pin->name,
                           found.high, duty->period, pin->high);
    if (found.count < duty->pulses.first || found.count > duty->pulses.last)
        return player_fail(player, error, "%s has %u pulses in %u cycles, expected %u to %u",
                           pin->name, found.count, duty->period, duty->pulses.first,
                           duty->pulses.last);
    if (has_widths(duty, &found)) {
        player->expectations++;
        return true;
    }
    error_set(error, STATUS_FAILED, player->session->where, "%s has other widths: ", pin->name);
    for (size_t i = 0; i < duty->width_count; i++)
        error_append(error, "%s%u", i ? "/" : "", found.widths[i]);
    return false;
}

static bool play_duty(struct player *player, const void *data, struct error *error)
{
    const struct duty *duty = data;
    osdsim_pins mask = 0;
    for (size_t i = 0; i < duty->count; i++)
        mask |= pin_mask(duty->pin[i].bit, 1);

    struct recorder recorder = {.watch.probe.see = record,
                                .capacity = PERIODS_WATCHED * duty->period};
    recorder.pins = calloc(recorder.capacity, sizeof *recorder.pins);
    if (!recorder.pins)
        return out_of_memory(error);
    struct quantity time = {.cycles = (double)recorder.capacity};
    bool ok = watch_pins(&recorder.watch, player, mask, time, error);
    if (ok && recorder.watch.mask && recorder.count < recorder.capacity)
        ok = player_fail(player, error, "the dot clock changed while the pins were watched");
    for (size_t i = 0; ok && i < duty->count; i++)
        if (recorder.watch.mask >> duty->pin[i].bit & 1)
            ok = judge(player, duty, &duty->pin[i], recorder.pins, error);
    free(recorder.pins);
    return ok;
}

const struct statement_kind DUTY_STATEMENTS[] = {
    {"expect duty", "PERIOD PIN=CYCLES... [pulses=A..B|widths=CYCLES/...]", CHIP_OSD, parse_duty,
     .play = play_duty},
    {0},
};
