#include "sim/wiring.h"

#include <string.h>
#include <strings.h>

#include "base/words.h"

enum { RATIO_WITH_CLOCK_ENABLE = 4, NAME_SIZE = 64, PIN_COLUMN = 14 };

static const struct pin *same_pin(const struct pin *pins, size_t count, const struct pin *pin)
{
    struct pin_slice slice;
    return pins_find(pins, count, pin->name, &slice) ? slice.pin : pin;
}

const struct pin *bus_input(const struct chip *chip, const struct pin *pin)
{
    return same_pin(chip->inputs, chip->input_count, pin);
}

const struct pin *bus_output(const struct chip *chip, const struct pin *pin)
{
    return same_pin(chip->outputs, chip->output_count, pin);
}

int port_index(const struct port *port, unsigned offset)
{
    return port->left >= port->right ? port->right + (int)offset : port->right - (int)offset;
}

/* ---- The chip's side ---- */

static bool add_slice(struct terminals *terminals, enum role role, struct pin_slice slice)
{
    if (terminals->count + slice.width > WORD_BITS)
        return false;
    for (unsigned n = slice.width; n-- > 0;)
        terminals->items[terminals->count++] = (struct terminal){role, slice.bit + n, slice.pin};
    return true;
}

bool terminals_add(const struct chip *chip, const char *name, struct terminals *terminals)
{
    struct pin_slice slice = {.width = 1};
    if (word_in_list(name, "CLK CE"))
        return add_slice(terminals, same_word(name, "CE") ? ROLE_CLOCK_ENABLE : ROLE_CLOCK, slice);
    if (pins_find(chip->outputs, chip->output_count, name, &slice))
        return add_slice(terminals, slice.pin->kind == PIN_BUS ? ROLE_BUS : ROLE_VALUE, slice);
    if (pins_find(chip->inputs, chip->input_count, name, &slice))
        return add_slice(terminals, ROLE_INPUT, slice);

    char stem[NAME_SIZE];
    const char *suffix = strrchr(name, '_');
    (void)snprintf(stem, sizeof stem, "%.*s", suffix ? (int)(suffix - name) : 0, name);
    if (suffix && same_word(suffix, "_IN"))
        return pins_find(chip->inputs, chip->input_count, stem, &slice) &&
               add_slice(terminals, ROLE_INPUT, slice);
    return suffix && word_in_list(suffix, "_OUT _OE") &&
           pins_find(chip->outputs, chip->output_count, stem, &slice) &&
           add_slice(terminals, same_word(suffix, "_OE") ? ROLE_ENABLE : ROLE_VALUE, slice);
}

const char *terminal_name(struct build *build, struct terminal terminal)
{
    static const char *const WITHOUT_PIN[] = {[ROLE_CLOCK] = "CLK",
                                              [ROLE_CLOCK_ENABLE] = "CE",
                                              [ROLE_TIE] = "a tie",
                                              [ROLE_OPEN] = "none"};
    const struct pin *pin = terminal.pin;
    if (!pin)
        return WITHOUT_PIN[terminal.role];
    return build_text(build, "%s%s%s", pin->name,
                      pin->width > 1 ? build_text(build, "%u", terminal.bit - pin->bit) : "",
                      terminal.role == ROLE_ENABLE ? "_OE" : "");
}

/* ---- Wires ---- */

static bool drives_port(enum role role)
{
    return role != ROLE_VALUE && role != ROLE_ENABLE && role != ROLE_OPEN;
}

const struct wire *wiring_find(const struct build *build, enum role role, unsigned bit,
                               bool or_none)
{
    for (size_t i = 0; i < build->wire_count; i++) {
        const struct wire *wire = &build->wires[i];
        if (wire->terminal.role == role && wire->terminal.bit == bit && (wire->port || or_none))
            return wire;
    }
    return NULL;
}

const struct wire *wiring_driver(const struct build *build, const struct port *port,
                                 unsigned offset)
{
    for (size_t i = 0; i < build->wire_count; i++) {
        const struct wire *wire = &build->wires[i];
        if (wire->port == port && wire->offset == offset && drives_port(wire->terminal.role))
            return wire;
    }
    return NULL;
}

bool wire_shares_bus(const struct wire *wire)
{
    return wire && wire->terminal.pin && wire->terminal.pin->kind == PIN_BUS &&
           wire->port->direction == DIRECTION_INOUT;
}

bool wiring_uses(const struct build *build, const struct port *port)
{
    for (size_t i = 0; i < build->wire_count; i++)
        if (build->wires[i].port == port)
            return true;
    return false;
}

static const char *bit_name(struct build *build, const struct wire *wire)
{
    const char *sign = wire->inverted ? "!" : "";
    if (!wire->port || wire->port->width == 1)
        return build_text(build, "%s%s", sign, wire->port ? wire->port->name : "none");
    return build_text(build, "%s%s[%d]", sign, wire->port->name,
                      port_index(wire->port, wire->offset));
}

