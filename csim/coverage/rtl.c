#include "coverage/rtl.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/lines.h"

/* A point is a line: C 'PAIRS' COUNT. Each pair is \1 KEY \2 VALUE. */
#define PAIR(key) "\1" key "\2"

/* From the random power-on state even a constant seems to change once, and reset adds another. */
enum { TOGGLES_AT_POWER_ON = 2 };

struct value {
    int size;
    const char *text;
};

static struct value value_of(const char *point, const char *pair)
{
    const char *found = strstr(point, pair);
    const char *text = found ? found + strlen(pair) : "";
    return (struct value){(int)strcspn(text, "\1"), text};
}

/* The file with just one folder, so that shards agree wherever their sources lie. */
static struct value short_path(struct value path)
{
    int start = path.size;
    for (int slashes = 0; start > 0; start--)
        if (path.text[start - 1] == '/' && ++slashes == 2)
            break;
    return (struct value){path.size - start, path.text + start};
}

static bool add_point(struct line_reader *reader, struct buffer *name, struct results *results,
                      struct error *error)
{
    char *point = reader->text;
    char *quote = strrchr(point, '\'');
    if (strncmp(point, "C '", strlen("C '")) != 0 || !strstr(point, PAIR("l")))
        return fail(error, STATUS_BROKEN, reader->where, "this is not a point of coverage");
    *quote = '\0';
    struct value file = short_path(value_of(point, PAIR("f")));
    struct value line = value_of(point, PAIR("l"));
    struct value column = value_of(point, PAIR("n"));
    struct value what = value_of(point, PAIR("o"));
    buffer_clear(name);
    buffer_printf(name, "%.*s:%.*s:%.*s %.*s", file.size, file.text, line.size, line.text,
                  column.size, column.text, what.size, what.text);
    uint64_t hits = strtoull(quote + 1, NULL, 10);
    bool toggle = strstr(point, PAIR("page") "v_toggle");
    if (toggle)
        hits = hits > TOGGLES_AT_POWER_ON ? hits - TOGGLES_AT_POWER_ON : 0;
    results_add_hits(results, toggle ? RTL_TOGGLES_GROUP : RTL_LINES_GROUP, buffer_text(name),
                     hits);
    return buffer_check(name, error);
}

bool rtl_coverage_read(const char *path, struct results *results, struct error *error)
{
    struct line_reader reader;
    if (!lines_open(&reader, path, error))
        return false;
    struct buffer name = {0};
    bool ok = true;
    while (ok && lines_next(&reader, error))
        ok = *reader.text == '#' || add_point(&reader, &name, results, error);
    ok = ok && !reader.failed;
    buffer_free(&name);
    lines_close(&reader);
    return ok;
}
