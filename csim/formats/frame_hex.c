/* A frame for $readmemh: a comment with the size, then a byte for each dot. */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>

#include "formats/frame_codecs.h"
#include "formats/readmem.h"

struct reading {
    struct frame_view view;
    struct frame shown; /* allocated once the size is known */
    size_t count;
};

/* Finds "800x525" or "800 x 525", but not the "0x00000010" that $writememh puts in comments. */
static bool find_size(const char *text, unsigned *width, unsigned *height)
{
    for (const char *at = text; *at; at++)
        if (*at >= '1' && *at <= '9' && (at == text || !isalnum((unsigned char)at[-1])) &&
            sscanf(at, "%9u %*1[xX] %9u", width, height) == 2)
            return true;
    return false;
}

static bool take_comment(void *context, const char *text, struct location where,
                         struct error *error)
{
    struct reading *reading = context;
    unsigned width, height;
    if (reading->shown.dots || !find_size(text, &width, &height))
        return true;
    reading->view = view_whole(width, height);
    return frame_size_check(width, height, where, error) &&
           (!is_view_note(text) || view_from_note(text, &reading->view, where, error)) &&
           frame_alloc(&reading->shown, width, height, error);
}

static bool no_size(struct location where, struct error *error)
{
    return bad_input(error, where,
                     "a hex frame must start with a comment that gives its size, as in "
                     "'// 800x525'");
}

static bool take_word(void *context, uint64_t value, struct location where, struct error *error)
{
    struct reading *reading = context;
    struct frame *shown = &reading->shown;
    if (!shown->dots)
        return no_size(where, error);
    if (value > UINT8_MAX)
        return bad_input(error, where, "%" PRIX64 " does not fit the byte of a dot", value);
    if (reading->count == (size_t)shown->width * shown->height)
        return bad_input(error, where, "the file is too long: it has more dots than %ux%u",
                         shown->width, shown->height);
    shown->dots[reading->count++] = (uint8_t)value;
    return true;
}

static bool take_address(void *context, uint64_t value, struct location where, struct error *error)
{
    const struct reading *reading = context;
    return value == reading->count ||
           bad_input(error, where, "a frame gives every dot in order, so @%" PRIX64 " must be @%zX",
                     value, reading->count);
}

bool hex_decode(const char *path, const struct buffer *file, struct frame *frame,
                struct error *error)
{
    static const struct readmem_handlers HANDLERS = {take_word, take_address, take_comment};
    struct reading reading = {0};
    struct frame *shown = &reading.shown;
    bool ok = readmem_parse(path, file, &HANDLERS, &reading, error) &&
              (shown->dots || no_size(IN_FILE(path), error));
    size_t expected = (size_t)shown->width * shown->height;
    if (ok && reading.count < expected)
        ok = bad_input(error, IN_FILE(path),
                       "the file is truncated: it has %zu dots, and %ux%u is %zu", reading.count,
                       shown->width, shown->height, expected);
    ok = ok && view_restore(&reading.view, shown, frame, IN_FILE(path), error);
    frame_free(shown);
    return ok;
}

void hex_encode(const struct frame *shown, const struct frame_view *view, struct buffer *file)
{
    static const char DIGITS[] = "0123456789abcdef";
    char note[IMAGE_NOTE_SIZE];
    view_to_note(view, note);
    buffer_printf(file, "// %s\n", note);
    for (unsigned y = 0; y < shown->height; y++) {
        for (unsigned x = 0; x < shown->width; x++) {
            uint8_t dot = frame_row(shown, y)[x];
            char word[] = {DIGITS[dot >> 4], DIGITS[dot & 0xF], x + 1 < shown->width ? ' ' : '\n'};
            buffer_add(file, word, sizeof word);
        }
    }
}
