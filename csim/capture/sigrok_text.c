/* What sigrok's I2C decoder prints: lines such as "149-221 i2c-1: Address write: 50", where the
 * sample numbers are optional. PulseView puts the row's name after the decoder's. */
#include <string.h>
#include <strings.h>

#include "base/words.h"
#include "capture/csv.h"
#include "capture/formats.h"

enum { LONGEST_DECODER = 32 };

struct annotation {
    bool numbered;
    uint64_t first, last;
    const char *decoder;
    const char *text;  /* without the value */
    const char *value; /* of a byte; otherwise "" */
};

static const struct meaning {
    const char *text;
    enum bus_event_kind kind;
    bool reading;
    unsigned clocks; /* that the sample numbers of a byte span */
} MEANINGS[] = {
    {"Start", BUS_START, false, 0},         {"Start repeat", BUS_START, false, 0},
    {"Stop", BUS_STOP, false, 0},           {"Address write", BUS_ADDRESS, false, 7},
    {"Address read", BUS_ADDRESS, true, 7}, {"Data write", BUS_DATA, false, 8},
    {"Data read", BUS_DATA, false, 8},
};

static const struct meaning *meaning_of(const char *text)
{
    for (size_t i = 0; i < COUNT_OF(MEANINGS); i++)
        if (same_word(text, MEANINGS[i].text))
            return &MEANINGS[i];
    return NULL;
}

/* False for a line that is not the I2C decoder's. */
static bool split_annotation(char *line, struct annotation *found)
{
    *found = (struct annotation){.text = "", .value = ""};
    line = trim_blanks(line);
    if (*line >= '0' && *line <= '9') {
        found->numbered = word_to_number(strsep(&line, "-"), &found->first) && line &&
                          word_to_number(strsep(&line, " \t"), &found->last) && line;
        if (!found->numbered)
            return false;
    }
    found->decoder = trim_blanks(strsep(&line, ":"));
    if (!line || (strncasecmp(found->decoder, "i2c", strlen("i2c")) != 0 &&
                  strncmp(found->decoder, "I²C", strlen("I²C")) != 0))
        return false;

    while (line) {
        const char *field = trim_blanks(strsep(&line, ":"));
        const struct meaning *before = meaning_of(found->text);
        *(before && before->clocks ? &found->value : &found->text) = field;
    }
    return meaning_of(found->text) || word_in_list(found->text, "ACK NACK");
}

static bool recognises(char *line)
{
    struct annotation annotation;
    return split_annotation(line, &annotation);
}

struct text_reader {
    char decoder[LONGEST_DECODER];
    bool holds_byte; /* which waits for its acknowledge */
    struct bus_event byte;
};

static void release_byte(struct text_reader *reader, struct bus_log *log)
{
    if (reader->holds_byte)
        bus_log_add(log, &reader->byte);
    reader->holds_byte = false;
}

static bool take(struct capture *capture, const struct annotation *annotation, struct bus_log *log,
                 struct error *error)
{
    struct text_reader *reader = capture->reader;
    char decoder[LONGEST_DECODER];
    printable_copy(decoder, sizeof decoder, annotation->decoder);
    if (*reader->decoder && !same_word(decoder, reader->decoder))
        return capture_fail(capture, error,
                            "the text is from two decoders, %s and %s; keep the lines of one",
                            reader->decoder, decoder);
    memcpy(reader->decoder, decoder, sizeof decoder);

    const struct meaning *meaning = meaning_of(annotation->text);
    if (!meaning)
        reader->byte.acknowledged = same_word(annotation->text, "ACK");
    release_byte(reader, log);
    if (!meaning)
        return true;

    log->timed = annotation->numbered && capture->sample_hertz > 0;
    double period = log->timed ? 1 / capture->sample_hertz : 0;
    struct bus_event event = {(double)annotation->first * period, .kind = meaning->kind,
                              .reading = meaning->reading, .acknowledged = true};
    log->seconds = (double)annotation->last * period;
    if (!meaning->clocks) {
        bus_log_add(log, &event);
        return true;
    }
    uint64_t value;
    if (!word_to_hex(annotation->value, &value) || value > UINT8_MAX)
        return capture_fail(capture, error, "'%s' needs a byte in hex after it", meaning->text);
    event.byte = (uint8_t)value;
    if (annotation->last > annotation->first)
        event.bit_seconds = (log->seconds - event.seconds) / meaning->clocks;
    reader->byte = event;
    reader->holds_byte = true;
    return true;
}

static bool decode(struct capture *capture, struct bus_log *log, struct error *error)
{
    struct text_reader *reader = capture->reader;
    *reader = (struct text_reader){0};
    while (lines_next(&capture->file, error)) {
        struct annotation annotation;
        if (split_annotation(capture->file.text, &annotation) &&
            !take(capture, &annotation, log, error))
            return false;
    }
    release_byte(reader, log);
    return !capture->file.failed;
}

const struct capture_format SIGROK_TEXT_FORMAT = {
    "sigrok's decoded text", sizeof(struct text_reader), recognises, .decode = decode};
