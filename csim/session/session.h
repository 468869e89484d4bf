/* One chip, powered on: a source and a bus master drive the golden model and, if there is one, a
 * design. The model runs ahead; the design replays each full block, and is compared with it. */
#ifndef OSDSIM_SESSION_SESSION_H
#define OSDSIM_SESSION_SESSION_H

#include "formats/frame.h"
#include "scoreboard/scoreboard.h"

/* Cycles in which no input, and no output but the picture, changes. */
struct stretch {
    uint64_t cycle; /* the first */
    uint32_t cycles;
    struct raster_position at;
    struct location where;
    uint32_t inputs;
    osdsim_pins pins;    /* without the picture */
    const uint8_t *dots; /* for a probe that wants them */

    /* The same from the model, in a stretch that a design has run. */
    osdsim_pins expected_pins;
    const uint8_t *expected_dots;
};

enum probe_view {
    VIEW_MODEL,  /* shown at once: the model has just run it, and the source is still before it */
    VIEW_DESIGN, /* shown when its block has run. Without a design, the same as VIEW_MODEL. */
    VIEW_COUNT,
};

/* Something that watches the pins. The owner embeds it in a struct of its own. */
struct probe {
    enum probe_view view;
    bool wants_dots;
    bool (*see)(struct probe *probe, const struct stretch *stretch, struct error *error);
    struct probe *next;
};

struct session {
    const struct chip *chip;
    const struct osdsim_font *font;
    void *model;
    struct source *source;

    /* The owner may set these. */
    struct location where; /* what is driving the pins now */
    uint32_t inputs;       /* the inputs that are not the source's; they act from the next cycle */
    bool keep_going;       /* a mismatch is not an error until session_finish */
    bool makes_waves;      /* the back end is told what is expected */
    struct frame *canvas;  /* without a design, the model draws straight into it; or NULL */
    struct lens *lens;     /* captured frames go through it; or NULL */

    bool started;
    uint32_t reset_inputs; /* what the design was given before cycle 0 */
    uint64_t cycle;        /* the next one */
    double seconds;        /* of the chip's time so far */
    osdsim_pins pins;      /* the model's in the last cycle, without the picture */

    double cycles_a_second, rate_of; /* 1 / cycle_seconds, and the value it was worked out for */

    struct backend *backend; /* NULL for the golden model alone */
    struct block *block;
    osdsim_pins design_pins; /* in the last cycle that the design has run */
    osdsim_pins missed;      /* outputs that were asked for and that the design lacks */
    struct scoreboard scoreboard;

    struct probe *probes[VIEW_COUNT];
    unsigned probes_wanting_dots;
};

#define CLOCK_CHANGED_IN_FRAME "the dot clock changed inside the frame"

/* `font` and `backend`, which may be NULL, stay the caller's and must outlive the session. */
bool session_open(struct session *session, const struct chip *chip, const struct osdsim_font *font,
                  struct backend *backend, struct error *error);
void session_close(struct session *session);

/* Resets the chip and moves to cycle 0, unless that is done. All that needs it calls it. */
bool session_start(struct session *session, struct error *error);

enum time_unit { UNIT_CYCLES, UNIT_LINES, UNIT_FRAMES, UNIT_SECONDS };

/* Lets time pass, rounded up to a cycle. A line stays a line if the dot clock changes meanwhile. */
bool session_wait(struct session *session, double amount, enum time_unit unit, struct error *error);
bool session_wait_cycles(struct session *session, uint64_t cycles, struct error *error);

/* Lets at least `seconds` and at least `cycles` pass. */
bool session_wait_both(struct session *session, double seconds, uint32_t cycles,
                       struct error *error);

/* A place in the raster. Negative values count back from the end, and large ones mean the last. */
struct raster_target {
    int x;
    int y;
    bool any_line;
};

/* Lets time pass until the next cycle is at the target, which it may be already. */
bool session_wait_until(struct session *session, struct raster_target target, struct error *error);

/* The outputs in `mask` in the last cycle. Cheap for pins that the scoreboard compares anyway.
 * Those that the design lacks are the model's, and are noted as missed. */
bool session_sample(struct session *session, osdsim_pins mask, osdsim_pins *pins,
                    struct error *error);

/* Lets the design catch up with the model. */
bool session_flush(struct session *session, struct error *error);

/* Flushes, and fails if any cycle has mismatched. */
bool session_finish(struct session *session, struct error *error);

/* A probe sees exactly the cycles between these two calls. Removal happens even on failure. */
bool session_add_probe(struct session *session, struct probe *probe, struct error *error);
bool session_remove_probe(struct session *session, struct probe *probe, struct error *error);

/* Removes a probe that need not see the rest, as after a failure. */
void session_drop_probe(struct session *session, struct probe *probe);

#endif
