#include "sites.h"

#include <ctype.h>
#include <string.h>

bool token_is(const struct token *token, const char *words)
{
    size_t size = (size_t)(token->end - token->start);
    for (size_t length; (length = strcspn(words, " ")) > 0; words += length + (words[length] != 0))
        if (length == size && memcmp(words, token->start, size) == 0)
            return true;
    return false;
}

static bool is_last(const struct token *token)
{
    return token->start == token->end;
}

const struct token *token_find(const struct token *token, const char *words)
{
    for (int depth = 0; !is_last(token); token++) {
        if (depth == 0 && token_is(token, words))
            break;
        depth += token_is(token, "( [ {") - token_is(token, ") ] }");
        if (depth < 0)
            break;
    }
    return token;
}

/* ---- Tokens ---- */

static const char *past(const char *text, const char *mark)
{
    const char *found = strstr(text, mark);
    return found ? found + strlen(mark) : text + strlen(text);
}

static const char *skip_blanks(const char *text)
{
    for (;;) {
        if (isspace((unsigned char)*text))
            text++;
        else if (strncmp(text, "//", 2) == 0)
            text = past(text, "\n");
        else if (strncmp(text, "/*", 2) == 0)
            text = past(text, "*/");
        else
            return text;
    }
}

static bool in_word(char c)
{
    return isalnum((unsigned char)c) || (c && strchr("_$`'", c));
}

static struct token token_at(const char *text)
{
    text = skip_blanks(text);
    struct token token = {text, text};
    if (*text == '"') {
        token.end = past(text + 1, "\"");
    } else if (in_word(*text)) {
        while (in_word(*token.end))
            token.end++;
    } else if (*text) {
        token.end = text + 2;
        if (!token_is(&token, "<< >> <= >= == != && || +: -:"))
            token.end--;
    }
    return token;
}

/* A few empty tokens follow the last, so that a look ahead needs no check. */
static struct token *tokens_of(const char *text, struct arena *arena)
{
    enum { LOOK_AHEAD = 8 };
    size_t count = LOOK_AHEAD;
    for (struct token token = token_at(text); !is_last(&token); token = token_at(token.end))
        count++;
    struct token *tokens = arena_alloc(arena, count * sizeof *tokens);
    for (size_t i = 0; tokens && i < count; i++)
        tokens[i] = token_at(i ? tokens[i - 1].end : text);
    return tokens;
}

/* ---- Sites ---- */

struct scanner {
    struct verilog *file;
    struct site **last;
    const struct token *function;
    struct arena *arena;
    bool out_of_memory;
};

static bool ends_with(const struct token *token, const char *ending)
{
    size_t size = strlen(ending);
    return (size_t)(token->end - token->start) > size &&
           memcmp(token->end - size, ending, size) == 0;
}

static void add_site(struct scanner *scanner, enum site_kind kind, struct span whole,
                     struct span value)
{
    struct site site = {kind, whole, value, scanner->function, .elaborated = kind == SITE_CONSTANT};
    *scanner->last = arena_copy(scanner->arena, &site, sizeof site);
    if (*scanner->last)
        scanner->last = &(*scanner->last)->next;
    else
        scanner->out_of_memory = true;
}

/* Each scan_ function starts at a statement's first token, and returns the next statement's. */

static const struct token *scan_directive(struct scanner *scanner, const struct token *token)
{
    const char *line_end = token->start + strcspn(token->start, "\n");
    const struct token *end = token;
    while (end->start < line_end)
        end++;
    if (token_is(token, "`define") && end > token + 2)
        add_site(scanner, SITE_CONSTANT, (struct span){token, end}, (struct span){token + 2, end});
    return end;
}

static const struct token *scan_if(struct scanner *scanner, const struct token *token)
{
    const struct token *close = token_find(token + 2, ")");
    bool generates = token_is(close + 1, "begin") && token_is(close + 2, ":");
    add_site(scanner, generates ? SITE_CONSTANT : SITE_CONDITION, (struct span){token, close + 1},
             (struct span){token + 2, close});
    return close + 1;
}

