/* The Verilog around a design. Port n has the net port_n; names from the design appear only as
 * escaped identifiers, and strings only with escapes, so neither can become code. */
#include <ctype.h>

#include "sim/wiring.h"

struct writer {
    struct build *build;
    struct buffer text;
    bool two_state;
};

#define PUT(...) buffer_printf(&writer->text, __VA_ARGS__)

static const char *net_of(struct writer *writer, const struct port *port, unsigned offset)
{
    const char *net = build_text(writer->build, "port_%td", port - writer->build->top.ports);
    return port->width == 1 ? net : build_text(writer->build, "%s[%u]", net, offset);
}

static const char *level_of(struct writer *writer, const struct wire *wire)
{
    return build_text(writer->build, "%s%s", wire->inverted ? "~" : "",
                      net_of(writer, wire->port, wire->offset));
}

static void put_string(struct writer *writer, const char *text)
{
    PUT("\"");
    for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
        if (isalnum(*c) || *c == '/' || *c == '.' || *c == '_')
            PUT("%c", *c);
        else
            PUT("\\%03o", *c);
    }
    PUT("\"");
}

static void put_instance(struct writer *writer)
{
    const struct build *build = writer->build;
    for (size_t i = 0; i < build->top.port_count; i++) {
        unsigned width = build->top.ports[i].width;
        PUT("  wire %sport_%zu;\n",
            width > 1 ? build_text(writer->build, "[%u:0] ", width - 1) : "", i);
    }
    PUT("  /*verilator tracing_on*/\n  \\%s ", build->top.name);
    for (size_t i = 0; i < build->parameter_count; i++) {
        const struct parameter *parameter = &build->parameters[i];
        PUT("%s.\\%s (", i ? ", " : "#(", parameter->name);
        if (parameter->is_string)
            put_string(writer, parameter->value);
        else
            PUT("%s", parameter->value);
        PUT(i + 1 < build->parameter_count ? ")" : ")) ");
    }
    PUT("dut (");
    for (size_t i = 0; i < build->top.port_count; i++)
        PUT("%s\n      .\\%s (port_%zu)", i ? "," : "", build->top.ports[i].name, i);
    PUT(");\n  /*verilator tracing_off*/\n");
}

static const char *source_of(struct writer *writer, struct terminal terminal)
{
    switch (terminal.role) {
    case ROLE_CLOCK:
        return "clk";
    case ROLE_CLOCK_ENABLE:
        return "(phase == 0)";
    case ROLE_TIE:
        return terminal.bit ? "1'b1" : "1'b0";
    default:
        if (terminal.pin->kind == PIN_BUS)
            return build_text(writer->build, "value_%u",
                              bus_output(writer->build->chip, terminal.pin)->bit);
        return build_text(writer->build, "inputs[%u]", terminal.bit);
    }
}

static void put_inputs(struct writer *writer)
{
    const struct build *build = writer->build;
    if (wiring_find(build, ROLE_CLOCK_ENABLE, 0, false))
        PUT("  reg [15:0] phase = 0;\n"
            "  always @(posedge clk) phase <= phase == %u ? 16'd0 : phase + 16'd1;\n",
            build->clock_ratio - 1);
    for (const struct port *port = build->top.ports;
         port < build->top.ports + build->top.port_count; port++) {
        for (unsigned offset = 0; offset < port->width; offset++) {
            const struct wire *wire = wiring_driver(build, port, offset);
            if (wire && !wire_shares_bus(wire))
                PUT("  assign %s = %s%s;\n", net_of(writer, port, offset),
                    wire->inverted ? "~" : "", source_of(writer, wire->terminal));
        }
    }
}

/* On a net that has no z among its drivers, Verilator takes "=== 1'bz" to mean "is low". */
static void put_idle_drivers(struct writer *writer)
{
    const struct top *top = &writer->build->top;
    for (size_t i = 0; writer->two_state && i < top->port_count; i++)
        if (top->ports[i].direction != DIRECTION_IN && wiring_uses(writer->build, &top->ports[i]))
            PUT("  assign port_%zu = %u'bz;\n", i, top->ports[i].width);
}

/* When the design does not drive an output. */
static const char *released(struct writer *writer, unsigned bit)
{
    const struct wire *value = wiring_find(writer->build, ROLE_VALUE, bit, false);
    const struct wire *enable = wiring_find(writer->build, ROLE_ENABLE, bit, false);
    return build_text(writer->build, "(%s%s%s%s%s)",
                      value ? net_of(writer, value->port, value->offset) : "",
                      value ? " === 1'bz" : "", value && enable ? " || " : "",
                      enable && !enable->inverted ? "!" : "",
                      enable ? net_of(writer, enable->port, enable->offset) : "");
}

