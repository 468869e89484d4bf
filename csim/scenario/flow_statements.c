/* include, repeat and if. Only a repeat is left to play; the others act while parsing. */
#include "scenario/statement.h"

enum { DEEPEST_BLOCK = 64 };

static bool parse_include(struct parser *parser)
{
    struct location where = parser->where;
    const char *path = parser_path(parser);
    if (!path)
        return false;
    if (parser->include_depth == LIMIT_INCLUDE_DEPTH)
        return parser_fail(parser,
                           "includes pass the limit of %d deep; does a file include itself?",
                           LIMIT_INCLUDE_DEPTH);
    struct line_reader file;
    if (!lines_open(&file, path, parser->error)) {
        error_locate(parser->error, where);
        return false;
    }
    parser->include_depth++;
    bool ok = parser_file(parser, &file);
    if (--parser->include_depth == 0 && !ok)
        error_append(parser->error, "\n  included from %s:%u", where.file, where.line);
    return ok;
}

/* Like parser_statements, but looks at nothing except how blocks nest. */
static bool skip_statements(struct parser *parser)
{
    for (size_t depth = 0; parser_next_line(parser);) {
        const char *keyword = parser_peek(parser);
        if (!keyword || (depth == 0 && word_in_list(keyword, "end else")))
            return true;
        depth += statement_opens_block(&parser->line);
        depth -= same_word(keyword, "end");
    }
    return false;
}

static bool parse_body(struct parser *parser, bool wanted)
{
    const struct statement_kind *kind = parser->kind;
    if (!parser_line_done(parser))
        return false;
    if (parser->block_depth == DEEPEST_BLOCK)
        return parser_fail(parser, "blocks pass the limit of %d deep", DEEPEST_BLOCK);
    parser->block_depth++;
    bool ok = wanted ? parser_statements(parser) : skip_statements(parser);
    parser->block_depth--;
    parser->kind = kind;
    return ok;
}

static bool take_end(struct parser *parser, struct location opened)
{
    if (parser_accept(parser, "end"))
        return true;
    if (parser_peek(parser))
        return parser_fail(parser, "'else' with no 'if' to belong to");
    return bad_input(parser->error, opened, "this '%s' has no 'end'", parser->kind->keyword);
}

bool parse_block(struct parser *parser)
{
    struct location opened = parser->where;
    return parse_body(parser, true) && take_end(parser, opened);
}

/* A repeat is two statements: one that sets the count, and after the body one that jumps back. */
struct repeat {
    unsigned depth;
    unsigned count; /* 0 in the second */
    size_t body;
};

static bool parse_repeat(struct parser *parser)
{
    unsigned count;
    if (!parser_take_number(parser, "the count", (struct range){1, LIMIT_REPEAT_COUNT}, &count))
        return false;
    if (parser->repeat_depth == LIMIT_REPEAT_DEPTH)
        return parser_fail(parser, "repeats pass the limit of %d deep", LIMIT_REPEAT_DEPTH);
    struct repeat *start = parser_emit(parser, sizeof *start);
    if (!start)
        return false;
    *start = (struct repeat){parser->repeat_depth++, count, parser->scenario->count};

    parser->repeats *= count;
    struct repeat *jump = parse_block(parser) ? parser_emit(parser, sizeof *jump) : NULL;
    if (!jump)
        return false;
    *jump = (struct repeat){--parser->repeat_depth, 0, start->body};
    parser->repeats /= count;
    return true;
}

static bool play_repeat(struct player *player, const void *data, struct error *error)
{
    (void)error;
    const struct repeat *repeat = data;
    if (repeat->count > 0)
        player->rounds_left[repeat->depth] = repeat->count;
    else if (--player->rounds_left[repeat->depth] > 0)
        player->next = repeat->body;
    return true;
}

static bool parse_if(struct parser *parser)
{
    struct location opened = parser->where;
    bool ours = false;
    do {
        const char *name = parser_word(parser, "a chip");
        const struct chip *chip = name ? chip_find(name, parser->where, parser->error) : NULL;
        if (!chip)
            return false;
        ours |= chip == parser->scenario->chip;
    } while (parser_words_left(parser));

    return parse_body(parser, ours) &&
           (!parser_accept(parser, "else") || parse_body(parser, !ours)) &&
           take_end(parser, opened);
}

const struct statement_kind FLOW_STATEMENTS[] = {
    {"include", "FILE", .parse = parse_include, .precedes_chip = true},
    {"repeat", "COUNT, then statements, then 'end'", 0, parse_repeat, play_repeat,
     .opens_block = true},
    {"if", "CHIP..., then statements, perhaps 'else' and others, then 'end'", .parse = parse_if,
     .opens_block = true},
    {0},
};
