/* Font files, the built-in font and the test font (docs/fonts.md). */
#ifndef OSDSIM_FONT_FONT_H
#define OSDSIM_FONT_FONT_H

#include "base/buffer.h"
#include "base/words.h"
#include "osdsim_golden.h"

enum font_format { FONT_HEX, FONT_MCM, FONT_PNG, FONT_ART };

/* By a file's extension: hex, mcm, png or txt. */
bool font_format_from_name(const char *name, enum font_format *format, struct error *error);

/* Tells the format by the content. */
bool font_read(const char *path, struct osdsim_font *font, struct error *error);

/* The same for a file's bytes; `path` is for messages. */
bool font_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                 struct error *error);

/* Adds the font to `file`. An mcm has no room for the colour glyphs. */
bool font_encode(const struct osdsim_font *font, enum font_format format, struct buffer *file,
                 struct error *error);

/* In the format that the path's extension names. */
bool font_write(const char *path, const struct osdsim_font *font, struct error *error);

bool glyphs_are_blank(const struct osdsim_font *font, unsigned first, unsigned count);

/* A font that shows addressing faults: each glyph differs from every other in every line, and
 * touches all four edges. Glyph 0 is blank. */
void font_pattern(struct osdsim_font *font);

bool font_builtin(struct osdsim_font *font, struct error *error);

/* The codes of the built-in font are those of the WT6805: a mono glyph's number, or this plus a
 * colour glyph's. The other chips show a colour glyph at the low eight bits of its code. */
enum { FONT_FIRST_COLOUR_CODE = OSDSIM_MONO_GLYPHS - OSDSIM_COLOUR_GLYPHS };

/* The code in the built-in font of the next UTF-8 character or {name}; "{{" is a brace. Moves
 * `*text` past it, or returns false and leaves `*text` if the font lacks it. */
bool font_code_for(const char **text, unsigned *code);

/* Sets the error for the place where font_code_for failed, with the nearest symbol's name. */
void font_explain_missing(const char *text, struct location where, struct error *error);

struct font_symbol {
    unsigned code;
    char name[24];     /* without braces; "" if it has only a character */
    char character[8]; /* in UTF-8; "" if it has only a name */
};

/* Steps through the built-in font's glyphs: start with `*cursor` at 0. False at the end. */
bool font_next_symbol(size_t *cursor, struct font_symbol *symbol);

#endif
