/* osdsim export: plays a scenario on the golden model and writes its bus and syncs as a VCD. */
#include <stddef.h>

#include "base/file.h"
#include "capture/vcd_dump.h"
#include "cli/command.h"
#include "run/run.h"

struct export_options {
    const char *chip;
};

static const struct option EXPORT_OPTIONS[] = {
    {"--chip", "CHIP", "of those that the scenario names; the default is the first", OPTION_TEXT,
     offsetof(struct export_options, chip)},
    {0},
};

/* Nothing is printed unless the whole scenario passes. */
static bool print_vcd(const struct scenario *scenario, struct error *error)
{
    FILE *stream = file_temporary(error);
    if (!stream)
        return false;
    struct vcd_dump dump = vcd_dump_into(stream);
    struct run_request request = {scenario, .observers = &dump.observer};
    struct run_result result;
    bool ok = run_scenario(&request, &result, error) && file_temporary_rewind(stream, error) &&
              file_copy(stream, NULL, stdout, error);
    (void)fclose(stream);
    return ok;
}

static bool run(struct invocation *invocation, struct error *error)
{
    struct export_options options = {0};
    if (!options_parse(invocation, &(struct option_group){EXPORT_OPTIONS, &options}, 1, error))
        return false;
    if (invocation->operands.count != 1)
        return bad_input(error, NOWHERE, "export needs one scenario, such as: osdsim export %s",
                         invocation->command->example);

    struct scenario_request request = {0};
    if (options.chip)
        request.chip = chip_find(options.chip, NOWHERE, error);
    struct scenario scenario;
    if ((options.chip && !request.chip) ||
        !scenario_read(invocation->operands.items[0], &request, &scenario, error))
        return false;
    bool ok = print_vcd(&scenario, error);
    scenario_free(&scenario);
    return ok;
}

const struct command EXPORT_COMMAND = {
    .name = "export",
    .operands = "SCENARIO",
    .summary = "print a scenario's bus and syncs as a VCD, as a logic analyser would see them",
    .example = "menu.osd > menu.vcd",
    .run = run,
};
