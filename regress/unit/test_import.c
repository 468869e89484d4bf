/* What import makes of traffic, and that all of it plays. */
#include <stdlib.h>
#include <string.h>

#include "capture_samples.h"
#include "import/bus_lines.h"
#include "run/run.h"

static struct run_result play(const char *text)
{
    struct scenario scenario;
    struct run_result result;
    struct error error;
    struct scenario_request request = {.text = text, .size = strlen(text)};
    REQUIRE_OK(scenario_read("imported.osd", &request, &scenario, &error), &error);
    bool passed = run_scenario(&(struct run_request){.scenario = &scenario}, &result, &error);
    scenario_free(&scenario);
    REQUIRE_OK(passed, &error);
    CHECK_EQUAL(result.frames, 1);
    return result;
}

static const char *imported_for(const char *chip, const char *traffic)
{
    const char *path = wave_file("traffic.vcd", wave_of(traffic));
    const char *scenario = printed_by(OSDSIM("import", path, "--chip", chip));
    play(scenario);
    return scenario;
}

static const char *imported(const char *traffic)
{
    return imported_for("wt6805", traffic);
}

#define CHECK_IMPORTS(traffic, transfers) CHECK_TEXT(transfers_of(imported(traffic)), transfers)

TEST(transfers_are_commented_with_what_they_write)
{
    const char *scenario = imported("S 7A+ 8F+ 4C+ 10+ 14+ P S 7A+ 82+ 44+ 48+ 49+ P "
                                    "S 7A+ A2+ 44+ 06+ 06+ P S 7A+ E0+ 00+ 00+ P");
    CHECK_CONTAINS(scenario, "i2c 7A 8F 4C 10 14  # VS=16; HS=20\n");
    CHECK_CONTAINS(scenario, "# characters (2,4) to (2,5) \"HI\"\n");
    CHECK_CONTAINS(scenario, "# attribute (2,4) fg=yellow bg=none, and so to (2,5)\n");
    CHECK_CONTAINS(scenario, "# nothing at (0,0) of page 111\n");
    CHECK_CONTAINS(scenario, "the OSD is off at the end");
    CHECK_CONTAINS(imported_for("wt6803", "S 7A+ AF+ 03+ 10+ P"), "# VP=16\n");
}

TEST(other_devices_become_comments_even_inside_a_transfer)
{
    CHECK_IMPORTS("S A0+ 00+ S 7A+ 8F+ 0C+ 10+ S A1+ 12+ 34+ P S 78+ 01- b101 P",
                  "# i2c A0 00 nostop|i2c 7A 8F 0C 10|# i2c A1 read 12 34 ack|# i2c 78 01 nack|");
}

TEST(a_capture_may_start_and_end_inside_a_transfer)
{
    const char *wave = wave_of("S 7A+ 8F+ 0C+ 10+ P S 7A+ 8F+ 0D+ 11+ P S 7A+ 8F+ 0E+ b0001");
    const char *scenario = IMPORT(wave_file("inside.vcd", wave + 151));
    CHECK_TEXT(transfers_of(scenario), "i2c 7A 8F 0D 11|i2c 7A 8F 0E|");
    CHECK_CONTAINS(scenario, "the capture ends before that transfer's STOP");
    CHECK_IMPORTS("S 7A+ 8F+ 0E+ b00010010", "i2c 7A 8F 0E 12|");
}

TEST(a_transfer_that_the_chip_missed_is_not_played)
{
    CHECK_IMPORTS("S 7A- 8F- 0C- 10- P S 7A+ 8F+ 0D- 11+ P",
                  "# i2c 7A nack 8F nack 0C nack 10 nack|i2c 7A 8F 0D 11|");
    CHECK_CONTAINS(imported("S 7A+ 8F+ 0D- 11+ P"), "byte 3 was not acknowledged in the capture");
}

TEST(what_is_sent_to_an_absent_chip_is_played)
{
    const char *scenario = imported("S 7A- P S 7A- 8F- 0C- 10- P");
    CHECK_TEXT(transfers_of(scenario), "# i2c 7A nack|i2c 7A 8F 0C 10|");
    CHECK_CONTAINS(scenario, "never acknowledges its address, 7Ah; what was sent to it is played");
}

TEST(a_read_is_expected_only_where_the_model_agrees)
{
    const char *traffic = "S 7A+ 8F+ 1F+ S 7B+ 65+ 12- P";
    const char *scenario = imported(traffic);
    CHECK_TEXT(transfers_of(scenario), "i2c 7A 8F 1F restart 7B read 65 ?\?|");
    CHECK_CONTAINS(scenario, "byte 6 was 12h in the capture, and is 00h in the model");
    CHECK_CONTAINS(scenario, "Note: the chip and the model answer differently (1 in all)");
    CHECK_TEXT(transfers_of(imported_for("wt6804", traffic)),
               "i2c 7A 8F 1F restart 7B nack read ?? ?\?|");
    CHECK_IMPORTS("S 7B+ 00+ P S 7B+ P S 7B+ 00- FF- P",
                  "i2c 7B read 00 ack|i2c 7B|i2c 7B read 00 nack FF|");
}

