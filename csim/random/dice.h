/* Seeded choices, and text made from patterns of them. */
#ifndef OSDSIM_RANDOM_DICE_H
#define OSDSIM_RANDOM_DICE_H

#include <stdint.h>

#include "base/buffer.h"

struct dice {
    uint64_t state;
};

/* From `least` to `most`, both included. */
uint32_t dice_roll(struct dice *dice, uint32_t least, uint32_t most);

/* Adds a pattern's text, with these replaced. They may be nested.
 *
 *   <3..9>       a number in decimal         <a|b|c>       one of the alternatives
 *   <x0..FF>     a number in hex             <2..5*text>   the text, that many times */
void dice_write(struct dice *dice, const char *pattern, struct buffer *text);

#endif
