/* A toy "clone" of the WT6804, small enough to write in every style and to predict. At each cycle's
 * clock edge R takes HS, G takes VS, B takes the lowest bit of the font, and FBKG takes !RESET.
 * All four float when HS and VS are both high. It pulls SDA while SCL was low, and POUT shows SDA.
 */
#ifndef OSDSIM_UNIT_SIM_TOY_H
#define OSDSIM_UNIT_SIM_TOY_H

#include "sim/design.h"
#include "unit.h"

#define LIST(...)                                                                                  \
    ((struct design_list){(const char *const[]){__VA_ARGS__},                                      \
                          sizeof((const char *const[]){__VA_ARGS__}) / sizeof(const char *)})

#define FOR_BOTH_SIMULATORS(design)                                                                \
    for ((design).simulator = SIMULATOR_VERILATOR; (design).simulator <= SIMULATOR_ICARUS;         \
         (design).simulator++)

enum {
    TOY_HS = 1 << OSDSIM_IN_HS,
    TOY_VS = 1 << OSDSIM_IN_VS,
    TOY_SCL = 1 << OSDSIM_IN_SCL,
    TOY_SDA = 1 << OSDSIM_IN_SDA,
    TOY_IDLE = TOY_SCL | TOY_SDA,
    TOY_CYCLES = 200,
};

/* Real tri-states, an inout, a vector and an active-low reset, all with obvious names. The macro
 * EXTRA may add statements to its clocked block. */
struct design toy_in_verilog(void);

/* With the generic FAULT at 1 to 4, HS makes it finish, fail an assertion, oscillate or hang. At 5
 * it drives SDA high. */
struct design toy_in_vhdl(void);

const struct chip *toy_chip(void);

/* Starts a design and plays the reset; NULL on failure. `setup` may be NULL, and needs no font. */
struct backend *toy_open(const struct design *design, const struct backend_setup *setup,
                         struct error *error);

/* Holds the inputs for some cycles, and gives the outputs of the last. */
bool toy_hold(struct backend *backend, uint32_t inputs, uint32_t cycles, osdsim_pins *outputs,
              struct error *error);

/* Plays TOY_CYCLES of changing inputs, checks every output of every cycle, and closes. */
void toy_check(const struct design *design, const struct backend_setup *setup);

/* The error with which a design fails, on opening or under these inputs; it must fail. */
struct error toy_failure(const struct design *design, uint32_t inputs);

#endif
