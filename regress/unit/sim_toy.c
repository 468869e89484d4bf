#include "sim_toy.h"

static const char TOY_VERILOG[] =
    "module toy #(parameter FONT_FILE = \"none.hex\") (\n"
    "    input dotclk, rst_n, hsync, vsync, scl, inout sda,\n"
    "    output [2:0] rgb, output fblank, output reg pout);\n"
    "  reg [11:0] font[0:17];\n" /* far smaller than the file */
    "  reg [3:0] video;\n"
    "  reg off, pull;\n"
    "  initial $readmemh(FONT_FILE, font);\n"
    "  always @(posedge dotclk) begin\n"
    "    {video, off, pull} <= {rst_n, hsync, vsync, font[0][0], hsync & vsync, !scl};\n"
    "    pout <= sda;\n"
    "`ifdef EXTRA\n"
    "    `EXTRA\n"
    "`endif\n"
    "  end\n"
    "  assign rgb = off ? 3'bzzz : video[2:0];\n"
    "  assign fblank = off ? 1'bz : video[3];\n"
    "  assign sda = pull ? 1'b0 : 1'bz;\n"
    "endmodule\n";

static const char TOY_VHDL[] =
    "library ieee; use ieee.std_logic_1164.all;\n"
    "entity inverter is port (a : in std_logic; y : out std_logic); end;\n"
    "architecture rtl of inverter is begin y <= not a; end;\n"
    "library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, std.textio.all;\n"
    "entity Toy is -- entity decoy is\n"
    "  generic (FONT_FILE : string := \"no; such (file\"; FAULT : natural := 0);\n"
    "  port (clk, rst_n, hs, vs, scl : in std_logic; sda : inout std_logic := 'Z';\n"
    "        rgb : out unsigned(1 to 3); fbkg : out std_logic_vector(0 downto 0);\n"
    "        pout : buffer std_logic);\n"
    "end;\n"
    "architecture rtl of toy is\n"
    "  impure function first_word return std_logic_vector is\n"
    "    file font : text open read_mode is FONT_FILE;\n"
    "    variable l : line;\n"
    "    variable word : std_logic_vector(11 downto 0);\n"
    "  begin readline(font, l); hread(l, word); return word; end;\n"
    "  constant word : std_logic_vector(11 downto 0) := first_word;\n"
    "  signal scl_low, ring : std_logic := '0';\n"
    "begin\n"
    "  u : entity work.inverter port map (scl, scl_low);\n"
    "  ring <= not ring when FAULT = 3 and hs = '1' else '0';\n"
    "  process (clk) begin\n"
    "    if rising_edge(clk) then\n"
    "      rgb <= hs & vs & word(0); fbkg(0) <= rst_n;\n"
    "      if hs = '1' and vs = '1' then rgb <= \"ZZZ\"; fbkg <= \"Z\"; end if;\n"
    "      if scl_low = '1' then sda <= '0'; elsif FAULT = 5 then sda <= '1';\n"
    "      else sda <= 'Z'; end if;\n"
    "      if sda = '1' then pout <= '1'; else pout <= '0'; end if;\n"
    "      if FAULT = 1 and hs = '1' then std.env.finish; end if;\n"
    "      assert FAULT /= 2 or hs = '0' report \"no HS wanted\" severity error;\n"
    "      while FAULT = 4 and hs = '1' loop end loop;\n"
    "    end if;\n"
    "  end process;\n"
    "end;\n";

struct design toy_in_verilog(void)
{
    static const char *path;
    path = scratch_file("toy.v", TOY_VERILOG);
    return (struct design){.sources = {&path, 1}};
}

struct design toy_in_vhdl(void)
{
    static const char *path;
    path = scratch_file("odd $name/my toy.vhd", TOY_VHDL);
    return (struct design){.sources = {&path, 1}};
}

const struct chip *toy_chip(void)
{
    struct error error;
    return chip_find("wt6804", NOWHERE, &error);
}

