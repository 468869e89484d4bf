#include "scenario/parser.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/file.h"
#include "base/limits.h"
#include "scenario/statement.h"

enum { LONGEST_WORD = 64 };

bool parser_show_usage(struct parser *parser)
{
    const struct statement_kind *kind = parser->kind;
    if (kind)
        error_append(parser->error, "\n  usage: %s%s%s", kind->keyword, *kind->usage ? " " : "",
                     kind->usage);
    return false;
}

const char *parser_peek(const struct parser *parser)
{
    return parser_words_left(parser) ? parser->line.items[parser->next].text : NULL;
}

bool parser_peek_is_quoted(const struct parser *parser)
{
    return parser_words_left(parser) && parser->line.items[parser->next].quoted;
}

bool parser_accept(struct parser *parser, const char *words)
{
    const char *word = parser_peek(parser);
    bool found = word && !parser_peek_is_quoted(parser) && word_in_list(word, words);
    parser->next += found;
    return found;
}

/* Copies the first `size` bytes of a text; false if they do not fit. */
static bool copy_part(char part[LONGEST_WORD], const char *text, size_t size)
{
    if (size >= LONGEST_WORD)
        return false;
    memcpy(part, text, size);
    part[size] = '\0';
    return true;
}

const char *parser_accept_setting(struct parser *parser, const char *keys)
{
    const char *word = parser_peek(parser);
    const char *equals = word && !parser_peek_is_quoted(parser) ? strchr(word, '=') : NULL;
    char key[LONGEST_WORD];
    if (!equals || !copy_part(key, word, (size_t)(equals - word)) || !word_in_list(key, keys))
        return NULL;
    parser->next++;
    return equals + 1;
}

const char *parser_word(struct parser *parser, const char *what)
{
    if (parser_words_left(parser))
        return parser->line.items[parser->next++].text;
    parser_error(parser, "%s is missing", what);
    parser_show_usage(parser);
    return NULL;
}

/* Copies the first word of a space-separated list and moves past it; false at the list's end. */
static bool next_in_list(const char **list, char word[LONGEST_WORD])
{
    size_t size = *list ? strcspn(*list, " ") : 0;
    if (size == 0 || !copy_part(word, *list, size))
        return false;
    *list += size + ((*list)[size] == ' ');
    return true;
}

bool parser_choice(struct parser *parser, const char *words, unsigned *index)
{
    char word[LONGEST_WORD];
    const char *list = words;
    for (*index = 0; next_in_list(&list, word); ++*index)
        if (parser_accept(parser, word))
            return true;
    return parser_unexpected(parser, words);
}

bool parser_setting(struct parser *parser, const char *what, const char **key, const char **value)
{
    *key = parser_word(parser, what);
    if (!*key)
        return false;
    char *equals = strchr(parser->line.items[parser->next - 1].text, '=');
    if (!equals || equals == *key || !equals[1]) {
        parser_error(parser, "'%s' is not %s", *key, what);
        return parser_show_usage(parser);
    }
    *equals = '\0';
    *value = equals + 1;
    return true;
}

const char *parser_path(struct parser *parser)
{
    const char *word = parser_word(parser, "a file's name");
    if (word && parser_words_left(parser)) {
        parser_error(parser, "unexpected '%s'; put a name that has blanks or commas in quotes",
                     parser_peek(parser));
        return NULL;
    }
    const char *path =
        word ? path_beside(&parser->scenario->arena, parser->where.file, word) : NULL;
    if (word && !path)
        (void)out_of_memory(parser->error);
    return path;
}

bool parser_unexpected(struct parser *parser, const char *valid)
{
    const char *word = parser_word(parser, "a word");
    if (!word)
        return false;
    char key[LONGEST_WORD], offered[LONGEST_WORD], best[LONGEST_WORD];
    struct suggestion nearest = {.word = copy_part(key, word, strcspn(word, "=")) ? key : word};
    while (next_in_list(&valid, offered)) {
        suggestion_offer(&nearest, offered);
        if (nearest.best == offered)
            nearest.best = memcpy(best, offered, sizeof best);
    }
    parser_error(parser, "unexpected '%s'", word);
    suggestion_append(&nearest, parser->error);
    return parser_show_usage(parser);
}

