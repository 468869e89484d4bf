/* Names and numbers as people type them. Nothing here depends on letter case. */
#ifndef OSDSIM_BASE_WORDS_H
#define OSDSIM_BASE_WORDS_H

#include <stdint.h>

#include "base/error.h"

bool same_word(const char *a, const char *b);

/* Whether `word` is one of the space-separated words of `list`, which may be NULL. */
bool word_in_list(const char *word, const char *list);

/* Decimal, or hex as 0x7A, $7A or 7Ah, or binary as 0b101. */
bool word_to_number(const char *word, uint64_t *value);

/* Hex as 7A, 0x7A, $7A or 7Ah. */
bool word_to_hex(const char *word, uint64_t *value);

/* A plain decimal such as 31.5; `*unit` is left at what follows it. */
bool word_to_real(const char *word, double *value, const char **unit);

/* 6s, 20ms, 50us, 50µs or 558ns. */
bool word_to_seconds(const char *word, double *seconds);

/* 70, 70Hz, 31.5k, 31.5kHz or 3.58MHz. */
bool word_to_hertz(const char *word, double *hertz);

/* Finds the valid name nearest to a misspelt one: start with {.word = ...} and offer each name. */
struct suggestion {
    const char *word;
    const char *best; /* NULL while nothing is near enough */
    unsigned distance;
};

void suggestion_offer(struct suggestion *suggestion, const char *name);

/* Adds "; did you mean 'X'?" to an error, if there is such an X. */
void suggestion_append(const struct suggestion *suggestion, struct error *error);

#endif
