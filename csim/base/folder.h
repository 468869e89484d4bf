/* Finds files in folders. */
#ifndef OSDSIM_BASE_FOLDER_H
#define OSDSIM_BASE_FOLDER_H

#include "base/arena.h"

struct found_file {
    const char *path;
    const char *inner; /* the end of `path`: its part below the folder that was searched */
    struct found_file *next;
};

struct folder_search {
    const char *extensions; /* separated by spaces, without their dots; NULL takes every file */
    bool deep;              /* also in the folders below, each of them once */
    const char *except;     /* a folder to pass over, or NULL */
};

bool path_is_folder(const char *path);

/* Sets `*found` to the files in the order of their paths' bytes. Hidden names are passed over. A
 * link that leads nowhere counts as a file, so that whoever opens it says so. */
bool folder_find(const char *folder, const struct folder_search *search, struct arena *arena,
                 struct found_file **found, struct error *error);

#endif