bool parser_line_done(struct parser *parser)
{
    return !parser_words_left(parser) || parser_unexpected(parser, NULL);
}

bool parser_number(struct parser *parser, const char *word, const char *what, struct range allowed,
                   unsigned *value)
{
    uint64_t number;
    if (!word)
        return false;
    if (!word_to_number(word, &number) || number < allowed.first || number > allowed.last)
        return parser_fail(parser, "%s must be a number from %u to %u, not '%s'", what,
                           allowed.first, allowed.last, word);
    *value = (unsigned)number;
    return true;
}

bool parser_hex(struct parser *parser, const char *word, const char *what, unsigned most,
                unsigned *value)
{
    uint64_t number;
    if (!word)
        return false;
    if (!word_to_hex(word, &number) || number > most)
        return parser_fail(parser, "%s must be hex from 00 to %X, not '%s'", what, most, word);
    *value = (unsigned)number;
    return true;
}

bool parser_signed(struct parser *parser, const char *word, const char *what, unsigned most,
                   int *value)
{
    uint64_t size;
    if (!word)
        return false;
    bool negative = *word == '-';
    if (!word_to_number(word + negative, &size) || size > most)
        return parser_fail(parser, "%s must be a number from -%u to %u, not '%s'", what, most, most,
                           word);
    *value = negative ? -(int)size : (int)size;
    return true;
}

bool parser_range(struct parser *parser, const char *word, const char *what, struct range allowed,
                  struct range *range)
{
    if (!word)
        return false;
    char first[LONGEST_WORD];
    const char *dots = strstr(word, "..");
    bool two = dots && copy_part(first, word, (size_t)(dots - word));
    if (!parser_number(parser, two ? first : word, what, allowed, &range->first) ||
        !parser_number(parser, two ? dots + 2 : word, what, allowed, &range->last))
        return false;
    return range->first <= range->last || parser_fail(parser, "the range %s runs backwards", word);
}

bool parser_take_number(struct parser *parser, const char *what, struct range allowed,
                        unsigned *value)
{
    return parser_number(parser, parser_word(parser, what), what, allowed, value);
}

bool parser_take_range(struct parser *parser, const char *what, struct range allowed,
                       struct range *range)
{
    return parser_range(parser, parser_word(parser, what), what, allowed, range);
}

void *parser_alloc(struct parser *parser, size_t size)
{
    void *memory = arena_alloc(&parser->scenario->arena, size);
    if (!memory)
        (void)out_of_memory(parser->error);
    return memory;
}

const char *parser_keep(struct parser *parser, const char *text)
{
    size_t size = strlen(text) + 1;
    char *copy = parser_alloc(parser, size);
    return copy ? memcpy(copy, text, size) : NULL;
}

void *parser_emit(struct parser *parser, size_t size)
{
    struct scenario *scenario = parser->scenario;
    parser->statements_run += parser->repeats;
    if (parser->statements_run > LIMIT_STATEMENTS_RUN) {
        parser_error(parser, "with its repeats, the scenario passes the limit of %d statements",
                     LIMIT_STATEMENTS_RUN);
        return NULL;
    }
    if (scenario->count == parser->capacity) {
        parser->capacity = 2 * parser->capacity + 1;
        struct statement *grown =
            reallocarray(scenario->statements, parser->capacity, sizeof *grown);
        if (!grown) {
            (void)out_of_memory(parser->error);
            return NULL;
        }
        scenario->statements = grown;
    }
    void *data = parser_alloc(parser, size);
    if (data)
        scenario->statements[scenario->count++] =
            (struct statement){parser->kind, parser->where, data};
    return data;
}

bool parser_spend(struct parser *parser, double seconds)
{
    parser->scenario->rough_seconds += seconds * parser->repeats;
    return parser->scenario->rough_seconds <= LIMIT_SIMULATED_SECONDS ||
           parser_fail(parser, "the simulated time passes the limit of %d s",
                       LIMIT_SIMULATED_SECONDS);
}
