/* Pin-level, cycle-exact reference models of Weltrend's monitor chips.
 *
 * A model is a plain struct that the caller owns: it holds no pointers, so a snapshot is one copy.
 * The library does no I/O, allocates nothing and has no mutable globals.
 *
 * Not modelled: anything analogue (the PLL, CLKIN's delay line, the low-voltage reset) and the
 * contents of the mask ROM, which are unpublished. No silicon was measured; docs/assumptions.md
 * lists what the datasheets leave open, and docs/timing.md what happens on each clock edge. */
#ifndef OSDSIM_GOLDEN_H
#define OSDSIM_GOLDEN_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Pins ------------------------------------------------------------------------------------ */

/* A chip's outputs in one cycle. Output n has its level in bit n and floats if bit n + 32 is set;
 * the level of a floating pin is 0. Both bits set is a simulator's X, which no model gives. */
typedef uint64_t osdsim_pins;

enum { OSDSIM_FLOAT_SHIFT = 32 };

/* Bit 0 of every chip's input word. */
enum { OSDSIM_IN_RESET = 0 };

/* Bit positions of the OSD chips' inputs. SDA is the master's side of the wire. */
enum {
    OSDSIM_IN_HS = 1,
    OSDSIM_IN_VS,
    OSDSIM_IN_SCL,
    OSDSIM_IN_SDA,
    OSDSIM_IN_RI,
    OSDSIM_IN_GI,
    OSDSIM_IN_BI,
};

/* Bit positions of the OSD chips' outputs. SDA is the level of the wire, pulled up. */
enum {
    OSDSIM_OUT_B,
    OSDSIM_OUT_G,
    OSDSIM_OUT_R,
    OSDSIM_OUT_FBKG,
    OSDSIM_OUT_SDA,
    OSDSIM_OUT_PLL_DOTS,                             /* 11 bits */
    OSDSIM_OUT_PLL_RANGE = OSDSIM_OUT_PLL_DOTS + 11, /* 2 bits */

    /* WT6802 and WT6803 */
    OSDSIM_OUT_CMODE_ENABLE = OSDSIM_OUT_PLL_RANGE + 2,
    OSDSIM_OUT_CMODE_VALID,
    OSDSIM_OUT_CMODE_STROBE,
    OSDSIM_OUT_PWM, /* 8 bits, on the WT6802 */

    /* WT6804 and WT6805 */
    OSDSIM_OUT_POUT = OSDSIM_OUT_PLL_RANGE + 2,
    OSDSIM_OUT_PLL_ENABLE,
    OSDSIM_OUT_CLKIN_SELECT,
    OSDSIM_OUT_CLKIN_INVERT,
    OSDSIM_OUT_CLKIN_DELAY, /* 3 bits */
};

/* A dot is the four video pins in a byte, as frame dumps store them: levels in bits 0-3 and
 * "floats" in bits 4-7. A colour is a dot's low three bits. */
enum {
    OSDSIM_DOT_COLOUR = 0x07,
    OSDSIM_DOT_FBKG = 0x08,
    OSDSIM_DOT_LEVELS = 0x0F,
    OSDSIM_DOT_FLOATING = 0xF0,
    OSDSIM_DOT_FLOAT_SHIFT = 4,
};

static inline osdsim_pins osdsim_dot_to_pins(uint8_t dot)
{
    osdsim_pins floating = dot >> OSDSIM_DOT_FLOAT_SHIFT;
    return (dot & OSDSIM_DOT_LEVELS) | floating << OSDSIM_FLOAT_SHIFT;
}

static inline uint8_t osdsim_pins_to_dot(osdsim_pins pins)
{
    osdsim_pins floating = pins >> OSDSIM_FLOAT_SHIFT & OSDSIM_DOT_LEVELS;
    return (uint8_t)((pins & OSDSIM_DOT_LEVELS) | floating << OSDSIM_DOT_FLOAT_SHIFT);
}

/* ---- Fonts ----------------------------------------------------------------------------------- */

enum {
    OSDSIM_GLYPH_WIDTH = 12,
    OSDSIM_GLYPH_LINES = 18,
    OSDSIM_MONO_GLYPHS = 512,
    OSDSIM_COLOUR_GLYPHS = 16,
    OSDSIM_COLOUR_PLANES = 3,
    OSDSIM_FONT_GLYPHS = OSDSIM_MONO_GLYPHS + OSDSIM_COLOUR_GLYPHS * OSDSIM_COLOUR_PLANES,
};

