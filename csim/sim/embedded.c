#include "sim/embedded.h"

/* sim.mk writes each file as a list of bytes that ends with a NUL. */

const char EMBEDDED_CYCLE_H[] = {
#include "embedded/csim/sim/cycle.h.inc"
};

const char EMBEDDED_VERILATOR_PRELUDE[] = {
#include "embedded/csim/sim/verilator_prelude.h.inc"
};

const char EMBEDDED_VERILATOR_SHIM[] = {
#include "embedded/csim/sim/verilator_shim.cpp.inc"
};

const char EMBEDDED_VERILATOR_SHIM_H[] = {
#include "embedded/csim/sim/verilator_shim.h.inc"
};

const char EMBEDDED_VERILOG_SHELL[] = {
#include "embedded/vpi/osdsim_shell.v.inc"
};

const char EMBEDDED_VHDL_SHELL[] = {
#include "embedded/vpi/osdsim_shell.vhd.inc"
};
