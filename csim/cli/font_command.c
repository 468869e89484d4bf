/* osdsim font: converts fonts, and exports or lists the built-in one. */
#include <stddef.h>

#include "base/file.h"
#include "cli/command.h"
#include "font/font_draw.h"

struct font_options {
    bool chart;
    bool symbols;
};

static const struct option FONT_OPTIONS[] = {
    {"--chart", NULL, "make TO a PNG for people, with the codes and the colours", OPTION_FLAG,
     offsetof(struct font_options, chart)},
    {"--symbols", NULL, "list the built-in font's symbols instead", OPTION_FLAG,
     offsetof(struct font_options, symbols)},
    {0},
};

static void print_symbols(void)
{
    struct font_symbol symbol;
    for (size_t cursor = 0; font_next_symbol(&cursor, &symbol);) {
        if (symbol.code >= ' ' && symbol.code <= '~')
            continue;
        printf("%03X  %s", symbol.code, symbol.character[0] ? symbol.character : " ");
        if (symbol.name[0])
            printf("  {%s}", symbol.name);
        putchar('\n');
    }
}

static bool load(const char *source, struct osdsim_font *font, struct error *error)
{
    if (same_word(source, "pattern")) {
        font_pattern(font);
        return true;
    }
    return same_word(source, "builtin") ? font_builtin(font, error)
                                        : font_read(source, font, error);
}

static bool save(const char *path, const struct osdsim_font *font, bool chart, struct error *error)
{
    const char *extension = path_extension(path);
    if (chart)
        return same_word(extension, "png")
                   ? font_write_chart(path, font, error)
                   : bad_input(error, IN_FILE(path), "a chart's name ends in .png");
    if (!font_write(path, font, error))
        return false;
    if (same_word(extension, "mcm") &&
        !glyphs_are_blank(font, OSDSIM_MONO_GLYPHS, OSDSIM_FONT_GLYPHS - OSDSIM_MONO_GLYPHS))
        (void)fprintf(stderr, "%s: the colour glyphs are left out: an mcm has no room for them\n",
                      path);
    return true;
}

static bool run(struct invocation *invocation, struct error *error)
{
    struct font_options options = {0};
    if (!options_parse(invocation, &(struct option_group){FONT_OPTIONS, &options}, 1, error))
        return false;
    const struct string_list *operands = &invocation->operands;
    if (options.symbols && operands->count == 0) {
        print_symbols();
        return true;
    }
    if (options.symbols || operands->count != 2)
        return bad_input(error, NOWHERE,
                         "font needs FROM (a font file, builtin or pattern) and TO (a .hex, .mcm, "
                         ".png or .txt), or else --symbols alone");
    struct osdsim_font font;
    return load(operands->items[0], &font, error) &&
           save(operands->items[1], &font, options.chart, error);
}

const struct command FONT_COMMAND = {
    .name = "font",
    .operands = "FROM TO",
    .summary = "convert a font to hex, mcm, png or txt; FROM may be 'builtin' or 'pattern'",
    .example = "builtin font.hex",
    .run = run,
};
