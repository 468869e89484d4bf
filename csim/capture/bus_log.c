#include "capture/bus_log.h"

#include "base/file.h"
#include "capture/formats.h"

enum { HIGHEST_7_BIT_ADDRESS = 0x7F, FIRST_RESERVED_ADDRESS = 0x78 };

void bus_log_close(struct bus_log *log)
{
    if (log->file)
        (void)fclose(log->file);
    *log = (struct bus_log){0};
}

void bus_log_add(struct bus_log *log, const struct bus_event *event)
{
    if (event->kind == BUS_ADDRESS) {
        log->addresses++;
        log->seen_8_bit_address |= event->byte > HIGHEST_7_BIT_ADDRESS;
        log->seen_7_bit_address |= event->byte & 1 && !event->reading;
        log->seen_reserved_address |= event->byte >= FIRST_RESERVED_ADDRESS;
    }
    (void)fwrite_unlocked(event, sizeof *event, 1, log->file);
}

bool bus_log_rewind(struct bus_log *log, struct error *error)
{
    return file_temporary_rewind(log->file, error);
}

bool bus_log_next(struct bus_log *log, struct bus_event *event)
{
    if (fread_unlocked(event, sizeof *event, 1, log->file) != 1)
        return false;
    if (event->kind == BUS_ADDRESS) {
        unsigned address = log->form == ADDRESS_7_BITS ? event->byte : event->byte >> 1U;
        event->byte = (uint8_t)(address << 1 | event->reading);
    }
    return true;
}

/* ---- From levels ---- */

static bool decode(struct bus_log *log, struct capture *capture, const struct channel *const *wires,
                   bool strict, uint64_t *chip_transfers, struct error *error)
{
    *log = (struct bus_log){file_temporary(error), .timed = true, .follows_chip = strict,
                            .form = ADDRESS_8_BITS};
    *chip_transfers = 0;
    if (!log->file || !capture_watch(capture, wires, 2, error))
        return false;

    struct i2c_decoder decoder = {.strict = strict};
    struct levels levels;
    for (bool more = true; more;) {
        struct bus_event events[I2C_MOST_EVENTS];
        more = capture_next(capture, &levels, error);
        size_t count = more ? i2c_decoder_see(&decoder, levels.seconds, levels.bits & 1,
                                              levels.bits >> 1 & 1, events)
                            : i2c_decoder_end(&decoder, events);
        for (const struct bus_event *event = events; event < events + count; event++) {
            *chip_transfers += addresses_chip(event) && event->acknowledged;
            bus_log_add(log, event);
        }
    }
    log->seconds = capture->seconds;
    log->overlooked_conditions = decoder.overlooked;
    return !capture->failed;
}

bool bus_log_from_levels(struct bus_log *log, struct capture *capture, const struct channel *scl,
                         const struct channel *sda, struct error *error)
{
    const struct channel *const wires[] = {scl, sda};
    struct bus_log strict = {0};
    uint64_t found, found_strictly = 0;
    bool ok = decode(log, capture, wires, false, &found, error) &&
              (log->overlooked_conditions == 0 ||
               decode(&strict, capture, wires, true, &found_strictly, error));
    if (ok && found_strictly > 0 && found_strictly >= found) {
        strict.overlooked_conditions = log->overlooked_conditions;
        bus_log_close(log);
        *log = strict;
        return true;
    }
    bus_log_close(&strict);
    if (!ok)
        bus_log_close(log);
    return ok;
}

/* ---- From another program's decoding ---- */

/* No 7-bit address is above 7Fh, and hardly any above 77h; no 8-bit one to write is odd. */
static bool settle_form(struct bus_log *log, const struct capture *capture, struct error *error)
{
    if (log->form == ADDRESS_7_BITS && log->seen_8_bit_address)
        return bad_input(error, IN_FILE(capture->path),
                         "an address is above 7Fh, so they do not have 7 bits; leave out "
                         "--address-bits");
    if (log->form == ADDRESS_UNKNOWN) {
        bool as_sent =
            log->seen_8_bit_address || (log->seen_reserved_address && !log->seen_7_bit_address);
        log->form = as_sent ? ADDRESS_8_BITS : ADDRESS_7_BITS;
    }
    return true;
}

bool bus_log_from_decoded(struct bus_log *log, struct capture *capture, enum address_form form,
                          struct error *error)
{
    *log = (struct bus_log){file_temporary(error), .form = form};
    bool ok = log->file && capture_return_to(capture, (struct bookmark){0}, error) &&
              capture->format->decode(capture, log, error) && settle_form(log, capture, error);
    if (!ok)
        bus_log_close(log);
    return ok;
}
