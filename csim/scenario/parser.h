/* What a statement's `parse` works with: the words of its line, and the scenario so far.
 * Whatever returns false or NULL here has set the parser's error, unless it says otherwise. */
#ifndef OSDSIM_SCENARIO_PARSER_H
#define OSDSIM_SCENARIO_PARSER_H

#include "base/lines.h"
#include "base/words.h"
#include "scenario/scenario.h"
#include "scenario/tokens.h"

/* Nominal durations, so that a scenario that is too long is refused before it runs. */
struct pace {
    double cycle_seconds;
    double line_seconds;
    double frame_seconds;
    double bus_bit_seconds;
};

struct parser {
    struct scenario *scenario;
    const struct scenario_request *request;
    struct error *error;

    struct line_reader *file;
    struct location where;
    struct tokens line;
    size_t next; /* the first word not yet taken */
    const struct statement_kind *kind;

    struct pace pace;
    double repeats; /* how often this line will be played */
    double statements_run;
    size_t lines_read, bytes_read, capacity;
    unsigned include_depth, block_depth, repeat_depth;

    struct location font_named_at;
    bool has_frame;    /* a `frame` statement has come */
    bool in_picture;   /* inside an `expect picture` */
    void *frame_names; /* a tree, as tsearch keeps it */
};

#define parser_error(parser, ...)                                                                  \
    error_set((parser)->error, STATUS_BAD_INPUT, (parser)->where, __VA_ARGS__)
#define parser_fail(parser, ...) (parser_error(parser, __VA_ARGS__), false)

/* Adds the statement's usage to the error. Always false. */
bool parser_show_usage(struct parser *parser);

/* ---- Words ---- */

/* The next word, not taken; NULL, and no error, at the end of the line. */
const char *parser_peek(const struct parser *parser);
bool parser_peek_is_quoted(const struct parser *parser);

/* Takes the next word if it is one of a space-separated list. Sets no error. */
bool parser_accept(struct parser *parser, const char *words);

/* Takes the next word if it is KEY=VALUE with one of these keys; else NULL and no error. */
const char *parser_accept_setting(struct parser *parser, const char *keys);

/* `what` names the thing for messages, such as "a row". Words last until the next line. */
const char *parser_word(struct parser *parser, const char *what);

/* Takes one of a space-separated list of words, and gives its place in the list. */
bool parser_choice(struct parser *parser, const char *words, unsigned *index);

/* Takes KEY=VALUE. */
bool parser_setting(struct parser *parser, const char *what, const char **key, const char **value);

/* Takes a path and returns it as seen from the current folder. It lasts as the scenario does. */
const char *parser_path(struct parser *parser);

/* Fails on the next word, offering the nearest of a space-separated list, which may be NULL. */
bool parser_unexpected(struct parser *parser, const char *valid);

/* Fails unless the line is used up. */
bool parser_line_done(struct parser *parser);

/* ---- Numbers. These take a word that may be NULL, as parser_word leaves it on failure. ---- */

struct range {
    unsigned first, last;
};

bool parser_number(struct parser *parser, const char *word, const char *what, struct range allowed,
                   unsigned *value);
bool parser_hex(struct parser *parser, const char *word, const char *what, unsigned most,
                unsigned *value);
bool parser_signed(struct parser *parser, const char *word, const char *what, unsigned most,
                   int *value);

/* FIRST..LAST, or one number for both. */
bool parser_range(struct parser *parser, const char *word, const char *what, struct range allowed,
                  struct range *range);

/* The next word as such a number or range. */
bool parser_take_number(struct parser *parser, const char *what, struct range allowed,
                        unsigned *value);
bool parser_take_range(struct parser *parser, const char *what, struct range allowed,
                       struct range *range);

/* ---- The scenario ---- */

static inline size_t parser_words_left(const struct parser *parser)
{
    return parser->line.count - parser->next;
}

/* Zeroed memory, or a copy of a text, that lasts as the scenario does. */
void *parser_alloc(struct parser *parser, size_t size);
const char *parser_keep(struct parser *parser, const char *text);

/* Adds a statement of the current kind, and returns `size` zeroed bytes for its data. */
void *parser_emit(struct parser *parser, size_t size);

/* Counts the chip's time that the statement takes at the least, against the limit. */
bool parser_spend(struct parser *parser, double seconds);

/* Moves to the file's next line that has words; `line.count` is 0 at the end of the file. */
bool parser_next_line(struct parser *parser);

/* Parses statements up to the end of the file, or a line that starts with `end` or `else`. */
bool parser_statements(struct parser *parser);

/* Parses a whole file, which this closes, where the parser stands. */
bool parser_file(struct parser *parser, struct line_reader *file);

#endif
