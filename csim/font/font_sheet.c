/* A font as a PNG, 16 glyphs to a row, at any whole magnification. */
#include <string.h>
#include <sys/param.h>

#include "font/font_codecs.h"
#include "formats/image.h"

enum {
    ROW_GLYPHS = 16,
    SHEET_WIDTH = ROW_GLYPHS * OSDSIM_GLYPH_WIDTH,
    SHEET_ROWS = OSDSIM_FONT_GLYPHS / ROW_GLYPHS,
    WHITE = 0xFFFFFF,
};

/* Marks a sheet of ours whose ink would be mistaken, such as one of mostly solid glyphs. */
static const char OWN_NOTE[] = "osdsim font, light ink";

enum tone { TONE_CLEAR, TONE_DARK, TONE_DUSKY, TONE_PALE, TONE_LIGHT, TONES };

/* Sets of tones. */
enum {
    DARK_HALF = 1 << TONE_DARK | 1 << TONE_DUSKY,
    LIGHT_HALF = 1 << TONE_PALE | 1 << TONE_LIGHT,
};

struct sheet {
    struct image image;
    unsigned scale;
    unsigned darkest, lightest; /* of the pixels that are not clear */
};

static bool is_clear(uint32_t pixel)
{
    return pixel >> IMAGE_CLEAR_SHIFT > INT8_MAX;
}

/* Luma in hundredths of a level. */
static unsigned brightness(uint32_t pixel)
{
    return 30 * (pixel >> 16 & 0xFF) + 59 * (pixel >> 8 & 0xFF) + 11 * (pixel & 0xFF);
}

static void measure_range(struct sheet *sheet)
{
    sheet->darkest = brightness(WHITE);
    sheet->lightest = 0;
    for (size_t i = 0; i < (size_t)sheet->image.width * sheet->image.height; i++) {
        uint32_t pixel = sheet->image.pixels[i];
        if (!is_clear(pixel)) {
            sheet->darkest = MIN(sheet->darkest, brightness(pixel));
            sheet->lightest = MAX(sheet->lightest, brightness(pixel));
        }
    }
    if (sheet->darkest >= sheet->lightest) {
        sheet->darkest = 0;
        sheet->lightest = brightness(WHITE);
    }
}

/* The opaque tones are the quarters of the sheet's own range. */
static enum tone tone_at(const struct sheet *sheet, unsigned x, unsigned y)
{
    uint32_t pixel = image_row(&sheet->image, y)[x];
    if (is_clear(pixel))
        return TONE_CLEAR;
    return (enum tone)(TONE_DARK + (brightness(pixel) - sheet->darkest) * (TONES - TONE_DARK) /
                                       (sheet->lightest - sheet->darkest + 1));
}

static void count_tones(const struct sheet *sheet, unsigned width, unsigned height,
                        size_t counts[TONES])
{
    for (unsigned y = 0; y < height; y++)
        for (unsigned x = 0; x < width; x++)
            counts[tone_at(sheet, x, y)]++;
}

/* The set of tones that are ink; docs/fonts.md states these rules. */
static unsigned find_ink(const struct sheet *sheet)
{
    if (strcmp(sheet->image.note, OWN_NOTE) == 0)
        return LIGHT_HALF;
    size_t all[TONES] = {0};
    count_tones(sheet, sheet->image.width, sheet->image.height, all);
    size_t dark = all[TONE_DARK] + all[TONE_DUSKY];
    size_t light = all[TONE_PALE] + all[TONE_LIGHT];
    if (all[TONE_CLEAR])
        return light ? LIGHT_HALF : DARK_HALF;
    if (all[TONE_DUSKY] + all[TONE_PALE] > MAX(all[TONE_DARK], all[TONE_LIGHT]))
        return 1 << TONE_LIGHT;
    if (light > 2 * dark || dark > 2 * light)
        return light > dark ? DARK_HALF : LIGHT_HALF;

    size_t first[TONES] = {0};
    count_tones(sheet, OSDSIM_GLYPH_WIDTH * sheet->scale, OSDSIM_GLYPH_LINES * sheet->scale, first);
    return first[TONE_DARK] + first[TONE_DUSKY] ? LIGHT_HALF : DARK_HALF;
}

static bool check_shape(struct sheet *sheet, struct location where, struct error *error)
{
    const struct image *image = &sheet->image;
    sheet->scale = image->width / SHEET_WIDTH;
    unsigned row_height = OSDSIM_GLYPH_LINES * sheet->scale;
    if (!row_height || image->width % SHEET_WIDTH || image->height % row_height)
        return bad_input(error, where,
                         "the sheet is %ux%u, but %d glyphs to a row make it %d wide and a "
                         "multiple of %d high",
                         image->width, image->height, ROW_GLYPHS, SHEET_WIDTH, OSDSIM_GLYPH_LINES);
    if (image->height / row_height > SHEET_ROWS)
        return bad_input(error, where, "the sheet is too long: it has %u rows, and a font %d",
                         image->height / row_height, SHEET_ROWS);
    return true;
}

static unsigned glyph_at(unsigned x, unsigned y)
{
    return y / OSDSIM_GLYPH_LINES * ROW_GLYPHS + x / OSDSIM_GLYPH_WIDTH;
}

static bool take_dots(struct sheet *sheet, struct osdsim_font *font, struct location where,
                      struct error *error)
{
    measure_range(sheet);
    unsigned ink = find_ink(sheet);
    unsigned scale = sheet->scale;
    for (unsigned row = 0; row < sheet->image.height; row++) {
        for (unsigned column = 0; column < sheet->image.width; column++) {
            unsigned x = column / scale, y = row / scale;
            unsigned set = ink >> tone_at(sheet, column, row) & 1;
            if (set != (ink >> tone_at(sheet, x * scale, y * scale) & 1))
                return bad_input(error, where,
                                 "the sheet is %u times as wide as %d glyphs, but the pixel at "
                                 "(%u, %u) shows that it is no plain enlargement",
                                 scale, ROW_GLYPHS, column, row);
            if (set)
                font->glyph[glyph_at(x, y)][y % OSDSIM_GLYPH_LINES] |=
                    glyph_bit(x % OSDSIM_GLYPH_WIDTH);
        }
    }
    return true;
}

bool font_sheet_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                       struct error *error)
{
    struct sheet sheet;
    bool ok = image_decode_png(path, file, &sheet.image, error) &&
              check_shape(&sheet, IN_FILE(path), error) &&
              take_dots(&sheet, font, IN_FILE(path), error);
    image_free(&sheet.image);
    return ok;
}

bool font_sheet_encode(const struct osdsim_font *font, struct buffer *file, struct error *error)
{
    struct sheet sheet = {.scale = 1, .lightest = brightness(WHITE)};
    struct image *image = &sheet.image;
    if (!image_alloc(image, SHEET_WIDTH, SHEET_ROWS * OSDSIM_GLYPH_LINES, NOWHERE, error))
        return false;
    for (unsigned y = 0; y < image->height; y++)
        for (unsigned x = 0; x < image->width; x++)
            if (font->glyph[glyph_at(x, y)][y % OSDSIM_GLYPH_LINES] &
                glyph_bit(x % OSDSIM_GLYPH_WIDTH))
                image_row(image, y)[x] = WHITE;
    if (find_ink(&sheet) != LIGHT_HALF)
        memcpy(image->note, OWN_NOTE, sizeof OWN_NOTE);
    bool ok = image_encode_png(image, file, error);
    image_free(image);
    return ok;
}
