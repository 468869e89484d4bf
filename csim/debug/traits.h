/* What sets a cell of the picture apart. Wrong dots that all share a trait point at its feature. */
#ifndef OSDSIM_DEBUG_TRAITS_H
#define OSDSIM_DEBUG_TRAITS_H

#include "base/buffer.h"
#include "osdsim_golden.h"

/* No cell has them all. */
typedef uint8_t trait_set;
enum { EVERY_TRAIT = UINT8_MAX };

trait_set traits_of_column(const struct osdsim_line *line, unsigned column);

/* Adds a line for each, such as `start` and "in a blinking cell". */
void traits_describe(trait_set traits, const char *start, struct buffer *text);

#endif
