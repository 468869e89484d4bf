/* A VCD of some cycles of a GHDL simulation; GHDL's own can only start at time 0. The environment
 * asks for it: OSDSIM_WAVES is the file, and OSDSIM_FROM and OSDSIM_TO count cycles from the start.
 * A failure to write ends the simulator with a message. */
#ifndef OSDSIM_VPI_GHDL_WAVES_H
#define OSDSIM_VPI_GHDL_WAVES_H

#include <stdint.h>

void waves_start(void);
void waves_begin_cycle(uint64_t cycle);
void waves_end(void);

#endif
