/* Who last wrote each address of an OSD chip, and the last few transfers on its bus. */
#ifndef OSDSIM_DEBUG_HISTORY_H
#define OSDSIM_DEBUG_HISTORY_H

#include "chip/registers.h"
#include "session/bus_probe.h"
#include "session/write_probe.h"

/* `where` is NOWHERE for what is still as it powered on. */
struct origin {
    struct location where;
    int64_t cycle;
    uint16_t value;
};

enum { HISTORY_PAGES = 3, HISTORY_ROWS = 17, HISTORY_COLUMNS = 2 * OSDSIM_GLYPH_LINES };
enum { KEPT_TRANSFERS = 4, KEPT_BYTES = 10, KEPT_WRITES = 4 };

struct kept_transfer {
    struct location where;
    uint64_t cycle;
    uint64_t byte_count, write_count;
    uint8_t bytes[KEPT_BYTES];               /* the first */
    struct osdsim_write writes[KEPT_WRITES]; /* the last, as a ring */
};

struct history {
    struct write_probe writes;
    struct bus_probe bus;
    const struct session *session;

    /* The owner may set these, to hear of each event after the history has. */
    void (*on_write)(struct history *history, const struct osdsim_write *write,
                     const struct stretch *stretch);
    void (*on_bus)(struct history *history, enum bus_event event, const struct stretch *stretch);

    struct address_history {
        struct origin latest;
        struct origin earlier; /* the last from before the line in which `latest` came */
    } address[HISTORY_PAGES][HISTORY_ROWS][HISTORY_COLUMNS];

    struct kept_transfer transfer[KEPT_TRANSFERS]; /* a ring */
    uint64_t transfer_count;
};

/* Before the session starts. The history must not move afterwards. */
bool history_begin(struct history *history, struct session *session, struct error *error);

/* What an address holds now, or held when the model's current line started. */
struct origin history_now(const struct history *history, struct osdsim_address at);
struct origin history_at_line_start(const struct history *history, struct osdsim_address at);

/* The same for a field, by name, with the field's own value. False if the chip lacks it. */
bool history_field(const struct history *history, const char *name, bool at_line_start,
                   struct origin *origin);

static inline struct kept_transfer *history_last_transfer(struct history *history)
{
    return &history->transfer[(history->transfer_count - 1) % KEPT_TRANSFERS];
}

/* Adds the last transfers, as bytes and as fields. */
void history_describe_transfers(const struct history *history, struct buffer *text);

#endif
