/* A font as text that a person can edit: strips of glyphs side by side, each strip a line of
 * labels and 18 lines of dots. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/lines.h"
#include "font/font_codecs.h"

#define BLANKS " \t"

enum { STRIP_GLYPHS = 16, WRITTEN_STRIP_GLYPHS = 8 };

static const char MONO_DOTS[] = ".#";
static const char COLOUR_DOTS[] = ".BGCRMYW"; /* by a dot's colour bits */
static const char COLOUR_LABEL[] = "colour";
static const char VERSION[] = "v1";

struct reading {
    struct osdsim_font *font;
    struct art_label strip[STRIP_GLYPHS];
    unsigned count;      /* of glyphs in the strip */
    unsigned lines_left; /* in the strip */
    bool drawn[OSDSIM_FONT_GLYPHS];
    struct line_reader lines;
    struct error *error;
};

static unsigned first_plane(struct art_label label)
{
    return label.colour ? OSDSIM_MONO_GLYPHS + label.number * OSDSIM_COLOUR_PLANES : label.number;
}

static unsigned plane_count(struct art_label label)
{
    return label.colour ? OSDSIM_COLOUR_PLANES : 1;
}

bool art_label_parse(const char *text, struct art_label *label)
{
    if (*text++ != '@')
        return false;
    label->colour = strncasecmp(text, COLOUR_LABEL, strlen(COLOUR_LABEL)) == 0;
    text += label->colour ? strlen(COLOUR_LABEL) : 0;
    char *end;
    unsigned long number = strtoul(text, &end, 16);
    label->number = (unsigned)number;
    label->names = end;
    label->names_size = strcspn(end, BLANKS "\r\n");
    return isxdigit((unsigned char)*text) && (*end == ':' || !label->names_size) &&
           number < (label->colour ? OSDSIM_COLOUR_GLYPHS : OSDSIM_MONO_GLYPHS);
}

static bool take_labels(struct reading *reading, const char *text)
{
    struct location where = reading->lines.where;
    for (reading->count = 0; *text; text += strspn(text, BLANKS)) {
        int size = (int)strcspn(text, BLANKS);
        struct art_label label;
        if (!art_label_parse(text, &label))
            return bad_input(reading->error, where,
                             "'%.*s' is no label: use @0 to @1FF, or @colour0 to @colourF", size,
                             text);
        if (reading->drawn[first_plane(label)])
            return bad_input(reading->error, where, "'%.*s' is drawn twice", size, text);
        if (reading->count == STRIP_GLYPHS)
            return bad_input(reading->error, where, "a strip holds at most %d glyphs",
                             STRIP_GLYPHS);
        reading->drawn[first_plane(label)] = true;
        reading->strip[reading->count++] = label;
        text += size;
    }
    reading->lines_left = OSDSIM_GLYPH_LINES;
    return true;
}

static bool take_glyph_line(struct reading *reading, struct art_label label, const char *text)
{
    const char *inks = label.colour ? COLOUR_DOTS : MONO_DOTS;
    unsigned line = OSDSIM_GLYPH_LINES - reading->lines_left;
    unsigned planes = plane_count(label);
    bool ok = strcspn(text, BLANKS) == OSDSIM_GLYPH_WIDTH;
    for (unsigned x = 0; ok && x < OSDSIM_GLYPH_WIDTH; x++) {
        const char *ink = strchr(inks, toupper((unsigned char)text[x]));
        ok = ink != NULL;
        for (unsigned plane = 0; ok && plane < planes; plane++)
            if ((ink - inks) >> (planes - 1 - plane) & 1)
                reading->font->glyph[first_plane(label) + plane][line] |= glyph_bit(x);
    }
    return ok ||
           bad_input(reading->error, reading->lines.where,
                     "line %u of @%s%X must be %d dots, each one of %s", line,
                     label.colour ? COLOUR_LABEL : "", label.number, OSDSIM_GLYPH_WIDTH, inks);
}

