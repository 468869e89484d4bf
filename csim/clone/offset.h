/* How far a clone's picture is from the golden model's (docs/clones.md). */
#ifndef OSDSIM_CLONE_OFFSET_H
#define OSDSIM_CLONE_OFFSET_H

#include "base/buffer.h"
#include "session/session.h"

/* Positive is late. {0} is none. */
struct clone_offset {
    int dots;
    int lines;

    /* It counts from the end of a sync pulse, so the pulse's width comes on top. */
    bool h_from_end, v_from_end;

    /* Lines more when the polarity bit names the end of the H pulse. The edges of H and V then no
     * longer coincide, and a clone may count one line differently. */
    int lines_if_h_inverted;

    bool exact; /* there is none, and every pin keeps the cycle timing of docs/timing.md */
};

/* Takes "DOTS" or "DOTS,LINES"; either may be negative. */
bool offset_from_text(const char *text, struct clone_offset *offset, struct error *error);

/* Such as "3 dots and 1 line late". */
void offset_describe(const struct clone_offset *offset, struct buffer *text);

/* The widths of the source's sync pulses, as they are now. */
int sync_dots(const struct session *session);
int sync_lines(const struct session *session);

/* The cycles from a dot of the model to the same dot of the clone, with the source and the polarity
 * bits as they are now. */
int offset_cycles(const struct clone_offset *offset, const struct session *session);

/* How many lines of the source's frame may still show the frame before, in the clone or the model:
 * up to the edge that each counts from, and one line for its pipeline. */
unsigned offset_lead_in(const struct clone_offset *offset, const struct session *session);

#endif
