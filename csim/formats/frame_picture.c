#include "formats/frame_picture.h"

#include <string.h>

#include "base/file.h"
#include "formats/dot.h"

/* The usual bars from white to blue, dimmed toward the bottom so that a menu stands out. */
static bool draw_bars(struct image *image, struct error *error)
{
    static const uint32_t BARS[] = {0x010101, 0x010100, 0x000101, 0x000100,
                                    0x010001, 0x010000, 0x000001};
    enum { STEPS = 8, DIMMEST = 0x28, STEP = 0x08, FLOOR = 0x181818 };
    if (!image_alloc(image, COUNT_OF(BARS), STEPS, NOWHERE, error))
        return false;
    for (unsigned y = 0; y < STEPS; y++)
        for (unsigned x = 0; x < COUNT_OF(BARS); x++)
            image_row(image, y)[x] = FLOOR + BARS[x] * (DIMMEST + (STEPS - 1 - y) * STEP);
    return true;
}

bool background_load(const char *name, struct image *background, struct error *error)
{
    *background = (struct image){0};
    if (strcmp(name, "bars") == 0)
        return draw_bars(background, error);
    struct buffer file = {0};
    bool ok = file_read(name, &file, error) && image_decode_png(name, &file, background, error);
    buffer_free(&file);
    return ok;
}

struct frame_view framing_view(const struct framing *framing, const struct frame *frame)
{
    return (struct frame_view){
        .width = frame->width,
        .height = frame->height,
        .box = box_with_margin(framing->content, frame->width, frame->height),
        .surround = framing->content.right ? frame_surround(frame) : 0,
        .scale = framing->scale,
        .mixed = framing->background.pixels != NULL,
    };
}

static void paint_plain(const struct frame *shown, struct image *image)
{
    uint32_t colours[UINT8_MAX + 1];
    for (unsigned dot = 0; dot <= UINT8_MAX; dot++)
        colours[dot] = dot_colour((uint8_t)dot);
    for (size_t i = 0; i < (size_t)shown->width * shown->height; i++)
        image->pixels[i] = colours[shown->dots[i]];
}

static void paint_mixed(const struct frame *shown, const struct frame_view *view,
                        const struct image *background, struct image *image)
{
    uint64_t scale = view->scale;
    for (unsigned y = 0; y < shown->height; y++) {
        uint64_t line = (view->box.top * scale + y) * background->height / (view->height * scale);
        const uint32_t *video = image_row(background, (unsigned)line);
        for (unsigned x = 0; x < shown->width; x++) {
            uint64_t at = (view->box.left * scale + x) * background->width / (view->width * scale);
            bool clear = video[at] >> IMAGE_CLEAR_SHIFT > INT8_MAX;
            image_row(image, y)[x] = dot_colour_over(frame_row(shown, y)[x], clear ? 0 : video[at]);
        }
    }
}

bool frame_to_image(const struct frame *frame, const struct framing *framing, struct image *image,
                    struct error *error)
{
    struct frame_view view = framing_view(framing, frame);
    struct frame shown;
    *image = (struct image){0};
    bool ok = view_apply(&view, frame, &shown, error) &&
              image_alloc(image, shown.width, shown.height, NOWHERE, error);
    if (ok && view.mixed)
        paint_mixed(&shown, &view, &framing->background, image);
    else if (ok)
        paint_plain(&shown, image);
    view_to_note(&view, image->note);
    frame_free(&shown);
    return ok;
}

static bool read_pins(const struct image *image, bool mixed, struct frame *shown,
                      struct location where, struct error *error)
{
    for (size_t i = 0; i < (size_t)image->width * image->height; i++) {
        if (i > 0 && image->pixels[i] == image->pixels[i - 1])
            shown->dots[i] = shown->dots[i - 1];
        else if (!dot_from_colour(image->pixels[i], mixed, &shown->dots[i]))
            return bad_input(error, where,
                             "the pixel at (%zu, %zu) has no dot's colour: this picture is not a "
                             "frame from osdsim, or it has been edited",
                             i % image->width, i / image->width);
    }
    return true;
}

bool frame_from_image(const struct image *image, struct frame *frame, struct location where,
                      struct error *error)
{
    struct frame_view view = view_whole(image->width, image->height);
    struct frame shown = {0};
    *frame = (struct frame){0};
    if (image->note[0] && !is_view_note(image->note))
        return bad_input(error, where, "this picture is not a frame");
    bool ok = (!image->note[0] || view_from_note(image->note, &view, where, error)) &&
              frame_alloc(&shown, image->width, image->height, error) &&
              read_pins(image, view.mixed, &shown, where, error) &&
              view_restore(&view, &shown, frame, where, error);
    frame_free(&shown);
    return ok;
}
