/* Reads I2C from the levels of SCL and SDA. A bit is SDA as SCL rises, even if both move in one
 * sample, and no pulse is too short to count: both as in sigrok's decoder. */
#ifndef OSDSIM_CAPTURE_I2C_DECODER_H
#define OSDSIM_CAPTURE_I2C_DECODER_H

#include <stddef.h>

#include "osdsim_golden.h"

enum bus_event_kind {
    BUS_START, /* repeated or not */
    BUS_ADDRESS,
    BUS_DATA,
    BUS_CUT, /* a byte that the next START or STOP cut short */
    BUS_STOP,
};

struct bus_event {
    double seconds;     /* for a byte, of its first bit */
    double bit_seconds; /* the SCL period in a whole byte; 0 if it is not known */
    enum bus_event_kind kind;
    uint8_t byte;
    uint8_t bits; /* of a cut byte; they are its highest */
    bool reading; /* of an address */
    bool acknowledged;
};

static inline bool addresses_chip(const struct bus_event *event)
{
    return event->kind == BUS_ADDRESS && event->byte >> 1 == OSDSIM_I2C_ADDRESS >> 1;
}

enum { I2C_MOST_EVENTS = 2 };

/* Starts as {0}, or with `strict`. */
struct i2c_decoder {
    bool strict;         /* heed a START or STOP wherever it comes */
    uint64_t overlooked; /* those that were not heeded */

    bool begun, scl, sda;
    bool in_transfer, addressed;
    uint8_t clocks, shift;
    double first_clock, last_clock;
};

/* Each returns how many events it has written. */
size_t i2c_decoder_see(struct i2c_decoder *decoder, double seconds, bool scl, bool sda,
                       struct bus_event events[I2C_MOST_EVENTS]);

/* At the end of the capture: a byte that lacks only its acknowledge counts as acknowledged. */
size_t i2c_decoder_end(struct i2c_decoder *decoder, struct bus_event events[I2C_MOST_EVENTS]);

#endif
