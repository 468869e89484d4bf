/* A frame as a picture for people, from which its pins can still be read. */
#ifndef OSDSIM_FORMATS_FRAME_PICTURE_H
#define OSDSIM_FORMATS_FRAME_PICTURE_H

#include "formats/frame_view.h"

/* How the frames of one run are shown. */
struct framing {
    struct frame_box content; /* crop to this and a margin; {0} for the whole raster */
    unsigned scale;
    struct image background; /* stretched over the raster; {0} for none */
};

/* `name` is a PNG file, or "bars" for built-in colour bars. */
bool background_load(const char *name, struct image *background, struct error *error);

struct frame_view framing_view(const struct framing *framing, const struct frame *frame);

/* Allocates `image`, with the view as its note. */
bool frame_to_image(const struct frame *frame, const struct framing *framing, struct image *image,
                    struct error *error);

/* The reverse. An image without a note is taken as a whole raster with no background. */
bool frame_from_image(const struct image *image, struct frame *frame, struct location where,
                      struct error *error);

#endif