/* Bit 11 of a line is its leftmost dot. After the mono glyphs, each colour glyph is its R, G and B
 * planes. */
struct osdsim_font {
    uint16_t glyph[OSDSIM_FONT_GLYPHS][OSDSIM_GLYPH_LINES];
};

/* ---- The OSD chips ----------------------------------------------------------------------------
 */

enum osdsim_osd_part { OSDSIM_WT6802, OSDSIM_WT6803, OSDSIM_WT6804, OSDSIM_WT6805 };

enum {
    OSDSIM_I2C_ADDRESS = 0x7A, /* to write; one more to read */
    OSDSIM_ROWS = 15,
    OSDSIM_COLUMNS = 30,
    OSDSIM_WINDOWS = 4,
    OSDSIM_USER_GLYPHS = 8,
    OSDSIM_FIRST_USER_CODE = 0x1E8,
    OSDSIM_PWM_CHANNELS = 8,
    OSDSIM_FULL_BLEND_LEVEL = 8,
    OSDSIM_PAGE_COLUMNS = 32,
    OSDSIM_PIN_DELAY = 6, /* cycles from any cause to its effect on the pins */
    OSDSIM_MOST_CHARACTER_LINES = 71,
    OSDSIM_WIDEST_SHADOW = 8,
    OSDSIM_PICTURE_WIDTH = OSDSIM_COLUMNS * OSDSIM_GLYPH_WIDTH + OSDSIM_WIDEST_SHADOW,
};

/* Bits 6..5 of a ROW byte. */
enum osdsim_page {
    OSDSIM_PAGE_CHARACTERS,
    OSDSIM_PAGE_ATTRIBUTES,
    OSDSIM_PAGE_USER_FONT,
    OSDSIM_PAGE_NONE,
};

struct osdsim_address {
    uint8_t page;
    uint8_t row;
    uint8_t column;
};

enum osdsim_write_fate {
    OSDSIM_WRITE_TAKEN,
    OSDSIM_WRITE_UNMAPPED,   /* nothing is at that address */
    OSDSIM_WRITE_NO_CLOCK,   /* to RAM, with ENPLL=0 and CLKS=0 */
    OSDSIM_WRITE_IN_RESET,   /* while SREST=1 */
    OSDSIM_WRITE_TOGGLED_D8, /* FFh in format c, with TP=1 */
};

/* A data byte as the chip understood it. */
struct osdsim_write {
    struct osdsim_address address;
    uint16_t value; /* with D8, for a WT6805 character */
    bool format_c;
    enum osdsim_write_fate fate;
};

/* What can give a dot its colour. Window n + 1 is OSDSIM_LAYER_WINDOW + n, and so for shadows. */
enum osdsim_layer {
    OSDSIM_LAYER_NONE,
    OSDSIM_LAYER_BOX,
    OSDSIM_LAYER_GLYPH,
    OSDSIM_LAYER_OUTLINE,
    OSDSIM_LAYER_BACKGROUND,
    OSDSIM_LAYER_WINDOW,
    OSDSIM_LAYER_WINDOW_SHADOW = OSDSIM_LAYER_WINDOW + OSDSIM_WINDOWS,
    OSDSIM_LAYERS = OSDSIM_LAYER_WINDOW_SHADOW + OSDSIM_WINDOWS,
};

/* The structs from here to osdsim_osd are the model's state. Read them; do not write them. */

struct osdsim_window {
    uint8_t first_row, last_row, first_column, last_column; /* the ends are clamped to the grid */
    uint8_t colour, shadow_colour, shadow_width, shadow_height;
    bool enabled, shadowed;
};

enum osdsim_outline { OSDSIM_OUTLINE_NONE, OSDSIM_OUTLINE_BORDER, OSDSIM_OUTLINE_SHADOW };
enum osdsim_fade_amount { OSDSIM_FADE_COLUMNS, OSDSIM_FADE_ROWS, OSDSIM_FADE_LEVEL, OSDSIM_FADES };

/* The control registers of either family, in the terms of the one pixel pipeline. */
struct osdsim_settings {
    bool enabled, clocked, in_reset;
    bool hs_positive, vs_positive;

