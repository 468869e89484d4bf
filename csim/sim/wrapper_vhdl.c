/* The VHDL around a design. Each bit of each port has a signal of its own, so the types of the
 * vectors do not matter. It shows the harness what wrapper_verilog.c does. */
#include <ctype.h>
#include <string.h>

#include "base/words.h"
#include "sim/wiring.h"

/* The bus is never 'H', which designs that test for '1' would misread, as no real pin lets them. */
static const char DECLARATIONS[] =
    "library ieee;\n"
    "use ieee.std_logic_1164.all;\n"
    "entity osdsim_wrapper is\n"
    "  port (clk : in std_logic; inputs, expected : in std_logic_vector(31 downto 0);\n"
    "        outputs : out std_logic_vector(31 downto 0));\n"
    "end entity;\n"
    "architecture wiring of osdsim_wrapper is\n"
    "  function pulled_up(drivers : std_ulogic_vector) return std_ulogic is\n"
    "  begin\n"
    "    return to_x01(resolved(drivers & 'H'));\n"
    "  end function;\n"
    "  function driven(value, enable : std_ulogic; invert : boolean) return std_ulogic is\n"
    "  begin\n"
    "    if to_x01(enable) = 'X' then return 'X'; end if;\n"
    "    if to_x01(enable) = '0' or value = 'Z' then return 'Z'; end if;\n"
    "    if invert then return not value; end if;\n"
    "    return to_x01(value);\n"
    "  end function;\n"
    "  function open_drain(value, released : std_ulogic) return std_ulogic is\n"
    "  begin\n"
    "    if value = '1' or value = 'Z' then return released; end if;\n"
    "    return value;\n"
    "  end function;\n"
    "  signal shown : std_logic_vector(31 downto 0) := (others => '0');\n"
    "  signal phase : natural := 0;\n"
    "  signal first_clock : std_logic := '1';\n";

#define PUT(...) buffer_printf(text, __VA_ARGS__)

static const char *bus_name(struct build *build, const struct pin *pin)
{
    return build_text(build, "bus_%u", bus_output(build->chip, pin)->bit);
}

static const char *signal_of(struct build *build, const struct port *port, unsigned offset)
{
    const struct wire *wire = wiring_driver(build, port, offset);
    if (wire_shares_bus(wire))
        return bus_name(build, wire->terminal.pin);
    if (wire && wire->terminal.role == ROLE_CLOCK && !wire->inverted)
        return "clk"; /* an assignment would delay it */
    return build_text(build, "port_%td_%u", port - build->top.ports, offset);
}

static void put_generic(struct buffer *text, const struct parameter *parameter)
{
    if (!parameter->is_string || word_in_list(parameter->value, "true false '0' '1'")) {
        PUT("%s => %s", parameter->name, parameter->value);
        return;
    }
    PUT("%s => \"", parameter->name);
    for (const unsigned char *c = (const unsigned char *)parameter->value; *c; c++) {
        if (isprint(*c) && *c != '"')
            PUT("%c", *c);
        else
            PUT("\" & character'val(%u) & \"", *c);
    }
    PUT("\"");
}

static void put_instance(struct build *build, struct buffer *text)
{
    PUT("  dut : entity work.%s\n", build->top.name);
    for (size_t i = 0; i < build->parameter_count; i++) {
        PUT(i ? ", " : "    generic map (");
        put_generic(text, &build->parameters[i]);
    }
    PUT("%s    port map (", build->parameter_count ? ")\n" : "");
    for (size_t i = 0; i < build->top.port_count; i++) {
        const struct port *port = &build->top.ports[i];
        for (unsigned offset = 0; offset < port->width; offset++)
            PUT("%s\n      %s%s => %s", i || offset ? "," : "", port->name,
                port->is_array ? build_text(build, "(%d)", port_index(port, offset)) : "",
                signal_of(build, port, offset));
    }
    PUT(");\n");
}

static const char *source_of(struct build *build, struct terminal terminal)
{
    switch (terminal.role) {
    case ROLE_CLOCK:
        return "clk";
    case ROLE_CLOCK_ENABLE:
        return "first_clock";
    case ROLE_TIE:
        return terminal.bit ? "std_logic'('1')" : "std_logic'('0')";
    default:
        return terminal.pin->kind == PIN_BUS ? bus_name(build, terminal.pin)
                                             : build_text(build, "inputs(%u)", terminal.bit);
    }
}

