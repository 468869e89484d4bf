#include "scenario/tokens.h"

#include <stdlib.h>
#include <string.h>

static const char NO_BREAK_SPACE[] = "\xC2\xA0";

static const char *skip_separators(const char *at)
{
    for (;;) {
        at += strspn(at, " \t\f\v,");
        if (strncmp(at, NO_BREAK_SPACE, strlen(NO_BREAK_SPACE)) != 0)
            return at;
        at += strlen(NO_BREAK_SPACE);
    }
}

/* Each copier moves `*to` on and returns where the word ends; this one NULL if it never does. */
static const char *copy_quoted(const char *at, char **to)
{
    for (at++; *at != '"'; at++) {
        if (!*at)
            return NULL;
        if (*at == '\\' && (at[1] == '"' || at[1] == '\\'))
            at++;
        *(*to)++ = *at;
    }
    return at + 1;
}

static const char *copy_bare(const char *at, char **to)
{
    char last = '\0';
    while (*at && *at != '#' && *at != '"') {
        const char *after = skip_separators(at);
        if (after == at)
            last = *(*to)++ = *at++;
        else if (last == '=' || *after == '=')
            at = after;
        else
            break;
    }
    return at;
}

static bool reserve(struct tokens *tokens, size_t capacity, struct error *error)
{
    if (capacity <= tokens->capacity)
        return true;
    tokens_free(tokens);
    tokens->items = malloc(capacity * sizeof *tokens->items);
    tokens->storage = malloc(capacity);
    if (!tokens->items || !tokens->storage)
        return out_of_memory(error);
    tokens->capacity = capacity;
    return true;
}

bool tokens_split(struct tokens *tokens, const char *line, struct location where,
                  struct error *error)
{
    tokens->count = 0;
    if (!reserve(tokens, 2 * strlen(line) + 1, error))
        return false;

    char *to = tokens->storage;
    for (const char *at = skip_separators(line); *at && *at != '#'; at = skip_separators(at)) {
        tokens->items[tokens->count++] = (struct token){to, .quoted = *at == '"'};
        at = *at == '"' ? copy_quoted(at, &to) : copy_bare(at, &to);
        if (!at)
            return bad_input(error, where, "the quoted text has no closing \"");
        *to++ = '\0';
    }
    return true;
}

void tokens_free(struct tokens *tokens)
{
    free(tokens->items);
    free(tokens->storage);
    *tokens = (struct tokens){0};
}

void token_quote(const char *text, struct buffer *line)
{
    buffer_puts(line, "\"");
    for (; *text; text++)
        buffer_printf(line, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
    buffer_puts(line, "\"");
}
