/* The control registers of the WT6804 and WT6805: rows 15 and 16 of page 100. */
#include "osd_internal.h"

/* Where the chips differ, the WT6804's name is before the slash. */
enum {
    /* row 15; columns 0-11 are the windows */
    VS = 12,
    HS,
    CH,
    HR,
    RSP,
    DISPLAY,                            /* ENOSD BSEN SHADW FADE BLANK/BLEND WINCLR RAMCLR FBKGC */
    OUTPUT,                             /* TRIC FBKGP/FSS - SELVCL HPOL VPOL VCO1 VCO0 */
    SHADOW_COLOURS,                     /* - WS/- - CS */
    WT6804_FONTS,                       /* CFONT */
    WT6805_TEST_PATTERN = WT6804_FONTS, /* FSW - - - - FSR FSG FSB */
    SHADOW_WIDTHS,                      /* two bits a window, window 1 lowest */
    SHADOW_HEIGHTS,
    WT6804_FADE,  /* DISH DISV FVC1 FVC0 BKS1 BKS0 - HORR */
    WT6804_PINS,  /* POC ROC GOC BOC PO RO GO BO */
    WT6804_CLOCK, /* ENPLL CLKS - - CKP CKD2..0 */
    TEST = 31,    /* reads as the WT6805's device ID */

    /* row 16 */
    WT6805_SHADOWS_1_2 = SECOND_ROW, /* - W1S - W2S */
    WT6805_SHADOWS_3_4,              /* - W3S - W4S */
    WT6805_FONTS,                    /* UFONT CFONT */
    WT6805_FADE,                     /* as the WT6804's, with TP in bit 1 */
    WT6805_PINS,                     /* POC - - - PO - - - */
    WT6805_CLOCK,                    /* ENPLL CLKS LCD VREN CPL CD2..0 */
    SOFTWARE_RESET = SECOND_ROW + 31,
};

enum { FBKGC, RAMCLR, WINCLR, BLANK, BLEND = BLANK, FADE, SHADW, BSEN, ENOSD };
enum { VPOL = 2, HPOL, FBKGP = 6, FSS = FBKGP, TRIC };
enum { CFONT, UFONT };
enum { HORR, TP, DISV = 6, DISH };
enum { PO = 3, POC = 7 };
enum { CKP = 3, CLKS = 6, ENPLL };
enum { FSW = 7 };

enum { DEVICE_ID = 0x65 };

/* The value of a register that the two chips keep in different places. */
static uint8_t either(const struct osdsim_osd *osd, int on_wt6804, int on_wt6805)
{
    return osd->registers.control[osd->part == OSDSIM_WT6804 ? on_wt6804 : on_wt6805];
}

static int locate(enum osdsim_osd_part part, struct osdsim_address address)
{
    if (address.page != OSDSIM_PAGE_CHARACTERS || address.row < CONTROL_ROW ||
        address.row > CONTROL_ROW + 1)
        return NO_REGISTER;
    int index = (address.row - CONTROL_ROW) * SECOND_ROW + address.column;
    bool own = part == OSDSIM_WT6804 ? index <= WT6804_CLOCK
                                     : index >= WT6805_SHADOWS_1_2 && index <= WT6805_CLOCK;
    return own || index <= SHADOW_HEIGHTS || index == TEST || index == SOFTWARE_RESET ? index
                                                                                      : NO_REGISTER;
}

static void load_defaults(struct osdsim_osd *osd)
{
    uint8_t *control = osd->registers.control;
    control[VS] = 0x04;
    control[HS] = 0x0F;
    control[HR] = 0x40;
    control[OUTPUT] = 0xFC;
    if (osd->part == OSDSIM_WT6804) {
        control[WT6804_CLOCK] = 0x80;
    } else {
        control[WT6805_FONTS] = 0x01;
        control[WT6805_CLOCK] = 0x90;
    }
}

