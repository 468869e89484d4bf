/* The OSD chips at their pins. Whatever happens, happens in the first cycle of a run of equal
 * inputs; the rest of the run only shows it. docs/timing.md gives the order within that cycle. */
#include <string.h>

#include "osd_internal.h"

enum { FAR_AWAY = 1 << 30, WIDEST_SYNC = 4095 };
enum { SYNC_INPUTS = 1 << OSDSIM_IN_HS | 1 << OSDSIM_IN_VS };
enum { VIDEO_INPUTS = 1 << OSDSIM_IN_RI | 1 << OSDSIM_IN_GI | 1 << OSDSIM_IN_BI };

/* ---- The picture ---- */

/* Dots of the current line, from an `x` that it owns. It is drawn only if they need it. */
static inline void copy_own_dots(struct osdsim_osd *osd, uint32_t x, uint32_t count, uint8_t *dots)
{
    uint32_t left = osd->line.left;
    uint32_t from = x > left ? x : left;
    uint32_t to = least(x + count, left + OSDSIM_PICTURE_WIDTH);
    if (!osd->line.in_picture || from >= to) {
        memset(dots, osd->idle_dot, count);
        return;
    }
    if (!osd->drawn)
        osd_draw_picture(osd);
    osd->drawn = true;
    if (to - from < count)
        memset(dots, osd->idle_dot, count);
    memcpy(dots + (from - x), osd->picture + (from - left), to - from);
}

/* The first dots of a line continue the line before. [pin-timing] */
static inline void copy_dots(struct osdsim_osd *osd, uint32_t x, uint32_t count, uint8_t *dots)
{
    for (; x < OSDSIM_PIN_DELAY && count > 0; count--)
        *dots++ = osd->tail[x++];
    copy_own_dots(osd, x, count, dots);
}

uint8_t osdsim_osd_last_dot(struct osdsim_osd *osd)
{
    uint8_t dot;
    copy_dots(osd, osd->x - 1, 1, &dot);
    return dot;
}

static void latch_line(struct osdsim_osd *osd)
{
    osd_latch_line(osd);
    osd->idle_dot = osd_idle_dot(&osd->line);
    osd->drawn = false;
}

/* ---- The syncs ---- */

static bool hs_active(const struct osdsim_osd *osd, uint32_t inputs)
{
    return flag(inputs, OSDSIM_IN_HS) == osd->settings.hs_positive;
}

static bool vs_active(const struct osdsim_osd *osd, uint32_t inputs)
{
    return flag(inputs, OSDSIM_IN_VS) == osd->settings.vs_positive;
}

static void start_line(struct osdsim_osd *osd, uint32_t inputs)
{
    uint8_t tail[OSDSIM_PIN_DELAY];
    copy_dots(osd, osd->x, sizeof tail, tail);
    memcpy(osd->tail, tail, sizeof tail);

    osd->x = 0;
    osd->y = osd->frame_pending ? 0 : least(osd->y + 1, FAR_AWAY); /* [v-origin] */
    if (osd->frame_pending)
        osd_start_frame(osd);
    osd_autocal_line_start(&osd->registers.autocal, osd->frame_pending, !vs_active(osd, inputs));
    osd->frame_pending = false;
    latch_line(osd);
}

static void sense_syncs(struct osdsim_osd *osd, uint32_t inputs)
{
    uint32_t changed = inputs ^ osd->inputs;
    if (flag(changed, OSDSIM_IN_VS) && vs_active(osd, inputs))
        osd->frame_pending = true;
    if (!flag(changed, OSDSIM_IN_HS))
        return;
    if (hs_active(osd, inputs))
        start_line(osd, inputs);
    else
        osd->sync_width = (uint16_t)least(osd->x, WIDEST_SYNC);
}

/* ---- The other outputs ---- */

static void delay_controls(struct osdsim_osd *osd)
{
    osd->wanted.pulls_sda = osd->i2c.pulls_sda;
    osd->delay[osd->delay_in].due = osd->cycle + OSDSIM_PIN_DELAY;
    osd->delay[osd->delay_in].controls = osd->wanted;
    osd->delay_in = (uint8_t)((osd->delay_in + 1U) % OSDSIM_DELAY_SLOTS);
    osd->wanted.cmode_strobe = false;
}

