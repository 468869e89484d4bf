/* The font formats, each between memory and a file's bytes. Others use font.h. */
#ifndef OSDSIM_FONT_FONT_CODECS_H
#define OSDSIM_FONT_FONT_CODECS_H

#include "font/font.h"

/* The bit of a font line that holds dot x. */
static inline uint16_t glyph_bit(unsigned x)
{
    return (uint16_t)(1U << (OSDSIM_GLYPH_WIDTH - 1 - x));
}

/* Each adds dots to a font that starts blank. `path` is for messages. */
bool font_hex_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                     struct error *error);
bool font_mcm_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                     struct error *error);
bool font_sheet_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                       struct error *error);
bool font_art_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                     struct error *error);

void font_hex_encode(const struct osdsim_font *font, struct buffer *file);
void font_mcm_encode(const struct osdsim_font *font, struct buffer *file);
bool font_sheet_encode(const struct osdsim_font *font, struct buffer *file, struct error *error);
void font_art_encode(const struct osdsim_font *font, struct buffer *file);

/* The first words of the two text formats that have one. */
#define FONT_MCM_MAGIC "MAX7456"
#define FONT_ART_MAGIC "osdsim font"

/* A label in the art format, such as "@41:A", "@01:left:←" or "@colour3:globe". */
struct art_label {
    bool colour;
    unsigned number; /* of the mono or colour glyph */
    const char *names;
    size_t names_size;
};

/* False if the word that `text` starts is no label. */
bool art_label_parse(const char *text, struct art_label *label);

#endif
