#include "capture/capture.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/words.h"
#include "capture/formats.h"

enum { HEAD_BYTES = 16 << 10, LONGEST_NAME = 256, LONGEST_RATE = 48 };

static const double FASTEST_SAMPLE_HERTZ = 1e15;

/* The first that recognises a line has the file, so the least particular comes last. */
static const struct capture_format *const TEXT_FORMATS[] = {
    &VCD_FORMAT, &LOGIC_TABLE_FORMAT, &LOGIC_PACKETS_FORMAT, &SIGROK_TEXT_FORMAT,
    &SAMPLE_CSV_FORMAT};

/* ---- Opening ---- */

/* A capture is read more than once, so what comes from a pipe is kept in a temporary file. */
static FILE *open_seekable(const char *path, struct error *error)
{
    FILE *stream = file_open(path, error);
    if (!stream || fseeko(stream, 0, SEEK_SET) == 0)
        return stream;
    FILE *copy = file_temporary(error);
    if (copy && !(file_copy(stream, path, copy, error) && file_temporary_rewind(copy, error))) {
        (void)fclose(copy);
        copy = NULL;
    }
    (void)fclose(stream);
    return copy;
}

static const struct capture_format *recognise_text(const char *head)
{
    char line[HEAD_BYTES + 1];
    for (const char *at = head; *at; at += strspn(at, "\r\n")) {
        size_t size = strcspn(at, "\r\n");
        for (size_t i = 0; i < COUNT_OF(TEXT_FORMATS); i++) {
            memcpy(line, at, size);
            line[size] = '\0';
            if (TEXT_FORMATS[i]->recognises(line))
                return TEXT_FORMATS[i];
        }
        at += size;
    }
    return NULL;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool recognise(struct capture *capture, struct error *error)
{
    static const char UTF8_MARK[] = "\xEF\xBB\xBF";
    struct location where = IN_FILE(capture->path);
    char head[HEAD_BYTES + 1] = {0};
    size_t size = fread(head, 1, HEAD_BYTES, capture->file.stream);
    if (ferror(capture->file.stream))
        return bad_input(error, where, "cannot read: %s", strerror(errno));
    if (size == 0)
        return bad_input(error, where, "the file is empty, so it is not a capture");
    if (starts_with(head, "\xFF\xFE") || starts_with(head, "\xFE\xFF"))
        return bad_input(error, where, "the file is UTF-16; save it as UTF-8 text");

    if (starts_with(head, "PK\3\4"))
        capture->format = &SIGROK_SESSION_FORMAT;
    else if (strlen(head) == size)
        capture->format =
            recognise_text(head + (starts_with(head, UTF8_MARK) ? strlen(UTF8_MARK) : 0));
    return capture->format ||
           bad_input(error, where,
                     "this is not a capture: it is none of sigrok's .sr, CSV or decoded text, a "
                     "VCD, or Saleae's raw CSV or I2C table");
}

static bool read_header(struct capture *capture, struct error *error)
{
    const struct capture_format *format = capture->format;
    capture->format_name = format->name;
    capture->decoded = format->decode != NULL;
    capture->reader = arena_alloc(&capture->arena, format->reader_size + 1);
    if (!capture->reader)
        return out_of_memory(error);
    return capture_return_to(capture, (struct bookmark){0}, error) &&
           (!format->open || format->open(capture, error)) &&
           (capture->decoded || capture->channel_count > 0 ||
            bad_input(error, IN_FILE(capture->path), "the capture has no logic channels"));
}

bool capture_open(struct capture *capture, const char *path, double sample_hertz,
                  struct error *error)
{
    *capture = (struct capture){.path = path, .sample_hertz = sample_hertz};
    FILE *stream = open_seekable(path, error);
    if (stream && lines_open_stream(&capture->file, path, stream, error) &&
        recognise(capture, error) && read_header(capture, error))
        return true;
    capture_close(capture);
    return false;
}

void capture_close(struct capture *capture)
{
    if (capture->reader && capture->format->close)
        capture->format->close(capture);
    lines_close(&capture->file);
    free(capture->channels);
    arena_free(&capture->arena);
    *capture = (struct capture){0};
}

/* ---- Levels ---- */

bool capture_watch(struct capture *capture, const struct channel *const *channels, size_t count,
                   struct error *error)
{
    if (capture->decoded)
        return bad_input(error, IN_FILE(capture->path),
                         "this is %s, which has no channels; export the samples instead",
                         capture->format_name);
    for (size_t i = 0; i < count; i++)
        capture->watched[i] = channels[i];
    capture->watched_count = count;
    capture->begun = capture->failed = false;
    capture->seconds = 0;
    return capture->format->rewind(capture, error);
}

bool capture_next(struct capture *capture, struct levels *levels, struct error *error)
{
    while (capture->format->next(capture, levels, error)) {
        bool changed = !capture->begun || levels->bits != capture->bits;
        if (!capture->begun)
            capture->origin = levels->seconds;
        capture->begun = true;
        capture->bits = levels->bits;
        levels->seconds -= capture->origin;
        if (levels->seconds < capture->seconds)
            return capture_fail(capture, error, "the time runs backwards");
        capture->seconds = levels->seconds;
        if (changed)
            return true;
    }
    capture->failed |= capture->file.failed;
    return false;
}

/* ---- For the readers ---- */

/* The size of the printable character at `text`, or 0. Beyond ASCII it takes U+00A0 to U+D7FF, but
 * not U+2000 to U+207F, where the separators of lines and the marks of direction are. */
static size_t printable_size(const unsigned char *text)
{
    if (text[0] < 0x80)
        return text[0] >= ' ' && text[0] <= '~';
    size_t size = text[0] >> 5 == 6 ? 2 : text[0] >> 4 == 14 ? 3 : 0;
    unsigned code = text[0] & 0x1FU;
    for (size_t i = 1; i < size; i++) {
        if (text[i] >> 6 != 2)
            return 0;
        code = code << 6 | (text[i] & 0x3FU);
    }
    unsigned least = size == 2 ? 0xA0 : 0x800;
    return code >= least && code < 0xD800 && code >> 7 != 0x2000 >> 7 ? size : 0;
}

void printable_copy(char *to, size_t size, const char *text)
{
    size_t used = 0;
    while (*text) {
        size_t printable = printable_size((const unsigned char *)text);
        size_t step = printable ? printable : 1;
        if (used + step >= size)
            break;
        memcpy(to + used, printable ? text : "?", step);
        used += step;
        text += step;
    }
    to[used] = '\0';
}

bool capture_add_channel(struct capture *capture, const char *scope, struct channel channel,
                         struct error *error)
{
    if (capture->channel_count == LIMIT_CAPTURE_CHANNELS)
        return capture_fail(capture, error, "the capture passes the limit of %d channels",
                            LIMIT_CAPTURE_CHANNELS);
    if (capture->channel_count == capture->channel_capacity) {
        capture->channel_capacity = 2 * capture->channel_capacity + 1;
        struct channel *grown =
            reallocarray(capture->channels, capture->channel_capacity, sizeof *grown);
        if (!grown)
            return out_of_memory(error);
        capture->channels = grown;
    }

    char path[LONGEST_NAME], leaf[LONGEST_NAME];
    printable_copy(path, sizeof path, scope);
    printable_copy(leaf, sizeof leaf, channel.name);
    channel.name = arena_printf(&capture->arena, "%s%s%s", path, *path ? "." : "", leaf);
    if (!channel.name)
        return out_of_memory(error);
    channel.leaf = channel.name + strlen(channel.name) - strlen(leaf);
    capture->channels[capture->channel_count++] = channel;
    return true;
}

bool capture_take_sample_rate(struct capture *capture, const char *text, struct error *error)
{
    if (capture->sample_hertz > 0)
        return true;
    char rate[LONGEST_RATE];
    size_t size = 0;
    for (; *text && size + 1 < sizeof rate; text++) {
        if (strchr(".,", *text) && size > 0 && isdigit((unsigned char)text[1]))
            rate[size++] = '.';
        else if (isalnum((unsigned char)*text))
            rate[size++] = *text;
        else if (strchr(",;\t", *text))
            break;
    }
    rate[size] = '\0';

    double hertz;
    const char *unit;
    if (word_to_real(rate, &hertz, &unit) && word_in_list(unit, "g ghz"))
        hertz *= 1e9;
    else if (!word_to_hertz(rate, &hertz) || hertz > FASTEST_SAMPLE_HERTZ)
        return capture_fail(capture, error,
                            "cannot read the sample rate '%s'; give it with --sample-rate", rate);
    capture->sample_hertz = hertz;
    return true;
}

bool capture_require_sample_rate(const struct capture *capture, struct error *error)
{
    return capture->sample_hertz > 0 ||
           bad_input(error, IN_FILE(capture->path),
                     "the capture states no sample rate; give it with --sample-rate, such as "
                     "--sample-rate 1MHz");
}

struct bookmark capture_bookmark(const struct capture *capture)
{
    return (struct bookmark){ftello(capture->file.stream), capture->file.where.line};
}

bool capture_return_to(struct capture *capture, struct bookmark mark, struct error *error)
{
    capture->file.where.line = mark.line;
    return fseeko(capture->file.stream, mark.offset, SEEK_SET) == 0 ||
           bad_input(error, IN_FILE(capture->path), "cannot read: %s", strerror(errno));
}
