/* `expect picture`, and the statements inside it, which say what every dot of a frame must be. */
#include <string.h>

#include "scenario/sketch.h"
#include "scenario/statement.h"

enum { MOST_SCANS = 3 };

/* Inks that the cells of a `glyphs` statement take in turn. */
struct palette {
    unsigned count;
    struct ink ink[OSDSIM_COLUMNS];
    bool none[OSDSIM_COLUMNS];
};

/* An `area`, or with cells a `glyphs` or a `bitmap`. */
struct stroke {
    struct rectangle area;
    struct ink ink;

    unsigned cells;
    uint16_t glyph[OSDSIM_COLUMNS];
    bool planes, has_bitmap;
    uint16_t bitmap[OSDSIM_GLYPH_LINES];
    struct palette foreground, background;
    struct glyph_style style;
};

/* The strokes are the statements that follow it. */
struct picture {
    struct ink ground;
    size_t strokes;
};

static bool parse_ink(struct parser *parser, const char *word, struct ink *ink)
{
    return word && ink_from_text(word, ink, parser->where, parser->error);
}

static struct stroke *start_stroke(struct parser *parser)
{
    if (!parser->in_picture) {
        parser_error(parser, "'%s' belongs inside an 'expect picture'", parser->kind->keyword);
        return NULL;
    }
    struct stroke *stroke = parser_emit(parser, sizeof *stroke);
    return stroke && parse_dot_place(parser, &stroke->area.x, &stroke->area.y) ? stroke : NULL;
}

static bool parse_area(struct parser *parser)
{
    struct stroke *stroke = start_stroke(parser);
    return stroke && parse_dot_size(parser, &stroke->area.width, &stroke->area.height) &&
           parse_ink(parser, parser_word(parser, "what the pins should show"), &stroke->ink);
}

/* ---- glyphs and bitmap ---- */

static bool parse_palette(struct parser *parser, const char *list, struct palette *palette)
{
    char *rest = arena_printf(&parser->scenario->arena, "%s", list);
    if (!rest)
        return out_of_memory(parser->error);
    for (palette->count = 0; rest; palette->count++) {
        if (palette->count == OSDSIM_COLUMNS)
            return parser_fail(parser, "a row holds only %d colours", OSDSIM_COLUMNS);
        const char *word = strsep(&rest, "/");
        palette->none[palette->count] = same_word(word, "none");
        if (!palette->none[palette->count] &&
            !parse_ink(parser, word, &palette->ink[palette->count]))
            return false;
    }
    return true;
}

/* The options that make a glyph's lines taller. */
struct stretching {
    struct range lines;
    unsigned scans;
    bool repeated[OSDSIM_GLYPH_LINES];
    bool tall;
};

static const struct range FONT_LINES = {0, OSDSIM_GLYPH_LINES - 1};

static bool parse_repeats(struct parser *parser, const char *list, struct stretching *stretching)
{
    char *rest = arena_printf(&parser->scenario->arena, "%s", list);
    if (!rest)
        return out_of_memory(parser->error);
    while (rest) {
        struct range lines;
        if (!parser_range(parser, strsep(&rest, "/"), "a font line", FONT_LINES, &lines))
            return false;
        for (unsigned line = lines.first; line <= lines.last; line++)
            stretching->repeated[line] = true;
    }
    return true;
}

static bool parse_outline(struct parser *parser, const char *word, enum glyph_outline outline,
                          struct glyph_style *style)
{
    style->outline = outline;
    return parse_ink(parser, word, &style->outline_ink);
}

static bool parse_option(struct parser *parser, struct stroke *stroke,
                         struct stretching *stretching)
{
    const char *word = parser_accept_setting(parser, "fg");
    if (word)
        return parse_palette(parser, word, &stroke->foreground);
    word = parser_accept_setting(parser, "bg");
    if (word)
        return parse_palette(parser, word, &stroke->background);
    word = parser_accept_setting(parser, "border");
    if (word)
        return parse_outline(parser, word, GLYPH_BORDER, &stroke->style);
    word = parser_accept_setting(parser, "shadow");
    if (word)
        return parse_outline(parser, word, GLYPH_SHADOW, &stroke->style);
    word = parser_accept_setting(parser, "lines");
    if (word)
        return parser_range(parser, word, "a font line", FONT_LINES, &stretching->lines);
    word = parser_accept_setting(parser, "scans");
    if (word)
        return parser_number(parser, word, "scans", (struct range){1, MOST_SCANS},
                             &stretching->scans);
    word = parser_accept_setting(parser, "repeat");
    if (word)
        return parse_repeats(parser, word, stretching);

