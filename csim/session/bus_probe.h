/* Watches the I2C wires as a logic analyser would. */
#ifndef OSDSIM_SESSION_BUS_PROBE_H
#define OSDSIM_SESSION_BUS_PROBE_H

#include "session/session.h"

enum bus_event {
    BUS_START, /* or a repeated one */
    BUS_CLOCK, /* SCL has risen inside a transfer */
    BUS_BYTE,  /* and that was a byte's eighth bit */
};

/* The owner embeds it and sets `happened`. */
struct bus_probe {
    struct probe probe;
    void (*happened)(struct bus_probe *probe, enum bus_event event, const struct stretch *stretch);

    uint8_t address; /* the transfer's first byte */
    uint8_t byte;
    uint64_t bytes; /* of the transfer, this one included */
    bool cut_byte;  /* at a START: it came inside a byte */

    bool scl_low, sda_low, in_transfer;
    unsigned clocks;
};

bool bus_probe_add(struct session *session, struct bus_probe *probe, struct error *error);

#endif
