/* Value change dumps. A VCD is a stream of words, whatever its lines are. */
#include <errno.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <xxhash.h>

#include "base/buffer.h"
#include "base/words.h"
#include "capture/formats.h"

enum { LONGEST_WORD = 1024, WIDEST_VECTOR = 32, LONGEST_TIMESCALE = 32 };

struct word {
    char text[LONGEST_WORD + 1];
    size_t size;
};

struct vcd_reader {
    double tick_hertz;
    struct bookmark body;
    struct word word;

    uint64_t tick;
    uint64_t bits;
    bool has_time, ended;
};

/* ---- Words ---- */

/* False at the end of the file. Of a word that is too long, the first letter and the end are kept,
 * which for a vector are its lowest bits. */
static bool next_word(struct capture *capture, struct word *word)
{
    FILE *stream = capture->file.stream;
    int c;
    while ((c = getc_unlocked(stream)) != EOF && c <= ' ')
        capture->file.where.line += c == '\n';
    size_t size = 0;
    for (; c > ' '; c = getc_unlocked(stream)) {
        if (size == LONGEST_WORD) {
            size = LONGEST_WORD / 2;
            memmove(word->text + 1, word->text + size + 1, size - 1);
        }
        word->text[size++] = (char)c;
    }
    if (c == '\n')
        (void)ungetc(c, stream);
    word->text[size] = '\0';
    word->size = size;
    return size > 0;
}

/* The next word of a section; false at its $end. */
static bool next_in_section(struct capture *capture, struct word *word)
{
    return next_word(capture, word) && !same_word(word->text, "$end");
}

static void skip_section(struct capture *capture, struct word *word)
{
    while (!same_word(word->text, "$end") && next_word(capture, word))
        continue;
}

static bool refuse_word(struct capture *capture, const char *what, struct error *error)
{
    struct vcd_reader *reader = capture->reader;
    char shown[LONGEST_TIMESCALE];
    printable_copy(shown, sizeof shown, reader->word.text);
    return capture_fail(capture, error, "'%s' is not %s", shown, what);
}

/* Codes are nearly always short enough to be their own key. */
static uint64_t signal_of(const char *code, size_t size)
{
    if (size > sizeof(uint64_t))
        return XXH3_64bits(code, size);
    uint64_t signal = 0;
    for (size_t i = 0; i < size; i++)
        signal = signal << CHAR_BIT | (uint8_t)code[i];
    return signal;
}

/* ---- The header ---- */

static bool read_timescale(struct capture *capture, struct error *error)
{
    static const char *const UNITS[] = {"s", "ms", "us", "ns", "ps", "fs"};
    struct vcd_reader *reader = capture->reader;
    struct word *word = &reader->word;
    char scale[LONGEST_TIMESCALE] = "";
    while (next_in_section(capture, word))
        printable_copy(scale + strlen(scale), sizeof scale - strlen(scale), word->text);

    double count;
    const char *unit;
    if (word_to_real(scale, &count, &unit) && count > 0) {
        for (unsigned i = 0; i < COUNT_OF(UNITS); i++) {
            if (same_word(unit, UNITS[i])) {
                reader->tick_hertz = pow(1e3, i) / count;
                return true;
            }
        }
    }
    return capture_fail(capture, error, "'%s' is not a timescale such as 10 ns", scale);
}

/* Each bit of a vector is a channel, numbered as its range says. */
static bool add_vector(struct capture *capture, const char *scope, struct channel channel,
                       char *name, unsigned width, struct error *error)
{
    uint64_t left = width - 1, right = 0, number;
    char *range = strrchr(name, '[');
    if (range && strchr(range, ':')) {
        *range++ = '\0';
        left = word_to_number(strsep(&range, ":"), &number) ? number : left;
        right = word_to_number(strsep(&range, "]"), &number) ? number : right;
    }
    char bit_name[2 * LONGEST_WORD];
    channel.name = bit_name;
    channel.in_vector = true;
    for (channel.bit = 0; channel.bit < width; channel.bit++) {
        (void)snprintf(
            bit_name, sizeof bit_name, "%s[%llu]", name,
            (unsigned long long)(left < right ? right - channel.bit : right + channel.bit));
        if (!capture_add_channel(capture, scope, channel, error))
            return false;
    }
    return true;
}

