/* Brings the files of `expect frame` statements up to date with the golden model. Nothing is
 * written until every scenario has been played and every frame has been found fit. */
#ifndef OSDSIM_RUN_APPROVAL_H
#define OSDSIM_RUN_APPROVAL_H

#include "base/buffer.h"
#include "scenario/player.h"

struct approved_frame {
    const char *path;
    struct location where;
    struct frame frame;
    bool changed;
    struct approved_frame *next;
};

/* Starts as {0}, with the first two members set. */
struct approval {
    bool allows_blank;
    const char *picture_folder; /* takes a picture of each change */

    struct observer observer;
    struct approved_frame *frames;
    unsigned count, changes;
    struct buffer report; /* what has changed */
    struct arena arena;
};

/* The scenario must have been read with `approving`, and must outlive the approval. */
bool approval_play(struct approval *approval, const struct scenario *scenario, struct error *error);
bool approval_write(const struct approval *approval, struct error *error);
void approval_free(struct approval *approval);

#endif
