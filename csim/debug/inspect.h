/* Replays a scenario on the golden model up to one cycle, and says what led to it. */
#ifndef OSDSIM_DEBUG_INSPECT_H
#define OSDSIM_DEBUG_INSPECT_H

#include "base/buffer.h"
#include "scenario/scenario.h"
#include "stimulus/source.h"

/* Adds why the outputs in `pins` are as they are in a cycle, and the transfers before it. */
bool inspect_cycle(const struct scenario *scenario, uint64_t cycle, osdsim_pins pins,
                   struct buffer *text, struct error *error);

/* The same for a dot, under a line that gives its colour. Status 2 if the scenario never shows it.
 */
bool inspect_dot(const struct scenario *scenario, struct raster_position at, struct buffer *text,
                 struct error *error);

/* The source's number for a captured frame: the one with this name, or with NULL the last. */
bool inspect_find_frame(const struct scenario *scenario, const char *name, uint64_t *frame,
                        struct error *error);

#endif
