#include "cli/scenario_operands.h"

#include "cli/command.h"

const struct option SCENARIO_OPTIONS[] = {
    {"--chip", "CHIP", "play on this chip alone, of those that a scenario names", OPTION_TEXT,
     offsetof(struct scenario_options, chip)},
    {0},
};

bool read_operands(const struct invocation *invocation, const struct scenario_options *options,
                   struct scenario_request request, struct playlist *list, struct error *error)
{
    const struct string_list *paths = &invocation->operands;
    if (paths->count == 0)
        return bad_input(error, NOWHERE, "no scenario is named; try 'osdsim %s --help'",
                         invocation->command->name);
    if (options->chip) {
        request.chip = chip_find(options->chip, NOWHERE, error);
        if (!request.chip)
            return false;
    }
    for (size_t i = 0; i < paths->count; i++)
        if (!playlist_add(list, paths->items[i], &request, error))
            return false;
    return true;
}

const char *folder_for(struct invocation *invocation, const char *out, const struct playlist *list,
                       const struct playlist_entry *entry, struct error *error)
{
    const char *folder = out ? out : DEFAULT_OUT_FOLDER;
    if (list->count > 1)
        folder = arena_printf(&invocation->arena, "%s/%s", folder, entry->name);
    if (!folder)
        (void)out_of_memory(error);
    return folder;
}
