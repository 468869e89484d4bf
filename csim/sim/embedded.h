/* The sources that are compiled with a design, carried inside the program. */
#ifndef OSDSIM_SIM_EMBEDDED_H
#define OSDSIM_SIM_EMBEDDED_H

extern const char EMBEDDED_CYCLE_H[];
extern const char EMBEDDED_VERILATOR_PRELUDE[];
extern const char EMBEDDED_VERILATOR_SHIM[];
extern const char EMBEDDED_VERILATOR_SHIM_H[];
extern const char EMBEDDED_VERILOG_SHELL[];
extern const char EMBEDDED_VHDL_SHELL[];

#endif
