#include <string.h>

#include "base/file.h"
#include "formats/frame_codecs.h"
#include "formats/frame_file.h"

static bool png_decode(const char *path, const struct buffer *file, struct frame *frame,
                       struct error *error)
{
    struct image image;
    bool ok = image_decode_png(path, file, &image, error) &&
              frame_from_image(&image, frame, IN_FILE(path), error);
    image_free(&image);
    return ok;
}

static bool decode_still(const char *path, const struct buffer *file, struct frame *frame,
                         struct error *error)
{
    if (file->size == 0)
        return bad_input(error, IN_FILE(path), "the file is empty");
    if (strncmp(file->data, "\x1F\x8B", 2) == 0)
        return bad_input(error, IN_FILE(path), "the file is compressed; gunzip it first");
    if (is_png(file))
        return png_decode(path, file, frame, error);
    if (is_netpbm(file))
        return pgm_decode(path, file, frame, error);
    if (hex_decode(path, file, frame, error))
        return true;
    if (strcasecmp(path_extension(path), "hex") != 0)
        error_append(error, " (read as hex, since it is no PGM, PNG or GIF)");
    return false;
}

bool frame_decode(const char *path, const struct buffer *file, struct frame_reel *reel,
                  struct error *error)
{
    if (is_gif(file))
        return gif_decode(path, file, reel, error);
    struct frame frame = {0};
    bool ok = decode_still(path, file, &frame, error) && reel_add(reel, &frame, error);
    frame_free(&frame);
    return ok;
}

bool frame_read_all(const char *path, struct frame_reel *reel, struct error *error)
{
    struct buffer file = {0};
    bool ok = file_read(path, &file, error) && frame_decode(path, &file, reel, error);
    buffer_free(&file);
    return ok;
}

bool frame_read(const char *path, struct frame *frame, struct error *error)
{
    struct frame_reel reel = {0};
    *frame = (struct frame){0};
    bool ok = frame_read_all(path, &reel, error);
    if (ok && reel.count > 1)
        ok = bad_input(error, IN_FILE(path), "this is an animation of %u frames, not one frame",
                       reel.count);
    ok = ok && reel_get(&reel, 0, frame, error);
    reel_free(&reel);
    return ok;
}
