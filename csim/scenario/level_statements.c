/* expect steady and expect change: the levels of pins over a time. */
#include <string.h>

#include "scenario/statement.h"
#include "scenario/watch.h"

struct level_rule {
    osdsim_pins mask;
    osdsim_pins stated; /* the pins of the mask that were given a level */
    osdsim_pins levels;
    struct quantity time;  /* for how long a pin is steady */
    struct tolerance when; /* it changes */
};

/* ---- Lists of pins ---- */

/* A name marked with "?" may be missing from this part, but not from all that the scenario names,
 * so that a slip of the pen is still an error. */
static bool is_on_other_parts_only(const struct scenario *scenario, const char *name)
{
    struct pin_slice slice;
    if (pins_find(scenario->chip->outputs, scenario->chip->output_count, name, &slice))
        return false;
    for (size_t i = 0; i < scenario->chip_count; i++)
        if (pins_find(scenario->chips[i]->outputs, scenario->chips[i]->output_count, name, &slice))
            return true;
    return false;
}

static bool add_pins(struct parser *parser, struct level_rule *rule, osdsim_pins pins,
                     const osdsim_pins *levels)
{
    osdsim_pins mask = pins | pins << OSDSIM_FLOAT_SHIFT;
    if (rule->mask & mask)
        return parser_fail(parser, "a pin is named twice");
    rule->mask |= mask;
    rule->stated |= levels ? mask : 0;
    rule->levels |= levels ? *levels : 0;
    return true;
}

/* All the mode pins, with one or none low; or at any level, if `low` is NULL. */
static bool add_mode(struct parser *parser, struct level_rule *rule, const char *low, bool optional)
{
    const struct chip *chip = parser->scenario->chip;
    osdsim_pins pins = chip_output_mask(chip) & OSDSIM_MODE_PINS;
    osdsim_pins levels = pins;
    if (low && !same_word(low, "none") &&
        !(optional && is_on_other_parts_only(parser->scenario, low))) {
        struct pin_slice slice;
        if (!chip_find_output(chip, low, &slice, parser->where, parser->error))
            return false;
        if (!(pins >> slice.bit & 1))
            return parser_fail(parser, "%s is not a mode pin", slice.pin->name);
        levels &= ~pin_mask(slice.bit, 1);
    }
    return add_pins(parser, rule, pins, low ? &levels : NULL);
}

static bool parse_pin(struct parser *parser, struct level_rule *rule)
{
    const char *word = parser_word(parser, "a pin");
    if (!word)
        return false;
    bool optional = *word == '?';
    char *name = parser->line.items[parser->next - 1].text + optional;
    char *level = strchr(name, '=');
    if (level)
        *level++ = '\0';

    if (same_word(name, "mode"))
        return add_mode(parser, rule, level, optional);
    if (level && !word_in_list(level, "0 1"))
        return parser_fail(parser, "%s must be 0 or 1, not '%s'", name, level);
    if (optional && is_on_other_parts_only(parser->scenario, name))
        return true;
    struct pin_slice slice;
    if (!chip_find_output(parser->scenario->chip, name, &slice, parser->where, parser->error))
        return false;
    osdsim_pins pin = UINT64_C(1) << slice.bit;
    return add_pins(parser, rule, pin, level ? &(osdsim_pins){*level == '1' ? pin : 0} : NULL);
}

/* Takes pins up to and with the word that ends the list. */
static struct level_rule *parse_pins(struct parser *parser, const char *last_word)
{
    struct level_rule *rule = parser_emit(parser, sizeof *rule);
    do {
        if (!rule || !parse_pin(parser, rule))
            return NULL;
        if (!parser_words_left(parser)) {
            parser_error(parser, "'%s' and a time are missing", last_word);
            parser_show_usage(parser);
            return NULL;
        }
    } while (!parser_accept(parser, last_word));
    if (!rule->mask)
        parser_error(parser, "the %s has none of these pins", parser->scenario->chip->name);
    return rule->mask ? rule : NULL;
}

/* ---- Watching ---- */

struct level_watch {
    struct watch watch;
    const struct level_rule *rule;
    osdsim_pins moved; /* from how they were before */
};

/* Starts the message of a failure with the first of some pins and its level, and returns it. */
static const struct pin *blame(const struct watch *watch, osdsim_pins wrong, osdsim_pins pins,
                               const char *verb, struct error *error)
{
    const struct pin *pin = watch->player->session->chip->outputs;
    while (!(wrong & pin_mask(pin->bit, pin->width)))
        pin++;
    error_set(error, STATUS_FAILED, watch->player->session->where, "%s %s %s", pin->name, verb,
              pin_value_text(pins, pin->bit, pin->width).text);
    return pin;
}

