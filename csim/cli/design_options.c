#include "cli/design_options.h"

#include <stddef.h>

#include "base/words.h"

#define MEMBER(name) offsetof(struct design_options, name)

const struct option DESIGN_OPTIONS[] = {
    {"--sim", "NAME", "verilator (the default), icarus, or ghdl (the default for VHDL)",
     OPTION_TEXT, MEMBER(simulator)},
    {"--rtl", "DIR", "a copy of rtl/ to simulate in its place", OPTION_PATH, MEMBER(rtl_root)},
    {"--top", "NAME", "the clone's top module or entity, if it has several", OPTION_TEXT,
     MEMBER(top)},
    {"--pin", "PIN=PORT", "wire a pin: CLK=dotclk, 'RESET=!rst_n', R,G,B=rgb, R_OE=oe",
     OPTION_TEXTS, MEMBER(pins)},
    {"--tie", "PORT=VALUE", "hold an input that is no pin of the chip", OPTION_TEXTS, MEMBER(ties)},
    {"--param", "NAME=VALUE", "set a parameter or generic of the top", OPTION_TEXTS,
     MEMBER(params)},
    {"-I", "DIR", "look for included files there", OPTION_PATHS, MEMBER(includes)},
    {"-D", "NAME[=VALUE]", "define a Verilog macro", OPTION_TEXTS, MEMBER(defines)},
    {"--font-param", "NAME", "the parameter that takes the path of the font", OPTION_TEXT,
     MEMBER(font_parameter)},
    {"--font", "FILE", "the font that is fixed in the clone", OPTION_PATH, MEMBER(font)},
    {"--clock-ratio", "N", "system clocks to a cycle (default 1, or 4 with a CE pin)",
     OPTION_NUMBER, MEMBER(clock_ratio)},
    {"--latency", "auto|N",
     "measure how late the picture is (default), or: DOTS, DOTS,LINES, exact", OPTION_TEXT,
     MEMBER(latency)},
    {0},
};

static struct design_list as_design_list(struct string_list list)
{
    return (struct design_list){list.items, list.count};
}

/* The first given option that only a clone can use, or NULL. */
static const char *clone_option(const struct design *design)
{
    return design->top              ? "--top"
           : design->pins.count     ? "--pin"
           : design->ties.count     ? "--tie"
           : design->font_parameter ? "--font-param"
           : design->font           ? "--font"
           : design->clock_ratio    ? "--clock-ratio"
           : design->latency        ? "--latency"
                                    : NULL;
}

static bool check_together(const struct design *design, struct error *error)
{
    if (!design_is_clone(design) && clone_option(design))
        return bad_input(error, NOWHERE,
                         "%s describes a clone, but no .v, .sv or .vhd file is given",
                         clone_option(design));
    if (design_is_clone(design) && design->rtl_root)
        return bad_input(error, NOWHERE, "give either --rtl or a clone's files, not both");
    if (design->font && design->font_parameter)
        return bad_input(error, NOWHERE,
                         "give either --font-param, for a clone that loads any font, or --font, "
                         "for one whose font is fixed");
    return design_check(design, error);
}

bool design_from_options(struct invocation *invocation, const struct design_options *options,
                         struct design *design, struct error *error)
{
    struct string_list sources = {0};
    struct string_list others = {0};
    for (size_t i = 0; i < invocation->operands.count; i++) {
        const char *operand = invocation->operands.items[i];
        struct string_list *list = path_language(operand) == LANGUAGE_NONE ? &others : &sources;
        if (!string_list_add(list, &invocation->arena, operand, error))
            return false;
    }
    invocation->operands = others;

    *design = (struct design){
        .sources = as_design_list(sources),
        .rtl_root = options->rtl_root,
        .top = options->top,
        .pins = as_design_list(options->pins),
        .ties = as_design_list(options->ties),
        .params = as_design_list(options->params),
        .includes = as_design_list(options->includes),
        .defines = as_design_list(options->defines),
        .font_parameter = options->font_parameter,
        .clock_ratio = options->clock_ratio,
        .font = options->font,
        .latency = options->latency,
    };
    return (!options->simulator ||
            simulator_from_name(options->simulator, &design->simulator, error)) &&
           check_together(design, error);
}

static struct design_list one_or_none(const char *const *item)
{
    return (struct design_list){item, *item != NULL};
}

bool design_to_arguments(const struct design *design, struct string_list *arguments,
                         struct arena *arena, struct error *error)
{
    const char *simulator = design->simulator ? simulator_name(design->simulator) : NULL;
    const char *ratio = design->clock_ratio ? arena_printf(arena, "%u", design->clock_ratio) : NULL;
    if (design->clock_ratio && !ratio)
        return out_of_memory(error);

    const struct {
        const char *option;
        struct design_list values;
    } parts[] = {
        {"--sim", one_or_none(&simulator)},
        {"--rtl", one_or_none(&design->rtl_root)},
        {"--top", one_or_none(&design->top)},
        {"--pin", design->pins},
        {"--tie", design->ties},
        {"--param", design->params},
        {"-I", design->includes},
        {"-D", design->defines},
        {"--font-param", one_or_none(&design->font_parameter)},
        {"--font", one_or_none(&design->font)},
        {"--clock-ratio", one_or_none(&ratio)},
        {"--latency", one_or_none(&design->latency)},
        {NULL, design->sources},
    };
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        for (size_t n = 0; n < parts[i].values.count; n++)
            if ((parts[i].option && !string_list_add(arguments, arena, parts[i].option, error)) ||
                !string_list_add(arguments, arena, parts[i].values.items[n], error))
                return false;
    return true;
}
