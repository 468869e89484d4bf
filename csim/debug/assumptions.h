/* The named assumptions of the OSD chips (docs/assumptions.md), and which ones a line rests on. */
#ifndef OSDSIM_DEBUG_ASSUMPTIONS_H
#define OSDSIM_DEBUG_ASSUMPTIONS_H

#include "base/buffer.h"
#include "osdsim_golden.h"

enum assumption {
    ASSUME_AUTOCAL,
    ASSUME_BLEND_PATTERN,
    ASSUME_BLINK_PHASE,
    ASSUME_BOX,
    ASSUME_BYTE_TIMING,
    ASSUME_CLEAR_ONCE,
    ASSUME_CMODE,
    ASSUME_COLOUR_OUTLINE,
    ASSUME_DISABLED_WINDOW,
    ASSUME_FADE_SHAPE,
    ASSUME_FAN_SPEED,
    ASSUME_FBKG_LAYERS,
    ASSUME_FONT_16,
    ASSUME_FONT_BANK_BITS,
    ASSUME_H_ORIGIN,
    ASSUME_HEIGHT_B,
    ASSUME_INERT_BITS,
    ASSUME_LAYER_ORDER,
    ASSUME_LINE_LATCH,
    ASSUME_NO_CLOCK,
    ASSUME_NO_READ,
    ASSUME_OUT_OF_RANGE,
    ASSUME_OUTLINE,
    ASSUME_PIN_ORDER,
    ASSUME_PIN_TIMING,
    ASSUME_PWM_ORDER,
    ASSUME_READ_ZERO,
    ASSUME_RESET_VALUES,
    ASSUME_ROW_CARRY,
    ASSUME_SOFT_RESET,
    ASSUME_SPACING,
    ASSUME_STICKY_ROW,
    ASSUME_SYNC_WIDTH,
    ASSUME_TEST_PATTERN,
    ASSUME_TRI_LATCH,
    ASSUME_UNMAPPED,
    ASSUME_V_ORIGIN,
    ASSUME_WINDOW_SHADOW,
    ASSUMPTIONS,
};

/* A set of them, as bits. */
typedef uint64_t assumption_set;

static inline assumption_set assume_if(bool condition, enum assumption assumption)
{
    return (assumption_set)condition << assumption;
}

const char *assumption_name(enum assumption assumption);

/* Adds the names, with commas between them. */
void assumptions_describe(assumption_set set, struct buffer *text);

/* Those behind the 12-dot columns `first` to `last` of the model's current line. Column 30 is what
 * lies to the right of the grid. */
assumption_set assumptions_of_line(const struct osdsim_osd *osd, unsigned first, unsigned last);

#endif
