/* Comes before all C++ in a Verilated design, Verilator's runtime included, so that the design can
 * neither end the harness nor write to its output. The shim defines what this redirects. */
#include <cstdio>

#define VL_USER_FINISH
#define VL_USER_STOP
#define VL_USER_FATAL
#define VL_USER_WARN
#define VL_TIME_CONTEXT

FILE *osdsim_printing();
#undef stdout
#undef stderr
#define stdout osdsim_printing()
#define stderr osdsim_printing()
#define VL_PRINTF(...) fprintf(stdout, __VA_ARGS__)
#define VL_VPRINTF(...) vfprintf(stdout, __VA_ARGS__)

#include "verilated.h"
