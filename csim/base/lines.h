/* Streams a text file a line at a time, as people save it: with LF, CRLF or CR, with or without a
 * byte-order mark and a final newline. UTF-16, NUL bytes and overlong lines are refused by name. */
#ifndef OSDSIM_BASE_LINES_H
#define OSDSIM_BASE_LINES_H

#include <stdio.h>

#include "base/error.h"

struct line_reader {
    FILE *stream;
    struct location where; /* of the line just read */
    char *text;            /* that line without its ending; the caller may change it */
    bool failed;           /* tells an error from the end of the file */
};

/* `path` must outlive the reader. */
bool lines_open(struct line_reader *reader, const char *path, struct error *error);

/* The same over text in memory, which must outlive the reader; `name` is for messages. */
bool lines_open_text(struct line_reader *reader, const char *name, const char *text, size_t size,
                     struct error *error);

/* The same over an open stream, which lines_close closes, as does a failure here. */
bool lines_open_stream(struct line_reader *reader, const char *name, FILE *stream,
                       struct error *error);

/* False at the end of the file, and on an error, which also sets `failed`. */
bool lines_next(struct line_reader *reader, struct error *error);

void lines_close(struct line_reader *reader);

#endif
