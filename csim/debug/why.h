/* Puts into words why the golden model shows what it does. */
#ifndef OSDSIM_DEBUG_WHY_H
#define OSDSIM_DEBUG_WHY_H

#include "debug/history.h"

/* "glyph", "window 2's shadow" and so on. */
const char *layer_name(enum osdsim_layer layer);

/* Adds a table for dot `x` of the model's current line, counted from the chip's line start: its
 * place, layer and fields, the line that last wrote each, and the assumptions involved. */
void why_dot(const struct history *history, uint32_t x, struct buffer *text);

/* Adds the fields that drive those of `pins` that are not the picture, and for SDA the place in
 * the transfer. */
void why_pins(const struct history *history, osdsim_pins pins, struct buffer *text);

#endif
