/* What the two kinds of import share: a scenario in the making. */
#ifndef OSDSIM_IMPORT_SCRIPT_H
#define OSDSIM_IMPORT_SCRIPT_H

#include "capture/sync_meter.h"
#include "import/import.h"

struct script {
    const struct import_request *request;
    struct capture capture;
    struct buffer origin; /* lines on where the scenario comes from */
    struct buffer notes;  /* lines that the user should not miss */
    FILE *body;           /* what follows the `chip` statement */
};

bool script_bus(struct script *script, struct error *error);
bool script_syncs(struct script *script, struct error *error);

/* Finds the syncs, measures them if there are both, and adds that to the script's origin. */
bool script_measure_syncs(struct script *script, const struct channel *syncs[OSDSIM_AXES],
                          struct sync_reading *reading, struct error *error);

/* A time to the microsecond, as `wait` takes it. */
struct duration {
    char text[32];
    double seconds; /* exactly as the text will be read */
};

struct duration duration_of(double seconds);

#endif
