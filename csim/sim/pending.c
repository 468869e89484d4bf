#include "sim/build.h"

static bool refuse(struct build *build)
{
    return build_fail(build, "this build of osdsim has only the verilator back end");
}

const struct simulator_driver ICARUS_DRIVER = {.name = "icarus", .find_top = refuse};
const struct simulator_driver GHDL_DRIVER = {.name = "ghdl", .find_top = refuse};