static bool add_wire(struct build *build, struct wire wire)
{
    const char *name = terminal_name(build, wire.terminal);
    bool drives = drives_port(wire.terminal.role);
    if (wire.port && wire.port->direction == (drives ? DIRECTION_OUT : DIRECTION_IN))
        return build_refuse(build, "%s needs an %s of %s, but '%s' is an %s", name,
                            drives ? "input" : "output", build->top.name, wire.port->name,
                            drives ? "output" : "input");

    const struct wire *other = !drives
                                   ? wiring_find(build, wire.terminal.role, wire.terminal.bit, true)
                               : wire.port ? wiring_driver(build, wire.port, wire.offset)
                                           : NULL;
    if (other && drives)
        return build_refuse(build, "'%s' is wired both to %s and to %s", bit_name(build, &wire),
                            terminal_name(build, other->terminal), name);
    if (other && wire.terminal.role != ROLE_OPEN)
        return build_refuse(build, "%s is wired both to '%s' and to '%s'", name,
                            bit_name(build, other), bit_name(build, &wire));

    bool full = (build->wire_count & (build->wire_count - 1)) == 0; /* the room doubles */
    if (full) {
        struct wire *wires = arena_alloc(&build->arena, (build->wire_count * 2 + 1) * sizeof wire);
        if (!wires)
            return out_of_memory(build->error);
        for (size_t i = 0; i < build->wire_count; i++)
            wires[i] = build->wires[i];
        build->wires = wires;
    }
    build->wires[build->wire_count++] = wire;
    return true;
}

bool wiring_connect(struct build *build, struct wire wire)
{
    const struct pin *pin = wire.terminal.pin;
    bool shared = wire.port && wire.port->direction == DIRECTION_INOUT && pin &&
                  pin->kind == PIN_BUS && wire.terminal.role != ROLE_ENABLE;
    if (!pin || (wire.terminal.role != ROLE_BUS && !shared))
        return add_wire(build, wire);
    if (shared && wire.inverted)
        return build_refuse(build, "%s cannot be inverted on the inout '%s'", pin->name,
                            wire.port->name);

    const struct pin *input = bus_input(build->chip, pin);
    const struct pin *output = bus_output(build->chip, pin);
    struct wire reading = wire;
    struct wire pulling = wire;
    reading.terminal = (struct terminal){ROLE_INPUT, input->bit, input};
    pulling.terminal = (struct terminal){ROLE_VALUE, output->bit, output};
    enum direction direction = wire.port ? wire.port->direction : DIRECTION_OUT;
    return (direction == DIRECTION_OUT || add_wire(build, reading)) &&
           (direction == DIRECTION_IN || add_wire(build, pulling));
}

osdsim_pins wiring_output_mask(const struct build *build)
{
    osdsim_pins mask = 0;
    for (size_t i = 0; i < build->wire_count; i++)
        if (build->wires[i].port && build->wires[i].terminal.pin &&
            !drives_port(build->wires[i].terminal.role))
            mask |= pin_mask((uint8_t)build->wires[i].terminal.bit, 1);
    return mask;
}

uint32_t wiring_input_mask(const struct build *build)
{
    uint32_t mask = 0;
    for (unsigned bit = 0; bit < WORD_BITS; bit++)
        mask |= wiring_find(build, ROLE_INPUT, bit, false) ? 1U << bit : 0;
    return mask;
}

/* ---- What is left unclear ---- */

/* "a, b, c": the ports without a wire that could be inputs, or outputs. */
static const char *spare_ports(struct build *build, enum direction excluded)
{
    struct buffer list = {0};
    for (size_t i = 0; i < build->top.port_count; i++) {
        const struct port *port = &build->top.ports[i];
        if (port->direction != excluded && !wiring_uses(build, port))
            buffer_printf(&list, "%s%s", list.size ? ", " : "", port->name);
    }
    return build_keep(build, &list);
}

static bool refuse_missing(struct build *build, const char *pin, enum direction excluded)
{
    const char *spare = spare_ports(build, excluded);
    return build_refuse(build, "cannot tell which port of %s is %s; name it with --pin %s=PORT%s%s",
                        build->top.name, pin, pin, *spare ? "; these are not wired yet: " : "",
                        spare);
}

static bool check_inputs(struct build *build)
{
    if (!wiring_find(build, ROLE_CLOCK, 0, false))
        return refuse_missing(build, "CLK", DIRECTION_OUT);
    for (size_t i = 0; i < build->top.port_count; i++) {
        const struct port *port = &build->top.ports[i];
        for (unsigned offset = 0; port->direction == DIRECTION_IN && offset < port->width;
             offset++) {
            if (wiring_driver(build, port, offset))
                continue;
            const char *name = wiring_uses(build, port)
                                   ? bit_name(build, &(struct wire){.port = port, .offset = offset})
                                   : port->name;
            return build_refuse(build,
                                "the input '%s' of %s is not wired; give --pin PIN=%s if it is a "
                                "pin of the %s, or --tie %s=VALUE",
                                name, build->top.name, name, build->chip->name, name);
        }
    }
    return true;
}

