/* Comparing frames, in the library and through `osdsim diff`. */
#include <unistd.h>

#include "formats/frame_diff.h"
#include "frame_samples.h"
#include "unit.h"

static const struct frame_offset IN_PLACE = {0};

static const char *letter_file(const char *name, unsigned x, unsigned y, struct frame_style style)
{
    struct frame frame = sample_letter(x, y);
    const char *path = sample_write(name, &frame, style);
    frame_free(&frame);
    return path;
}

/* A GIF of the letter at each of `count` columns. */
static const char *animation_file(const char *name, const unsigned *columns, unsigned count)
{
    struct error error;
    struct frame_writer *writer = frame_writer_open(
        scratch_path("gifs"), name, count, 0.1, &(struct frame_style){.format = FRAME_GIF}, &error);
    REQUIRE_OK(writer, &error);
    for (const unsigned *x = columns; x < columns + count; x++) {
        struct frame frame = sample_letter(*x, 9);
        CU_ASSERT(frame_writer_add(writer, &frame, &error));
        frame_free(&frame);
    }
    REQUIRE_OK(frame_writer_close(writer, &error), &error);
    return scratch_path(scratch_printf("gifs/%s.gif", name));
}

TEST(any_one_pin_of_any_one_dot_is_a_difference)
{
    struct frame expected = sample_plain(5, 4, 0), actual = sample_plain(5, 4, 0);
    CU_ASSERT(frame_compare(&expected, &actual, IN_PLACE).same);
    for (int at = 0; at < 5 * 4; at++) {
        for (unsigned bit = 0; bit < 8; bit++) {
            actual.dots[at] = (uint8_t)(1U << bit);
            struct frame_diff diff = frame_compare(&expected, &actual, IN_PLACE);
            CU_ASSERT(!diff.same && !diff.moved && diff.count == 1);
            CU_ASSERT(diff.left == at % 5 && diff.right == at % 5);
            CU_ASSERT(diff.top == at / 5 && diff.bottom == at / 5);
            for (unsigned pin = 0; pin < DIFF_PINS; pin++)
                CHECK_EQUAL(diff.pin_counts[pin], pin == bit % 4);
        }
        actual.dots[at] = 0;
    }
    frame_free(&expected);
    frame_free(&actual);
}

TEST(a_move_is_found_and_its_offset_makes_the_frames_the_same)
{
    struct frame expected = sample_letter(20, 20);
    for (int dy = -20; dy <= 20; dy += 5) {
        for (int dx = -20; dx <= 40; dx += 3) {
            struct frame actual = sample_letter((unsigned)(20 + dx), (unsigned)(20 + dy));
            struct frame_diff diff = frame_compare(&expected, &actual, IN_PLACE);
            CU_ASSERT(!diff.same && diff.moved && diff.move.dx == dx && diff.move.dy == dy);
            CU_ASSERT(frame_compare(&expected, &actual, diff.move).same);
            frame_free(&actual);
        }
    }
    frame_free(&expected);
}

TEST(a_move_with_one_more_change_is_no_move)
{
    struct frame expected = sample_letter(20, 20), actual = sample_letter(23, 19);
    frame_row(&actual, 19)[23] = DOT_RED;
    CU_ASSERT_FALSE(frame_compare(&expected, &actual, IN_PLACE).moved);

    /* A stray dot in the strip that the move brought into the raster. */
    frame_row(&actual, 19)[23] = DOT_WHITE;
    frame_row(&actual, 20)[0] = DOT_RED;
    CU_ASSERT_FALSE(frame_compare(&expected, &actual, IN_PLACE).moved);
    frame_free(&expected);
    frame_free(&actual);
}

TEST(an_offset_cannot_hide_what_it_pushes_off_the_raster)
{
    struct frame letter = sample_letter(20, 20), cut = sample_letter(63, 20);
    struct frame blank = sample_plain(64, 48, 0);
    struct frame_diff diff = frame_compare(&letter, &cut, IN_PLACE);
    CU_ASSERT(diff.moved && diff.move.dx == 43 && diff.move.dy == 0);
    CHECK_EQUAL(frame_compare(&letter, &cut, diff.move).count, 2);
    CHECK_EQUAL(frame_compare(&cut, &letter, IN_PLACE).move.dx, -43);
    CHECK_EQUAL(frame_compare(&letter, &blank, (struct frame_offset){100, 0}).count, 6);
    CHECK_EQUAL(frame_compare(&blank, &letter, (struct frame_offset){0, -100}).count, 6);
    frame_free(&letter);
    frame_free(&cut);
    frame_free(&blank);
}

TEST(frames_of_two_sizes_are_never_the_same)
{
    struct frame narrow = sample_plain(8, 8, 0), wide = sample_plain(9, 8, 0);
    struct frame_diff diff = frame_compare(&narrow, &wide, IN_PLACE);
    struct buffer text = {0};
    frame_diff_describe(&diff, "", &text);
    CU_ASSERT_FALSE(diff.same);
    CHECK_CONTAINS(buffer_text(&text), "the sizes differ: expected 8x8, actual 9x8");
    buffer_free(&text);
    frame_free(&narrow);
    frame_free(&wide);
}

