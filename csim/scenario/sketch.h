/* The picture that a scenario expects, painted from its own numbers and the font alone. */
#ifndef OSDSIM_SCENARIO_SKETCH_H
#define OSDSIM_SCENARIO_SKETCH_H

#include "formats/dot.h"
#include "formats/frame.h"

/* A dot of which some pins may be left open. */
struct ink {
    uint8_t dot;
    uint8_t open; /* the level and float bits of those pins */
};

/* A dot as dot_from_text takes it, `any`, or with '?' for a pin, as in "rgbf:???0". */
bool ink_from_text(const char *text, struct ink *ink, struct location where, struct error *error);
struct dot_text ink_to_text(struct ink ink);

/* No ink allows a simulator's X. */
bool ink_allows(struct ink ink, uint8_t dot);

struct sketch {
    unsigned width, height;
    struct ink *inks; /* row after row */
};

struct rectangle {
    int x, y;
    unsigned width, height;
};

bool sketch_alloc(struct sketch *sketch, unsigned width, unsigned height, struct error *error);
void sketch_free(struct sketch *sketch);

bool sketch_holds(const struct sketch *sketch, struct rectangle area);

/* What falls outside the sketch is left out. */
void sketch_fill(struct sketch *sketch, struct rectangle area, struct ink ink);

enum glyph_outline { GLYPH_PLAIN, GLYPH_BORDER, GLYPH_SHADOW };

struct glyph_style {
    unsigned dot_width;
    unsigned line_height[OSDSIM_GLYPH_LINES]; /* 0 leaves a font line out */
    enum glyph_outline outline;
    struct ink outline_ink;
    bool loose; /* leaves open the dots on which two readings of "outline" could differ */
};

unsigned glyph_style_height(const struct glyph_style *style);

/* Each paints a glyph's set dots only. A colour glyph is its R, G and B planes in a row. */
void sketch_glyph(struct sketch *sketch, int x, int y, const uint16_t *lines, struct ink ink,
                  const struct glyph_style *style);
void sketch_colour_glyph(struct sketch *sketch, int x, int y,
                         const uint16_t (*planes)[OSDSIM_GLYPH_LINES],
                         const struct glyph_style *style);

/* How many dots of a frame of the same size the sketch does not allow, and the first of them. */
size_t sketch_compare(const struct sketch *sketch, const struct frame *frame, unsigned *x,
                      unsigned *y);

#endif
