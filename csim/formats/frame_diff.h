/* Comparing two frames, and showing how they differ. */
#ifndef OSDSIM_FORMATS_FRAME_DIFF_H
#define OSDSIM_FORMATS_FRAME_DIFF_H

#include "formats/frame_view.h"

enum { DIFF_PINS = 4, DIFF_LISTED_DOTS = 5 };

struct frame_offset {
    int dx, dy;
};

struct differing_dot {
    int x, y;
    uint8_t expected, actual;
};

/* The expected frame's (x, y) is compared with the actual one's (x + dx, y + dy), and places are
 * the expected frame's. Beyond its raster a frame counts as its surround, so an offset hides
 * nothing. */
struct frame_diff {
    const struct frame *expected;
    const struct frame *actual;
    struct frame_offset offset;
    uint8_t expected_surround, actual_surround;

    bool same;                    /* in size and in every dot */
    size_t count;                 /* of differing dots */
    size_t pin_counts[DIFF_PINS]; /* by OSDSIM_OUT_B to OSDSIM_OUT_FBKG */
    int left, top, right, bottom; /* the outermost differing dots */
    struct differing_dot first[DIFF_LISTED_DOTS];

    bool moved; /* they differ, but the actual frame is just the expected one moved by `move` */
    struct frame_offset move;
};

/* The frames must outlive the result. */
struct frame_diff frame_compare(const struct frame *expected, const struct frame *actual,
                                struct frame_offset offset);

/* The two dots that are compared at a place. */
struct differing_dot frame_diff_at(const struct frame_diff *diff, int x, int y);

/* Adds a few lines for a person, each after `indent`; nothing if the frames are the same. */
void frame_diff_describe(const struct frame_diff *diff, const char *indent, struct buffer *text);

/* Which pictures to draw; several stand side by side. */
enum diff_panels {
    DIFF_EXPECTED = 1,
    DIFF_ACTUAL = 2,
    DIFF_DIFFERENCE = 4,
    DIFF_ALL = DIFF_EXPECTED | DIFF_ACTUAL | DIFF_DIFFERENCE,
};

/* Adds a PNG to `file`: the panels under their titles, all cropped alike to what matters. */
bool frame_diff_png(const struct frame_diff *diff, enum diff_panels panels, struct buffer *file,
                    struct error *error);
bool frame_diff_write(const char *path, const struct frame_diff *diff, enum diff_panels panels,
                      struct error *error);

#endif
