/* The simulator's end of the socket to the harness; csim/sim/remote.c is the other. */
#ifndef OSDSIM_VPI_LINK_H
#define OSDSIM_VPI_LINK_H

#include <stdbool.h>
#include <stdint.h>

/* What to apply in a cycle. */
struct link_cycle {
    uint32_t inputs;
    uint64_t expected; /* only for waves */
};

/* Call between cycles. Takes the outputs of the cycle that has ended, if one has, and waits for
 * the next. False when the harness wants no more. */
bool link_exchange(uint64_t outputs, struct link_cycle *next);

/* Sends the outputs so far, so that the harness knows in which cycle the simulation ended. */
void link_flush(void);

#endif
