#include "import/rehearsal.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "import/script.h"
#include "stimulus/video_source.h"

enum { BYTE_CLOCKS = I2C_BYTE_BITS + 1, PAGE_WIDTH = 100, MOST_RATE_DIGITS = 3 };

/* Kept free for the last line and the ending. */
enum { SPARE_STATEMENTS = 16, SPARE_BYTES = 1 << 20, SPARE_SECONDS = 100 };

/* The master rounds each of a clock's three parts up to a dot. */
enum { ROUNDING_DOTS = 3 };

static const double SLOWEST_HERTZ = 10, FASTEST_HERTZ = 10e6;

/* A wait can make up for a bus that is too fast, but nothing can for one that is too slow. */
static const double MAY_BE_FASTER = 1.1, MAY_BE_SLOWER = 0.97, MEASURING_ERROR = 0.995;

static bool written(struct write_probe *probe, const struct osdsim_write *write,
                    const struct stretch *stretch, struct error *error)
{
    (void)stretch;
    (void)error;
    struct rehearsal *rehearsal = (struct rehearsal *)probe;
    struct field_slice polarity;
    if (!rehearsal->polarity_written && write->address.row >= OSDSIM_ROWS &&
        field_find(rehearsal->notes.map, "HPOL", &polarity))
        rehearsal->polarity_written = same_address(polarity.field->address, write->address);
    write_notes_add(&rehearsal->notes, write);
    return true;
}

struct rehearsal *rehearsal_open(const struct chip *chip, const struct video_mode *mode, FILE *out,
                                 struct error *error)
{
    struct rehearsal *rehearsal = calloc(1, sizeof *rehearsal);
    if (!rehearsal) {
        (void)out_of_memory(error);
        return NULL;
    }
    struct session *session = &rehearsal->session;
    rehearsal->probe.written = written;
    rehearsal->out = out;
    rehearsal->master = i2c_master_on(session);
    rehearsal->notes.map = chip->registers;
    if (session_open(session, chip, &rehearsal->font, NULL, error)) {
        video_source_set_mode(session->source, mode);
        if (session_start(session, error))
            return rehearsal;
    }
    rehearsal_close(rehearsal);
    return NULL;
}

void rehearsal_close(struct rehearsal *rehearsal)
{
    if (!rehearsal)
        return;
    session_close(&rehearsal->session);
    buffer_free(&rehearsal->notes.lines);
    buffer_free(&rehearsal->text);
    free(rehearsal);
}

void rehearsal_print(struct rehearsal *rehearsal, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int size = vfprintf(rehearsal->out, format, arguments);
    va_end(arguments);
    rehearsal->bytes_written += size > 0 ? (unsigned)size : 0;
}

/* ---- Time ---- */

bool rehearsal_wait_until(struct rehearsal *rehearsal, double seconds, struct error *error)
{
    double left = seconds - rehearsal->session.seconds;
    if (left < rehearsal->master.speed.seconds)
        return true;
    struct duration wait = duration_of(left);
    if (wait.seconds == 0)
        return true;
    rehearsal_print(rehearsal, "wait %s\n", wait.text);
    rehearsal->statements++;
    return session_wait(&rehearsal->session, wait.seconds, UNIT_SECONDS, error);
}

/* From the bytes' own clocks, leaving out those that were stretched; failing that, from the two
 * bytes that are closest together. 0 if there is no telling. */
static double clock_hertz(const struct bus_line *line)
{
    const struct bus_event *end = line->byte + line->count;
    double shortest = INFINITY, closest = INFINITY;
    for (const struct bus_event *byte = line->byte; byte < end; byte++) {
        if (byte->bit_seconds > 0)
            shortest = fmin(shortest, byte->bit_seconds);
        if (byte > line->byte && byte->kind == BUS_DATA && byte->seconds > byte[-1].seconds)
            closest = fmin(closest, (byte->seconds - byte[-1].seconds) / BYTE_CLOCKS);
    }
    double sum = 0, count = 0;
    for (const struct bus_event *byte = line->byte; byte < end; byte++) {
        if (byte->bit_seconds > 0 && byte->bit_seconds < 1.5 * shortest) {
            sum += byte->bit_seconds;
            count++;
        }
    }
    double period = count > 0 ? sum / count : closest;
    return isinf(period) ? 0 : fmin(fmax(1 / period, SLOWEST_HERTZ), FASTEST_HERTZ);
}

