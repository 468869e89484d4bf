#include "sim/vhdl_scan.h"

#include <ctype.h>
#include <string.h>

#include "base/file.h"
#include "base/words.h"

static bool is_word_character(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

/* The size of the comment, string or character that starts here; 0 if none does. */
static size_t literal_size(const char *text, bool after_word)
{
    const char *end = starts_with(text, "/*") ? strstr(text, "*/") : NULL;
    if (end)
        return (size_t)(end - text) + 2;
    if (starts_with(text, "--"))
        return strcspn(text, "\r\n");
    if (*text == '"') {
        size_t size = 1 + strcspn(text + 1, "\"\n");
        return size + (text[size] == '"');
    }
    return *text == '\'' && !after_word && text[1] && text[2] == '\'' ? 3 : 0;
}

/* Adds the words in lower case, and each sign by itself. */
static void add_tokens(struct build *build, char *text, struct texts *tokens)
{
    for (bool after_word = false; *text;) {
        size_t size = literal_size(text, after_word);
        after_word = is_word_character(*text);
        if (!size) {
            for (; is_word_character(text[size]); size++)
                text[size] = (char)tolower((unsigned char)text[size]);
            size += !size;
            if (isgraph((unsigned char)*text))
                texts_add(build, tokens, build_text(build, "%.*s", (int)size, text));
        }
        text += size;
    }
}

/* Whether the token is one of the words. */
static bool is(struct texts tokens, size_t at, const char *words)
{
    return at < tokens.count && word_in_list(tokens.items[at], words);
}

static bool declares_entity(struct texts tokens, size_t at)
{
    return is(tokens, at, "entity") && is(tokens, at + 2, "is");
}

/* As in `u: name`, `u: component name` and `u: entity work.name`. */
static bool is_instantiated(struct texts tokens, const char *name)
{
    for (size_t at = 1; at < tokens.count; at++)
        if (strcmp(tokens.items[at], name) == 0 && is(tokens, at - 1, ": . component") &&
            is(tokens, at + 1, "port generic ( ;"))
            return true;
    return false;
}

/* Reads `(a, b : in type; ...);` from its first bracket, and returns the place after it. */
static size_t read_interface(struct build *build, struct texts tokens, size_t at, bool of_ports)
{
    size_t first_name = at + 1;
    for (int depth = 0; at < tokens.count; at++) {
        depth += is(tokens, at, "(") - is(tokens, at, ")");
        if (depth == 0)
            break;
        if (depth == 1 && is(tokens, at, ";"))
            first_name = at + 1;
        if (depth > 1 || !is(tokens, at, ":") || is(tokens, at + 1, "="))
            continue;
        enum direction direction = is(tokens, at + 1, "out buffer") ? DIRECTION_OUT
                                   : is(tokens, at + 1, "inout")    ? DIRECTION_INOUT
                                                                    : DIRECTION_IN;
        for (size_t name = first_name; name < at; name++) {
            if (is(tokens, name, ", signal constant"))
                continue;
            if (of_ports)
                top_add_port(build, (struct port){tokens.items[name], .direction = direction});
            else
                texts_add(build, &build->top.parameters, tokens.items[name]);
        }
        first_name = at + 1;
    }
    return at + 2;
}

static bool read_tokens(struct build *build, struct texts *tokens)
{
    bool ok = true;
    for (size_t i = 0; ok && i < build->sources.files.count; i++) {
        struct buffer text = {0};
        ok = file_read(sources_locate(build, build->sources.files.items[i]), &text, build->error);
        if (ok && text.data)
            add_tokens(build, text.data, tokens);
        buffer_free(&text);
    }
    return ok && build_check(build);
}

bool vhdl_scan_top(struct build *build)
{
    struct texts tokens = {0};
    if (!read_tokens(build, &tokens))
        return false;

    struct texts roots = {0};
    size_t at = 0;
    for (size_t i = 0; i < tokens.count; i++) {
        if (!declares_entity(tokens, i))
            continue;
        const char *name = tokens.items[i + 1];
        bool is_root = !is_instantiated(tokens, name);
        if (is_root)
            texts_add(build, &roots, name);
        if (build->top.name ? same_word(name, build->top.name) : is_root)
            at = i + 1;
    }
    if (!at || (!build->top.name && roots.count != 1))
        return top_refuse(build, roots);

    build->top.name = tokens.items[at];
    at += 2;
    if (is(tokens, at, "generic"))
        at = read_interface(build, tokens, at + 1, false);
    if (is(tokens, at, "port"))
        read_interface(build, tokens, at + 1, true);
    return build_check(build);
}