static enum osdsim_write_fate write_register(struct osdsim_osd *osd, int index, uint8_t value)
{
    struct osdsim_registers *registers = &osd->registers;
    if (index == SOFTWARE_RESET) {
        osd_reset_registers(osd);
        return OSDSIM_WRITE_TAKEN;
    }
    if (index == DISPLAY) {
        if (flag(value, RAMCLR))
            osd_clear_cells(registers, ATTRIBUTE_FOREGROUND);
        for (unsigned n = 0; flag(value, WINCLR) && n < OSDSIM_WINDOWS; n++)
            registers->control[n * WINDOW_REGISTERS + 1] &= (uint8_t) ~(1 << WINDOW_ENABLE_BIT);
        value &= (uint8_t) ~(1 << RAMCLR | 1 << WINCLR);
    }
    registers->control[index] = value;
    return OSDSIM_WRITE_TAKEN;
}

static uint8_t read_register(const struct osdsim_osd *osd, struct osdsim_address address)
{
    return locate(osd->part, address) == TEST ? DEVICE_ID : 0; /* [read-zero] */
}

/* [height-b] */
static uint32_t repeated_lines(uint8_t ch)
{
    unsigned count = bits(ch, 4, 0);
    if (count >= 16)
        return count == 16 ? 0x1FFFEU /* 1-16 */ : 0x1FFFFU /* 0-16 */;
    return (flag(ch, 0) ? 1U << 8 : 0) | (flag(ch, 1) ? 1U << 4 | 1U << 12 : 0) |
           (flag(ch, 2) ? 1U << 2 | 1U << 6 | 1U << 10 | 1U << 14 : 0) |
           (flag(ch, 3) ? 0xAAAAU /* 1, 3, ... 15 */ : 0);
}

static void decode_shared(struct osdsim_osd *osd)
{
    const uint8_t *control = osd->registers.control;
    uint8_t display = control[DISPLAY];
    uint8_t fade = either(osd, WT6804_FADE, WT6805_FADE);
    uint8_t clock = either(osd, WT6804_CLOCK, WT6805_CLOCK);

    osd->settings = (struct osdsim_settings){
        .enabled = flag(display, ENOSD),
        .clocked = flag(clock, ENPLL) || flag(clock, CLKS),
        .hs_positive = flag(control[OUTPUT], HPOL),
        .vs_positive = flag(control[OUTPUT], VPOL),
        .left = (uint16_t)(control[HS] * 6 + 45), /* [h-origin] */
        .top = (uint16_t)(control[VS] * 4 + 2),
        .scan_count = flag(control[CH], 6) ? field(control[CH], 6, 5) : 1,
        .repeated_lines = repeated_lines(control[CH]),
        .spacing = field(control[RSP], 4, 0),
        .font_page = {0, 1, 2, 3},
        .colour_glyphs = flag(either(osd, WT6804_FONTS, WT6805_FONTS), CFONT),
        .outline = osd_outline_of(flag(display, BSEN), flag(display, SHADW)),
        .outline_colour = field(control[SHADOW_COLOURS], 2, 0),
        .blink_frames = (uint8_t)(32 + 8 * bits(fade, 3, 2)),
        .fading = flag(display, FADE),
        .fade = {[OSDSIM_FADE_COLUMNS] = {!flag(fade, DISH), 1, 1},
                 [OSDSIM_FADE_ROWS] = {!flag(fade, DISV), 1, 1}},
        .fbkg_on_glyphs_only = flag(display, FBKGC),
        .floats_when_off = !flag(control[OUTPUT], TRIC),
    };
    osd_decode_windows(control, control[SHADOW_WIDTHS], control[SHADOW_HEIGHTS],
                       osd->settings.window);
}

static void decode_wt6804(const uint8_t *control, struct osdsim_settings *settings)
{
    settings->first_colour_code = 0xF0;
    for (unsigned n = 0; n < OSDSIM_WINDOWS; n++)
        settings->window[n].shadow_colour = field(control[SHADOW_COLOURS], 6, 4);
    settings->fade[OSDSIM_FADE_ROWS].step = (uint8_t)(bits(control[WT6804_FADE], 5, 4) + 1);

    uint8_t blank = flag(control[DISPLAY], BLANK) ? OSDSIM_DOT_FBKG : 0;
    settings->fbkg_inverted = !flag(control[OUTPUT], FBKGP);
    settings->forced_pins = field(control[WT6804_PINS], 6, 4) | blank;
    settings->forced_levels = (field(control[WT6804_PINS], 2, 0) | blank) & settings->forced_pins;
}

