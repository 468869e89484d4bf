#include <string.h>

#include "font/font_codecs.h"

enum {
    LINE_VALUES = 1 << OSDSIM_GLYPH_WIDTH,
    MOST_DOTS = 4, /* in a line: 793 such lines exist, enough for every glyph */
    LEFT_DOT = 1 << (OSDSIM_GLYPH_WIDTH - 1),
    RIGHT_DOT = 1,
};

/* The multiplier and increment are those of the C standard's sample rand(). */
static unsigned next_random(uint32_t *state)
{
    *state = *state * 1103515245U + 12345U;
    return *state >> 16;
}

/* Deals each glyph a line that no other has. A quarter of the glyphs must touch the left edge in
 * this line and a quarter the right; they go first, while such lines are plentiful. */
static void deal_line(struct osdsim_font *font, unsigned line, uint32_t *state)
{
    static const unsigned NEEDED[] = {LEFT_DOT, RIGHT_DOT, 0, 0};
    bool taken[LINE_VALUES] = {[0] = true};
    for (unsigned turn = 0; turn < COUNT_OF(NEEDED); turn++) {
        for (unsigned glyph = 1; glyph < OSDSIM_FONT_GLYPHS; glyph++) {
            if ((glyph + line) % COUNT_OF(NEEDED) != turn)
                continue;
            unsigned dots;
            do
                dots = next_random(state) % LINE_VALUES | NEEDED[turn];
            while (taken[dots] || __builtin_popcount(dots) > MOST_DOTS ||
                   (line > 0 && dots == font->glyph[glyph][line - 1]));
            taken[dots] = true;
            font->glyph[glyph][line] = (uint16_t)dots;
        }
    }
}

void font_pattern(struct osdsim_font *font)
{
    uint32_t state = 1;
    memset(font, 0, sizeof *font);
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
        deal_line(font, line, &state);
}
