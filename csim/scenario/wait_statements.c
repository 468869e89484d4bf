/* Letting time pass. */
#include <stdio.h>

#include "scenario/statement.h"

enum { LONGEST_DURATION = 64 };

struct wait {
    double amount;
    enum time_unit unit;
};

static bool parse_duration(struct parser *parser, struct wait *wait)
{
    const char *number = parser_word(parser, "a duration");
    if (!number)
        return false;
    const char *unit = parser_words_left(parser) ? parser_word(parser, "a unit") : "";
    char joined[LONGEST_DURATION];
    bool fits = (size_t)snprintf(joined, sizeof joined, "%s%s", number, unit) < sizeof joined;

    const char *suffix;
    if (fits && word_to_real(joined, &wait->amount, &suffix) &&
        (!*unit || same_word(suffix, unit))) {
        static const char *const NAMES[] = {[UNIT_CYCLES] = "cycle cycles dot dots",
                                            [UNIT_LINES] = "line lines",
                                            [UNIT_FRAMES] = "frame frames"};
        for (wait->unit = 0; wait->unit < UNIT_SECONDS; wait->unit++)
            if (word_in_list(suffix, NAMES[wait->unit]))
                return true;
        if (word_to_seconds(joined, &wait->amount))
            return true;
    }
    struct suggestion nearest = {.word = unit};
    if (*unit) {
        suggestion_offer(&nearest, "frames");
        suggestion_offer(&nearest, "lines");
        suggestion_offer(&nearest, "cycles");
    }
    parser_error(parser, "'%s%s%s' is not a duration", number, *unit ? " " : "", unit);
    suggestion_append(&nearest, parser->error);
    return parser_show_usage(parser);
}

static bool parse_wait(struct parser *parser)
{
    struct wait *wait = parser_emit(parser, sizeof *wait);
    const double seconds[] = {[UNIT_CYCLES] = parser->pace.cycle_seconds,
                              [UNIT_LINES] = parser->pace.line_seconds,
                              [UNIT_FRAMES] = parser->pace.frame_seconds,
                              [UNIT_SECONDS] = 1};
    return wait && parse_duration(parser, wait) &&
           parser_spend(parser, wait->amount * seconds[wait->unit]);
}

static bool play_wait(struct player *player, const void *data, struct error *error)
{
    const struct wait *wait = data;
    return session_wait(player->session, wait->amount, wait->unit, error);
}

bool parse_raster_target(struct parser *parser, struct raster_target *target, bool *found)
{
    *target = (struct raster_target){.any_line = true};
    for (*found = false;; *found = true) {
        const char *x = parser_accept_setting(parser, "x");
        const char *y = parser_accept_setting(parser, "y");
        if (!x && !y)
            return true;
        if ((x && !parser_signed(parser, x, "x", LIMIT_RASTER_DOTS, &target->x)) ||
            (y && !parser_signed(parser, y, "y", LIMIT_RASTER_DOTS, &target->y)))
            return false;
        target->any_line &= !y;
    }
}

static bool parse_wait_until(struct parser *parser)
{
    struct raster_target *target = parser_emit(parser, sizeof *target);
    bool found;
    return target && parse_raster_target(parser, target, &found) &&
           (found || parser_unexpected(parser, "x y"));
}

static bool play_wait_until(struct player *player, const void *data, struct error *error)
{
    return session_wait_until(player->session, *(const struct raster_target *)data, error);
}

const struct statement_kind WAIT_STATEMENTS[] = {
    {"wait", "N frames|lines|cycles, or a time such as 6s, 20ms or 50us", 0, parse_wait,
     .play = play_wait},
    {"wait until", "[x=DOT] [y=LINE]", CHIP_OSD, parse_wait_until, .play = play_wait_until},
    {0},
};
