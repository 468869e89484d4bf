#include "debug/why.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/words.h"
#include "debug/assumptions.h"

enum { LABEL_WIDTH = 12, FACT_WIDTH = 46, LONGEST_NAME = 16, LONGEST_LIST = 96 };

const char *layer_name(enum osdsim_layer layer)
{
    static const char *const NAMES[OSDSIM_LAYERS] = {
        "nothing",           "box edge",          "glyph",
        "outline",           "background",        "window 1",
        "window 2",          "window 3",          "window 4",
        "window 1's shadow", "window 2's shadow", "window 3's shadow",
        "window 4's shadow",
    };
    return NAMES[layer];
}

/* Rows of a label, a fact and, for some, the line that wrote it. */
struct table {
    const struct history *history;
    const struct osdsim_osd *osd;
    bool at_line_start;
    struct buffer *text;
    size_t fact_start;
};

static void start_row(struct table *table, const char *label)
{
    buffer_printf(table->text, "  %-*s", LABEL_WIDTH, label);
    table->fact_start = table->text->size;
}

static void end_row(struct table *table, struct location where)
{
    size_t width = table->text->size - table->fact_start;
    buffer_printf(table->text, "%*s", width < FACT_WIDTH ? (int)(FACT_WIDTH - width) : 1, "");
    if (where.file)
        buffer_printf(table->text, "%s:%u\n", where.file, where.line);
    else
        buffer_puts(table->text, "power-on\n");
}

#define add_row(table, label, ...)                                                                 \
    (start_row(table, label), buffer_printf((table)->text, __VA_ARGS__),                           \
     buffer_puts((table)->text, "\n"))

/* Those of a space-separated list of fields that the chip has; a row for each writer in turn. */
static void add_fields(struct table *table, const char *label, const char *names)
{
    const struct register_map *map = table->history->session->chip->registers;
    struct location open = NOWHERE;
    bool any = false;
    char name[LONGEST_NAME];
    for (int used; sscanf(names, "%15s%n", name, &used) == 1; names += used) {
        struct origin origin;
        struct field_slice slice;
        if (!field_find(map, name, &slice) ||
            !history_field(table->history, name, table->at_line_start, &origin))
            continue;
        if (any && open.file == origin.where.file && open.line == origin.where.line) {
            buffer_puts(table->text, " ");
        } else {
            if (any)
                end_row(table, open);
            start_row(table, any ? "" : label);
        }
        field_describe(slice.field, origin.value, table->text);
        open = origin.where;
        any = true;
    }
    if (any)
        end_row(table, open);
}

static void add_ram(struct table *table, const char *label, enum osdsim_page page, unsigned row,
                    unsigned column)
{
    struct osdsim_write write = {.address = {(uint8_t)page, (uint8_t)row, (uint8_t)column}};
    struct origin origin = history_at_line_start(table->history, write.address);
    write.value = origin.value;
    start_row(table, label);
    write_describe(table->history->session->chip->registers, &write, table->text);
    end_row(table, origin.where);
}

static void add_cell(struct table *table, unsigned column)
{
    const struct osdsim_line *line = &table->osd->line;
    const struct osdsim_settings *settings = &line->settings;
    if (line->cells.control & ROW_DOUBLE_WIDTH)
        column &= ~1U;
    add_ram(table, "cell", OSDSIM_PAGE_CHARACTERS, line->row, column);
    add_ram(table, "", OSDSIM_PAGE_ATTRIBUTES, line->row, column);
    add_ram(table, "", table->history->session->chip->registers->row_control_page, line->row,
            ROW_CONTROL_COLUMN);
    add_fields(table, "font", "CFONT UFONT FB1 FB2");

    unsigned user_glyph = line->cells.code[column] - (unsigned)OSDSIM_FIRST_USER_CODE;
    if (settings->user_glyphs && user_glyph < OSDSIM_USER_GLYPHS) {
        add_ram(table, "", OSDSIM_PAGE_USER_FONT, user_glyph, 2U * line->font_line);
        add_ram(table, "", OSDSIM_PAGE_USER_FONT, user_glyph, 2U * line->font_line + 1);
    }
    add_fields(table, "outline",
               settings->outline == OSDSIM_OUTLINE_NONE ? "BSEN" : "BSEN SHADW CS");
    if (line->cells.attribute[column] & ATTRIBUTE_BLINK) {
        add_row(table, "blink", "%s; each phase lasts %u frames",
                line->blink_hides ? "hidden" : "shown", settings->blink_frames);
        add_fields(table, "", "BKS");
    }
}

