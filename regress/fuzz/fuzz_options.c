/* A -f file, and the options in it that describe a clone, applied to the ports of the samples. */
#include "cli/command.h"
#include "cli/design_options.h"
#include "clone/offset.h"
#include "wired.h"

static const struct port PORTS[] = {
    {"dotclk", .direction = DIRECTION_IN}, {"rst_n", .direction = DIRECTION_IN},
    {"hs", .direction = DIRECTION_IN},     {"vs", .direction = DIRECTION_IN},
    {"scl", .direction = DIRECTION_IN},    {"sda", .direction = DIRECTION_INOUT},
    {"rgb", DIRECTION_OUT, .left = 2},     {"fblank", .direction = DIRECTION_OUT},
    {"gpo", .direction = DIRECTION_OUT},   {"above", DIRECTION_OUT, .left = 1, .right = 4},
    {"modes", DIRECTION_OUT, .left = 8},   {"wide", DIRECTION_OUT, .left = 69},
    {"mode", DIRECTION_IN, .left = 7}, /* the last, which is left out unless something is tied */
};

static void apply(const struct design *design, const char *chip, struct error *error)
{
    struct build build = {
        .error = error, .design = design, .chip = chip_find(chip, NOWHERE, error)};
    build.top.name = "crt_osd";
    TEXTS_ADD(&build, &build.top.parameters, "FONT_FILE", "DEPTH", "NAME");
    for (size_t i = 0; i < COUNT_OF(PORTS) - !design->ties.count; i++)
        top_add_port(&build, PORTS[i]);
    fuzz_wiring(&build);
    arena_free(&build.arena);
}

void fuzz(const struct buffer *input)
{
    static const struct command COMMAND = {"check", "", "", "", NULL};
    const char *arguments[] = {"-f", fuzz_file("input.f", input)};
    struct invocation invocation = {&COMMAND, .arguments = {arguments, COUNT_OF(arguments)}};
    struct design_options options = {0};
    struct design design;
    struct clone_offset offset;
    struct error error = {0};
    bool ok =
        options_parse(&invocation, &(struct option_group){DESIGN_OPTIONS, &options}, 1, &error) &&
        design_from_options(&invocation, &options, &design, &error);
    if (!ok && error.status != STATUS_PASSED) /* which --help leaves */
        fuzz_accepted(ok, &error);
    if (ok && design.latency)
        fuzz_accepted(offset_from_text(design.latency, &offset, &error), &error);
    if (ok) {
        apply(&design, "wt6804", &error);
        apply(&design, "wt8045n28p3", &error);
    }
    arena_free(&invocation.arena);
}
