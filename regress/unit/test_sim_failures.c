/* A design that cannot be built, or that breaks while it runs, says why and never passes. */
#include <stdlib.h>
#include <string.h>

#include "sim_toy.h"

static void check_failure(const struct design *design, uint32_t inputs, enum status status,
                          const char *part)
{
    struct error error = toy_failure(design, inputs);
    CHECK_EQUAL(error.status, status);
    CHECK_CONTAINS(error.text, part);
}

static void check_refused(const struct design *design, enum status status, const char *part)
{
    check_failure(design, TOY_IDLE, status, part);
}

/* Each pattern of HS, VS, SCL and SDA breaks it in another way, so one build serves. */
static struct design fragile(void)
{
    static const char *path;
    path =
        scratch_file("fragile.sv", "module fragile(input clk, rst, hs, vs, scl, sda, output r);\n"
                                   "  wire [3:0] how = rst ? 4'hF : {sda, scl, vs, hs};\n"
                                   "  wire ring = how === 5 ? !ring : 1'b0;\n"
                                   "  reg [1:0] n = 0;\n"
                                   "  assign r = ring ^ n[0];\n"
                                   "  always @(posedge clk) begin\n"
                                   "    if (how == 1) $finish;\n"
                                   "    if (how == 2) $stop;\n"
                                   "    if (how == 3) $fatal(1, \"out of luck\");\n"
                                   "    if (how == 4) $error(\"bad luck\");\n"
                                   "    if (how == 6) while (n != 3) n = n + 2;\n"
                                   "    if (how == 7) while (how == 7) $display(\"still here\");\n"
                                   "  end\n"
                                   "endmodule\n");
    return (struct design){.sources = {&path, 1}, .font = "fixed.hex"};
}

static uint32_t pattern(uint32_t how)
{
    return how << OSDSIM_IN_HS;
}

TEST(finish_stop_fatal_and_error_end_the_run)
{
    struct design design = fragile();
    FOR_BOTH_SIMULATORS(design)
    {
        check_failure(&design, pattern(1), STATUS_BROKEN, "in cycle 7, the design called $finish");
        check_failure(&design, pattern(2), STATUS_BROKEN, "in cycle 7, the design called $stop");
        check_failure(&design, pattern(3), STATUS_BROKEN, "out of luck");
        check_failure(&design, pattern(4), STATUS_BROKEN, "bad luck");
        check_failure(&design, pattern(4), STATUS_BROKEN, scratch_path("fragile.sv:10: "));
    }
    design = toy_in_vhdl();
    design.params = LIST("FAULT=1");
    check_failure(&design, TOY_HS, STATUS_BROKEN, "in cycle 7, the design ended the simulation");
    design.params = LIST("FAULT=2");
    check_failure(&design, TOY_HS, STATUS_BROKEN, "no HS wanted");
}

TEST(loops_and_hangs_are_stopped)
{
    struct design design = fragile();
    setenv("OSDSIM_HANG_SECONDS", "0.1", 1);
    check_failure(&design, pattern(5), STATUS_BROKEN, "in cycle 7, the design does not settle");
    check_failure(&design, pattern(6), STATUS_BROKEN, "in cycle 7, verilator hung");
    check_failure(&design, pattern(7), STATUS_BROKEN, "printed:\n  still here");

    setenv("OSDSIM_HANG_SECONDS", "0.5", 1); /* these must also start within it */
    design.simulator = SIMULATOR_ICARUS;
    check_failure(&design, pattern(5), STATUS_BROKEN, "combinational loop");
    check_failure(&design, pattern(7), STATUS_BROKEN, "icarus hung");
    design = toy_in_vhdl();
    design.params = LIST("FAULT=3");
    check_failure(&design, TOY_HS, STATUS_BROKEN, "combinational loop");
    design.params = LIST("FAULT=4");
    check_failure(&design, TOY_HS, STATUS_BROKEN, "ghdl hung");
    unsetenv("OSDSIM_HANG_SECONDS");
}

TEST(a_font_that_does_not_load_is_an_error)
{
    struct design fixed = toy_in_verilog();
    struct design deaf = {
        .sources = LIST(scratch_file("deaf.v",
                                     "module deaf #(parameter FONT = \"\") (input clk, output r);\n"
                                     "  assign r = 0;\nendmodule\n"))};
    fixed.font = "none.hex";
    FOR_BOTH_SIMULATORS(fixed)
    check_refused(&fixed, STATUS_BROKEN, "did not load: the design cannot open 'none.hex'");
    FOR_BOTH_SIMULATORS(deaf)
    check_refused(&deaf, STATUS_BROKEN, "had not read the file that its parameter FONT names");

    struct design design = fragile();
    design.font = NULL;
    check_refused(&design, STATUS_BAD_INPUT, "with --font-param, or its fixed font with --font");
}

