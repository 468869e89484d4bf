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

#ifdef __cplusplus
}
#endif

#endif
