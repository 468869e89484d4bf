#include "equivalents.h"

#include <string.h>

#include "base/lines.h"

static const char *const KEY_STARTS[] = {"in ", "- ", "+ "};

static bool mark(struct campaign *campaign, const char *key)
{
    for (size_t i = 0; i < campaign->mutants.count; i++)
        if (strcmp(campaign->mutants.chosen[i].key, key) == 0)
            return campaign->hunts[i].equivalent = true;
    return false;
}

/* The reader is at the key's first line. */
static bool read_key(struct line_reader *reader, struct buffer *key, struct error *error)
{
    buffer_clear(key);
    for (size_t i = 0; i < COUNT_OF(KEY_STARTS); i++) {
        if ((i > 0 && !lines_next(reader, error)) ||
            strncmp(reader->text, KEY_STARTS[i], strlen(KEY_STARTS[i])) != 0)
            return !reader->failed && bad_input(error, reader->where,
                                                "expected a line that starts '%s'", KEY_STARTS[i]);
        buffer_printf(key, "%s\n", reader->text);
    }
    return buffer_check(key, error);
}

bool equivalents_read(const char *path, struct campaign *campaign, struct buffer *stale,
                      struct error *error)
{
    struct line_reader reader;
    if (!lines_open(&reader, path, error))
        return false;
    struct buffer key = {0};
    struct location unexplained = NOWHERE;
    bool ok = true;
    while (ok && lines_next(&reader, error)) {
        if (strncmp(reader.text, ": ", 2) == 0) {
            unexplained = NOWHERE;
        } else if (*reader.text && *reader.text != '#') {
            unexplained = reader.where;
            ok = read_key(&reader, &key, error);
            if (ok && !mark(campaign, key.data))
                buffer_printf(stale, "%s:%u: there is no such mutant\n", path, unexplained.line);
        } else if (unexplained.file) {
            break;
        }
    }
    ok = ok && !reader.failed &&
         (!unexplained.file || bad_input(error, unexplained, "this entry gives no reason"));
    buffer_free(&key);
    lines_close(&reader);
    return ok;
}
