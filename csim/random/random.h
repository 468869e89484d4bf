/* Constrained-random scenarios, and the shrinking of one that fails. */
#ifndef OSDSIM_RANDOM_RANDOM_H
#define OSDSIM_RANDOM_RANDOM_H

#include "base/buffer.h"
#include "chip/chip.h"

/* Adds the text of a scenario that needs no other file. A chip and a seed give the same text on
 * every machine. */
bool random_scenario(const struct chip *chip, uint32_t seed, struct buffer *text,
                     struct error *error);

/* Whether a scenario fails as the original did. It is false for text that does not parse, and for
 * everything once the caller's time has run out. */
typedef bool still_fails_fn(void *context, const char *text, size_t size);

/* Replaces `text`, which fails, with the shortest that was found to fail too. */
bool random_shrink(struct buffer *text, still_fails_fn *still_fails, void *context,
                   struct error *error);

#endif