    if (parser_accept(parser, "wide"))
        stroke->style.dot_width = 2;
    else if (parser_accept(parser, "tall"))
        stretching->tall = true;
    else if (parser_accept(parser, "loose"))
        stroke->style.loose = true;
    else if (!stroke->has_bitmap && parser_accept(parser, "planes"))
        stroke->planes = true;
    else
        return parser_unexpected(parser,
                                 "fg bg border shadow loose wide tall scans repeat lines planes");
    return true;
}

static bool parse_options(struct parser *parser, struct stroke *stroke)
{
    struct stretching stretching = {FONT_LINES, .scans = 1};
    stroke->style.dot_width = 1;
    stroke->foreground = (struct palette){1, .ink = {{.dot = OSDSIM_DOT_LEVELS}}};
    stroke->background = (struct palette){1, .none = {true}};
    while (parser_words_left(parser))
        if (!parse_option(parser, stroke, &stretching))
            return false;

    for (unsigned line = stretching.lines.first; line <= stretching.lines.last; line++)
        stroke->style.line_height[line] = (stretching.scans + stretching.repeated[line])
                                          << stretching.tall;
    stroke->area.width = stroke->cells * OSDSIM_GLYPH_WIDTH * stroke->style.dot_width;
    stroke->area.height = glyph_style_height(&stroke->style);
    return true;
}

static bool parse_glyphs(struct parser *parser)
{
    struct stroke *stroke = start_stroke(parser);
    if (!stroke)
        return false;
    unsigned highest = 0;
    uint64_t number;
    do {
        unsigned glyph;
        if (stroke->cells == OSDSIM_COLUMNS)
            return parser_fail(parser, "a row holds only %d glyphs", OSDSIM_COLUMNS);
        if (!parser_hex(parser, parser_word(parser, "a glyph"), "a glyph", OSDSIM_MONO_GLYPHS - 1,
                        &glyph))
            return false;
        stroke->glyph[stroke->cells++] = (uint16_t)glyph;
        highest = glyph > highest ? glyph : highest;
    } while (parser_words_left(parser) && word_to_hex(parser_peek(parser), &number));
    return parse_options(parser, stroke) &&
           (!stroke->planes || highest < OSDSIM_COLOUR_GLYPHS ||
            parser_fail(parser, "the colour glyphs are 0 to F, not %X", highest));
}

static bool parse_bitmap(struct parser *parser)
{
    struct stroke *stroke = start_stroke(parser);
    if (!stroke)
        return false;
    stroke->cells = 1;
    stroke->has_bitmap = true;
    for (unsigned line = 0, dots; line < OSDSIM_GLYPH_LINES; line++) {
        if (!parser_hex(parser, parser_word(parser, "a line of the glyph"), "a line of the glyph",
                        (1U << OSDSIM_GLYPH_WIDTH) - 1, &dots))
            return false;
        stroke->bitmap[line] = (uint16_t)dots;
    }
    return parse_options(parser, stroke);
}

/* NULL for `none`. */
static const struct ink *ink_for_cell(const struct palette *palette, unsigned cell)
{
    return palette->none[cell % palette->count] ? NULL : &palette->ink[cell % palette->count];
}

static void paint_cells(struct sketch *sketch, const struct stroke *stroke, struct rectangle area,
                        const struct osdsim_font *font)
{
    area.width /= stroke->cells;
    for (unsigned cell = 0; cell < stroke->cells; cell++, area.x += (int)area.width) {
        const struct ink *background = ink_for_cell(&stroke->background, cell);
        const struct ink *foreground = ink_for_cell(&stroke->foreground, cell);
        unsigned glyph = stroke->glyph[cell];
        if (background)
            sketch_fill(sketch, area, *background);
        if (stroke->planes)
            sketch_colour_glyph(sketch, area.x, area.y,
                                &font->glyph[OSDSIM_MONO_GLYPHS + glyph * OSDSIM_COLOUR_PLANES],
                                &stroke->style);
        else if (foreground)
            sketch_glyph(sketch, area.x, area.y,
                         stroke->has_bitmap ? stroke->bitmap : font->glyph[glyph], *foreground,
                         &stroke->style);
    }
}

