/* Finds SCL and SDA: by their names if those settle it, and otherwise by how the channels move. */
#ifndef OSDSIM_CAPTURE_BUS_FINDER_H
#define OSDSIM_CAPTURE_BUS_FINDER_H

#include "capture/capture.h"

struct bus_wires {
    const struct channel *scl, *sda;
    bool by_behaviour;
};

/* The names are the user's, and may be NULL. */
bool bus_find(struct capture *capture, const char *scl, const char *sda, struct bus_wires *wires,
              struct error *error);

#endif
