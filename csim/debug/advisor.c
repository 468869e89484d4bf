/* When the advisor looks, and the assumptions that it notes. The rules are in warnings.c. */
#include "debug/advisor.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/words.h"

enum { READ_BIT = 1, ROW_MARK = 0x80, LONGEST_WARNING = 256 };

/* The sheets' limit, with room for rounding. */
static const double SHORTEST_CLOCK_SECONDS = 0.999 / I2C_STANDARD_HERTZ;

void advisor_warn(struct advisor *advisor, enum warning kind, struct location where,
                  const char *format, ...)
{
    if (advisor->given >> kind & 1)
        return;
    char text[LONGEST_WARNING];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    if (!advisor->given)
        error_set(&advisor->first, STATUS_FAILED, where, "%s (a warning, made an error)", text);
    advisor->given |= 1U << kind;
    struct error warning;
    error_set(&warning, STATUS_PASSED, where, "warning: %s", text);
    buffer_printf(&advisor->warnings, "%s\n", warning.text);
}

static struct advisor *advisor_of(struct history *history)
{
    return CONTAINER_OF(history, struct advisor, history);
}

/* ---- Assumptions ---- */

static assumption_set of_register(struct advisor *advisor, const struct osdsim_write *write)
{
    /* A field counts when it is written with any value but its quiet one. */
    static const struct {
        const char *fields;
        unsigned quiet;
        enum assumption assumption;
    } RULES[] = {
        {"RAMCLR WINCLR CLR", 0, ASSUME_CLEAR_ONCE},
        {"SREST", 0, ASSUME_SOFT_RESET},
        {"CMODE", 0, ASSUME_CMODE},
        {"TEST LCD", 0, ASSUME_INERT_BITS},
        {"SELVCL VREN", 1, ASSUME_INERT_BITS},
        {"PWM0 PWM1 PWM2 PWM3 PWM4 PWM5 PWM6 PWM7", 0, ASSUME_PWM_ORDER},
    };
    const struct register_map *map = advisor->history.session->chip->registers;
    assumption_set set = 0;
    for (const struct field *field = NULL; (field = field_next(map, field)) != NULL;) {
        if (!same_address(field->address, write->address))
            continue;
        unsigned value = field_value(field, write->value);
        for (size_t i = 0; i < COUNT_OF(RULES); i++)
            set |= assume_if(value != RULES[i].quiet && word_in_list(field->name, RULES[i].fields),
                             RULES[i].assumption);
        if (strcmp(field->name, "RESET") == 0)
            set |= map->part == OSDSIM_WT6802 ? assume_if(value, ASSUME_AUTOCAL)
                                              : assume_if(true, ASSUME_SOFT_RESET);
        advisor->cleared |= value && word_in_list(field->name, "RAMCLR CLR");
    }
    return set;
}

static void see_write(struct history *history, const struct osdsim_write *write,
                      const struct stretch *stretch)
{
    struct advisor *advisor = advisor_of(history);
    const struct osdsim_line *line = &session_osd(history->session)->line;
    bool follows_last_column = write->format_c && write->address.column == 0 &&
                               history_last_transfer(history)->write_count > 1;
    advisor->relied_on |= assume_if(write->fate == OSDSIM_WRITE_UNMAPPED, ASSUME_UNMAPPED) |
                          assume_if(write->fate == OSDSIM_WRITE_NO_CLOCK, ASSUME_NO_CLOCK) |
                          assume_if(follows_last_column, ASSUME_ROW_CARRY) |
                          assume_if(line->on && line->in_picture, ASSUME_LINE_LATCH) |
                          assume_if(line->on && line->in_picture, ASSUME_BYTE_TIMING);
    if (write->fate == OSDSIM_WRITE_TAKEN && write->address.row >= OSDSIM_ROWS)
        advisor->relied_on |= of_register(advisor, write);
    advisor->unsettled = advisor->written_now = true;
    advisor_judge_write(advisor, write, stretch->where);
}

/* Whether the byte that is being read is a result. Fetching it has stepped the column. */
static bool reads_result(const struct history *history)
{
    const struct register_map *map = history->session->chip->registers;
    struct osdsim_address at = session_osd(history->session)->cursor.address;
    unsigned column = (at.column + OSDSIM_PAGE_COLUMNS - 1U) % OSDSIM_PAGE_COLUMNS;
    unsigned row = at.column == 0 ? at.row - 1U : at.row;
    for (const struct field *field = NULL; (field = field_next(map, field)) != NULL;)
        if (field->kind == FIELD_RESULT && field->address.page == at.page &&
            field->address.row == row &&
            column - field->address.column <= (field->width - 1U) / I2C_BYTE_BITS)
            return true;
    return false;
}

static assumption_set of_byte(const struct history *history)
{
    const struct bus_probe *bus = &history->bus;
    enum osdsim_osd_part part = history->session->chip->registers->part;
    bool readable = part == OSDSIM_WT6802 || part == OSDSIM_WT6805;
    if (bus->address == OSDSIM_I2C_ADDRESS)
        return assume_if(bus->bytes == 2 && !(bus->byte & ROW_MARK), ASSUME_STICKY_ROW);
    if (bus->address != (OSDSIM_I2C_ADDRESS | READ_BIT))
        return 0;
    return readable ? assume_if(bus->bytes > 1 && !reads_result(history), ASSUME_READ_ZERO)
                    : assume_if(true, ASSUME_NO_READ);
}

