/* The three steps of the Verilator back end, and what they share. */
#ifndef OSDSIM_SIM_VERILATOR_H
#define OSDSIM_SIM_VERILATOR_H

#include "sim/build.h"

#define VERILATOR_PRODUCT "design.so"

bool verilator_find_top(struct build *build);
bool verilator_compile(struct build *build);
struct backend *verilator_start(struct build *build, const struct backend_setup *setup);

/* Starts a command with the program, its common options and the sources; false if it is missing. */
bool verilator_command(struct build *build, struct texts *command);

enum { DEEPEST_TYPE = 16 }; /* of a port, in types within types */

/* Each fills in `build->top`, and adds the names of the sources to `reads`. */
bool verilator_read_xml(struct build *build, const char *xml, struct texts *reads);
bool verilator_read_json(struct build *build, const char *tree, const char *sources,
                         struct texts *reads);

#endif
