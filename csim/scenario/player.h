/* Plays a scenario's statements on a session. */
#ifndef OSDSIM_SCENARIO_PLAYER_H
#define OSDSIM_SCENARIO_PLAYER_H

#include "base/limits.h"
#include "formats/frame.h"
#include "scenario/scenario.h"
#include "stimulus/osd_writer.h"

struct player;

/* One frame of a `frame` statement. */
struct shot {
    const char *name; /* NULL if the statement gives none */
    unsigned index;
    unsigned count;  /* 0 for a single frame */
    uint64_t number; /* the source's count */
    double seconds;  /* that it lasted */
    struct location where;
    const struct frame *frame; /* as on the pins, with any offset that a clone has */
};

/* Follows a run: a frame writer, a timeline, a coverage counter. The owner embeds it in a struct of
 * its own. Any of the functions may be NULL. */
struct observer {
    /* Before the first statement. A probe that is added here may stay to the end. */
    bool (*begin)(struct observer *observer, struct player *player, struct error *error);

    bool (*see_frame)(struct observer *observer, const struct shot *shot, struct error *error);

    /* Takes the place of an `expect frame`, whose file need not exist: see scenario_request. */
    bool (*approve)(struct observer *observer, const struct player *player, const char *path,
                    struct error *error);

    /* After the last cycle, pass or fail, if `begin` worked. The session is still open. */
    bool (*end)(struct observer *observer, struct player *player, struct error *error);

    struct observer *next;
};

/* The first dot that an expectation on the last frame found wrong. */
struct wrong_dot {
    bool found;
    uint32_t x, y;
    uint64_t frame;
    const char *stored; /* the file of an `expect frame`, or NULL */
};

struct player {
    const struct scenario *scenario;
    struct session *session;
    struct observer *observers;

    size_t next; /* the statement after the one being played */
    unsigned rounds_left[LIMIT_REPEAT_DEPTH];

    struct i2c_master bus;
    enum write_format format;

    struct frame frame;    /* the last one, if the scenario or an observer looks at frames */
    uint64_t frame_number; /* the source's count */
    int origin_x, origin_y;
    unsigned fade_frames; /* that the last `expect fade` took */
    struct wrong_dot wrong_dot;
    bool pin_not_floating; /* that is why an `expect` failed */

    unsigned frames;
    unsigned expectations; /* that have been met */
};

/* Plays to the end, or to the first failure. The caller then finishes the session. */
bool player_play(struct player *player, struct error *error);

struct player player_on(const struct scenario *scenario, struct session *session,
                        struct observer *observers);
void player_free(struct player *player);

/* For an expectation that fails at a dot of the last frame, so that the report can explain it. */
void player_blame_dot(struct player *player, unsigned x, unsigned y);

/* Ends a `play` with a failed expectation. */
#define player_fail(player, error, ...)                                                            \
    fail(error, STATUS_FAILED, (player)->session->where, __VA_ARGS__)

#endif
