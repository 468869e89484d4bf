/* Turns a capture into a scenario (docs/captures.md). */
#ifndef OSDSIM_IMPORT_IMPORT_H
#define OSDSIM_IMPORT_IMPORT_H

#include "base/buffer.h"
#include "capture/bus_log.h"
#include "capture/channels.h"
#include "chip/chip.h"

/* All but the path and the chip may be 0. */
struct import_request {
    const char *path;
    const struct chip *chip;
    const char *channel[WIRES];
    double sample_hertz;

    /* For the OSD chips. */
    enum address_form address_form;
    const char *video; /* a mode's name */
    double from, to;   /* the part to take, in seconds; a `to` of 0 is the end */
    double longest_wait;
};

/* Writes to `scenario`, which the caller checks, only once nothing in the capture can fail. What
 * the user should know goes into its opening comment, and a line each into `notes`. */
bool import_capture(const struct import_request *request, FILE *scenario, struct buffer *notes,
                    struct error *error);

#endif
