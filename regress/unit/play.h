/* Plays a scenario's text on the golden model, inside the test's process. */
#ifndef OSDSIM_UNIT_PLAY_H
#define OSDSIM_UNIT_PLAY_H

#include "run/run.h"
#include "unit.h"

/* A small raster with positive syncs 16 pixels and 2 lines wide, and a fast bus. Three lines. */
#define SMALL_RASTER                                                                               \
    "modeline 8 200 208 224 256 100 102 104 110 +hsync +vsync\ni2c-rate max\nfont pattern\n"

/* "pass", or the status and the message, such as "2 t.osd:3: unknown statement 'x'". */
const char *play(const char *text);
const char *play_observed(const char *text, struct observer *observers);

/* The bytes on the bus in hex, with "|" for each START. */
const char *play_bytes(const char *text);

#define CHECK_PLAYS(text) CHECK_TEXT(play(text), "pass")
#define CHECK_TEXT(actual, expected) unit_check_text(actual, expected, __FILE__, __LINE__)

void unit_check_text(const char *actual, const char *expected, const char *file, unsigned line);

#endif
