/* Draws a latched line in spans, from the lowest layer up. [layer-order] */
#include <string.h>

#include "osd_internal.h"

/* For the cell loop, which is compiled once for each width. */
#ifdef __GNUC__
#define ALWAYS_INLINE inline __attribute__((always_inline))
#else
#define ALWAYS_INLINE inline
#endif

enum { BLACK = 0, WHITE = 7, COLOURS = 8 };
enum { ALL_DOTS = 0xFFF };
enum { PAGE_GLYPHS = 64, D8 = 0x100 };

/* A layer and a colour become a byte as base | (colour & keep). */
struct palette {
    uint8_t base[OSDSIM_LAYERS];
    uint8_t keep;
    uint8_t idle; /* where nothing is drawn */
};

struct canvas {
    const struct osdsim_osd *osd;
    struct palette palette;
    uint8_t *dots; /* OSDSIM_PICTURE_WIDTH of them, from the OSD's left edge */
};

static uint8_t ink(const struct palette *palette, unsigned layer, unsigned colour)
{
    return (uint8_t)(palette->base[layer] | (colour & palette->keep));
}

/* ---- The pins [pin-order] ---- */

static uint8_t with_forced_pins(const struct osdsim_settings *settings, unsigned dot)
{
    unsigned forced = settings->forced_pins | (unsigned)settings->forced_pins
                                                  << OSDSIM_DOT_FLOAT_SHIFT;
    return (uint8_t)((dot & ~forced) | settings->forced_levels);
}

static unsigned fbkg_level(const struct osdsim_settings *settings, bool active)
{
    return active != settings->fbkg_inverted ? OSDSIM_DOT_FBKG : 0;
}

uint8_t osd_idle_dot(const struct osdsim_line *line)
{
    const struct osdsim_settings *settings = &line->settings;
    if (settings->test_pattern)
        return with_forced_pins(settings, settings->test_colour);
    if (line->on)
        return with_forced_pins(settings, fbkg_level(settings, false));
    return with_forced_pins(settings, settings->floats_when_off ? OSDSIM_DOT_FLOATING : 0);
}

static struct palette pin_palette(const struct osdsim_line *line)
{
    const struct osdsim_settings *settings = &line->settings;
    struct palette palette = {.keep = (uint8_t)~settings->forced_pins, .idle = osd_idle_dot(line)};
    uint8_t on_glyphs = with_forced_pins(settings, fbkg_level(settings, true));
    uint8_t elsewhere = /* [fbkg-layers] */
        with_forced_pins(settings, fbkg_level(settings, !settings->fbkg_on_glyphs_only));
    memset(palette.base, elsewhere, sizeof palette.base);
    memset(palette.base, on_glyphs, OSDSIM_LAYER_BACKGROUND);
    return palette;
}

/* ---- Windows ---- */

static bool exists(const struct osdsim_window *window)
{
    return window->first_row <= window->last_row && window->first_column <= window->last_column;
}

/* Paints the window's rectangle moved right and down, if it crosses this line. */
static void draw_rectangle(const struct canvas *canvas, const struct osdsim_window *window,
                           unsigned right, unsigned down, uint8_t dot)
{
    const uint16_t *row_top = canvas->osd->layout.row_top;
    unsigned y = canvas->osd->line.y;
    unsigned columns = window->last_column + 1U - window->first_column;
    if (y >= row_top[window->first_row] + down && y < row_top[window->last_row + 1] + down)
        memset(canvas->dots + window->first_column * OSDSIM_GLYPH_WIDTH + right, dot,
               columns * OSDSIM_GLYPH_WIDTH);
}

static void draw_windows(const struct canvas *canvas)
{
    for (unsigned n = OSDSIM_WINDOWS; n-- > 0;) {
        const struct osdsim_window *window = &canvas->osd->line.settings.window[n];
        if (!window->enabled || !exists(window))
            continue;
        if (window->shadowed) /* [window-shadow] */
            draw_rectangle(
                canvas, window, window->shadow_width, window->shadow_height,
                ink(&canvas->palette, OSDSIM_LAYER_WINDOW_SHADOW + n, window->shadow_colour));
        draw_rectangle(canvas, window, 0, 0,
                       ink(&canvas->palette, OSDSIM_LAYER_WINDOW + n, window->colour));
    }
}

