/* A simulator in a process of its own, with one of the VPI modules in it. */
#ifndef OSDSIM_SIM_REMOTE_H
#define OSDSIM_SIM_REMOTE_H

#include "sim/simulation.h"

/* Where the simulator finds the folder for its waves: PROCESS_CHANNEL + 2. */
#define WAVES_FOLDER "/dev/fd/5"

struct remote_kind {
    const char *module; /* the file's name */

    /* Makes the command and the changes to its environment; false if it cannot. */
    bool (*command)(struct simulation *simulation, const char *module, struct texts *command,
                    struct texts *environment);

    /* Fails the simulation if a printed line reports what the simulator wrongly goes on after.
     * May be NULL. */
    bool (*check_line)(struct simulation *simulation, const char *line);

    /* What it means when the simulator ends by itself with a status of 0, and with 1. */
    const char *endings[2];
};

/* As `start` in struct simulator_driver. */
struct backend *remote_start(struct build *build, const struct backend_setup *setup,
                             const struct remote_kind *kind);

#endif