/* A pull-up, the master and the design share one net. Driven both ways it is x; Verilator makes it
 * 1, so there the float bit is set beside the level. */
static void put_bus(struct writer *writer, const struct pin *pin)
{
    const struct wire *value = wiring_find(writer->build, ROLE_VALUE, pin->bit, false);
    const struct wire *enable = wiring_find(writer->build, ROLE_ENABLE, pin->bit, false);
    unsigned master = bus_input(writer->build->chip, pin)->bit;
    const char *bus = build_text(writer->build, "bus_%u", pin->bit);
    if (wire_shares_bus(value))
        bus = net_of(writer, value->port, value->offset);
    else
        PUT("  wire %s;\n", bus);
    PUT("  pullup (%s);\n  assign %s = inputs[%u] ? 1'bz : 1'b0;\n", bus, bus, master);

    if (!wire_shares_bus(value) && (value || enable)) {
        PUT("  wire released_%u = %s;\n  wire driven_%u = %s;\n", pin->bit,
            released(writer, pin->bit), pin->bit, value ? level_of(writer, value) : "1'b0");
        if (enable)
            PUT("  assign %s = released_%u ? 1'bz : driven_%u;\n", bus, pin->bit, pin->bit);
        else
            PUT("  assign %s = released_%u || driven_%u ? 1'bz : 1'b0;\n", bus, pin->bit, pin->bit);
    }
    PUT("  wire value_%u = %s;\n", pin->bit, bus);
    if (writer->two_state)
        PUT("  wire floats_%u = value_%u && !inputs[%u];\n", pin->bit, pin->bit, master);
}

/* The wire of an output that is just a bit of a port, or NULL. */
static const struct wire *plain_output(const struct build *build, unsigned bit)
{
    const struct wire *value = wiring_find(build, ROLE_VALUE, bit, false);
    bool plain = value && !value->inverted && !wiring_find(build, ROLE_ENABLE, bit, false) &&
                 value->terminal.pin->kind != PIN_OPEN_DRAIN &&
                 value->terminal.pin->kind != PIN_BUS;
    return plain ? value : NULL;
}

/* Declares value_n unless the output is plain, and with two states floats_n. */
static void put_output(struct writer *writer, const struct pin *pin, unsigned bit)
{
    const struct wire *value = wiring_find(writer->build, ROLE_VALUE, bit, false);
    const char *level = value ? level_of(writer, value) : "1'b0";
    const char *idle = released(writer, bit);
    if (pin->kind == PIN_OPEN_DRAIN)
        PUT("  wire value_%u = %s || %s;\n", bit, idle, level);
    else if (!plain_output(writer->build, bit))
        PUT("  wire value_%u = %s ? 1'b%c : %s;\n", bit, idle, writer->two_state ? '0' : 'z',
            level);
    if (writer->two_state)
        PUT("  wire floats_%u = %s;\n", bit, pin->kind == PIN_OPEN_DRAIN ? "1'b0" : idle);
}

/* How many plain outputs, from this one down, are neighbours in one port too. */
static unsigned plain_span(const struct build *build, unsigned top_bit)
{
    const struct wire *top = plain_output(build, top_bit);
    unsigned span = 0;
    for (; top && span <= top_bit; span++) {
        const struct wire *wire = plain_output(build, top_bit - span);
        if (!wire || wire->port != top->port || wire->offset + span != top->offset)
            break;
    }
    return span;
}

/* The word is packed in every cycle, so neighbours go in as one slice. */
static void put_levels(struct writer *writer, osdsim_pins mask)
{
    for (unsigned left = WORD_BITS; left > 0;) {
        unsigned bit = left - 1;
        unsigned span = plain_span(writer->build, bit);
        const struct wire *top = plain_output(writer->build, bit);
        if (span > 1)
            PUT("port_%td[%u:%u]", top->port - writer->build->top.ports, top->offset,
                top->offset + 1 - span);
        else if (top)
            PUT("%s", level_of(writer, top));
        else
            PUT(mask >> bit & 1 ? "value_%u" : "1'b0", bit);
        left -= span > 1 ? span : 1;
        PUT(left ? ", " : "");
    }
}

static void put_outputs(struct writer *writer)
{
    const struct chip *chip = writer->build->chip;
    osdsim_pins mask = wiring_output_mask(writer->build);
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        for (unsigned bit = pin->bit; bit < pin->bit + pin->width; bit++) {
            if (pin->kind == PIN_BUS)
                put_bus(writer, pin);
            else if (mask >> bit & 1)
                put_output(writer, pin, bit);
        }
    }
    PUT("  assign outputs = {");
    for (unsigned bit = WORD_BITS; writer->two_state && bit-- > 0;)
        PUT(mask >> bit & 1 ? "floats_%u, " : "1'b0, ", bit);
    PUT("\n      ");
    put_levels(writer, mask);
    PUT("};\n");
}

