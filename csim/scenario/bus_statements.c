/* Raw I2C transfers, with their faults, and the bus's speed. */
#include <string.h>

#include "scenario/statement.h"

enum { BITS_WITH_ACKNOWLEDGE = I2C_BYTE_BITS + 1, LONGEST_PERIOD = 1000000 };

enum step_kind { STEP_START, STEP_WRITE, STEP_READ, STEP_CUT, STEP_STOP, STEP_ABANDON };

struct step {
    enum step_kind kind;
    uint8_t byte;
    uint8_t bits;      /* of a byte that is cut */
    bool any;          /* a read takes any value */
    bool acknowledged; /* by the chip in a write, by the master in a read */
    bool timed;
    struct raster_target target;
};

struct transfer {
    size_t count;
    struct step step[];
};

static const char TRANSFER_WORDS[] = "restart read nack ack nostart nostop abandon";

static struct step *add_step(struct transfer *transfer, enum step_kind kind)
{
    struct step *step = &transfer->step[transfer->count++];
    step->kind = kind;
    return step;
}

/* Whether the next word goes on with the bytes; a master acknowledges a read only then. */
static bool more_bytes_follow(const struct parser *parser)
{
    return parser_peek(parser) && !word_in_list(parser_peek(parser), "restart abandon");
}

/* BYTE, ?? or BYTE/BITS; then perhaps a place in the raster; then perhaps ack or nack. */
static bool parse_byte(struct parser *parser, struct step *step)
{
    bool reading = step->kind == STEP_READ;
    char *word = parser->line.items[parser->next].text;
    char *slash = strchr(word, '/');
    if (slash)
        *slash = '\0';

    uint64_t value = UINT8_MAX;
    step->any = strcmp(word, "??") == 0;
    if (step->any && !reading)
        return parser_fail(parser,
                           "'?\?' stands for a byte that is read, so it must follow 'read'");
    if (!step->any && (!word_to_hex(word, &value) || value > UINT8_MAX)) {
        struct suggestion nearest = {.word = word};
        suggestion_offer(&nearest, "restart");
        suggestion_offer(&nearest, "abandon");
        suggestion_offer(&nearest, "read");
        suggestion_offer(&nearest, "nack");
        if (word_in_list(word, TRANSFER_WORDS))
            return parser_unexpected(parser, NULL);
        parser_error(parser, "'%s' is not a byte in hex, 00 to FF", word);
        suggestion_append(&nearest, parser->error);
        return false;
    }
    step->byte = (uint8_t)value;
    parser->next++;

    if (slash) {
        unsigned bits;
        if (reading && !step->any)
            return parser_fail(parser, "a read that is cut short has no value: write '?\?/BITS'");
        if (!parser_number(parser, slash + 1, "the number of bits",
                           (struct range){1, I2C_BYTE_BITS}, &bits))
            return false;
        step->kind = STEP_CUT;
        step->bits = (uint8_t)bits;
        return true;
    }
    if (!reading && !parse_raster_target(parser, &step->target, &step->timed))
        return false;
    step->acknowledged = parser_accept(parser, "ack") || (!parser_accept(parser, "nack") &&
                                                          (!reading || more_bytes_follow(parser)));
    return true;
}

static bool parse_i2c(struct parser *parser)
{
    size_t most_steps = parser_words_left(parser) + 2;
    struct transfer *transfer =
        parser_emit(parser, sizeof *transfer + most_steps * sizeof *transfer->step);
    if (!transfer || (!parser_words_left(parser) && !parser_word(parser, "an address byte")))
        return false;
    if (!parser_accept(parser, "nostart"))
        add_step(transfer, STEP_START);

    enum step_kind direction = STEP_WRITE;
    while (parser_words_left(parser) && !word_in_list(parser_peek(parser), "nostop abandon")) {
        if (parser_accept(parser, "restart")) {
            add_step(transfer, STEP_START);
            direction = STEP_WRITE;
        } else if (direction == STEP_WRITE && parser_accept(parser, "read")) {
            if (!more_bytes_follow(parser))
                return parser_fail(parser, "'read' needs the bytes that are expected, or '?\?'");
            direction = STEP_READ;
        } else if (!parse_byte(parser, add_step(transfer, direction)) ||
                   !parser_spend(parser, BITS_WITH_ACKNOWLEDGE * parser->pace.bus_bit_seconds)) {
            return false;
        }
    }
    if (!parser_accept(parser, "nostop"))
        add_step(transfer, parser_accept(parser, "abandon") ? STEP_ABANDON : STEP_STOP);
    return true;
}

