/* --param and --font-param. A value is a number or a string, and never a piece of source code. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "base/words.h"
#include "sim/build.h"

static const char DIGITS[] = "0123456789";
static const char FONT_PARAMETERS[] =
    "font font_file fontfile font_hex font_path font_filename font_init font_init_file";

static bool consists_of(const char *text, const char *characters)
{
    return *text && !text[strspn(text, characters)];
}

/* 12, -3, 1.5, or Verilog's 8'h7A. */
static bool is_number(const char *text)
{
    text += *text == '-';
    const char *rest = text + strspn(text, DIGITS);
    if (*rest != '\'')
        return rest > text && (!*rest || (*rest == '.' && consists_of(rest + 1, DIGITS)));
    rest += 1 + (tolower((unsigned char)rest[1]) == 's');
    return *rest && strchr("bodhBODH", *rest) && consists_of(rest + 1, "0123456789abcdefABCDEF_");
}

static bool parse(struct build *build, const char *text, struct parameter *parameter)
{
    const char *value = strchr(text, '=');
    parameter->name = build_text(build, "%.*s", value ? (int)(value - text) : 0, text);
    if (!value || !is_identifier(parameter->name))
        return build_refuse(build, "--param takes NAME=VALUE, not '%s'", text);

    uint64_t number;
    int size = (int)strlen(++value);
    bool quoted = size >= 2 && value[0] == '"' && value[size - 1] == '"';
    if (starts_with(value, "0x") && word_to_number(value, &number))
        value = build_text(build, "%" PRIu64, number);
    parameter->is_string = !is_number(value);
    parameter->value = quoted ? build_text(build, "%.*s", size - 2, value + 1) : value;
    return true;
}

static struct parameter *find(struct build *build, const char *name)
{
    for (size_t i = 0; i < build->parameter_count; i++)
        if (strcmp(build->parameters[i].name, name) == 0)
            return &build->parameters[i];
    return NULL;
}

/* The last value for a name counts. */
static bool add(struct build *build, const char *text)
{
    struct parameter parameter;
    if (!parse(build, text, &parameter))
        return false;
    struct parameter *earlier = find(build, parameter.name);
    *(earlier ? earlier : &build->parameters[build->parameter_count++]) = parameter;
    return true;
}

bool parameters_parse(struct build *build)
{
    const struct design *design = build->design;
    build->parameters =
        arena_alloc(&build->arena, (design->params.count + 2) * sizeof *build->parameters);
    if (!build->parameters)
        return out_of_memory(build->error);

    bool own = !design_is_clone(design);
    build->font_parameter = own ? build->chip->rtl.font_parameter : design->font_parameter;
    bool ok = !own || !build->chip->rtl.parameter || add(build, build->chip->rtl.parameter);
    for (size_t i = 0; ok && i < design->params.count; i++)
        ok = add(build, design->params.items[i]);
    return ok;
}

void parameters_as_options(struct build *build, const char *prefix, struct texts *command)
{
    for (size_t i = 0; i < build->parameter_count; i++) {
        const struct parameter *parameter = &build->parameters[i];
        const char *quote = parameter->is_string ? "\"" : "";
        if (!parameter->is_string || is_identifier(build_text(build, "_%s", parameter->value)))
            texts_add(build, command,
                      build_text(build, "%s%s=%s%s%s", prefix, parameter->name, quote,
                                 parameter->value, quote));
    }
}

static bool check_exists(struct build *build, const char *option, const char *name)
{
    const struct texts known = build->top.parameters;
    bool any_case = design_simulator(build->design) == SIMULATOR_GHDL;
    struct suggestion nearest = {.word = name};
    for (size_t i = 0; i < known.count; i++)
        if (any_case ? same_word(known.items[i], name) : strcmp(known.items[i], name) == 0)
            return true;
    error_set(build->error, STATUS_BAD_INPUT, NOWHERE, "%s: %s has no parameter '%s'", option,
              build->top.name, name);
    for (size_t i = 0; i < known.count; i++) {
        error_append(build->error, "%s%s", i ? ", " : "; it has ", known.items[i]);
        suggestion_offer(&nearest, known.items[i]);
    }
    suggestion_append(&nearest, build->error);
    return false;
}

static bool find_font(struct build *build)
{
    if (!(build->chip->features & CHIP_OSD))
        return !build->font_parameter ||
               build_refuse(build, "--font-param: the %s has no font", build->chip->name);
    if (build->font_parameter || build->design->font)
        return true;

    size_t found = 0;
    for (size_t i = 0; i < build->top.parameters.count; i++) {
        if (word_in_list(build->top.parameters.items[i], FONT_PARAMETERS)) {
            build->font_parameter = build->top.parameters.items[i];
            found++;
        }
    }
    return found == 1 ||
           build_refuse(build,
                        "cannot tell how %s gets its font: name the parameter that takes the "
                        "font's path with --font-param, or its fixed font with --font",
                        build->top.name);
}

bool parameters_bind(struct build *build)
{
    for (size_t i = 0; i < build->parameter_count; i++)
        if (!check_exists(build, "--param", build->parameters[i].name))
            return false;
    if (!find_font(build))
        return false;
    if (!build->font_parameter)
        return true;
    if (find(build, build->font_parameter))
        return build_refuse(build,
                            "--param sets %s, which is for the scenario's font; to fix the font, "
                            "name its file with --font too",
                            build->font_parameter);
    build->parameters[build->parameter_count++] =
        (struct parameter){build->font_parameter, FONT_PATH, true};
    return check_exists(build, "--font-param", build->font_parameter);
}
