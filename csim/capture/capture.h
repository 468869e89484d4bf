/* A logic analyser's or a simulator's file (docs/captures.md), told by its content and streamed.
 * It holds either the levels of channels, or I2C traffic that another program has decoded. */
#ifndef OSDSIM_CAPTURE_CAPTURE_H
#define OSDSIM_CAPTURE_CAPTURE_H

#include <stdint.h>

#include "base/arena.h"
#include "base/lines.h"

enum { CAPTURE_MOST_WATCHED = 64 };

/* Two channels with the same `signal` and `bit` are names for one wire. */
struct channel {
    const char *name; /* printable, on one line; in a VCD, with its scopes */
    const char *leaf; /* the end of `name`, without the scopes */
    uint64_t signal;
    unsigned bit;
    bool in_vector;
};

/* Bit n is the level of the nth watched channel from this time on. */
struct levels {
    double seconds;
    uint64_t bits;
};

struct capture {
    const char *path;
    const char *format_name;
    bool decoded;        /* it has no channels: see bus_log.h */
    double sample_hertz; /* the caller's, or else the file's; 0 if neither gives one */
    struct channel *channels;
    size_t channel_count;

    /* Since capture_watch. */
    bool failed;
    double seconds; /* read so far; after the last change, the whole length */

    /* The readers' own. */
    const struct capture_format *format;
    struct line_reader file;
    void *reader;
    const struct channel *watched[CAPTURE_MOST_WATCHED];
    size_t watched_count;
    size_t channel_capacity;
    bool begun;
    double origin;
    uint64_t bits;
    struct arena arena;
};

/* Reads the header. `path` may be a pipe, and must outlive the capture. `sample_hertz` is for a
 * file that states none, or 0. Leaves nothing to close on failure. */
bool capture_open(struct capture *capture, const char *path, double sample_hertz,
                  struct error *error);

/* Does nothing to a capture that is {0} or already closed. */
void capture_close(struct capture *capture);

/* Goes back to the start, to follow up to CAPTURE_MOST_WATCHED channels. */
bool capture_watch(struct capture *capture, const struct channel *const *channels, size_t count,
                   struct error *error);

/* The first levels, at time 0, and then each change. False at the end, and on an error, which also
 * sets `failed`. */
bool capture_next(struct capture *capture, struct levels *levels, struct error *error);

/* Copies a text from outside, cut to fit, with '?' for whatever is not printable UTF-8. */
void printable_copy(char *to, size_t size, const char *text);

#endif
