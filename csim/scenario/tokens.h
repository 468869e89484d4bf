/* Splits a scenario's line into words. Blanks and commas separate them, except around "="; "#"
 * starts a comment; double quotes hold any text, with \" and \\ for those two characters. */
#ifndef OSDSIM_SCENARIO_TOKENS_H
#define OSDSIM_SCENARIO_TOKENS_H

#include "base/buffer.h"

struct token {
    char *text;
    bool quoted;
};

/* Starts as {0}, and may be used for one line after another. */
struct tokens {
    struct token *items;
    size_t count;
    char *storage;
    size_t capacity; /* of both */
};

bool tokens_split(struct tokens *tokens, const char *line, struct location where,
                  struct error *error);
void tokens_free(struct tokens *tokens);

/* Adds `text` as one quoted word. It must hold no line ending. */
void token_quote(const char *text, struct buffer *line);

#endif
