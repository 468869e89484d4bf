/* Clones of every style give the predicted trace on every simulator. */
#include <stdlib.h>
#include <string.h>

#include "sim_toy.h"

TEST(tri_states_and_an_inout_need_no_options)
{
    struct design design = toy_in_verilog();
    FOR_BOTH_SIMULATORS(design)
    toy_check(&design, NULL);
    design = toy_in_vhdl();
    toy_check(&design, NULL);
}

TEST(one_build_loads_any_font)
{
    static const struct osdsim_font BLANK;
    struct design design = toy_in_verilog();
    FOR_BOTH_SIMULATORS(design)
    toy_check(&design, &(struct backend_setup){.font = &BLANK});
    design = toy_in_vhdl();
    toy_check(&design, &(struct backend_setup){.font = &BLANK});
}

/* Also: a dot enable, inversions, bit selects, a tie, parameters and a macro, Verilog's free use of
 * `bit`, an include, and paths that a shell, make or Verilator would misread. */
TEST(values_and_enables_on_a_faster_clock)
{
    scratch_file("a $HOME `dir`/in c\"l;ude/step.vh",
                 "`define STEP (tick && KEY == \"a\\\"$(b) c\")\n");
    struct design design = {
        .sources = LIST(scratch_file(
            "a $HOME `dir`/it's #1.v",
            "`include \"step.vh\"\n"
            "module split #(parameter ROM = \"\", KEY = \"\", W = 1) (\n"
            "    input sys, tick, clear, input [0:1] sync_n, input scl, sda_i, input [W-1:0] "
            "mode,\n"
            "    output sda_o, output reg sda_t, output reg [7:4] bgr, output reg hide, bit);\n"
            "  reg [11:0] font[0:16383];\n"
            "  reg [3:0] clocks = 0;\n"
            "  initial $readmemh(ROM, font);\n"
            "  assign sda_o = 0;\n"
            "  always @(posedge sys) clocks <= tick ? 1 : clocks + 1;\n"
            "  always @(posedge sys) if (`STEP && mode == `MODE && clocks == 3) begin\n"
            "    bgr <= {font[0][0], !sync_n[1], !sync_n[0], clear};\n"
            "    {hide, sda_t, bit} <= {sync_n == 0, scl, sda_i};\n"
            "  end\n"
            "endmodule\n")),
        .includes = LIST(scratch_path("a $HOME `dir`/in c\"l;ude")),
        .defines = LIST("MODE=2 + 3"),
        .params = LIST("KEY=a\"$(b) c", "W=3"),
        .ties = LIST("mode=3'b101"),
        .pins = LIST("CLK=sys", "ce=tick", "RESET=clear", "HFLB,VS=!sync_n", "R,G,B=bgr[5:7]",
                     "BLANK=!bgr[4]", "R_OE,G_OE,B_OE,FBKG_OE=!hide", "POUT=bit"),
        .font_parameter = "ROM",
        .clock_ratio = 3,
    };
    FOR_BOTH_SIMULATORS(design)
    toy_check(&design, NULL);
}

TEST(vhdl_93_with_a_dot_enable_and_a_fixed_font)
{
    struct design design = {
        .sources = LIST(scratch_file(
            "old.vhd",
            "library ieee; use ieee.std_logic_1164.all;\n"
            "entity old is generic (dot : std_logic := '0'; key : string := \"\");\n"
            "  port (clk, ce, rst, hs, vs, scl, sda_in, force : in std_logic;\n"
            "        sda_oe, r, g, b, fbkg, hide, pout : out std_logic);\n"
            "end;\n"
            "architecture rtl of old is begin process (clk) begin\n"
            "  if rising_edge(clk) and ce = '1' and force = '1' and key = \"a\"\"b\" then\n"
            "    r <= hs; g <= not vs; b <= dot; fbkg <= not rst; hide <= hs and vs;\n"
            "    sda_oe <= not scl; pout <= sda_in;\n"
            "  end if;\n"
            "end process; end;\n")),
        .params = LIST("DOT='1'", "key=a\"b"),
        .ties = LIST("force=1"),
        .pins = LIST("G=!g", "R_OE,G_OE,B_OE,FBKG_OE=!hide"),
        .font = "fixed.hex",
    };
    toy_check(&design, NULL);
}

