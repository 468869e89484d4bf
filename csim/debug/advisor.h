/* An observer that warns of what the OSD datasheets forbid or what cannot work, and notes the
 * assumptions that the traffic relies on. It does nothing for a chip without a bus. */
#ifndef OSDSIM_DEBUG_ADVISOR_H
#define OSDSIM_DEBUG_ADVISOR_H

#include "debug/assumptions.h"
#include "debug/history.h"
#include "scenario/player.h"

struct advisor {
    struct observer observer;
    struct buffer warnings; /* lines of "file:line: warning: ...", each kind once */
    assumption_set relied_on;

    bool strict; /* the first warning is an error of status 1 instead */
    struct error first;
    uint32_t given; /* the kinds of warning, as bits */

    struct history history;
    struct probe line_probe;
    bool unsettled;   /* something was written since the settings were last judged */
    bool written_now; /* in the source's current frame */
    bool cleared;
    uint64_t frame;
    unsigned judged_row;
    uint32_t judged_writes;
    double last_clock; /* in seconds; negative at a transfer's start */
};

/* NULL when memory runs out. */
struct advisor *advisor_new(bool strict);
void advisor_free(struct advisor *advisor);

/* Adds an indented line that lists them, after a line ending; nothing if there are none. */
void advisor_describe_reliance(const struct advisor *advisor, struct buffer *text);

/* ---- For the advisor's own files ---- */

enum warning {
    WARN_LEFT_ZERO,
    WARN_TOP_ZERO,
    WARN_HEIGHT,
    WARN_TEST_BITS,
    WARN_UNMAPPED,
    WARN_FAST_BUS,
    WARN_NO_CLOCK,
    WARN_IN_RESET,
    WARN_VCO_RANGE,
    WARN_H_POLARITY,
    WARN_V_POLARITY,
    WARN_TOO_WIDE,
    WARN_TOO_TALL,
};

void advisor_warn(struct advisor *advisor, enum warning kind, struct location where,
                  const char *format, ...) PRINTF_LIKE(4);

/* A write by itself, and the settings as a whole once the firmware has finished with them. */
void advisor_judge_write(struct advisor *advisor, const struct osdsim_write *write,
                         struct location where);
void advisor_judge_settings(struct advisor *advisor);

#endif