/* TYPE WIDTH CODE NAME..., where a name may have blanks or a range after it. */
static bool read_variable(struct capture *capture, const char *scope, struct error *error)
{
    struct word *word = &((struct vcd_reader *)capture->reader)->word;
    bool is_logic = next_in_section(capture, word) &&
                    !word_in_list(word->text, "real realtime integer parameter event string time");
    uint64_t width;
    if (!next_in_section(capture, word) || !word_to_number(word->text, &width))
        return refuse_word(capture, "the width of a variable", error);
    if (!next_in_section(capture, word))
        return refuse_word(capture, "the code of a variable", error);
    char name[LONGEST_WORD] = "";
    struct channel channel = {name, .signal = signal_of(word->text, word->size)};
    while (next_in_section(capture, word)) {
        size_t used = strlen(name);
        if (used > 0 && word->text[0] != '[' && used + 1 < sizeof name)
            name[used++] = ' ';
        printable_copy(name + used, sizeof name - used, word->text);
    }
    if (!is_logic || width > WIDEST_VECTOR)
        return true;
    return width == 1 ? capture_add_channel(capture, scope, channel, error)
                      : add_vector(capture, scope, channel, name, (unsigned)width, error);
}

/* The scopes so far: their names with dots between, and how long that was before each. */
struct scopes {
    struct buffer path;
    struct buffer sizes;
};

static void enter_scope(struct capture *capture, struct scopes *scopes)
{
    struct word *word = &((struct vcd_reader *)capture->reader)->word;
    buffer_add(&scopes->sizes, &scopes->path.size, sizeof scopes->path.size);
    for (unsigned i = 0; next_in_section(capture, word); i++)
        if (i == 1)
            buffer_printf(&scopes->path, "%s%s", scopes->path.size ? "." : "", word->text);
}

static void leave_scope(struct scopes *scopes)
{
    if (scopes->sizes.size == 0 || scopes->path.size == 0)
        return;
    scopes->sizes.size -= sizeof scopes->path.size;
    memcpy(&scopes->path.size, scopes->sizes.data + scopes->sizes.size, sizeof scopes->path.size);
    scopes->path.data[scopes->path.size] = '\0';
}

static bool read_definitions(struct capture *capture, struct scopes *scopes, struct error *error)
{
    struct word *word = &((struct vcd_reader *)capture->reader)->word;
    while (next_word(capture, word)) {
        /* What stands between sections is passed over: a byte-order mark, or sigrok's remarks. */
        const char *keyword = strchr(word->text, '$');
        if (!keyword)
            continue;
        bool ok = true, last = same_word(keyword, "$enddefinitions");
        if (same_word(keyword, "$timescale"))
            ok = read_timescale(capture, error);
        else if (same_word(keyword, "$var"))
            ok = read_variable(capture, buffer_text(&scopes->path), error);
        else if (same_word(keyword, "$scope"))
            enter_scope(capture, scopes);
        else if (same_word(keyword, "$upscope"))
            leave_scope(scopes);
        if (!ok || !buffer_check(&scopes->path, error) || !buffer_check(&scopes->sizes, error))
            return false;
        skip_section(capture, word);
        if (last)
            return true;
    }
    return capture_fail(capture, error, "the VCD ends before $enddefinitions");
}

