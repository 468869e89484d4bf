/* Moves a clone's captured frames back by its offset, so that expectations hold in the model's
 * coordinates. Dots run on from one line into the next, as they do on the pins. */
#ifndef OSDSIM_CLONE_LENS_H
#define OSDSIM_CLONE_LENS_H

#include "clone/offset.h"
#include "formats/frame.h"

/* Starts as {offset}. The frames are those of the last capture. */
struct lens {
    struct clone_offset offset;
    struct frame shown;    /* as on the clone's pins */
    struct frame expected; /* the model's */
    int shift;
    size_t lead_in; /* in dots */
};

/* At the start of a frame: sizes both frames for the camera to fill. */
bool lens_prepare(struct lens *lens, const struct session *session, struct error *error);

/* Fills `frame`, which has their size. What the clone cannot have shown is not judged, and comes
 * from the model: pins that it lacks, the lead-in, and dots that the offset moves out of the frame.
 */
void lens_develop(const struct lens *lens, struct session *session, struct frame *frame);

void lens_free(struct lens *lens);

#endif