/* Declares the ports' signals in `text`, and drives those of the inputs in `body`. */
static void put_ports(struct build *build, struct buffer *text, struct buffer *body)
{
    for (size_t i = 0; i < build->top.port_count; i++) {
        const struct port *port = &build->top.ports[i];
        for (unsigned offset = 0; offset < port->width; offset++) {
            const struct wire *wire = wiring_driver(build, port, offset);
            const char *signal = signal_of(build, port, offset);
            if (!starts_with(signal, "port_"))
                continue;
            PUT("  signal %s : std_logic := '0';\n", signal);
            if (wire)
                buffer_printf(body, "  %s <= %s%s;\n", signal, wire->inverted ? "not " : "",
                              source_of(build, wire->terminal));
        }
    }
    if (wiring_find(build, ROLE_CLOCK_ENABLE, 0, false))
        buffer_printf(body,
                      "  phase <= (phase + 1) mod %u after 1 ns when rising_edge(clk);\n"
                      "  first_clock <= '1' when phase = 0 else '0';\n",
                      build->clock_ratio);
}

/* '0', '1', 'Z' or 'X', as the design drives an output. */
static const char *drive_of(struct build *build, unsigned bit)
{
    const struct wire *value = wiring_find(build, ROLE_VALUE, bit, false);
    const struct wire *enable = wiring_find(build, ROLE_ENABLE, bit, false);
    return build_text(build, "driven(%s, %s%s, %s)",
                      value ? signal_of(build, value->port, value->offset) : "'0'",
                      enable && enable->inverted ? "not " : "",
                      enable ? signal_of(build, enable->port, enable->offset) : "'1'",
                      value && value->inverted ? "true" : "false");
}

static void put_output(struct build *build, const struct pin *pin, unsigned bit,
                       struct buffer *text)
{
    const char *drive = drive_of(build, bit);
    bool exists = wiring_output_mask(build) >> bit & 1;
    if (pin->kind == PIN_BUS) {
        const char *bus = bus_name(build, pin);
        PUT("  %s <= open_drain(inputs(%u), 'Z');\n", bus, bus_input(build->chip, pin)->bit);
        if (exists && !wire_shares_bus(wiring_find(build, ROLE_VALUE, bit, false)))
            PUT(wiring_find(build, ROLE_ENABLE, bit, false) ? "  %s <= %s;\n"
                                                            : "  %s <= open_drain(%s, 'Z');\n",
                bus, drive);
        drive = bus;
    }
    if (exists)
        PUT(pin->kind == PIN_OPEN_DRAIN ? "  shown(%u) <= open_drain(%s, '1');\n"
                                        : "  shown(%u) <= %s;\n",
            bit, drive);
}

static void put_wave_signal(struct build *build, const struct pin *pin, const char *suffix,
                            const char *word, struct buffer *text, struct buffer *body)
{
    const char *name = build_text(build, "%s%s", pin->name, suffix);
    PUT("    signal %s : std_logic_vector(%u downto 0);\n", name, pin->width - 1U);
    buffer_printf(body, "    %s <= %s(%u downto %u);\n", name, word, pin->bit + pin->width - 1U,
                  pin->bit);
}

static void put_wave_block(struct build *build, struct buffer *text)
{
    const struct chip *chip = build->chip;
    struct buffer body = {0};
    PUT("  pins : block\n    signal clocks : natural := 0;\n    signal cycle : integer := %d;\n",
        -CHIP_RESET_CYCLES - 1);
    for (const struct pin *pin = chip->inputs; pin < chip->inputs + chip->input_count; pin++)
        put_wave_signal(build, pin, pin->kind == PIN_BUS ? "_master" : "", "inputs", text, &body);
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        if (wiring_output_mask(build) & pin_mask(pin->bit, pin->width)) {
            put_wave_signal(build, pin, "", "shown", text, &body);
            put_wave_signal(build, pin, "_expected", "expected", text, &body);
        }
    }
    PUT("  begin\n    clocks <= clocks + 1 when rising_edge(clk);\n"
        "    cycle <= clocks / %u - %d when rising_edge(clk);\n%s  end block;\n",
        build->clock_ratio, CHIP_RESET_CYCLES, build_keep(build, &body));
}

const char *wrapper_vhdl(struct build *build)
{
    const struct chip *chip = build->chip;
    struct buffer *text = &(struct buffer){0};
    struct buffer body = {0};
    PUT("-- Written by osdsim: %s as a %s.\n%s", build->top.name, chip->name, DECLARATIONS);
    put_ports(build, text, &body);
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        if (pin->kind == PIN_BUS)
            PUT("  signal %s : pulled_up std_ulogic := '1';\n", bus_name(build, pin));
        for (unsigned bit = pin->bit; bit < pin->bit + pin->width; bit++)
            put_output(build, pin, bit, &body);
    }
    PUT("begin\n%s  outputs <= shown;\n", build_keep(build, &body));
    put_instance(build, text);
    if (build->waves)
        put_wave_block(build, text);
    PUT("end architecture;\n");
    return build_keep(build, text);
}
