/* Turns writes to an OSD chip's addresses into I2C transfers, as a monitor's firmware would. */
#ifndef OSDSIM_STIMULUS_OSD_WRITER_H
#define OSDSIM_STIMULUS_OSD_WRITER_H

#include "stimulus/i2c_master.h"

/* FORMAT_AUTO is format c for neighbouring columns and format b for the rest. */
enum write_format { FORMAT_AUTO, FORMAT_A, FORMAT_B, FORMAT_C };

struct addressed_value {
    struct osdsim_address address;
    uint16_t value; /* with D8, for a WT6805 character */
};

/* Each fails with status 1 on a missing acknowledge. */
bool osd_write_values(struct i2c_master *master, enum write_format format,
                      const struct addressed_value *values, size_t count, struct error *error);
bool osd_read_bytes(struct i2c_master *master, struct osdsim_address from, uint8_t *bytes,
                    size_t count, struct error *error);

#endif
