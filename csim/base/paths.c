#include "base/paths.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"

/* The checkout or PREFIX that the library was built for. */
#ifndef OSDSIM_BUILT_FOR
#define OSDSIM_BUILT_FOR "/usr/local"
#endif

enum { LEVELS_ABOVE_PROGRAM = 3 }; /* enough for BUILD=build/variant */

static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

const char *paths_absolute(struct arena *arena, const char *path, struct error *error)
{
    char resolved[PATH_MAX];
    if (!realpath(path, resolved)) {
        error_set(error, STATUS_BAD_INPUT, IN_FILE(path), "cannot read: %s", strerror(errno));
        return NULL;
    }
    const char *copy = arena_printf(arena, "%s", resolved);
    return copy || out_of_memory(error) ? copy : NULL;
}

/* FOLDER/INNER/NAME, if it exists. */
static const char *existing(struct arena *arena, const char *folder, const char *inner,
                            const char *name)
{
    struct error ignored;
    const char *path = folder ? arena_printf(arena, "%s/%s/%s", folder, inner, name) : NULL;
    return path ? paths_absolute(arena, path, &ignored) : NULL;
}

static const char *program_folder(struct arena *arena)
{
    struct error ignored;
    const char *program = paths_absolute(arena, "/proc/self/exe", &ignored);
    return program ? path_beside(arena, program, ".") : NULL;
}

static bool is_home(struct arena *arena, const char *folder)
{
    return existing(arena, folder, "share", "osdsim") ||
           existing(arena, folder, "golden", "osdsim_golden.h");
}

static const char *home(struct arena *arena)
{
    if (setting("OSDSIM_HOME"))
        return setting("OSDSIM_HOME");
    const char *folder = program_folder(arena);
    for (int level = 0; folder && level < LEVELS_ABOVE_PROGRAM; level++) {
        folder = existing(arena, folder, "..", ".");
        if (is_home(arena, folder))
            return folder;
    }
    return OSDSIM_BUILT_FOR;
}

static const char *find(struct arena *arena, const char *installed, const char *in_checkout,
                        const char *name, struct error *error)
{
    const char *root = home(arena);
    const char *path = existing(arena, root, installed, name);
    if (!path)
        path = existing(arena, root, in_checkout, name);
    if (!path)
        error_set(error, STATUS_BROKEN, NOWHERE,
                  "cannot find osdsim's own %s under %s; OSDSIM_HOME may name the checkout or the "
                  "prefix of the installation",
                  name, root);
    return path;
}

const char *paths_data(struct arena *arena, const char *name, struct error *error)
{
    return find(arena, "share/osdsim", ".", name, error);
}

const char *paths_module(struct arena *arena, const char *name, struct error *error)
{
    const char *beside = existing(arena, program_folder(arena), ".", name);
    return beside ? beside : find(arena, "lib/osdsim", "build", name, error);
}

const char *paths_cache(struct arena *arena, struct error *error)
{
    const char *path = setting("OSDSIM_CACHE");
    if (!path && setting("XDG_CACHE_HOME"))
        path = arena_printf(arena, "%s/osdsim", setting("XDG_CACHE_HOME"));
    else if (!path && setting("HOME"))
        path = arena_printf(arena, "%s/.cache/osdsim", setting("HOME"));

    if (!path) {
        error_set(error, STATUS_BROKEN, NOWHERE, "there is no home folder to keep builds in");
    } else if (folder_make(path, error)) {
        return paths_absolute(arena, path, error);
    }
    error->status = STATUS_BROKEN;
    error_append(error, "; OSDSIM_CACHE may name another place for the builds");
    return NULL;
}