static struct quantity_text time_of(const struct watch *watch, uint64_t cycle)
{
    return quantity_text(watch_seconds(watch, cycle), DIMENSION_TIME);
}

static bool see_steady(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    const struct watch *watch = (struct watch *)probe;
    const struct level_rule *rule = ((struct level_watch *)probe)->rule;
    osdsim_pins wanted = rule->levels | (watch->before & ~rule->stated);
    osdsim_pins unknown = stretch->pins & stretch->pins >> OSDSIM_FLOAT_SHIFT;
    osdsim_pins wrong = ((stretch->pins ^ wanted) | unknown) & watch->mask;
    if (!wrong)
        return true;
    const struct pin *pin = blame(watch, wrong, stretch->pins, "is", error);
    if (stretch->cycle > watch->first_cycle)
        error_append(error, " after %s", time_of(watch, stretch->cycle).text);
    error_append(error, ", expected a steady %s",
                 unknown & wrong ? "level" : pin_value_text(wanted, pin->bit, pin->width).text);
    return false;
}

static bool parse_steady(struct parser *parser)
{
    struct level_rule *rule = parse_pins(parser, "for");
    return rule && parse_watch_time(parser, &rule->time);
}

static bool play_steady(struct player *player, const void *data, struct error *error)
{
    const struct level_rule *rule = data;
    struct level_watch steady = {.watch.probe.see = see_steady, .rule = rule};
    if (!watch_pins(&steady.watch, player, rule->mask, rule->time, error))
        return false;
    player->expectations += steady.watch.mask != 0;
    return true;
}

/* A pin may move once, to its level, and on time. */
static bool see_change(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct level_watch *change = (struct level_watch *)probe;
    const struct watch *watch = &change->watch;
    const struct level_rule *rule = change->rule;
    osdsim_pins moving = (stretch->pins ^ watch->before ^ change->moved) & watch->mask;
    if (!moving)
        return true;
    change->moved ^= moving;

    osdsim_pins astray = moving & (stretch->pins ^ rule->levels);
    double seconds = watch_seconds(watch, stretch->cycle);
    if (!astray && !tolerance_too_low(&rule->when, seconds, watch->cycle_seconds) &&
        !tolerance_too_high(&rule->when, seconds, watch->cycle_seconds))
        return true;
    const struct pin *pin = blame(watch, astray ? astray : moving, stretch->pins, "went to", error);
    error_append(error, " after %s, expected %s", time_of(watch, stretch->cycle).text,
                 astray ? "it to stay " : rule->when.text);
    if (astray)
        error_append(error, "%s", pin_value_text(rule->levels, pin->bit, pin->width).text);
    return false;
}

static bool parse_change(struct parser *parser)
{
    struct level_rule *rule = parse_pins(parser, "in");
    if (rule && rule->stated != rule->mask)
        return parser_fail(parser, "each pin needs the level that it changes to, as PIN=LEVEL");
    return rule &&
           parse_tolerance(parser, parser_word(parser, "a time"), "the time", DIMENSION_TIME,
                           &rule->when) &&
           parser_spend(parser, quantity_nominal(rule->when.most));
}

static bool play_change(struct player *player, const void *data, struct error *error)
{
    const struct level_rule *rule = data;
    struct level_watch change = {.watch.probe.see = see_change, .rule = rule};
    const struct watch *watch = &change.watch;
    struct quantity time = rule->when.most;
    time.cycles += 1; /* the cycle that starts at the latest time is still in time */
    if (!watch_pins(&change.watch, player, rule->mask, time, error))
        return false;

    osdsim_pins pins = watch->before ^ change.moved;
    osdsim_pins late = (pins ^ rule->levels) & watch->mask;
    if (late) {
        blame(watch, late, pins, "is still", error);
        error_append(error, ", expected a change in %s", rule->when.text);
        return false;
    }
    /* A design that lacks some of the pins may lack just those that would change. */
    if (!change.moved && watch->mask == rule->mask) {
        blame(watch, rule->mask, pins, "was already", error);
        error_append(error, ", expected a change in %s", rule->when.text);
        return false;
    }
    player->expectations += watch->mask != 0;
    return true;
}

const struct statement_kind LEVEL_STATEMENTS[] = {
    {"expect steady", "PIN[=0|1]... for TIME", CHIP_SYNC, parse_steady, .play = play_steady},
    {"expect change", "PIN=0|1... in EARLIEST..LATEST", CHIP_SYNC, parse_change,
     .play = play_change},
    {0},
};
