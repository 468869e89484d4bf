/* The frame formats: their bytes, their round trips and what they refuse. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "formats/dot.h"
#include "frame_samples.h"
#include "unit.h"

#define BYTES(text) text, sizeof(text) - 1

static const enum frame_format FORMATS[] = {FRAME_PNG, FRAME_PGM, FRAME_HEX, FRAME_GIF};

static unsigned below(unsigned limit, unsigned *seed)
{
    return (unsigned)rand_r(seed) % limit;
}

static uint8_t random_dot(unsigned *seed)
{
    unsigned floating = below(2, seed) ? below(16, seed) : 0;
    return (uint8_t)(floating << 4 | (below(16, seed) & ~floating));
}

/* A patch of noise somewhere on a plain raster; it may touch any edge. */
static struct frame random_frame(unsigned width, unsigned height, unsigned *seed)
{
    struct frame frame = sample_plain(width, height, random_dot(seed));
    unsigned left = below(width, seed), right = left + below(width - left + 1, seed);
    unsigned top = below(height, seed), bottom = top + below(height - top + 1, seed);
    for (unsigned y = top; y < bottom; y++)
        for (unsigned x = left; x < right; x++)
            frame_row(&frame, y)[x] = random_dot(seed);
    return frame;
}

/* Far more colours than a GIF can hold. */
static const char *write_noise(unsigned *seed)
{
    uint32_t pixels[40 * 30];
    for (size_t i = 0; i < COUNT_OF(pixels); i++)
        pixels[i] = below(1 << 24, seed);
    return sample_write_image("noise.png", &(struct image){40, 30, .pixels = pixels});
}

static bool same_frames(const struct frame *a, const struct frame *b)
{
    return a->width == b->width && a->height == b->height &&
           memcmp(a->dots, b->dots, (size_t)a->width * a->height) == 0;
}

static void check_reads_as(const char *path, const struct frame *expected)
{
    struct frame frame;
    struct error error;
    REQUIRE_OK(frame_read(path, &frame, &error), &error);
    if (!same_frames(&frame, expected))
        unit_abort(scratch_printf("%s reads back as another frame", path), __FILE__, __LINE__);
    frame_free(&frame);
}

static void check_refused(const char *name, const char *bytes, size_t size, const char *cause)
{
    struct frame frame;
    struct error error = {0};
    const char *path = scratch_path(name);
    REQUIRE_OK(file_write(path, bytes, size, &error), &error);
    CU_ASSERT_FALSE(frame_read(path, &frame, &error));
    CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(error.text, path);
    CHECK_CONTAINS(error.text, cause);
}

TEST(pgm_and_hex_hold_the_bytes_of_the_dots)
{
    struct frame frame = {3, 2, (uint8_t[]){0x01, 0x02, 0x04, 0x08, 0xF0, 0x87}};
    const char *pgm = sample_write("six.pgm", &frame, (struct frame_style){.format = FRAME_PGM});
    const char *hex = sample_write("six.hex", &frame, (struct frame_style){.format = FRAME_HEX});
    CU_ASSERT_STRING_EQUAL(scratch_read(pgm, NULL), "P5\n3 2\n255\n\x01\x02\x04\x08\xF0\x87");
    CU_ASSERT_STRING_EQUAL(scratch_read(hex, NULL), "// osdsim frame 3x2 v1\n01 02 04\n08 f0 87\n");
}

TEST(verilog_reads_a_hex_frame)
{
    struct frame frame = sample_letter(20, 10);
    const char *hex = sample_write("bench.hex", &frame, (struct frame_style){.format = FRAME_HEX});
    const char *bench = scratch_file(
        "bench.v", scratch_printf("module bench; reg [7:0] dots [0:64*48-1]; initial begin\n"
                                  "$readmemh(\"%s\", dots);\n"
                                  "$display(\"%%h %%h %%h\", dots[659], dots[660], dots[3071]);\n"
                                  "end endmodule\n",
                                  hex));
    CHECK_EQUAL(RUN("iverilog", "-o", scratch_path("bench.vvp"), bench).status, 0);
    CU_ASSERT_STRING_EQUAL(RUN("vvp", scratch_path("bench.vvp")).out, "00 0f 00\n");
    frame_free(&frame);
}

