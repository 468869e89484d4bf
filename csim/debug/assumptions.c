#include "debug/assumptions.h"

#include "chip/registers.h"

static const char *const NAMES[ASSUMPTIONS] = {
    [ASSUME_AUTOCAL] = "autocal",
    [ASSUME_BLEND_PATTERN] = "blend-pattern",
    [ASSUME_BLINK_PHASE] = "blink-phase",
    [ASSUME_BOX] = "box",
    [ASSUME_BYTE_TIMING] = "byte-timing",
    [ASSUME_CLEAR_ONCE] = "clear-once",
    [ASSUME_CMODE] = "cmode",
    [ASSUME_COLOUR_OUTLINE] = "colour-outline",
    [ASSUME_DISABLED_WINDOW] = "disabled-window",
    [ASSUME_FADE_SHAPE] = "fade-shape",
    [ASSUME_FAN_SPEED] = "fan-speed",
    [ASSUME_FBKG_LAYERS] = "fbkg-layers",
    [ASSUME_FONT_16] = "font-16",
    [ASSUME_FONT_BANK_BITS] = "font-bank-bits",
    [ASSUME_H_ORIGIN] = "h-origin",
    [ASSUME_HEIGHT_B] = "height-b",
    [ASSUME_INERT_BITS] = "inert-bits",
    [ASSUME_LAYER_ORDER] = "layer-order",
    [ASSUME_LINE_LATCH] = "line-latch",
    [ASSUME_NO_CLOCK] = "no-clock",
    [ASSUME_NO_READ] = "no-read",
    [ASSUME_OUT_OF_RANGE] = "out-of-range",
    [ASSUME_OUTLINE] = "outline",
    [ASSUME_PIN_ORDER] = "pin-order",
    [ASSUME_PIN_TIMING] = "pin-timing",
    [ASSUME_PWM_ORDER] = "pwm-order",
    [ASSUME_READ_ZERO] = "read-zero",
    [ASSUME_RESET_VALUES] = "reset-values",
    [ASSUME_ROW_CARRY] = "row-carry",
    [ASSUME_SOFT_RESET] = "soft-reset",
    [ASSUME_SPACING] = "spacing",
    [ASSUME_STICKY_ROW] = "sticky-row",
    [ASSUME_SYNC_WIDTH] = "sync-width",
    [ASSUME_TEST_PATTERN] = "test-pattern",
    [ASSUME_TRI_LATCH] = "tri-latch",
    [ASSUME_UNMAPPED] = "unmapped",
    [ASSUME_V_ORIGIN] = "v-origin",
    [ASSUME_WINDOW_SHADOW] = "window-shadow",
};

const char *assumption_name(enum assumption assumption)
{
    return NAMES[assumption];
}

void assumptions_describe(assumption_set set, struct buffer *text)
{
    const char *separator = "";
    for (unsigned i = 0; i < ASSUMPTIONS; i++) {
        if (set >> i & 1) {
            buffer_printf(text, "%s%s", separator, NAMES[i]);
            separator = ", ";
        }
    }
}

static assumption_set of_pins(const struct osdsim_osd *osd)
{
    const struct osdsim_settings *settings = &osd->line.settings;
    return assume_if(!settings->clocked, ASSUME_NO_CLOCK) |
           assume_if(settings->test_pattern, ASSUME_TEST_PATTERN) |
           assume_if(!settings->test_pattern && (settings->forced_pins || settings->fbkg_inverted),
                     ASSUME_PIN_ORDER);
}

static assumption_set of_layout(const struct osdsim_osd *osd)
{
    const struct osdsim_settings *settings = &osd->line.settings;
    bool family_a = settings->left_follows_sync;
    bool stretched = settings->repeated_lines || settings->scan_count > 1;
    bool blends = settings->fade[OSDSIM_FADE_LEVEL].in_force;
    return assume_if(true, ASSUME_V_ORIGIN) | assume_if(true, ASSUME_PIN_TIMING) |
           assume_if(true, family_a ? ASSUME_SYNC_WIDTH : ASSUME_H_ORIGIN) |
           assume_if(!family_a && stretched, ASSUME_HEIGHT_B) |
           assume_if(settings->short_font, ASSUME_FONT_16) |
           assume_if(settings->spacing > 0, ASSUME_SPACING) |
           assume_if(settings->fbkg_on_glyphs_only, ASSUME_FBKG_LAYERS) |
           assume_if(settings->fading, ASSUME_FADE_SHAPE) |
           assume_if(settings->fading && family_a, ASSUME_FAN_SPEED) |
           assume_if(settings->fading && blends, ASSUME_BLEND_PATTERN);
}

/* A shadow may reach one row and one column beyond its window. */
static assumption_set of_windows(const struct osdsim_line *line, unsigned first, unsigned last)
{
    assumption_set set = 0;
    unsigned covering = 0;
    for (const struct osdsim_window *window = line->settings.window;
         window < line->settings.window + OSDSIM_WINDOWS; window++) {
        bool casts = window->enabled && window->shadowed;
        if (line->row < window->first_row || line->row > window->last_row + casts ||
            last < window->first_column || first > (unsigned)window->last_column + casts)
            continue;
        covering += window->enabled;
        set |= assume_if(casts, ASSUME_WINDOW_SHADOW) |
               assume_if(!window->enabled && line->settings.disabled_windows_hide,
                         ASSUME_DISABLED_WINDOW);
    }
    return set | assume_if(covering > 1, ASSUME_LAYER_ORDER);
}

static assumption_set of_cell(const struct osdsim_line *line, unsigned column)
{
    enum { PAGE_SHIFT = 6, PAGE_BITS = 3 };
    const struct osdsim_settings *settings = &line->settings;
    if (line->cells.control & ROW_DOUBLE_WIDTH)
        column &= ~1U;
    unsigned code = line->cells.code[column];
    unsigned attribute = line->cells.attribute[column];
    unsigned page = code >> PAGE_SHIFT & PAGE_BITS;
    bool coloured = settings->colour_glyphs && code >= settings->first_colour_code;
    bool backed = attribute >> ATTRIBUTE_BACKGROUND_SHIFT;
    return assume_if(coloured, ASSUME_COLOUR_OUTLINE) |
           assume_if(code && !coloured && settings->outline != OSDSIM_OUTLINE_NONE,
                     ASSUME_OUTLINE) |
           assume_if(settings->font_page[page] != page, ASSUME_FONT_BANK_BITS) |
           assume_if(attribute & ATTRIBUTE_BLINK, ASSUME_BLINK_PHASE) |
           assume_if(backed, line->cells.control & ROW_BOXES ? ASSUME_BOX : ASSUME_LAYER_ORDER);
}

assumption_set assumptions_of_line(const struct osdsim_osd *osd, unsigned first, unsigned last)
{
    const struct osdsim_line *line = &osd->line;
    assumption_set set = of_pins(osd);
    if (line->on)
        set |= of_layout(osd);
    if (!line->on || !line->in_picture)
        return set;
    set |= of_windows(line, first, last);
    for (unsigned column = first; line->in_characters && column <= last && column < OSDSIM_COLUMNS;
         column++)
        set |= of_cell(line, column);
    return set;
}