static bool open_vcd(struct capture *capture, struct error *error)
{
    struct vcd_reader *reader = capture->reader;
    struct scopes scopes = {0};
    capture->file.where.line = 1;
    bool ok = read_definitions(capture, &scopes, error);
    buffer_free(&scopes.path);
    buffer_free(&scopes.sizes);
    reader->body = capture_bookmark(capture);
    if (!ok || reader->tick_hertz > 0)
        return ok;
    reader->tick_hertz = capture->sample_hertz;
    return reader->tick_hertz > 0 ||
           bad_input(error, IN_FILE(capture->path),
                     "the VCD has no $timescale; give its ticks a second with --sample-rate, such "
                     "as --sample-rate 1MHz");
}

/* ---- The changes ---- */

static bool rewind_vcd(struct capture *capture, struct error *error)
{
    struct vcd_reader *reader = capture->reader;
    reader->tick = 0;
    reader->bits = UINT64_MAX;
    reader->has_time = reader->ended = false;
    return capture_return_to(capture, reader->body, error);
}

/* A wire that floats is pulled up, and one that is unknown keeps its level. A vector's missing
 * high bits are 0 after a 1, and otherwise repeat its first. */
static void change(struct capture *capture, uint64_t signal, const char *digits, size_t count)
{
    struct vcd_reader *reader = capture->reader;
    for (size_t i = 0; i < capture->watched_count; i++) {
        const struct channel *channel = capture->watched[i];
        if (channel->signal != signal)
            continue;
        bool missing = channel->bit >= count;
        char digit = digits[missing ? 0 : count - 1 - channel->bit];
        if (digit == '0' || digit == 'l' || digit == 'L' || (missing && digit == '1'))
            reader->bits &= ~(1ULL << i);
        else if (strchr("1zZhH", digit))
            reader->bits |= 1ULL << i;
    }
}

static bool read_change(struct capture *capture, struct error *error)
{
    struct word *word = &((struct vcd_reader *)capture->reader)->word;
    char kind = word->text[0];
    if (word->size > 1 && strchr("01xXzZuUwWhHlL-", kind)) {
        change(capture, signal_of(word->text + 1, word->size - 1), word->text, 1);
        return true;
    }
    if (kind == '$') {
        if (!word_in_list(word->text, "$dumpvars $dumpall $dumpon $dumpoff"))
            skip_section(capture, word);
        return true;
    }
    struct word code;
    if (!strchr("01xXzZbBrRsS", kind) || !next_word(capture, &code))
        return refuse_word(capture, "a time or a change of value", error);
    size_t prefix = word->size > 1;
    if (!strchr("rRsS", kind))
        change(capture, signal_of(code.text, code.size), word->text + prefix, word->size - prefix);
    return true;
}

static bool next_levels(struct capture *capture, struct levels *levels, struct error *error)
{
    struct vcd_reader *reader = capture->reader;
    if (reader->ended)
        return false;
    uint64_t tick = reader->tick;
    while (reader->tick == tick && !reader->ended) {
        if (!next_word(capture, &reader->word)) {
            reader->ended = true;
        } else if (reader->word.text[0] != '#') {
            if (!read_change(capture, error))
                return false;
            reader->has_time |= reader->word.text[0] != '$';
        } else if (!word_to_number(reader->word.text + 1, &reader->tick)) {
            return refuse_word(capture, "a time", error);
        } else if (reader->tick < tick) {
            return capture_fail(capture, error, "the time runs backwards");
        } else if (!reader->has_time) {
            reader->has_time = true;
            tick = reader->tick;
        }
    }
    if (ferror(capture->file.stream))
        return capture_fail(capture, error, "cannot read: %s", strerror(errno));
    *levels = (struct levels){(double)tick / reader->tick_hertz, reader->bits};
    return true;
}

static bool recognises(char *line)
{
    line += strspn(line, " \t");
    return word_in_list(strsep(&line, " \t"), "$date $version $comment $timescale $scope $var");
}

const struct capture_format VCD_FORMAT = {
    "a VCD", sizeof(struct vcd_reader), recognises, open_vcd, rewind_vcd, .next = next_levels};
