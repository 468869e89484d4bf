/* sigrok's .sr: a zip of metadata and raw samples, in one member or in numbered chunks. */
#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

#include "base/words.h"
#include "capture/csv.h"
#include "capture/formats.h"

enum { WIDEST_SAMPLE = 64, BLOCK_BYTES = 64 << 10, LONGEST_MEMBER = 128, WORD_BYTES = 8 };
enum { METADATA_BYTES = BLOCK_BYTES };

struct session_reader {
    zip_t *archive;
    char stem[LONGEST_MEMBER]; /* of the members that hold the samples */
    size_t unit;               /* bytes a sample */
    uint64_t chunks;           /* 0 if the stem itself is the one member */

    zip_file_t *member;
    uint64_t members_opened;
    bool ended;
    uint64_t samples; /* before `at` */

    /* The watched bits of WORD_BYTES samples in a row, which fill `unit` words. */
    uint8_t mask[WIDEST_SAMPLE * WORD_BYTES];

    /* Once a sample has been taken, it stays just before `at`. */
    size_t at, size;
    uint8_t block[BLOCK_BYTES + 1];
};

static bool damaged(struct capture *capture, struct error *error, const char *cause)
{
    return capture_fail(capture, error, "the sigrok session is damaged: %s", cause);
}

/* ---- The metadata ---- */

static bool open_archive(struct capture *capture, struct error *error)
{
    struct session_reader *reader = capture->reader;
    int descriptor = dup(fileno(capture->file.stream));
    if (descriptor < 0)
        return capture_fail(capture, error, "cannot read: %s", strerror(errno));
    int code;
    reader->archive = zip_fdopen(descriptor, 0, &code);
    if (reader->archive)
        return true;
    (void)close(descriptor);
    zip_error_t cause;
    zip_error_init_with_code(&cause, code);
    (void)capture_fail(capture, error, "the zip file is cut short or damaged: %s",
                       zip_error_strerror(&cause));
    zip_error_fini(&cause);
    return false;
}

/* Leaves a small member in the block, as text. */
static bool read_text_member(struct capture *capture, const char *name, struct error *error)
{
    struct session_reader *reader = capture->reader;
    if (zip_name_locate(reader->archive, name, 0) < 0)
        return capture_fail(capture, error,
                            "this zip file is not a sigrok capture, as it has no '%s'; from "
                            "Saleae's .sal, export the raw data as CSV",
                            name);
    zip_file_t *member = zip_fopen(reader->archive, name, 0);
    if (!member)
        return damaged(capture, error, zip_strerror(reader->archive));
    zip_int64_t size = zip_fread(member, reader->block, METADATA_BYTES);
    bool ok = size < 0 ? damaged(capture, error, zip_file_strerror(member))
                       : size < METADATA_BYTES || damaged(capture, error, "too much metadata");
    reader->block[ok ? size : 0] = '\0';
    zip_fclose(member);
    return ok;
}

static bool take_setting(struct capture *capture, const char *key, const char *value,
                         struct error *error)
{
    static const char PROBE[] = "probe";
    struct session_reader *reader = capture->reader;
    uint64_t number;
    if (same_word(key, "samplerate"))
        return capture_take_sample_rate(capture, value, error);
    if (same_word(key, "capturefile"))
        printable_copy(reader->stem, sizeof reader->stem, value);
    if (same_word(key, "unitsize")) {
        if (!word_to_number(value, &number) || number == 0 || number > WIDEST_SAMPLE)
            return capture_fail(capture, error, "the unitsize must be from 1 to %d", WIDEST_SAMPLE);
        reader->unit = number;
    }
    bool is_probe = strncmp(key, PROBE, strlen(PROBE)) == 0 &&
                    word_to_number(key + strlen(PROBE), &number) && number > 0 &&
                    number <= WIDEST_SAMPLE * CHAR_BIT;
    return !is_probe ||
           capture_add_channel(capture, "", (struct channel){value, .bit = (unsigned)number - 1},
                               error);
}

static bool read_metadata(struct capture *capture, struct error *error)
{
    struct session_reader *reader = capture->reader;
    if (!read_text_member(capture, "metadata", error))
        return false;
    unsigned devices = 0;
    for (char *rest = (char *)reader->block; rest;) {
        char *value = trim_blanks(strsep(&rest, "\r\n"));
        devices += strncmp(value, "[device", strlen("[device")) == 0;
        const char *key = trim_blanks(strsep(&value, "="));
        if (devices == 1 && value && !take_setting(capture, key, trim_blanks(value), error))
            return false;
    }

    /* Old files name probes that were not recorded. */
    size_t kept = 0;
    for (size_t i = 0; i < capture->channel_count; i++)
        if (capture->channels[i].bit < reader->unit * CHAR_BIT)
            capture->channels[kept++] = capture->channels[i];
    capture->channel_count = kept;
    return true;
}

/* Up to the highest number, so that a missing chunk is noticed. */
static uint64_t count_chunks(const struct session_reader *reader)
{
    uint64_t last = 0, number;
    size_t size = strlen(reader->stem);
    for (zip_int64_t i = zip_get_num_entries(reader->archive, 0); i-- > 0;) {
        const char *name = zip_get_name(reader->archive, (zip_uint64_t)i, ZIP_FL_ENC_RAW);
        if (name && strncmp(name, reader->stem, size) == 0 && name[size] == '-' &&
            word_to_number(name + size + 1, &number) && number > last)
            last = number;
    }
    return last;
}

