/* The WT8045's source: a crystal, the monostables' R and C, and two syncs that run in real time,
 * free of the crystal. A cycle shows the levels of the instant at which it starts.
 * Every change acts at once; one made before the start also sets the levels held during reset. */
#ifndef OSDSIM_STIMULUS_SYNC_SOURCE_H
#define OSDSIM_STIMULUS_SYNC_SOURCE_H

#include "chip/chip.h"
#include "stimulus/pulse_train.h"
#include "stimulus/source.h"
#include "stimulus/video_mode.h"

enum { SYNC_CRYSTAL_HERTZ = 3579545 };

struct rc_network {
    double ohms;
    double farads;
};

struct sync_setup {
    double crystal_hertz;
    struct pulse_shape sync[OSDSIM_AXES];
    struct rc_network monostable[OSDSIM_AXES]; /* of QH and QV */
};

/* The datasheet's crystal, R and C, and the default video mode's rates and polarities. */
struct source *sync_source_new(const struct chip *chip);

const struct sync_setup *sync_source_setup(const struct source *source);

/* Refuses, and changes nothing, if a pulse does not fit its period or 1.1 RC does not fit the
 * chip's input. `restart` has a bit for each axis whose sync starts afresh, even if it is running.
 */
bool sync_source_change(struct source *source, const struct sync_setup *setup, unsigned restart,
                        struct location where, struct error *error);

/* Takes the rates, widths and polarities of a mode. */
void sync_setup_take_mode(struct sync_setup *setup, const struct video_mode *mode);

/* ---- Recorded syncs ---- */

/* The levels of both syncs from some time on, counted from the start of the replay. */
struct sync_levels {
    double seconds;
    bool level[OSDSIM_AXES];
};

/* The owner embeds it. `next` gives one change at a time, in order, and is called only as time
 * passes. It returns false at the end, or on an error, which the owner keeps; the levels then hold.
 */
struct sync_feed {
    bool (*next)(struct sync_feed *feed, struct sync_levels *levels);
};

/* The feed drives both syncs from now on; its first levels hold from now, whatever their time. It
 * must last until it ends or is replaced. NULL hands the syncs back to the setup, started afresh.
 */
void sync_source_replay(struct source *source, struct sync_feed *feed);

/* Whether a feed drives the syncs, or holds them after its end. */
bool sync_source_replaying(const struct source *source);

#endif
