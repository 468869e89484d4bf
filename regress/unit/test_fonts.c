/* The font formats and `osdsim font`. */
#include <stdlib.h>
#include <string.h>

#include "font/font.h"
#include "frame_samples.h"
#include "unit.h"

enum { SHEET_WIDTH = 16 * 12, MCM_BANK_LINES = 256 * 64 };

static struct osdsim_font font, expected;

static void check_reads_as_expected(const char *path)
{
    struct error error;
    REQUIRE_OK(font_read(path, &font, &error), &error);
    if (memcmp(&font, &expected, sizeof font) != 0)
        unit_abort(scratch_printf("%s reads as another font", path), __FILE__, __LINE__);
}

static void check_refused(const char *path, const char *cause)
{
    struct error error = {0};
    CU_ASSERT_FALSE(font_read(path, &font, &error));
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(error.text, path);
    CHECK_CONTAINS(error.text, cause);
}

/* A file of `start` and then `count` copies of `line`. */
static const char *repeating_file(const char *name, const char *start, const char *line,
                                  unsigned count)
{
    struct buffer text = {0};
    buffer_puts(&text, start);
    while (count--)
        buffer_puts(&text, line);
    const char *path = scratch_file(name, buffer_text(&text));
    buffer_free(&text);
    return path;
}

struct sheet_style {
    unsigned width, height, scale;
    uint32_t paper, ink, outline;
};

/* Ink on the second glyph's top left dot, and the outline's colour on the dot after it. */
static const char *sheet_file(struct sheet_style style)
{
    struct image image;
    struct error error;
    REQUIRE_OK(image_alloc(&image, style.width, style.height, NOWHERE, &error), &error);
    image_fill(&image, 0, 0, style.width, style.height, style.paper);
    image_fill(&image, 12 * style.scale, 0, style.scale, style.scale, style.ink);
    image_fill(&image, 13 * style.scale, 0, style.scale, style.scale, style.outline);
    const char *path = sample_write_image("sheet.png", &image);
    image_free(&image);
    return path;
}

TEST(every_format_gives_back_a_random_font)
{
    const char *extensions[] = {"hex", "png", "txt", "mcm"}; /* the mcm last: it has no colour */
    const unsigned lengths[] = {0, 1, 256, 257, 512, OSDSIM_FONT_GLYPHS};
    for (unsigned round = 0, seed = 1; round < 2 * COUNT_OF(lengths); round++) {
        unsigned solid = round % 2 ? 0xFFF : 0;
        memset(&expected, 0, sizeof expected);
        for (unsigned glyph = 0; glyph < lengths[round / 2]; glyph++)
            for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
                expected.glyph[glyph][line] = (uint16_t)((unsigned)rand_r(&seed) % 0x1000 | solid);
        for (size_t i = 0; i < COUNT_OF(extensions); i++) {
            struct error error;
            const char *path = scratch_path(scratch_printf("round-%u.%s", round, extensions[i]));
            REQUIRE_OK(font_write(path, &expected, &error), &error);
            if (strcmp(extensions[i], "mcm") == 0)
                memset(expected.glyph + OSDSIM_MONO_GLYPHS, 0,
                       (OSDSIM_FONT_GLYPHS - OSDSIM_MONO_GLYPHS) * sizeof expected.glyph[0]);
            check_reads_as_expected(path);
        }
    }
}

TEST(a_hex_font_is_read_as_people_type_it_and_padded)
{
    const char *files[] = {
        "@12\n801\n07a\n@275F fff\n",
        "\xEF\xBB\xBF// glyph 1\r\n@0012\t0x801, $7A // two lines\r\n/* the\r\nend */ @275f 0FFFh",
    };
    expected = (struct osdsim_font){.glyph = {[1] = {0x801, 0x07A}, [559] = {[17] = 0xFFF}}};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        check_reads_as_expected(scratch_file("typed.hex", files[i]));

    expected = (struct osdsim_font){.glyph = {{0xABC}}};
    check_reads_as_expected(repeating_file("short.hex", "abc\n", "000\n", 17));
}

TEST(only_the_white_dots_of_an_mcm_are_set)
{
    /* Two bits a dot, the leftmost first: 10 is white, 00 black, 01 and 11 clear. */
    expected = (struct osdsim_font){.glyph = {{0x812, 0x400}}};
    check_reads_as_expected(
        repeating_file("dots.mcm", "MAX7456\r\n10000111\r\n01010110\r\n11111000\r\n00100000\r\n",
                       "01010101\r\n", MCM_BANK_LINES - 4));

    /* The last ten of a glyph's 64 bytes are not dots. */
    memset(&expected, 0, sizeof expected);
    for (unsigned glyph = 0; glyph < 256; glyph++)
        for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
            expected.glyph[glyph][line] = 0xFFF;
    check_reads_as_expected(repeating_file("white.mcm", "MAX7456\n", "10101010\n", MCM_BANK_LINES));
}

TEST(a_sheet_is_read_in_any_ink_and_at_any_whole_scale)
{
    const struct sheet_style styles[] = {
        {SHEET_WIDTH, 18, 1, 0x000000, 0xFFFFFF, 0x000000},
        {SHEET_WIDTH, 36, 1, 0xFFFFFF, 0x000000, 0xFFFFFF},
        {SHEET_WIDTH, 18, 1, 0x000040, 0x00C000, 0x000040},
        {SHEET_WIDTH, 18, 1, 0x808080, 0xFFFFFF, 0x000000},
        {SHEET_WIDTH * 3, 18 * 3, 3, 0x000000, 0xFFFFFF, 0x000000},
    };
    expected = (struct osdsim_font){.glyph = {[1] = {0x800}}};
    for (size_t i = 0; i < COUNT_OF(styles); i++)
        check_reads_as_expected(sheet_file(styles[i]));
}

