#include "formats/image.h"

#include <stdlib.h>

#include "base/limits.h"

bool image_alloc(struct image *image, unsigned width, unsigned height, struct location where,
                 struct error *error)
{
    *image = (struct image){0};
    if (!width || !height || width > LIMIT_RASTER_DOTS || height > LIMIT_RASTER_DOTS)
        return bad_input(error, where, "the picture is %ux%u; the limit of a side is 1 to %d",
                         width, height, LIMIT_RASTER_DOTS);
    image->width = width;
    image->height = height;
    image->pixels = calloc((size_t)width * height, sizeof *image->pixels);
    return image->pixels || out_of_memory(error);
}

void image_free(struct image *image)
{
    free(image->pixels);
    *image = (struct image){0};
}

void image_fill(struct image *image, unsigned left, unsigned top, unsigned width, unsigned height,
                uint32_t colour)
{
    for (unsigned y = top; y < top + height && y < image->height; y++)
        for (unsigned x = left; x < left + width && x < image->width; x++)
            image_row(image, y)[x] = colour;
}

bool image_to_palette(const struct image *image, struct palette *palette, uint8_t *indices)
{
    unsigned index = 0;
    *palette = (struct palette){.colours = {image->pixels[0]}, .count = 1};
    for (size_t i = 0; i < (size_t)image->width * image->height; i++) {
        uint32_t colour = image->pixels[i];
        if (colour != palette->colours[index]) {
            for (index = 0; index < palette->count && palette->colours[index] != colour;)
                index++;
            if (index == PALETTE_SIZE)
                return false;
            if (index == palette->count)
                palette->colours[palette->count++] = colour;
        }
        indices[i] = (uint8_t)index;
    }
    return true;
}
