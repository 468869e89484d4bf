/* The control registers by name: set, window and read. */
#include <stdlib.h>
#include <string.h>

#include "chip/registers.h"
#include "scenario/statement.h"
#include "session/write_probe.h"

enum { BITS_PER_WRITE = 2 * (I2C_BYTE_BITS + 1), LONGEST_FIELD_NAME = 16 };

/* Some bits of a register. The others keep what the golden model holds, as firmware would keep a
 * copy of registers that it cannot read. */
struct change {
    struct osdsim_address address;
    uint8_t mask;
    uint8_t bits;
    bool acts; /* it may change other registers */
};

enum { MOST_CHANGES = 2 * OSDSIM_PAGE_COLUMNS };

struct changes {
    size_t count;
    struct change change[MOST_CHANGES];
};

bool parse_colour(struct parser *parser, const char *word, uint8_t *colour)
{
    uint64_t number;
    if (!word || colour_from_name(word, colour))
        return word != NULL;
    if (word_to_number(word, &number) && number <= OSDSIM_DOT_COLOUR) {
        *colour = (uint8_t)number;
        return true;
    }
    struct suggestion nearest = {.word = word};
    parser_error(parser, "'%s' is not a colour", word);
    for (unsigned i = 0; i <= OSDSIM_DOT_COLOUR; i++) {
        error_append(parser->error, "%s%s", i ? ", " : "; they are ", colour_name(i));
        suggestion_offer(&nearest, colour_name(i));
    }
    suggestion_append(&nearest, parser->error);
    return false;
}

static bool require_field(struct parser *parser, const char *name, struct field_slice *slice)
{
    return field_require(parser->scenario->chip->registers, name, slice, parser->where,
                         parser->error);
}

static bool add_change(struct parser *parser, struct changes *changes, struct field_slice slice,
                       unsigned value)
{
    struct change *change = changes->change;
    while (change < changes->change + changes->count &&
           !same_address(change->address, slice.field->address))
        change++;
    if (change == changes->change + changes->count)
        changes->change[changes->count++] = (struct change){.address = slice.field->address};

    uint8_t mask = (uint8_t)(((1U << slice.width) - 1) << slice.low);
    if (change->mask & mask)
        return parser_fail(parser, "%s is set twice in one statement", slice.field->name);
    change->mask |= mask;
    change->bits |= (uint8_t)(value << slice.low);
    change->acts |= slice.field->kind == FIELD_ACTION;
    return true;
}

static bool emit_changes(struct parser *parser, const struct changes *changes)
{
    struct changes *data = parser_emit(parser, sizeof *data);
    if (data)
        *data = *changes;
    return data && parser_spend(parser, (double)changes->count * BITS_PER_WRITE *
                                            parser->pace.bus_bit_seconds);
}

static bool parse_field_value(struct parser *parser, const char *name, struct field_slice slice,
                              const char *word, unsigned *value)
{
    if (slice.field->kind == FIELD_RESULT)
        return parser_fail(parser, "%s can only be read", slice.field->name);
    if (slice.field->kind != FIELD_COLOUR || slice.width == 1)
        return parser_number(parser, word, name, (struct range){0, (1U << slice.width) - 1}, value);
    uint8_t colour = 0;
    bool ok = parse_colour(parser, word, &colour);
    *value = colour;
    return ok;
}

static bool parse_set(struct parser *parser)
{
    struct changes changes = {0};
    do {
        const char *name, *word;
        struct field_slice slice;
        unsigned value = 0;
        if (!parser_setting(parser, "FIELD=VALUE", &name, &word) ||
            !require_field(parser, name, &slice) ||
            !parse_field_value(parser, name, slice, word, &value) ||
            !add_change(parser, &changes, slice, value))
            return false;
    } while (parser_words_left(parser));
    return emit_changes(parser, &changes);
}

static bool play_changes(struct player *player, const void *data, struct error *error)
{
    const struct change *changes = ((const struct changes *)data)->change;
    size_t count = ((const struct changes *)data)->count;
    if (!session_start(player->session, error))
        return false;

    struct addressed_value values[MOST_CHANGES];
    size_t pending = 0;
    for (size_t i = 0; i < count; i++) {
        int held = osdsim_osd_peek(session_osd(player->session), changes[i].address);
        values[pending++] = (struct addressed_value){
            changes[i].address,
            (uint16_t)((held < 0 ? 0 : held & ~changes[i].mask) | changes[i].bits)};
        if (!changes[i].acts && i + 1 < count)
            continue;
        if (!osd_write_values(&player->bus, player->format, values, pending, error))
            return false;
        pending = 0;
    }
    return true;
}

/* ---- window ---- */

struct window_changes {
    struct parser *parser;
    unsigned number;
    struct changes changes;
};

/* The field's name is the window's number between `before` and `after`. */
static bool change_window(struct window_changes *window, const char *before, const char *after,
                          unsigned value)
{
    char name[LONGEST_FIELD_NAME];
    (void)snprintf(name, sizeof name, "%s%u%s", before, window->number, after);
    struct field_slice slice;
    return require_field(window->parser, name, &slice) &&
           add_change(window->parser, &window->changes, slice, value);
}