/* The roundest rate at which the master is no slower than the capture. */
static double round_rate(double hertz, double dot_seconds)
{
    double highest = 1 / fmax(1 / hertz - ROUNDING_DOTS * dot_seconds, 1 / hertz / MAY_BE_FASTER);
    double step = pow(10, floor(log10(highest)));
    for (int digits = 1; digits < MOST_RATE_DIGITS; digits++) {
        if (floor(highest / step) * step >= MEASURING_ERROR * hertz)
            break;
        step /= 10;
    }
    return floor(highest / step) * step;
}

static void follow_rate(struct rehearsal *rehearsal, const struct bus_line *line)
{
    double hertz = clock_hertz(line);
    if (hertz == 0 || (rehearsal->capture_hertz > MAY_BE_SLOWER * hertz &&
                       rehearsal->capture_hertz < MAY_BE_FASTER * hertz))
        return;
    double rate = round_rate(hertz, rehearsal->session.source->cycle_seconds);
    if (rehearsal->capture_hertz == 0 || 1 / rate != rehearsal->master.speed.seconds) {
        rehearsal_print(rehearsal, "i2c-rate %gk\n", rate / 1e3);
        rehearsal->statements++;
    }
    rehearsal->capture_hertz = hertz;
    rehearsal->master.speed.seconds = 1 / rate;
}

bool rehearsal_has_room(const struct rehearsal *rehearsal, const struct bus_line *line)
{
    double hertz = clock_hertz(line);
    double clock = MAY_BE_FASTER * (hertz > 0 ? 1 / hertz : rehearsal->master.speed.seconds);
    double lasts = line->played ? 2 * BYTE_CLOCKS * (double)line->count * clock : 0;
    return rehearsal->statements < LIMIT_STATEMENTS - SPARE_STATEMENTS &&
           rehearsal->bytes_written < LIMIT_FILE_BYTES - SPARE_BYTES &&
           fmax(line->seconds, rehearsal->session.seconds) + lasts <
               LIMIT_SIMULATED_SECONDS - SPARE_SECONDS;
}

/* ---- Bytes ---- */

static struct buffer *note_departure(struct rehearsal *rehearsal)
{
    rehearsal->departures++;
    write_notes_flush(&rehearsal->notes);
    return &rehearsal->notes.lines;
}

static bool add_written(struct rehearsal *rehearsal, const struct bus_line *line, size_t index,
                        struct error *error)
{
    const struct bus_event *byte = &line->byte[index];
    bool acknowledged = byte->acknowledged;
    if (line->played && !i2c_write(&rehearsal->master, byte->byte, NULL, &acknowledged, error))
        return false;
    buffer_printf(&rehearsal->text, " %02X%s", byte->byte, acknowledged ? "" : " nack");
    if (acknowledged == byte->acknowledged)
        return true;

    /* One note covers a run of bytes that were not acknowledged, as when the chip is absent. */
    if (acknowledged && index > 0 && byte->kind == BUS_DATA && !byte[-1].acknowledged)
        return true;
    size_t last = index;
    while (acknowledged && !byte->reading && last + 1 < line->count &&
           line->byte[last + 1].kind == BUS_DATA && !line->byte[last + 1].acknowledged)
        last++;
    struct buffer *note = note_departure(rehearsal);
    if (last > index)
        buffer_printf(note, "bytes %zu to %zu were", index + 1, last + 1);
    else
        buffer_printf(note, "byte %zu was", index + 1);
    buffer_printf(note, "%s acknowledged in the capture\n", acknowledged ? " not" : "");
    return true;
}

