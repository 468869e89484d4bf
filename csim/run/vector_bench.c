/* The self-checking bench for a file of vectors. All that goes into it is the descriptor's. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "run/vectors.h"

static void add_port(const struct pin *pin, const char *suffix, struct buffer *text)
{
    buffer_puts(text, ",\n        .");
    for (const char *letter = pin->name; *letter; letter++)
        buffer_printf(text, "%c", tolower((unsigned char)*letter));
    buffer_printf(text, "%s(%s)", suffix, pin->name);
}

static void add_wire(const struct pin *pin, struct buffer *text)
{
    if (pin->width > 1)
        buffer_printf(text, "    wire [%d:0] %s", pin->width - 1, pin->name);
    else
        buffer_printf(text, "    wire %s", pin->name);
}

static void add_wires(const struct chip *chip, struct buffer *text)
{
    for (const struct pin *pin = chip->inputs; pin < chip->inputs + chip->input_count; pin++) {
        add_wire(pin, text);
        if (pin->kind == PIN_BUS)
            buffer_printf(text, " = inputs[%d] ? 1'bz : 1'b0;\n", pin->bit);
        else
            buffer_printf(text, " = inputs[%d +: %d];\n", pin->bit, pin->width);
    }
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        if (pin->kind != PIN_BUS) {
            add_wire(pin, text);
            buffer_puts(text, ";\n");
        }
        if (pin->kind == PIN_TRISTATE)
            buffer_printf(text, "    wire %s_floats = %s === 1'bz;\n", pin->name, pin->name);
        if (pin->kind == PIN_BUS || pin->kind == PIN_OPEN_DRAIN)
            buffer_printf(text, "    pullup (%s);\n", pin->name);
    }
}

static void add_instance(const struct chip *chip, struct buffer *text)
{
    buffer_printf(text, "\n    // Put your own design here.\n    %s ", chip->rtl.top);
    const char *parameter = chip->rtl.parameter;
    const char *value = parameter ? strchr(parameter, '=') + 1 : NULL;
    if (chip->rtl.font_parameter)
        buffer_printf(text, "#(.%s(FONT_FILE)) ", chip->rtl.font_parameter);
    else if (parameter)
        buffer_printf(text, "#(.%.*s(%s)) ", (int)(value - 1 - parameter), parameter, value);
    buffer_puts(text, "dut (\n        .clk_i(CLK)");
    for (const struct pin *pin = chip->inputs; pin < chip->inputs + chip->input_count; pin++)
        add_port(pin, pin->kind == PIN_BUS ? "_io" : "_i", text);
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++)
        if (pin->kind != PIN_BUS)
            add_port(pin, "_o", text);
    buffer_puts(text, "\n    );\n");
}

static void add_checks(const struct chip *chip, struct buffer *text)
{
    buffer_puts(text, "\n    // Take out the line of any pin that your design lacks.\n"
                      "    task check_pins;\n        begin\n");
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        buffer_puts(text, "            if (");
        if (pin->kind == PIN_TRISTATE)
            buffer_printf(text, "floating[%d] != %s_floats || !floating[%d] && ", pin->bit,
                          pin->name, pin->bit);
        buffer_printf(text, "%s !== levels[%d +: %d]) wrong(\"%s\");\n", pin->name, pin->bit,
                      pin->width, pin->name);
    }
    buffer_puts(text, "        end\n    endtask\n");
}

void vector_bench(const struct chip *chip, uint64_t cycles, struct buffer *text)
{
    struct vector_shape shape = vector_shape_of(chip);
    buffer_printf(
        text,
        "// Replays vectors.hex on a %s and compares every output on every cycle.\n"
        "// A pass is a line that starts with PASS: a simulator's exit status proves nothing.\n"
        "module replay_tb;\n"
        "    parameter VECTOR_FILE = \"vectors.hex\";\n"
        "%s"
        "    localparam RESET_CYCLES = %d, CYCLES = %" PRIu64 ", INPUTS = %u, OUTPUTS = %u;\n\n"
        "    // The top bit of a word is set before loading, and shows a line that is missing.\n"
        "    reg [INPUTS+2*OUTPUTS:0] vectors [0:RESET_CYCLES+CYCLES-1];\n"
        "    reg missing;\n"
        "    reg [INPUTS-1:0] inputs;\n"
        "    reg [OUTPUTS-1:0] floating, levels;\n"
        "    integer cycle, errors = 0;\n\n"
        "    reg CLK = 0;\n",
        chip->name, chip->rtl.font_parameter ? "    parameter FONT_FILE = \"font.hex\";\n" : "",
        CHIP_RESET_CYCLES, cycles, shape.input_bits, shape.output_bits);
    add_wires(chip, text);
    add_instance(chip, text);
    buffer_puts(text, "\n    task wrong(input [8*16-1:0] pin);\n"
                      "        begin\n"
                      "            $display(\"FAIL: %0s is wrong in cycle %0d\", pin, cycle);\n"
                      "            errors = errors + 1;\n"
                      "        end\n"
                      "    endtask\n");
    add_checks(chip, text);
    buffer_puts(text,
                "\n    initial begin\n"
                "        vectors[RESET_CYCLES+CYCLES-1] = {1'b1, {INPUTS+2*OUTPUTS{1'b0}}};\n"
                "        $readmemh(VECTOR_FILE, vectors);\n"
                "        missing = vectors[RESET_CYCLES+CYCLES-1][INPUTS+2*OUTPUTS];\n"
                "        if (missing)\n"
                "            $display(\"FAIL: %0s is missing or cut short\", VECTOR_FILE);\n"
                "        for (cycle = -RESET_CYCLES; cycle < CYCLES && !missing && errors == 0;\n"
                "             cycle = cycle + 1) begin\n"
                "            {inputs, floating, levels} = "
                "vectors[RESET_CYCLES+cycle][INPUTS+2*OUTPUTS-1:0];\n"
                "            #1 CLK = 1;\n"
                "            #1 if (cycle >= 0) check_pins;\n"
                "            CLK = 0;\n"
                "        end\n"
                "        if (!missing && errors == 0)\n"
                "            $display(\"PASS: %0d cycles compared\", cycle);\n"
                "        $finish;\n"
                "    end\n"
                "endmodule\n");
}
