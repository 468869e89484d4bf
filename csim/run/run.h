/* Plays one scenario: on the golden model alone, or in lock step with a design. */
#ifndef OSDSIM_RUN_RUN_H
#define OSDSIM_RUN_RUN_H

#include "clone/leeway.h"
#include "scenario/player.h"
#include "sim/design.h"

struct run_request {
    const struct scenario *scenario;
    const struct design *design; /* NULL for the golden model alone */
    struct backend_setup setup;  /* its font is the scenario's */
    struct observer *observers;
    const struct clone_timing *timing; /* a clone's; NULL is lock step */
    bool keep_going;                   /* play on after a mismatch */
};

struct run_result {
    uint64_t cycles;
    double chip_seconds;
    double wall_seconds; /* without building and starting the simulator */
    unsigned frames;
    unsigned expectations;
    struct wrong_dot wrong_dot; /* if an expectation on a frame failed */

    const char *simulator;        /* NULL without a design */
    osdsim_pins absent;           /* the outputs that the design lacks */
    osdsim_pins missed;           /* those of them that an expectation asked for */
    struct scoreboard scoreboard; /* its `first` points into the scenario */

    /* See picture_follower.h and pin_follower.h. */
    uint64_t cycles_in_flux;
    uint64_t excused_dots;
    uint64_t slow_pin_cycles; /* in which one differed */
};

/* True is a pass. The result is filled in either way. A mismatch is reported in preference to a
 * failed expectation, which it may have caused. */
bool run_scenario(const struct run_request *request, struct run_result *result,
                  struct error *error);

/* The same in parts, for a caller that drives the player or the session itself. A run must not
 * move. run_end follows run_begin whatever that returned; unless `played`, `error` says why not. */
struct run {
    struct session session;
    struct player player;
    struct backend *backend;
    struct leeway leeway;
    struct observer *waiting; /* the first that has not begun */
    double start_time;        /* 0 until all have */
};

bool run_begin(struct run *run, const struct run_request *request, struct error *error);
bool run_end(struct run *run, bool played, struct run_result *result, struct error *error);

/* One line without its ending, such as "1260000 cycles compared on Verilator, 21.3 M cycles/s". */
void run_describe(const struct run_result *result, const struct chip *chip, struct buffer *text);

/* Puts an observer, which may be NULL, at the end of a list. */
void observers_add(struct observer **list, struct observer *observer);

#endif
