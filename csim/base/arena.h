/* Allocations that share one lifetime and are freed together. */
#ifndef OSDSIM_BASE_ARENA_H
#define OSDSIM_BASE_ARENA_H

#include <stddef.h>

#include "base/error.h"

/* Starts as {0}. */
struct arena {
    struct arena_piece *newest;
};

/* Each returns NULL when memory runs out. */
void *arena_alloc(struct arena *arena, size_t size); /* zeroed */
void *arena_copy(struct arena *arena, const void *data, size_t size);
char *arena_printf(struct arena *arena, const char *format, ...) PRINTF_LIKE(2);

void arena_free(struct arena *arena);

#endif