/* Every window that is within a cell of the dot and could matter to it. */
static void add_windows(struct table *table, unsigned column)
{
    const struct osdsim_line *line = &table->osd->line;
    for (unsigned n = 1; n <= OSDSIM_WINDOWS; n++) {
        const struct osdsim_window *window = &line->settings.window[n - 1];
        bool never_set = !window->enabled && window->last_row == 0 && window->last_column == 0;
        if (never_set || line->row + 1U < window->first_row || line->row > window->last_row + 1U ||
            column + 1 < window->first_column || column > window->last_column + 1U)
            continue;
        char names[LONGEST_LIST];
        (void)snprintf(names, sizeof names, "W%uEN W%uRS W%uRE W%uCS W%uCE W%u", n, n, n, n, n, n);
        add_fields(table, layer_name(OSDSIM_LAYER_WINDOW + n - 1), names);
        (void)snprintf(names, sizeof names, window->shadowed ? "W%uSHD WSW%u WSH%u W%uS" : "W%uSHD",
                       n, n, n, n);
        add_fields(table, "", names);
    }
}

static void add_place(struct table *table, uint32_t x)
{
    const struct osdsim_osd *osd = table->osd;
    const struct osdsim_line *line = &osd->line;
    unsigned across = x - line->left;
    start_row(table, "place");
    if (!line->in_picture || across >= OSDSIM_PICTURE_WIDTH)
        buffer_puts(table->text, "outside the OSD");
    else if (line->row == OSDSIM_ROWS || across >= OSDSIM_COLUMNS * OSDSIM_GLYPH_WIDTH)
        buffer_puts(table->text, "just beyond the 30 x 15 cells");
    else
        buffer_printf(table->text, "row %u, column %u; dot %u and line %u of the cell; ", line->row,
                      across / OSDSIM_GLYPH_WIDTH, across % OSDSIM_GLYPH_WIDTH,
                      (unsigned)(line->y - osd->layout.row_top[line->row]));
    if (line->in_picture && line->row < OSDSIM_ROWS && across < OSDSIM_COLUMNS * OSDSIM_GLYPH_WIDTH)
        buffer_printf(table->text, line->in_characters ? "font line %u" : "spacing",
                      line->font_line);
    buffer_puts(table->text, "\n");
    add_row(table, "", "the chip counts it as (%u,%u), and the OSD's corner as (%u,%u)", x, osd->y,
            line->left, osd->layout.top);
    add_fields(table, "layout", "HS HP VS VP CH FSS RSP HPOL VPOL");
}

static void add_pins(struct table *table)
{
    const struct osdsim_line *line = &table->osd->line;
    const struct osdsim_settings *settings = &line->settings;
    add_fields(table, "pins", line->on ? "ENOSD FBKGC FBKGP" : "ENOSD TRIC ENPLL CLKS SREST");
    if (settings->forced_pins)
        add_fields(table, "forced", "FSW FS BLANK ROC GOC BOC RO GO BO");
    if (settings->fading) {
        add_row(table, "fade", "%u columns and %u rows show, at level %u of 8",
                line->fade_limit[OSDSIM_FADE_COLUMNS], line->fade_limit[OSDSIM_FADE_ROWS],
                line->fade_limit[OSDSIM_FADE_LEVEL]);
        add_fields(table, "", "FADE BLEND DIV DISH DISV FVC");
    }
}

