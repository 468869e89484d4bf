#include "cli/command.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void print_error(const struct error *error)
{
    (void)fflush(stdout);
    if (error->text[0])
        (void)fprintf(stderr, "%s%s\n", error->located ? "" : "osdsim: ", error->text);
}

bool finish_with(enum status status, struct error *error)
{
    *error = (struct error){.status = status};
    return status == STATUS_PASSED;
}

bool is_capable_terminal(FILE *stream)
{
    const char *kind = getenv("TERM");
    return isatty(fileno(stream)) && !(kind && strcmp(kind, "dumb") == 0);
}

const char *colour_for(FILE *stream, enum colour colour)
{
    static const char *const sequences[] = {
        [COLOUR_GOOD] = "\033[32m",
        [COLOUR_BAD] = "\033[1;31m",
        [COLOUR_NOTICE] = "\033[33m",
        [COLOUR_OFF] = "\033[0m",
    };
    const char *refusal = getenv("NO_COLOR");
    return !(refusal && *refusal) && is_capable_terminal(stream) ? sequences[colour] : "";
}
