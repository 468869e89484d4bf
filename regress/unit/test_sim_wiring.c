/* Which ports the pins get, and what is refused. Only port lists are built, on Icarus for speed. */

#include "base/buffer.h"
#include "sim_toy.h"

/* What design_describe says of a module with these ports, or its error after "error: ". */
static const char *wiring(const char *chip, const char *ports, struct design design)
{
    struct error error;
    struct buffer text = {0};
    design.sources = LIST(scratch_file("ports.sv", scratch_printf("%s);\nendmodule\n", ports)));
    design.simulator = design.simulator ? design.simulator : SIMULATOR_ICARUS;
    design.font = "fixed.hex";
    bool ok = design_describe(&design, chip_find(chip, NOWHERE, &error), &text, &error);
    CU_ASSERT(ok || error.status == STATUS_BAD_INPUT);

    /* One space for the padding, so that the tests need not count it. */
    char *to = text.data;
    for (const char *from = text.data; from && (*to = *from) != '\0'; from++)
        to += from[0] != ' ' || from[1] != ' ';
    const char *said =
        ok ? scratch_printf("\n%s", text.data) : scratch_printf("error: %s", error.text);
    buffer_free(&text);
    return said;
}

static const char *by_names(const char *chip, const char *ports)
{
    return wiring(chip, scratch_printf("module m(%s", ports), (struct design){0});
}

static const char *with_pin(const char *pin)
{
    return wiring("wt6804", "module m(input clk, input a, output [4:1] v, output y, inout d",
                  (struct design){.pins = LIST("HS=a", "R,G,B,FBKG=v", "SDA=d", pin)});
}

TEST(obvious_names_need_no_option)
{
    CHECK_CONTAINS(by_names("wt6804", "input i_Clock, rst_ni, HFLB, vsync_in, iScl, inout sda_io,"
                                      "output o_red, G_OUT, BOUT, blank, output [10:0] pll_dots_o,"
                                      "output debug"),
                   "\nCLK i_Clock\nRESET !rst_ni\nHS HFLB\nVS vsync_in\nSCL iScl\n"
                   "R o_red\nG G_OUT\nB BOUT\nFBKG blank\nSDA sda_io\nPLL_DOTS pll_dots_o\n"
                   "PLL_RANGE not checked\nPOUT not checked\n");
    CHECK_CONTAINS(by_names("wt6804", "input clk, nReset, pix_ce, sda_i, output sda_oe_n,"
                                      "output [0:2] rgb, output rgb_oe, fbkg, debug"),
                   "CLK clk, 4 clocks to a cycle\nCE pix_ce\nRESET !nReset\nHS no port\n"
                   "VS no port\nSCL no port\nR rgb[0], enabled by rgb_oe\n");
    CHECK_CONTAINS(by_names("wt6804", "input clk, sda_in, output sda_oe"),
                   "\nSDA 0, enabled by sda_oe, read on sda_in\n");
}

TEST(the_direction_tells_like_names_apart)
{
    const char *osd = by_names("wt6802", "input clk, r_in, input g_i, output r_out, pwm1, pwm_0");
    CHECK_CONTAINS(osd, "\nRI r_in\nGI g_i\nBI no port\nR r_out\n");
    CHECK_CONTAINS(osd, "\nPWM none,none,none,none,none,none,pwm1,pwm_0\n");

    const char *sync = by_names("wt8045", "input clk, hsync_i, output hsync_o, qh, qh_n, spare");
    CHECK_CONTAINS(sync, "\nHSIN hsync_i\n");
    CHECK_CONTAINS(sync, "\nHOUT hsync_o\n");
    CHECK_CONTAINS(sync, "\nQH qh\nQV not checked\nQHN qh_n\nleft open spare\n");
    CHECK_CONTAINS(by_names("wt8045n28p4", "input clk, output qhn, qh"),
                   "\nQH qh\nQV not checked\nleft open qhn\n");
}

