#include "cli/options.h"

#include <limits.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/lines.h"
#include "base/words.h"
#include "cli/command.h"

enum { HELP_COLUMN = 26 };

static const struct option ARGUMENT_FILE = {"-f", "FILE", "read more arguments from a file",
                                            OPTION_PATH, 0};

struct option_parser {
    struct invocation *invocation;
    const struct option_group *groups;
    size_t group_count;
    struct location where; /* the -f file being read, if any */
    unsigned depth;
    struct error *error;
};

bool string_list_add(struct string_list *list, struct arena *arena, const char *item,
                     struct error *error)
{
    bool full = (list->count & (list->count - 1)) == 0; /* the room doubles */
    if (full) {
        const char **items = arena_alloc(arena, (list->count * 2 + 1) * sizeof *items);
        if (!items)
            return out_of_memory(error);
        if (list->count)
            memcpy(items, list->items, list->count * sizeof *items);
        list->items = items;
    }
    list->items[list->count++] = item;
    return item || out_of_memory(error);
}

static void print_option(const struct option *option)
{
    int used = printf("  %s %s", option->name, option->argument ? option->argument : "");
    printf("%*s%s\n", used < HELP_COLUMN ? HELP_COLUMN - used : 1, "", option->help);
}

static bool print_help(const struct option_parser *parser)
{
    const struct command *command = parser->invocation->command;
    printf("Usage: osdsim %s %s [OPTION...]\n%s.\n\nOptions:\n", command->name, command->operands,
           command->summary);
    for (size_t i = 0; i < parser->group_count; i++)
        for (const struct option *option = parser->groups[i].options; option->name; option++)
            print_option(option);
    print_option(&ARGUMENT_FILE);
    printf("\nExample:\n  osdsim %s %s\n", command->name, command->example);
    finish_with(STATUS_PASSED, parser->error);
    return false;
}

/* Whether `argument` is this option; `*value` is then what is joined to it, or NULL. */
static bool matches(const struct option *option, const char *argument, const char **value)
{
    size_t size = strlen(option->name);
    if (strncmp(argument, option->name, size) != 0)
        return false;
    const char *rest = argument + size;
    bool is_short = option->name[1] != '-';
    *value = !*rest ? NULL : is_short ? rest : rest + 1;
    return !*rest || is_short || *rest == '=';
}

static const struct option *find(const struct option_parser *parser, const char *argument,
                                 const char **value, void **member)
{
    struct suggestion nearest = {.word = argument};
    for (size_t i = 0; i < parser->group_count; i++) {
        for (const struct option *option = parser->groups[i].options; option->name; option++) {
            if (matches(option, argument, value)) {
                *member = (char *)parser->groups[i].values + option->offset;
                return option;
            }
            suggestion_offer(&nearest, option->name);
        }
    }
    if (matches(&ARGUMENT_FILE, argument, value))
        return &ARGUMENT_FILE;
    error_set(parser->error, STATUS_BAD_INPUT, parser->where, "%s has no option '%s'",
              parser->invocation->command->name, argument);
    suggestion_append(&nearest, parser->error);
    return NULL;
}

/* As simulators do, take a path in a -f file from the current folder; but if it names nothing
 * there and something beside the file, take that. */
static const char *resolve(const struct option_parser *parser, const char *path)
{
    if (!parser->where.file || access(path, F_OK) == 0)
        return path;
    const char *beside = path_beside(&parser->invocation->arena, parser->where.file, path);
    return beside && access(beside, F_OK) == 0 ? beside : path;
}

static bool store(const struct option_parser *parser, const struct option *option,
                  const char *value, void *member)
{
    uint64_t number;
    if (option->kind == OPTION_PATH || option->kind == OPTION_PATHS) {
        if (!*value)
            return bad_input(parser->error, parser->where, "%s has an empty path", option->name);
        value = resolve(parser, value);
    }
    switch (option->kind) {
    case OPTION_NUMBER:
        if (!word_to_number(value, &number) || number > INT_MAX)
            return bad_input(parser->error, parser->where, "%s needs a whole number, not '%s'",
                             option->name, value);
        *(unsigned *)member = (unsigned)number;
        return true;
    case OPTION_TEXTS:
    case OPTION_PATHS:
        return string_list_add(member, &parser->invocation->arena, value, parser->error);
    default:
        *(const char **)member = value;
        return true;
    }
}

