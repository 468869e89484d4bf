#include "capture/i2c_decoder.h"

enum { DATA_CLOCKS = 8 };

static struct bus_event finish_byte(struct i2c_decoder *decoder, bool acknowledged)
{
    struct bus_event event = {
        .seconds = decoder->first_clock,
        .bit_seconds = (decoder->last_clock - decoder->first_clock) / (DATA_CLOCKS - 1),
        .kind = decoder->addressed ? BUS_DATA : BUS_ADDRESS,
        .byte = decoder->shift,
        .reading = !decoder->addressed && decoder->shift & 1,
        .acknowledged = acknowledged,
    };
    decoder->addressed = true;
    decoder->clocks = 0;
    return event;
}

static size_t clock_rose(struct i2c_decoder *decoder, double seconds, struct bus_event *events)
{
    if (decoder->clocks == DATA_CLOCKS) {
        events[0] = finish_byte(decoder, !decoder->sda);
        return 1;
    }
    if (decoder->clocks++ == 0)
        decoder->first_clock = seconds;
    decoder->last_clock = seconds;
    decoder->shift = (uint8_t)(decoder->shift << 1 | decoder->sda);
    return 0;
}

/* The last rise of SCL belongs to the START or STOP, and is no bit. */
static size_t condition(struct i2c_decoder *decoder, double seconds, struct bus_event *events)
{
    size_t count = 0;
    if (decoder->clocks > 1) {
        unsigned bits = decoder->clocks - 1U;
        events[count++] = (struct bus_event){
            decoder->first_clock, .kind = BUS_CUT,
            .byte = (uint8_t)(decoder->shift >> 1 << (DATA_CLOCKS - bits)), .bits = (uint8_t)bits};
    }
    events[count++] = (struct bus_event){seconds, .kind = decoder->sda ? BUS_STOP : BUS_START};
    decoder->in_transfer = !decoder->sda;
    decoder->addressed = false;
    decoder->clocks = 0;
    return count;
}

size_t i2c_decoder_see(struct i2c_decoder *decoder, double seconds, bool scl, bool sda,
                       struct bus_event events[I2C_MOST_EVENTS])
{
    bool scl_rose = decoder->begun && scl && !decoder->scl;
    bool sda_moved = decoder->begun && sda != decoder->sda;
    decoder->begun = true;
    decoder->scl = scl;
    decoder->sda = sda;

    if (!decoder->in_transfer)
        return scl && sda_moved && !sda ? condition(decoder, seconds, events) : 0;
    if (scl_rose)
        return clock_rose(decoder, seconds, events);
    if (!scl || !sda_moved)
        return 0;
    if (decoder->strict || (decoder->addressed && decoder->clocks < DATA_CLOCKS))
        return condition(decoder, seconds, events);
    decoder->overlooked++;
    return 0;
}

size_t i2c_decoder_end(struct i2c_decoder *decoder, struct bus_event events[I2C_MOST_EVENTS])
{
    if (decoder->clocks < DATA_CLOCKS)
        return 0;
    events[0] = finish_byte(decoder, true);
    return 1;
}
