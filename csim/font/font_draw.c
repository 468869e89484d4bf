#include "font/font_draw.h"

#include <stdio.h>

#include "base/file.h"
#include "font/font_codecs.h"

enum {
    ROW_GLYPHS = 16,
    MONO_ROWS = OSDSIM_MONO_GLYPHS / ROW_GLYPHS,
    ZOOM = 2,
    GAP = 6,
    CELL_WIDTH = OSDSIM_GLYPH_WIDTH * ZOOM,
    CELL_HEIGHT = OSDSIM_GLYPH_LINES * ZOOM,
    CODES_WIDTH = 6 * OSDSIM_GLYPH_WIDTH + 2 * GAP,
    CODES_HEIGHT = OSDSIM_GLYPH_LINES + 2 * GAP,
    PAPER = 0x101010,
    CELL = 0x283038,
    CODE_INK = 0x90A0B0,
    WHITE = 0xFFFFFF,
};

static bool is_set(const struct osdsim_font *font, unsigned glyph, unsigned x, unsigned y)
{
    return font->glyph[glyph][y] & glyph_bit(x);
}

void font_draw_text(const struct osdsim_font *font, const char *text, struct image *image,
                    unsigned left, unsigned top, uint32_t colour)
{
    for (; *text; text++, left += OSDSIM_GLYPH_WIDTH)
        for (unsigned y = 0; y < OSDSIM_GLYPH_LINES; y++)
            for (unsigned x = 0; x < OSDSIM_GLYPH_WIDTH; x++)
                if (is_set(font, (unsigned char)*text, x, y))
                    image_fill(image, left + x, top + y, 1, 1, colour);
}

/* The row after the mono rows is the colour glyphs. */
static uint32_t chart_colour(const struct osdsim_font *font, unsigned row, unsigned column,
                             unsigned x, unsigned y)
{
    if (row < MONO_ROWS)
        return is_set(font, row * ROW_GLYPHS + column, x, y) ? WHITE : CELL;
    uint32_t colour = 0;
    for (unsigned plane = 0; plane < OSDSIM_COLOUR_PLANES; plane++) {
        unsigned glyph = OSDSIM_MONO_GLYPHS + column * OSDSIM_COLOUR_PLANES + plane;
        colour = colour << 8 | (is_set(font, glyph, x, y) ? 0xFF : 0);
    }
    return colour ? colour : CELL;
}

static bool row_is_blank(const struct osdsim_font *font, unsigned row)
{
    return glyphs_are_blank(font, row * ROW_GLYPHS,
                            ROW_GLYPHS * (row < MONO_ROWS ? 1 : OSDSIM_COLOUR_PLANES));
}

static unsigned cell_left(unsigned column)
{
    return CODES_WIDTH + column * (CELL_WIDTH + GAP);
}

static void draw_row(const struct osdsim_font *font, unsigned row, struct image *image,
                     unsigned top)
{
    for (unsigned column = 0; column < ROW_GLYPHS; column++)
        for (unsigned y = 0; y < OSDSIM_GLYPH_LINES; y++)
            for (unsigned x = 0; x < OSDSIM_GLYPH_WIDTH; x++)
                image_fill(image, cell_left(column) + x * ZOOM, top + y * ZOOM, ZOOM, ZOOM,
                           chart_colour(font, row, column, x, y));
}

static void draw_chart(const struct osdsim_font *font, const struct osdsim_font *lettering,
                       struct image *image)
{
    char code[16];
    image_fill(image, 0, 0, image->width, image->height, PAPER);
    for (unsigned column = 0; column < ROW_GLYPHS; column++) {
        (void)snprintf(code, sizeof code, "%X", column);
        font_draw_text(lettering, code, image, cell_left(column) + GAP, GAP, CODE_INK);
    }
    unsigned top = CODES_HEIGHT;
    for (unsigned row = 0; row <= MONO_ROWS; row++) {
        if (row_is_blank(font, row))
            continue;
        (void)snprintf(code, sizeof code, "   %03X", row * ROW_GLYPHS);
        font_draw_text(lettering, row < MONO_ROWS ? code : "colour", image, GAP,
                       top + (CELL_HEIGHT - OSDSIM_GLYPH_LINES) / 2, CODE_INK);
        draw_row(font, row, image, top);
        top += CELL_HEIGHT + GAP;
    }
}

bool font_write_chart(const char *path, const struct osdsim_font *font, struct error *error)
{
    unsigned rows = 0;
    for (unsigned row = 0; row <= MONO_ROWS; row++)
        rows += !row_is_blank(font, row);
    struct osdsim_font lettering;
    struct image image;
    if (!font_builtin(&lettering, error) ||
        !image_alloc(&image, cell_left(ROW_GLYPHS), CODES_HEIGHT + rows * (CELL_HEIGHT + GAP),
                     NOWHERE, error))
        return false;
    draw_chart(font, &lettering, &image);
    struct buffer file = {0};
    bool ok =
        image_encode_png(&image, &file, error) && file_write(path, file.data, file.size, error);
    buffer_free(&file);
    image_free(&image);
    return ok;
}
