/* The picture of a comparison: expected, actual, and the differing dots over a dim copy. */
#include <string.h>
#include <sys/param.h>

#include "base/file.h"
#include "base/limits.h"
#include "font/font_draw.h"
#include "formats/dot.h"
#include "formats/frame_diff.h"

enum {
    GAP = 6,
    TITLE_HEIGHT = OSDSIM_GLYPH_LINES + 2 * GAP,
    LEAST_WIDTH = 11 * OSDSIM_GLYPH_WIDTH,          /* for a title */
    LARGEST_SIDE = LIMIT_RASTER_DOTS / 3 - 2 * GAP, /* so that three panels fit a picture */
    OUTLINE_DISTANCE = 4,
    PAPER = 0x101010,
    TITLE_INK = 0xE0E0E0,
    DIFFERENCE_INK = 0xFF2060,
    OUTLINE_INK = 0xFFD000,
};

/* The part of the expected frame that each panel shows. */
struct window {
    int left, top;
    unsigned width, height;
};

/* Whatever is drawn in the expected frame, and every difference, which covers the actual one. */
static struct window choose_window(const struct frame_diff *diff)
{
    struct frame_box box = frame_content(diff->expected);
    int left = (int)box.left, top = (int)box.top, right = (int)box.right, bottom = (int)box.bottom;
    if (diff->count) {
        bool blank = !box.right;
        left = blank ? diff->left : MIN(left, diff->left);
        top = blank ? diff->top : MIN(top, diff->top);
        right = MAX(right, diff->right + 1);
        bottom = MAX(bottom, diff->bottom + 1);
    }
    if (MAX(right - left, bottom - top) > LARGEST_SIDE - 4 * GAP) {
        left = MAX(left, diff->first[0].x - LARGEST_SIDE / 2);
        top = MAX(top, diff->first[0].y - LARGEST_SIDE / 2);
    }
    return (struct window){left - 2 * GAP, top - 2 * GAP,
                           (unsigned)MIN(MAX(right - left + 4 * GAP, LEAST_WIDTH), LARGEST_SIDE),
                           (unsigned)MIN(MAX(bottom - top, 0) + 4 * GAP, LARGEST_SIDE)};
}

/* A dashed box around the differences, so that a single dot can be found. */
static bool is_on_outline(const struct frame_diff *diff, int x, int y)
{
    int distance = MAX(MAX(diff->left - x, x - diff->right), MAX(diff->top - y, y - diff->bottom));
    return diff->count && distance == OUTLINE_DISTANCE && ((x + y) & 2);
}

static uint32_t panel_colour(const struct frame_diff *diff, unsigned panel, int x, int y)
{
    struct differing_dot dot = frame_diff_at(diff, x, y);
    if (panel != DIFF_DIFFERENCE)
        return dot_colour(panel == DIFF_EXPECTED ? dot.expected : dot.actual);
    if (dot.expected != dot.actual)
        return DIFFERENCE_INK;
    if (is_on_outline(diff, x, y))
        return OUTLINE_INK;
    uint32_t colour = dot_colour(dot.expected);
    uint32_t dim = ((colour >> 16) + (colour >> 8 & 0xFF) + (colour & 0xFF)) / 8;
    return (dim + 0x18) * 0x010101;
}

static void draw_panels(const struct frame_diff *diff, unsigned panels, struct window window,
                        const struct osdsim_font *font, struct image *image)
{
    static const char *const TITLES[] = {
        [DIFF_EXPECTED] = "expected", [DIFF_ACTUAL] = "actual", [DIFF_DIFFERENCE] = "difference"};
    unsigned left = GAP;
    image_fill(image, 0, 0, image->width, image->height, PAPER);
    for (unsigned panel = DIFF_EXPECTED; panel <= DIFF_DIFFERENCE; panel <<= 1) {
        if (!(panels & panel))
            continue;
        font_draw_text(font, TITLES[panel], image, left, GAP, TITLE_INK);
        for (unsigned y = 0; y < window.height; y++)
            for (unsigned x = 0; x < window.width; x++)
                image_row(image, TITLE_HEIGHT + y)[left + x] =
                    panel_colour(diff, panel, window.left + (int)x, window.top + (int)y);
        left += window.width + GAP;
    }
}

bool frame_diff_png(const struct frame_diff *diff, enum diff_panels panels, struct buffer *file,
                    struct error *error)
{
    static const char NOTE[] = "osdsim comparison";
    struct window window = choose_window(diff);
    unsigned count = (unsigned)__builtin_popcount(panels & DIFF_ALL);
    struct osdsim_font font;
    struct image image;
    if (!font_builtin(&font, error) ||
        !image_alloc(&image, GAP + count * (window.width + GAP), TITLE_HEIGHT + window.height + GAP,
                     NOWHERE, error))
        return false;
    memcpy(image.note, NOTE, sizeof NOTE);
    draw_panels(diff, panels, window, &font, &image);
    bool ok = image_encode_png(&image, file, error);
    image_free(&image);
    return ok;
}

bool frame_diff_write(const char *path, const struct frame_diff *diff, enum diff_panels panels,
                      struct error *error)
{
    struct buffer file = {0};
    bool ok =
        frame_diff_png(diff, panels, &file, error) && file_write(path, file.data, file.size, error);
    buffer_free(&file);
    return ok;
}
