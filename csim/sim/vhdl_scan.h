/* What GHDL must be told before it can elaborate a design, and so cannot tell: which entity is the
 * top, and which of its generics takes the font. */
#ifndef OSDSIM_SIM_VHDL_SCAN_H
#define OSDSIM_SIM_VHDL_SCAN_H

#include "sim/build.h"

/* Fills in `build->top` from the sources, in lower case, but for the ranges of the ports. */
bool vhdl_scan_top(struct build *build);

#endif
