/* Takes a picture of the video pins. */
#ifndef OSDSIM_SESSION_CAPTURE_H
#define OSDSIM_SESSION_CAPTURE_H

#include "formats/frame.h"
#include "session/session.h"

/* Runs through the next frame that starts from now on. With a `frame`, which is {0} or an earlier
 * capture to replace, it keeps what the design showed, or the model if there is no design.
 * The session's lens, if it has one, takes a clone's offset out. */
bool capture_frame(struct session *session, struct frame *frame, double *seconds,
                   struct error *error);

#endif
