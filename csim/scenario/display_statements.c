/* Statements that write the display RAM and the user fonts, and the format that they all use. */
#include <string.h>

#include "chip/registers.h"
#include "font/font.h"
#include "scenario/statement.h"

enum { WHITE = OSDSIM_DOT_COLOUR, NIBBLE = 4 };
enum { BOX_END = 1, BOX_MIDDLE = 2, BOX_DEPRESSED = 4, BOX_RAISED = 6 };

static const struct range ROWS = {0, OSDSIM_ROWS - 1};
static const struct range COLUMNS = {0, OSDSIM_COLUMNS - 1};

struct writes {
    size_t count;
    struct addressed_value value[];
};

static struct writes *emit_writes(struct parser *parser, size_t most)
{
    if (!parser_spend(parser, (double)most * I2C_BYTE_BITS * parser->pace.bus_bit_seconds))
        return NULL;
    return parser_emit(parser, sizeof(struct writes) + most * sizeof(struct addressed_value));
}

static void add_write(struct writes *writes, enum osdsim_page page, unsigned row, unsigned column,
                      unsigned value)
{
    writes->value[writes->count++] =
        (struct addressed_value){{(uint8_t)page, (uint8_t)row, (uint8_t)column}, (uint16_t)value};
}

static bool play_writes(struct player *player, const void *data, struct error *error)
{
    const struct writes *writes = data;
    return osd_write_values(&player->bus, player->format, writes->value, writes->count, error);
}

static const struct register_map *map_of(const struct parser *parser)
{
    return parser->scenario->chip->registers;
}

/* ---- Cells ---- */

/* The same codes in each of some rows, from one column on. */
struct patch {
    struct range rows;
    unsigned column;
    unsigned length;
    uint16_t code[OSDSIM_COLUMNS];
    bool has_codes, has_attribute, wide;
    uint8_t foreground, background, box, extra_bits;
};

static bool parse_box(struct parser *parser, const char *word, struct patch *patch)
{
    if (!map_of(parser)->has_boxes)
        return parser_fail(parser, "the %s has no button boxes", parser->scenario->chip->name);
    if (!word_in_list(word, "raised depressed"))
        return parser_fail(parser, "a box is 'raised' or 'depressed', not '%s'", word);
    patch->box = same_word(word, "raised") ? BOX_RAISED : BOX_DEPRESSED;
    return true;
}

static bool parse_attribute(struct parser *parser, struct patch *patch)
{
    patch->has_attribute = true;
    const char *word = parser_accept_setting(parser, "fg");
    if (word)
        return parse_colour(parser, word, &patch->foreground);
    word = parser_accept_setting(parser, "bg");
    if (word && same_word(word, "black"))
        return parser_fail(parser, "a background of 000 is not black but none: write bg=none");
    if (word)
        return same_word(word, "none") || parse_colour(parser, word, &patch->background);
    word = parser_accept_setting(parser, "box");
    if (word)
        return parse_box(parser, word, patch);
    patch->extra_bits = ATTRIBUTE_BLINK;
    return parser_accept(parser, "blink") || parser_unexpected(parser, "fg bg blink box wide");
}

static unsigned attribute_at(const struct patch *patch, unsigned index)
{
    unsigned background = patch->background;
    if (patch->box && index == 0)
        background = patch->box | (patch->length == 1 ? BOX_END : 0U);
    else if (patch->box)
        background = index + 1 == patch->length ? BOX_END : BOX_MIDDLE;
    return background << ATTRIBUTE_BACKGROUND_SHIFT | patch->extra_bits | patch->foreground;
}

/* Takes the options that end the line, and emits the writes. */
static bool finish_patch(struct parser *parser, struct patch *patch)
{
    patch->foreground = WHITE;
    while (parser_words_left(parser)) {
        if (parser_accept(parser, "wide"))
            patch->wide = true;
        else if (!parse_attribute(parser, patch))
            return false;
    }
    unsigned step = patch->wide ? 2 : 1;
    if (patch->box && patch->background)
        return parser_fail(parser, "a box and a background use the same bits: give only one");
    if (patch->length == 0 || (!patch->has_codes && !patch->has_attribute))
        return parser_fail(parser, "there is nothing to write") || parser_show_usage(parser);
    if (patch->wide && patch->column % 2)
        return parser_fail(parser, "a wide row shows only its even columns, not %u", patch->column);
    if (patch->column + (patch->length - 1) * step > COLUMNS.last)
        return parser_fail(parser, "%u%s characters from column %u run past column %u",
                           patch->length, patch->wide ? " wide" : "", patch->column, COLUMNS.last);

    unsigned pages = (unsigned)patch->has_codes + patch->has_attribute;
    struct writes *writes = emit_writes(parser, (size_t)pages * patch->length *
                                                    (patch->rows.last - patch->rows.first + 1));
    for (unsigned row = patch->rows.first; writes && row <= patch->rows.last; row++) {
        for (unsigned i = 0; patch->has_attribute && i < patch->length; i++)
            add_write(writes, OSDSIM_PAGE_ATTRIBUTES, row, patch->column + i * step,
                      attribute_at(patch, i));
        for (unsigned i = 0; patch->has_codes && i < patch->length; i++)
            add_write(writes, OSDSIM_PAGE_CHARACTERS, row, patch->column + i * step,
                      patch->code[i]);
    }
    return writes != NULL;
}

