#include "run/playlist.h"

#include <string.h>

#include "base/file.h"

static bool is_taken(const struct playlist *list, const char *name)
{
    for (const struct playlist_entry *entry = list->first; entry; entry = entry->next)
        if (entry->name && strcmp(entry->name, name) == 0)
            return true;
    return false;
}

/* A name becomes a folder's, so it may not be "." or "..", or hidden. */
static const char *name_for(struct playlist *list, const struct scenario *scenario, bool with_chip)
{
    const char *stem = path_stem(&list->arena, scenario->path);
    if (stem)
        stem += strspn(stem, ".");
    if (stem && (with_chip || !*stem))
        stem = arena_printf(&list->arena, "%s%s%s", stem, *stem ? "." : "", scenario->chip->name);
    const char *name = stem;
    for (unsigned number = 2; name && is_taken(list, name); number++)
        name = arena_printf(&list->arena, "%s-%u", stem, number);
    return name;
}

static const struct scenario *add_one(struct playlist *list, const char *path,
                                      const struct scenario_request *request, bool every_chip,
                                      struct error *error)
{
    struct playlist_entry *entry = arena_alloc(&list->arena, sizeof *entry);
    if (!entry) {
        (void)out_of_memory(error);
        return NULL;
    }
    if (!scenario_read(path, request, &entry->scenario, error))
        return NULL;
    struct playlist_entry **link = &list->first;
    while (*link)
        link = &(*link)->next;
    *link = entry;
    list->count++;

    entry->name = name_for(list, &entry->scenario, every_chip && entry->scenario.chip_count > 1);
    if (!entry->name)
        (void)out_of_memory(error);
    return entry->name ? &entry->scenario : NULL;
}

bool playlist_add(struct playlist *list, const char *path, const struct scenario_request *request,
                  struct error *error)
{
    const struct scenario *first = add_one(list, path, request, !request->chip, error);
    struct scenario_request other = *request;
    for (size_t i = 1; first && !request->chip && i < first->chip_count; i++) {
        other.chip = first->chips[i];
        if (!add_one(list, path, &other, true, error)) {
            error_append(error, "\n  when read for the %s", other.chip->name);
            return false;
        }
    }
    return first != NULL;
}

void playlist_free(struct playlist *list)
{
    for (struct playlist_entry *entry = list->first; entry; entry = entry->next)
        scenario_free(&entry->scenario);
    arena_free(&list->arena);
    *list = (struct playlist){0};
}