TEST(an_exported_sheet_may_be_inverted_in_an_editor)
{
    const char *path = scratch_path("exported.png");
    struct error error;
    REQUIRE_OK(font_builtin(&expected, &error) && font_write(path, &expected, &error), &error);
    struct image image = sample_image(path);
    for (size_t i = 0; i < (size_t)image.width * image.height; i++)
        image.pixels[i] ^= 0xFFFFFF;
    check_reads_as_expected(sample_write_image("inverted.png", &image));
    image_free(&image);
}

TEST(the_text_form_puts_a_colour_in_its_three_planes)
{
    /* Colour glyph 1 is planes 515 (R), 516 (G) and 517 (B). */
    expected = (struct osdsim_font){
        .glyph = {[0x1FF] = {0x801}, [515] = {0x960}, [516] = {0x5A0}, [517] = {0x2E0}}};
    check_reads_as_expected(
        repeating_file("two.txt", "osdsim font v1\n@1FF @colour1\n#..........# RGBYCMW.....\n",
                       "............ ............\n", 17));
}

TEST(a_wrong_font_is_refused_with_its_cause)
{
    check_refused(scratch_file("empty.hex", ""), "the file is empty");
    check_refused(scratch_file("remark.hex", "// nothing\n"), "no glyphs");
    check_refused(scratch_file("wide.hex", "000\n1000\n"), ":2: 1000 is wider than the 12 dots");
    check_refused(scratch_file("word.hex", "00g\n"), ":1: '00g' is not a hex number");
    check_refused(scratch_file("far.hex", "@2760 000\n"), "past the font's last word");
    check_refused(scratch_file("open.hex", "000 /* and\n000\n"),
                  ":1: this comment is never closed");
    check_refused(repeating_file("cut.hex", "", "000\n", 20), "glyph 1 has 2 of its 18 lines");
    check_refused(repeating_file("long.hex", "", "000\n", 560 * 18 + 1), ":10081: the font is too");

    check_refused(scratch_file("bare.mcm", "01010101\n"), ":1: an mcm font starts with");
    check_refused(scratch_file("seven.mcm", "MAX7456\n0101010\n"), ":2: a line of an mcm font");
    check_refused(repeating_file("cut.mcm", "MAX7456\n", "01010101\n", 100), "truncated");
    check_refused(repeating_file("half.mcm", "MAX7456\n", "01010101\n", 128 * 64), "truncated");
    check_refused(repeating_file("long.mcm", "MAX7456\n", "01010101\n", 2 * MCM_BANK_LINES + 1),
                  "too long");

    check_refused(scratch_file("words.png", "words"), "not a PNG");
    check_refused(sheet_file((struct sheet_style){200, 18, .scale = 1}), "the sheet is 200x18");
    check_refused(sheet_file((struct sheet_style){SHEET_WIDTH, 20, .scale = 1}), "multiple of 18");
    check_refused(sheet_file((struct sheet_style){SHEET_WIDTH, 36 * 18, .scale = 1}), "too long");
    check_refused(sheet_file((struct sheet_style){SHEET_WIDTH * 2, 36, 1, .ink = 0xFFFFFF}),
                  "no plain enlargement");

    const char *blank = "............\n";
    check_refused(scratch_file("later.txt", "osdsim font v2\n"), ":1: this osdsim reads fonts");
    check_refused(scratch_file("label.txt", "osdsim font v1\n@200\n"), ":2: '@200' is no label");
    check_refused(scratch_file("twice.txt", "osdsim font v1\n@7 @07\n"), "drawn twice");
    check_refused(scratch_file("dots.txt", "osdsim font v1\n@7\n..o.........\n"),
                  ":3: line 0 of @7");
    check_refused(repeating_file("cut.txt", "osdsim font v1\n@7\n", blank, 17), "17 of its 18");
}

TEST(the_command_converts_through_every_format_without_loss)
{
    const char *png = scratch_path("chain.png"), *txt = scratch_path("chain.txt");
    const char *hex = scratch_path("chain.hex");
    struct error error;
    CHECK_EQUAL(OSDSIM("font", "builtin", png).status, 0);
    CHECK_EQUAL(OSDSIM("font", png, txt).status, 0);
    CHECK_EQUAL(OSDSIM("font", txt, hex).status, 0);
    REQUIRE_OK(font_builtin(&expected, &error), &error);
    check_reads_as_expected(hex);
    check_reads_as_expected(unit_build_path("font.hex"));

    struct outcome lossy = OSDSIM("font", hex, scratch_path("chain.mcm"));
    CHECK_EQUAL(lossy.status, 0);
    CHECK_CONTAINS(lossy.err, "the colour glyphs are left out");
    CHECK_CONTAINS(OSDSIM("font", "--symbols").out, "090  ☼  {brightness}\n");
}

TEST(a_failed_conversion_is_status_2_and_keeps_the_old_file)
{
    const char *kept = scratch_file("kept.hex", "old");
    CHECK_EQUAL(OSDSIM("font", scratch_file("bad.hex", "zzz\n"), kept).status, 2);
    CHECK_EQUAL(OSDSIM("font", "builtin", kept, "--chart").status, 2);
    CU_ASSERT_STRING_EQUAL(scratch_read(kept, NULL), "old");

    struct outcome outcome = OSDSIM("font", "builtin", scratch_path("font.ttf"));
    CHECK_EQUAL(outcome.status, 2);
    CHECK_CONTAINS(outcome.err, "ends in .hex, .mcm, .png or .txt");
}