TEST(cut_bytes_are_kept_as_the_chip_sees_them)
{
    CHECK_IMPORTS("S 7A+ 8F+ 0C+ b10101 P S 7B+ b000 S 7A+ P",
                  "i2c 7A 8F 0C A8/5|i2c 7B read ?\?/3 restart 7A|");
    CHECK_IMPORTS("S 7A+ 8F+ 0C+ b1010101 P S b011 P S P S 7A+ 8F+ 0C+ 10+ P",
                  "i2c 7A 8F 0C AA/7|i2c 7A 8F 0C 10|");
}

TEST(a_glitch_that_the_chip_did_not_see_loses_no_transfer)
{
    char wave[1024];
    (void)snprintf(wave, sizeof wave, "%s", wave_of("S 7A+ 8F+ 0C+ 10+ P"));
    strstr(wave, "2223333322")[5] = '1';
    const char *scenario = IMPORT(wave_file("glitch.vcd", wave));
    CHECK_TEXT(transfers_of(scenario), "i2c 7A 8F 0C 10|");
    CHECK_CONTAINS(scenario, "(2 in all); such ones are passed over, as by sigrok");
}

TEST(a_pause_inside_a_transfer_is_kept)
{
    const char *scenario = imported("S 7A+ 80+ 40+ 41+ w20000 42+ S 7B+ 00+ w20000 00- P");
    CHECK_TEXT(transfers_of(scenario), "i2c 7A 80 40 41 nostop|"
                                       "i2c nostart 42 restart 7B read 00 nostop|"
                                       "i2c nostart read 00|");
    CHECK_CONTAINS(scenario, "\nwait 20");
}

TEST(an_endless_transfer_is_split_within_the_limit_on_lines)
{
    struct buffer traffic = {0};
    buffer_puts(&traffic, "S 7A+ 80+ 40+");
    for (unsigned i = 0; i < 25000; i++)
        buffer_puts(&traffic, " 00+");
    CHECK_CONTAINS(transfers_of(imported(scratch_keep(&traffic))), "00 nostop|i2c nostart 00");
}

/* Each transfer starts when it did, though the model's bus is never exactly as fast. */
TEST(the_timing_does_not_drift)
{
    struct buffer traffic = {0};
    for (unsigned i = 0; i < 300; i++)
        buffer_puts(&traffic, "S 7A+ 8F+ 0C+ 10+ P w620 ");
    char scenario[32768];
    (void)snprintf(scenario, sizeof scenario, "%s", imported(scratch_keep(&traffic)));
    char *ending = strstr(scenario, "frame capture");
    CU_ASSERT_PTR_NOT_NULL_FATAL(ending);
    *ending = '\0';

    const char *path = scratch_file("drift.osd", scenario);
    const char *vcd = printed_by(OSDSIM("export", path));
    unsigned long long nanoseconds = strtoull(strrchr(vcd, '#') + 1, NULL, 10);
    CHECK_EQUAL((nanoseconds + 500) / 1000, 10 + 300 * (7 + 4 * 90 + 13 + 620));
}

/* Probes of the chip's address at even steps, from one step on. */
static const char *probes_every(double seconds, unsigned count)
{
    struct buffer table = {0};
    buffer_puts(&table, "name,type,start_time,duration,ack,address,read,data\n");
    for (unsigned i = 1; i <= count; i++)
        buffer_printf(&table, ",start,%f\n,address,%f,,true,0x3D,false\n,stop,%f\n", i * seconds,
                      i * seconds, i * seconds);
    return scratch_file("probes.csv", scratch_keep(&table));
}

TEST(long_idle_times_are_shortened_and_said_to_be)
{
    const char *scenario = IMPORT(probes_every(86400, 2), "--longest-wait", "100ms");
    CHECK_CONTAINS(scenario, "Note: idle times are shortened to 100ms");
    CHECK_CONTAINS(scenario, "# 86399.9s of idle time are left out here\nwait 100ms\ni2c 7A\n");
    CU_ASSERT(play(scenario).chip_seconds < 0.25);
}

