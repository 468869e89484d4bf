/* --sim and the options that describe a clone, shared by run, regress and check.
 *
 *     struct design_options given = {0};
 *     struct option_group groups[] = {..., {DESIGN_OPTIONS, &given}};
 *     options_parse(...) && design_from_options(invocation, &given, &design, error)
 */
#ifndef OSDSIM_CLI_DESIGN_OPTIONS_H
#define OSDSIM_CLI_DESIGN_OPTIONS_H

#include "cli/options.h"
#include "sim/design.h"

struct design_options {
    const char *simulator;
    const char *rtl_root;
    const char *top;
    const char *font_parameter;
    const char *font;
    const char *latency;
    struct string_list pins;
    struct string_list ties;
    struct string_list params;
    struct string_list includes;
    struct string_list defines;
    unsigned clock_ratio;
};

extern const struct option DESIGN_OPTIONS[];

/* Moves the operands that are HDL files, by their extension, out of the invocation and into the
 * design, and refuses options that make no sense together. */
bool design_from_options(struct invocation *invocation, const struct design_options *options,
                         struct design *design, struct error *error);

/* Adds the arguments that give this design again, for a command that repeats a failure. */
bool design_to_arguments(const struct design *design, struct string_list *arguments,
                         struct arena *arena, struct error *error);

#endif
