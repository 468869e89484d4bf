/* expect picture, blink, fade and duty: each passes on the truth and fails on a near miss. */
#include "play.h"
#include "scenario/sketch.h"

/* A WT6805 with 252 dots a line and its corner at (51,6). Five lines. */
#define WT6805 "chip wt6805\n" SMALL_RASTER "set HR=21 VS=1 HS=1 ENOSD=1\n"
#define AT_CORNER "origin 51 6\n"

/* The lines after a common start, and a part of the verdict. */
struct example {
    const char *lines;
    const char *verdict;
};

static void check_examples(const char *start, const struct example *examples, size_t count)
{
    for (size_t i = 0; i < count; i++)
        CHECK_CONTAINS(play(scratch_printf("%s%s\n", start, examples[i].lines)),
                       examples[i].verdict);
}

#define CHECK_EXAMPLES(start, examples) check_examples(start, examples, COUNT_OF(examples))

TEST(a_picture_holds_every_dot_of_the_frame)
{
    static const struct example EXAMPLES[] = {
        {"area 12 0 12 18 red\nend", "pass"},
        {"area 0 0 24 18 red\narea 0 0 12 18 clear\nend", "pass"},
        {"area 12 0 12 18 rgbf:1??1\nend", "pass"},
        {"area 0 0 99 99 any\nend", "pass"},
        {"if wt6804\nexpect picture\nend\nelse\narea 12 0 12 18 red\nend\nend", "pass"},
        {"end", "1 t.osd:9: dot (63,6), at 12,0 from the origin, is red, expected clear; 216 dots"},
        {"area 12 0 12 17 red\narea 12 17 11 1 red\nend", "(74,23), at 23,17 from the origin"},
        {"area 12 0 12 18 rgbf:???0\nend", "is red, expected rgbf:???0"},
        {"area 12 0 12 18 rgbf:z?01\nend", "is red, expected rgbf:z?01"},
        {"area 12 0 200 18 red\nend", "1 t.osd:10: the 200x18 dots at (63,6) are not inside"},
        {"area 12 0 12 18 red", "2 t.osd:9: this 'expect picture' has no 'end'"},
        {"wait 1 lines\nend", "2 t.osd:10: an 'expect picture' holds only"},
        {"end\narea 0 0 1 1 red", "2 t.osd:11: 'area' belongs inside"},
        {"end\nexpect picture any\nend", "2 t.osd:11: this picture allows anything"},
        {"glyphs 0 0 10 planes\nend", "2 t.osd:10: the colour glyphs are 0 to F"},
        {"glyphs 0 0 1 fg=red/rde\nend", "2 t.osd:10: 'rde' is no dot"},
        {"bitmap 0 0 FFF\nend", "2 t.osd:10: "},
    };
    CHECK_EXAMPLES(WT6805 AT_CORNER "fill 0 1 bg=red\nframe\nexpect picture\n", EXAMPLES);
}

