/* Statements that describe the scenario and play nothing: chip, font, covers and tags. */
#include "font/font.h"
#include "scenario/statement.h"

static bool parse_chip(struct parser *parser)
{
    struct scenario *scenario = parser->scenario;
    const struct chip **chips =
        parser_alloc(parser, (parser_words_left(parser) + 1) * sizeof(const struct chip *));
    size_t count = 0;
    bool names_ours = !scenario->chip;
    do {
        const char *name = chips ? parser_word(parser, "a chip") : NULL;
        const struct chip *chip = name ? chip_find(name, parser->where, parser->error) : NULL;
        if (!chip)
            return false;
        for (size_t i = 0; i < count; i++)
            if (chips[i] == chip)
                return parser_fail(parser, "the %s is named twice", chip->name);
        names_ours |= chip == scenario->chip;
        chips[count++] = chip;
    } while (parser_words_left(parser));

    if (!names_ours)
        return parser_fail(parser, "the chip is the %s, which this statement does not name",
                           scenario->chip->name);
    if (!scenario->chip)
        scenario->chip = chips[0];
    if (scenario->chip_count == 0) {
        scenario->chips = chips;
        scenario->chip_count = count;
    }
    return true;
}

static bool parse_font(struct parser *parser)
{
    if (parser->scenario->font)
        return parser_fail(parser, "the font is a ROM, and %s:%u has already named it",
                           parser->font_named_at.file, parser->font_named_at.line);
    struct osdsim_font *font = parser_alloc(parser, sizeof *font);
    if (!font)
        return false;
    parser->scenario->font = font;
    parser->font_named_at = parser->where;

    if (parser_accept(parser, "builtin"))
        return font_builtin(font, parser->error);
    if (parser_accept(parser, "pattern")) {
        font_pattern(font);
        return true;
    }
    const char *path = parser_path(parser);
    if (path && font_read(path, font, parser->error))
        return true;
    if (path)
        error_locate(parser->error, parser->where);
    return false;
}

static bool parse_labels(struct parser *parser, struct label **list)
{
    while (*list)
        list = &(*list)->next;
    do {
        const char *word = parser_word(parser, "a name");
        struct label *label = word ? parser_alloc(parser, sizeof *label) : NULL;
        if (!label)
            return false;
        *label = (struct label){.text = parser_keep(parser, word), .where = parser->where};
        if (!label->text)
            return false;
        *list = label;
        list = &label->next;
    } while (parser_words_left(parser));
    return true;
}

static bool parse_covers(struct parser *parser)
{
    return parse_labels(parser, &parser->scenario->covers);
}

static bool parse_tags(struct parser *parser)
{
    return parse_labels(parser, &parser->scenario->tags);
}

const struct statement_kind HEADER_STATEMENTS[] = {
    {"chip", "CHIP...", .parse = parse_chip, .precedes_chip = true},
    {"font", "FILE|builtin|pattern", CHIP_OSD, parse_font, .precedes_chip = true},
    {"covers", "REQUIREMENT...", .parse = parse_covers, .precedes_chip = true},
    {"tags", "TAG...", .parse = parse_tags, .precedes_chip = true},
    {0},
};
