/* A capture's I2C traffic, kept in a temporary file so that it can be read more than once. */
#ifndef OSDSIM_CAPTURE_BUS_LOG_H
#define OSDSIM_CAPTURE_BUS_LOG_H

#include "capture/capture.h"
#include "capture/i2c_decoder.h"

/* Programs that decode show an address either without its direction bit, or as it was sent. */
enum address_form { ADDRESS_UNKNOWN = 0, ADDRESS_7_BITS = 7, ADDRESS_8_BITS = 8 };

struct bus_log {
    FILE *file;
    bool timed;     /* or else every time is 0 */
    double seconds; /* the capture's length */
    uint64_t addresses;

    /* Where SDA moved under a high SCL and sigrok's decoder would not have seen it. */
    uint64_t overlooked_conditions;
    bool follows_chip; /* those were heeded all the same: see bus_log_from_levels */

    enum address_form form;
    bool seen_8_bit_address, seen_7_bit_address, seen_reserved_address;
};

/* Decodes two channels as sigrok does. That overlooks a START or STOP in an address byte or just
 * before an acknowledge, which an OSD chip would not. So if there are any, and heeding them loses
 * none of the chip's transfers, they are heeded. Neither function leaves a log on failure. */
bool bus_log_from_levels(struct bus_log *log, struct capture *capture, const struct channel *scl,
                         const struct channel *sda, struct error *error);

/* For a capture that is `decoded`. An unknown `form` is told from the addresses. */
bool bus_log_from_decoded(struct bus_log *log, struct capture *capture, enum address_form form,
                          struct error *error);

/* Does nothing to a log that is {0}. */
void bus_log_close(struct bus_log *log);

/* For the readers. The `byte` of an address is as the file shows it. */
void bus_log_add(struct bus_log *log, const struct bus_event *event);

bool bus_log_rewind(struct bus_log *log, struct error *error);

/* False at the end. The `byte` of an address is as it was sent. */
bool bus_log_next(struct bus_log *log, struct bus_event *event);

#endif
