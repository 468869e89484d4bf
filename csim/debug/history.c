#include "debug/history.h"

#include <inttypes.h>
#include <string.h>

static bool is_kept(struct osdsim_address at)
{
    return at.page < HISTORY_PAGES && at.row < HISTORY_ROWS && at.column < HISTORY_COLUMNS;
}

static int64_t line_start(const struct osdsim_osd *osd)
{
    return (int64_t)osd->cycle - osd->x;
}

/* Takes what the model holds at an address, if `always` or if that has changed. */
static void refresh(struct history *history, struct osdsim_address at, const struct osdsim_osd *osd,
                    struct origin origin, bool always)
{
    struct address_history *entry = &history->address[at.page][at.row][at.column];
    int held = osdsim_osd_peek(osd, at);
    if (held < 0 || (!always && held == entry->latest.value))
        return;
    if (entry->latest.cycle < line_start(osd))
        entry->earlier = entry->latest;
    origin.value = (uint16_t)held;
    entry->latest = origin;
}

static void refresh_all(struct history *history, const struct osdsim_osd *osd, struct origin origin,
                        bool always)
{
    struct osdsim_address at;
    for (at.page = 0; at.page < HISTORY_PAGES; at.page++)
        for (at.row = 0; at.row < HISTORY_ROWS; at.row++)
            for (at.column = 0; at.column < HISTORY_COLUMNS; at.column++)
                refresh(history, at, osd, origin, always);
}

/* Whether a write there may clear or reset other addresses. */
static bool reaches_further(const struct register_map *map, struct osdsim_address at)
{
    if (at.row < OSDSIM_ROWS)
        return false;
    for (const struct field *field = NULL; (field = field_next(map, field)) != NULL;)
        if (same_address(field->address, at) &&
            (field->kind == FIELD_ACTION || strcmp(field->name, "SREST") == 0))
            return true;
    return false;
}

static bool note_write(struct write_probe *probe, const struct osdsim_write *write,
                       const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct history *history = (struct history *)probe;
    const struct osdsim_osd *osd = session_osd(history->session);
    struct origin origin = {stretch->where, .cycle = (int64_t)stretch->cycle};
    if (write->fate == OSDSIM_WRITE_TAKEN && is_kept(write->address)) {
        refresh(history, write->address, osd, origin, true);
        if (reaches_further(history->session->chip->registers, write->address))
            refresh_all(history, osd, origin, false);
    }
    struct kept_transfer *transfer = history_last_transfer(history);
    transfer->writes[transfer->write_count++ % KEPT_WRITES] = *write;
    if (history->on_write)
        history->on_write(history, write, stretch);
    return true;
}

static void note_bus(struct bus_probe *probe, enum bus_event event, const struct stretch *stretch)
{
    struct history *history = CONTAINER_OF(probe, struct history, bus);
    if (event == BUS_START) {
        history->transfer_count++;
        *history_last_transfer(history) =
            (struct kept_transfer){stretch->where, .cycle = stretch->cycle};
    } else if (event == BUS_BYTE) {
        struct kept_transfer *transfer = history_last_transfer(history);
        if (transfer->byte_count++ < KEPT_BYTES)
            transfer->bytes[transfer->byte_count - 1] = probe->byte;
    }
    if (history->on_bus)
        history->on_bus(history, event, stretch);
}

bool history_begin(struct history *history, struct session *session, struct error *error)
{
    const struct chip *chip = session->chip;
    history->session = session;
    history->writes.written = note_write;
    history->bus.happened = note_bus;

    /* The session has not started, so its model is free to show the values at power-on. */
    chip->model->power_on(session->model, chip->variant, session->font, chip->idle_inputs);
    refresh_all(history, session_osd(session), (struct origin){.cycle = INT64_MIN}, true);
    return write_probe_add(session, &history->writes, error) &&
           bus_probe_add(session, &history->bus, error);
}

struct origin history_now(const struct history *history, struct osdsim_address at)
{
    return is_kept(at) ? history->address[at.page][at.row][at.column].latest : (struct origin){0};
}

struct origin history_at_line_start(const struct history *history, struct osdsim_address at)
{
    struct origin latest = history_now(history, at);
    if (!latest.where.file || latest.cycle < line_start(session_osd(history->session)))
        return latest;
    return history->address[at.page][at.row][at.column].earlier;
}

bool history_field(const struct history *history, const char *name, bool at_line_start,
                   struct origin *origin)
{
    struct field_slice slice;
    if (!field_find(history->session->chip->registers, name, &slice))
        return false;
    *origin = (at_line_start ? history_at_line_start : history_now)(history, slice.field->address);
    origin->value = (uint16_t)field_value(slice.field, origin->value);
    return true;
}

static void describe_transfer(const struct register_map *map, const struct kept_transfer *transfer,
                              struct buffer *text)
{
    buffer_printf(text, "  cycle %" PRIu64 ", %s:%u:", transfer->cycle, transfer->where.file,
                  transfer->where.line);
    for (unsigned i = 0; i < KEPT_BYTES && i < transfer->byte_count; i++)
        buffer_printf(text, " %02X", transfer->bytes[i]);
    if (transfer->byte_count > KEPT_BYTES)
        buffer_printf(text, " and %" PRIu64 " more", transfer->byte_count - KEPT_BYTES);
    if (transfer->byte_count == 0)
        buffer_puts(text, " only a START");
    buffer_puts(text, "\n");

    uint64_t first = transfer->write_count > KEPT_WRITES ? transfer->write_count - KEPT_WRITES : 0;
    for (uint64_t i = first; i < transfer->write_count; i++) {
        buffer_puts(text, first > 0 && i == first ? "      ... " : "      ");
        write_describe(map, &transfer->writes[i % KEPT_WRITES], text);
        buffer_puts(text, "\n");
    }
}

void history_describe_transfers(const struct history *history, struct buffer *text)
{
    uint64_t count = history->transfer_count;
    buffer_puts(text, count ? "The last I2C transfers:\n" : "There has been no I2C transfer.\n");
    for (uint64_t i = count > KEPT_TRANSFERS ? count - KEPT_TRANSFERS : 0; i < count; i++)
        describe_transfer(history->session->chip->registers, &history->transfer[i % KEPT_TRANSFERS],
                          text);
}
