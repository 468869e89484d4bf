#include "debug/traits.h"

#include "chip/registers.h"

enum { BLINKING, WIDE, TALL, BOXED, COLOUR_GLYPH, USER_GLYPH, SPACING, FADING, TRAITS };

trait_set traits_of_column(const struct osdsim_line *line, unsigned column)
{
    const struct osdsim_settings *settings = &line->settings;
    bool has[TRAITS] = {[FADING] = settings->fading};
    if (line->on && line->in_picture && line->row < OSDSIM_ROWS && column < OSDSIM_COLUMNS) {
        has[SPACING] = !line->in_characters;
        if (line->in_characters) {
            has[WIDE] = line->cells.control & ROW_DOUBLE_WIDTH;
            has[TALL] = line->cells.control & ROW_DOUBLE_HEIGHT;
            has[BOXED] = line->cells.control & ROW_BOXES;
            if (has[WIDE])
                column &= ~1U;
            unsigned code = line->cells.code[column];
            has[BLINKING] = line->cells.attribute[column] & ATTRIBUTE_BLINK;
            has[COLOUR_GLYPH] = settings->colour_glyphs && code >= settings->first_colour_code;
            has[USER_GLYPH] =
                settings->user_glyphs && code - OSDSIM_FIRST_USER_CODE < OSDSIM_USER_GLYPHS;
        }
    }
    unsigned traits = 0;
    for (unsigned trait = 0; trait < TRAITS; trait++)
        traits |= has[trait] ? 1U << trait : 0;
    return (trait_set)traits;
}

void traits_describe(trait_set traits, const char *start, struct buffer *text)
{
    static const char *const WORDS[TRAITS] = {
        [BLINKING] = "in a blinking cell",
        [WIDE] = "in a double-width row",
        [TALL] = "in a double-height row",
        [BOXED] = "in a row with boxes",
        [COLOUR_GLYPH] = "in the cell of a colour glyph",
        [USER_GLYPH] = "in the cell of a user glyph",
        [SPACING] = "in the spacing between rows",
        [FADING] = "drawn with fading on",
    };
    for (unsigned trait = 0; trait < TRAITS; trait++)
        if (traits >> trait & 1)
            buffer_printf(text, "%s%s\n", start, WORDS[trait]);
}