static bool play_write(struct player *player, const struct step *step, unsigned number,
                       struct error *error)
{
    bool acknowledged;
    return i2c_write(&player->bus, step->byte, step->timed ? &step->target : NULL, &acknowledged,
                     error) &&
           (acknowledged == step->acknowledged ||
            player_fail(player, error, "byte %u, %02Xh, %s", number, step->byte,
                        acknowledged ? "was acknowledged and must not be"
                                     : "was not acknowledged"));
}

static bool play_read(struct player *player, const struct step *step, unsigned number,
                      struct error *error)
{
    uint8_t byte;
    if (!i2c_read(&player->bus, step->acknowledged, &byte, error))
        return false;
    if (!step->any && byte != step->byte)
        return player_fail(player, error, "byte %u was read as %02Xh, expected %02Xh", number, byte,
                           step->byte);
    player->expectations += !step->any;
    return true;
}

static bool play_i2c(struct player *player, const void *data, struct error *error)
{
    const struct transfer *transfer = data;
    unsigned bytes = 0;
    bool ok = true;
    for (const struct step *step = transfer->step; ok && step < transfer->step + transfer->count;
         step++) {
        switch (step->kind) {
        case STEP_START:
            ok = i2c_start(&player->bus, error);
            break;
        case STEP_WRITE:
            ok = play_write(player, step, ++bytes, error);
            player->expectations += ok && !step->acknowledged;
            break;
        case STEP_READ:
            ok = play_read(player, step, ++bytes, error);
            break;
        case STEP_CUT:
            bytes++;
            ok = i2c_cut_byte(&player->bus, step->byte, step->bits, error);
            break;
        case STEP_STOP:
            ok = i2c_stop(&player->bus, error);
            break;
        case STEP_ABANDON:
            ok = i2c_abandon(&player->bus, error);
            break;
        }
    }
    return ok;
}

static bool emit_speed(struct parser *parser, struct i2c_speed speed)
{
    struct i2c_speed *data = parser_emit(parser, sizeof *data);
    if (data)
        *data = speed;
    parser->pace.bus_bit_seconds =
        speed.seconds > 0 ? speed.seconds : speed.dots * parser->pace.cycle_seconds;
    return data != NULL;
}

static bool parse_rate(struct parser *parser)
{
    if (parser_accept(parser, "max"))
        return emit_speed(parser, (struct i2c_speed){0, I2C_CEILING_DOTS});
    const char *word = parser_word(parser, "a rate");
    double hertz;
    if (word && (!word_to_hertz(word, &hertz) || hertz < 1))
        return parser_fail(parser,
                           "the rate must be 'max' or at least 1 Hz, such as 100k, not '%s'", word);
    return word && emit_speed(parser, (struct i2c_speed){1 / hertz, I2C_CEILING_DOTS});
}

static bool parse_period(struct parser *parser)
{
    unsigned dots;
    if (!parser_take_number(parser, "the period", (struct range){I2C_SHORTEST_DOTS, LONGEST_PERIOD},
                            &dots))
        return false;
    parser_accept(parser, "dots cycles");
    return emit_speed(parser, (struct i2c_speed){0, dots});
}

static bool play_speed(struct player *player, const void *data, struct error *error)
{
    (void)error;
    player->bus.speed = *(const struct i2c_speed *)data;
    return true;
}

const struct statement_kind BUS_STATEMENTS[] = {
    {"i2c", "[nostart] BYTE [nack]... [restart BYTE...] [read BYTE|??...] [nostop|abandon]",
     CHIP_OSD, parse_i2c, .play = play_i2c},
    {"i2c-rate", "HERTZ|max", CHIP_OSD, parse_rate, .play = play_speed},
    {"i2c-period", "DOTS", CHIP_OSD, parse_period, .play = play_speed},
    {0},
};
