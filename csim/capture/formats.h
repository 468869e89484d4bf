/* What each reader of captures provides. A new one is declared here and listed in capture.c. */
#ifndef OSDSIM_CAPTURE_FORMATS_H
#define OSDSIM_CAPTURE_FORMATS_H

#include "capture/bus_log.h"

struct capture_format {
    const char *name;
    size_t reader_size; /* of the zeroed state that `capture->reader` points to */

    /* Whether a line near the start of a text file, which this may change, gives it away. */
    bool (*recognises)(char *line);

    /* Reads the header, from the start of the file. May be NULL. */
    bool (*open)(struct capture *capture, struct error *error);

    /* For levels. `next` is as capture_next, but in the file's own time, and it may repeat the
     * levels; the last that it gives must be at the capture's end. */
    bool (*rewind)(struct capture *capture, struct error *error);
    bool (*next)(struct capture *capture, struct levels *levels, struct error *error);

    /* For decoded traffic: adds all of it to the log. */
    bool (*decode)(struct capture *capture, struct bus_log *log, struct error *error);

    void (*close)(struct capture *capture); /* may be NULL */
};

extern const struct capture_format SIGROK_SESSION_FORMAT, VCD_FORMAT, SAMPLE_CSV_FORMAT,
    SIGROK_TEXT_FORMAT, LOGIC_TABLE_FORMAT, LOGIC_PACKETS_FORMAT;

/* Copies the channel and its name. A `scope` that is not empty goes before the name. */
bool capture_add_channel(struct capture *capture, const char *scope, struct channel channel,
                         struct error *error);

/* Takes a rate such as "24 MHz" from the file, unless the caller has given one. */
bool capture_take_sample_rate(struct capture *capture, const char *text, struct error *error);

/* Fails, naming the option, unless the sample rate is known. */
bool capture_require_sample_rate(const struct capture *capture, struct error *error);

/* A place in a text file, to come back to. */
struct bookmark {
    off_t offset;
    unsigned line;
};

struct bookmark capture_bookmark(const struct capture *capture);
bool capture_return_to(struct capture *capture, struct bookmark mark, struct error *error);

/* Ends a `next` with bad input at the line just read. */
#define capture_fail(capture, error, ...)                                                          \
    ((capture)->failed = true, bad_input(error, (capture)->file.where, __VA_ARGS__))

#endif
