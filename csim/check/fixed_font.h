/* Checking a clone whose font is fixed, with tests that were written for fonts of their own. */
#ifndef OSDSIM_CHECK_FIXED_FONT_H
#define OSDSIM_CHECK_FIXED_FONT_H

#include "base/buffer.h"
#include "scenario/scenario.h"

enum font_fit {
    FONT_FITS,
    FONT_TOO_POOR, /* the test can fail, but a pass would prove less than with its own font */
    FONT_UNFIT,    /* the golden model itself fails the test */
};

/* Reads a test again with the font at `path`. Where whole frames will be compared with the model's,
 * expectations on dots are dropped: they are for the other font, and the frames say more. */
bool fixed_font_adapt(const struct scenario *test, const char *path, struct scenario *adapted,
                      enum font_fit *fit, struct error *error);

/* Adds one sentence on the faults that the font can hide. */
bool fixed_font_describe(const char *path, const struct chip *chip, struct buffer *text,
                         struct error *error);

#endif
