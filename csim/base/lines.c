#include "base/lines.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/limits.h"

static const char UTF8_MARK[] = "\xEF\xBB\xBF";

bool lines_open_stream(struct line_reader *reader, const char *name, FILE *stream,
                       struct error *error)
{
    *reader = (struct line_reader){.stream = stream, .where = IN_FILE(name)};
    reader->text = malloc(LIMIT_LINE_BYTES + 1);
    if (stream && reader->text)
        return true;
    lines_close(reader);
    return out_of_memory(error);
}

bool lines_open(struct line_reader *reader, const char *path, struct error *error)
{
    *reader = (struct line_reader){0};
    FILE *stream = file_open(path, error);
    return stream && lines_open_stream(reader, path, stream, error);
}

bool lines_open_text(struct line_reader *reader, const char *name, const char *text, size_t size,
                     struct error *error)
{
    return lines_open_stream(reader, name, fmemopen((void *)(size ? text : ""), size, "r"), error);
}

static bool stop(struct line_reader *reader, struct error *error, const char *cause)
{
    reader->failed = true;
    return bad_input(error, reader->where, "%s", cause);
}

/* UTF-16 shows as its own mark, or as a NUL in the first character. */
static bool starts_as_utf16(const char *text, size_t size)
{
    return size <= 1 || memcmp(text, "\xFF\xFE", 2) == 0 || memcmp(text, "\xFE\xFF", 2) == 0;
}

bool lines_next(struct line_reader *reader, struct error *error)
{
    size_t size = 0;
    int c;
    reader->where.line++;
    while ((c = getc_unlocked(reader->stream)) != EOF && c != '\n' && c != '\r') {
        if (c == '\0' && reader->where.line == 1 && starts_as_utf16(reader->text, size))
            return stop(reader, error, "the file is UTF-16 or binary; save it as UTF-8 text");
        if (c == '\0')
            return stop(reader, error, "a NUL byte: this is not a text file");
        if (size == LIMIT_LINE_BYTES) {
            reader->failed = true;
            return bad_input(error, reader->where, "the line is longer than the limit of %d KiB",
                             LIMIT_LINE_BYTES >> 10);
        }
        reader->text[size++] = (char)c;
    }
    if (ferror(reader->stream))
        return stop(reader, error, strerror(errno));
    if (c == EOF && size == 0) {
        reader->where.line--;
        return false;
    }
    if (c == '\r' && (c = getc_unlocked(reader->stream)) != '\n' && c != EOF)
        (void)ungetc(c, reader->stream);

    reader->text[size] = '\0';
    size_t mark = sizeof UTF8_MARK - 1;
    if (reader->where.line == 1 && size >= mark && memcmp(reader->text, UTF8_MARK, mark) == 0)
        memmove(reader->text, reader->text + mark, size - mark + 1);
    return true;
}

void lines_close(struct line_reader *reader)
{
    if (reader->stream)
        (void)fclose(reader->stream);
    free(reader->text);
    reader->stream = NULL;
    reader->text = NULL;
}