/* The columns, as bits, that lie in a disabled window and in no enabled one. [disabled-window] */
static uint32_t hidden_columns(const struct osdsim_line *line)
{
    uint32_t covered[2] = {0};
    for (unsigned n = 0; line->settings.disabled_windows_hide && n < OSDSIM_WINDOWS; n++) {
        const struct osdsim_window *window = &line->settings.window[n];
        if (exists(window) && line->row >= window->first_row && line->row <= window->last_row)
            covered[window->enabled] |= (2U << window->last_column) - (1U << window->first_column);
    }
    return covered[false] & ~covered[true];
}

/* ---- Characters ---- */

/* The twelve dots of one column, painted a word at a time. */
struct cell {
    uint64_t left;
    uint32_t right;
};

/* For each byte, its eight bits from the highest down as bytes of 00h or FFh. */
#define BIT_MASK(byte, n) (((byte) >> (n)&1) * 0xFF)
#define MASKS_1(b)                                                                                 \
    {BIT_MASK(b, 7), BIT_MASK(b, 6), BIT_MASK(b, 5), BIT_MASK(b, 4),                               \
     BIT_MASK(b, 3), BIT_MASK(b, 2), BIT_MASK(b, 1), BIT_MASK(b, 0)},
#define MASKS_4(b) MASKS_1(b) MASKS_1((b) + 1) MASKS_1((b) + 2) MASKS_1((b) + 3)
#define MASKS_16(b) MASKS_4(b) MASKS_4((b) + 4) MASKS_4((b) + 8) MASKS_4((b) + 12)
#define MASKS_64(b) MASKS_16(b) MASKS_16((b) + 16) MASKS_16((b) + 32) MASKS_16((b) + 48)
static const uint8_t DOT_MASKS[256][8] = {MASKS_64(0) MASKS_64(64) MASKS_64(128) MASKS_64(192)};

static inline void paint(struct cell *cell, unsigned dots, uint8_t dot)
{
    struct cell mask;
    memcpy(&mask.left, DOT_MASKS[dots >> 4], sizeof mask.left);
    memcpy(&mask.right, DOT_MASKS[dots & 0xF] + 4, sizeof mask.right);
    uint64_t everywhere = dot * UINT64_C(0x0101010101010101);
    cell->left ^= (cell->left ^ everywhere) & mask.left;
    cell->right ^= (cell->right ^ (uint32_t)everywhere) & mask.right;
}

/* Which part of a character a column shows. */
enum part { WHOLE, LEFT_HALF, RIGHT_HALF };

static inline unsigned stretch(unsigned dots, enum part part)
{
    if (part == WHOLE)
        return dots & ALL_DOTS;
    unsigned half = part == LEFT_HALF ? bits(dots, 11, 6) : bits(dots, 5, 0);
    half = (half | half << 4) & 0x0F0F;
    half = (half | half << 2) & 0x3333;
    half = (half | half << 1) & 0x5555;
    return half | half << 1;
}

static inline const uint16_t *mono_glyph(const struct osdsim_osd *osd, unsigned code)
{
    const struct osdsim_settings *settings = &osd->line.settings;
    if (settings->user_glyphs && code - OSDSIM_FIRST_USER_CODE < OSDSIM_USER_GLYPHS)
        return osd->line.user_font.glyph[code - OSDSIM_FIRST_USER_CODE];
    unsigned page = settings->font_page[bits(code, 7, 6)];
    return osd->font.glyph[(code & D8) + page * PAGE_GLYPHS + bits(code, 5, 0)];
}

/* The dots next to set ones; the glyph is painted over them. [outline] */
static inline unsigned outline_of(const uint16_t *glyph, unsigned line, enum osdsim_outline kind)
{
    unsigned near = glyph[line] | (line > 0 ? glyph[line - 1] : 0U);
    if (kind == OSDSIM_OUTLINE_SHADOW)
        return near | near >> 1;
    if (line + 1 < OSDSIM_GLYPH_LINES)
        near |= glyph[line + 1];
    return near | near >> 1 | near << 1;
}

