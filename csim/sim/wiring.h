/* Which bit of which port each pin of the chip is wired to. */
#ifndef OSDSIM_SIM_WIRING_H
#define OSDSIM_SIM_WIRING_H

#include "sim/build.h"

enum { WORD_BITS = 32 };

enum role {
    ROLE_CLOCK,
    ROLE_CLOCK_ENABLE,
    ROLE_TIE,    /* `bit` is the level */
    ROLE_INPUT,  /* a bit of the input word; for a bus pin, the wire that it shares */
    ROLE_VALUE,  /* a bit of the output word */
    ROLE_ENABLE, /* high while that output drives */
    ROLE_OPEN,   /* an output of the design that the user wants ignored */
    ROLE_BUS,    /* only in a request: input, value or both, as the port's direction allows */
};

/* One bit on the chip's side. */
struct terminal {
    enum role role;
    unsigned bit;
    const struct pin *pin; /* NULL for the clocks and ties */
};

/* Most significant first. */
struct terminals {
    struct terminal items[WORD_BITS];
    unsigned count;
};

struct wire {
    struct terminal terminal;
    const struct port *port; /* NULL where the user said that there is none */
    unsigned offset;         /* from the port's least significant bit */
    bool inverted;
};

/* ---- wiring.c ---- */

/* Wires by the options and then by obvious names, and refuses what is left unclear. */
bool wiring_make(struct build *build);
void wiring_describe(struct build *build, struct buffer *text);

/* Adds the bits of a name that --pin takes, such as CLK, PWM3 or R_OE; false if it is none. */
bool terminals_add(const struct chip *chip, const char *name, struct terminals *terminals);
const char *terminal_name(struct build *build, struct terminal terminal);

/* Refuses a wire against the port's direction, or to a bit that has one. */
bool wiring_connect(struct build *build, struct wire wire);

/* The first wire of a terminal, or NULL. With `or_none`, also one that has no port. */
const struct wire *wiring_find(const struct build *build, enum role role, unsigned bit,
                               bool or_none);

/* The wire that drives a port's bit, or NULL. */
const struct wire *wiring_driver(const struct build *build, const struct port *port,
                                 unsigned offset);

/* Whether it makes an inout port a part of a bus. `wire` may be NULL. */
bool wire_shares_bus(const struct wire *wire);

bool wiring_uses(const struct build *build, const struct port *port);
osdsim_pins wiring_output_mask(const struct build *build);
uint32_t wiring_input_mask(const struct build *build);

/* The same bus pin in the chip's other list. */
const struct pin *bus_input(const struct chip *chip, const struct pin *pin);
const struct pin *bus_output(const struct chip *chip, const struct pin *pin);

/* The number by which the source knows a port's bit. */
int port_index(const struct port *port, unsigned offset);

/* ---- wiring_options.c and wiring_names.c ---- */

bool wire_by_options(struct build *build);
bool wire_by_names(struct build *build);

/* ---- The wrappers: the design behind a clock, an input word and an output word ---- */

/* Icarus has 32 outputs of four states; Verilator has the 64 bits of osdsim_pins. */
const char *wrapper_verilog(struct build *build, bool two_state);
const char *wrapper_vhdl(struct build *build);

#endif