bool toy_hold(struct backend *backend, uint32_t inputs, uint32_t cycles, osdsim_pins *outputs,
              struct error *error)
{
    static osdsim_pins words[BLOCK_CYCLES];
    bool ok = backend->run(backend, &(struct input_run){inputs, cycles}, 1, words, error);
    *outputs = words[cycles - 1];
    return ok;
}

struct backend *toy_open(const struct design *design, const struct backend_setup *setup,
                         struct error *error)
{
    static const struct osdsim_font ONE_DOT = {{{1}}};
    struct design quick = *design;
    struct backend_setup with_font = setup ? *setup : (struct backend_setup){0};
    quick.quick = true;
    with_font.font = with_font.font ? with_font.font : &ONE_DOT;

    struct error ignored;
    osdsim_pins outputs;
    struct backend *backend = backend_open(&quick, toy_chip(), &with_font, error);
    if (!backend ||
        toy_hold(backend, TOY_IDLE | 1 << OSDSIM_IN_RESET, CHIP_RESET_CYCLES, &outputs, error))
        return backend;
    CU_ASSERT_FALSE(backend->close(backend, &ignored));
    return NULL;
}

static osdsim_pins predict(uint32_t inputs, uint32_t before, unsigned font_dot)
{
    osdsim_pins hs = (inputs & TOY_HS) != 0;
    osdsim_pins vs = (inputs & TOY_VS) != 0;
    osdsim_pins sda = (inputs & TOY_IDLE) == TOY_IDLE;
    osdsim_pins pout = inputs & TOY_SDA && before & TOY_SCL;
    osdsim_pins video = hs << OSDSIM_OUT_R | vs << OSDSIM_OUT_G | font_dot | 1 << OSDSIM_OUT_FBKG;
    return (hs && vs ? osdsim_dot_to_pins(OSDSIM_DOT_FLOATING) : video) | sda << OSDSIM_OUT_SDA |
           pout << OSDSIM_OUT_POUT;
}

void toy_check(const struct design *design, const struct backend_setup *setup)
{
    struct error error;
    struct backend *backend = toy_open(design, setup, &error);
    REQUIRE_OK(backend, &error);
    CHECK_EQUAL(backend->output_mask,
                pin_mask(0, OSDSIM_OUT_SDA + 1) | pin_mask(OSDSIM_OUT_POUT, 1));

    struct input_run runs[TOY_CYCLES];
    osdsim_pins expected[TOY_CYCLES];
    osdsim_pins actual[TOY_CYCLES];
    unsigned font_dot = setup && setup->font ? setup->font->glyph[0][0] & 1 : 1;
    size_t count = 0;
    uint32_t before = TOY_IDLE;
    for (uint32_t cycle = 0; cycle < TOY_CYCLES; cycle++) {
        uint32_t inputs = cycle * cycle * cycle / 97 % 16 << OSDSIM_IN_HS;
        if (count && inputs == before)
            runs[count - 1].cycles++;
        else
            runs[count++] = (struct input_run){inputs, 1};
        expected[cycle] = predict(inputs, before, font_dot);
        before = inputs;
    }
    backend->expected = expected;
    REQUIRE_OK(backend->run(backend, runs, count, actual, &error), &error);

    size_t same = 0;
    while (same < TOY_CYCLES - 1 && actual[same] == expected[same])
        same++;
    CHECK_EQUAL(actual[same], expected[same]);
    REQUIRE_OK(backend->close(backend, &error), &error);
}

struct error toy_failure(const struct design *design, uint32_t inputs)
{
    struct error error = {0};
    struct error later;
    osdsim_pins outputs;
    struct backend *backend = toy_open(design, NULL, &error);
    if (backend) {
        REQUIRE_OK(toy_hold(backend, TOY_IDLE, 7, &outputs, &error), &error);
        CU_ASSERT_FALSE(toy_hold(backend, inputs, 3, &outputs, &error));
        CU_ASSERT_FALSE(toy_hold(backend, TOY_IDLE, 1, &outputs, &later));
        CU_ASSERT_FALSE(backend->close(backend, &later));
    }
    return error;
}