static void check_sda_fight(const struct design *design)
{
    struct error error;
    osdsim_pins released = 0;
    osdsim_pins fought = 0;
    struct backend *backend = toy_open(design, NULL, &error);
    REQUIRE_OK(backend && toy_hold(backend, TOY_IDLE, 2, &released, &error) &&
                   toy_hold(backend, TOY_SCL, 2, &fought, &error) &&
                   backend->close(backend, &error),
               &error);
    CU_ASSERT_STRING_EQUAL(pin_value_text(released, OSDSIM_OUT_SDA, 1).text, "1");
    CU_ASSERT_STRING_EQUAL(pin_value_text(fought, OSDSIM_OUT_SDA, 1).text, "x");
}

static struct design pusher(void)
{
    static const char *path;
    path = scratch_file("pusher.sv",
                        "module pusher(input logic clk, inout wire sda, output logic r, g,\n"
                        "    output logic [10:0] pll_dots);\n"
                        "  assign sda = 1, r = 0;\n"
                        "  always_ff @(posedge clk) if (!sda) {g, pll_dots} <= 0;\n"
                        "endmodule\n");
    return (struct design){.sources = {&path, 1}, .font = "fixed.hex"};
}

TEST(sda_driven_high_against_the_master_is_x)
{
    struct design design = pusher();
    FOR_BOTH_SIMULATORS(design)
    check_sda_fight(&design);
    design = toy_in_vhdl();
    design.params = LIST("FAULT=5");
    check_sda_fight(&design);
}

static osdsim_pins after_reset(enum simulator simulator, uint32_t seed)
{
    struct error error;
    struct design design = pusher();
    osdsim_pins outputs = 0;
    design.simulator = simulator;
    struct backend *backend = toy_open(&design, &(struct backend_setup){.seed = seed}, &error);
    REQUIRE_OK(backend && toy_hold(backend, TOY_IDLE, 1, &outputs, &error), &error);
    CHECK_EQUAL(backend->input_mask, TOY_SDA);
    CHECK_EQUAL(outputs & ~backend->output_mask, 0);
    REQUIRE_OK(backend->close(backend, &error), &error);
    CU_ASSERT_STRING_EQUAL(pin_value_text(outputs, OSDSIM_OUT_R, 1).text, "0"); /* and not z */
    return outputs;
}

TEST(a_register_without_a_reset_is_x_or_follows_the_seed)
{
    CU_ASSERT_STRING_EQUAL(pin_value_text(after_reset(SIMULATOR_ICARUS, 0), OSDSIM_OUT_G, 1).text,
                           "x");
    for (uint32_t seed = 0; seed < 3; seed++) {
        osdsim_pins outputs = after_reset(SIMULATOR_VERILATOR, seed);
        CHECK_EQUAL(after_reset(SIMULATOR_VERILATOR, seed), outputs);
        CU_ASSERT_NOT_EQUAL(after_reset(SIMULATOR_VERILATOR, seed + 1), outputs);
    }
}

TEST(what_a_design_prints_goes_only_to_the_transcript)
{
    struct design design = toy_in_verilog();
    design.defines = LIST("EXTRA=repeat (50) $display(\"ERROR: said %0d\", 7); "
                          "$fdisplay(32'h80000001, \"out\"); $fdisplay(32'h80000002, \"err\");");
    FOR_BOTH_SIMULATORS(design)
    {
        char *text = NULL;
        size_t size;
        FILE *transcript = open_memstream(&text, &size);
        toy_check(&design, &(struct backend_setup){.transcript = transcript});
        CHECK_EQUAL(fclose(transcript), 0);
        CU_ASSERT(size > 50 * TOY_CYCLES * strlen("ERROR: said 7\n"));
        CHECK_CONTAINS(text, "said 7\nout\n");
        CHECK_CONTAINS(text, "err\n");
        free(text);
    }
}

