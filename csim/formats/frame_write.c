#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "base/file.h"
#include "base/words.h"
#include "formats/frame_codecs.h"
#include "formats/frame_file.h"

enum { LONGEST_NAME = 200 }; /* leaves room for a number and a temporary suffix */

static const char *const FORMAT_NAMES[] = {
    [FRAME_PNG] = "png", [FRAME_PGM] = "pgm", [FRAME_HEX] = "hex", [FRAME_GIF] = "gif"};

struct frame_writer {
    struct buffer stem; /* FOLDER/NAME */
    unsigned count;
    double frame_seconds;
    enum frame_format format;
    bool crop;
    struct framing framing;
    struct frame_reel reel;
};

bool frame_format_from_name(const char *name, enum frame_format *format, struct error *error)
{
    for (size_t i = 0; i < COUNT_OF(FORMAT_NAMES); i++) {
        if (same_word(name, FORMAT_NAMES[i])) {
            *format = (enum frame_format)i;
            return true;
        }
    }
    return bad_input(error, NOWHERE, "'%s' is no frame format: use png, pgm, hex or gif", name);
}

bool frame_name_is_safe(const char *name)
{
    for (const char *at = name; *at; at++)
        if (*at == '/' || *at == '\\' || iscntrl((unsigned char)*at))
            return false;
    return name[0] && name[0] != '.' && strlen(name) <= LONGEST_NAME;
}

/* Sets up all but the names; `writer` needs finish() even if this fails. */
static bool start(struct frame_writer *writer, const struct frame_style *style, struct error *error)
{
    *writer = (struct frame_writer){
        .format = style->format, .crop = style->crop, .framing.scale = MAX(style->scale, 1)};
    if (style->scale > FRAME_LARGEST_SCALE)
        return bad_input(error, NOWHERE, "a scale of %u is beyond the limit of %d", style->scale,
                         FRAME_LARGEST_SCALE);
    if (style->background && (style->format == FRAME_PGM || style->format == FRAME_HEX))
        return bad_input(error, NOWHERE, "%s holds only the pins; a background needs png or gif",
                         FORMAT_NAMES[style->format]);
    return !style->background ||
           background_load(style->background, &writer->framing.background, error);
}

static void finish(struct frame_writer *writer)
{
    buffer_free(&writer->stem);
    image_free(&writer->framing.background);
    reel_free(&writer->reel);
}

bool frame_style_check(const struct frame_style *style, struct error *error)
{
    struct frame_writer writer;
    bool ok = start(&writer, style, error);
    finish(&writer);
    return ok;
}

bool frame_writer_add(struct frame_writer *writer, const struct frame *frame, struct error *error)
{
    if (writer->reel.count == MAX(writer->count, 1))
        return fail(error, STATUS_BROKEN, NOWHERE, "more frames were captured than announced");
    if (writer->crop)
        writer->framing.content = box_union(writer->framing.content, frame_content(frame));
    return frame_size_check(frame->width, frame->height, NOWHERE, error) &&
           reel_add(&writer->reel, frame, error);
}

static bool encode_png(const struct frame *frame, const struct framing *framing,
                       struct buffer *file, struct error *error)
{
    struct image image;
    bool ok =
        frame_to_image(frame, framing, &image, error) && image_encode_png(&image, file, error);
    image_free(&image);
    return ok;
}

static bool encode_pins(const struct frame *frame, const struct frame_writer *writer,
                        struct buffer *file, struct error *error)
{
    struct frame_view view = framing_view(&writer->framing, frame);
    struct frame shown;
    if (!view_apply(&view, frame, &shown, error))
        return false;
    (writer->format == FRAME_PGM ? pgm_encode : hex_encode)(&shown, &view, file);
    frame_free(&shown);
    return buffer_check(file, error);
}

/* The bytes of the writer's file number `index`. */
static bool encode(const struct frame_writer *writer, unsigned index, struct buffer *file,
                   struct error *error)
{
    if (writer->format == FRAME_GIF)
        return gif_encode(&writer->reel, &writer->framing, writer->frame_seconds, file, error);
    struct frame frame;
    buffer_clear(file);
    bool ok = reel_get(&writer->reel, index, &frame, error) &&
              (writer->format == FRAME_PNG ? encode_png(&frame, &writer->framing, file, error)
                                           : encode_pins(&frame, writer, file, error));
    frame_free(&frame);
    return ok;
}

bool frame_encode(const struct frame *frame, const struct frame_style *style, struct buffer *file,
                  struct error *error)
{
    struct frame_writer writer;
    bool ok = start(&writer, style, error) && frame_writer_add(&writer, frame, error) &&
              encode(&writer, 0, file, error);
    finish(&writer);
    return ok;
}

bool frame_write(const char *path, const struct frame *frame, const struct frame_style *style,
                 struct error *error)
{
    struct buffer file = {0};
    bool ok =
        frame_encode(frame, style, &file, error) && file_write(path, file.data, file.size, error);
    buffer_free(&file);
    return ok;
}

struct frame_writer *frame_writer_open(const char *folder, const char *name, unsigned count,
                                       double frame_seconds, const struct frame_style *style,
                                       struct error *error)
{
    if (!frame_name_is_safe(name)) {
        error_set(error, STATUS_BAD_INPUT, NOWHERE, "the frame's name '%s' is no plain file name",
                  name);
        return NULL;
    }
    struct frame_writer *writer = malloc(sizeof *writer);
    bool ok = writer ? start(writer, style, error) : out_of_memory(error);
    if (ok) {
        writer->count = count;
        writer->frame_seconds = frame_seconds;
        buffer_printf(&writer->stem, "%s/%s", folder[0] ? folder : ".", name);
    }
    if (ok && buffer_check(&writer->stem, error))
        return writer;
    frame_writer_discard(writer);
    return NULL;
}

bool frame_writer_close(struct frame_writer *writer, struct error *error)
{
    bool numbered = writer->count > 0 && writer->format != FRAME_GIF;
    unsigned files = numbered ? writer->reel.count : MIN(writer->reel.count, 1);
    struct buffer path = {0};
    struct buffer file = {0};
    bool ok = true;
    for (unsigned i = 0; ok && i < files; i++) {
        buffer_clear(&path);
        buffer_puts(&path, writer->stem.data);
        if (numbered)
            buffer_printf(&path, "-%03u", i);
        buffer_printf(&path, ".%s", FORMAT_NAMES[writer->format]);
        ok = buffer_check(&path, error) && encode(writer, i, &file, error) &&
             file_write(path.data, file.data, file.size, error);
    }
    buffer_free(&path);
    buffer_free(&file);
    frame_writer_discard(writer);
    return ok;
}

void frame_writer_discard(struct frame_writer *writer)
{
    if (writer)
        finish(writer);
    free(writer);
}
