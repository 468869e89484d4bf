/* The I2C bus-functional model: a master that moves SCL and SDA and reads the wire while SCL is
 * high. Each half of a clock lasts half the period, which meets every time in the datasheets. */
#ifndef OSDSIM_STIMULUS_I2C_MASTER_H
#define OSDSIM_STIMULUS_I2C_MASTER_H

#include "session/session.h"

enum {
    I2C_STANDARD_HERTZ = 100000,
    I2C_CEILING_DOTS = 32,  /* the period that no rate goes below */
    I2C_SHORTEST_DOTS = 25, /* the chips need more than 24 */
    I2C_BYTE_BITS = 8,
};

/* The SCL period is the longer of the two. */
struct i2c_speed {
    double seconds;
    unsigned dots;
};

struct i2c_master {
    struct session *session;
    struct i2c_speed speed;
    bool chip_may_drive; /* a read is open, so SDA may be stuck low for a good reason */
    bool expects_address;
};

/* At 100 kHz. */
struct i2c_master i2c_master_on(struct session *session);

/* A START, or a repeated one. It and STOP fail with status 1 if the chip holds SDA low, unless a
 * read was cut short: then the master clocks the bus free first. */
bool i2c_start(struct i2c_master *master, struct error *error);
bool i2c_stop(struct i2c_master *master, struct error *error);

/* Lets go of both lines with no STOP, as a master that is reset does. */
bool i2c_abandon(struct i2c_master *master, struct error *error);

/* With a `target`, SCL stays high in the eighth bit until it falls exactly there. */
bool i2c_write(struct i2c_master *master, uint8_t byte, const struct raster_target *target,
               bool *acknowledged, struct error *error);
bool i2c_read(struct i2c_master *master, bool acknowledge, uint8_t *byte, struct error *error);

/* Clocks only the highest `count` bits of a byte; FFh listens. */
bool i2c_cut_byte(struct i2c_master *master, uint8_t byte, unsigned count, struct error *error);

#endif