TEST(every_style_gives_back_the_frame_and_the_same_bytes)
{
    unsigned seed = 1;
    const char *backgrounds[] = {NULL, "bars", write_noise(&seed)};
    for (unsigned round = 0; round < 200; round++) {
        struct frame_style style = {FORMATS[round % COUNT_OF(FORMATS)], .crop = below(2, &seed)};
        style.scale = below(4, &seed);
        if (style.format == FRAME_PNG || style.format == FRAME_GIF)
            style.background = backgrounds[below(COUNT_OF(backgrounds), &seed)];
        unsigned width = 1 + below(90, &seed), height = 1 + below(70, &seed);
        struct frame frame = random_frame(width, height, &seed);
        const char *path = sample_write(scratch_printf("round-%u", round), &frame, style);
        check_reads_as(path, &frame);

        size_t size, size_again;
        const char *bytes = scratch_read(path, &size);
        const char *again = scratch_read(sample_write("again", &frame, style), &size_again);
        CU_ASSERT(size == size_again && memcmp(bytes, again, size) == 0);
        frame_free(&frame);
    }
}

TEST(every_dot_survives_as_a_word_and_over_any_video)
{
    unsigned seed = 2;
    for (unsigned value = 0; value <= UINT8_MAX; value++) {
        uint8_t dot = (uint8_t)value, back = 0;
        struct error error;
        bool named = dot_from_text(dot_to_text(dot).text, &back, NOWHERE, &error);
        CU_ASSERT(dot_is_unknown(dot) ? !named : named && back == dot);
        CU_ASSERT(dot_from_colour(dot_colour(dot), false, &back) && back == dot);
        unsigned lost = 0;
        for (unsigned i = 0; i < 100; i++)
            lost += !dot_from_colour(dot_colour_over(dot, below(1 << 24, &seed)), true, &back) ||
                    back != dot;
        CHECK_EQUAL(lost, 0);
    }
}

/* Stored pictures depend on these values. */
TEST(the_colours_of_version_1_stay_as_documented)
{
    CHECK_EQUAL(dot_colour(0x08), 0x000000);
    CHECK_EQUAL(dot_colour(DOT_RED), 0xFF0000);
    CHECK_EQUAL(dot_colour(0x0A), 0x00FF00);
    CHECK_EQUAL(dot_colour(DOT_BLUE), 0x0000FF);
    CHECK_EQUAL(dot_colour(0x00), 0x28303C);
    CHECK_EQUAL(dot_colour(0x04), 0xAF303C);
    CHECK_EQUAL(dot_colour(DOT_Z), 0x515555);
}

TEST(a_crop_keeps_a_margin_of_a_character_and_a_scale_multiplies_it)
{
    struct frame frame = sample_letter(30, 20);
    struct image image = sample_image(
        sample_write("crop.png", &frame, (struct frame_style){.crop = true, .scale = 2}));
    CHECK_EQUAL(image.width, (12 + 3 + 12) * 2);
    CHECK_EQUAL(image.height, (12 + 4 + 12) * 2);
    CHECK_EQUAL(image_row(&image, 25)[25], 0xFFFFFF);
    CHECK_EQUAL(image_row(&image, 25)[26], dot_colour(0));
    CU_ASSERT_STRING_EQUAL(image.note, "osdsim frame 54x56 v1 scale 2 at 18,8 in 64x48 of 00");
    image_free(&image);
    frame_free(&frame);
}

TEST(fbkg_blanks_the_background_and_a_tint_adds_to_it)
{
    uint32_t video[] = {0x204060, 0x604020};
    struct frame frame = {4, 1, (uint8_t[]){DOT_RED, 0x04, 0x00, DOT_Z}};
    struct frame_style style = {
        .background = sample_write_image("video.png", &(struct image){2, 1, .pixels = video})};
    struct image image = sample_image(sample_write("mixed.png", &frame, style));
    const uint32_t expected[] = {0xF80000, 0xA04060, 0x604020, 0x604020};
    for (size_t i = 0; i < COUNT_OF(expected); i++)
        CHECK_EQUAL(image.pixels[i] & 0xF8F8F8, expected[i]);
    image_free(&image);
}

