/* The scenarios of one command, each read for every chip that it names, before any is played. */
#ifndef OSDSIM_RUN_PLAYLIST_H
#define OSDSIM_RUN_PLAYLIST_H

#include "scenario/scenario.h"

struct playlist_entry {
    struct scenario scenario;
    const char *name; /* the file's stem, and ".CHIP" if it is played on several; all differ */
    struct playlist_entry *next;
};

/* Starts as {0}. */
struct playlist {
    struct playlist_entry *first;
    size_t count;
    struct arena arena;
};

/* With a chip in the request, for that chip alone. */
bool playlist_add(struct playlist *list, const char *path, const struct scenario_request *request,
                  struct error *error);

void playlist_free(struct playlist *list);

#endif
