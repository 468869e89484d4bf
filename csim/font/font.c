#include <string.h>

#include "base/file.h"
#include "font/font_codecs.h"
#include "formats/image.h"

static const char *const EXTENSIONS[] = {
    [FONT_HEX] = "hex mem", [FONT_MCM] = "mcm", [FONT_PNG] = "png", [FONT_ART] = "txt"};

bool font_format_from_name(const char *name, enum font_format *format, struct error *error)
{
    for (size_t i = 0; i < COUNT_OF(EXTENSIONS); i++) {
        if (word_in_list(name, EXTENSIONS[i])) {
            *format = (enum font_format)i;
            return true;
        }
    }
    return bad_input(error, NOWHERE, "'%s' is no font format: use hex, mcm, png or txt", name);
}

bool glyphs_are_blank(const struct osdsim_font *font, unsigned first, unsigned count)
{
    for (unsigned glyph = first; glyph < first + count; glyph++)
        for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
            if (font->glyph[glyph][line])
                return false;
    return true;
}

/* Looks past a byte-order mark and blank lines. */
static bool starts_with(const struct buffer *file, const char *magic)
{
    const char *text = file->data + strspn(file->data, "\xEF\xBB\xBF \t\r\n");
    return strncasecmp(text, magic, strlen(magic)) == 0;
}

bool font_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                 struct error *error)
{
    memset(font, 0, sizeof *font);
    if (file->size == 0)
        return bad_input(error, IN_FILE(path), "the file is empty");
    if (is_png(file) || same_word(path_extension(path), "png"))
        return font_sheet_decode(path, file, font, error);
    if (starts_with(file, FONT_MCM_MAGIC) || same_word(path_extension(path), "mcm"))
        return font_mcm_decode(path, file, font, error);
    if (starts_with(file, FONT_ART_MAGIC))
        return font_art_decode(path, file, font, error);
    return font_hex_decode(path, file, font, error);
}

bool font_read(const char *path, struct osdsim_font *font, struct error *error)
{
    struct buffer file = {0};
    bool ok = file_read(path, &file, error) && font_decode(path, &file, font, error);
    buffer_free(&file);
    return ok;
}

bool font_encode(const struct osdsim_font *font, enum font_format format, struct buffer *file,
                 struct error *error)
{
    switch (format) {
    case FONT_PNG:
        return font_sheet_encode(font, file, error);
    case FONT_HEX:
        font_hex_encode(font, file);
        break;
    case FONT_MCM:
        font_mcm_encode(font, file);
        break;
    case FONT_ART:
        font_art_encode(font, file);
        break;
    }
    return buffer_check(file, error);
}

bool font_write(const char *path, const struct osdsim_font *font, struct error *error)
{
    enum font_format format;
    if (!font_format_from_name(path_extension(path), &format, error))
        return bad_input(error, IN_FILE(path), "a font's name ends in .hex, .mcm, .png or .txt");
    struct buffer file = {0};
    bool ok =
        font_encode(font, format, &file, error) && file_write(path, file.data, file.size, error);
    buffer_free(&file);
    return ok;
}
