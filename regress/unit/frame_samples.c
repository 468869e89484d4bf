#include "frame_samples.h"

#include <string.h>

#include "base/file.h"
#include "unit.h"

struct frame sample_plain(unsigned width, unsigned height, uint8_t dot)
{
    struct frame frame;
    struct error error;
    REQUIRE_OK(frame_alloc(&frame, width, height, &error), &error);
    memset(frame.dots, dot, (size_t)width * height);
    return frame;
}

struct frame sample_letter(unsigned x, unsigned y)
{
    struct frame frame = sample_plain(64, 48, 0);
    for (unsigned line = y; line < y + 4; line++)
        for (unsigned column = x; column < x + 3; column++)
            if ((column == x || line == y + 3) && column < frame.width && line < frame.height)
                frame_row(&frame, line)[column] = DOT_WHITE;
    return frame;
}

const char *sample_write(const char *name, const struct frame *frame, struct frame_style style)
{
    struct error error;
    const char *path = scratch_path(name);
    REQUIRE_OK(frame_write(path, frame, &style, &error), &error);
    return path;
}

const char *sample_write_image(const char *name, const struct image *image)
{
    struct buffer file = {0};
    struct error error;
    const char *path = scratch_path(name);
    REQUIRE_OK(image_encode_png(image, &file, &error) &&
                   file_write(path, file.data, file.size, &error),
               &error);
    buffer_free(&file);
    return path;
}

struct image sample_image(const char *path)
{
    struct buffer file = {0};
    struct image image;
    struct error error;
    REQUIRE_OK(file_read(path, &file, &error) && image_decode_png(path, &file, &image, &error),
               &error);
    buffer_free(&file);
    return image;
}
