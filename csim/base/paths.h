/* Where the product's own files are, in a checkout or installed, and where it keeps its builds.
 *
 *                                 in a checkout           installed
 *   data: rtl/, regress/, vpi/    above the build folder  PREFIX/share/osdsim
 *   modules: the VPI modules      the build folder        PREFIX/lib/osdsim
 *
 * OSDSIM_HOME may name a checkout or a PREFIX. Without it the place is found from the running
 * executable, and failing that is the one that the library was built for. */
#ifndef OSDSIM_BASE_PATHS_H
#define OSDSIM_BASE_PATHS_H

#include "base/arena.h"

/* Each returns an absolute path, or NULL with the error set. */

/* Something that must exist among the data, such as "rtl/osd" or "regress". */
const char *paths_data(struct arena *arena, const char *name, struct error *error);

/* Something that must exist among the modules. */
const char *paths_module(struct arena *arena, const char *name, struct error *error);

/* OSDSIM_CACHE, or osdsim in XDG_CACHE_HOME or ~/.cache. It is made if need be. */
const char *paths_cache(struct arena *arena, struct error *error);

/* Any existing file or folder, with its links resolved. */
const char *paths_absolute(struct arena *arena, const char *path, struct error *error);

#endif
