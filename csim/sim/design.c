#include "sim/design.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/words.h"
#include "sim/wiring.h"

enum { LARGEST_CLOCK_RATIO = 256 };

static const struct simulator_driver *const DRIVERS[] = {
    [SIMULATOR_DEFAULT] = &VERILATOR_DRIVER,
    [SIMULATOR_VERILATOR] = &VERILATOR_DRIVER,
    [SIMULATOR_ICARUS] = &ICARUS_DRIVER,
    [SIMULATOR_GHDL] = &GHDL_DRIVER,
};

enum language path_language(const char *path)
{
    const char *extension = path_extension(path);
    return word_in_list(extension, "v sv vh svh") ? LANGUAGE_VERILOG
           : word_in_list(extension, "vhd vhdl")  ? LANGUAGE_VHDL
                                                  : LANGUAGE_NONE;
}

enum simulator design_simulator(const struct design *design)
{
    if (design->simulator != SIMULATOR_DEFAULT)
        return design->simulator;
    bool vhdl = design_is_clone(design) && path_language(design->sources.items[0]) == LANGUAGE_VHDL;
    return vhdl ? SIMULATOR_GHDL : SIMULATOR_VERILATOR;
}

const char *simulator_name(enum simulator simulator)
{
    return DRIVERS[simulator]->name;
}

bool simulator_from_name(const char *name, enum simulator *found, struct error *error)
{
    struct suggestion nearest = {.word = name};
    for (enum simulator simulator = SIMULATOR_VERILATOR; simulator <= SIMULATOR_GHDL; simulator++) {
        *found = simulator;
        if (same_word(name, simulator_name(simulator)))
            return true;
        suggestion_offer(&nearest, simulator_name(simulator));
    }
    error_set(error, STATUS_BAD_INPUT, NOWHERE,
              "unknown simulator '%s'; --sim takes verilator, icarus or ghdl", name);
    suggestion_append(&nearest, error);
    return false;
}

const char *design_wave_extension(const struct design *design)
{
    return design_simulator(design) == SIMULATOR_GHDL ? "vcd" : "fst";
}

static bool check_define(const char *define, struct error *error)
{
    char *name = strndup(define, strcspn(define, "="));
    if (!name)
        return out_of_memory(error);
    bool ok = is_identifier(name) && !strpbrk(define, "\r\n");
    free(name);
    return ok ||
           bad_input(error, NOWHERE, "-D takes NAME or NAME=VALUE on one line, not '%s'", define);
}

bool design_check(const struct design *design, struct error *error)
{
    enum simulator simulator = design_simulator(design);
    bool vhdl = simulator == SIMULATOR_GHDL;
    if (vhdl && !design_is_clone(design))
        return bad_input(error, NOWHERE, "ghdl simulates VHDL clones, and osdsim's RTL is Verilog");
    for (size_t i = 0; i < design->sources.count; i++) {
        const char *path = design->sources.items[i];
        if (path_language(path) != (vhdl ? LANGUAGE_VHDL : LANGUAGE_VERILOG))
            return bad_input(error, IN_FILE(path), "%s takes only %s files",
                             simulator_name(simulator), vhdl ? ".vhd and .vhdl" : ".v and .sv");
    }
    if (vhdl && (design->defines.count || design->includes.count))
        return bad_input(error, NOWHERE, "-D and -I mean nothing in VHDL; --param sets a generic");
    for (size_t i = 0; i < design->defines.count; i++)
        if (!check_define(design->defines.items[i], error))
            return false;
    if (design->top && !is_identifier(design->top))
        return bad_input(error, NOWHERE, "--top takes the name of a module, not '%s'", design->top);
    if (design->clock_ratio > LARGEST_CLOCK_RATIO)
        return bad_input(error, NOWHERE, "--clock-ratio is at most %d", LARGEST_CLOCK_RATIO);
    if (design->coverage && simulator != SIMULATOR_VERILATOR)
        return bad_input(error, NOWHERE, "only verilator counts line and toggle coverage");
    return true;
}

/* A build that has its top and its wiring. */
static struct build *wired(const struct design *design, const struct chip *chip,
                           struct error *error)
{
    struct build *build = calloc(1, sizeof *build);
    if (!build) {
        (void)out_of_memory(error);
        return NULL;
    }
    *build = (struct build){.error = error, .design = design, .chip = chip};
    build->top.name = design_is_clone(design) ? design->top : chip->rtl.top;
    if (design_check(design, error) && sources_gather(build) && parameters_parse(build) &&
        DRIVERS[design_simulator(design)]->find_top(build) && wiring_make(build) &&
        parameters_bind(build))
        return build;
    build_free(build);
    return NULL;
}

bool design_prepare(const struct design *design, const struct chip *chip, struct error *error)
{
    struct build *build = wired(design, chip, error);
    bool ok = build && DRIVERS[design_simulator(design)]->compile(build);
    build_free(build);
    return ok;
}

bool design_describe(const struct design *design, const struct chip *chip, struct buffer *text,
                     struct error *error)
{
    struct build *build = wired(design, chip, error);
    if (build)
        wiring_describe(build, text);
    bool ok = build && build_check(build) && buffer_check(text, error);
    build_free(build);
    return ok;
}

static bool check_setup(const struct design *design, const struct backend_setup *setup,
                        struct error *error)
{
    const struct wave_request *wave = &setup->wave;
    if (wave->path && !word_in_list(path_extension(wave->path), "vcd fst"))
        return bad_input(error, IN_FILE(wave->path), "a waveform's name ends in .vcd or .fst");
    if (wave->path && wave->last_cycle < wave->first_cycle)
        return bad_input(error, IN_FILE(wave->path), "the waveform would end before it starts");
    return design_check(design, error);
}

struct backend *backend_open(const struct design *design, const struct chip *chip,
                             const struct backend_setup *setup, struct error *error)
{
    const struct simulator_driver *driver = DRIVERS[design_simulator(design)];
    struct build *build = check_setup(design, setup, error) ? wired(design, chip, error) : NULL;
    if (!build)
        return NULL;
    if (setup->wave.path)
        build->waves = same_word(path_extension(setup->wave.path), "fst") ? WAVES_FST : WAVES_VCD;
    if (driver->compile(build))
        return driver->start(build, setup);
    build_free(build);
    return NULL;
}
