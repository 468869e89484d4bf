/* The options of every command that writes frames. */
#ifndef OSDSIM_CLI_FRAME_OPTIONS_H
#define OSDSIM_CLI_FRAME_OPTIONS_H

#include "cli/options.h"
#include "formats/frame_file.h"

/* Starts as {0}. */
struct frame_options {
    const char *format; /* NULL if --format was not given */
    bool crop;
    const char *scale;
    const char *background;
};

/* For a struct option_group: {FRAME_OPTIONS, &frame_options}. */
extern const struct option FRAME_OPTIONS[];

/* Checks the options, so that a bad one is refused before anything runs. The default is png. */
bool frame_options_style(const struct frame_options *options, struct frame_style *style,
                         struct error *error);

/* The value of a --scale option; 1 if `text` is NULL. */
bool scale_from_option(const char *text, unsigned *scale, struct error *error);

#endif