    uint16_t left, top;
    bool left_follows_sync;  /* `left` counts from the trailing edge of HS */
    uint8_t scan_count;      /* how often each font line is shown */
    uint32_t repeated_lines; /* font lines shown once more, as bits */
    bool short_font;         /* 12 x 16 */
    uint8_t spacing;

    uint8_t font_page[4]; /* the 64-glyph page for each value of code bits 7..6 */
    uint16_t first_colour_code;
    bool colour_glyphs, user_glyphs, d8_toggles;
    uint8_t outline, outline_colour;
    uint8_t blink_frames;

    struct osdsim_window window[OSDSIM_WINDOWS];
    bool disabled_windows_hide;

    bool fading;
    struct {
        bool in_force;
        uint8_t step, period;
    } fade[OSDSIM_FADES];

    bool fbkg_on_glyphs_only, fbkg_inverted, floats_when_off;
    bool test_pattern;
    uint8_t test_colour;
    uint8_t forced_pins, forced_levels; /* as in a dot */
};

/* The outputs that are not the picture, as the registers and the bus ask for them. */
struct osdsim_controls {
    osdsim_pins pins;
    uint64_t pwm_origin; /* the cycle in which the PWM counter was 0 */
    uint8_t pwm[OSDSIM_PWM_CHANNELS];
    uint8_t pwm_shift;
    bool pwm_active; /* some channel is not 0 */
    bool cmode_strobe;
    bool pulls_sda;
};

struct osdsim_cells {
    uint16_t code[OSDSIM_COLUMNS];
    uint8_t attribute[OSDSIM_COLUMNS];
    uint8_t control;
};

struct osdsim_user_font {
    uint16_t glyph[OSDSIM_USER_GLYPHS][OSDSIM_GLYPH_LINES];
};

struct osdsim_autocal {
    uint8_t phase;
    uint16_t results[6];
    uint16_t found[6];
    uint16_t line_active, line_back_porch, line_front_porch;
    bool line_at_rest, line_has_video, frame_has_video;
};

/* All that a software reset resets. */
struct osdsim_registers {
    struct osdsim_cells row[OSDSIM_ROWS];
    struct osdsim_user_font user_font;
    uint8_t control[2 * OSDSIM_PAGE_COLUMNS]; /* row 15 of page 100, then the other control row */
    bool tri_latch, cmode_valid;

    uint8_t blink_count;
    bool blink_hides;
    uint8_t fade_amount[OSDSIM_FADES], fade_count[OSDSIM_FADES];
    struct osdsim_autocal autocal;
};

/* The vertical layout, as taken at a frame start. */
struct osdsim_layout {
    uint16_t top;
    uint16_t row_top[OSDSIM_ROWS + 1]; /* lines below `top` */
    uint16_t tall_rows;                /* as bits */
    uint8_t height;                    /* character lines, before doubling */
    uint8_t font_line[OSDSIM_MOST_CHARACTER_LINES];
};

/* All that one line is drawn from, as taken at its start. */
struct osdsim_line {
    struct osdsim_settings settings;
    bool on;
    bool in_picture; /* from the OSD's top down to its lowest shadow; nothing below holds if not */
    uint32_t left;
    uint16_t y;                                /* lines below the OSD's top */
    uint8_t row;                               /* OSDSIM_ROWS below the last row */
    bool in_characters, first_line, last_line; /* of the row's character lines */
    uint8_t font_line;
    bool blink_hides;
    uint8_t fade_limit[OSDSIM_FADES];
    struct osdsim_cells cells;
    struct osdsim_user_font user_font;
};

struct osdsim_i2c {
    uint8_t phase, clocks, shift, outgoing;
    bool scl, sda, acknowledged, pulls_sda;
};

struct osdsim_cursor {
    struct osdsim_address address;
    uint8_t awaits;
    bool d8;
};

enum { OSDSIM_DELAY_SLOTS = 8 };

struct osdsim_osd {
    enum osdsim_osd_part part;
    uint64_t cycle;
    uint32_t inputs; /* of the cycle before */

    struct osdsim_i2c i2c;
    struct osdsim_cursor cursor;
    struct osdsim_write last_write;
    uint32_t write_count; /* changes whenever last_write does */

