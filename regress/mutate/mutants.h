/* The single faults of the RTL, and the choice among them. */
#ifndef OSDSIM_MUTATE_MUTANTS_H
#define OSDSIM_MUTATE_MUTANTS_H

#include <inttypes.h>

#include "base/buffer.h"
#include "sites.h"

enum fault_kind {
    FAULT_OPERATOR,
    FAULT_NUMBER,
    FAULT_CONDITION,
    FAULT_LOST_TERM,
    FAULT_LOST_ASSIGNMENT,
    FAULT_STUCK_BIT,
    FAULT_KINDS,
};

extern const char *const FAULT_KIND_NAMES[FAULT_KINDS];

struct mutant {
    const struct verilog *file;
    const struct site *site;
    enum fault_kind kind;
    const char *start, *end; /* the text that gives way ... */
    const char *put;         /* to this */
    unsigned line;

    /* Three lines, which say where and what without a line number: "in FILE", "- OLD", "+ NEW". */
    const char *key;
    uint64_t hash; /* of the key; it alone decides whether the mutant is chosen */
};

#define MUTANT_NAME_FORMAT "%016" PRIx64 /* of the hash */

struct mutants {
    struct verilog *files;
    struct mutant *chosen; /* in the order of the files and of their text */
    size_t count;
    size_t possible;
    struct arena arena;
};

/* Reads the chips' folders below `root`. Starts from {0}, and must be freed even after a failure.
 */
bool mutants_make(struct mutants *mutants, const char *root, struct error *error);
void mutants_free(struct mutants *mutants);

/* Adds a part of the mutant's file, which must hold the fault, with the fault in it. */
void mutant_add_text(const struct mutant *mutant, const char *start, const char *end,
                     struct buffer *text);

#endif
