/* The text that $readmemh reads: hex words, @ addresses, and both of Verilog's comments. Also takes
 * commas between words, and words as 0x7A, $7A or 7Ah. */
#ifndef OSDSIM_FORMATS_READMEM_H
#define OSDSIM_FORMATS_READMEM_H

#include <stdint.h>

#include "base/buffer.h"

/* A false from any of these stops the reading. */
struct readmem_handlers {
    bool (*word)(void *context, uint64_t value, struct location where, struct error *error);
    bool (*address)(void *context, uint64_t value, struct location where, struct error *error);

    /* A comment's text on one line, without blanks around it. May be NULL. */
    bool (*comment)(void *context, const char *text, struct location where, struct error *error);
};

bool readmem_parse(const char *path, const struct buffer *file,
                   const struct readmem_handlers *handlers, void *context, struct error *error);

#endif