/* A picture pin or a bus that went unchecked for want of an option would be a false pass. */
static bool check_output(struct build *build, const struct pin *pin, unsigned bit)
{
    const char *name = terminal_name(build, (struct terminal){ROLE_VALUE, bit, pin});
    bool pulls_only = pin->kind == PIN_BUS || pin->kind == PIN_OPEN_DRAIN;
    bool has_enable = wiring_find(build, ROLE_ENABLE, bit, false);
    if (pin->kind == PIN_BUS &&
        !wiring_find(build, ROLE_INPUT, bus_input(build->chip, pin)->bit, true) &&
        (has_enable || wiring_find(build, ROLE_VALUE, bit, false)))
        return refuse_missing(build, build_text(build, "%s_IN", name), DIRECTION_OUT);
    if (wiring_find(build, ROLE_VALUE, bit, !has_enable) || (has_enable && pulls_only))
        return true;

    bool essential =
        pin->kind == PIN_BUS || (build->chip->features & CHIP_OSD && OSDSIM_DOT_LEVELS >> bit & 1);
    if (!has_enable && design_is_clone(build->design) &&
        !(essential && *spare_ports(build, DIRECTION_IN)))
        return true;
    refuse_missing(build, name, DIRECTION_IN);
    if (design_is_clone(build->design))
        error_append(build->error, "; if there is none, give --pin %s=none", name);
    return false;
}

static bool check_outputs(struct build *build)
{
    const struct chip *chip = build->chip;
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++)
        for (unsigned n = 0; n < pin->width; n++)
            if (!check_output(build, pin, pin->bit + n))
                return false;
    return wiring_output_mask(build) || refuse_missing(build, chip->outputs[0].name, DIRECTION_IN);
}

bool wiring_make(struct build *build)
{
    if (!wire_by_options(build) || !wire_by_names(build) || !check_inputs(build) ||
        !check_outputs(build))
        return false;
    build->clock_ratio = build->design->clock_ratio;
    if (!build->clock_ratio)
        build->clock_ratio =
            wiring_find(build, ROLE_CLOCK_ENABLE, 0, false) ? RATIO_WITH_CLOCK_ENABLE : 1;
    return build_check(build);
}

/* ---- For people ---- */

/* The ports of a pin's bits as --pin would take them; "" if it has none. */
static const char *ports_of(struct build *build, enum role role, const struct pin *pin)
{
    const struct wire *lowest = wiring_find(build, role, pin->bit, false);
    bool whole = lowest && lowest->port->width == pin->width;
    bool any = false;
    struct buffer list = {0};
    for (unsigned n = pin->width; n-- > 0;) {
        const struct wire *wire = wiring_find(build, role, pin->bit + n, false);
        whole = whole && wire && wire->port == lowest->port && wire->offset == n &&
                wire->inverted == lowest->inverted;
        any = any || wire;
        buffer_printf(&list, "%s%s", list.size ? "," : "", wire ? bit_name(build, wire) : "none");
    }
    const char *bits = build_keep(build, &list);
    return whole ? build_text(build, "%s%s", lowest->inverted ? "!" : "", lowest->port->name)
           : any ? bits
                 : "";
}

static void describe_output(struct build *build, const struct pin *pin, struct buffer *text)
{
    const char *value = ports_of(build, ROLE_VALUE, pin);
    const char *enable = ports_of(build, ROLE_ENABLE, pin);
    const char *input =
        pin->kind == PIN_BUS ? ports_of(build, ROLE_INPUT, bus_input(build->chip, pin)) : "";
    buffer_printf(text, "%-*s%s", PIN_COLUMN, pin->name,
                  *value    ? value
                  : *enable ? "0"
                            : "not checked");
    if (*enable)
        buffer_printf(text, ", enabled by %s", enable);
    if (*input && strcmp(input, value) != 0)
        buffer_printf(text, ", read on %s", input);
    buffer_puts(text, "\n");
}

void wiring_describe(struct build *build, struct buffer *text)
{
    const struct chip *chip = build->chip;
    const struct wire *enable = wiring_find(build, ROLE_CLOCK_ENABLE, 0, false);
    buffer_printf(text, "%-*s%s", PIN_COLUMN, "CLK",
                  bit_name(build, wiring_find(build, ROLE_CLOCK, 0, false)));
    if (build->clock_ratio > 1)
        buffer_printf(text, ", %u clocks to a cycle", build->clock_ratio);
    if (enable)
        buffer_printf(text, "\n%-*s%s", PIN_COLUMN, "CE", bit_name(build, enable));
    buffer_puts(text, "\n");

    for (const struct pin *pin = chip->inputs; pin < chip->inputs + chip->input_count; pin++) {
        const char *ports = ports_of(build, ROLE_INPUT, pin);
        if (pin->kind != PIN_BUS)
            buffer_printf(text, "%-*s%s\n", PIN_COLUMN, pin->name, *ports ? ports : "no port");
    }
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++)
        describe_output(build, pin, text);

    const char *spare = spare_ports(build, DIRECTION_IN);
    if (*spare)
        buffer_printf(text, "%-*s%s\n", PIN_COLUMN, "left open", spare);
}
