/* Growable bytes or text. A failed allocation sticks, so one check at the end covers every add. */
#ifndef OSDSIM_BASE_BUFFER_H
#define OSDSIM_BASE_BUFFER_H

#include <stddef.h>

#include "base/error.h"

/* Starts as {0}. The data always has a NUL after it. */
struct buffer {
    char *data;
    size_t size;
    size_t capacity;
    bool failed;
};

void buffer_add(struct buffer *buffer, const void *data, size_t size);
void buffer_puts(struct buffer *buffer, const char *text);
void buffer_printf(struct buffer *buffer, const char *format, ...) PRINTF_LIKE(2);

/* Never NULL. */
const char *buffer_text(const struct buffer *buffer);

/* False, with the error set, if any add has failed. */
bool buffer_check(const struct buffer *buffer, struct error *error);

void buffer_clear(struct buffer *buffer);
void buffer_free(struct buffer *buffer);

#endif
