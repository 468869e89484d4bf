/* --pin PINS=PORTS and --tie PORT=VALUE. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/words.h"
#include "sim/wiring.h"

enum { TIE_BITS = 64 };

/* Some bits of a port, from the first named to the last. */
struct selection {
    const struct port *port; /* NULL for "none" */
    unsigned first;          /* an offset */
    int step;
    unsigned count;
    bool inverted;
};

static const struct port *port_called(const struct build *build, const char *name)
{
    const struct port *other_case = NULL;
    unsigned other_cases = 0;
    for (size_t i = 0; i < build->top.port_count; i++) {
        const struct port *port = &build->top.ports[i];
        if (strcmp(port->name, name) == 0)
            return port;
        if (same_word(port->name, name)) {
            other_case = port;
            other_cases++;
        }
    }
    return other_cases == 1 ? other_case : NULL;
}

static bool refuse_port(struct build *build, const char *name)
{
    struct suggestion nearest = {.word = name};
    error_set(build->error, STATUS_BAD_INPUT, NOWHERE, "%s has no port '%s'", build->top.name,
              name);
    for (size_t i = 0; i < build->top.port_count; i++) {
        error_append(build->error, "%s%s", i ? ", " : "; it has ", build->top.ports[i].name);
        suggestion_offer(&nearest, build->top.ports[i].name);
    }
    suggestion_append(&nearest, build->error);
    return false;
}

static bool read_offset(const struct port *port, const char **text, unsigned *offset)
{
    char *end;
    long index = strtol(*text, &end, 10);
    bool found = false;
    for (unsigned n = 0; end > *text && n < port->width && !found; n++) {
        found = port_index(port, n) == index;
        *offset = n;
    }
    *text = end;
    return found;
}

/* [!]PORT, [!]PORT[3] or [!]PORT[2:0]. */
static bool select_bits(struct build *build, const char *text, struct selection *selection)
{
    bool inverted = *text == '!' || *text == '~';
    text += inverted;
    const struct port *port = port_called(build, text);
    const char *range = port ? NULL : strrchr(text, '[');
    const char *name = range ? build_text(build, "%.*s", (int)(range - text), text) : text;
    *selection = (struct selection){.count = 1};
    if (!port && same_word(text, "none"))
        return true;
    if (!port && !(port = port_called(build, name)))
        return refuse_port(build, name);

    unsigned first = port->width - 1;
    unsigned last = 0;
    if (range) {
        range++;
        bool ok = read_offset(port, &range, &first);
        last = first;
        if (ok && *range == ':') {
            range++;
            ok = read_offset(port, &range, &last);
        }
        if (!ok || strcmp(range, "]") != 0)
            return build_refuse(build, "'%s' is not within %s[%d:%d]", text, port->name, port->left,
                                port->right);
    }
    *selection = (struct selection){port, first, first > last ? -1 : 1,
                                    (first > last ? first - last : last - first) + 1, inverted};
    return true;
}

static struct wire selected_bit(struct selection selection, unsigned n, struct terminal terminal)
{
    return (struct wire){terminal, selection.port,
                         (unsigned)((int)selection.first + selection.step * (int)n),
                         selection.inverted};
}

static bool refuse_pin(struct build *build, const char *name)
{
    const struct chip *chip = build->chip;
    struct suggestion nearest = {.word = name};
    error_set(build->error, STATUS_BAD_INPUT, NOWHERE, "the %s has no pin '%s'; it has CLK, CE",
              chip->name, name);
    suggestion_offer(&nearest, "CLK");
    for (size_t i = 0; i < chip->input_count + chip->output_count; i++) {
        bool is_input = i < chip->input_count;
        const struct pin *pin = is_input ? &chip->inputs[i] : &chip->outputs[i - chip->input_count];
        if (is_input || pin->kind != PIN_BUS)
            error_append(build->error, ", %s", pin->name);
        suggestion_offer(&nearest, pin->name);
    }
    suggestion_append(&nearest, build->error);
    return false;
}