static bool take_dots(struct reading *reading, const char *text)
{
    for (unsigned i = 0; i < reading->count; i++) {
        if (!take_glyph_line(reading, reading->strip[i], text))
            return false;
        text += OSDSIM_GLYPH_WIDTH;
        text += strspn(text, BLANKS);
    }
    reading->lines_left--;
    return !*text ||
           bad_input(reading->error, reading->lines.where, "there are more glyphs than labels");
}

static bool take_version(const struct reading *reading, const char *text)
{
    text += strspn(text, BLANKS);
    size_t size = strcspn(text, BLANKS);
    return (size == strlen(VERSION) && strncasecmp(text, VERSION, size) == 0) ||
           bad_input(reading->error, reading->lines.where,
                     "this osdsim reads fonts headed '" FONT_ART_MAGIC " %s'", VERSION);
}

static bool take_line(struct reading *reading)
{
    const char *text = reading->lines.text + strspn(reading->lines.text, BLANKS);
    if (!*text || strncmp(text, "//", 2) == 0)
        return true;
    if (strncasecmp(text, FONT_ART_MAGIC, strlen(FONT_ART_MAGIC)) == 0)
        return take_version(reading, text + strlen(FONT_ART_MAGIC));
    return reading->lines_left ? take_dots(reading, text) : take_labels(reading, text);
}

bool font_art_decode(const char *path, const struct buffer *file, struct osdsim_font *font,
                     struct error *error)
{
    struct reading reading = {.font = font, .error = error};
    bool ok = lines_open_text(&reading.lines, path, file->data, file->size, error);
    while (ok && lines_next(&reading.lines, error))
        ok = take_line(&reading);
    ok = ok && !reading.lines.failed;
    lines_close(&reading.lines);
    if (ok && reading.lines_left)
        return bad_input(error, reading.lines.where,
                         "the font is truncated: the last strip has %u of its %d lines",
                         OSDSIM_GLYPH_LINES - reading.lines_left, OSDSIM_GLYPH_LINES);
    return ok && (reading.count || bad_input(error, IN_FILE(path), "the font has no glyphs"));
}

static void put_glyph_line(const struct osdsim_font *font, struct art_label label, unsigned line,
                           struct buffer *file)
{
    for (unsigned x = 0; x < OSDSIM_GLYPH_WIDTH; x++) {
        unsigned ink = 0;
        for (unsigned plane = 0; plane < plane_count(label); plane++)
            ink = ink << 1 | ((font->glyph[first_plane(label) + plane][line] & glyph_bit(x)) != 0);
        buffer_add(file, (label.colour ? COLOUR_DOTS : MONO_DOTS) + ink, 1);
    }
}

static void put_strip(const struct osdsim_font *font, struct art_label first, struct buffer *file)
{
    const char *kind = first.colour ? COLOUR_LABEL : "";
    for (unsigned i = 0; i < WRITTEN_STRIP_GLYPHS; i++) {
        int width = i + 1 < WRITTEN_STRIP_GLYPHS ? OSDSIM_GLYPH_WIDTH - (int)strlen(kind) : 0;
        buffer_printf(file, "%s@%s%-*X", i ? "" : "\n", kind, width, first.number + i);
    }
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++) {
        struct art_label label = first;
        for (unsigned i = 0; i < WRITTEN_STRIP_GLYPHS; i++, label.number++) {
            buffer_puts(file, i ? " " : "\n");
            put_glyph_line(font, label, line, file);
        }
    }
    buffer_puts(file, "\n");
}

void font_art_encode(const struct osdsim_font *font, struct buffer *file)
{
    buffer_printf(file, FONT_ART_MAGIC " %s\n", VERSION);
    for (unsigned at = 0; at < OSDSIM_MONO_GLYPHS + OSDSIM_COLOUR_GLYPHS;
         at += WRITTEN_STRIP_GLYPHS) {
        struct art_label first = {at >= OSDSIM_MONO_GLYPHS, .number = at % OSDSIM_MONO_GLYPHS};
        if (at == 0 ||
            !glyphs_are_blank(font, first_plane(first), WRITTEN_STRIP_GLYPHS * plane_count(first)))
            put_strip(font, first, file);
    }
}