TEST(every_option_of_a_glyph_counts)
{
    static const char *const CASES[][3] = {
        /* what is written, the right picture, and a wrong one */
        {"", "01 02 fg=red/red", "01 03 fg=red"},
        {"fill 0 1 fg=green bg=blue", "01 02 fg=red/green bg=none/blue", "01 02 fg=red/green"},
        {"row 0 wide", "01 fg=red wide", "01 fg=red tall"},
        {"row 0 tall", "01 02 fg=red tall", "01 02 fg=red scans=3"},
        {"set CH=66", "01 02 fg=red scans=2 repeat=4/12", "01 02 fg=red scans=2 repeat=4/13"},
        {"set FSS=0", "01 02 fg=red lines=1..16", "01 02 fg=red lines=0..15"},
        {"set BSEN=1", "01 02 fg=red border=black", "01 02 fg=red border=blue"},
        {"set BSEN=1", "01 02 fg=red border=black loose", "01 02 fg=red shadow=black loose"},
        {"set BSEN=1 SHADW=1", "01 02 fg=red shadow=black", "01 02 fg=red border=black loose"},
        {"", "01 02 fg=red", "01 02 fg=red shadow=black loose"},
        {"cells 0 0 1F0 1FF", "0 F planes", "1F0 1FF"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        for (size_t wrong = 0; wrong < 2; wrong++)
            CHECK_CONTAINS(
                play(scratch_printf(WT6805 AT_CORNER "cells 0 0 01 02 fg=red\n%s\nframe\n"
                                                     "expect picture\nglyphs 0 0 %s\nend\n",
                                    CASES[i][0], CASES[i][1 + wrong])),
                wrong ? "1 t.osd:10: dot (" : "pass");
}

TEST(a_border_is_the_ring_round_a_dot)
{
    static const uint16_t LINES[OSDSIM_GLYPH_LINES] = {[1] = 0x400};
    struct glyph_style style = {1, {1, 1, 1, 1}, GLYPH_BORDER, .outline_ink = {.dot = 2}};
    struct sketch sketch;
    struct error error;
    REQUIRE_OK(sketch_alloc(&sketch, 4, 4, &error), &error);
    sketch_glyph(&sketch, 0, 0, LINES, (struct ink){.dot = 1}, &style);
    uint8_t dots[] = {2, 2, 2, 0, 2, 1, 2, 0, 2, 2, 2, 0, 0, 0, 0, 0};
    unsigned x, y;
    CHECK_EQUAL(sketch_compare(&sketch, &(struct frame){4, 4, dots}, &x, &y), 0);
    sketch_free(&sketch);
}

TEST(no_ink_allows_an_unknown_pin)
{
    struct ink any;
    struct error error;
    REQUIRE_OK(ink_from_text("any", &any, NOWHERE, &error), &error);
    CU_ASSERT(ink_allows(any, OSDSIM_DOT_FLOATING));
    CU_ASSERT_FALSE(ink_allows(any, 0x11));
}

TEST(a_blink_is_timed_to_the_frame)
{
    static const struct example EXAMPLES[] = {
        {"expect blink 0 0 24 18 40\nexpect picture\nglyphs 0 0 01 02\nend", "pass"},
        {"wait 50 frames\nexpect blink 0 0 24 18 40", "pass"},
        {"expect blink 0 0 24 18 41", "1 t.osd:9: the area is hidden for 40 frames, expected 41"},
        {"expect blink 0 0 24 18 39", "the area is hidden for more than 39 frames"},
        {"expect blink 0 0 12 18 40", "from white to clear, expected no change"},
        {"fill 0 0..1 fg=white\nexpect blink 0 0 24 18 40", "is shown for more than 80 frames"},
        {"fill 0 1 fg=white\nexpect blink 0 0 24 18 40", "expected no change"},
    };
    CHECK_EXAMPLES(WT6805 AT_CORNER "cells 0 0 01 02 blink\nset BKS=1\n", EXAMPLES);
}

TEST(a_fade_is_held_to_its_pace)
{
#define IN "set ENOSD=1\nexpect fade in "
    static const struct example EXAMPLES[] = {
        {IN "columns=1 rows=1/2 frames=10\nset ENOSD=0\nexpect fade out rows=1/2", "pass"},
        {"set DISH=1\n" IN "columns=all rows=1/2", "pass"},
        {IN "\nset FVC=3 ENOSD=0\nexpect fade out slower", "pass"},
        {IN "columns=2", "goes from 2 columns to 3, expected a step of 2"},
        {IN "rows=1", "the rows step after 2 frames, expected 1"},
        {IN "rows=1/3", "the rows step after 2 frames, expected 3"},
        {IN "rows=all", "frame 2 of the fade shows 1 rows, expected all 5"},
        {"set DISV=1\n" IN "rows=1", "1 columns and 5 rows appear at once"},
        {"set DISH=1\n" IN "rows=9/2", "the rows do not fade in steps of 9"},
        {IN "frames=11..20", "the fade takes 10 frames, expected 11 to 20"},
        {IN "frames=1..9", "the fade has not ended after 9 frames"},
        {IN "slower", "there is no earlier fade"},
        {IN "\nset ENOSD=0\nexpect fade out\n" IN "slower", "expected more than"},
        {"set FADE=0\n" IN, "the picture appears at once, expected a fade"},
        {"expect fade in", "the fade has not ended after 300 frames"},
        {"frame\nexpect fade in", "the last frame must show the whole picture"},
        {"set HR=20\n" IN, "the raster has changed"},
    };
    CHECK_EXAMPLES(WT6805 AT_CORNER "window 1 rows=0..4 columns=0..7 colour=red\nframe\n"
                                    "set ENOSD=0\nwait 2 frames\nset FADE=1 FVC=1\n",
                   EXAMPLES);
}

TEST(a_duty_is_measured_at_any_phase)
{
    static const struct example EXAMPLES[] = {
        {"expect duty 256 PWM0=97 PWM1=0", "pass"},
        {"wait 101 cycles\nexpect duty 256 PWM0=97 widths=13/12/12/12/12/12/12/12", "pass"},
        {"expect duty 512 PWM0=194 pulses=16", "pass"},
        {"expect duty 256 PWM0=97 PWM1=1",
         "1 t.osd:3: PWM1 is high for 0 cycles of 256, expected 1"},
        {"expect duty 255 PWM0=97", "PWM0 does not repeat every 255 cycles"},
        {"expect duty 256 PWM0=97 pulses=4..7", "PWM0 has 8 pulses in 256 cycles, expected 4 to 7"},
        {"expect duty 256 PWM0=97 widths=14/11/12/12/12/12/12/12", "PWM0 has other widths: "},
        {"expect duty 256 PWM=3", "2 t.osd:3: PWM is not a single pin"},
        {"expect duty 256 pulses=8", "2 t.osd:3: no pin is named"},
    };
    CHECK_EXAMPLES("chip wt6802\nset PWM0=97\n", EXAMPLES);
    CHECK_CONTAINS(play("chip wt6804\nexpect duty 8 POUT=0\n"), "POUT is z, expected a level");
}
