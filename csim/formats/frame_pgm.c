/* Binary PGM with a dot in each byte. A cropped or scaled frame has its view in a comment. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "formats/frame_codecs.h"

enum { MAXVAL = 255, MAGIC_SIZE = 2, LONGEST_NUMBER = 9 };

struct header {
    const char *at;
    char note[IMAGE_NOTE_SIZE];
};

bool is_netpbm(const struct buffer *file)
{
    return file->size >= MAGIC_SIZE && file->data[0] == 'P' &&
           isdigit((unsigned char)file->data[1]);
}

static void skip_comment(struct header *header)
{
    const char *text = header->at + strspn(header->at, "# ");
    size_t size = strcspn(text, "\r\n");
    if (is_view_note(text))
        (void)snprintf(header->note, sizeof header->note, "%.*s", (int)size, text);
    header->at = text + size;
}

/* The NUL after the file's data stops every scan. */
static bool take_number(struct header *header, unsigned *value)
{
    while (*(header->at += strspn(header->at, " \t\r\n")) == '#')
        skip_comment(header);
    size_t size = strspn(header->at, "0123456789");
    *value = 0;
    for (size_t i = 0; i < size && i < LONGEST_NUMBER; i++)
        *value = *value * 10 + (unsigned)(*header->at++ - '0');
    return size > 0 && (isspace((unsigned char)*header->at) || *header->at == '#');
}

bool pgm_decode(const char *path, const struct buffer *file, struct frame *frame,
                struct error *error)
{
    struct location where = IN_FILE(path);
    struct header header = {.at = file->data + MAGIC_SIZE};
    struct frame shown;
    unsigned maxval;
    if (file->data[1] != '5')
        return bad_input(error, where, "this is Netpbm type P%c; a frame is binary PGM, P5",
                         file->data[1]);
    if (!take_number(&header, &shown.width) || !take_number(&header, &shown.height) ||
        !take_number(&header, &maxval) || *header.at == '#')
        return bad_input(error, where,
                         "the PGM header is truncated or wrong: it needs a width, a height and a "
                         "maxval");
    if (maxval != MAXVAL)
        return bad_input(error, where, "the maxval is %u; a frame's is %d", maxval, MAXVAL);
    if (!frame_size_check(shown.width, shown.height, where, error))
        return false;

    size_t expected = (size_t)shown.width * shown.height;
    size_t present = file->size - (size_t)(header.at + 1 - file->data);
    if (present == expected + 1 && strncmp(header.at, "\r\n", 2) == 0) {
        header.at++; /* a header that was written as Windows text */
        present--;
    }
    if (present != expected)
        return bad_input(error, where, "the file is %s: it has %zu dots, and %ux%u is %zu",
                         present < expected ? "truncated" : "too long", present, shown.width,
                         shown.height, expected);

    shown.dots = (uint8_t *)header.at + 1;
    struct frame_view view = view_whole(shown.width, shown.height);
    return (!header.note[0] || view_from_note(header.note, &view, where, error)) &&
           view_restore(&view, &shown, frame, where, error);
}

void pgm_encode(const struct frame *shown, const struct frame_view *view, struct buffer *file)
{
    buffer_puts(file, "P5\n");
    if (!view_is_plain(view)) {
        char note[IMAGE_NOTE_SIZE];
        view_to_note(view, note);
        buffer_printf(file, "# %s\n", note);
    }
    buffer_printf(file, "%u %u\n%d\n", shown->width, shown->height, MAXVAL);
    buffer_add(file, shown->dots, (size_t)shown->width * shown->height);
}