/* Three frames, 1/30 s apart, in which the letter moves right. */
static void write_run(const char *folder, enum frame_format format)
{
    struct error error;
    struct frame_writer *writer = frame_writer_open(
        folder, "run", 3, 1.0 / 30, &(struct frame_style){format, .crop = true}, &error);
    REQUIRE_OK(writer, &error);
    for (unsigned i = 0; i < 3; i++) {
        struct frame frame = sample_letter(20 + 5 * i, 20);
        REQUIRE_OK(frame_writer_add(writer, &frame, &error), &error);
        frame_free(&frame);
    }
    REQUIRE_OK(frame_writer_close(writer, &error), &error);
}

TEST(a_run_is_numbered_and_shares_one_crop)
{
    write_run(scratch_path("numbered"), FRAME_PNG);
    for (unsigned i = 0; i < 3; i++) {
        const char *path = scratch_path(scratch_printf("numbered/run-%03u.png", i));
        struct frame frame = sample_letter(20 + 5 * i, 20);
        struct image image = sample_image(path);
        check_reads_as(path, &frame);
        CHECK_EQUAL(image.width, 12 + 13 + 12);
        image_free(&image);
        frame_free(&frame);
    }
}

TEST(a_gif_holds_every_frame_of_a_run_and_keeps_its_time)
{
    write_run(scratch_path("animated"), FRAME_GIF);
    const char *path = scratch_path("animated/run.gif");
    struct frame_reel reel = {0};
    struct error error;
    REQUIRE_OK(frame_read_all(path, &reel, &error), &error);
    CHECK_EQUAL(reel.count, 3);

    int code, hundredths = 0;
    GifFileType *gif = DGifOpenFileName(path, &code);
    CU_ASSERT_FATAL(gif && DGifSlurp(gif));
    for (unsigned i = 0; i < reel.count; i++) {
        struct frame frame, expected = sample_letter(20 + 5 * i, 20);
        GraphicsControlBlock control;
        REQUIRE_OK(reel_get(&reel, i, &frame, &error), &error);
        CU_ASSERT(same_frames(&frame, &expected));
        CU_ASSERT(DGifSavedExtensionToGCB(gif, (int)i, &control));
        hundredths += control.DelayTime;
        frame_free(&frame);
        frame_free(&expected);
    }
    CHECK_EQUAL(hundredths, 10);
    CU_ASSERT(DGifCloseFile(gif, &code));
    reel_free(&reel);

    struct frame frame;
    CU_ASSERT_FALSE(frame_read(path, &frame, &error));
    CHECK_CONTAINS(error.text, "an animation of 3 frames");
}

TEST(a_frames_name_cannot_leave_the_folder)
{
    const char *names[] = {"../up", "/root", "a/b", "a\\b", "..", ".hidden", "", "a\nb"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        struct error error = {0};
        CU_ASSERT_PTR_NULL(frame_writer_open(scratch_path("out"), names[i], 0, 0,
                                             &(struct frame_style){0}, &error));
        CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
    }
    CU_ASSERT(frame_name_is_safe("menu 2.old"));
}

TEST(a_full_disk_is_an_error_in_every_format)
{
    struct frame frame = sample_letter(5, 5);
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        struct error error = {0};
        CU_ASSERT_FALSE(
            frame_write("/dev/full", &frame, &(struct frame_style){.format = FORMATS[i]}, &error));
        CHECK_CONTAINS(error.text, "No space left");
    }
    frame_free(&frame);
}

TEST(a_style_that_cannot_be_written_leaves_the_old_file)
{
    const struct {
        struct frame_style style;
        const char *cause;
    } cases[] = {
        {{.scale = 16}, "use a smaller scale"},
        {{.scale = 17}, "beyond the limit of 16"},
        {{FRAME_PGM, .background = "bars"}, "a background needs png or gif"},
        {{.background = scratch_file("words.png", "words")}, "words.png: this is not a PNG"},
    };
    const char *path = scratch_file("kept.png", "old");
    struct frame frame = sample_plain(800, 2, 0);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct error error = {0};
        CU_ASSERT_FALSE(frame_write(path, &frame, &cases[i].style, &error));
        CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
        CHECK_CONTAINS(error.text, cases[i].cause);
        CU_ASSERT_STRING_EQUAL(scratch_read(path, NULL), "old");
    }
    frame_free(&frame);
}