/* [colour-outline] */
static struct cell with_colour_glyph(const struct canvas *canvas, struct cell cell, unsigned index,
                                     enum part part)
{
    const struct osdsim_osd *osd = canvas->osd;
    unsigned first_plane = OSDSIM_MONO_GLYPHS + index * OSDSIM_COLOUR_PLANES;
    unsigned red = stretch(osd->font.glyph[first_plane][osd->line.font_line], part);
    unsigned green = stretch(osd->font.glyph[first_plane + 1][osd->line.font_line], part);
    unsigned blue = stretch(osd->font.glyph[first_plane + 2][osd->line.font_line], part);
    for (unsigned colour = BLACK + 1; colour < COLOURS; colour++) {
        unsigned dots = (flag(colour, OSDSIM_OUT_R) ? red : ~red) &
                        (flag(colour, OSDSIM_OUT_G) ? green : ~green) &
                        (flag(colour, OSDSIM_OUT_B) ? blue : ~blue);
        paint(&cell, dots, ink(&canvas->palette, OSDSIM_LAYER_GLYPH, colour));
    }
    return cell;
}

/* The inks of a line's characters, worked out once. */
struct inks {
    uint8_t glyph, background, outline;
    uint8_t keep;
};

static ALWAYS_INLINE void paint_character(const struct canvas *canvas, struct inks inks,
                                          struct cell *cell, unsigned column, enum part part)
{
    const struct osdsim_line *line = &canvas->osd->line;
    const struct osdsim_settings *settings = &line->settings;
    unsigned code = line->cells.code[column];
    unsigned attribute = line->cells.attribute[column];

    unsigned background = bits(attribute, 6, 4);
    if (background != BLACK && !(line->cells.control & ROW_BOX))
        paint(cell, ALL_DOTS, (uint8_t)(inks.background | (background & inks.keep)));
    if (line->blink_hides && attribute & ATTRIBUTE_BLINK)
        return;

    if (settings->colour_glyphs && code >= settings->first_colour_code) {
        *cell = with_colour_glyph(canvas, *cell, code - settings->first_colour_code, part);
        return;
    }
    const uint16_t *glyph = mono_glyph(canvas->osd, code);
    if (settings->outline != OSDSIM_OUTLINE_NONE)
        paint(cell, stretch(outline_of(glyph, line->font_line, settings->outline), part),
              inks.outline);
    paint(cell, stretch(glyph[line->font_line], part),
          (uint8_t)(inks.glyph | (attribute & ATTRIBUTE_FOREGROUND & inks.keep)));
}

/* `dots` are the canvas's. As a restricted pointer they cannot be the line's settings, which may
 * therefore stay in registers. */
static ALWAYS_INLINE void draw_cells(const struct canvas *canvas, uint8_t *restrict dots, bool wide)
{
    const struct osdsim_line *line = &canvas->osd->line;
    const struct palette *palette = &canvas->palette;
    struct inks inks = {palette->base[OSDSIM_LAYER_GLYPH], palette->base[OSDSIM_LAYER_BACKGROUND],
                        ink(palette, OSDSIM_LAYER_OUTLINE, line->settings.outline_colour),
                        palette->keep};
    uint32_t hidden = hidden_columns(line);

    for (unsigned column = 0; column < OSDSIM_COLUMNS; column++, dots += OSDSIM_GLYPH_WIDTH) {
        if (flag(hidden, column))
            continue;
        struct cell cell;
        memcpy(&cell.left, dots, sizeof cell.left);
        memcpy(&cell.right, dots + sizeof cell.left, sizeof cell.right);
        enum part part = !wide ? WHOLE : column % 2 ? RIGHT_HALF : LEFT_HALF;
        paint_character(canvas, inks, &cell, column - (part == RIGHT_HALF), part);
        memcpy(dots, &cell.left, sizeof cell.left);
        memcpy(dots + sizeof cell.left, &cell.right, sizeof cell.right);
    }
}

