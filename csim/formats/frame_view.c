#include "formats/frame_view.h"

#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "base/limits.h"
#include "formats/dot.h"

enum { MARGIN = OSDSIM_GLYPH_WIDTH };

static const char NOTE_START[] = "osdsim frame ";
static const char NOTE_VERSION[] = " v1"; /* of the note, and of the pictures' colours */

struct frame_box box_union(struct frame_box a, struct frame_box b)
{
    if (!a.right || !b.right)
        return a.right ? a : b;
    return (struct frame_box){MIN(a.left, b.left), MIN(a.top, b.top), MAX(a.right, b.right),
                              MAX(a.bottom, b.bottom)};
}

struct frame_box box_with_margin(struct frame_box box, unsigned width, unsigned height)
{
    if (!box.right || box.left >= width || box.top >= height)
        return (struct frame_box){0, 0, width, height};
    return (struct frame_box){MAX(box.left, MARGIN) - MARGIN, MAX(box.top, MARGIN) - MARGIN,
                              MIN(box.right + MARGIN, width), MIN(box.bottom + MARGIN, height)};
}

uint8_t frame_surround(const struct frame *frame)
{
    unsigned counts[UINT8_MAX + 1] = {0};
    for (unsigned x = 0; x < frame->width; x++) {
        counts[frame_row(frame, 0)[x]]++;
        counts[frame_row(frame, frame->height - 1)[x]]++;
    }
    for (unsigned y = 0; y < frame->height; y++) {
        counts[frame_row(frame, y)[0]]++;
        counts[frame_row(frame, y)[frame->width - 1]]++;
    }
    uint8_t commonest = 0;
    for (unsigned dot = 0; dot <= UINT8_MAX; dot++)
        if (counts[dot] > counts[commonest])
            commonest = (uint8_t)dot;
    return commonest;
}

struct frame_box frame_content(const struct frame *frame)
{
    uint8_t surround = frame_surround(frame);
    struct frame_box box = {0};
    for (unsigned y = 0; y < frame->height; y++)
        for (unsigned x = 0; x < frame->width; x++)
            if (frame_row(frame, y)[x] != surround)
                box = box_union(box, (struct frame_box){x, y, x + 1, y + 1});
    return box;
}

bool frame_is_blank(const struct frame *frame)
{
    unsigned levels = 0;
    for (size_t i = 0; i < (size_t)frame->width * frame->height; i++)
        levels |= frame->dots[i] & OSDSIM_DOT_LEVELS;
    return !levels || !frame_content(frame).right;
}

struct frame_view view_whole(unsigned width, unsigned height)
{
    return (struct frame_view){width, height, .box = {0, 0, width, height}, .scale = 1};
}

static bool is_cropped(const struct frame_view *view)
{
    return view->box.right - view->box.left != view->width ||
           view->box.bottom - view->box.top != view->height;
}

bool view_is_plain(const struct frame_view *view)
{
    return !is_cropped(view) && view->scale == 1 && !view->mixed;
}

unsigned view_width(const struct frame_view *view)
{
    return (view->box.right - view->box.left) * view->scale;
}

unsigned view_height(const struct frame_view *view)
{
    return (view->box.bottom - view->box.top) * view->scale;
}

void view_to_note(const struct frame_view *view, char note[IMAGE_NOTE_SIZE])
{
    char details[IMAGE_NOTE_SIZE - sizeof "osdsim frame 4294967295x4294967295 v1"] = "";
    if (!view_is_plain(view))
        (void)snprintf(details, sizeof details, " scale %u at %u,%u in %ux%u of %02X%s",
                       view->scale, view->box.left, view->box.top, view->width, view->height,
                       view->surround, view->mixed ? " mixed" : "");
    (void)snprintf(note, IMAGE_NOTE_SIZE, "%s%ux%u%s%s", NOTE_START, view_width(view),
                   view_height(view), NOTE_VERSION, details);
}

bool is_view_note(const char *text)
{
    return strncasecmp(text, NOTE_START, strlen(NOTE_START)) == 0;
}