static void see_bus(struct history *history, enum bus_event event, const struct stretch *stretch)
{
    struct advisor *advisor = advisor_of(history);
    double now = history->session->seconds;
    if (event == BUS_BYTE) {
        advisor->relied_on |= of_byte(history);
        return;
    }
    double period = now - advisor->last_clock;
    if (event == BUS_CLOCK && advisor->last_clock >= 0 && period < SHORTEST_CLOCK_SECONDS)
        advisor_warn(advisor, WARN_FAST_BUS, stretch->where,
                     "SCL runs at %.0f kHz; the datasheets allow 100 kHz", 1e-3 / period);
    advisor->last_clock = event == BUS_CLOCK ? now : -1;
}

static bool is_unwritten(const struct advisor *advisor, unsigned page, unsigned row,
                         unsigned column)
{
    struct osdsim_address at = {(uint8_t)page, (uint8_t)row, (uint8_t)column};
    return !history_now(&advisor->history, at).where.file;
}

/* Whether anything shows whose value after reset the sheets do not state. */
static bool shows_unwritten(const struct advisor *advisor)
{
    const struct register_map *map = advisor->history.session->chip->registers;
    bool unwritten = false;
    for (unsigned row = 0; row < OSDSIM_ROWS; row++) {
        unwritten |= map->part != OSDSIM_WT6804 &&
                     is_unwritten(advisor, map->row_control_page, row, ROW_CONTROL_COLUMN);
        for (unsigned column = 0; !advisor->cleared && column < OSDSIM_COLUMNS; column++)
            unwritten |= is_unwritten(advisor, OSDSIM_PAGE_CHARACTERS, row, column) ||
                         is_unwritten(advisor, OSDSIM_PAGE_ATTRIBUTES, row, column);
    }
    bool family_a = map->part == OSDSIM_WT6802 || map->part == OSDSIM_WT6803;
    for (const struct field *field = NULL; family_a && (field = field_next(map, field)) != NULL;)
        unwritten |= word_in_list(field->name, "W1EN W2EN W3EN W4EN DOTN HP VP SP DR") &&
                     !history_now(&advisor->history, field->address).where.file;
    return unwritten;
}

/* ---- When to look ---- */

static void judge(struct advisor *advisor)
{
    const struct osdsim_osd *osd = session_osd(advisor->history.session);
    struct origin tri;
    if (osd->part == OSDSIM_WT6802 && history_field(&advisor->history, "TRI", false, &tri))
        advisor->relied_on |= assume_if(tri.value != osd->registers.tri_latch, ASSUME_TRI_LATCH);
    if (osd->settings.enabled && osd->settings.clocked) {
        advisor->relied_on |= assume_if(shows_unwritten(advisor), ASSUME_RESET_VALUES);
        advisor_judge_settings(advisor);
    }
    advisor->unsettled = false;
}

/* Firmware passes through wrong settings on its way to right ones, so they are judged only after a
 * whole frame without a write, and at the end. */
static bool see_stretch(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    if (stretch->at.x > 0)
        return true;
    struct advisor *advisor = CONTAINER_OF(probe, struct advisor, line_probe);
    const struct osdsim_osd *osd = session_osd(advisor->history.session);
    unsigned row = osd->line.in_picture && osd->line.in_characters ? osd->line.row : OSDSIM_ROWS;
    if (row != advisor->judged_row ||
        (row < OSDSIM_ROWS && osd->write_count != advisor->judged_writes) || stretch->at.y == 1)
        advisor->relied_on |= assumptions_of_line(osd, 0, OSDSIM_COLUMNS);
    advisor->judged_row = row;
    advisor->judged_writes = osd->write_count;

    if (stretch->at.frame != advisor->frame) {
        if (advisor->unsettled && !advisor->written_now)
            judge(advisor);
        advisor->frame = stretch->at.frame;
        advisor->written_now = false;
    }
    return true;
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct advisor *advisor = (struct advisor *)observer;
    return !player->session->chip->registers ||
           (history_begin(&advisor->history, player->session, error) &&
            session_add_probe(player->session, &advisor->line_probe, error));
}

static bool end(struct observer *observer, struct player *player, struct error *error)
{
    (void)player;
    struct advisor *advisor = (struct advisor *)observer;
    if (advisor->unsettled)
        judge(advisor);
    enum { OUT_OF_RANGE = 1 << WARN_LEFT_ZERO | 1 << WARN_TOP_ZERO | 1 << WARN_HEIGHT };
    advisor->relied_on |= assume_if(advisor->given & OUT_OF_RANGE, ASSUME_OUT_OF_RANGE);
    if (!advisor->strict || !advisor->given)
        return buffer_check(&advisor->warnings, error);
    *error = advisor->first;
    return false;
}

struct advisor *advisor_new(bool strict)
{
    struct advisor *advisor = calloc(1, sizeof *advisor);
    if (!advisor)
        return NULL;
    advisor->observer = (struct observer){.begin = begin, .end = end};
    advisor->strict = strict;
    advisor->history.on_write = see_write;
    advisor->history.on_bus = see_bus;
    advisor->line_probe = (struct probe){VIEW_MODEL, .see = see_stretch};
    return advisor;
}

void advisor_describe_reliance(const struct advisor *advisor, struct buffer *text)
{
    if (advisor->relied_on)
        buffer_puts(text, "\n  assumptions relied on: ");
    assumptions_describe(advisor->relied_on, text);
}

void advisor_free(struct advisor *advisor)
{
    if (advisor)
        buffer_free(&advisor->warnings);
    free(advisor);
}