static bool parse_window_span(struct window_changes *window, const char *word, bool rows)
{
    enum { LAST_ROW_VALUE = 15, LAST_COLUMN_VALUE = 31 };
    struct range span;
    return parser_range(window->parser, word, rows ? "a row" : "a column",
                        (struct range){0, rows ? LAST_ROW_VALUE : LAST_COLUMN_VALUE}, &span) &&
           change_window(window, "W", rows ? "RS" : "CS", span.first) &&
           change_window(window, "W", rows ? "RE" : "CE", span.last);
}

static bool parse_window_colour(struct window_changes *window, const char *word, const char *suffix)
{
    uint8_t colour;
    return parse_colour(window->parser, word, &colour) &&
           change_window(window, "W", suffix, colour);
}

/* The sizes 2, 4, 6 and 8 are stored as 0 to 3. */
static bool parse_shadow_size(struct window_changes *window, const char *word)
{
    static const char SIZES[] = "2468";
    if (strlen(word) != strlen("2x2") || (word[1] != 'x' && word[1] != 'X') ||
        !strchr(SIZES, word[0]) || !strchr(SIZES, word[2]))
        return parser_fail(window->parser,
                           "a shadow is WIDTHxHEIGHT, each 2, 4, 6 or 8, such as 4x6; not '%s'",
                           word);
    return change_window(window, "WSW", "", (unsigned)(strchr(SIZES, word[0]) - SIZES)) &&
           change_window(window, "WSH", "", (unsigned)(strchr(SIZES, word[2]) - SIZES)) &&
           change_window(window, "W", "SHD", 1);
}

static bool parse_window_option(struct window_changes *window)
{
    struct parser *parser = window->parser;
    const char *word = parser_accept_setting(parser, "rows row");
    if (word)
        return parse_window_span(window, word, true);
    word = parser_accept_setting(parser, "columns column cols");
    if (word)
        return parse_window_span(window, word, false);
    word = parser_accept_setting(parser, "colour color");
    if (word)
        return parse_window_colour(window, word, "");
    word = parser_accept_setting(parser, "shadow-colour shadow-color");
    if (word)
        return parse_window_colour(window, word, "S");
    word = parser_accept_setting(parser, "shadow");
    if (word)
        return same_word(word, "none") ? change_window(window, "W", "SHD", 0)
                                       : parse_shadow_size(window, word);
    if (parser_accept(parser, "shadow"))
        return change_window(window, "W", "SHD", 1);
    return parser_unexpected(parser, "rows columns colour shadow shadow-colour off");
}

static int by_address(const void *a, const void *b)
{
    return memcmp(&((const struct change *)a)->address, &((const struct change *)b)->address,
                  sizeof(struct osdsim_address));
}

static bool parse_window(struct parser *parser)
{
    struct window_changes window = {.parser = parser};
    if (!parser_take_number(parser, "the window", (struct range){1, OSDSIM_WINDOWS},
                            &window.number))
        return false;
    bool enabled = true;
    while (parser_words_left(parser)) {
        if (parser_accept(parser, "off"))
            enabled = false;
        else if (!parse_window_option(&window))
            return false;
    }
    if (!change_window(&window, "W", "EN", enabled))
        return false;
    qsort(window.changes.change, window.changes.count, sizeof(struct change), by_address);
    return emit_changes(parser, &window.changes);
}

/* ---- read ---- */

struct reading {
    const struct field *field;
    struct range wanted;
};

static bool parse_read(struct parser *parser)
{
    do {
        const char *name, *word;
        struct field_slice slice;
        if (!parser_setting(parser, "FIELD=VALUE", &name, &word) ||
            !require_field(parser, name, &slice))
            return false;
        if (slice.field->kind != FIELD_RESULT || slice.width != slice.field->width)
            return parser_fail(parser, "%s cannot be read", name);
        struct reading *reading = parser_emit(parser, sizeof *reading);
        if (!reading || !parser_range(parser, word, name,
                                      (struct range){0, (1U << slice.width) - 1}, &reading->wanted))
            return false;
        reading->field = slice.field;
    } while (parser_words_left(parser));
    return true;
}

static bool play_read(struct player *player, const void *data, struct error *error)
{
    const struct reading *reading = data;
    const struct field *field = reading->field;
    uint8_t bytes[2] = {0};
    bool wide = field->width > I2C_BYTE_BITS;
    if (!osd_read_bytes(&player->bus, field->address, bytes, wide ? 2 : 1, error))
        return false;
    unsigned value = (unsigned)bytes[1] << I2C_BYTE_BITS | bytes[0];
    if (value >= reading->wanted.first && value <= reading->wanted.last) {
        player->expectations++;
        return true;
    }
    error_set(error, STATUS_FAILED, player->session->where, "%s was read as %u, expected %u",
              field->name, value, reading->wanted.first);
    if (reading->wanted.last != reading->wanted.first)
        error_append(error, " to %u", reading->wanted.last);
    return false;
}

const struct statement_kind REGISTER_STATEMENTS[] = {
    {"set", "FIELD=VALUE...", CHIP_OSD, parse_set, .play = play_changes},
    {"window",
     "1-4 [rows=A..B] [columns=A..B] [colour=C] [shadow[=WxH|none]] [shadow-colour=C] [off]",
     CHIP_OSD, parse_window, .play = play_changes},
    {"read", "FIELD=VALUE|LOW..HIGH...", CHIP_OSD, parse_read, .play = play_read},
    {0},
};
