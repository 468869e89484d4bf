#include "scenario/sketch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/words.h"

static const struct ink ANY = {.open = UINT8_MAX};

/* The pins in the order in which a dot is spelt. */
static const char SPELT[] = "rgbf:";
static const unsigned SPELT_PINS[] = {OSDSIM_OUT_R, OSDSIM_OUT_G, OSDSIM_OUT_B, OSDSIM_OUT_FBKG};
enum { FIRST_SPELT = sizeof SPELT - 1 };

static uint8_t bits_of_pin(unsigned pin)
{
    return (uint8_t)(1U << pin | 1U << (pin + OSDSIM_DOT_FLOAT_SHIFT));
}

bool ink_from_text(const char *text, struct ink *ink, struct location where, struct error *error)
{
    *ink = same_word(text, "any") ? ANY : (struct ink){0};
    if (ink->open)
        return true;
    if (strlen(text) != FIRST_SPELT + COUNT_OF(SPELT_PINS))
        return dot_from_text(text, &ink->dot, where, error);

    struct dot_text closed;
    (void)snprintf(closed.text, sizeof closed.text, "%s", text);
    for (size_t i = 0; i < COUNT_OF(SPELT_PINS); i++) {
        if (closed.text[FIRST_SPELT + i] == '?') {
            closed.text[FIRST_SPELT + i] = '0';
            ink->open |= bits_of_pin(SPELT_PINS[i]);
        }
    }
    return dot_from_text(closed.text, &ink->dot, where, error);
}

struct dot_text ink_to_text(struct ink ink)
{
    if (!ink.open)
        return dot_to_text(ink.dot);
    struct dot_text word = {{0}};
    memcpy(word.text, SPELT, FIRST_SPELT);
    for (size_t i = 0; i < COUNT_OF(SPELT_PINS); i++) {
        uint8_t bits = bits_of_pin(SPELT_PINS[i]);
        word.text[FIRST_SPELT + i] = (char)(ink.open & bits                        ? '?'
                                            : ink.dot & bits & OSDSIM_DOT_FLOATING ? 'z'
                                            : ink.dot & bits                       ? '1'
                                                                                   : '0');
    }
    return word;
}

bool ink_allows(struct ink ink, uint8_t dot)
{
    return (dot & ~ink.open) == ink.dot && !dot_is_unknown(dot);
}

bool sketch_alloc(struct sketch *sketch, unsigned width, unsigned height, struct error *error)
{
    *sketch = (struct sketch){width, height, calloc((size_t)width * height, sizeof *sketch->inks)};
    return sketch->inks || out_of_memory(error);
}

void sketch_free(struct sketch *sketch)
{
    free(sketch->inks);
    *sketch = (struct sketch){0};
}

bool sketch_holds(const struct sketch *sketch, struct rectangle area)
{
    return area.x >= 0 && area.y >= 0 && (unsigned)area.x + area.width <= sketch->width &&
           (unsigned)area.y + area.height <= sketch->height;
}

void sketch_fill(struct sketch *sketch, struct rectangle area, struct ink ink)
{
    for (int y = area.y; y < area.y + (int)area.height; y++)
        for (int x = area.x; x < area.x + (int)area.width; x++)
            if (sketch_holds(sketch, (struct rectangle){x, y, 1, 1}))
                sketch->inks[(size_t)y * sketch->width + (size_t)x] = ink;
}

/* ---- Glyphs ---- */

unsigned glyph_style_height(const struct glyph_style *style)
{
    unsigned height = 0;
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
        height += style->line_height[line];
    return height;
}

static bool in_glyph(int column, int line)
{
    return column >= 0 && column < OSDSIM_GLYPH_WIDTH && line >= 0 && line < OSDSIM_GLYPH_LINES;
}

static bool is_set(const uint16_t *lines, int column, int line)
{
    return in_glyph(column, line) && lines[line] >> (OSDSIM_GLYPH_WIDTH - 1 - column) & 1;
}

