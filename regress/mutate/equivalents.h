/* The list of mutants that no test can kill; the list's own heading gives its form. */
#ifndef OSDSIM_MUTATE_EQUIVALENTS_H
#define OSDSIM_MUTATE_EQUIVALENTS_H

#include "campaign.h"

/* Sets `equivalent` in the hunts. Adds a line to `stale` for each entry that names no mutant. */
bool equivalents_read(const char *path, struct campaign *campaign, struct buffer *stale,
                      struct error *error);

#endif
