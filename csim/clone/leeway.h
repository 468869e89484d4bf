/* What takes the place of the cycle-exact scoreboard for a clone that has a timing of its own. */
#ifndef OSDSIM_CLONE_LEEWAY_H
#define OSDSIM_CLONE_LEEWAY_H

#include "clone/bus_rule.h"
#include "clone/lens.h"
#include "clone/picture_follower.h"
#include "clone/pin_follower.h"

struct clone_timing {
    struct clone_offset offset;
    bool expectations_only; /* no pin is compared with the model's */
};

/* Starts as {0}, and must not move. */
struct leeway {
    struct lens lens;
    struct bus_rule bus_rule;
    struct picture_follower picture;
    struct pin_follower pins;
};

/* Before any time has passed. An exact clone keeps the scoreboard, unless only expectations count.
 */
bool leeway_begin(struct leeway *leeway, const struct clone_timing *timing, struct session *session,
                  const struct i2c_master *bus, struct error *error);

/* After a scenario that has met its expectations; time may pass. */
bool leeway_finish(struct leeway *leeway, struct error *error);

void leeway_free(struct leeway *leeway);

/* Adds a line for each kind of pin, saying how `run` compares it. */
void leeway_describe(const struct clone_timing *timing, const struct chip *chip,
                     struct buffer *text);

#endif
