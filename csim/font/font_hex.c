/* A font for $readmemh: a 12-bit word for each line of each glyph. */
#include <inttypes.h>

#include "font/font_codecs.h"
#include "formats/readmem.h"

enum { FONT_WORDS = OSDSIM_FONT_GLYPHS * OSDSIM_GLYPH_LINES };

struct reading {
    struct osdsim_font *font;
    unsigned address;
    bool has_words;
    bool has_jumped;
    struct location last_word;
};

static bool take_word(void *context, uint64_t value, struct location where, struct error *error)
{
    struct reading *reading = context;
    if (value >> OSDSIM_GLYPH_WIDTH)
        return bad_input(error, where, "%" PRIX64 " is wider than the %d dots of a font line",
                         value, OSDSIM_GLYPH_WIDTH);
    if (reading->address == FONT_WORDS)
        return bad_input(error, where, "the font is too long: it holds at most %d glyphs, %d words",
                         OSDSIM_FONT_GLYPHS, FONT_WORDS);
    unsigned at = reading->address++;
    reading->font->glyph[at / OSDSIM_GLYPH_LINES][at % OSDSIM_GLYPH_LINES] = (uint16_t)value;
    reading->has_words = true;
    reading->last_word = where;
    return true;
}

static bool take_address(void *context, uint64_t value, struct location where, struct error *error)
{
    struct reading *reading = context;
    if (value >= FONT_WORDS)
        return bad_input(error, where, "@%" PRIX64 " is past the font's last word, @%X", value,
                         FONT_WORDS - 1);
    reading->address = (unsigned)value;
    reading->has_jumped = true;
    return true;
}

bool font_hex_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                     struct error *error)
{
    static const struct readmem_handlers HANDLERS = {take_word, take_address, NULL};
    struct reading reading = {.font = font};
    if (!readmem_parse(path, file, &HANDLERS, &reading, error))
        return false;
    if (!reading.has_words)
        return bad_input(error, IN_FILE(path), "the font has no glyphs");
    if (!reading.has_jumped && reading.address % OSDSIM_GLYPH_LINES)
        return bad_input(error, reading.last_word,
                         "the font is truncated or wrongly shaped: glyph %u has %u of its %d lines",
                         reading.address / OSDSIM_GLYPH_LINES, reading.address % OSDSIM_GLYPH_LINES,
                         OSDSIM_GLYPH_LINES);
    return true;
}

void font_hex_encode(const struct osdsim_font *font, struct buffer *file)
{
    for (unsigned glyph = 0; glyph < OSDSIM_FONT_GLYPHS; glyph++)
        for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
            buffer_printf(file, "%03x\n", font->glyph[glyph][line]);
}
