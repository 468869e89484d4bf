/* A dot (see osdsim_golden.h) as a word and as a colour. Both can be read back exactly. */
#ifndef OSDSIM_FORMATS_DOT_H
#define OSDSIM_FORMATS_DOT_H

#include "base/error.h"
#include "osdsim_golden.h"

/* Whether some pin is both high and floating: a simulator's X, which no chip gives. */
static inline bool dot_is_unknown(uint8_t dot)
{
    return (dot & dot >> OSDSIM_DOT_FLOAT_SHIFT) != 0;
}

struct dot_text {
    char text[16];
};

/* "red" has FBKG high and "red-tint" has it low; "clear" is all pins low and "z" all floating.
 * Any other dot is spelt out in the order R, G, B, FBKG, as in "rgbf:10z1". */
struct dot_text dot_to_text(uint8_t dot);

/* Takes the same words, or the byte as a number. Refuses an X. */
bool dot_from_text(const char *text, uint8_t *dot, struct location where, struct error *error);

/* Colours are 0xRRGGBB. This is what the monitor's mixer shows for a dot over a pixel of `video`:
 * FBKG high blanks the video, and otherwise R, G and B add to it at half strength. The low three
 * bits of each channel are then replaced by the pins' states. */
uint32_t dot_colour_over(uint8_t dot, uint32_t video);

/* The same over a plain grey, which is lighter where FBKG floats. */
uint32_t dot_colour(uint8_t dot);

/* False if no dot has this colour; `mixed` says that there was video behind it. */
bool dot_from_colour(uint32_t colour, bool mixed, uint8_t *dot);

#endif
