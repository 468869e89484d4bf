/* The OSD chips' bins: each field's values, and the features that meet in the pipeline. */
#include <stdio.h>
#include <stdlib.h>

#include "chip/registers.h"
#include "coverage/cross.h"
#include "coverage/functional.h"
#include "session/bus_probe.h"
#include "session/write_probe.h"

/* A narrow field has a bin for each value; a wider one for its ends and for each bit in between. */
enum { NARROW_BITS = 3, FIELD_BINS = 10, MOST_FIELDS = 160, LONGEST_NAME = 48 };

enum { CELLS, BOXES, BLINKING, WINDOWS, FADES, WRITES, TIMING, BUS, CROSSES };

struct osd_coverage {
    struct functional_coverage base;
    const struct chip *chip;
    const struct session *session;
    struct write_probe writes;
    struct bus_probe bus;
    struct probe lines;
    struct cross cross[CROSSES];
    uint64_t field_hits[MOST_FIELDS][FIELD_BINS];
};

#define WIDTHS "single width|double width"
#define OUTLINES "no outline|border|shadow"

static void define_crosses(struct cross *cross, const struct register_map *map)
{
    bool readable = map->part == OSDSIM_WT6802 || map->part == OSDSIM_WT6805;
    cross[CELLS] =
        (struct cross){"cells", .axes = {WIDTHS, "single height|double height", OUTLINES,
                                         map->has_user_font ? "mono|colour glyph|user glyph"
                                                            : "mono|colour glyph"}};
    cross[BOXES] = (struct cross){map->has_boxes ? "boxes" : NULL,
                                  .axes = {"000|001|010|011|100|101|110|111", WIDTHS, OUTLINES}};
    cross[BLINKING] =
        (struct cross){"blink", .axes = {"shown|hidden", "no background|background", OUTLINES}};
    cross[WINDOWS] = (struct cross){"windows", .axes = {"window 1|window 2|window 3|window 4",
                                                        "plain|shadowed", "alone|overlapping",
                                                        "FBKG on all layers|FBKG on glyphs"}};
    cross[FADES] = (struct cross){
        "fades", .axes = {map->part == OSDSIM_WT6805 ? "columns|rows|level" : "columns|rows",
                          "going out|coming in"}};
    cross[WRITES] = (struct cross){
        "writes", .axes = {"page 100|page 101|page 110|page 111", "format a or b|format c"}};
    cross[TIMING] = (struct cross){
        "write timing",
        .axes = {"RAM|register", "at a frame start|at a line start|in a drawn line|elsewhere"}};
    cross[BUS] = (struct cross){
        "bus", .axes = {readable ? "write|foreign address|START inside a byte|read"
                                 : "write|foreign address|START inside a byte|refused read"}};
}

/* ---- Writes ---- */

static void count_field(uint64_t *hits, const struct field *field, unsigned value)
{
    unsigned most = (1U << field->width) - 1;
    if (field->width <= NARROW_BITS || value == 0 || value == most) {
        hits[field->width <= NARROW_BITS ? value : value != 0]++;
        return;
    }
    for (unsigned bit = 0; bit < field->width; bit++)
        hits[2 + bit] += value >> bit & 1;
}

static bool count_write(struct write_probe *probe, const struct osdsim_write *write,
                        const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct osd_coverage *coverage = CONTAINER_OF(probe, struct osd_coverage, writes);
    const struct osdsim_osd *osd = session_osd(coverage->session);
    cross_hit(&coverage->cross[WRITES], write->address.page, write->format_c);
    if (write->fate != OSDSIM_WRITE_TAKEN)
        return true;

    enum { FRAME_START, LINE_START, DRAWN_LINE, ELSEWHERE };
    bool is_register = write->address.row >= OSDSIM_ROWS;
    bool starts_line = osd->x == stretch->cycles;
    cross_hit(&coverage->cross[TIMING], is_register,
              starts_line                            ? (osd->y == 0 ? FRAME_START : LINE_START)
              : osd->line.on && osd->line.in_picture ? DRAWN_LINE
                                                     : ELSEWHERE);
    const struct field *field = NULL;
    for (size_t i = 0; is_register && i < MOST_FIELDS &&
                       (field = field_next(coverage->chip->registers, field)) != NULL;
         i++)
        if (same_address(field->address, write->address) && field->kind != FIELD_RESULT)
            count_field(coverage->field_hits[i], field, field_value(field, write->value));
    return true;
}

static void count_bus(struct bus_probe *probe, enum bus_event event, const struct stretch *stretch)
{
    (void)stretch;
    enum { WRITE, FOREIGN, CUT, READ };
    struct cross *cross = &CONTAINER_OF(probe, struct osd_coverage, bus)->cross[BUS];
    if (event == BUS_START && probe->cut_byte)
        cross_hit(cross, CUT);
    if (event == BUS_BYTE && probe->bytes == 1)
        cross_hit(cross, probe->address == OSDSIM_I2C_ADDRESS       ? WRITE
                         : probe->address == OSDSIM_I2C_ADDRESS + 1 ? READ
                                                                    : FOREIGN);
}

/* ---- What is drawn ---- */

