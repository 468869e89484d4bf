/* Drawing with a font on an ordinary picture. */
#ifndef OSDSIM_FONT_FONT_DRAW_H
#define OSDSIM_FONT_FONT_DRAW_H

#include "font/font.h"
#include "formats/image.h"

/* Each byte of `text` is a code. What leaves the image is cut off. */
void font_draw_text(const struct osdsim_font *font, const char *text, struct image *image,
                    unsigned left, unsigned top, uint32_t colour);

/* Writes a PNG for people: every row of 16 glyphs that is not blank, with its codes. */
bool font_write_chart(const char *path, const struct osdsim_font *font, struct error *error);

#endif
