/* The built-in font and the pattern font. */
#include <string.h>

#include "font/font.h"
#include "frame_samples.h"
#include "unit.h"

static struct osdsim_font font;

static void load_builtin(void)
{
    struct error error;
    REQUIRE_OK(font_builtin(&font, &error), &error);
}

static unsigned columns_used(unsigned glyph)
{
    unsigned columns = 0;
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
        columns |= font.glyph[glyph][line];
    return columns;
}

static void check_code(const char *text, unsigned expected)
{
    unsigned code = 0;
    CU_ASSERT(font_code_for(&text, &code));
    CHECK_EQUAL(code, expected);
    CU_ASSERT_STRING_EQUAL(text, "");
}

static void check_missing(const char *text, const char *message)
{
    unsigned code;
    struct error error;
    CU_ASSERT_FALSE(font_code_for(&text, &code));
    font_explain_missing(text, NOWHERE, &error);
    CHECK_CONTAINS(error.text, message);
}

TEST(printable_ascii_is_distinct_and_leaves_room_for_a_border)
{
    load_builtin();
    CU_ASSERT(glyphs_are_blank(&font, 0, 1) && glyphs_are_blank(&font, ' ', 1));
    for (unsigned code = '!'; code <= '~'; code++) {
        CHECK_EQUAL(columns_used(code) & 0x801, 0);
        CHECK_EQUAL(font.glyph[code][0] | font.glyph[code][OSDSIM_GLYPH_LINES - 1], 0);
        for (unsigned other = ' '; other < code; other++)
            CU_ASSERT(memcmp(font.glyph[code], font.glyph[other], sizeof font.glyph[0]) != 0);
    }
}

TEST(all_sixteen_colour_glyphs_are_drawn)
{
    load_builtin();
    for (unsigned i = 0; i < 16; i++)
        CU_ASSERT_FALSE(glyphs_are_blank(&font, 512 + 3 * i, 3));
}

TEST(every_symbol_is_found_by_its_own_name_and_character)
{
    struct font_symbol symbol;
    unsigned count = 0;
    for (size_t cursor = 0; font_next_symbol(&cursor, &symbol); count++) {
        if (symbol.name[0])
            check_code(scratch_printf("{%s}", symbol.name), symbol.code);
        if (symbol.character[0] && symbol.character[0] != '{')
            check_code(symbol.character, symbol.code);
    }
    CU_ASSERT(count > 200);
    check_code("A", 'A');
    check_code("{{", '{');
    check_code("{BRIGHTNESS}", 0x90);
    check_code("{screen-1}", 0x1F0);
}

TEST(what_the_font_lacks_is_named)
{
    check_missing("{brightnes}", "no symbol {brightnes}; did you mean 'brightness'?");
    check_missing("{left", "not closed");
    check_missing("漢", "no character '漢'");
    check_missing("\xE9t", "E9h is not UTF-8");
    check_missing("\t", "control character 09h");
}

TEST(pattern_glyphs_differ_in_every_line_and_touch_every_edge)
{
    font_pattern(&font);
    CU_ASSERT(glyphs_are_blank(&font, 0, 1));
    unsigned repeats = 0;
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++) {
        bool seen[0x1000] = {false};
        for (unsigned glyph = 0; glyph < OSDSIM_FONT_GLYPHS; glyph++) {
            repeats += seen[font.glyph[glyph][line]];
            repeats += glyph && line && font.glyph[glyph][line] == font.glyph[glyph][line - 1];
            seen[font.glyph[glyph][line]] = true;
        }
    }
    CHECK_EQUAL(repeats, 0);
    for (unsigned glyph = 1; glyph < OSDSIM_FONT_GLYPHS; glyph++)
        CHECK_EQUAL(columns_used(glyph) & 0x801, 0x801);
}

TEST(the_manuals_chart_shows_the_built_in_font)
{
    const char *path = scratch_path("chart.png");
    CHECK_EQUAL(OSDSIM("font", "builtin", path, "--chart").status, 0);
    struct image now = sample_image(path), stored = sample_image("docs/images/font.png");
    CU_ASSERT(now.width == stored.width && now.height == stored.height &&
              memcmp(now.pixels, stored.pixels, sizeof *now.pixels * now.width * now.height) == 0);
    image_free(&now);
    image_free(&stored);
}