/* Shows what has come due, and returns how many of `cycles` pass before more does. */
static uint32_t show_controls(struct osdsim_osd *osd, uint32_t cycles)
{
    while (osd->delay_out != osd->delay_in) {
        uint64_t due = osd->delay[osd->delay_out].due;
        if (due > osd->cycle)
            return least(cycles, (uint32_t)(due - osd->cycle));
        osd->shown = osd->delay[osd->delay_out].controls;
        osd->delay_out = (uint8_t)((osd->delay_out + 1U) % OSDSIM_DELAY_SLOTS);
        if (osd->i2c.scl)
            cycles = 1; /* a new pull on SDA is a START or a STOP in the next cycle */
    }
    return cycles;
}

static bool sda_wire(const struct osdsim_osd *osd, uint32_t inputs)
{
    return flag(inputs, OSDSIM_IN_SDA) && !osd->shown.pulls_sda;
}

static osdsim_pins control_pins(struct osdsim_osd *osd, uint32_t inputs, uint32_t *cycles)
{
    struct osdsim_controls *shown = &osd->shown;
    osdsim_pins pins = shown->pins | (osdsim_pins)sda_wire(osd, inputs) << OSDSIM_OUT_SDA;
    if (shown->cmode_strobe) {
        pins |= (osdsim_pins)1 << OSDSIM_OUT_CMODE_STROBE;
        shown->cmode_strobe = false;
        *cycles = 1;
    }
    if (shown->pwm_active) {
        uint64_t count = osd->cycle - OSDSIM_PIN_DELAY - shown->pwm_origin;
        pins |= (osdsim_pins)osd_pwm_levels(shown, count, cycles) << OSDSIM_OUT_PWM;
    }
    return pins;
}

/* ---- The chip ---- */

void osdsim_osd_power_on(struct osdsim_osd *osd, enum osdsim_osd_part part,
                         const struct osdsim_font *font, uint32_t inputs)
{
    memset(osd, 0, sizeof *osd);
    osd->part = part;
    osd->font = *font;
    osd->inputs = inputs;
    osd->i2c.scl = flag(inputs, OSDSIM_IN_SCL);
    osd->i2c.sda = flag(inputs, OSDSIM_IN_SDA);
    osd->x = osd->y = FAR_AWAY;

    osd_reset_registers(osd);
    family_of(part)->decode(osd);
    osd->shown = osd->wanted;
    latch_line(osd);
}

uint32_t osdsim_osd_run(struct osdsim_osd *osd, uint32_t inputs, uint32_t cycles, osdsim_pins *pins,
                        uint8_t *dots)
{
    bool readable = osd->part == OSDSIM_WT6802 || osd->part == OSDSIM_WT6805; /* [no-read] */
    enum i2c_event event =
        osd_i2c_sense(&osd->i2c, flag(inputs, OSDSIM_IN_SCL), sda_wire(osd, inputs), readable);
    if (event == I2C_START)
        osd_cursor_restart(&osd->cursor);
    else if (event == I2C_FETCH)
        osd_i2c_send(&osd->i2c, osd_fetch_byte(osd));

    if ((inputs ^ osd->inputs) & SYNC_INPUTS)
        sense_syncs(osd, inputs);

    struct osdsim_autocal *autocal = &osd->registers.autocal;
    bool counted = autocal->phase == AUTOCAL_MEASURING && !hs_active(osd, inputs);
    bool video = counted && inputs & VIDEO_INPUTS && !vs_active(osd, inputs);
    if (event == I2C_BYTE) {
        if (autocal->phase == AUTOCAL_MEASURING)
            cycles = 1; /* the byte may change a polarity */
        osd_take_byte(osd, osd->i2c.shift);
    }
    if (event == I2C_BYTE || osd->i2c.pulls_sda != osd->wanted.pulls_sda)
        delay_controls(osd);

    cycles = show_controls(osd, least(cycles, FAR_AWAY));
    *pins = control_pins(osd, inputs, &cycles);
    if (dots)
        copy_dots(osd, osd->x, cycles, dots);
    if (counted)
        osd_autocal_count(autocal, video, cycles);

    osd->inputs = inputs;
    osd->x = least(osd->x + cycles, FAR_AWAY);
    osd->cycle += cycles;
    return cycles;
}