/* Splits a line at blanks. Quotes group, except an apostrophe inside a Verilog number such as
 * 8'h7A; # and // start a comment. */
static bool split_line(char *text, struct location where, struct string_list *words,
                       struct arena *arena, struct error *error)
{
    while (*(text += strspn(text, " \t")) && *text != '#' && strncmp(text, "//", 2) != 0) {
        char *word = text;
        char *end = text;
        char quote = 0;
        for (; *text && (quote || (*text != ' ' && *text != '\t')); text++) {
            if (!quote && (*text == '"' || (*text == '\'' && (end == word || end[-1] == '='))))
                quote = *text;
            else if (*text == quote)
                quote = 0;
            else
                *end++ = *text;
        }
        if (quote)
            return bad_input(error, where, "a quote is not closed");
        bool continuation = end == word + 1 && *word == '\\';
        if (!continuation &&
            !string_list_add(words, arena, arena_printf(arena, "%.*s", (int)(end - word), word),
                             error))
            return false;
    }
    return true;
}

/* `lines` has the line of each argument that came from a file, or is NULL. */
static bool parse(struct option_parser parser, struct string_list arguments, const unsigned *lines);

static bool parse_file(struct option_parser parser, const char *path)
{
    if (++parser.depth > LIMIT_INCLUDE_DEPTH)
        return bad_input(parser.error, parser.where, "-f files nest deeper than the limit of %d",
                         LIMIT_INCLUDE_DEPTH);
    struct line_reader reader;
    struct string_list words = {0};
    struct buffer lines = {0};
    bool ok = lines_open(&reader, path, parser.error);
    while (ok && lines_next(&reader, parser.error)) {
        ok = split_line(reader.text, reader.where, &words, &parser.invocation->arena, parser.error);
        for (size_t i = lines.size / sizeof(unsigned); i < words.count; i++)
            buffer_add(&lines, &reader.where.line, sizeof(unsigned));
    }
    ok = ok && !reader.failed && buffer_check(&lines, parser.error);
    lines_close(&reader);

    parser.where = IN_FILE(path);
    ok = ok && parse(parser, words, (const unsigned *)(void *)lines.data);
    buffer_free(&lines);
    return ok;
}

/* Takes the option at `*at`, and moves `*at` on if the next argument is its value. */
static bool parse_option(struct option_parser parser, struct string_list arguments, size_t *at)
{
    const char *value = NULL;
    void *member = NULL;
    const struct option *option = find(&parser, arguments.items[*at], &value, &member);
    if (!option)
        return false;
    if (member && option->kind == OPTION_FLAG) {
        *(bool *)member = true;
        return !value || bad_input(parser.error, parser.where, "%s takes no value", option->name);
    }
    if (!value && ++*at == arguments.count)
        return bad_input(parser.error, parser.where, "%s needs %s", option->name, option->argument);
    if (!value)
        value = arguments.items[*at];
    return member ? store(&parser, option, value, member)
                  : parse_file(parser, resolve(&parser, value));
}

static bool parse(struct option_parser parser, struct string_list arguments, const unsigned *lines)
{
    struct invocation *invocation = parser.invocation;
    bool options_ended = false;
    bool ok = true;
    for (size_t at = 0; ok && at < arguments.count; at++) {
        const char *argument = arguments.items[at];
        parser.where.line = lines ? lines[at] : 0;
        if (options_ended || argument[0] != '-' || !argument[1])
            ok = string_list_add(&invocation->operands, &invocation->arena,
                                 resolve(&parser, argument), parser.error);
        else if (strcmp(argument, "--") == 0)
            options_ended = true;
        else if (word_in_list(argument, "--help -h"))
            ok = print_help(&parser);
        else
            ok = parse_option(parser, arguments, &at);
    }
    return ok;
}

bool options_parse(struct invocation *invocation, const struct option_group *groups, size_t count,
                   struct error *error)
{
    struct option_parser parser = {invocation, groups, count, .error = error};
    return parse(parser, invocation->arguments, NULL);
}
