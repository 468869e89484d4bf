/* What follows the reading of a design's ports and options, as far as needs no simulator. */
#ifndef OSDSIM_FUZZ_WIRED_H
#define OSDSIM_FUZZ_WIRED_H

#include "fuzz.h"
#include "sim/wiring.h"

static inline void fuzz_wiring(struct build *build)
{
    if (!fuzz_accepted(parameters_parse(build) && wiring_make(build) && parameters_bind(build),
                       build->error))
        return;
    struct buffer text = {0};
    wiring_describe(build, &text);
    buffer_free(&text);
    (void)wrapper_verilog(build, true);
    (void)wrapper_verilog(build, false);
    (void)wrapper_vhdl(build);
}

#endif
