/* Runs the Verilog bench that moves the syncs between clock edges, where the lock step is blind. */
#include <string.h>

#include "unit.h"

/* vvp exits 0 whatever happens, so the verdict is the last line. */
static const char *verdict_on(const char *pattern)
{
    const char *image = scratch_path("passthrough.vvp");
    struct outcome built =
        RUN("sh", "-c", "iverilog -g2005 -o \"$0\" regress/unit/wt8045_passthrough_tb.v $1", image,
            pattern);
    if (built.status != 0)
        unit_abort(built.err, __FILE__, __LINE__);

    const char *out = RUN("vvp", "-n", image).out;
    const char *newline = *out ? memrchr(out, '\n', strlen(out) - 1) : NULL;
    return scratch_printf("last line: %s", newline ? newline + 1 : out);
}

TEST(hout_and_vout_follow_the_syncs_between_clock_edges)
{
    CHECK_CONTAINS(verdict_on("rtl/wt8045/*.v"), "last line: PASS");
}

/* The two differ only in whether the syncs go through a register on their way out. */
TEST(the_bench_fails_a_design_with_a_clock_in_that_path)
{
    static const char *const paths[] = {"{hsin_i, vsin_i}", "last"};
    static const char *const verdicts[] = {"last line: PASS", "last line: FAIL"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        const char *text = scratch_printf(
            "module wt8045 #(parameter PART = \"N32\") (\n"
            "    input clk_i, reset_i, selpin_i, hsin_i, vsin_i, output hout_o, vout_o,\n"
            "    input [11:0] qh_width_i, input [15:0] qv_width_i);\n"
            "  reg [1:0] last = 0, rest = 0;\n"
            "  integer held = 0;\n"
            "  always @(posedge clk_i) begin\n"
            "    last <= {hsin_i, vsin_i};\n"
            "    held <= last == {hsin_i, vsin_i} ? held + 1 : 0;\n"
            "    if (held == 20) rest <= last;\n"
            "  end\n"
            "  assign {hout_o, vout_o} = %s ^ rest ^ {2{PART == \"N32\"}};\n"
            "endmodule\n",
            paths[i]);
        CHECK_CONTAINS(verdict_on(scratch_file("stand-in.v", text)), verdicts[i]);
    }
}