static void count_cell(struct cross *cross, const struct osdsim_osd *osd, unsigned column)
{
    enum { MONO, COLOUR, USER };
    const struct osdsim_line *line = &osd->line;
    const struct osdsim_settings *settings = &line->settings;
    unsigned code = line->cells.code[column];
    unsigned attribute = line->cells.attribute[column];
    unsigned high_bits = attribute >> ATTRIBUTE_BACKGROUND_SHIFT;
    bool wide = line->cells.control & ROW_DOUBLE_WIDTH;
    if (code == 0 || (wide && column % 2))
        return;

    cross_hit(&cross[CELLS], wide, osd->layout.tall_rows >> line->row & 1U, settings->outline,
              settings->colour_glyphs && code >= settings->first_colour_code                ? COLOUR
              : settings->user_glyphs && code - OSDSIM_FIRST_USER_CODE < OSDSIM_USER_GLYPHS ? USER
                                                                                            : MONO);
    if (line->cells.control & ROW_BOXES)
        cross_hit(&cross[BOXES], high_bits, wide, settings->outline);
    else if (attribute & ATTRIBUTE_BLINK)
        cross_hit(&cross[BLINKING], line->blink_hides, high_bits != 0, settings->outline);
}

static bool covers_row(const struct osdsim_window *window, unsigned row)
{
    return window->enabled && row >= window->first_row && row <= window->last_row &&
           window->first_column <= window->last_column;
}

static void count_windows(struct cross *cross, const struct osdsim_line *line)
{
    const struct osdsim_window *windows = line->settings.window;
    for (unsigned n = 0; n < OSDSIM_WINDOWS; n++) {
        bool overlaps = false;
        for (unsigned other = 0; other < OSDSIM_WINDOWS; other++)
            overlaps |= other != n && covers_row(&windows[other], line->row) &&
                        windows[other].first_column <= windows[n].last_column &&
                        windows[n].first_column <= windows[other].last_column;
        if (covers_row(&windows[n], line->row))
            cross_hit(cross, n, windows[n].shadowed, overlaps, line->settings.fbkg_on_glyphs_only);
    }
}

/* Looks at the first line of each row, and only at cells that lie inside the raster. */
static bool count_line(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    static const uint8_t FULL[OSDSIM_FADES] = {OSDSIM_COLUMNS, OSDSIM_ROWS,
                                               OSDSIM_FULL_BLEND_LEVEL};
    struct osd_coverage *coverage = CONTAINER_OF(probe, struct osd_coverage, lines);
    const struct osdsim_osd *osd = session_osd(coverage->session);
    const struct osdsim_line *line = &osd->line;
    if (osd->x != stretch->cycles || !line->on || !line->in_picture || !line->in_characters ||
        !line->first_line || line->row >= line->fade_limit[OSDSIM_FADE_ROWS])
        return true;

    for (unsigned column = 0;
         column < line->fade_limit[OSDSIM_FADE_COLUMNS] &&
         line->left + (column + 1) * OSDSIM_GLYPH_WIDTH <= coverage->session->source->width;
         column++)
        count_cell(coverage->cross, osd, column);
    count_windows(&coverage->cross[WINDOWS], line);
    for (unsigned fade = 0; fade < OSDSIM_FADES; fade++)
        if (line->fade_limit[fade] > 0 && line->fade_limit[fade] < FULL[fade])
            cross_hit(&coverage->cross[FADES], fade, line->settings.enabled);
    return true;
}

/* ---- The observer ---- */

static void report_field(const struct field *field, const uint64_t *hits, const char *group,
                         struct results *results)
{
    bool narrow = field->width <= NARROW_BITS;
    unsigned most = (1U << field->width) - 1;
    for (unsigned bin = 0; bin < (narrow ? most + 1 : 2U + field->width); bin++) {
        char name[LONGEST_NAME];
        if (narrow || bin < 2)
            (void)snprintf(name, sizeof name, "%s=%u", field->name, narrow ? bin : bin * most);
        else
            (void)snprintf(name, sizeof name, "%s in between, bit %u set", field->name, bin - 2);
        results_add_hits(results, group, name, hits[bin]);
    }
}

static void report(const struct functional_coverage *base, struct results *results)
{
    const struct osd_coverage *coverage = (const struct osd_coverage *)base;
    char group[LONGEST_NAME];
    (void)snprintf(group, sizeof group, "%s fields", coverage->chip->name);
    const struct field *field = NULL;
    for (size_t i = 0; i < MOST_FIELDS && (field = field_next(coverage->chip->registers, field));
         i++)
        if (field->kind != FIELD_RESULT)
            report_field(field, coverage->field_hits[i], group, results);
    for (size_t i = 0; i < CROSSES; i++)
        cross_report(&coverage->cross[i], coverage->chip->name, results);
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct osd_coverage *coverage = (struct osd_coverage *)observer;
    coverage->session = player->session;
    return write_probe_add(player->session, &coverage->writes, error) &&
           bus_probe_add(player->session, &coverage->bus, error) &&
           session_add_probe(player->session, &coverage->lines, error);
}

struct functional_coverage *osd_coverage_new(const struct chip *chip)
{
    struct osd_coverage *coverage = calloc(1, sizeof *coverage);
    if (!coverage)
        return NULL;
    coverage->base = (struct functional_coverage){{.begin = begin}, report};
    coverage->chip = chip;
    coverage->writes.written = count_write;
    coverage->bus.happened = count_bus;
    coverage->lines = (struct probe){VIEW_MODEL, .see = count_line};
    define_crosses(coverage->cross, chip->registers);
    return &coverage->base;
}