/* ---- expect picture ---- */

static bool is_stroke(const struct statement_kind *kind)
{
    return kind->parse == parse_area || kind->parse == parse_glyphs || kind->parse == parse_bitmap;
}

static bool parse_picture(struct parser *parser)
{
    struct location opened = parser->where;
    struct picture *picture =
        parse_needs_frame(parser) ? parser_emit(parser, sizeof *picture) : NULL;
    if (!picture || (parser_words_left(parser) &&
                     !parse_ink(parser, parser_word(parser, "a dot"), &picture->ground)))
        return false;

    const struct scenario *scenario = parser->scenario;
    size_t first = scenario->count;
    parser->in_picture = true;
    if (!parse_block(parser))
        return false;
    parser->in_picture = false;

    picture->strokes = scenario->count - first;
    for (size_t i = first; i < scenario->count; i++)
        if (!is_stroke(scenario->statements[i].kind))
            return bad_input(parser->error, scenario->statements[i].where,
                             "an 'expect picture' holds only 'area', 'glyphs' and 'bitmap'");
    return picture->strokes > 0 || picture->ground.open != UINT8_MAX ||
           bad_input(parser->error, opened, "this picture allows anything");
}

static bool paint(struct player *player, const struct statement *statement, struct sketch *sketch,
                  struct error *error)
{
    const struct stroke *stroke = statement->data;
    struct rectangle area = stroke->area;
    area.x += player->origin_x;
    area.y += player->origin_y;
    if (!sketch_holds(sketch, area))
        return fail(error, STATUS_FAILED, statement->where,
                    "the %ux%u dots at (%d,%d) are not inside the %ux%u frame", area.width,
                    area.height, area.x, area.y, sketch->width, sketch->height);
    if (stroke->cells)
        paint_cells(sketch, stroke, area, player->session->font);
    else
        sketch_fill(sketch, area, stroke->ink);
    return true;
}

static bool judge(struct player *player, const struct sketch *sketch, struct error *error)
{
    unsigned x = 0, y = 0;
    size_t wrong = sketch_compare(sketch, &player->frame, &x, &y);
    if (wrong == 0) {
        player->expectations++;
        return true;
    }
    player_blame_dot(player, x, y);
    return player_fail(player, error,
                       "dot (%u,%u), at %d,%d from the origin, is %s, expected %s; %zu %s wrong", x,
                       y, (int)x - player->origin_x, (int)y - player->origin_y,
                       dot_to_text(frame_row(&player->frame, y)[x]).text,
                       ink_to_text(sketch->inks[(size_t)y * sketch->width + x]).text, wrong,
                       wrong == 1 ? "dot is" : "dots are");
}

static bool play_picture(struct player *player, const void *data, struct error *error)
{
    const struct picture *picture = data;
    struct sketch sketch;
    if (!sketch_alloc(&sketch, player->frame.width, player->frame.height, error))
        return false;
    sketch_fill(&sketch, (struct rectangle){0, 0, sketch.width, sketch.height}, picture->ground);
    bool ok = true;
    for (size_t i = 0; ok && i < picture->strokes; i++)
        ok = paint(player, &player->scenario->statements[player->next++], &sketch, error);
    ok = ok && judge(player, &sketch, error);
    sketch_free(&sketch);
    return ok;
}

#define GLYPH_OPTIONS                                                                              \
    " [fg=DOT/...] [bg=DOT/...] [border=DOT|shadow=DOT [loose]] [wide] [tall] [scans=N]"           \
    " [repeat=LINE/...] [lines=A..B]"

/* The picture plays its own strokes. */
const struct statement_kind PICTURE_STATEMENTS[] = {
    {"expect picture", "[DOT], then 'area', 'glyphs' and 'bitmap' statements, then 'end'", CHIP_OSD,
     parse_picture, play_picture, .opens_block = true},
    {"area", "X Y WIDTH HEIGHT DOT", CHIP_OSD, .parse = parse_area},
    {"glyphs", "X Y GLYPH... [planes]" GLYPH_OPTIONS, CHIP_OSD, .parse = parse_glyphs},
    {"bitmap", "X Y, 18 lines in hex" GLYPH_OPTIONS, CHIP_OSD, .parse = parse_bitmap},
    {0},
};