bool frame_size_check(unsigned width, unsigned height, struct location where, struct error *error)
{
    return (width && height && width <= LIMIT_RASTER_DOTS && height <= LIMIT_RASTER_DOTS) ||
           bad_input(error, where, "the frame is %ux%u; the limit of a side is 1 to %d", width,
                     height, LIMIT_RASTER_DOTS);
}

bool view_from_note(const char *note, struct frame_view *view, struct location where,
                    struct error *error)
{
    unsigned width = 0, height = 0, surround = 0;
    *view = (struct frame_view){0};
    int fields = sscanf(note, "%*s %*s %9u%*1[xX]%9u %*s scale %4u at %4u,%4u in %4ux%4u of %2x",
                        &width, &height, &view->scale, &view->box.left, &view->box.top,
                        &view->width, &view->height, &surround);
    if (fields == 2) {
        *view = view_whole(width, height);
    } else if (view->scale) {
        view->box.right = view->box.left + width / view->scale;
        view->box.bottom = view->box.top + height / view->scale;
        view->surround = (uint8_t)surround;
        view->mixed = strstr(note, " mixed") != NULL;
    }

    /* Writing the note again shows any missing, odd or inconsistent part. */
    char again[IMAGE_NOTE_SIZE];
    view_to_note(view, again);
    if (!view->scale || strcasecmp(note, again) != 0 || view->box.left >= view->width ||
        view->box.top >= view->height || view->box.right > view->width ||
        view->box.bottom > view->height || dot_is_unknown(view->surround))
        return bad_input(error, where,
                         "the frame's note is damaged, or is from a later version of osdsim");
    return frame_size_check(width, height, where, error) &&
           frame_size_check(view->width, view->height, where, error) &&
           frame_size_check(view->box.right - view->box.left, view->box.bottom - view->box.top,
                            where, error);
}

bool view_apply(const struct frame_view *view, const struct frame *frame, struct frame *shown,
                struct error *error)
{
    *shown = (struct frame){0};
    if (!frame_size_check(view_width(view), view_height(view), NOWHERE, error)) {
        error_append(error, "; use a smaller scale, or crop");
        return false;
    }
    if (!frame_alloc(shown, view_width(view), view_height(view), error))
        return false;
    for (unsigned y = 0; y < shown->height; y++) {
        const uint8_t *from = frame_row(frame, view->box.top + y / view->scale) + view->box.left;
        uint8_t *to = frame_row(shown, y);
        if (view->scale == 1)
            memcpy(to, from, shown->width);
        else
            for (unsigned x = 0; x < shown->width; x++)
                to[x] = from[x / view->scale];
    }
    return true;
}

static bool restore_row(const struct frame_view *view, const struct frame *shown, unsigned y,
                        struct frame *frame, struct location where, struct error *error)
{
    unsigned line = view->box.top + y / view->scale;
    for (unsigned x = 0; x < shown->width; x++) {
        uint8_t dot = frame_row(shown, y)[x];
        unsigned column = view->box.left + x / view->scale;
        if (dot_is_unknown(dot))
            return bad_input(error, where,
                             "the dot at (%u, %u) is %02Xh, which is impossible: a pin is both "
                             "high and floating (%s)",
                             column, line, dot, dot_to_text(dot).text);
        if (x % view->scale == 0 && y % view->scale == 0)
            frame_row(frame, line)[column] = dot;
        else if (frame_row(frame, line)[column] != dot)
            return bad_input(error, where, "the enlarged dot at (%u, %u) is not of one colour",
                             column, line);
    }
    return true;
}

bool view_restore(const struct frame_view *view, const struct frame *shown, struct frame *frame,
                  struct location where, struct error *error)
{
    *frame = (struct frame){0};
    if (shown->width != view_width(view) || shown->height != view_height(view))
        return bad_input(error, where, "the picture is %ux%u, but its note says %ux%u",
                         shown->width, shown->height, view_width(view), view_height(view));
    if (!frame_alloc(frame, view->width, view->height, error))
        return false;
    memset(frame->dots, view->surround, (size_t)frame->width * frame->height);
    for (unsigned y = 0; y < shown->height; y++) {
        if (!restore_row(view, shown, y, frame, where, error)) {
            frame_free(frame);
            return false;
        }
    }
    return true;
}
