#include "base/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/words.h"

struct visit {
    dev_t device;
    ino_t inode;
    struct visit *next;
};

struct walk {
    const struct folder_search *search;
    size_t root_size;
    struct visit *visits;
    struct found_file **end;
    struct arena *arena;
    struct error *error;
};

bool path_is_folder(const char *path)
{
    struct stat info;
    return stat(path, &info) == 0 && S_ISDIR(info.st_mode);
}

/* False if the folder has been seen before, perhaps through a link. */
static bool first_visit(struct walk *walk, const char *folder)
{
    struct stat info;
    if (stat(folder, &info) != 0)
        return true;
    for (const struct visit *visit = walk->visits; visit; visit = visit->next)
        if (visit->device == info.st_dev && visit->inode == info.st_ino)
            return false;
    struct visit visit = {info.st_dev, info.st_ino, walk->visits};
    struct visit *kept = arena_copy(walk->arena, &visit, sizeof visit);
    walk->visits = kept ? kept : walk->visits;
    return true;
}

static bool walk_folder(struct walk *walk, const char *folder);

static bool walk_entry(struct walk *walk, const char *path)
{
    const struct folder_search *search = walk->search;
    if (path_is_folder(path))
        return !search->deep || !first_visit(walk, path) || walk_folder(walk, path);
    if (search->extensions && !word_in_list(path_extension(path), search->extensions))
        return true;
    const char *inner = path + walk->root_size;
    struct found_file file = {path, inner + strspn(inner, "/"), NULL};
    *walk->end = arena_copy(walk->arena, &file, sizeof file);
    if (!*walk->end)
        return out_of_memory(walk->error);
    walk->end = &(*walk->end)->next;
    return true;
}

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

static int by_bytes(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

static bool walk_folder(struct walk *walk, const char *folder)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, is_visible, by_bytes);
    if (count < 0)
        return bad_input(walk->error, IN_FILE(folder), "cannot read: %s", strerror(errno));
    const char *slash = *path_name(folder) ? "/" : "";
    bool ok = true;
    for (int i = 0; i < count; i++) {
        const char *path = arena_printf(walk->arena, "%s%s%s", folder, slash, entries[i]->d_name);
        ok = ok && (path ? walk_entry(walk, path) : out_of_memory(walk->error));
        free(entries[i]);
    }
    free(entries);
    return ok;
}

bool folder_find(const char *folder, const struct folder_search *search, struct arena *arena,
                 struct found_file **found, struct error *error)
{
    struct walk walk = {search, strlen(folder), NULL, found, arena, error};
    *found = NULL;
    first_visit(&walk, folder);
    if (search->except)
        first_visit(&walk, search->except);
    return walk_folder(&walk, folder);
}