/* A font dot may also lie just outside the glyph. */
static void paint_font_dot(struct sketch *sketch, int x, int y, int column, int line,
                           struct ink ink, const struct glyph_style *style)
{
    int top = line < 0 ? y - 1 : y;
    for (int above = 0; above < line; above++)
        top += (int)style->line_height[above];
    unsigned height = in_glyph(0, line) ? style->line_height[line] : 1;
    int left = x + column * (int)style->dot_width;
    sketch_fill(sketch, (struct rectangle){left, top, style->dot_width, height}, ink);
}

enum outline_verdict { NOT_OUTLINE, MAYBE_OUTLINE, SURELY_OUTLINE };

/* Every reading of a border covers both sides of a set dot, and every reading of a shadow the right
 * side of an upright. The rest, and whether an outline leaves its cell, is a guess. */
static enum outline_verdict outline_at(const uint16_t *lines, int column, int line,
                                       enum glyph_outline outline)
{
    bool left = is_set(lines, column - 1, line), above = is_set(lines, column, line - 1);
    bool above_left = is_set(lines, column - 1, line - 1);
    if (outline == GLYPH_SHADOW)
        return left && above_left            ? SURELY_OUTLINE
               : left || above || above_left ? MAYBE_OUTLINE
                                             : NOT_OUTLINE;
    if (left || is_set(lines, column + 1, line))
        return SURELY_OUTLINE;
    for (int near = column - 1; near <= column + 1; near++)
        if (is_set(lines, near, line - 1) || is_set(lines, near, line + 1))
            return MAYBE_OUTLINE;
    return NOT_OUTLINE;
}

static void paint_outline(struct sketch *sketch, int x, int y, const uint16_t *lines,
                          const struct glyph_style *style)
{
    for (int line = -1; line <= OSDSIM_GLYPH_LINES; line++) {
        for (int column = -1; column <= OSDSIM_GLYPH_WIDTH; column++) {
            enum outline_verdict verdict = outline_at(lines, column, line, style->outline);
            bool inside = in_glyph(column, line);
            if (verdict == NOT_OUTLINE || (!inside && !style->loose))
                continue;
            bool sure = !style->loose || (inside && verdict == SURELY_OUTLINE);
            paint_font_dot(sketch, x, y, column, line, sure ? style->outline_ink : ANY, style);
        }
    }
}

void sketch_glyph(struct sketch *sketch, int x, int y, const uint16_t *lines, struct ink ink,
                  const struct glyph_style *style)
{
    if (style->outline != GLYPH_PLAIN)
        paint_outline(sketch, x, y, lines, style);
    for (int line = 0; line < OSDSIM_GLYPH_LINES; line++)
        for (int column = 0; column < OSDSIM_GLYPH_WIDTH; column++)
            if (is_set(lines, column, line))
                paint_font_dot(sketch, x, y, column, line, ink, style);
}

void sketch_colour_glyph(struct sketch *sketch, int x, int y,
                         const uint16_t (*planes)[OSDSIM_GLYPH_LINES],
                         const struct glyph_style *style)
{
    for (int line = 0; line < OSDSIM_GLYPH_LINES; line++) {
        for (int column = 0; column < OSDSIM_GLYPH_WIDTH; column++) {
            unsigned colour = 0;
            for (unsigned plane = 0; plane < OSDSIM_COLOUR_PLANES; plane++)
                colour = colour << 1 | is_set(planes[plane], column, line);
            if (colour)
                paint_font_dot(sketch, x, y, column, line,
                               (struct ink){.dot = (uint8_t)(colour | OSDSIM_DOT_FBKG)}, style);
        }
    }
}

size_t sketch_compare(const struct sketch *sketch, const struct frame *frame, unsigned *x,
                      unsigned *y)
{
    size_t wrong = 0;
    for (size_t at = 0; at < (size_t)sketch->width * sketch->height; at++) {
        if (!ink_allows(sketch->inks[at], frame->dots[at]) && wrong++ == 0) {
            *x = (unsigned)(at % sketch->width);
            *y = (unsigned)(at / sketch->width);
        }
    }
    return wrong;
}