void why_dot(const struct history *history, uint32_t x, struct buffer *text)
{
    const struct osdsim_osd *osd = session_osd(history->session);
    const struct osdsim_line *line = &osd->line;
    struct table table = {history, osd, .at_line_start = true, .text = text};
    bool inside = line->on && line->in_picture && x - line->left < OSDSIM_PICTURE_WIDTH;
    unsigned column = inside ? (x - line->left) / OSDSIM_GLYPH_WIDTH : OSDSIM_COLUMNS + 1;

    uint8_t layers[OSDSIM_PICTURE_WIDTH];
    osdsim_osd_layers(osd, layers);
    add_row(&table, "layer", "%s%s",
            layer_name(inside ? layers[x - line->left] : OSDSIM_LAYER_NONE),
            line->on ? "" : ": the OSD is off");
    if (line->on)
        add_place(&table, x);
    if (inside && line->in_characters && column < OSDSIM_COLUMNS)
        add_cell(&table, column);
    if (inside)
        add_windows(&table, column);
    add_pins(&table);

    assumption_set assumptions = assumptions_of_line(osd, column, column);
    if (assumptions) {
        start_row(&table, "assumes");
        assumptions_describe(assumptions, text);
        buffer_puts(text, "\n");
    }
}

/* The chip changes its pull on SDA when SCL falls, for the clock that comes next. */
static void add_bus(struct table *table)
{
    enum { DATA_BITS = 8 };
    const struct bus_probe *bus = &table->history->bus;
    bool reading = bus->bytes > 0 && bus->address & 1;
    bool pulls = table->osd->i2c.pulls_sda;
    if (!bus->in_transfer)
        add_row(table, "bus", "no transfer is under way, so the chip leaves SDA alone");
    else if (bus->clocks == DATA_BITS && (!reading || bus->bytes == 1))
        add_row(table, "bus", "the chip %s byte %" PRIu64 " of the transfer, %02Xh",
                pulls ? "acknowledges" : "does not acknowledge", bus->bytes, bus->byte);
    else if (bus->clocks == DATA_BITS)
        add_row(table, "bus", "the chip lets go for the master's acknowledge of a byte read");
    else if (reading)
        add_row(table, "bus", "the master reads bit %u of byte %" PRIu64 " of the transfer",
                DATA_BITS - 1 - bus->clocks, bus->bytes + 1);
    else
        add_row(table, "bus", "the chip lets go for bit %u of byte %" PRIu64 " of the transfer",
                DATA_BITS - 1 - bus->clocks, bus->bytes + 1);
}

void why_pins(const struct history *history, osdsim_pins pins, struct buffer *text)
{
    static const struct {
        const char *pins, *fields;
    } DRIVERS[] = {
        {"POUT", "POC PO"},
        {"PWM", "PWM0 PWM1 PWM2 PWM3 PWM4 PWM5 PWM6 PWM7 DIV0 DIV1"},
        {"PLL_DOTS", "HR HORR DOTN DR"},
        {"PLL_RANGE", "VCO HF LF"},
        {"PLL_ENABLE CLKIN_SELECT CLKIN_INVERT CLKIN_DELAY", "ENPLL CLKS CKP CKD"},
        {"CMODE_ENABLE CMODE_VALID CMODE_STROBE", "CMODEEN CMODE"},
    };
    const struct chip *chip = history->session->chip;
    struct table table = {history, session_osd(history->session), .text = text};
    for (size_t i = 0; i < COUNT_OF(DRIVERS); i++) {
        bool wrong = false;
        for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++)
            wrong |=
                pins & pin_mask(pin->bit, pin->width) && word_in_list(pin->name, DRIVERS[i].pins);
        if (wrong)
            add_fields(&table, "driven by", DRIVERS[i].fields);
    }
    if (pins & pin_mask(OSDSIM_OUT_SDA, 1))
        add_bus(&table);
}