static void decode_wt6805(const uint8_t *control, struct osdsim_settings *settings)
{
    settings->short_font = !flag(control[OUTPUT], FSS);
    settings->first_colour_code = 0x1F0;
    settings->user_glyphs = flag(control[WT6805_FONTS], UFONT);
    settings->d8_toggles = flag(control[WT6805_FADE], TP);

    settings->window[0].shadow_colour = field(control[WT6805_SHADOWS_1_2], 6, 4);
    settings->window[1].shadow_colour = field(control[WT6805_SHADOWS_1_2], 2, 0);
    settings->window[2].shadow_colour = field(control[WT6805_SHADOWS_3_4], 6, 4);
    settings->window[3].shadow_colour = field(control[WT6805_SHADOWS_3_4], 2, 0);

    unsigned fvc = bits(control[WT6805_FADE], 5, 4);
    bool blend = flag(control[DISPLAY], BLEND);
    settings->fade[OSDSIM_FADE_COLUMNS].in_force &= !blend;
    settings->fade[OSDSIM_FADE_ROWS].in_force &= !blend;
    settings->fade[OSDSIM_FADE_ROWS].period = (uint8_t)(fvc + 1);
    settings->fade[OSDSIM_FADE_LEVEL].in_force = blend;
    settings->fade[OSDSIM_FADE_LEVEL].step = 1;
    settings->fade[OSDSIM_FADE_LEVEL].period = (uint8_t)(fvc + 4);

    if (flag(control[WT6805_TEST_PATTERN], FSW)) { /* [test-pattern] */
        settings->test_pattern = true;
        settings->test_colour = field(control[WT6805_TEST_PATTERN], 2, 0);
        settings->forced_pins = settings->forced_levels = OSDSIM_DOT_FBKG;
    }
}

static osdsim_pins control_pins(const struct osdsim_osd *osd)
{
    const uint8_t *control = osd->registers.control;
    uint8_t clock = either(osd, WT6804_CLOCK, WT6805_CLOCK);
    uint8_t pins = either(osd, WT6804_PINS, WT6805_PINS);
    unsigned dots = bits(control[HR], 6, 0) * 12 +
                    bits(either(osd, WT6804_FADE, WT6805_FADE), HORR, HORR) * 6 +
                    (osd->part == OSDSIM_WT6804 ? 6 : 0);
    osdsim_pins pout = flag(pins, POC) ? flag(pins, PO) : (osdsim_pins)1 << OSDSIM_FLOAT_SHIFT;

    return pout << OSDSIM_OUT_POUT | dots << OSDSIM_OUT_PLL_DOTS |
           bits(control[OUTPUT], 1, 0) << OSDSIM_OUT_PLL_RANGE |
           bits(clock, ENPLL, ENPLL) << OSDSIM_OUT_PLL_ENABLE |
           bits(clock, CLKS, CLKS) << OSDSIM_OUT_CLKIN_SELECT |
           bits(clock, CKP, CKP) << OSDSIM_OUT_CLKIN_INVERT |
           bits(clock, 2, 0) << OSDSIM_OUT_CLKIN_DELAY;
}

static void decode(struct osdsim_osd *osd)
{
    decode_shared(osd);
    if (osd->part == OSDSIM_WT6804)
        decode_wt6804(osd->registers.control, &osd->settings);
    else
        decode_wt6805(osd->registers.control, &osd->settings);
    osd->wanted.pins = control_pins(osd);
}

const struct osd_family OSD_FAMILY_B = {
    OSDSIM_PAGE_CHARACTERS, locate, load_defaults, write_register, read_register, decode,
};
