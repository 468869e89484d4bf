/* A MAX7456 character memory: a heading, then 64 bytes a glyph, each as a line of binary digits.
 * The first 54 hold four dots apiece: 10 is white, 00 black, and 01 and 11 are clear. */
#include <string.h>

#include "base/lines.h"
#include "font/font_codecs.h"

enum {
    BYTE_DIGITS = 8,
    DOTS_A_BYTE = 4,
    GLYPH_BYTES = 64,
    GLYPH_DOTS = OSDSIM_GLYPH_WIDTH * OSDSIM_GLYPH_LINES,
    BANK_GLYPHS = 256,
};

static const char WHITE[] = "10";
static const char CLEAR[] = "01";

static char *trim(char *text)
{
    text += strspn(text, " \t");
    size_t size = strlen(text);
    while (size && strchr(" \t", text[size - 1]))
        text[--size] = '\0';
    return text;
}

static bool take_byte(const char *digits, unsigned index, struct osdsim_font *font,
                      struct location where, struct error *error)
{
    if (strspn(digits, "01") != BYTE_DIGITS || digits[BYTE_DIGITS])
        return bad_input(error, where, "a line of an mcm font must be %d binary digits",
                         BYTE_DIGITS);
    if (index / GLYPH_BYTES == OSDSIM_MONO_GLYPHS)
        return bad_input(error, where, "the font is too long: an mcm holds at most %d glyphs",
                         OSDSIM_MONO_GLYPHS);
    uint16_t *glyph = font->glyph[index / GLYPH_BYTES];
    for (unsigned dot = index % GLYPH_BYTES * DOTS_A_BYTE; *digits && dot < GLYPH_DOTS;
         dot++, digits += 2)
        if (strncmp(digits, WHITE, 2) == 0)
            glyph[dot / OSDSIM_GLYPH_WIDTH] |= glyph_bit(dot % OSDSIM_GLYPH_WIDTH);
    return true;
}

bool font_mcm_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                     struct error *error)
{
    struct line_reader lines;
    bool headed = false;
    unsigned bytes = 0;
    bool ok = lines_open_text(&lines, path, file->data, file->size, error);
    while (ok && lines_next(&lines, error)) {
        const char *text = trim(lines.text);
        if (!*text)
            continue;
        if (headed)
            ok = take_byte(text, bytes++, font, lines.where, error);
        else if (!same_word(text, FONT_MCM_MAGIC))
            ok = bad_input(error, lines.where, "an mcm font starts with the line " FONT_MCM_MAGIC);
        headed = true;
    }
    ok = ok && !lines.failed;
    lines_close(&lines);
    if (ok && (bytes == 0 || bytes % (BANK_GLYPHS * GLYPH_BYTES)))
        return bad_input(error, lines.where,
                         "the font is truncated: an mcm has %d or %d glyphs, and this ends with "
                         "%u of the %d lines of glyph %u",
                         BANK_GLYPHS, OSDSIM_MONO_GLYPHS, bytes % GLYPH_BYTES, GLYPH_BYTES,
                         bytes / GLYPH_BYTES);
    return ok;
}

void font_mcm_encode(const struct osdsim_font *font, struct buffer *file)
{
    unsigned count =
        glyphs_are_blank(font, BANK_GLYPHS, BANK_GLYPHS) ? BANK_GLYPHS : OSDSIM_MONO_GLYPHS;
    buffer_puts(file, FONT_MCM_MAGIC "\n");
    for (unsigned glyph = 0; glyph < count; glyph++) {
        for (unsigned dot = 0; dot < GLYPH_BYTES * DOTS_A_BYTE; dot++) {
            bool set = dot < GLYPH_DOTS && font->glyph[glyph][dot / OSDSIM_GLYPH_WIDTH] &
                                               glyph_bit(dot % OSDSIM_GLYPH_WIDTH);
            buffer_puts(file, set ? WHITE : CLEAR);
            if (dot % DOTS_A_BYTE == DOTS_A_BYTE - 1)
                buffer_puts(file, "\n");
        }
    }
}
