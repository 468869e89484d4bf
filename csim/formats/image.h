/* An ordinary picture in memory, and PNG files of it. */
#ifndef OSDSIM_FORMATS_IMAGE_H
#define OSDSIM_FORMATS_IMAGE_H

#include <stdint.h>

#include "base/buffer.h"

enum { IMAGE_NOTE_SIZE = 128, IMAGE_CLEAR_SHIFT = 24, PALETTE_SIZE = 256 };

struct image {
    unsigned width;
    unsigned height;
    uint32_t *pixels;           /* 0xTTRRGGBB, row after row; TT is 0 when opaque, FFh when clear */
    char note[IMAGE_NOTE_SIZE]; /* kept in the file beside the pixels */
};

/* The pixels start black. Refuses a side beyond LIMIT_RASTER_DOTS. */
bool image_alloc(struct image *image, unsigned width, unsigned height, struct location where,
                 struct error *error);

/* Does nothing to an image that is {0}. */
void image_free(struct image *image);

static inline uint32_t *image_row(const struct image *image, unsigned y)
{
    return image->pixels + (size_t)y * image->width;
}

/* What leaves the image is cut off. */
void image_fill(struct image *image, unsigned left, unsigned top, unsigned width, unsigned height,
                uint32_t colour);

struct palette {
    uint32_t colours[PALETTE_SIZE];
    unsigned count;
};

/* Fills `indices`, one for each pixel; false if the image has too many colours for a palette. */
bool image_to_palette(const struct image *image, struct palette *palette, uint8_t *indices);

bool is_png(const struct buffer *file);

/* Takes any colour type and depth. `path` is for messages. */
bool image_decode_png(const char *path, const struct buffer *file, struct image *image,
                      struct error *error);

/* Adds an opaque PNG to `file`: always the same bytes for the same image. */
bool image_encode_png(const struct image *image, struct buffer *file, struct error *error);

#endif
