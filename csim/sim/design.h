/* A design to simulate, ours or a user's clone: how to build it and how to start it.
 * docs/simulators.md describes the options behind the members. */
#ifndef OSDSIM_SIM_DESIGN_H
#define OSDSIM_SIM_DESIGN_H

#include <stdio.h>

#include "chip/chip.h"
#include "sim/backend.h"

enum simulator {
    SIMULATOR_DEFAULT, /* GHDL for VHDL sources, otherwise Verilator */
    SIMULATOR_VERILATOR,
    SIMULATOR_ICARUS,
    SIMULATOR_GHDL,
};

struct design_list {
    const char *const *items;
    size_t count;
};

/* {0} is our own RTL on Verilator. The design owns none of its strings. */
struct design {
    enum simulator simulator;

    struct design_list sources; /* none: our own RTL, as the chip's descriptor names it */
    const char *rtl_root;       /* a folder to take in place of rtl/, or NULL */

    const char *top;             /* may be NULL if the sources have only one */
    struct design_list pins;     /* PIN=PORT */
    struct design_list ties;     /* PORT=VALUE */
    struct design_list params;   /* NAME=VALUE */
    struct design_list includes; /* folders */
    struct design_list defines;  /* NAME or NAME=VALUE */
    const char *font_parameter;  /* takes the path of the font; or NULL */
    unsigned clock_ratio;        /* system clocks to a cycle; 0 lets the CE pin decide */

    /* Carried for the caller. The back ends only note that there is a fixed font. */
    const char *font;    /* the file that holds a clone's fixed font, or NULL */
    const char *latency; /* "auto" or a number, as given; or NULL */

    bool coverage;        /* count Verilator's line and toggle coverage */
    bool without_toggles; /* only the former */
    bool quick;           /* build fast and run slower, for a design that is used briefly */
};

/* Cycles are numbered as in reports: cycle 0 follows the CHIP_RESET_CYCLES of reset. */
struct wave_request {
    const char *path; /* ends in .vcd or .fst; NULL asks for no waves */
    int64_t first_cycle;
    int64_t last_cycle; /* inclusive */
};

/* What may differ between two runs of one build. */
struct backend_setup {
    const struct osdsim_font *font; /* NULL for a chip without one */
    uint32_t seed;                  /* of Verilator's random initial state */
    struct wave_request wave;       /* written by `close`; see `expected` in struct backend */
    const char *coverage_path;      /* written by `close`, if the design counts coverage */
    FILE *transcript;               /* takes what the design prints; NULL drops that */
};

/* True for somebody's sources, false for our own RTL, wherever its root is. */
static inline bool design_is_clone(const struct design *design)
{
    return design->sources.count > 0;
}

/* The simulator that the design will run on, and its name as --sim takes it. */
enum simulator design_simulator(const struct design *design);
const char *simulator_name(enum simulator simulator);
bool simulator_from_name(const char *name, enum simulator *found, struct error *error);

/* The best extension for this design's waves: "fst", or "vcd" where that is all there is. */
const char *design_wave_extension(const struct design *design);

/* By a file's extension. Verilog stands for SystemVerilog too. */
enum language { LANGUAGE_NONE, LANGUAGE_VERILOG, LANGUAGE_VHDL };
enum language path_language(const char *path);

/* Refuses sources and options that the simulator cannot take. All that follows calls it. */
bool design_check(const struct design *design, struct error *error);

/* Builds into the cache, so that jobs started afterwards find the build there. */
bool design_prepare(const struct design *design, const struct chip *chip, struct error *error);

/* Adds a line for each pin, saying which port it is wired to. Builds nothing but the port list. */
struct buffer;
bool design_describe(const struct design *design, const struct chip *chip, struct buffer *text,
                     struct error *error);

/* Builds if need be and starts the simulation; NULL on failure. No cycle has passed yet: the
 * caller plays the reset cycles through `run`. */
struct backend *backend_open(const struct design *design, const struct chip *chip,
                             const struct backend_setup *setup, struct error *error);

#endif
