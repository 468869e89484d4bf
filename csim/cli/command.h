/* The commands of osdsim. A new one is declared here and listed in main.c. */
#ifndef OSDSIM_CLI_COMMAND_H
#define OSDSIM_CLI_COMMAND_H

#include "cli/options.h"

struct command {
    const char *name;
    const char *operands; /* for the usage line */
    const char *summary;
    const char *example; /* the arguments of a typical call */

    /* False leaves the exit status in `error`; main prints the text, unless it is empty. */
    bool (*run)(struct invocation *invocation, struct error *error);
};

extern const struct command RUN_COMMAND;
extern const struct command RENDER_COMMAND;
extern const struct command REGRESS_COMMAND;
extern const struct command MERGE_COMMAND;
extern const struct command WHY_COMMAND;
extern const struct command APPROVE_COMMAND;
extern const struct command VECTORS_COMMAND;
extern const struct command CHECK_COMMAND;
extern const struct command DIFF_COMMAND;
extern const struct command FONT_COMMAND;
extern const struct command IMPORT_COMMAND, EXPORT_COMMAND;

/* Prints an error to standard error, for a command that goes on after it. */
void print_error(const struct error *error);

/* Ends a command with `status` when everything has already been printed. */
bool finish_with(enum status status, struct error *error);

/* Whether the stream is a terminal that takes escape sequences. */
bool is_capable_terminal(FILE *stream);

enum colour { COLOUR_GOOD, COLOUR_BAD, COLOUR_NOTICE, COLOUR_OFF };

/* The escape sequence for a colour; "" unless `stream` is such a terminal and NO_COLOR is empty. */
const char *colour_for(FILE *stream, enum colour colour);

#endif