TEST(compile_errors_name_the_users_file_and_line)
{
    const char *header = scratch_file("my clone/bad.vh", "\n\nwire = ;\n");
    struct design design = {.sources = LIST(scratch_file(
                                "my clone/top.v", "module m;\n`include \"bad.vh\"\nendmodule\n"))};
    FOR_BOTH_SIMULATORS(design)
    {
        struct error error = toy_failure(&design, TOY_IDLE);
        CHECK_EQUAL(error.status, STATUS_BROKEN);
        CU_ASSERT(error.located &&
                  strstr(error.text, scratch_printf("%s:3:", header)) == error.text);
    }
    const char *vhdl = scratch_file("my clone/top.vhd", "entity e is end;\narchitecture a of e is\n"
                                                        "begin x <= y; end;\n");
    design = (struct design){.sources = LIST(vhdl), .font = "fixed.hex"};
    struct error error = toy_failure(&design, TOY_IDLE);
    CHECK_EQUAL(error.status, STATUS_BROKEN);
    CU_ASSERT(error.located);
    CHECK_CONTAINS(error.text, "my clone/top.vhd:3:");
}

TEST(the_top_must_be_clear)
{
    struct design two = {
        .sources = LIST(scratch_file("two.v", "module one; endmodule\nmodule other; endmodule\n"))};
    struct design none = {.sources = LIST(scratch_file("none.v", "// nothing\n"))};
    struct design misspelt = toy_in_verilog();
    misspelt.top = "toi";
    FOR_BOTH_SIMULATORS(two)
    check_refused(&two, STATUS_BAD_INPUT, "several tops, so name one with --top; they have o");
    FOR_BOTH_SIMULATORS(none)
    check_refused(&none, STATUS_BAD_INPUT, "no top");
    FOR_BOTH_SIMULATORS(misspelt)
    check_refused(&misspelt, STATUS_BAD_INPUT, "no top called 'toi'; they have toy");
    misspelt = toy_in_vhdl();
    misspelt.top = "decoy";
    check_refused(&misspelt, STATUS_BAD_INPUT, "no top called 'decoy'; they have toy");
}

TEST(parameters_must_exist)
{
    for (enum simulator simulator = SIMULATOR_VERILATOR; simulator <= SIMULATOR_GHDL; simulator++) {
        struct design design = simulator == SIMULATOR_GHDL ? toy_in_vhdl() : toy_in_verilog();
        design.simulator = simulator;
        design.params = LIST("SPEED=3");
        check_refused(&design, STATUS_BAD_INPUT, "--param: toy has no parameter 'SPEED'");
        design.params.count = 0;
        design.font_parameter = "FONT_FIEL";
        check_refused(&design, STATUS_BAD_INPUT, "no parameter 'FONT_FIEL'; it has ");
    }
}

TEST(sources_must_exist_and_suit_the_simulator)
{
    check_refused(&(struct design){.sources = LIST("absent.v")}, STATUS_BAD_INPUT, "absent.v: ");
    check_refused(&(struct design){.sources = LIST("a.v", "b.vhd")}, STATUS_BAD_INPUT,
                  "b.vhd: verilator takes only");
    check_refused(&(struct design){.simulator = SIMULATOR_GHDL}, STATUS_BAD_INPUT, "is Verilog");
    check_refused(&(struct design){.rtl_root = "docs"}, STATUS_BAD_INPUT, "docs/osd: the wt6804's");
    check_refused(&(struct design){.includes = LIST("README.md/x")}, STATUS_BAD_INPUT, "README.md");
    check_refused(&(struct design){.defines = LIST("A=1\n`x")}, STATUS_BAD_INPUT, "on one line");
    check_refused(&(struct design){.params = LIST("A),.B(=1")}, STATUS_BAD_INPUT, "NAME=VALUE");
}

TEST(a_missing_simulator_is_named_with_its_package)
{
    struct design verilog = toy_in_verilog();
    struct design vhdl = toy_in_vhdl();
    const char *path = scratch_printf("%s", getenv("PATH"));
    setenv("PATH", scratch_path("empty"), 1);
    if (!getenv("VERILATOR_ROOT"))
        check_refused(&verilog, STATUS_BROKEN, "the package verilator");
    verilog.simulator = SIMULATOR_ICARUS;
    check_refused(&verilog, STATUS_BROKEN, "the package iverilog");
    check_refused(&vhdl, STATUS_BROKEN, "the package ghdl");
    setenv("PATH", path, 1);
}
