/* What the chip takes at the start of a frame and of a line. [line-latch] */
#include "osd_internal.h"

enum { EARLIEST_LEFT = 32, TALLEST_SHADOW = 8 };

static const uint8_t FULL_AMOUNT[OSDSIM_FADES] = {OSDSIM_COLUMNS, OSDSIM_ROWS,
                                                  OSDSIM_FULL_BLEND_LEVEL};

/* [blink-phase] */
static void step_blink(struct osdsim_registers *registers, const struct osdsim_settings *settings)
{
    if (++registers->blink_count >= settings->blink_frames) {
        registers->blink_count = 0;
        registers->blink_hides = !registers->blink_hides;
    }
}

/* [fade-shape] */
static void step_fade(struct osdsim_registers *registers, const struct osdsim_settings *settings)
{
    for (unsigned i = 0; i < OSDSIM_FADES; i++) {
        uint8_t *amount = &registers->fade_amount[i];
        uint8_t *count = &registers->fade_count[i];
        uint8_t target = settings->enabled ? FULL_AMOUNT[i] : 0;
        uint8_t step = settings->fade[i].step;

        if (!settings->fading || *amount == target) {
            *amount = target;
            *count = 0;
        } else if (++*count >= settings->fade[i].period) {
            *count = 0;
            *amount =
                (uint8_t)(target ? least(*amount + step, target) : *amount - least(*amount, step));
        }
    }
}

static void lay_out(struct osdsim_layout *layout, const struct osdsim_registers *registers,
                    const struct osdsim_settings *settings)
{
    uint8_t margin = settings->short_font; /* [font-16] */
    layout->height = 0;
    for (unsigned line = margin; line + margin < OSDSIM_GLYPH_LINES; line++)
        for (int n = settings->scan_count + flag(settings->repeated_lines, line); n > 0; n--)
            layout->font_line[layout->height++] = (uint8_t)line;

    layout->top = settings->top;
    layout->tall_rows = 0;
    for (unsigned row = 0; row < OSDSIM_ROWS; row++) {
        bool tall = registers->row[row].control & ROW_DOUBLE_HEIGHT;
        layout->tall_rows |= (uint16_t)(tall << row);
        layout->row_top[row + 1] = /* [spacing] */
            (uint16_t)(layout->row_top[row] + (layout->height << tall) + settings->spacing);
    }
}

void osd_start_frame(struct osdsim_osd *osd)
{
    if (!osd->settings.in_reset) {
        step_blink(&osd->registers, &osd->settings);
        step_fade(&osd->registers, &osd->settings);
    }
    lay_out(&osd->layout, &osd->registers, &osd->settings);
}

/* Sets the line's limits, and returns whether they keep a disabled OSD on. */
static bool latch_fade(struct osdsim_line *line, const struct osdsim_registers *registers)
{
    bool any_in_force = false;
    bool all_above_zero = true;
    for (unsigned i = 0; i < OSDSIM_FADES; i++) {
        bool in_force = line->settings.fading && line->settings.fade[i].in_force;
        line->fade_limit[i] = in_force ? registers->fade_amount[i] : FULL_AMOUNT[i];
        any_in_force |= in_force;
        all_above_zero &= line->fade_limit[i] > 0;
    }
    return any_in_force && all_above_zero;
}

static void latch_row(struct osdsim_line *line, const struct osdsim_layout *layout,
                      const struct osdsim_registers *registers)
{
    line->row = 0;
    while (line->row < OSDSIM_ROWS && line->y >= layout->row_top[line->row + 1])
        line->row++;

    bool tall = flag(layout->tall_rows, line->row);
    unsigned height = (unsigned)layout->height << tall;
    unsigned within = (unsigned)(line->y - layout->row_top[line->row]);
    line->in_characters = line->row < OSDSIM_ROWS && within < height;
    if (!line->in_characters)
        return;

    line->first_line = within == 0;
    line->last_line = within == height - 1;
    line->font_line = layout->font_line[within >> tall];
    line->blink_hides = registers->blink_hides;
    line->cells = registers->row[line->row];
    if (line->settings.user_glyphs)
        line->user_font = registers->user_font;
}

void osd_latch_line(struct osdsim_osd *osd)
{
    struct osdsim_line *line = &osd->line;
    const struct osdsim_settings *settings = &osd->settings;
    const struct osdsim_layout *layout = &osd->layout;

    line->settings = *settings;
    bool fading_out = latch_fade(line, &osd->registers);
    line->on = settings->clocked && (settings->enabled || fading_out);

    line->left = settings->left;
    if (settings->left_follows_sync) { /* [sync-width] */
        line->left += osd->sync_width;
        if (line->left < EARLIEST_LEFT)
            line->left = EARLIEST_LEFT;
    }

    line->in_picture =
        osd->y >= layout->top &&
        osd->y - layout->top < layout->row_top[OSDSIM_ROWS] + (unsigned)TALLEST_SHADOW;
    if (line->in_picture) {
        line->y = (uint16_t)(osd->y - layout->top);
        latch_row(line, layout, &osd->registers);
    }
}