static bool add_read(struct rehearsal *rehearsal, const struct bus_line *line, size_t index,
                     struct error *error)
{
    const struct bus_event *byte = &line->byte[index];
    uint8_t value = byte->byte;
    if (line->played && !i2c_read(&rehearsal->master, byte->acknowledged, &value, error))
        return false;
    if (value == byte->byte) {
        buffer_printf(&rehearsal->text, " %02X", value);
    } else {
        buffer_puts(&rehearsal->text, " ??");
        buffer_printf(note_departure(rehearsal),
                      "byte %zu was %02Xh in the capture, and is %02Xh in the model\n", index + 1,
                      byte->byte, value);
    }
    bool goes_on = index + 1 < line->count ? byte[1].kind != BUS_ADDRESS : !line->stops;
    if (byte->acknowledged != goes_on)
        buffer_puts(&rehearsal->text, byte->acknowledged ? " ack" : " nack");
    return true;
}

static bool add_cut(struct rehearsal *rehearsal, const struct bus_event *byte, bool reading,
                    struct error *error)
{
    if (reading)
        buffer_printf(&rehearsal->text, " ?\?/%u", byte->bits);
    else
        buffer_printf(&rehearsal->text, " %02X/%u", byte->byte, byte->bits);
    return i2c_cut_byte(&rehearsal->master, reading ? UINT8_MAX : byte->byte, byte->bits, error);
}

static bool add_bytes(struct rehearsal *rehearsal, const struct bus_line *line, struct error *error)
{
    struct buffer *text = &rehearsal->text;
    bool reading = line->reading, ok = true;
    if (line->byte[0].kind != BUS_ADDRESS)
        buffer_puts(text, " nostart");
    for (size_t i = 0; ok && i < line->count; i++) {
        const struct bus_event *byte = &line->byte[i];
        if (byte->kind == BUS_ADDRESS) {
            buffer_puts(text, i > 0 ? " restart" : "");
            reading = byte->reading;
            ok = (!line->played || i2c_start(&rehearsal->master, error)) &&
                 add_written(rehearsal, line, i, error);
            continue;
        }
        if (reading && (i == 0 || byte[-1].kind == BUS_ADDRESS))
            buffer_puts(text, " read");
        ok = byte->kind == BUS_CUT ? add_cut(rehearsal, byte, reading, error)
                                   : (reading ? add_read : add_written)(rehearsal, line, i, error);
    }
    buffer_puts(text, line->stops ? "" : " nostop");
    return ok && (!line->played || !line->stops || i2c_stop(&rehearsal->master, error));
}

/* Beside the statement if they fit, or else under it. */
static void print_with_notes(struct rehearsal *rehearsal)
{
    const struct buffer *notes = &rehearsal->notes.lines;
    bool fit = rehearsal->text.size + notes->size + strlen("  # ") < PAGE_WIDTH;
    rehearsal_print(rehearsal, "%s", buffer_text(&rehearsal->text));
    for (const char *note = buffer_text(notes); *note; note = strchr(note, '\n') + 1)
        rehearsal_print(rehearsal, "%s%.*s",
                        !fit                  ? "\n    # "
                        : note == notes->data ? "  # "
                                              : "; ",
                        (int)strcspn(note, "\n"), note);
    rehearsal_print(rehearsal, "\n");
}

bool rehearsal_add(struct rehearsal *rehearsal, const struct bus_line *line, struct error *error)
{
    if (!rehearsal_wait_until(rehearsal, line->seconds, error))
        return false;
    follow_rate(rehearsal, line);
    buffer_clear(&rehearsal->notes.lines);
    buffer_clear(&rehearsal->text);
    buffer_puts(&rehearsal->text, line->played ? "i2c" : "# i2c");
    rehearsal->statements += line->played;

    struct session *session = &rehearsal->session;
    bool ok =
        write_probe_add(session, &rehearsal->probe, error) && add_bytes(rehearsal, line, error);
    session_drop_probe(session, &rehearsal->probe.probe);
    write_notes_flush(&rehearsal->notes);
    if (!ok || !buffer_check(&rehearsal->text, error) ||
        !buffer_check(&rehearsal->notes.lines, error))
        return false;
    print_with_notes(rehearsal);
    return true;
}
