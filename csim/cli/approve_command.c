/* osdsim approve */
#include "cli/command.h"
#include "cli/scenario_operands.h"
#include "run/approval.h"

struct approve_options {
    const char *out;
    bool allow_blank;
    bool dry_run;
};

static const struct option OPTIONS[] = {
    {"--allow-blank", NULL, "take a frame in which nothing is drawn", OPTION_FLAG,
     offsetof(struct approve_options, allow_blank)},
    {"--dry-run", NULL, "show what would change, and leave the approved frames alone", OPTION_FLAG,
     offsetof(struct approve_options, dry_run)},
    {"--out", "DIR", "where the pictures of the changes go (default: " DEFAULT_OUT_FOLDER ")",
     OPTION_PATH, offsetof(struct approve_options, out)},
    {0},
};

static bool approve_all(const struct playlist *list, const struct approve_options *options,
                        struct approval *approval, struct error *error)
{
    for (const struct playlist_entry *entry = list->first; entry; entry = entry->next)
        if (!approval_play(approval, &entry->scenario, error))
            return false;
    if (approval->count == 0)
        return bad_input(error, NOWHERE, "there is no 'expect frame FILE' statement to approve");
    (void)fputs(buffer_text(&approval->report), stdout);
    if (!options->dry_run && !approval_write(approval, error))
        return false;
    printf("%u %s, %u unchanged\n", approval->changes, options->dry_run ? "to approve" : "approved",
           approval->count - approval->changes);
    return true;
}

static bool approve(struct invocation *invocation, struct error *error)
{
    struct approve_options options = {.out = DEFAULT_OUT_FOLDER};
    struct scenario_options scenario_options = {0};
    const struct option_group groups[] = {{OPTIONS, &options},
                                          {SCENARIO_OPTIONS, &scenario_options}};
    if (!options_parse(invocation, groups, COUNT_OF(groups), error))
        return false;

    struct playlist list = {0};
    struct approval approval = {options.allow_blank, .picture_folder = options.out};
    bool ok = read_operands(invocation, &scenario_options,
                            (struct scenario_request){.approving = true}, &list, error) &&
              approve_all(&list, &options, &approval, error);
    approval_free(&approval);
    playlist_free(&list);
    return ok;
}

const struct command APPROVE_COMMAND = {
    "approve", "SCENARIO...",
    "store the golden model's frames in the files that 'expect frame' names, showing what changed",
    "menu.osd --dry-run", approve};
