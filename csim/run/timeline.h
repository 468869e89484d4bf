/* An observer that tells when a WT8045's syncs, mode, power state or mute changed, and to what.
 * It reads the golden model. */
#ifndef OSDSIM_RUN_TIMELINE_H
#define OSDSIM_RUN_TIMELINE_H

#include "scenario/player.h"

enum timeline_subject {
    TIMELINE_H,
    TIMELINE_V,
    TIMELINE_MODE,
    TIMELINE_POWER,
    TIMELINE_MUTE,
    TIMELINE_SUBJECTS,
};

struct timeline {
    struct observer observer;
    struct probe probe;

    /* Called as each change happens, and at cycle 0 for every subject that the part has. */
    void (*tell)(double seconds, const char *subject, const char *state);

    const struct session *session;
    uint32_t status_number;
    struct timeline_state {
        char text[64];
    } told[TIMELINE_SUBJECTS];
};

/* It does nothing for a chip that has no timeline. */
struct timeline timeline_to(void (*tell)(double seconds, const char *subject, const char *state));

#endif
