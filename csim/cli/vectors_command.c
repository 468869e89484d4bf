/* osdsim vectors */
#include <inttypes.h>

#include "cli/command.h"
#include "cli/scenario_operands.h"
#include "run/vectors.h"

struct vectors_options {
    const char *out;
};

static const struct option OPTIONS[] = {
    {"--out", "DIR", "where the files go (default: " DEFAULT_OUT_FOLDER ")", OPTION_PATH,
     offsetof(struct vectors_options, out)},
    {0},
};

static bool vectors(struct invocation *invocation, struct error *error)
{
    struct vectors_options options = {0};
    struct scenario_options scenario_options = {0};
    const struct option_group groups[] = {{OPTIONS, &options},
                                          {SCENARIO_OPTIONS, &scenario_options}};
    struct playlist list = {0};
    bool ok =
        options_parse(invocation, groups, COUNT_OF(groups), error) &&
        read_operands(invocation, &scenario_options, (struct scenario_request){0}, &list, error);
    for (const struct playlist_entry *entry = list.first; ok && entry; entry = entry->next) {
        const char *folder = folder_for(invocation, options.out, &list, entry, error);
        uint64_t cycles;
        ok = folder && vectors_write(&entry->scenario, folder, &cycles, error);
        if (ok)
            printf("wrote %" PRIu64 " cycles and replay_tb.v to %s\n", cycles, folder);
    }
    playlist_free(&list);
    return ok;
}

const struct command VECTORS_COMMAND = {
    "vectors", "SCENARIO...",
    "write each cycle's inputs and expected outputs for $readmemh, and a bench that replays them",
    "menu.osd --out vectors", vectors};
