/* The control registers of the WT6802 and WT6803: row 15 of pages 100 and 101. */
#include <string.h>

#include "osd_internal.h"

/* A star marks what only the WT6802 has. */
enum {
    /* page 100; columns 0-11 are the windows */
    SHADOW_HEIGHTS = 12, /* two bits a window, window 1 lowest */
    SHADOW_WIDTHS,
    SHADOW_COLOURS_1_2, /* - WSC2 - WSC1 */
    SHADOW_COLOURS_3_4, /* - WSC4 - WSC3 */
    AUTOCAL_RESULTS,    /* * six values, low byte first; read only */
    AUTOCAL_REFRESH = 28,

    /* page 101 */
    FONT_BANKS = SECOND_ROW, /* * DIV0 DIV1 FB2 FB1; reserved on the WT6803 */
    DOTN,
    HP,
    VP,
    HEIGHT,                              /* HF LF CH5..0 */
    DISPLAY,                             /* OSDEN BSEN SHDW CMODE CLR DIV FAN BLANKC */
    SYNC,                                /* SP4..0 TRI HSPO VSPO */
    RESET,                               /* SREST in bit 3 */
    PWM,                                 /* * eight channels: PW4..0 BRM2..0 */
    OPTIONS = PWM + OSDSIM_PWM_CHANNELS, /* DR CMODEEN - CFONT - BSR BSG BSB */
};

enum { BLANKC, FAN, DIV, CLR, CMODE, SHDW, BSEN, OSDEN };
enum { VSPO, HSPO, TRI };
enum { SREST = 3 };
enum { CFONT = 4, CMODEEN = 6, DR };
enum { DIV1 = 6, DIV0 };

enum { BLINK_FRAMES = 32, FIRST_COLOUR_CODE = 0xF0 };

static int locate(enum osdsim_osd_part part, struct osdsim_address address)
{
    if (address.row != CONTROL_ROW || address.page > OSDSIM_PAGE_ATTRIBUTES)
        return NO_REGISTER;
    int index = address.page * SECOND_ROW + address.column;
    bool only_wt6802 = index == AUTOCAL_REFRESH || (index >= PWM && index < OPTIONS);
    if (only_wt6802)
        return part == OSDSIM_WT6802 ? index : NO_REGISTER;
    bool exists = index < AUTOCAL_RESULTS || (index >= FONT_BANKS && index <= OPTIONS);
    return exists ? index : NO_REGISTER;
}

/* Only CH has a stated value. [reset-values] */
static void load_defaults(struct osdsim_osd *osd)
{
    uint8_t *control = osd->registers.control;
    control[DOTN] = 0xC0;
    control[HP] = 0x0F;
    control[VP] = 0x04;
    control[HEIGHT] = 16;
    if (osd->part == OSDSIM_WT6802) {
        control[FONT_BANKS] = 2 << 3 | 1;
        for (unsigned n = 0; n < OSDSIM_WINDOWS; n++)
            control[n * WINDOW_REGISTERS] = 15 << 4;
    }
}

static enum osdsim_write_fate write_register(struct osdsim_osd *osd, int index, uint8_t value)
{
    struct osdsim_registers *registers = &osd->registers;
    if (osd->settings.in_reset && index != RESET)
        return OSDSIM_WRITE_IN_RESET;

    if (index == RESET && (osd->settings.in_reset || flag(value, SREST))) {
        osd_reset_registers(osd);
        osd->wanted.pwm_origin = osd->cycle;
    } else if (index == DISPLAY) {
        if (flag(value, CLR))
            osd_clear_cells(registers, 0);
        osd->wanted.cmode_strobe = flag(value, CMODE);
        registers->cmode_valid |= flag(value, CMODE);
        value &= (uint8_t) ~(1 << CLR | 1 << CMODE);
    } else if (index == AUTOCAL_REFRESH) {
        if (flag(value, 0))
            osd_autocal_arm(&registers->autocal);
        value = 0;
    }
    registers->control[index] = value;
    if (flag(registers->control[DISPLAY], OSDEN))
        registers->tri_latch = flag(registers->control[SYNC], TRI);
    return OSDSIM_WRITE_TAKEN;
}

static uint8_t read_register(const struct osdsim_osd *osd, struct osdsim_address address)
{
    if (address.page != OSDSIM_PAGE_CHARACTERS || address.row != CONTROL_ROW ||
        address.column < AUTOCAL_RESULTS || address.column >= AUTOCAL_REFRESH)
        return 0; /* [read-zero] */
    unsigned byte = address.column - (unsigned)AUTOCAL_RESULTS;
    return (uint8_t)(osd->registers.autocal.results[byte / 2] >> (byte % 2 * 8));
}