static void draw_characters(const struct canvas *canvas)
{
    if (canvas->osd->line.cells.control & ROW_DOUBLE_WIDTH)
        draw_cells(canvas, canvas->dots, true);
    else
        draw_cells(canvas, canvas->dots, false);
}

/* ---- Button boxes [box] ---- */

enum { BOX_NONE = 0, BOX_RESERVED = 3 };
enum { BOX_ENDS, BOX_RAISED, BOX_STARTS }; /* bits of a box code */

static void draw_boxes(const struct canvas *canvas)
{
    const struct osdsim_line *line = &canvas->osd->line;
    unsigned columns = line->cells.control & ROW_DOUBLE_WIDTH ? 2 : 1;
    unsigned width = columns * OSDSIM_GLYPH_WIDTH;
    bool raised = true;

    for (unsigned column = 0; column < OSDSIM_COLUMNS; column += columns) {
        unsigned box = bits(line->cells.attribute[column], 6, 4);
        if (box == BOX_NONE || box == BOX_RESERVED)
            continue;
        if (flag(box, BOX_STARTS))
            raised = flag(box, BOX_RAISED);
        uint8_t top_left = ink(&canvas->palette, OSDSIM_LAYER_BOX, raised ? WHITE : BLACK);
        uint8_t bottom_right = ink(&canvas->palette, OSDSIM_LAYER_BOX, raised ? BLACK : WHITE);
        uint8_t *dots = canvas->dots + column * OSDSIM_GLYPH_WIDTH;

        if (line->last_line)
            memset(dots, bottom_right, width);
        if (flag(box, BOX_ENDS))
            dots[width - 1] = bottom_right;
        if (line->first_line)
            memset(dots, top_left, width);
        if (flag(box, BOX_STARTS))
            dots[0] = top_left;
    }
}

/* ---- Fading ---- */

enum { TILE_WIDTH = 4, TILE_HEIGHT = 2 };

static void fade(const struct canvas *canvas)
{
    static const uint8_t tile[TILE_HEIGHT][TILE_WIDTH] = {{0, 4, 1, 5}, {6, 2, 7, 3}};
    const struct osdsim_line *line = &canvas->osd->line;

    unsigned columns = line->fade_limit[OSDSIM_FADE_COLUMNS];
    if (columns < OSDSIM_COLUMNS)
        memset(canvas->dots + columns * OSDSIM_GLYPH_WIDTH, canvas->palette.idle,
               OSDSIM_PICTURE_WIDTH - columns * OSDSIM_GLYPH_WIDTH);

    for (unsigned phase = 0; phase < TILE_WIDTH; phase++) /* [blend-pattern] */
        if (tile[line->y % TILE_HEIGHT][phase] >= line->fade_limit[OSDSIM_FADE_LEVEL])
            for (unsigned x = phase; x < OSDSIM_PICTURE_WIDTH; x += TILE_WIDTH)
                canvas->dots[x] = canvas->palette.idle;
}

static void draw(const struct canvas *canvas)
{
    const struct osdsim_line *line = &canvas->osd->line;
    unsigned rows = line->fade_limit[OSDSIM_FADE_ROWS];
    memset(canvas->dots, canvas->palette.idle, OSDSIM_PICTURE_WIDTH);
    if (!line->on || !line->in_picture || (rows < OSDSIM_ROWS && line->row >= rows))
        return;

    draw_windows(canvas);
    if (line->in_characters)
        draw_characters(canvas);
    if (line->in_characters && line->cells.control & ROW_BOX)
        draw_boxes(canvas);
    fade(canvas);
}

void osd_draw_picture(struct osdsim_osd *osd)
{
    draw(&(struct canvas){osd, pin_palette(&osd->line), osd->picture});
}

/* Draws the line again in inks that name their layer. */
void osdsim_osd_layers(const struct osdsim_osd *osd, uint8_t layers[OSDSIM_PICTURE_WIDTH])
{
    struct canvas canvas = {osd, .dots = layers};
    for (unsigned layer = 0; layer < OSDSIM_LAYERS; layer++)
        canvas.palette.base[layer] = (uint8_t)layer;
    draw(&canvas);
}
