#include "clone/pin_follower.h"

/* A byte may be taken at its eighth bit or after its acknowledge [byte-timing]. The WT8045's widest
 * tolerance is 0.1 s either way, for the model and for the clone. */
enum { ALLOWED_SCL_PERIODS = 2 };
static const double ALLOWED_SYNC_SECONDS = 0.25;

/* A source that sits on a threshold may never let the model rest. */
enum { MOST_ROUNDS_TO_CALM = 8 };

const char *pin_follower_allowance(const struct chip *chip)
{
    return chip->features & CHIP_SYNC ? "250 ms" : "2 SCL periods";
}

static uint64_t allowance(const struct pin_follower *follower)
{
    const struct session *session = follower->session;
    if (session->chip->features & CHIP_SYNC)
        return (uint64_t)(ALLOWED_SYNC_SECONDS / session->source->cycle_seconds);
    struct i2c_speed speed = follower->bus->speed;
    uint64_t period = (uint64_t)(speed.seconds / session->source->cycle_seconds);
    return ALLOWED_SCL_PERIODS * (period > speed.dots ? period : speed.dots);
}

osdsim_pins pulse_outputs(const struct chip *chip)
{
    static const char *const names[] = {"PWM", "QH", "QHN", "QV"};
    osdsim_pins mask = 0;
    struct pin_slice slice;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (pins_find(chip->outputs, chip->output_count, names[i], &slice))
            mask |= pin_mask(slice.bit, slice.width);
    return mask;
}

/* HOUT and VOUT move all the time, so for the WT8045 a change is one of what it has recognised. */
static bool see_model(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct pin_follower *follower = CONTAINER_OF(probe, struct pin_follower, model_probe);
    const struct session *session = follower->session;
    uint64_t state = session->chip->features & CHIP_SYNC
                         ? ((const struct osdsim_wt8045 *)session->model)->status_number
                         : stretch->pins & follower->mask;
    if (state != follower->model_state) {
        follower->model_state = state;
        follower->last_change = stretch->cycle;
        follower->in_doubt &= stretch->cycle > follower->deadline;
    }
    return true;
}

static bool see_design(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct pin_follower *follower = CONTAINER_OF(probe, struct pin_follower, design_probe);
    uint64_t last = stretch->cycle + stretch->cycles - 1;
    bool differs = (stretch->pins ^ stretch->expected_pins) & follower->mask;
    follower->differing_cycles += differs ? stretch->cycles : 0;
    if (differs && !follower->in_doubt && last > follower->last_change + allowance(follower)) {
        follower->in_doubt = true;
        follower->deadline = stretch->cycle + allowance(follower);
        follower->doubt = (struct mismatch){stretch->cycle, stretch->at, stretch->where,
                                            stretch->expected_pins & follower->mask,
                                            stretch->pins & follower->mask};
    }
    if (follower->in_doubt && last >= follower->deadline) {
        follower->in_doubt = false;
        scoreboard_record(&follower->session->scoreboard, &follower->doubt);
    }
    return true;
}

bool pin_follower_add(struct pin_follower *follower, struct session *session,
                      const struct i2c_master *bus, struct error *error)
{
    const struct chip *chip = session->chip;
    osdsim_pins others = pulse_outputs(chip);
    if (chip->features & CHIP_OSD)
        others |= osdsim_dot_to_pins(UINT8_MAX) | pin_mask(OSDSIM_OUT_SDA, 1);
    *follower = (struct pin_follower){
        .model_probe = {VIEW_MODEL, .see = see_model},
        .design_probe = {VIEW_DESIGN, .see = see_design},
        .session = session,
        .bus = bus,
        .mask = session->backend->output_mask & ~others,
    };
    return session_add_probe(session, &follower->model_probe, error) &&
           session_add_probe(session, &follower->design_probe, error);
}

/* A pulse that is wrong may be over already, so this waits for a calm time in any case. */
bool pin_follower_finish(struct pin_follower *follower, struct error *error)
{
    struct session *session = follower->session;
    for (unsigned round = 0; follower->mask && round < MOST_ROUNDS_TO_CALM; round++) {
        uint64_t calm = follower->last_change + 2 * allowance(follower);
        if (session->cycle < calm && !session_wait_cycles(session, calm - session->cycle, error))
            return false;
    }
    return session_flush(session, error) &&
           (!follower->in_doubt ||
            session_wait_cycles(session, follower->deadline - session->cycle + 1, error));
}
