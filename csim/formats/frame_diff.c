#include "formats/frame_diff.h"

#include <sys/param.h>

#include "formats/dot.h"

static bool is_inside(const struct frame *frame, int x, int y)
{
    return x >= 0 && y >= 0 && x < (int)frame->width && y < (int)frame->height;
}

static uint8_t dot_at(const struct frame *frame, int x, int y, uint8_t surround)
{
    return is_inside(frame, x, y) ? frame_row(frame, (unsigned)y)[x] : surround;
}

struct differing_dot frame_diff_at(const struct frame_diff *diff, int x, int y)
{
    return (struct differing_dot){
        x, y, dot_at(diff->expected, x, y, diff->expected_surround),
        dot_at(diff->actual, x + diff->offset.dx, y + diff->offset.dy, diff->actual_surround)};
}

static void count_dot(struct frame_diff *diff, struct differing_dot dot)
{
    if (diff->count == 0) {
        diff->left = diff->right = dot.x;
        diff->top = dot.y;
    }
    diff->left = MIN(diff->left, dot.x);
    diff->right = MAX(diff->right, dot.x);
    diff->bottom = dot.y;
    if (diff->count < DIFF_LISTED_DOTS)
        diff->first[diff->count] = dot;
    diff->count++;

    unsigned changed = dot.expected ^ dot.actual;
    for (unsigned pin = 0; pin < DIFF_PINS; pin++)
        diff->pin_counts[pin] += (changed | changed >> OSDSIM_DOT_FLOAT_SHIFT) >> pin & 1;
}

/* Whether the move explains every dot of the actual frame, and some dot that is drawn. A dot may
 * come from beyond the expected raster only if that raster cut the `content`. */
static bool is_move(const struct frame_diff *diff, struct frame_box content,
                    struct frame_offset move)
{
    const struct frame *expected = diff->expected;
    bool was_cut = content.left == 0 || content.top == 0 || content.right == expected->width ||
                   content.bottom == expected->height;
    bool drawn = false;
    for (int y = 0; y < (int)diff->actual->height; y++) {
        for (int x = 0; x < (int)diff->actual->width; x++) {
            if (was_cut && !is_inside(expected, x - move.dx, y - move.dy))
                continue;
            uint8_t dot = dot_at(expected, x - move.dx, y - move.dy, diff->expected_surround);
            if (dot != dot_at(diff->actual, x, y, 0))
                return false;
            drawn |= dot != diff->expected_surround;
        }
    }
    return drawn;
}

/* How far each end of the content has gone along one axis. An end that the raster cuts in either
 * frame says nothing; otherwise both ends must have gone equally far. */
static bool find_shift(const unsigned from[3], const unsigned to[3], int *shift)
{
    enum { START, END, LIMIT };
    int start = (int)to[START] - (int)from[START];
    int end = (int)to[END] - (int)from[END];
    bool start_cut = from[START] == 0 || to[START] == 0;
    bool end_cut = from[END] == from[LIMIT] || to[END] == to[LIMIT];
    *shift = start_cut && !end_cut ? end : start;
    return start == end || start_cut || end_cut;
}

static void find_move(struct frame_diff *diff)
{
    const struct frame *expected = diff->expected, *actual = diff->actual;
    struct frame_box from = frame_content(expected), to = frame_content(actual);
    struct frame_offset move;
    diff->moved = find_shift((unsigned[]){from.left, from.right, expected->width},
                             (unsigned[]){to.left, to.right, actual->width}, &move.dx) &&
                  find_shift((unsigned[]){from.top, from.bottom, expected->height},
                             (unsigned[]){to.top, to.bottom, actual->height}, &move.dy) &&
                  (move.dx != diff->offset.dx || move.dy != diff->offset.dy) &&
                  is_move(diff, from, move);
    if (diff->moved)
        diff->move = move;
}

static bool same_size(const struct frame *a, const struct frame *b)
{
    return a->width == b->width && a->height == b->height;
}

struct frame_diff frame_compare(const struct frame *expected, const struct frame *actual,
                                struct frame_offset offset)
{
    struct frame_diff diff = {expected, actual, offset,
                              .expected_surround = frame_surround(expected),
                              .actual_surround = frame_surround(actual)};
    int right = MAX((int)expected->width, (int)actual->width - offset.dx);
    int bottom = MAX((int)expected->height, (int)actual->height - offset.dy);
    for (int y = MIN(0, -offset.dy); y < bottom; y++) {
        for (int x = MIN(0, -offset.dx); x < right; x++) {
            struct differing_dot dot = frame_diff_at(&diff, x, y);
            if (dot.expected != dot.actual &&
                (is_inside(expected, x, y) || is_inside(actual, x + offset.dx, y + offset.dy)))
                count_dot(&diff, dot);
        }
    }
    diff.same = diff.count == 0 && same_size(expected, actual);
    if (diff.count)
        find_move(&diff);
    return diff;
}

static void describe_dots(const struct frame_diff *diff, const char *indent, struct buffer *text)
{
    const size_t *pins = diff->pin_counts;
    buffer_printf(text, "%s%zu %s, within x %d..%d and y %d..%d\n", indent, diff->count,
                  diff->count == 1 ? "dot differs" : "dots differ", diff->left, diff->right,
                  diff->top, diff->bottom);
    if (diff->moved)
        buffer_printf(text, "%sthe actual frame is the expected one moved by (%d, %d)\n", indent,
                      diff->move.dx, diff->move.dy);
    buffer_printf(text, "%sby pin: R %zu, G %zu, B %zu, FBKG %zu\n", indent, pins[OSDSIM_OUT_R],
                  pins[OSDSIM_OUT_G], pins[OSDSIM_OUT_B], pins[OSDSIM_OUT_FBKG]);
    for (size_t i = 0; i < MIN(diff->count, DIFF_LISTED_DOTS); i++) {
        struct differing_dot dot = diff->first[i];
        buffer_printf(text, "%s(%d, %d): expected %s, actual %s\n", indent, dot.x, dot.y,
                      dot_to_text(dot.expected).text, dot_to_text(dot.actual).text);
    }
    if (diff->count > DIFF_LISTED_DOTS)
        buffer_printf(text, "%sand %zu more\n", indent, diff->count - DIFF_LISTED_DOTS);
}

void frame_diff_describe(const struct frame_diff *diff, const char *indent, struct buffer *text)
{
    if (!same_size(diff->expected, diff->actual))
        buffer_printf(text, "%sthe sizes differ: expected %ux%u, actual %ux%u\n", indent,
                      diff->expected->width, diff->expected->height, diff->actual->width,
                      diff->actual->height);
    if (diff->count)
        describe_dots(diff, indent, text);
    else if (!diff->same)
        buffer_printf(text, "%swhat is drawn in them is the same\n", indent);
}