static bool leave_open(struct build *build, const char *name)
{
    const struct port *port = port_called(build, name);
    return port ? wiring_connect(build, (struct wire){{.role = ROLE_OPEN}, .port = port})
                : refuse_port(build, name);
}

static bool wire_pins(struct build *build, const char *left, const char *right)
{
    if (same_word(left, "none"))
        return leave_open(build, right);
    struct texts pins = texts_split(build, left, ", ");
    struct texts ports = texts_split(build, right, ", ");
    struct terminals terminals = {0};
    bool all_enables = true;
    for (size_t i = 0; i < pins.count; i++)
        if (!terminals_add(build->chip, pins.items[i], &terminals))
            return refuse_pin(build, pins.items[i]);
    for (unsigned i = 0; i < terminals.count; i++)
        all_enables = all_enables && terminals.items[i].role == ROLE_ENABLE;

    struct wire wires[WORD_BITS] = {0};
    unsigned count = 0;
    for (size_t i = 0; i < ports.count; i++) {
        struct selection selection;
        if (!select_bits(build, ports.items[i], &selection))
            return false;
        for (unsigned n = 0; n < selection.count; n++, count++)
            if (count < terminals.count)
                wires[count] = selected_bit(selection, n, terminals.items[count]);
    }

    /* One enable, or "none", may serve several pins. */
    bool shared = count == 1 && (all_enables || !wires[0].port);
    if (count != terminals.count && !shared)
        return build_refuse(build, "%s is %u bit%s wide, but %s is %u%s", left, terminals.count,
                            terminals.count == 1 ? "" : "s", right, count,
                            count > terminals.count ? "; select bits as in PORT[2] or PORT[2:0]"
                                                    : "");
    for (unsigned i = 0; i < terminals.count; i++) {
        struct wire wire = wires[shared ? 0 : i];
        wire.terminal = terminals.items[i];
        if (!wiring_connect(build, wire))
            return false;
    }
    return true;
}

/* As word_to_number, and Verilog's 4'b0101, 8'h7A and 'd3. */
static bool read_value(struct build *build, const char *text, uint64_t *value)
{
    const char *tick = text + strspn(text, "0123456789");
    int base = *tick == '\'' ? tolower((unsigned char)tick[1]) : 0;
    if (base == 'b' || base == 'h' || base == 'd')
        text = build_text(build, "%s%s", base == 'b' ? "0b" : base == 'h' ? "0x" : "", tick + 2);
    return word_to_number(text, value);
}

static bool tie_port(struct build *build, const char *left, const char *right)
{
    struct selection selection;
    uint64_t value;
    if (!select_bits(build, left, &selection))
        return false;
    if (!selection.port)
        return refuse_port(build, left);
    if (!read_value(build, right, &value) ||
        (selection.count < TIE_BITS && value >> selection.count))
        return build_refuse(build, "'%s' is not a number that fits the %u bit%s of %s", right,
                            selection.count, selection.count == 1 ? "" : "s", left);
    for (unsigned n = 0; n < selection.count; n++) {
        unsigned weight = selection.count - 1 - n;
        struct terminal level = {ROLE_TIE, weight < TIE_BITS && value >> weight & 1, NULL};
        if (!wiring_connect(build, selected_bit(selection, n, level)))
            return false;
    }
    return true;
}

static bool apply(struct build *build, const char *option, const char *form,
                  struct design_list list, bool (*wire)(struct build *, const char *, const char *))
{
    for (size_t i = 0; i < list.count; i++) {
        struct texts sides = texts_split(build, list.items[i], "=");
        if (sides.count != 2 || !sides.items[0][strspn(sides.items[0], ", ")])
            return build_refuse(build, "%s takes %s, not '%s'", option, form, list.items[i]);
        if (!wire(build, sides.items[0], sides.items[1])) {
            struct error cause = *build->error;
            return fail(build->error, cause.status, NOWHERE, "%s %s: %s", option, list.items[i],
                        cause.text);
        }
    }
    return true;
}

bool wire_by_options(struct build *build)
{
    return apply(build, "--pin", "PIN=PORT", build->design->pins, wire_pins) &&
           apply(build, "--tie", "PORT=VALUE", build->design->ties, tie_port);
}
