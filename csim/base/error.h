/* How the harness reports failure: a function returns false and has filled in a struct error. */
#ifndef OSDSIM_BASE_ERROR_H
#define OSDSIM_BASE_ERROR_H

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_at) __attribute__((format(printf, (format_at), (format_at) + 1)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define CONTAINER_OF(pointer, type, member)                                                        \
    ((type *)(void *)((char *)(pointer)-offsetof(type, member)))

/* The values are the command's exit statuses. */
enum status {
    STATUS_PASSED = 0,
    STATUS_FAILED = 1,    /* a mismatch or a failed expectation */
    STATUS_BAD_INPUT = 2, /* bad usage or bad input */
    STATUS_BROKEN = 3,    /* a tool is missing, or a build or simulation broke or timed out */
};

/* A line of 0 means the whole file; no file means no place at all. */
struct location {
    const char *file;
    unsigned line;
};

#define NOWHERE ((struct location){0})
#define IN_FILE(path) ((struct location){.file = (path)})

enum { ERROR_TEXT_SIZE = 4096 };

struct error {
    enum status status;
    bool located;               /* the text starts with "file: " or "file:line: " */
    char text[ERROR_TEXT_SIZE]; /* may hold several lines; no final newline */
};

void error_set(struct error *error, enum status status, struct location where, const char *format,
               ...) PRINTF_LIKE(4);

/* Adds to the text of an error that is already set. */
void error_append(struct error *error, const char *format, ...) PRINTF_LIKE(2);

/* Puts "file:line: " in front of an error that is already set. */
void error_locate(struct error *error, struct location where);

/* These are macros so that the compiler and the analyser can see that they are false. */
#define fail(error, status, where, ...) (error_set(error, status, where, __VA_ARGS__), false)
#define bad_input(error, where, ...) fail(error, STATUS_BAD_INPUT, where, __VA_ARGS__)
#define out_of_memory(error) fail(error, STATUS_BROKEN, NOWHERE, "out of memory")

#endif