/* The first and last times in a VCD, in nanoseconds. */
static void check_window(const char *waves, long long first, long long last)
{
    long long unit = strstr(waves, "1ps") ? 1000 : 1;
    const char *time = strstr(strstr(waves, "$enddefinitions"), "\n#");
    CHECK_EQUAL(strtoll(time + 2, NULL, 10) / unit, first);
    for (const char *later; (later = strstr(time + 1, "\n#")) != NULL;)
        time = later;
    CU_ASSERT(llabs(strtoll(time + 2, NULL, 10) / unit - last) <= CLOCK_PERIOD_NS / 2);
}

TEST(waves_cover_the_window_with_inner_and_expected_signals)
{
    for (enum simulator simulator = SIMULATOR_VERILATOR; simulator <= SIMULATOR_GHDL; simulator++) {
        struct design design = simulator == SIMULATOR_GHDL ? toy_in_vhdl() : toy_in_verilog();
        const char *path = scratch_path(scratch_printf("wävés %d/w.vcd", simulator));
        design.simulator = simulator;
        toy_check(&design, &(struct backend_setup){.wave = {path, 100, 119}});
        const char *waves = scratch_read(path, NULL);
        CHECK_CONTAINS(waves, simulator == SIMULATOR_GHDL ? " scl_low " : " pull ");
        CU_ASSERT(strcasestr(waves, " FBKG_expected ") && strcasestr(waves, " cycle "));
        check_window(waves, (CHIP_RESET_CYCLES + 100) * CLOCK_PERIOD_NS,
                     (CHIP_RESET_CYCLES + 120) * CLOCK_PERIOD_NS);
    }
}

TEST(waves_can_be_fst)
{
    struct design design = toy_in_verilog();
    FOR_BOTH_SIMULATORS(design)
    {
        size_t size;
        const char *path =
            scratch_path(scratch_printf("%d.%s", design.simulator, design_wave_extension(&design)));
        toy_check(&design, &(struct backend_setup){.wave = {path, -100, INT64_MAX}});
        const char *waves = scratch_read(path, &size);
        CU_ASSERT(size > 1000 && waves[0] == 0); /* the type of the header block */
    }
    design = toy_in_vhdl();
    CU_ASSERT_STRING_EQUAL(design_wave_extension(&design), "vcd");
}

TEST(waves_of_cycles_that_never_came_are_an_error)
{
    struct error error;
    struct design design = toy_in_verilog();
    FOR_BOTH_SIMULATORS(design)
    {
        struct backend *backend = toy_open(
            &design, &(struct backend_setup){.wave = {scratch_path("late.vcd"), 5, 9}}, &error);
        REQUIRE_OK(backend, &error);
        CU_ASSERT_FALSE(backend->close(backend, &error));
        CHECK_CONTAINS(error.text, "late.vcd: the run ended before cycle 5");
    }
}

TEST(coverage_counts_the_designs_lines_and_toggles)
{
    struct design design = toy_in_verilog();
    design.coverage = true;
    toy_check(&design, &(struct backend_setup){.coverage_path = scratch_path("coverage.dat")});
    const char *counts = scratch_read(scratch_path("coverage.dat"), NULL);
    CHECK_CONTAINS(counts, "/toy.v");
    CHECK_CONTAINS(counts, "v_toggle/toy");
    CHECK_CONTAINS(counts, scratch_printf("' %d\n", CHIP_RESET_CYCLES + TOY_CYCLES));
    CU_ASSERT(!strstr(counts, "osdsim_0_") && !strstr(counts, "wrapper.sv"));
}
