/* Puts the results of a run's shards together. */
#ifndef OSDSIM_REPORT_SHARDS_H
#define OSDSIM_REPORT_SHARDS_H

#include "report/results.h"

/* How the names of a shard's files begin, from its number and the count of shards. */
#define SHARD_PREFIX "shard-"
#define SHARD_STEM_FORMAT SHARD_PREFIX "%u-of-%u"

/* Reads JSON results into `merged`, which is {0} and must be freed even after a failure. A path may
 * be a folder, and then stands for every shard-*.json in and below it. Fails unless they are all
 * the shards of one run, each once, and hold each of its tests once. The plan is not judged yet. */
bool shards_merge(const char *const *paths, size_t count, struct results *merged,
                  struct error *error);

#endif