static bool add_code(struct parser *parser, struct patch *patch, unsigned code)
{
    if (patch->length == OSDSIM_COLUMNS)
        return parser_fail(parser, "a row holds only %d characters", OSDSIM_COLUMNS);
    patch->code[patch->length++] = (uint16_t)code;
    return patch->has_codes = true;
}

static bool add_text(struct parser *parser, struct patch *patch, const char *text)
{
    unsigned codes = map_of(parser)->codes;
    while (*text) {
        const char *start = text;
        unsigned code;
        if (!font_code_for(&text, &code)) {
            font_explain_missing(text, parser->where, parser->error);
            return false;
        }
        if (code >= codes && code < FONT_FIRST_COLOUR_CODE)
            return parser_fail(parser, "'%.*s' is glyph %Xh, and the %s has only %u",
                               (int)(text - start), start, code, parser->scenario->chip->name,
                               codes);
        if (!add_code(parser, patch, code % codes))
            return false;
    }
    return true;
}

/* Takes quoted text and hex codes, up to the options. */
static bool parse_codes(struct parser *parser, struct patch *patch)
{
    while (parser_words_left(parser)) {
        bool quoted = parser_peek_is_quoted(parser);
        const char *word = parser_peek(parser);
        uint64_t number;
        unsigned code;
        if (!quoted && !word_to_hex(word, &number))
            break;
        parser->next++;
        if (quoted ? !add_text(parser, patch, word)
                   : !parser_hex(parser, word, "a code", map_of(parser)->codes - 1, &code) ||
                         !add_code(parser, patch, code))
            return false;
    }
    return true;
}

static bool parse_place(struct parser *parser, struct patch *patch)
{
    return parser_take_range(parser, "the row", ROWS, &patch->rows) &&
           parser_take_number(parser, "the column", COLUMNS, &patch->column);
}

static bool parse_text(struct parser *parser)
{
    struct patch patch = {.has_attribute = true};
    if (!parse_place(parser, &patch))
        return false;
    if (!parser_peek_is_quoted(parser))
        return parser_fail(parser, "the text must be in double quotes") ||
               parser_show_usage(parser);
    return parse_codes(parser, &patch) && finish_patch(parser, &patch);
}

static bool parse_cells(struct parser *parser)
{
    struct patch patch = {0};
    return parse_place(parser, &patch) && parse_codes(parser, &patch) &&
           finish_patch(parser, &patch);
}

static bool parse_fill(struct parser *parser)
{
    struct patch patch = {0};
    struct range columns;
    if (!parser_take_range(parser, "the row", ROWS, &patch.rows) ||
        !parser_take_range(parser, "the column", COLUMNS, &columns) || !parse_codes(parser, &patch))
        return false;
    unsigned pattern = patch.length;
    patch.column = columns.first;
    patch.length = columns.last - columns.first + 1;
    for (unsigned i = pattern; pattern > 0 && i < patch.length; i++)
        patch.code[i] = patch.code[i - pattern];
    return finish_patch(parser, &patch);
}

static bool parse_row(struct parser *parser)
{
    static const uint8_t BITS[] = {0, ROW_DOUBLE_WIDTH, ROW_DOUBLE_HEIGHT, ROW_BOXES};
    struct range rows;
    unsigned control = 0;
    if (!parser_take_range(parser, "the row", ROWS, &rows))
        return false;
    do {
        unsigned index;
        if (!parser_choice(parser, "normal wide tall boxes", &index))
            return false;
        control |= BITS[index];
    } while (parser_words_left(parser));
    if (control & ROW_BOXES && !map_of(parser)->has_boxes)
        return parser_fail(parser, "the %s has no button boxes", parser->scenario->chip->name);

    struct writes *writes = emit_writes(parser, rows.last - rows.first + 1);
    for (unsigned row = rows.first; writes && row <= rows.last; row++)
        add_write(writes, map_of(parser)->row_control_page, row, ROW_CONTROL_COLUMN, control);
    return writes != NULL;
}

/* ---- User glyphs ---- */

