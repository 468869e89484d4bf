/* Wires the ports whose names are obvious. A name is cut into words; words that only give the
 * direction are dropped, and what is left is compared with the pins' names and their synonyms. */
#include <ctype.h>
#include <string.h>

#include "base/words.h"
#include "sim/wiring.h"

/* Pins, as --pin takes them, and what else designers call them. A chip uses the rows it can. */
static const struct {
    const char *pins;
    const char *names;
} SYNONYMS[] = {
    {"CLK", "clk clock dotclk dotclock clkdot dclk pclk pixclk pixelclk pixelclock clkpix clkpixel "
            "sysclk clksys osc xtal"},
    {"CE", "ce clken clkena clkenable clockenable dotce doten dotenable cedot pixce pixen pixelce "
           "pixelen pixelenable cepix cepixel"},
    {"RESET", "rst arst areset srst sreset"},
    {"HS", "hsync"},
    {"VS", "vsync"},
    {"HSIN", "hs hsync"},
    {"VSIN", "vs vsync"},
    {"HOUT", "hs hsync"},
    {"VOUT", "vs vsync"},
    {"SCL", "i2cscl"},
    {"SDA", "i2csda"},
    {"R", "red"},
    {"G", "green"},
    {"B", "blue"},
    {"R,G,B", "rgb"},
    {"RI", "r red"},
    {"GI", "g green"},
    {"BI", "b blue"},
    {"RI,GI,BI", "rgb"},
    {"FBKG", "fblank fastblank"},
};

static const char *const DIRECTION_WORDS[] = {
    [DIRECTION_IN] = "i in input pin pad",
    [DIRECTION_OUT] = "o out output pin pad",
    [DIRECTION_INOUT] = "io inout pin pad",
};

/* What a name says beside the pin. */
enum sense {
    SENSE_PLAIN,
    SENSE_LOW,           /* rst_n */
    SENSE_ENABLE,        /* r_oe */
    SENSE_ENABLE_LOW,    /* r_oe_n */
    SENSE_ENABLE_OR_LOW, /* r_oen is written for both */
};

static const struct {
    const char *start;
    const char *end;
    enum sense sense;
} FORMS[] = {
    {"", "", SENSE_PLAIN},
    {"", "n", SENSE_LOW},
    {"", "ni", SENSE_LOW},
    {"", "no", SENSE_LOW},
    {"n", "", SENSE_LOW},
    {"", "oe", SENSE_ENABLE},
    {"", "en", SENSE_ENABLE},
    {"", "enable", SENSE_ENABLE},
    {"", "pull", SENSE_ENABLE},
    {"", "t", SENSE_ENABLE_LOW},
    {"", "oen", SENSE_ENABLE_OR_LOW},
};

struct guess {
    const struct port *port;
    const char *pins; /* as --pin takes them */
    struct terminals terminals;
    enum sense sense;
};

/* In lower case, cut at underscores and where a capital follows a small letter. */
static struct texts words_of(struct build *build, const char *name)
{
    struct buffer spaced = {0};
    for (const char *c = name; *c; c++) {
        bool hump = c > name && isupper((unsigned char)*c) && islower((unsigned char)c[-1]);
        buffer_printf(&spaced, "%s%c", hump ? "_" : "", tolower((unsigned char)*c));
    }
    return texts_split(build, build_keep(build, &spaced), "_");
}

static const char *joined(struct build *build, struct texts words, size_t from, size_t to)
{
    struct buffer text = {0};
    for (size_t i = from; i < to; i++)
        buffer_puts(&text, words.items[i]);
    return build_keep(build, &text);
}

static const char *squeezed(struct build *build, const char *name)
{
    struct texts words = texts_split(build, name, "_");
    return joined(build, words, 0, words.count);
}

/* Whether the chip has these pins, and they suit the port's direction and the name's sense. */
static bool try_pins(struct build *build, const char *pins, struct guess *guess)
{
    bool enable = guess->sense >= SENSE_ENABLE;
    struct texts names = texts_split(build, pins, ",");
    struct buffer list = {0};
    bool known = true;
    guess->terminals.count = 0;
    for (size_t i = 0; i < names.count; i++) {
        const char *name = build_text(build, "%s%s", names.items[i], enable ? "_OE" : "");
        known = known && terminals_add(build->chip, name, &guess->terminals);
        buffer_printf(&list, "%s%s", i ? "," : "", name);
    }
    guess->pins = build_keep(build, &list);
    if (!known || !guess->terminals.count)
        return false;

    struct terminal first = guess->terminals.items[0];
    bool is_output = first.role == ROLE_VALUE || first.role == ROLE_ENABLE;
    if (enable && (first.pin->kind == PIN_DRIVEN || first.pin->kind == PIN_PLL))
        return false;
    return first.role == ROLE_BUS ||
           guess->port->direction != (is_output ? DIRECTION_IN : DIRECTION_OUT);
}

static bool try_list(struct build *build, const struct pin *pins, size_t count, const char *stem,
                     struct guess *guess)
{
    for (const struct pin *pin = pins; pin < pins + count; pin++) {
        struct texts names = texts_split(build, pin->aliases ? pin->aliases : "", " ");
        texts_add(build, &names, pin->name);
        for (size_t i = 0; i < names.count; i++)
            if (same_word(stem, squeezed(build, names.items[i])) &&
                try_pins(build, pin->name, guess))
                return true;
    }
    struct pin_slice bit;
    return pins_find(pins, count, stem, &bit) && try_pins(build, stem, guess);
}