/* 999 idle times of 10 s fit an hour once they are 60 s / 32 long, and not at twice that. */
TEST(a_capture_of_hours_is_fitted_to_the_limit_on_time)
{
    struct capture capture;
    struct bus_log log;
    struct error error;
    struct bus_plan plan = {.to = 1e6, .longest_wait = 60};
    REQUIRE_OK(capture_open(&capture, probes_every(10, 999), 0, &error), &error);
    REQUIRE_OK(bus_log_from_decoded(&log, &capture, ADDRESS_UNKNOWN, &error), &error);
    REQUIRE_OK(bus_plan_make(&log, &plan, &error), &error);
    CU_ASSERT_DOUBLE_EQUAL(plan.longest_wait, 1.875, 1e-9);
    bus_log_close(&log);
    capture_close(&capture);
}

/* 4000 bytes at 10 Hz take the whole hour. */
TEST(a_scenario_stops_before_it_passes_a_limit)
{
    struct buffer table = {0};
    buffer_puts(&table, "type,start_time,duration,address,read,data\n"
                        "address,0,,0x3D,false\nstop,0\naddress,1,,0x3D,false\n");
    for (unsigned i = 0; i < 4000; i++)
        buffer_puts(&table, "data,1,0.85,,,0\n");
    const char *scenario = IMPORT(scratch_file("slow.csv", scratch_keep(&table)));
    CHECK_CONTAINS(scenario, "Note: the scenario stops at 1s of the capture");
    CHECK_TEXT(transfers_of(scenario), "i2c 7A|");
    play(scenario);
}

TEST(a_part_of_a_capture_can_be_taken)
{
    const char *path = probes_every(0.01, 9);
    const char *scenario = IMPORT(path, "--from", "25ms", "--to", "45ms");
    CHECK_TEXT(transfers_of(scenario), "i2c 7A|i2c 7A|");
    CHECK_CONTAINS(scenario, "\nwait 5ms\ni2c 7A\n");
    CHECK_REFUSED("no I2C transfer between --from and --to", path, "--from", "1s");
}

TEST(the_source_takes_the_polarities_that_are_written)
{
    CHECK_CONTAINS(imported("S 7A+ 8F+ 12+ F8+ P"),
                   "modeline 25.175 640 656 752 800 480 490 492 525 +hsync -vsync");
    CHECK_CONTAINS(imported("S 7A+ 8F+ 12+ F0+ P"), "\nvideo 640x480@60");
    const char *path = wave_file("mode.vcd", wave_of("S 7A+ 8F+ 12+ F8+ P"));
    CHECK_CONTAINS(IMPORT(path, "--video", "800x600@72"), "\nvideo 800x600@72\n");
    CHECK_REFUSED("unknown video mode", path, "--video", "1x1");
}

/* The WT6805 fades in 30 columns at one a frame, so the 30th frame is the first whole one. */
TEST(the_frame_waits_for_a_fade)
{
    CHECK_CONTAINS(imported("S 7A+ 8F+ 12+ F0+ 11+ 90+ P"),
                   "wait 29 frames  # until the picture is whole\nframe capture\n");
    CU_ASSERT_PTR_NULL(strstr(imported("S 7A+ 8F+ 12+ F0+ 11+ 80+ P"), "frames"));
}

TEST(any_noise_gives_a_scenario_that_plays)
{
    static const char *const WORDS[] = {"S 7A+", "S 7A+",    "S 7A-",     "S 7B+",
                                        "S 7B-", "S A0+",    "P",         "S",
                                        "b0",    "b1010101", "b11111111", "w6000"};
    static const char *const CHIPS[] = {"wt6802", "wt6803", "wt6804", "wt6805"};
    for (uint32_t seed = 1; seed <= 24; seed++) {
        uint32_t state = seed;
        struct buffer traffic = {0};
        buffer_puts(&traffic, "S 7A+");
        for (unsigned i = 0; i < 300; i++) {
            unsigned word = next_random(&state, 2 * COUNT_OF(WORDS));
            unsigned byte = next_random(&state, 256);
            if (word < COUNT_OF(WORDS))
                buffer_printf(&traffic, " %s", WORDS[word]);
            else
                buffer_printf(&traffic, " %02X%c", byte, word % 4 ? '+' : '-');
        }
        CHECK_CONTAINS(imported_for(CHIPS[seed % 4], scratch_keep(&traffic)), "\ni2c 7A");
    }
}

TEST(bad_usage_is_refused)
{
    const char *path = wave_file("usage.vcd", wave_of("S 7A+ P"));
    check_refused(OSDSIM("import", path), "needs one capture and --chip", __FILE__, __LINE__);
    CHECK_REFUSED("--sample-rate must be a frequency", path, "--sample-rate", "fast");
    CHECK_REFUSED("--longest-wait must be a time above 0", path, "--longest-wait", "0s");
    CHECK_REFUSED("--address-bits must be 7 or 8", path, "--address-bits", "10");
    check_refused(OSDSIM("import", path, "--chip", "wt8045", "--scl", "SCL"), "has no bus",
                  __FILE__, __LINE__);
}
