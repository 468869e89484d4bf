/* One call in a process of its own, for a simulation that may crash or hang outside any test. */
#ifndef OSDSIM_POOL_ISOLATE_H
#define OSDSIM_POOL_ISOLATE_H

#include <stddef.h>

#include "base/error.h"

/* Only the `size` bytes at `data` come back from `call`, so it may put no pointer to new memory
 * there. A crash, or running for longer than `seconds`, is an error of status 3. */
bool isolate(bool (*call)(void *data, struct error *error), void *data, size_t size, double seconds,
             struct error *error);

#endif
