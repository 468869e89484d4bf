/* Text and files that last as long as a build. */
#include "sim/build.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"

void build_free(struct build *build)
{
    if (build)
        arena_free(&build->arena);
    free(build);
}

static const char *kept_copy(struct build *build, const char *text, size_t size)
{
    const char *copy = text ? arena_copy(&build->arena, text, size + 1) : NULL;
    build->out_of_memory |= !copy;
    return copy ? copy : "";
}

const char *build_text(struct build *build, const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int size = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (size < 0)
        return kept_copy(build, NULL, 0);
    const char *copy = kept_copy(build, text, (size_t)size);
    free(text);
    return copy;
}

const char *build_keep(struct build *build, struct buffer *text)
{
    const char *copy = kept_copy(build, text->failed ? NULL : buffer_text(text), text->size);
    buffer_free(text);
    return copy;
}

bool build_check(struct build *build)
{
    return !build->out_of_memory || out_of_memory(build->error);
}

void texts_add(struct build *build, struct texts *list, const char *item)
{
    bool full = (list->count & (list->count - 1)) == 0; /* the room doubles */
    if (full) {
        const char **items = arena_alloc(&build->arena, (list->count + 1) * 2 * sizeof *items);
        build->out_of_memory |= !items;
        if (!items)
            return;
        for (size_t i = 0; i < list->count; i++)
            items[i] = list->items[i];
        list->items = items;
    }
    list->items[list->count++] = item;
}

void texts_add_all(struct build *build, struct texts *list, const char *const *items)
{
    for (; items && *items; items++)
        texts_add(build, list, *items);
}

bool texts_have(struct texts list, const char *item)
{
    for (size_t i = 0; i < list.count; i++)
        if (strcmp(list.items[i], item) == 0)
            return true;
    return false;
}

struct texts texts_split(struct build *build, const char *text, const char *separators)
{
    struct texts pieces = {0};
    while (*(text += strspn(text, separators))) {
        size_t size = strcspn(text, separators);
        texts_add(build, &pieces, build_text(build, "%.*s", (int)size, text));
        text += size;
    }
    return pieces;
}

const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + strspn(line, "\n ");
}

bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool is_identifier(const char *text)
{
    for (const char *c = text; *c; c++)
        if (!isalnum((unsigned char)*c) && *c != '_')
            return false;
    return *text && !isdigit((unsigned char)*text);
}

bool build_write(struct build *build, const char *folder, const char *name, const char *text)
{
    const char *path = build_text(build, "%s/%s", folder, name);
    if (build_check(build) && file_write(path, text, strlen(text), build->error))
        return true;
    build->error->status = STATUS_BROKEN;
    return false;
}

const char *build_read(struct build *build, const char *folder, const char *name)
{
    struct buffer contents = {0};
    bool ok = file_read(build_text(build, "%s/%s", folder, name), &contents, build->error);
    const char *text = build_keep(build, &contents);
    if (ok && build_check(build))
        return text;
    build->error->status = STATUS_BROKEN;
    return NULL;
}