/* The sheets' table of repeat lines. */
static uint32_t repeated_lines(uint8_t ch)
{
    return (flag(ch, 0) ? 1U << 9 : 0) | (flag(ch, 1) ? 1U << 5 | 1U << 13 : 0) |
           (flag(ch, 2) ? 1U << 3 | 1U << 7 | 1U << 11 | 1U << 15 : 0) |
           (flag(ch, 3) ? 0x15554U /* 2, 4, ... 16 */ : 0);
}

static void decode_picture(struct osdsim_osd *osd)
{
    const uint8_t *control = osd->registers.control;
    uint8_t display = control[DISPLAY];
    uint8_t scan_count = field(control[HEIGHT], 5, 4);
    uint8_t slowness = flag(display, DIV) ? 2 : 1; /* [fan-speed] */
    struct osdsim_settings *settings = &osd->settings;

    *settings = (struct osdsim_settings){
        .enabled = flag(display, OSDEN),
        .clocked = true,
        .in_reset = flag(control[RESET], SREST),
        .hs_positive = flag(control[SYNC], HSPO),
        .vs_positive = flag(control[SYNC], VSPO),
        .left = (uint16_t)(control[HP] * 6),
        .left_follows_sync = true,
        .top = (uint16_t)(control[VP] * 4 + 1),
        .scan_count = scan_count ? scan_count : 1, /* [out-of-range] */
        .repeated_lines = repeated_lines(control[HEIGHT]),
        .spacing = field(control[SYNC], 7, 3),
        .font_page = {0, 1, 2, 3},
        .first_colour_code = FIRST_COLOUR_CODE,
        .colour_glyphs = flag(control[OPTIONS], CFONT),
        .outline = osd_outline_of(flag(display, BSEN), flag(display, SHDW)),
        .outline_colour = field(control[OPTIONS], 2, 0),
        .blink_frames = BLINK_FRAMES,
        .fading = flag(display, FAN),
        .fade = {[OSDSIM_FADE_COLUMNS] = {true, 1, slowness},
                 [OSDSIM_FADE_ROWS] = {true, 1, (uint8_t)(2 * slowness)}},
        .fbkg_on_glyphs_only = flag(display, BLANKC),
        .floats_when_off = !flag(control[SYNC], TRI),
    };

    osd_decode_windows(control, control[SHADOW_WIDTHS], control[SHADOW_HEIGHTS], settings->window);
    settings->window[0].shadow_colour = field(control[SHADOW_COLOURS_1_2], 2, 0);
    settings->window[1].shadow_colour = field(control[SHADOW_COLOURS_1_2], 6, 4);
    settings->window[2].shadow_colour = field(control[SHADOW_COLOURS_3_4], 2, 0);
    settings->window[3].shadow_colour = field(control[SHADOW_COLOURS_3_4], 6, 4);

    if (osd->part == OSDSIM_WT6802) {
        settings->font_page[1] = field(control[FONT_BANKS], 2, 0); /* [font-bank-bits] */
        settings->font_page[2] = field(control[FONT_BANKS], 5, 3);
        settings->disabled_windows_hide = true;                /* [disabled-window] */
        settings->floats_when_off = !osd->registers.tri_latch; /* [tri-latch] */
    }
}

static void decode_controls(struct osdsim_osd *osd)
{
    const uint8_t *control = osd->registers.control;
    struct osdsim_controls *wanted = &osd->wanted;
    unsigned dots = control[DOTN] * (flag(control[OPTIONS], DR) ? 8U : 4U);

    wanted->pins = dots << OSDSIM_OUT_PLL_DOTS |
                   bits(control[HEIGHT], 7, 6) << OSDSIM_OUT_PLL_RANGE |
                   (unsigned)!flag(control[OPTIONS], CMODEEN) << OSDSIM_OUT_CMODE_ENABLE |
                   (unsigned)osd->registers.cmode_valid << OSDSIM_OUT_CMODE_VALID;

    memcpy(wanted->pwm, control + PWM, sizeof wanted->pwm);
    wanted->pwm_shift =
        (uint8_t)(2 * flag(control[FONT_BANKS], DIV0) + flag(control[FONT_BANKS], DIV1));
    wanted->pwm_active = false;
    for (unsigned n = 0; n < OSDSIM_PWM_CHANNELS; n++)
        wanted->pwm_active |= wanted->pwm[n] != 0;
}

static void decode(struct osdsim_osd *osd)
{
    decode_picture(osd);
    decode_controls(osd);
}

const struct osd_family OSD_FAMILY_A = {
    OSDSIM_PAGE_ATTRIBUTES, locate, load_defaults, write_register, read_register, decode,
};
