/* Cycles, as the harness and the code inside each simulator both know them. */
#ifndef OSDSIM_SIM_CYCLE_H
#define OSDSIM_SIM_CYCLE_H

#include <stdint.h>

/* The most cycles in one call of a back end's `run`. */
enum { BLOCK_CYCLES = 8192 };

/* An input word held for one cycle or more. */
struct input_run {
    uint32_t inputs;
    uint32_t cycles;
};

/* Simulated nanoseconds into a period of the clock, which falls at 0. Outputs are sampled at the
 * end of a cycle's last period. The shells in vpi/ keep the same times. */
enum { INPUTS_CHANGE_NS = 10, CLOCK_RISES_NS = 50, CLOCK_PERIOD_NS = 100 };

/* A simulator in another process has a socket on this descriptor. For each block it reads a
 * request, the runs and the expected words, and writes a word of outputs for each cycle. */
enum { LINK_DESCRIPTOR = 3 };

struct block_request {
    uint32_t run_count;      /* at least one, and none of them is empty */
    uint32_t expected_count; /* one for each cycle, or 0 */
};

#endif
