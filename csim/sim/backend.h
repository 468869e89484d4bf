/* The one interface to a running simulator: a block of inputs in, a block of outputs out.
 * It knows nothing of any chip. docs/timing.md says when inputs change and outputs are sampled. */
#ifndef OSDSIM_SIM_BACKEND_H
#define OSDSIM_SIM_BACKEND_H

#include <stddef.h>

#include "base/error.h"
#include "osdsim_golden.h"
#include "sim/cycle.h"

struct backend {
    const char *name;        /* of the simulator, for reports */
    osdsim_pins output_mask; /* the outputs that the design has; all other bits read 0 */
    uint32_t input_mask;     /* the inputs that reach one of its ports */

    /* Only for waves: the caller points this at the expected word of each cycle of the next `run`.
     * While it is NULL the waves show no expected pins. */
    const osdsim_pins *expected;

    /* Plays the runs and stores one word in `outputs` for each of their cycles. */
    bool (*run)(struct backend *backend, const struct input_run *runs, size_t run_count,
                osdsim_pins *outputs, struct error *error);

    /* Ends the simulation and frees the back end, whatever it returns. False if the simulator did
     * not end cleanly or a waveform could not be written. */
    bool (*close)(struct backend *backend, struct error *error);
};

#endif
