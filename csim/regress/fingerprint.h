/* Tells the shards of one run from those of another. */
#ifndef OSDSIM_REGRESS_FINGERPRINT_H
#define OSDSIM_REGRESS_FINGERPRINT_H

#include "regress/suite.h"
#include "sim/design.h"

/* A hash of osdsim's version, the selected tests with their files and fonts, the design's options
 * and sources, and `label`, which may be NULL. Where the files lie does not count, since that may
 * differ between machines. NULL on failure. */
const char *run_fingerprint(struct suite *suite, const struct design *design, const char *label,
                            struct error *error);

#endif
