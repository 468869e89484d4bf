/* The command line. A command lists groups of options; parsing and --help both come from them.
 * `--name VALUE`, `--name=VALUE`, `-jVALUE` and `-f FILE` (more arguments) work everywhere. */
#ifndef OSDSIM_CLI_OPTIONS_H
#define OSDSIM_CLI_OPTIONS_H

#include <stdint.h>
#include <stdio.h>

#include "base/arena.h"

struct string_list {
    const char **items;
    size_t count;
};

bool string_list_add(struct string_list *list, struct arena *arena, const char *item,
                     struct error *error);

/* What the option's member of the group's struct is. */
enum option_kind {
    OPTION_FLAG,   /* bool */
    OPTION_TEXT,   /* const char * */
    OPTION_PATH,   /* const char *; see docs/commands.md for paths inside a -f file */
    OPTION_NUMBER, /* unsigned */
    OPTION_TEXTS,  /* struct string_list: the option may be repeated */
    OPTION_PATHS,  /* struct string_list */
};

struct option {
    const char *name;     /* with its dashes; NULL ends a list */
    const char *argument; /* its name in the help; NULL for a flag */
    const char *help;
    enum option_kind kind;
    size_t offset;
};

struct option_group {
    const struct option *options;
    void *values;
};

struct command;

/* One call of a command. Parsed values live in the arena until the command returns. */
struct invocation {
    const struct command *command;
    struct string_list arguments; /* what follows the command's name */
    struct string_list operands;  /* set by options_parse: the arguments that are no options */
    struct arena arena;
};

/* False on bad usage, and after printing the help for --help, which leaves the status 0. */
bool options_parse(struct invocation *invocation, const struct option_group *groups, size_t count,
                   struct error *error);

#endif
