/* What the commands that play scenarios have in common. */
#ifndef OSDSIM_CLI_SCENARIO_OPERANDS_H
#define OSDSIM_CLI_SCENARIO_OPERANDS_H

#include "cli/options.h"
#include "run/playlist.h"

#define DEFAULT_OUT_FOLDER "out"

struct scenario_options {
    const char *chip;
};

extern const struct option SCENARIO_OPTIONS[];

/* Reads every operand as a scenario. The list must be freed even after a failure. */
bool read_operands(const struct invocation *invocation, const struct scenario_options *options,
                   struct scenario_request request, struct playlist *list, struct error *error);

/* `out`, or with several scenarios a folder in it. NULL when memory runs out. */
const char *folder_for(struct invocation *invocation, const char *out, const struct playlist *list,
                       const struct playlist_entry *entry, struct error *error);

#endif