    struct osdsim_registers registers;
    struct osdsim_settings settings;

    /* `wanted` reaches the pins, as `shown`, through the delay line. */
    struct osdsim_controls wanted, shown;
    struct {
        uint64_t due;
        struct osdsim_controls controls;
    } delay[OSDSIM_DELAY_SLOTS];
    uint8_t delay_in, delay_out;

    uint32_t x, y; /* the chip's own position in the next cycle; both saturate */
    uint16_t sync_width;
    bool frame_pending;
    struct osdsim_layout layout;
    struct osdsim_line line;
    uint8_t tail[OSDSIM_PIN_DELAY]; /* the dots that the line before still shows */
    bool drawn;                     /* `picture` holds the line */
    uint8_t idle_dot;
    uint8_t picture[OSDSIM_PICTURE_WIDTH];

    struct osdsim_font font;
};

/* Puts the model in its state at cycle 0, with a copy of the font. `inputs` are the levels held
 * during reset; the model looks at no RESET bit afterwards. */
void osdsim_osd_power_on(struct osdsim_osd *osd, enum osdsim_osd_part part,
                         const struct osdsim_font *font, uint32_t inputs);

/* Holds `inputs` for up to `cycles` cycles, at least one, and returns how many passed. It stops
 * early where an output other than the picture changes, so `*pins` holds for all of them. The video
 * pins are 0 there: their dots go to `dots`. With NULL for that, nothing is drawn. */
uint32_t osdsim_osd_run(struct osdsim_osd *osd, uint32_t inputs, uint32_t cycles, osdsim_pins *pins,
                        uint8_t *dots);

/* The dot of the last cycle that ran, drawn or not. */
uint8_t osdsim_osd_last_dot(struct osdsim_osd *osd);

/* What is stored at an address, or -1 if nothing can be. The real chips cannot tell. */
int osdsim_osd_peek(const struct osdsim_osd *osd, struct osdsim_address address);

/* The enum osdsim_layer that gives each dot of the current line its colour, from `line.left` on. */
void osdsim_osd_layers(const struct osdsim_osd *osd, uint8_t layers[OSDSIM_PICTURE_WIDTH]);

/* ---- The WT8045 sync processor --------------------------------------------------------------- */

/* Bit positions of its inputs. The widths stand for the monostables' R and C, in cycles. */
enum {
    OSDSIM_IN_HSIN = 1,
    OSDSIM_IN_VSIN,
    OSDSIM_IN_SELPIN,
    OSDSIM_IN_QH_WIDTH,
    OSDSIM_QH_WIDTH_BITS = 12,
    OSDSIM_IN_QV_WIDTH = OSDSIM_IN_QH_WIDTH + OSDSIM_QH_WIDTH_BITS,
    OSDSIM_QV_WIDTH_BITS = 16,
};

/* Bit positions of its outputs. All but HOUT and VOUT are open drain and read 1 when released, as
 * does every pin that the part lacks. */
enum {
    OSDSIM_OUT_HOUT,
    OSDSIM_OUT_VOUT,
    OSDSIM_OUT_F33K,
    OSDSIM_OUT_F36K2,
    OSDSIM_OUT_F43K5,
    OSDSIM_OUT_F52K,
    OSDSIM_OUT_F60K,
    OSDSIM_OUT_M640X350,
    OSDSIM_OUT_M640X400,
    OSDSIM_OUT_M640X480,
    OSDSIM_OUT_M640X480_37K,
    OSDSIM_OUT_M800X600_35K,
    OSDSIM_OUT_M800X600_37K,
    OSDSIM_OUT_M800X600_48K,
    OSDSIM_OUT_M1024X768_I,
    OSDSIM_OUT_M1024X768_NI,
    OSDSIM_OUT_M1024X768_56K,
    OSDSIM_OUT_M1280X1024,
    OSDSIM_OUT_PM1,
    OSDSIM_OUT_PM2,
    OSDSIM_OUT_PM3,
    OSDSIM_OUT_PM12,
    OSDSIM_OUT_MUTE,
    OSDSIM_OUT_QH,
    OSDSIM_OUT_QHN,
    OSDSIM_OUT_QV,
    OSDSIM_WT8045_OUTPUTS,
};

