/* The user's file of accepted differences (docs/clones.md). */
#ifndef OSDSIM_CHECK_ACCEPTED_H
#define OSDSIM_CHECK_ACCEPTED_H

#include "base/arena.h"
#include "report/results.h"

/* Starts as {0}, which accepts nothing. */
struct accepted {
    struct accepted_entry *first;
    struct arena arena;
};

/* The entries must be freed even after a failure. */
bool accepted_read(const char *path, struct accepted *accepted, struct error *error);

/* Makes a FAIL of each difference that is not accepted, and notes which are, and which entries are
 * no longer needed. */
void accepted_judge(const struct accepted *accepted, struct results *results);

/* Adds the differences that are not yet accepted to the file, which is made if need be, and to
 * `accepted`, which holds what the file does. All else in the file stays. */
bool accepted_extend(const char *path, struct accepted *accepted, const struct results *results,
                     size_t *added, struct error *error);

void accepted_free(struct accepted *accepted);

#endif