/* Twelve of '.' and 'X', or a hex word. */
static bool parse_glyph_line(struct parser *parser, unsigned *dots)
{
    const char *word = parser_word(parser, "a line");
    if (word[strspn(word, ".Xx*@#")])
        return parser_hex(parser, word, "a glyph's line that is not of '.' and 'X'",
                          (1U << OSDSIM_GLYPH_WIDTH) - 1, dots);
    if (strlen(word) != OSDSIM_GLYPH_WIDTH)
        return parser_fail(parser, "a glyph's line has %d dots, not %zu", OSDSIM_GLYPH_WIDTH,
                           strlen(word));
    for (*dots = 0; *word; word++)
        *dots = *dots << 1 | (*word != '.');
    return true;
}

static bool parse_glyph(struct parser *parser)
{
    struct location opened = parser->where;
    unsigned number;
    if (!map_of(parser)->has_user_font)
        return parser_fail(parser, "the %s has no user font", parser->scenario->chip->name);
    struct writes *writes =
        parser_take_number(parser, "the glyph", (struct range){0, OSDSIM_USER_GLYPHS - 1}, &number)
            ? emit_writes(parser, (size_t)2 * OSDSIM_GLYPH_LINES)
            : NULL;
    if (!writes)
        return false;

    unsigned lines = 0;
    for (;;) {
        if (!parser_words_left(parser) && !parser_next_line(parser))
            return false;
        if (!parser_words_left(parser))
            return bad_input(parser->error, opened, "this 'glyph' has no 'end'");
        if (parser->next == 0 && parser_accept(parser, "end"))
            break;
        unsigned dots;
        if (lines == OSDSIM_GLYPH_LINES)
            return parser_fail(parser, "expected 'end' after the glyph's %u lines", lines);
        if (!parse_glyph_line(parser, &dots))
            return false;
        add_write(writes, OSDSIM_PAGE_USER_FONT, number, 2 * lines, dots >> NIBBLE);
        add_write(writes, OSDSIM_PAGE_USER_FONT, number, 2 * lines + 1, (uint8_t)(dots << NIBBLE));
        lines++;
    }
    return lines == OSDSIM_GLYPH_LINES ||
           parser_fail(parser, "a glyph has %d lines, not %u", OSDSIM_GLYPH_LINES, lines);
}

/* ---- Any address ---- */

static bool parse_write(struct parser *parser)
{
    enum { LAST_ROW = 31, LAST_USER_FONT_COLUMN = 63 };
    unsigned page, row, column;
    if (!parser_choice(parser, "100 101 110 111", &page))
        return false;
    struct range columns = {0, page == OSDSIM_PAGE_USER_FONT ? LAST_USER_FONT_COLUMN
                                                             : OSDSIM_PAGE_COLUMNS - 1};
    struct writes *writes =
        parser_take_number(parser, "the row", (struct range){0, LAST_ROW}, &row) &&
                parser_take_number(parser, "the column", columns, &column)
            ? emit_writes(parser, parser_words_left(parser))
            : NULL;
    if (!writes)
        return false;
    do {
        unsigned byte;
        if (!parser_hex(parser, parser_word(parser, "a byte"), "a byte", UINT8_MAX, &byte))
            return false;
        if (column > columns.last)
            return parser_fail(parser, "the bytes run past column %u", columns.last);
        add_write(writes, page, row, column++, byte);
    } while (parser_words_left(parser));
    return true;
}

static bool parse_format(struct parser *parser)
{
    unsigned *format = parser_emit(parser, sizeof *format);
    return format && parser_choice(parser, "auto a b c", format);
}

static bool play_format(struct player *player, const void *data, struct error *error)
{
    (void)error;
    player->format = *(const unsigned *)data;
    return true;
}

#define CELL_OPTIONS " [fg=COLOUR] [bg=COLOUR] [blink] [box=raised|depressed]"

const struct statement_kind DISPLAY_STATEMENTS[] = {
    {"text", "ROW COLUMN \"TEXT\"" CELL_OPTIONS " [wide]", CHIP_OSD, parse_text,
     .play = play_writes},
    {"cells", "ROW COLUMN CODE..." CELL_OPTIONS " [wide]", CHIP_OSD, parse_cells,
     .play = play_writes},
    {"fill", "ROW..ROW COLUMN..COLUMN [CODE...|\"TEXT\"]" CELL_OPTIONS, CHIP_OSD, parse_fill,
     .play = play_writes},
    {"row", "ROW[..ROW] normal|[wide] [tall] [boxes]", CHIP_OSD, parse_row, .play = play_writes},
    {"glyph", "0-7, then 18 lines of twelve '.' or 'X' or in hex, then 'end'", CHIP_OSD,
     parse_glyph, play_writes, .opens_block = true},
    {"write", "100|101|110|111 ROW COLUMN BYTE...", CHIP_OSD, parse_write, .play = play_writes},
    {"format", "a|b|c|auto", CHIP_OSD, parse_format, .play = play_format},
    {0},
};
