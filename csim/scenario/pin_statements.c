/* expect PIN=LEVEL */
#include "scenario/statement.h"

struct pin_levels {
    size_t count;
    struct {
        struct pin_slice slice;
        osdsim_pins levels;
    } pin[];
};

bool parse_pin_level(struct parser *parser, struct pin_slice *slice, osdsim_pins *levels)
{
    const char *name, *level;
    if (!parser_setting(parser, "PIN=LEVEL", &name, &level) ||
        !chip_find_output(parser->scenario->chip, name, slice, parser->where, parser->error))
        return false;

    uint64_t all = (UINT64_C(1) << slice->width) - 1;
    uint64_t value;
    if (same_word(level, "z")) {
        bool pulled_up = slice->pin->kind == PIN_OPEN_DRAIN || slice->pin->kind == PIN_BUS;
        value = pulled_up ? all : all << OSDSIM_FLOAT_SHIFT;
    } else if (!word_to_number(level, &value) || value > all) {
        return all == 1 ? parser_fail(parser, "%s must be 0, 1 or z, not '%s'", name, level)
                        : parser_fail(parser, "%s must be a number from 0 to %u, not '%s'", name,
                                      (unsigned)all, level);
    }
    *levels = value << slice->bit;
    return true;
}

static bool parse_expect(struct parser *parser)
{
    struct pin_levels *wanted =
        parser_emit(parser, sizeof *wanted + (parser_words_left(parser) + 1) * sizeof *wanted->pin);
    if (!wanted)
        return false;
    do {
        size_t i = wanted->count++;
        if (!parse_pin_level(parser, &wanted->pin[i].slice, &wanted->pin[i].levels))
            return false;
    } while (parser_words_left(parser));
    return true;
}

static bool play_expect(struct player *player, const void *data, struct error *error)
{
    const struct pin_levels *wanted = data;
    for (size_t i = 0; i < wanted->count; i++) {
        struct pin_slice slice = wanted->pin[i].slice;
        osdsim_pins pins;
        if (!session_sample(player->session, pin_mask(slice.bit, slice.width), &pins, error))
            return false;
        if (pins == wanted->pin[i].levels) {
            player->expectations += !(player->session->missed & pin_mask(slice.bit, slice.width));
            continue;
        }
        player->pin_not_floating = (wanted->pin[i].levels & ~pins) >> OSDSIM_FLOAT_SHIFT != 0;
        error_set(error, STATUS_FAILED, player->session->where, "%s", slice.pin->name);
        if (slice.width < slice.pin->width)
            error_append(error, "%d", slice.bit - slice.pin->bit);
        error_append(error, " is %s, expected %s",
                     pin_value_text(pins, slice.bit, slice.width).text,
                     pin_value_text(wanted->pin[i].levels, slice.bit, slice.width).text);
        return false;
    }
    return true;
}

const struct statement_kind PIN_STATEMENTS[] = {
    {"expect", "PIN=0|1|z...", 0, parse_expect, .play = play_expect},
    {0},
};
