/* libpng reports an error by a long jump, so whatever must be freed lives outside the function
 * that sets the jump. */
#include <png.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "formats/image.h"

enum { SIGNATURE_SIZE = 8, DEPTH = 8, RGB_BYTES = 3, OPAQUE = 0xFF };

static const char NOTE_KEY[] = "osdsim";

struct source {
    const struct buffer *file;
    size_t at;
    struct location where;
    struct error *error;
};

bool is_png(const struct buffer *file)
{
    return file->size >= SIGNATURE_SIZE &&
           png_sig_cmp((png_const_bytep)file->data, 0, SIGNATURE_SIZE) == 0;
}

static void ignore_warning(png_structp png, png_const_charp text)
{
    (void)png;
    (void)text;
}

static void reading_failed(png_structp png, png_const_charp text)
{
    struct source *source = png_get_error_ptr(png);
    error_set(source->error, STATUS_BAD_INPUT, source->where, "the PNG is damaged: %s", text);
    png_longjmp(png, 1);
}

static void take_bytes(png_structp png, png_bytep data, size_t size)
{
    struct source *source = png_get_io_ptr(png);
    if (size > source->file->size - source->at)
        png_error(png, "the file is truncated");
    memcpy(data, source->file->data + source->at, size);
    source->at += size;
}

/* libpng would allocate and clear all that a chunk claims, before it found the file shorter. */
static void check_chunks_fit(png_structp png, const struct buffer *file)
{
    enum { FIELD = 4, FIELDS = 3 * FIELD }; /* the length, the type and, after the data, a CRC */
    for (size_t at = SIGNATURE_SIZE; at + FIELD + FIELD <= file->size;) {
        png_const_bytep chunk = (png_const_bytep)file->data + at;
        if (memcmp(chunk + FIELD, "IEND", FIELD) == 0)
            return;
        if (png_get_uint_32(chunk) > file->size - at)
            png_error(png, "the file is truncated inside a chunk");
        at += png_get_uint_32(chunk) + (size_t)FIELDS;
    }
}

/* Leaves each pixel as the bytes R, G, B, A. */
static bool read_pixels(png_structp png, png_infop info, struct source *source, struct image *image)
{
    png_set_read_fn(png, source, take_bytes);
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    check_chunks_fit(png, source->file);
    png_read_info(png, info);
    if (!image_alloc(image, png_get_image_width(png, info), png_get_image_height(png, info),
                     source->where, source->error))
        return false;
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, OPAQUE, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    for (int pass = 0; pass < passes; pass++)
        for (unsigned y = 0; y < image->height; y++)
            png_read_row(png, (png_bytep)image_row(image, y), NULL);
    png_read_end(png, info);

    png_textp texts = NULL;
    int count = png_get_text(png, info, &texts, NULL);
    for (int i = 0; i < count; i++)
        if (strcmp(texts[i].key, NOTE_KEY) == 0)
            (void)snprintf(image->note, sizeof image->note, "%s", texts[i].text);
    return true;
}

static bool try_reading(png_structp png, png_infop info, struct source *source, struct image *image)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    return read_pixels(png, info, source, image);
}

bool image_decode_png(const char *path, const struct buffer *file, struct image *image,
                      struct error *error)
{
    *image = (struct image){0};
    if (!is_png(file))
        return bad_input(error, IN_FILE(path), "this is not a PNG file");
    struct source source = {file, 0, IN_FILE(path), error};
    png_structp png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, &source, reading_failed, ignore_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    bool ok = info ? try_reading(png, info, &source, image) : out_of_memory(error);
    png_destroy_read_struct(&png, &info, NULL);
    if (!ok) {
        image_free(image);
        return false;
    }
    for (size_t i = 0; i < (size_t)image->width * image->height; i++) {
        const uint8_t *rgba = (const uint8_t *)&image->pixels[i];
        image->pixels[i] = (uint32_t)(OPAQUE - rgba[3]) << IMAGE_CLEAR_SHIFT |
                           (uint32_t)rgba[0] << 16 | (uint32_t)rgba[1] << 8 | rgba[2];
    }
    return true;
}

static void writing_failed(png_structp png, png_const_charp text)
{
    error_set(png_get_error_ptr(png), STATUS_BROKEN, NOWHERE, "cannot make a PNG: %s", text);
    png_longjmp(png, 1);
}

static void give_bytes(png_structp png, png_bytep data, size_t size)
{
    buffer_add(png_get_io_ptr(png), data, size);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void split_colours(const uint32_t *colours, unsigned count, png_color *split)
{
    for (unsigned i = 0; i < count; i++)
        split[i] = (png_color){(png_byte)(colours[i] >> 16), (png_byte)(colours[i] >> 8),
                               (png_byte)colours[i]};
}

/* `scratch` has room for an index for each pixel, and for a row of png_color. */
static void write_pixels(png_structp png, png_infop info, const struct image *image,
                         uint8_t *scratch)
{
    struct palette palette;
    bool indexed = image_to_palette(image, &palette, scratch);
    png_set_IHDR(png, info, image->width, image->height, DEPTH,
                 indexed ? PNG_COLOR_TYPE_PALETTE : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (indexed) {
        png_color colours[PALETTE_SIZE];
        split_colours(palette.colours, palette.count, colours);
        png_set_PLTE(png, info, colours, (int)palette.count);
    }
    png_text note = {.compression = PNG_TEXT_COMPRESSION_NONE,
                     .key = (png_charp)NOTE_KEY,
                     .text = (png_charp)image->note};
    png_set_text(png, info, &note, image->note[0] ? 1 : 0);
    png_write_info(png, info);
    for (unsigned y = 0; y < image->height; y++) {
        if (!indexed)
            split_colours(image_row(image, y), image->width, (png_color *)scratch);
        png_write_row(png, indexed ? scratch + (size_t)y * image->width : scratch);
    }
    png_write_end(png, info);
}

static bool try_writing(png_structp png, png_infop info, const struct image *image,
                        uint8_t *scratch, struct buffer *file)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_write_fn(png, file, give_bytes, flush_nothing);
    write_pixels(png, info, image, scratch);
    return true;
}

bool image_encode_png(const struct image *image, struct buffer *file, struct error *error)
{
    uint8_t *scratch = calloc(image->height + RGB_BYTES, image->width);
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, error, writing_failed, ignore_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    bool ok = info && scratch ? try_writing(png, info, image, scratch, file) : out_of_memory(error);
    png_destroy_write_struct(&png, &info);
    free(scratch);
    return ok && buffer_check(file, error);
}
