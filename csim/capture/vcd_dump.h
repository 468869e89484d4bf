/* An observer that writes a run's syncs and bus as a VCD, as a logic analyser would see them. */
#ifndef OSDSIM_CAPTURE_VCD_DUMP_H
#define OSDSIM_CAPTURE_VCD_DUMP_H

#include <stdio.h>

#include "scenario/player.h"

enum { VCD_DUMP_WIRES = 4 };

struct vcd_dump {
    struct observer observer;
    FILE *stream; /* the caller's to check and close */

    struct probe probe;
    const struct session *session;
    const struct pin *wire[VCD_DUMP_WIRES];
    size_t wire_count;
    unsigned tick_nanoseconds;
    uint64_t tick; /* the last one written */
    char level[VCD_DUMP_WIRES];
};

struct vcd_dump vcd_dump_into(FILE *stream);

#endif
