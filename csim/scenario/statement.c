#include "scenario/statement.h"

#include <string.h>
#include <strings.h>

static const struct statement_kind *const GROUPS[] = {
    HEADER_STATEMENTS,  FLOW_STATEMENTS,    WAIT_STATEMENTS,     PIN_STATEMENTS,
    VIDEO_STATEMENTS,   BUS_STATEMENTS,     REGISTER_STATEMENTS, DISPLAY_STATEMENTS,
    FRAME_STATEMENTS,   SYNC_STATEMENTS,    LEVEL_STATEMENTS,    PULSE_STATEMENTS,
    CAPTURE_STATEMENTS, PICTURE_STATEMENTS, BLINK_STATEMENTS,    FADE_STATEMENTS,
    DUTY_STATEMENTS,
};

/* How many of the line's first words spell the keyword; 0 if they do not. */
static size_t words_matched(const struct tokens *line, const char *keyword)
{
    size_t first = strcspn(keyword, " ");
    const char *word = line->items[0].text;
    if (strncasecmp(word, keyword, first) != 0 || word[first])
        return 0;
    if (!keyword[first])
        return 1;
    return line->count > 1 && same_word(line->items[1].text, keyword + first + 1) ? 2 : 0;
}

static bool applies(const struct statement_kind *kind, const struct chip *chip)
{
    return chip ? (chip->features & kind->features) == kind->features : kind->precedes_chip;
}

const struct statement_kind *statement_kind_take(struct parser *parser)
{
    const struct chip *chip = parser->scenario->chip;
    struct suggestion nearest = {.word = parser->line.items[0].text};
    const struct statement_kind *best = NULL;
    for (size_t group = 0; group < COUNT_OF(GROUPS); group++) {
        for (const struct statement_kind *kind = GROUPS[group]; kind->keyword; kind++) {
            size_t matched = words_matched(&parser->line, kind->keyword);
            if (matched > parser->next ||
                (matched && matched == parser->next && applies(kind, chip))) {
                best = kind;
                parser->next = matched;
            }
        }
    }
    if (best && applies(best, chip))
        return best;

    if (best && chip) {
        parser_error(parser, "the %s has no use for '%s'", chip->name, best->keyword);
    } else if (best) {
        parser_error(parser, "a 'chip' statement, such as 'chip wt6805', must come before '%s'",
                     best->keyword);
    } else {
        for (size_t group = 0; group < COUNT_OF(GROUPS); group++)
            for (const struct statement_kind *kind = GROUPS[group]; kind->keyword; kind++)
                suggestion_offer(&nearest, kind->keyword);
        parser_error(parser, "unknown statement '%s'", nearest.word);
        suggestion_append(&nearest, parser->error);
    }
    return NULL;
}

bool statement_opens_block(const struct tokens *line)
{
    for (size_t group = 0; group < COUNT_OF(GROUPS); group++)
        for (const struct statement_kind *kind = GROUPS[group]; kind->keyword; kind++)
            if (kind->opens_block && words_matched(line, kind->keyword))
                return true;
    return false;
}