/* A net called `unused` only quiets the linter. */
static const struct token *scan_declaration(struct scanner *scanner, const struct token *token)
{
    enum site_kind kind = token_is(token, "localparam") ? SITE_CONSTANT : SITE_NET;
    do {
        const struct token *first = token_is(token + 1, "[") ? token_find(token + 2, "]") : token;
        const struct token *equals = token_find(++first, "= , ;");
        token = token_find(equals, ", ;");
        if (token_is(equals, "=") && !token_is(first, "unused"))
            add_site(scanner, kind, (struct span){first, token}, (struct span){equals + 1, token});
    } while (token_is(token, ","));
    return token + 1;
}

static void scan_instance(struct scanner *scanner, const struct token *token,
                          const struct token *end)
{
    const struct token *ports = token_is(token + 1, "#") ? token_find(token + 3, ")") : token;
    for (; token < end; token++) {
        if (!token_is(token, ".") || !token_is(token + 2, "("))
            continue;
        const struct token *close = token_find(token + 3, ")");
        if (token < ports || (ends_with(token + 1, "_i") && !token_is(token + 1, "clk_i")))
            add_site(scanner, token < ports ? SITE_CONSTANT : SITE_NET,
                     (struct span){token, close + 1}, (struct span){token + 3, close});
    }
}

/* A label, an assignment or an instance. */
static const struct token *scan_other(struct scanner *scanner, const struct token *token)
{
    const struct token *mark = token_find(token, ": = <= ;");
    if (token_is(mark, ":"))
        return mark + 1;
    const struct token *end = token_find(mark, ";");
    if (mark == end)
        scan_instance(scanner, token, end);
    else
        add_site(scanner, SITE_ASSIGNMENT, (struct span){token, end + 1},
                 (struct span){mark + 1, end});
    return end + 1;
}

static const struct token *scan_statement(struct scanner *scanner, const struct token *token)
{
    if (token_is(token, "`define `include `ifndef `endif"))
        return scan_directive(scanner, token);
    if (token_is(token, "if"))
        return scan_if(scanner, token);
    if (token_is(token, "assign wire localparam"))
        return scan_declaration(scanner, token);
    if (token_is(token, "for case @"))
        return token_is(token + 1, "*") ? token + 2 : token_find(token + 2, ")") + 1;
    if (token_is(token, "begin") && token_is(token + 1, ":"))
        return token + 3;

    if (token_is(token, "module"))
        scanner->file->body = token_find(token, ";")->end;
    if (token_is(token, "function endfunction"))
        scanner->function = token_is(token, "function") ? token_find(token, "(") - 1 : NULL;
    if (token_is(token, "always begin else end endcase endfunction generate endgenerate endmodule"))
        return token + 1;
    return scan_other(scanner, token);
}

static bool constants_call(const struct verilog *file, const struct token *function)
{
    size_t size = (size_t)(function->end - function->start);
    for (const struct site *site = file->sites; site; site = site->next)
        for (const struct token *token = site->value.first; token < site->value.end; token++)
            if (site->kind == SITE_CONSTANT && token->start + size == token->end &&
                memcmp(token->start, function->start, size) == 0)
                return true;
    return false;
}

bool sites_find(struct verilog *file, struct arena *arena, struct error *error)
{
    struct scanner scanner = {file, &file->sites, .arena = arena};
    const struct token *token = tokens_of(file->text, arena);
    if (!token)
        return out_of_memory(error);
    while (!is_last(token))
        token = scan_statement(&scanner, token);
    for (struct site *site = file->sites; site; site = site->next)
        site->elaborated |= site->function && constants_call(file, site->function);
    return !scanner.out_of_memory || out_of_memory(error);
}
