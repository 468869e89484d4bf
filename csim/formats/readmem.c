#include "formats/readmem.h"

#include <ctype.h>
#include <string.h>

#include "base/lines.h"
#include "base/words.h"

#define GAPS " \t\f,"

enum { LONGEST_WORD = 32 };

struct parser {
    const struct readmem_handlers *handlers;
    void *context;
    struct line_reader lines;
    unsigned open_comment; /* the line where an unfinished block comment began */
    struct error *error;
};

static bool take_comment(struct parser *parser, char *text, char *end)
{
    text += strspn(text, " \t");
    while (end > text && isblank((unsigned char)end[-1]))
        end--;
    *end = '\0';
    return !parser->handlers->comment ||
           parser->handlers->comment(parser->context, text, parser->lines.where, parser->error);
}

static bool refuse_word(const struct parser *parser, const char *text, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (!isprint((unsigned char)text[i]))
            return bad_input(parser->error, parser->lines.where,
                             "the byte %02Xh is not part of a hex number", (unsigned char)text[i]);
    bool unknown = strspn(text, "0123456789abcdefABCDEFxXzZ") >= size && size <= LONGEST_WORD &&
                   strcspn(text, "xXzZ") < size;
    return bad_input(parser->error, parser->lines.where, "'%.*s' %s",
                     size < LONGEST_WORD ? (int)size : LONGEST_WORD, text,
                     unknown ? "has x or z digits, which hold no value" : "is not a hex number");
}

static bool take_word(struct parser *parser, const char *text, size_t size)
{
    bool is_address = text[0] == '@';
    char digits[LONGEST_WORD + 1];
    size_t count = 0;
    for (size_t i = is_address; i < size && count < LONGEST_WORD; i++)
        if (text[i] != '_')
            digits[count++] = text[i];
    digits[count] = '\0';

    uint64_t value;
    if (count == LONGEST_WORD || !word_to_hex(digits, &value))
        return refuse_word(parser, text, size);
    return (is_address ? parser->handlers->address : parser->handlers->word)(
        parser->context, value, parser->lines.where, parser->error);
}

static bool parse_line(struct parser *parser, char *text)
{
    bool ok = true;
    while (ok && *(text += strspn(text, GAPS))) {
        if (parser->open_comment) {
            char *end = strstr(text, "*/");
            if (!end)
                return take_comment(parser, text, strchr(text, '\0'));
            parser->open_comment = 0;
            ok = take_comment(parser, text, end);
            text = end + 2;
        } else if (strncmp(text, "//", 2) == 0) {
            return take_comment(parser, text + 2, strchr(text, '\0'));
        } else if (strncmp(text, "/*", 2) == 0) {
            parser->open_comment = parser->lines.where.line;
            text += 2;
        } else {
            size_t size = 1 + strcspn(text + 1, GAPS "/");
            ok = take_word(parser, text, size);
            text += size;
        }
    }
    return ok;
}

bool readmem_parse(const char *path, const struct buffer *file,
                   const struct readmem_handlers *handlers, void *context, struct error *error)
{
    struct parser parser = {handlers, context, .error = error};
    bool ok = lines_open_text(&parser.lines, path, file->data, file->size, error);
    while (ok && lines_next(&parser.lines, error))
        ok = parse_line(&parser, parser.lines.text);
    ok = ok && !parser.lines.failed;
    lines_close(&parser.lines);
    if (ok && parser.open_comment)
        return bad_input(error, ((struct location){path, parser.open_comment}),
                         "this comment is never closed");
    return ok;
}
