#include <errno.h>
#include <string.h>

#include "base/words.h"
#include "cli/command.h"

static const struct command *const COMMANDS[] = {
    &RUN_COMMAND,
    &RENDER_COMMAND,
    &REGRESS_COMMAND,
    &CHECK_COMMAND,
    &MERGE_COMMAND,
    &WHY_COMMAND,
    &APPROVE_COMMAND,
    &VECTORS_COMMAND,
    &IMPORT_COMMAND,
    &EXPORT_COMMAND,
    &DIFF_COMMAND,
    &FONT_COMMAND,
    NULL, /* ends the list */
};

static void print_usage(FILE *stream)
{
    (void)fputs("Usage: osdsim COMMAND [ARGUMENT...]\n"
                "Co-simulates Weltrend's WT6802-WT6805 and WT8045: a golden model against RTL.\n"
                "\nCommands:\n",
                stream);
    for (const struct command *const *command = COMMANDS; *command; command++)
        (void)fprintf(stream, "  %-9s %s\n            osdsim %s %s\n", (*command)->name,
                      (*command)->summary, (*command)->name, (*command)->example);
    (void)fputs("\n'osdsim COMMAND --help' lists a command's options.\n"
                "Exit status: 0 pass; 1 mismatch or failed expectation; 2 bad usage or input;\n"
                "3 a tool is missing, or a build or simulation broke or timed out.\n",
                stream);
}

static bool dispatch(int count, const char **arguments, struct error *error)
{
    if (count < 2) {
        print_usage(stderr);
        return finish_with(STATUS_BAD_INPUT, error);
    }
    const char *name = arguments[1];
    if (word_in_list(name, "--help -h help")) {
        if (count > 2 && !word_in_list(arguments[2], "--help -h help"))
            return dispatch(3, (const char *[]){arguments[0], arguments[2], "--help"}, error);
        print_usage(stdout);
        return true;
    }
    if (same_word(name, "--version")) {
        puts("osdsim " OSDSIM_VERSION);
        return true;
    }

    struct suggestion nearest = {.word = name};
    for (const struct command *const *command = COMMANDS; *command; command++) {
        if (strcmp(name, (*command)->name) == 0) {
            struct invocation invocation = {*command,
                                            .arguments = {arguments + 2, (size_t)count - 2}};
            bool ok = (*command)->run(&invocation, error);
            arena_free(&invocation.arena);
            return ok;
        }
        suggestion_offer(&nearest, (*command)->name);
    }
    error_set(error, STATUS_BAD_INPUT, NOWHERE, "unknown command '%s'", name);
    suggestion_append(&nearest, error);
    return false;
}

int main(int count, char **arguments)
{
    /* A command that fails without saying how must not look like a pass. */
    struct error error = {.status = STATUS_BROKEN, .text = "failed for no stated reason"};
    bool ok = dispatch(count, (const char **)arguments, &error);
    enum status status = ok ? STATUS_PASSED : error.status;
    if (!ok)
        print_error(&error);

    if (fflush(stdout) != 0 || ferror(stdout)) {
        error_set(&error, STATUS_BAD_INPUT, NOWHERE, "cannot write the output: %s",
                  strerror(errno));
        print_error(&error);
        return (int)(status == STATUS_PASSED ? error.status : status);
    }
    return (int)status;
}
