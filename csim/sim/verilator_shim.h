/* Between the harness and a Verilated design, which it loads as a shared object. */
#ifndef OSDSIM_SIM_VERILATOR_SHIM_H
#define OSDSIM_SIM_VERILATOR_SHIM_H

#include <stddef.h>
#include <stdio.h>

#include "cycle.h"

enum shim_event { SHIM_FINISH, SHIM_STOP, SHIM_FATAL, SHIM_WARNING };

/* The harness's side, which outlives the model. */
struct shim_host {
    int seed; /* not 0, which would ask Verilator for a seed of its own */
    FILE *printing;
    const char *font_name; /* when the design opens this, ... */
    const char *font_path; /* it gets this */

    const char *wave_path; /* only for a build with waves */
    uint64_t wave_from;    /* cycles, counted from the start */
    uint64_t wave_to;      /* exclusive */

    /* Returns only if the simulation may go on. */
    void (*report)(struct shim_host *host, enum shim_event event, const char *file, int line,
                   const char *message);
};

struct shim_model;

struct shim {
    struct shim_model *(*create)(struct shim_host *host);
    void (*run)(struct shim_model *model, const struct input_run *runs, size_t run_count,
                const uint64_t *expected, uint64_t *outputs);
    uint64_t (*nanoseconds)(const struct shim_model *model);

    /* Closes the waves, and writes the coverage if there is a path for it. */
    void (*finish)(struct shim_model *model, const char *coverage_path);
    void (*destroy)(struct shim_model *model);
};

/* The one symbol that the shared object exports. */
#define SHIM_SYMBOL "osdsim_shim"

#endif