TEST(nothing_unclear_is_guessed)
{
    static const char *const CASES[][2] = {
        {"input clk, dotclk", "both 'clk' and 'dotclk' could be CLK; choose with --pin CLK=PORT"},
        {"input tick", "which port of m is CLK; name it with --pin CLK=PORT; these are not wired"},
        {"input clk, hsync_n", "give --pin HS=hsync_n or --pin 'HS=!hsync_n'"},
        {"input clk, sda_i, output sda_oen", "'sda_oen' looks like SDA_OE, but its polarity"},
        {"input clk, output [7:0] red", "'red' looks like R, but is 8 bits wide, not 1"},
        {"input clk, test, output r", "the input 'test' of m is not wired"},
        {"input clk, output r, g, b, key", "--pin FBKG=PORT; these are not wired yet: key"},
        {"input clk, output r_oe", "which port of m is R;"},
        {"input clk, output sda_o", "which port of m is SDA_IN;"},
        {"input clk, output [2:0] rgb, output fbkg, oe", "'oe' looks like an output enable"},
        {"input clk", "which port of m is R;"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_CONTAINS(by_names("wt6804", CASES[i][0]), CASES[i][1]);
    CHECK_CONTAINS(by_names("wt8045n24p8", "input clk, output mute_n"), "polarity is unclear");
}

TEST(an_option_outranks_a_name)
{
    const char *said = wiring(
        "wt6804", "module m(input clk, dotclk, output r, g, pout, other",
        (struct design){.pins = LIST("CLK=!dotclk", "R=other", "POUT=none", "B,FBKG,SDA=none"),
                        .ties = LIST("clk=1")});
    CHECK_CONTAINS(said, "\nCLK !dotclk\n");
    CHECK_CONTAINS(said, "\nR other\nG g\nB not checked\n");
    CHECK_CONTAINS(said, "\nleft open r, pout\n");
    CHECK_CONTAINS(wiring("wt6804", "module m(input clk, output r, oe, g_n",
                          (struct design){.pins = LIST("none=oe", "none=g_n")}),
                   "\nR r\nG not checked\n");
}

TEST(wrong_options_are_explained)
{
    static const char *const CASES[][2] = {
        {"POUT", "--pin takes PIN=PORT, not 'POUT'"},
        {"PUOT=y", "--pin PUOT=y: the wt6804 has no pin 'PUOT'"},
        {"POUT=yy", "m has no port 'yy'; it has clk, a, v, y, d"},
        {"POUT=v", "POUT is 1 bit wide, but v is 4; select bits"},
        {"PLL_RANGE=y", "PLL_RANGE is 2 bits wide, but y is 1"},
        {"POUT=v[0]", "'v[0]' is not within v[4:1]"},
        {"POUT=v[2", "'v[2' is not within"},
        {"POUT=a", "POUT needs an output of m, but 'a' is an input"},
        {"VS=y", "VS needs an input of m, but 'y' is an output"},
        {"VS=a", "'a' is wired both to HS and to VS"},
        {"R=y", "R is wired both to 'v[4]' and to 'y'"},
        {"SDA=!d", "SDA cannot be inverted on the inout 'd'"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_CONTAINS(with_pin(CASES[i][0]), CASES[i][1]);
    CHECK_CONTAINS(with_pin("PLL_RANGE=y,!v[2]"), "\nPLL_RANGE y,!v[2]\n");

    const char *ports = "module m(input clk, input [1:0] t, output r";
    CHECK_CONTAINS(wiring("wt6804", ports, (struct design){.ties = LIST("t=4")}),
                   "fits the 2 bits");
    CHECK_CONTAINS(wiring("wt6804", ports, (struct design){.ties = LIST("t[0]=1")}), "'t[1]' of m");
}

TEST(verilator_knows_the_width_of_any_packed_port)
{
    const char *types = "typedef struct packed { logic r; logic [1:0] gb; } colour;\n"
                        "typedef enum logic [1:0] {SLOW, FAST} speed;\n";
    struct design design = {.simulator = SIMULATOR_VERILATOR,
                            .pins = LIST("CLKIN_DELAY=a<b[5:3]", "FBKG,SDA=none")};
    const char *said =
        wiring("wt6804",
               scratch_printf("%smodule m(input clk, output colour rgb, output speed "
                              "pll_range, output [1:0][2:0] \\a<b ",
                              types),
               design);
    CHECK_CONTAINS(said, "\nR rgb[2]\n");
    CHECK_CONTAINS(said, "\nPLL_RANGE pll_range\n");
    CHECK_CONTAINS(said, "\nCLKIN_DELAY a<b[5],a<b[4],a<b[3]\n");
    CHECK_CONTAINS(wiring("wt6804", "module m(input real x", design),
                   "not a bit or a packed vector");
}
