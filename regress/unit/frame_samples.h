/* Frames and pictures for the tests of the file formats. The caller frees each. */
#ifndef OSDSIM_FRAME_SAMPLES_H
#define OSDSIM_FRAME_SAMPLES_H

#include "formats/frame_file.h"

enum { DOT_WHITE = 0x0F, DOT_RED = 0x0C, DOT_BLUE = 0x09, DOT_Z = 0xF0 };

struct frame sample_plain(unsigned width, unsigned height, uint8_t dot);

/* A clear 64x48 raster with a white L, 3 dots wide and 4 high, whose top left is at (x, y). */
struct frame sample_letter(unsigned x, unsigned y);

/* Each writes into the scratch folder and returns its path. */
const char *sample_write(const char *name, const struct frame *frame, struct frame_style style);
const char *sample_write_image(const char *name, const struct image *image);

/* The pixels of a PNG file. */
struct image sample_image(const char *path);

#endif
