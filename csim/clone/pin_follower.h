/* Compares a clone's slow outputs with the model's on every cycle, but lets it move a little sooner
 * or later: a difference is a mismatch unless the model has a change within the allowance of it. */
#ifndef OSDSIM_CLONE_PIN_FOLLOWER_H
#define OSDSIM_CLONE_PIN_FOLLOWER_H

#include "base/buffer.h"
#include "stimulus/i2c_master.h"

struct pin_follower {
    struct probe model_probe, design_probe;
    struct session *session;
    const struct i2c_master *bus;
    osdsim_pins mask;

    uint64_t model_state;
    uint64_t last_change; /* the model's cycle */

    bool in_doubt; /* `doubt` is a mismatch unless the model changes by the deadline */
    struct mismatch doubt;
    uint64_t deadline;

    uint64_t differing_cycles; /* allowed or not */
};

bool pin_follower_add(struct pin_follower *follower, struct session *session,
                      const struct i2c_master *bus, struct error *error);

/* After the scenario: lets time pass until the model has been calm for long enough to judge by. */
bool pin_follower_finish(struct pin_follower *follower, struct error *error);

/* The outputs whose pulses have a phase of the clone's own, which only expectations can judge. */
osdsim_pins pulse_outputs(const struct chip *chip);

/* How far from the model's change a slow output may move, such as "250 ms". */
const char *pin_follower_allowance(const struct chip *chip);

#endif