/* One word of outputs, pin by pin. Two states show floating as a signal of its own. */
static void put_wave_pin(struct writer *writer, const struct pin *pin)
{
    unsigned top = pin->width - 1U;
    const char *range = top ? build_text(writer->build, "[%u:0] ", top) : "";
    const char *levels = build_text(writer->build, "[%u:%u]", pin->bit + top, pin->bit);
    const char *floats = build_text(writer->build, "[%u:%u]", OSDSIM_FLOAT_SHIFT + pin->bit + top,
                                    OSDSIM_FLOAT_SHIFT + pin->bit);
    PUT("  wire %s%s = outputs%s;\n", range, pin->name, levels);
    if (writer->two_state || pin->kind != PIN_TRISTATE || top)
        PUT("  wire %s%s_expected = expected%s;\n", range, pin->name, levels);
    else
        PUT("  wire %s_expected = expected%s ? 1'bz : expected%s;\n", pin->name, floats, levels);
    if (writer->two_state && pin->kind == PIN_TRISTATE)
        PUT("  wire %s%s_floats = outputs%s, %s_floats_expected = expected%s;\n", range, pin->name,
            floats, pin->name, floats);
}

static void put_wave_module(struct writer *writer)
{
    const struct chip *chip = writer->build->chip;
    PUT("module osdsim_pins (input wire clk, input wire [31:0] inputs,\n"
        "    input wire [63:0] expected, input wire [%d:0] outputs);\n"
        "  /*verilator tracing_on*/\n"
        "  wire CLK = clk;\n"
        "  integer clocks = 0, cycle = %d;\n"
        "  always @(posedge clk) {clocks, cycle} <= {clocks + 32'd1, clocks / 32'd%u - 32'd%d};\n",
        writer->two_state ? 2 * WORD_BITS - 1 : WORD_BITS - 1, -CHIP_RESET_CYCLES - 1,
        writer->build->clock_ratio, CHIP_RESET_CYCLES);
    for (const struct pin *pin = chip->inputs; pin < chip->inputs + chip->input_count; pin++)
        PUT("  wire [%u:0] %s%s = inputs[%u:%u];\n", pin->width - 1U, pin->name,
            pin->kind == PIN_BUS ? "_master" : "", pin->bit + pin->width - 1U, pin->bit);
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++)
        if (wiring_output_mask(writer->build) & pin_mask(pin->bit, pin->width))
            put_wave_pin(writer, pin);
    PUT("endmodule\n");
}

/* Verilator works out all that follows from a top's inputs at both edges of the clock. Behind a
 * register, that is done only when they change. */
static const char TWO_STATE_PORTS[] =
    "(input wire clk, input wire apply, input wire [31:0] next_inputs,\n"
    "    input wire [63:0] expected, output wire [63:0] outputs);\n"
    "  reg [31:0] inputs = 0;\n"
    "  always @(posedge apply) inputs <= next_inputs;\n";

static const char FOUR_STATE_PORTS[] =
    "(input wire clk, input wire [31:0] inputs,\n"
    "    input wire [63:0] expected, output wire [31:0] outputs);\n";

const char *wrapper_verilog(struct build *build, bool two_state)
{
    struct writer *writer = &(struct writer){.build = build, .two_state = two_state};
    PUT("// Written by osdsim: %s as a %s.\n"
        "`timescale 1ns / 1ps\n"
        "/*verilator coverage_off*/ /*verilator tracing_off*/\n"
        "module osdsim_wrapper %s",
        build->top.name, build->chip->name, two_state ? TWO_STATE_PORTS : FOUR_STATE_PORTS);
    put_instance(writer);
    put_idle_drivers(writer);
    put_outputs(writer);
    put_inputs(writer);
    if (build->waves)
        PUT("  /*verilator tracing_on*/\n  osdsim_pins pins (clk, inputs, expected, outputs);\n"
            "  /*verilator tracing_off*/\n");
    PUT("endmodule\n");
    if (build->waves)
        put_wave_module(writer);

    /* Inlined, an output register would merge with a tri-state net's driver, and start at 0. */
    if (two_state)
        PUT("`verilator_config\nno_inline -module \"%s\"\n",
            is_identifier(build->top.name) ? build->top.name : "*");
    return build_keep(build, &writer->text);
}