static bool try_stem(struct build *build, const char *stem, struct guess *guess)
{
    const struct chip *chip = build->chip;
    if (try_list(build, chip->inputs, chip->input_count, stem, guess) ||
        try_list(build, chip->outputs, chip->output_count, stem, guess))
        return true;
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (word_in_list(stem, SYNONYMS[i].names) && try_pins(build, SYNONYMS[i].pins, guess))
            return true;
    return false;
}

static bool try_form(struct build *build, const char *name, size_t form, struct guess *guess)
{
    int start = (int)strlen(FORMS[form].start);
    int size = (int)strlen(name) - start - (int)strlen(FORMS[form].end);
    guess->sense = FORMS[form].sense;
    if (guess->sense == SENSE_ENABLE_OR_LOW && strcasestr(guess->port->name, "oe_n"))
        guess->sense = SENSE_ENABLE_LOW;
    return size > 0 && starts_with(name, FORMS[form].start) &&
           strcmp(name + start + size, FORMS[form].end) == 0 &&
           try_stem(build, build_text(build, "%.*s", size, name + start), guess);
}

/* The reading that drops the least wins, so QHN is not taken for an inverted QH. */
static bool guess_port(struct build *build, struct guess *guess)
{
    struct texts words = words_of(build, guess->port->name);
    const char *affixes = DIRECTION_WORDS[guess->port->direction];
    size_t count = words.count;
    size_t prefix = count > 1 && word_in_list(words.items[0], affixes);
    size_t suffixes = 0;
    while (prefix + suffixes + 1 < count &&
           word_in_list(words.items[count - 1 - suffixes], affixes))
        suffixes++;

    for (size_t form = 0; form < COUNT_OF(FORMS); form++)
        for (size_t from = 0; from <= prefix; from++)
            for (size_t dropped = 0; dropped <= suffixes; dropped++)
                if (try_form(build, joined(build, words, from, count - dropped), form, guess))
                    return true;
    return false;
}

/* The wire that already does the job which this port would do for a terminal, or NULL. */
static const struct wire *rival(const struct build *build, struct terminal terminal,
                                const struct port *port)
{
    if (terminal.role != ROLE_BUS)
        return wiring_find(build, terminal.role, terminal.bit, true);
    const struct wire *reading =
        wiring_find(build, ROLE_INPUT, bus_input(build->chip, terminal.pin)->bit, true);
    const struct wire *pulling = wiring_find(build, ROLE_VALUE, terminal.bit, true);
    return port->direction == DIRECTION_IN               ? reading
           : port->direction == DIRECTION_OUT || pulling ? pulling
                                                         : reading;
}

/* `chosen` is the number of wires that the options made. */
static bool wire_guess(struct build *build, const struct guess *guess, size_t chosen)
{
    const struct port *port = guess->port;
    const struct terminals *terminals = &guess->terminals;
    bool is_complement = guess->sense == SENSE_LOW && port->direction == DIRECTION_OUT;
    for (unsigned i = 0; i < terminals->count; i++) {
        const struct wire *other = rival(build, terminals->items[i], port);
        if (other && (other < build->wires + chosen || is_complement))
            return true;
        if (other)
            return build_refuse(build, "both '%s' and '%s' could be %s; choose with --pin %s=PORT",
                                other->port->name, port->name, guess->pins, guess->pins);
    }

    struct terminal first = terminals->items[0];
    bool is_reset = first.role == ROLE_INPUT && first.bit == OSDSIM_IN_RESET;
    if (guess->sense == SENSE_ENABLE_OR_LOW || (guess->sense == SENSE_LOW && !is_reset))
        return build_refuse(build,
                            "'%s' looks like %s, but its polarity is unclear; give --pin %s=%s or "
                            "--pin '%s=!%s'",
                            port->name, guess->pins, guess->pins, port->name, guess->pins,
                            port->name);
    bool shared = first.role == ROLE_ENABLE && port->width == 1;
    if (port->width != terminals->count && !shared)
        return build_refuse(build,
                            "'%s' looks like %s, but is %u bit%s wide, not %u; wire it with --pin, "
                            "which can select bits as in %s[%d]",
                            port->name, guess->pins, port->width, port->width == 1 ? "" : "s",
                            terminals->count, port->name, port->left);

    bool inverted = guess->sense == SENSE_LOW || guess->sense == SENSE_ENABLE_LOW;
    for (unsigned i = 0; i < terminals->count; i++)
        if (!wiring_connect(build, (struct wire){terminals->items[i], port,
                                                 shared ? 0 : port->width - 1 - i, inverted}))
            return false;
    return true;
}

/* Left open, an enable would make pins that do float look as if they never did. */
static bool check_unnamed(struct build *build, const struct port *port)
{
    struct texts words = words_of(build, port->name);
    bool is_enable = false;
    for (size_t i = 0; i < words.count; i++)
        is_enable = is_enable || word_in_list(words.items[i], "oe oen");
    return !is_enable || port->direction != DIRECTION_OUT ||
           build_refuse(build,
                        "'%s' looks like an output enable; say of which pins, as in --pin "
                        "R_OE,G_OE,B_OE=%s, or give --pin none=%s",
                        port->name, port->name, port->name);
}

/* Names such as qh_n come last, since beside qh they are only its complement. */
bool wire_by_names(struct build *build)
{
    size_t chosen = build->wire_count;
    for (int last = 0; last <= 1; last++) {
        for (size_t i = 0; i < build->top.port_count; i++) {
            struct guess guess = {.port = &build->top.ports[i]};
            if (wiring_uses(build, guess.port))
                continue;
            bool named = guess_port(build, &guess);
            if (!named && !check_unnamed(build, guess.port))
                return false;
            if (named && (guess.sense == SENSE_LOW) == last && !wire_guess(build, &guess, chosen))
                return false;
        }
    }
    return true;
}