static bool open_session(struct capture *capture, struct error *error)
{
    struct session_reader *reader = capture->reader;
    if (!open_archive(capture, error) || !read_text_member(capture, "version", error))
        return false;
    if (!word_in_list(trim_blanks((char *)reader->block), "1 2"))
        return capture_fail(capture, error, "only versions 1 and 2 of sigrok's .sr are known");
    if (!read_metadata(capture, error))
        return false;
    reader->chunks = count_chunks(reader);
    return capture_require_sample_rate(capture, error);
}

/* ---- The samples ---- */

static void close_member(struct session_reader *reader)
{
    if (reader->member)
        zip_fclose(reader->member);
    reader->member = NULL;
}

static bool rewind_session(struct capture *capture, struct error *error)
{
    (void)error;
    struct session_reader *reader = capture->reader;
    close_member(reader);
    reader->members_opened = reader->samples = reader->at = reader->size = 0;
    reader->ended = false;
    memset(reader->mask, 0, sizeof reader->mask);
    for (size_t i = 0; i < capture->watched_count; i++) {
        unsigned bit = capture->watched[i]->bit;
        for (size_t sample = 0; sample < WORD_BYTES; sample++)
            reader->mask[sample * reader->unit + bit / CHAR_BIT] |= (uint8_t)(1 << bit % CHAR_BIT);
    }
    return true;
}

/* False after the last, and on an error. */
static bool open_next_member(struct capture *capture, struct error *error)
{
    struct session_reader *reader = capture->reader;
    if (reader->members_opened == (reader->chunks ? reader->chunks : 1))
        return false;
    reader->members_opened++;
    char name[2 * LONGEST_MEMBER];
    (void)snprintf(name, sizeof name, reader->chunks ? "%s-%llu" : "%s", reader->stem,
                   (unsigned long long)reader->members_opened);
    reader->member = zip_fopen(reader->archive, name, 0);
    return reader->member ||
           capture_fail(capture, error, "the sigrok session is damaged: its member '%s': %s", name,
                        zip_strerror(reader->archive));
}

/* Brings in at least one whole sample. False at the end, and on an error. */
static bool refill(struct capture *capture, struct error *error)
{
    struct session_reader *reader = capture->reader;
    size_t from = reader->samples ? reader->at - reader->unit : 0;
    memmove(reader->block, reader->block + from, reader->size - from);
    reader->at -= from;
    reader->size -= from;
    while (reader->at + reader->unit > reader->size) {
        if (!reader->member && !open_next_member(capture, error))
            return false;
        zip_int64_t got =
            zip_fread(reader->member, reader->block + reader->size, BLOCK_BYTES - reader->size);
        if (got < 0)
            return damaged(capture, error, zip_file_strerror(reader->member));
        if (got == 0)
            close_member(reader);
        reader->size += (size_t)got;
    }
    return true;
}

static uint64_t word_at(const uint8_t *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* Moves past the block's samples in which no watched bit changes: eight at a time, then singly. */
static void skip_steady_samples(struct session_reader *reader)
{
    size_t unit = reader->unit;
    const uint8_t *at = reader->block + reader->at;
    const uint8_t *end = reader->block + reader->size;
    uint64_t samples = 0;
    for (; (size_t)(end - at) >= WORD_BYTES * unit; at += WORD_BYTES * unit) {
        uint64_t changes = 0;
        for (size_t i = 0; i < WORD_BYTES * unit; i += WORD_BYTES)
            changes |= (word_at(at + i) ^ word_at(at + i - unit)) & word_at(reader->mask + i);
        if (changes)
            break;
        samples += WORD_BYTES;
    }
    for (; (size_t)(end - at) >= unit; at += unit) {
        int changes = 0;
        for (size_t i = 0; i < unit; i++)
            changes |= (at[i] ^ (at - unit)[i]) & reader->mask[i];
        if (changes)
            break;
        samples++;
    }
    reader->samples += samples;
    reader->at = (size_t)(at - reader->block);
}

static bool next_levels(struct capture *capture, struct levels *levels, struct error *error)
{
    struct session_reader *reader = capture->reader;
    while (!reader->ended) {
        if (reader->samples)
            skip_steady_samples(reader);
        *levels = (struct levels){(double)reader->samples / capture->sample_hertz, 0};
        if (reader->at + reader->unit <= reader->size) {
            const uint8_t *sample = reader->block + reader->at;
            for (size_t i = 0; i < capture->watched_count; i++) {
                unsigned bit = capture->watched[i]->bit;
                levels->bits |= (uint64_t)(sample[bit / CHAR_BIT] >> bit % CHAR_BIT & 1) << i;
            }
            reader->at += reader->unit;
            reader->samples++;
            return true;
        }
        if (!refill(capture, error)) {
            reader->ended = true;
            levels->bits = capture->bits;
            return !capture->failed && reader->samples > 0;
        }
    }
    return false;
}

static void close_session(struct capture *capture)
{
    struct session_reader *reader = capture->reader;
    close_member(reader);
    if (reader->archive)
        zip_discard(reader->archive);
}

const struct capture_format SIGROK_SESSION_FORMAT = {
    "a sigrok session",       sizeof(struct session_reader), .open = open_session,
    .rewind = rewind_session, .next = next_levels,           .close = close_session};