TEST(frames_are_read_as_testbenches_write_them)
{
    const char *files[] = {
        "// 2x2\n0c 01\nf0 0f\n",
        "\xEF\xBB\xBF// my bench: 2 x 2 dots\r\n0x0C,\t$01,\r\n0F0h, F",
        "/* 2X2 */\n// 0x00000000\n@0 0c\n01\n@2 f0 // the second line\n0f\n",
        "P5 2 2 255\n\x0C\x01\xF0\x0F",
        "P5\r\n# my bench\r\n2 2\r\n255\r\n\x0C\x01\xF0\x0F",
    };
    struct frame expected = {2, 2, (uint8_t[]){0x0C, 0x01, 0xF0, 0x0F}};
    for (size_t i = 0; i < COUNT_OF(files); i++)
        check_reads_as(scratch_file(scratch_printf("bench-%zu", i), files[i]), &expected);
}

TEST(a_frame_cut_anywhere_is_refused)
{
    struct frame frame = {3, 2, (uint8_t[]){0x0C, 0x01, 0x0F, 0x00, 0x00, DOT_Z}};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        size_t size;
        const char *bytes = scratch_read(
            sample_write("whole", &frame, (struct frame_style){.format = FORMATS[i]}), &size);
        size_t needed = FORMATS[i] == FRAME_HEX ? size - strlen("0\n") : size;
        for (size_t kept = 0; kept < needed; kept++)
            check_refused("cut", bytes, kept, kept + 1 == needed ? "truncated" : ":");
    }
}

TEST(a_wrong_frame_is_refused_with_its_cause)
{
    check_refused("empty.pgm", BYTES(""), "the file is empty");
    check_refused("long.pgm", BYTES("P5 2 1 255\n\1\1\1"), "too long: it has 3 dots, and 2x1 is 2");
    check_refused("huge.pgm", BYTES("P5 9000 1 255\n"), "the limit of a side");
    check_refused("none.pgm", BYTES("P5 0 0 255\n"), "the limit of a side");
    check_refused("deep.pgm", BYTES("P5 1 1 65535\n\0\0"), "the maxval is 65535");
    check_refused("text.pgm", BYTES("P2 1 1 255\n0\n"), "Netpbm type P2");
    check_refused("both.pgm", BYTES("P5 1 1 255\n\x11"), "both high and floating");
    check_refused("frame.gz", BYTES("\x1F\x8B\x08"), "gunzip");
    check_refused("bare.hex", BYTES("00 00\n"),
                  "bare.hex:1: a hex frame must start with a comment");
    check_refused("long.hex", BYTES("// 1x1\n00\n00\n"), "long.hex:3: the file is too long");
    check_refused("wide.hex", BYTES("// 1x1\n100\n"), "does not fit the byte");
    check_refused("xz.hex", BYTES("// 1x1\nxx\n"), "x or z digits");
    check_refused("gap.hex", BYTES("// 2x1\n@1 00\n"), "@1 must be @0");
    check_refused("wide.txt", BYTES("\xFF\xFE/\0/\0"), "UTF-16");
    check_refused("later.hex", BYTES("// osdsim frame 1x1 v2\n00\n"), "a later version");
    check_refused("outside.hex", BYTES("// osdsim frame 2x1 v1 scale 1 at 7,0 in 8x8 of 00\n0 0\n"),
                  "note is damaged");
    check_refused("uneven.hex",
                  BYTES("// osdsim frame 2x2 v1 scale 2 at 0,0 in 1x1 of 00\n0 0\n0 1\n"),
                  "not of one colour");

    size_t size;
    uint32_t pixels[] = {0xFF0000, 0x123456};
    const char *photo = scratch_read(
        sample_write_image("photo.png", &(struct image){2, 1, .pixels = pixels}), &size);
    check_refused("photo.png", photo, size, "the pixel at (1, 0) has no dot's colour");
}

TEST(a_frame_is_blank_unless_something_is_drawn)
{
    struct frame frames[] = {sample_plain(8, 8, 0), sample_plain(8, 8, DOT_Z),
                             sample_plain(8, 8, DOT_BLUE), sample_letter(9, 9)};
    frames[1].dots[9] = 0;
    for (size_t i = 0; i < COUNT_OF(frames); i++) {
        CHECK_EQUAL(frame_is_blank(&frames[i]), i < 3);
        frame_free(&frames[i]);
    }
}
