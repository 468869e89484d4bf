/* The C API for firmware, and the example driver. */
#include "firmware/osdsim.h"
#include "formats/frame_file.h"
#include "play.h"

TEST(the_example_driver_shows_one_menu_alone_and_in_lock_step)
{
    const char *alone = scratch_path("alone.png");
    const char *together = scratch_path("together.pgm");
    CHECK_CONTAINS(RUN(unit_build_path("menu_firmware"), alone).out, "cycles of the golden model");
    struct outcome outcome = RUN(unit_build_path("menu_firmware"), together, "verilator");
    CHECK_EQUAL(outcome.status, STATUS_PASSED);
    CHECK_CONTAINS(outcome.out, "cycles compared on verilator");
    CHECK_EQUAL(OSDSIM("diff", alone, together).status, STATUS_PASSED);
}

TEST(bytes_frames_and_statements_reach_the_chip)
{
    struct osdsim *chip = osdsim_open(&(struct osdsim_options){.chip = "wt6805"});
    CU_ASSERT(osdsim_play(chip, "video 800x600@60"));
    CU_ASSERT(osdsim_i2c_send(chip, (const uint8_t[]){0x7A, 0x8F, 0x14, 0x82, 0x1F}, 5));
    osdsim_i2c_start(chip);
    CU_ASSERT(osdsim_i2c_write(chip, 0x7B));
    CHECK_EQUAL(osdsim_i2c_read(chip, false), 0x65);
    osdsim_i2c_start(chip);
    CU_ASSERT(!osdsim_i2c_write(chip, 0xA0));
    osdsim_i2c_stop(chip);

    struct osdsim_frame frame = osdsim_take_frame(chip);
    CHECK_EQUAL(frame.width, 768);
    CHECK_EQUAL(frame.height, 628);
    CHECK_EQUAL(frame.dots ? frame.dots[1000] : 0, OSDSIM_DOT_FBKG | 2);
    CHECK_EQUAL(osdsim_finish(chip), OSDSIM_PASSED);
    CHECK_TEXT(osdsim_failure(chip), "");
    CHECK_CONTAINS(osdsim_summary(chip), "test-pattern");
    osdsim_close(chip);
}

TEST(a_clone_is_followed_at_its_own_offset)
{
    struct osdsim *chip = osdsim_open(&(struct osdsim_options){
        .chip = "wt6804",
        .sources = (const char *[]){"regress/clones/crt_osd/crt_osd.v",
                                    "regress/clones/crt_osd/crt_osd_bus.v", NULL},
        .top = "crt_osd",
        .font_parameter = "FONT_FILE",
        .pins = (const char *[]){"CLK=dotclk", "RESET=!rst_n", "R,G,B=rgb", "FBKG=fblank",
                                 "POUT=gpo", NULL},
    });
    osdsim_play(chip, "set HPOL=0 VPOL=0 RAMCLR=1\nwait 1 frame\nset ENOSD=1\n"
                      "window 1 rows=0..1 columns=0..1 colour=red\n"
                      "frame\nframe\nexpect area 135 18 24 36 red");
    CHECK_EQUAL(osdsim_finish(chip), OSDSIM_PASSED);
    CHECK_TEXT(osdsim_failure(chip), "");
    CHECK_CONTAINS(osdsim_summary(chip), "late (measured)");
    osdsim_close(chip);
}

TEST(the_first_failure_sticks_and_names_the_callers_place)
{
    struct osdsim *chip = osdsim_open(&(struct osdsim_options){.chip = "wt6804"});
    osdsim_locate(chip, "driver.c", 12);
    CU_ASSERT(!osdsim_i2c_send(chip, (const uint8_t[]){0x78, 0x00}, 2));
    CU_ASSERT(!osdsim_play(chip, "wait 1 line"));
    CU_ASSERT_PTR_NULL(osdsim_take_frame(chip).dots);
    CHECK_EQUAL(osdsim_finish(chip), OSDSIM_FAILED);
    CHECK_TEXT(osdsim_failure(chip), "driver.c:12: byte 1, 78h, was not acknowledged");
    osdsim_close(chip);
}

static const char *verdict_of(struct osdsim_options options, const char *statements)
{
    struct osdsim *chip = osdsim_open(&options);
    osdsim_play(chip, statements);
    enum osdsim_status status = osdsim_finish(chip);
    const char *text =
        scratch_printf("%d %s%s", status, osdsim_failure(chip), osdsim_warnings(chip));
    osdsim_close(chip);
    return text;
}

TEST(nothing_wrong_or_empty_passes)
{
    const struct osdsim_options plain = {.chip = "wt6804"};
    CHECK_CONTAINS(verdict_of((struct osdsim_options){0}, ""), "2 the options name no chip");
    CHECK_CONTAINS(verdict_of((struct osdsim_options){.chip = "wt6801"}, ""), "2 unknown chip");
    CHECK_CONTAINS(verdict_of((struct osdsim_options){"wt6804", .font = "none.hex"}, ""),
                   "2 none.hex");
    CHECK_CONTAINS(verdict_of((struct osdsim_options){"wt6804", .simulator = "icarsu"}, ""),
                   "did you mean 'icarus'");
    CHECK_CONTAINS(verdict_of(plain, "\n"), "no time passes");
    CHECK_CONTAINS(verdict_of(plain, "\nwiat"), "2 osdsim_play:2: unknown statement");
    CHECK_CONTAINS(verdict_of(plain, "expect POUT=1"), "1 firmware: POUT is z");
    CHECK_CONTAINS(verdict_of(plain, "set VS=0"), "0 firmware: warning: VS=0");
    CHECK_CONTAINS(verdict_of((struct osdsim_options){"wt6804", .strict = true}, "set VS=0"),
                   "1 firmware: VS=0");
    CHECK_EQUAL(osdsim_finish(NULL), OSDSIM_BROKEN);

    struct osdsim *chip = osdsim_open(&(struct osdsim_options){.chip = "wt8045"});
    CU_ASSERT(osdsim_play(chip, "sync h=31.5k v=60\nwait 1ms"));
    osdsim_set_scl(chip, false);
    CHECK_CONTAINS(osdsim_failure(chip), "has no bus");
    osdsim_close(chip);
}
