/* Compares each dot of a clone with the model's, a constant offset apart.
 *
 * The datasheets do not say when a write first shows [line-latch]. So from any bus traffic or
 * change of source until the next frame is under way the picture is "in flux": a difference there
 * is counted, and is no mismatch. */
#ifndef OSDSIM_CLONE_PICTURE_FOLLOWER_H
#define OSDSIM_CLONE_PICTURE_FOLLOWER_H

#include "clone/offset.h"
#include "stimulus/video_mode.h"

struct followed_dot;

struct picture_follower {
    struct probe model_probe, design_probe;
    struct session *session;
    struct clone_offset offset;
    struct followed_dot *ring;

    /* What the model's side saw last. */
    uint32_t inputs;
    struct video_mode mode;
    uint64_t first_calm_frame;
    int shift;

    uint64_t next;           /* the model's cycle to compare */
    uint64_t cycles_in_flux; /* of those compared */
    uint64_t excused_dots;
    uint64_t last_excused_frame;
};

bool picture_follower_add(struct picture_follower *follower, struct session *session,
                          const struct clone_offset *offset, struct error *error);

/* After the scenario: lets time pass until the clone has shown its last dot and, if a difference
 * was excused since the last calm frame, until one more calm frame has been compared. */
bool picture_follower_finish(struct picture_follower *follower, struct error *error);

void picture_follower_free(struct picture_follower *follower);

#endif