/* Two groups of them, as bits. */
enum {
    OSDSIM_MODE_PINS = (1 << OSDSIM_OUT_PM1) - (1 << OSDSIM_OUT_M640X350),
    OSDSIM_POWER_PINS = (1 << OSDSIM_OUT_MUTE) - (1 << OSDSIM_OUT_PM1),
};

enum osdsim_wt8045_part {
    OSDSIM_N24P1,
    OSDSIM_N24P3,
    OSDSIM_N24P4,
    OSDSIM_N24P5,
    OSDSIM_N24P6,
    OSDSIM_N24P7,
    OSDSIM_N24P8,
    OSDSIM_N28P1,
    OSDSIM_N28P2,
    OSDSIM_N28P3,
    OSDSIM_N28P4,
    OSDSIM_N28P5,
    OSDSIM_N28P6,
    OSDSIM_N28P7,
    OSDSIM_N28P8,
    OSDSIM_N32,
    OSDSIM_WT8045_PARTS,
};

enum osdsim_sync_axis { OSDSIM_H, OSDSIM_V, OSDSIM_AXES };

enum osdsim_power {
    OSDSIM_POWER_OVERRIDE,
    OSDSIM_POWER_ON,
    OSDSIM_POWER_STANDBY,
    OSDSIM_POWER_SUSPEND,
    OSDSIM_POWER_OFF,
};

enum { OSDSIM_SYNC_DELAY = 2 }; /* cycles before the chip sees a change of HSIN, VSIN or SELPIN */

/* The structs from here to osdsim_wt8045 are the model's state. Read them; do not write them.
 * Nothing counts cycles: a timer is the number of the cycle in which it runs out. */

struct osdsim_sync {
    bool present;
    bool negative; /* it rests at 1 */
    uint8_t band;  /* how many of its thresholds it is above */

    bool level;
    uint64_t last_edge;
    uint64_t flip_due;
    uint64_t window_start;
    uint64_t drop_due;
    uint16_t periods; /* in the open window so far */
};

struct osdsim_dpms {
    enum osdsim_power state;
    uint8_t present; /* a bit for each axis, as is `pulsed` */
    uint8_t pulsed;  /* has had a leading edge since both became present */
    uint64_t presence_changed;
    uint64_t countdown_start; /* of the delay before leaving ON */
    uint64_t due;
};

struct osdsim_monostables {
    uint64_t qh_end, qv_end;
    uint64_t frame_start; /* V x 128 spreads its triggers over frame_length cycles from here */
    uint32_t frame_length;
    uint32_t triggers; /* so far in this frame */
    uint64_t trigger_due;
};

struct osdsim_wt8045 {
    enum osdsim_wt8045_part part;
    uint64_t cycle;                     /* the next one */
    uint32_t unseen[OSDSIM_SYNC_DELAY]; /* the inputs of the last cycles, oldest first */

    struct osdsim_sync sync[OSDSIM_AXES];
    struct osdsim_dpms dpms;
    struct osdsim_monostables monostables;
    bool muted;
    uint64_t unmute_due;
    uint32_t low_pins;      /* of the frequency, mode, power and mute pins */
    uint32_t status_number; /* changes with any presence, polarity, band, power state or mute */
};

/* Puts the model in its state at cycle 0. `inputs` are the levels held during reset; the model
 * looks at no RESET bit afterwards. docs/wt8045-timing.md says what happens in each cycle. */
void osdsim_wt8045_power_on(struct osdsim_wt8045 *chip, enum osdsim_wt8045_part part,
                            uint32_t inputs);

/* Holds `inputs` for up to `cycles` cycles, at least one, and returns how many passed. It stops
 * before the next cycle in which anything may happen, so `*pins` holds for all of them. */
uint32_t osdsim_wt8045_run(struct osdsim_wt8045 *chip, uint32_t inputs, uint32_t cycles,
                           osdsim_pins *pins);

/* The outputs that a part has, as bits. */
uint32_t osdsim_wt8045_outputs(enum osdsim_wt8045_part part);

/* The frequency between band `index` and the next, in hertz; 0 past the last. */
uint32_t osdsim_wt8045_threshold(enum osdsim_wt8045_part part, enum osdsim_sync_axis axis,
                                 unsigned index);

#ifdef __cplusplus
}
#endif

#endif
