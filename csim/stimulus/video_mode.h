/* Video timings, in the terms of an X11 modeline. */
#ifndef OSDSIM_STIMULUS_VIDEO_MODE_H
#define OSDSIM_STIMULUS_VIDEO_MODE_H

#include "base/error.h"

/* Counted from the first active pixel or line. An interlaced mode counts the lines of both fields.
 */
struct video_axis {
    unsigned active;
    unsigned sync_start;
    unsigned sync_end;
    unsigned total;
    bool positive;
};

struct video_mode {
    double megahertz;
    struct video_axis h;
    struct video_axis v;
    bool interlaced;
};

/* 640x480@60 */
const struct video_mode *video_mode_default(void);

/* A mode by a name such as 800x600@72, 1024x768i@87 or, for reduced blanking, 1280x800@60rb. */
bool video_mode_find(const char *name, struct video_mode *mode, struct location where,
                     struct error *error);

/* Refuses timings that are out of order or beyond the limits. */
bool video_mode_check(const struct video_mode *mode, struct location where, struct error *error);

double video_mode_line_hertz(const struct video_mode *mode);
double video_mode_field_hertz(const struct video_mode *mode);

#endif
