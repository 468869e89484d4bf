/* osdsim why */
#include "base/limits.h"
#include "base/words.h"
#include "cli/command.h"
#include "cli/scenario_operands.h"
#include "debug/inspect.h"

struct why_options {
    const char *frame;
};

static const struct option OPTIONS[] = {
    {"--frame", "FRAME",
     "a captured frame's name, or a number as in reports (default: the last one captured)",
     OPTION_TEXT, offsetof(struct why_options, frame)},
    {0},
};

static bool take_coordinate(const char *word, uint32_t *value, struct error *error)
{
    uint64_t number;
    if (!word_to_number(word, &number) || number >= LIMIT_RASTER_DOTS)
        return bad_input(error, NOWHERE, "X and Y must be numbers below %d, not '%s'",
                         LIMIT_RASTER_DOTS, word);
    *value = (uint32_t)number;
    return true;
}

static bool explain(const struct scenario *scenario, const char *frame, struct raster_position at,
                    struct error *error)
{
    if (!(scenario->chip->features & CHIP_OSD))
        return bad_input(error, IN_FILE(scenario->path), "the %s draws no picture",
                         scenario->chip->name);
    bool found = inspect_find_frame(scenario, frame, &at.frame, error) ||
                 (frame && word_to_number(frame, &at.frame));
    struct buffer text = {0};
    bool ok = found && inspect_dot(scenario, at, &text, error);
    if (ok)
        (void)fputs(buffer_text(&text), stdout);
    buffer_free(&text);
    return ok;
}

static bool why(struct invocation *invocation, struct error *error)
{
    struct why_options options = {0};
    struct scenario_options scenario_options = {0};
    const struct option_group groups[] = {{OPTIONS, &options},
                                          {SCENARIO_OPTIONS, &scenario_options}};
    if (!options_parse(invocation, groups, COUNT_OF(groups), error))
        return false;
    struct string_list *operands = &invocation->operands;
    if (operands->count != 3)
        return bad_input(error, NOWHERE, "why needs a scenario, X and Y; try 'osdsim why --help'");
    operands->count = 1;

    struct raster_position at = {0};
    struct playlist list = {0};
    bool ok =
        take_coordinate(operands->items[1], &at.x, error) &&
        take_coordinate(operands->items[2], &at.y, error) &&
        read_operands(invocation, &scenario_options, (struct scenario_request){0}, &list, error) &&
        (list.count == 1 || bad_input(error, IN_FILE(operands->items[0]),
                                      "it names several chips: choose one with --chip")) &&
        explain(&list.first->scenario, options.frame, at, error);
    playlist_free(&list);
    return ok;
}

const struct command WHY_COMMAND = {
    "why", "SCENARIO X Y",
    "say why a dot has its colour, and which lines of the scenario made it so",
    "menu.osd 215 163 --frame menu", why};
