/* Writes a scenario's bus statements and plays each on the golden model as it goes. So the text
 * holds what the model answers, the waits make up for what the model's bus takes, and the comments
 * say what the model understood. */
#ifndef OSDSIM_IMPORT_REHEARSAL_H
#define OSDSIM_IMPORT_REHEARSAL_H

#include <stdio.h>

#include "capture/i2c_decoder.h"
#include "import/write_notes.h"
#include "session/write_probe.h"
#include "stimulus/i2c_master.h"
#include "stimulus/video_mode.h"

enum { MOST_BYTES_A_LINE = 4096 };

/* One `i2c` statement. */
struct bus_line {
    bool played;  /* or else it is a comment */
    bool stops;   /* or else it is `nostop` */
    bool reading; /* for one that starts with no address, and so is `nostart` */
    double seconds;
    size_t count;
    struct bus_event byte[MOST_BYTES_A_LINE + 1]; /* addresses, data and, beyond them, a cut one */
};

struct rehearsal {
    struct write_probe probe;
    FILE *out;
    struct session session;
    struct i2c_master master;
    struct write_notes notes;
    struct buffer text;

    double capture_hertz; /* the SCL rate that the last i2c-rate was chosen for */
    uint64_t statements, bytes_written;
    uint64_t departures; /* answers of the chip that differ from the model's */
    bool polarity_written;
    struct osdsim_font font; /* blank: nothing is drawn */
};

/* NULL on failure. */
struct rehearsal *rehearsal_open(const struct chip *chip, const struct video_mode *mode, FILE *out,
                                 struct error *error);
void rehearsal_close(struct rehearsal *rehearsal);

/* Whether the scenario has room for the line and an ending within its limits. */
bool rehearsal_has_room(const struct rehearsal *rehearsal, const struct bus_line *line);

/* With the wait and the rate before it. */
bool rehearsal_add(struct rehearsal *rehearsal, const struct bus_line *line, struct error *error);

/* Does nothing if that time is less than a clock of the bus away. */
bool rehearsal_wait_until(struct rehearsal *rehearsal, double seconds, struct error *error);

void rehearsal_print(struct rehearsal *rehearsal, const char *format, ...) PRINTF_LIKE(2);

#endif