TEST(each_panel_shows_its_own_frame)
{
    enum { RED = 0xFF0000, WHITE = 0xFFFFFF, MARK = 0xFF2060 };
    const struct {
        enum diff_panels panels;
        unsigned white, red, marked;
    } cases[] = {{DIFF_EXPECTED, 6, 0, 0},
                 {DIFF_ACTUAL, 6, 1, 0},
                 {DIFF_DIFFERENCE, 0, 0, 1},
                 {DIFF_ALL, 12, 1, 1}};
    struct frame expected = sample_letter(20, 20), actual = sample_letter(20, 20);
    frame_row(&actual, 40)[60] = DOT_RED;
    struct frame_diff diff = frame_compare(&expected, &actual, IN_PLACE);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct buffer file = {0};
        struct image image;
        struct error error;
        REQUIRE_OK(frame_diff_png(&diff, cases[i].panels, &file, &error) &&
                       image_decode_png("panels", &file, &image, &error),
                   &error);
        unsigned white = 0, red = 0, marked = 0;
        for (size_t at = 0; at < (size_t)image.width * image.height; at++) {
            white += image.pixels[at] == WHITE;
            red += image.pixels[at] == RED;
            marked += image.pixels[at] == MARK;
        }
        CHECK_EQUAL(white, cases[i].white);
        CHECK_EQUAL(red, cases[i].red);
        CHECK_EQUAL(marked, cases[i].marked);
        image_free(&image);
        buffer_free(&file);
    }
    frame_free(&expected);
    frame_free(&actual);
}

TEST(diff_compares_across_formats_and_styles)
{
    const char *paths[] = {
        letter_file("l.pgm", 20, 20, (struct frame_style){.format = FRAME_PGM}),
        letter_file("l.hex", 20, 20, (struct frame_style){FRAME_HEX, .crop = true}),
        letter_file("l.png", 20, 20, (struct frame_style){.scale = 3, .background = "bars"}),
        letter_file("l.gif", 20, 20, (struct frame_style){.format = FRAME_GIF}),
    };
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        struct outcome outcome = OSDSIM("diff", paths[i], paths[(i + 1) % COUNT_OF(paths)]);
        CHECK_EQUAL(outcome.status, 0);
        CHECK_CONTAINS(outcome.out, "are the same: 1 frame of 64x48");
    }
}

TEST(diff_reports_a_move_and_draws_only_when_frames_differ)
{
    const char *here = letter_file("here.png", 20, 20, (struct frame_style){0});
    const char *there = letter_file("there.png", 26, 19, (struct frame_style){0});
    const char *picture = scratch_path("difference.png");
    CHECK_EQUAL(OSDSIM("diff", here, there, "--offset", "6,-1", "--picture", picture).status, 0);
    CU_ASSERT(access(picture, F_OK) != 0);

    struct outcome outcome = OSDSIM("diff", here, there, "--picture", picture);
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "12 dots differ, within x 20..28 and y 19..23");
    CHECK_CONTAINS(outcome.out, "the expected one moved by (6, -1)");
    CHECK_CONTAINS(outcome.out, "(26, 19): expected clear, actual white");
    CHECK_CONTAINS(scratch_read(picture, NULL), "PNG");
}

TEST(diff_compares_animations_frame_by_frame)
{
    const char *steady = animation_file("steady", (unsigned[]){5, 6, 7}, 3);
    struct outcome outcome =
        OSDSIM("diff", steady, animation_file("late", (unsigned[]){5, 6, 8}, 3));
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "in 1 of 3 frames\n  the first to differ is frame 2");

    outcome = OSDSIM("diff", steady, animation_file("short", (unsigned[]){5, 6}, 2));
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "they have 3 and 2 frames");
}

TEST(diff_gives_status_2_for_bad_input)
{
    const char *good = letter_file("good.png", 20, 20, (struct frame_style){0});
    const char *other = letter_file("other.png", 21, 20, (struct frame_style){0});
    const struct {
        struct outcome outcome;
        const char *cause;
    } cases[] = {
        {OSDSIM("diff", good), "needs two frames"},
        {OSDSIM("diff", good, scratch_path("absent.png")), "absent.png: "},
        {OSDSIM("diff", good, scratch_file("cut.pgm", "P5 2 2 255\n\1")),
         "cut.pgm: the file is tr"},
        {OSDSIM("diff", good, good, "--offset", "3"), "--offset needs two whole numbers"},
        {OSDSIM("diff", good, good, "--offset", "0,99999"), "--offset needs two whole numbers"},
        {OSDSIM("diff", good, other, "--picture", "/dev/full"), "No space left"},
        {OSDSIM("diff", good, other, "--picture", other), "would replace"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        CHECK_EQUAL(cases[i].outcome.status, 2);
        CHECK_CONTAINS(cases[i].outcome.err, cases[i].cause);
    }
}
