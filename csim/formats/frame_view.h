/* How a file shows a frame: which part, and how large. The file keeps this as a one-line note, so
 * that reading gives the whole raster back. */
#ifndef OSDSIM_FORMATS_FRAME_VIEW_H
#define OSDSIM_FORMATS_FRAME_VIEW_H

#include "formats/frame.h"
#include "formats/image.h"

/* Right and bottom are one past the last dot; {0} is empty. */
struct frame_box {
    unsigned left, top, right, bottom;
};

/* The least box that holds both. */
struct frame_box box_union(struct frame_box a, struct frame_box b);

/* The box with a margin, cut to a raster; the whole raster if nothing is left. */
struct frame_box box_with_margin(struct frame_box box, unsigned width, unsigned height);

/* The commonest dot on the frame's edge: what the pins show where there is no OSD. */
uint8_t frame_surround(const struct frame *frame);

/* Holds every dot that is not the surround. */
struct frame_box frame_content(const struct frame *frame);

/* Whether nothing is drawn: all dots are alike, or none has R, G, B or FBKG high. */
bool frame_is_blank(const struct frame *frame);

struct frame_view {
    unsigned width, height; /* of the raster */
    struct frame_box box;
    uint8_t surround; /* every dot outside the box */
    unsigned scale;
    bool mixed; /* laid over a background */
};

struct frame_view view_whole(unsigned width, unsigned height);

/* Whether a file needs no note to be read back. */
bool view_is_plain(const struct frame_view *view);

/* The size of what is shown. */
unsigned view_width(const struct frame_view *view);
unsigned view_height(const struct frame_view *view);

void view_to_note(const struct frame_view *view, char note[IMAGE_NOTE_SIZE]);

/* Whether a comment is meant as such a note. */
bool is_view_note(const char *text);
bool view_from_note(const char *note, struct frame_view *view, struct location where,
                    struct error *error);

/* Refuses a size that no frame has. */
bool frame_size_check(unsigned width, unsigned height, struct location where, struct error *error);

/* Allocates `shown`, the frame cropped and scaled. */
bool view_apply(const struct frame_view *view, const struct frame *frame, struct frame *shown,
                struct error *error);

/* The reverse. Refuses a `shown` that no frame gives, and impossible dots. */
bool view_restore(const struct frame_view *view, const struct frame *shown, struct frame *frame,
                  struct location where, struct error *error);

#endif
