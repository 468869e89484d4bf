/* osdsim export, judged by sigrok-cli, and the round trip from a scenario back to its frame. */
#include <stdlib.h>
#include <string.h>

#include "capture_samples.h"

static const char *exported(const char *scenario)
{
    const char *path = scratch_file("original.osd", scenario);
    return scratch_file("original.vcd", printed_by(OSDSIM("export", path)));
}

TEST(sigrok_reads_the_same_bytes_and_acknowledges)
{
    const char *vcd = exported("chip wt6805\n"
                               "i2c 7A 8F 0C 10\n"
                               "i2c 78 nack 55 nack\n"
                               "i2c-rate max\n"
                               "i2c 7A 8F 1F restart 7B read 65 00\n"
                               "i2c-period 25\n"
                               "i2c 7A 80 40 FF 00 AA/5\n"
                               "i2c-rate 10k\n"
                               "set HS=20\n");
    CHECK_TEXT(sigrok_traffic(vcd, "vcd:downsample=10"),
               "S 7A+ 8F+ 0C+ 10+ P S 78- 55- P S 7A+ 8F+ 1F+ S 7B+ 65+ 00- P "
               "S 7A+ 80+ 40+ FF+ 00+ P S 7A+ 8F+ 0D+ 14+ P");
}

TEST(a_scenario_that_fails_prints_no_vcd)
{
    struct outcome outcome = OSDSIM("export", scratch_file("fails.osd", "chip wt6804\ni2c 7B\n"));
    CHECK_EQUAL(outcome.status, STATUS_FAILED);
    CHECK_TEXT(outcome.out, "");
    CHECK_CONTAINS(outcome.err, "fails.osd:2: byte 1, 7Bh, was not acknowledged");
}

/* The scenario ends with `frame original`. Returns what import printed. */
static const char *check_round_trip(const char *chip, const char *statements)
{
    const char *original = scratch_printf("chip %s\n%s", chip, statements);
    const char *text = printed_by(OSDSIM("import", exported(original), "--chip", chip));
    const char *folder = scratch_path("frames");
    printed_by(OSDSIM("render", scratch_path("original.osd"), "--out", folder, "--format", "pgm"));
    printed_by(
        OSDSIM("render", scratch_file("back.osd", text), "--out", folder, "--format", "pgm"));

    size_t size, other_size;
    const char *frame = scratch_read(scratch_path("frames/original.pgm"), &size);
    const char *other = scratch_read(scratch_path("frames/capture.pgm"), &other_size);
    if (size != other_size || memcmp(frame, other, size) != 0)
        unit_abort(scratch_printf("the frames differ:\n%s\n%s", original, text), __FILE__,
                   __LINE__);

    enum { WHITE_GLYPH = 0x0F };
    CU_ASSERT_PTR_NOT_NULL(memchr(frame, WHITE_GLYPH, size));
    return text;
}

static const struct {
    const char *source;
    const char *polarities;
    const char *measured;
} MODES[] = {
    {"video 640x350@70", "HPOL=1 VPOL=0", "\nvideo 640x350@70\n"},
    {"video 640x400@70", "HPOL=0 VPOL=1", "\nvideo 640x400@70\n"},
    {"video 640x480@60", "HPOL=0 VPOL=0", "\nvideo 640x480@60\n"},
    {"video 800x600@72", "HPOL=1 VPOL=1", "\nvideo 800x600@72\n"},
    {"video 1024x768i@87", "HPOL=1 VPOL=1", "\nvideo 1024x768i@87\n"},
    {"video 1280x720@60", "HPOL=1 VPOL=1", " 750 +hsync +vsync  # measured"},
    {"modeline 25.175 640 641 790 800 480 490 510 525 +hsync -vsync", "HPOL=1 VPOL=0",
     " 525 +hsync -vsync  # measured"},
    {"wait 2 frames\nvideo 800x600@60\nwait 2 frames", "HPOL=1 VPOL=1", "\nvideo 800x600@60\n"},
};

TEST(the_syncs_give_the_mode)
{
    for (size_t i = 0; i < COUNT_OF(MODES); i++)
        CHECK_CONTAINS(
            check_round_trip(
                "wt6803", scratch_printf("%s\nset %s ENOSD=1\ntext 1 1 \"MENU\"\nframe original\n",
                                         MODES[i].source, MODES[i].polarities)),
            MODES[i].measured);
}

TEST(a_capture_that_ends_in_a_fade_gives_that_frame)
{
    check_round_trip("wt6805", "text 0 0 \"FADING SLOWLY IN FROM THE LEFT\"\n"
                               "set FADE=1 ENOSD=1\nwait 9 frames\nframe original\n");
}

/* Begins in the middle of a frame, with the syncs on channels that only options name. */
TEST(the_source_is_put_in_step_with_the_captured_syncs)
{
    const char *vcd =
        scratch_read(exported("chip wt6805\nwait 12ms\nset ENOSD=1\nframe\nframe\n"), NULL);
    const char *late = strstr(vcd, "\n#");
    while (strtol(late + 2, NULL, 10) < 6000000)
        late = strstr(late + 1, "\n#");
    const char *path = scratch_file(
        "late.vcd", scratch_printf("$timescale 1ns $end $var wire 1 ! a $end $var wire 1 \" b $end "
                                   "$var wire 1 # c $end $var wire 1 $ d $end $enddefinitions $end "
                                   "#6000000 1! 1\" 1# 1$%s",
                                   late));
    CHECK_CONTAINS(IMPORT(path), "\nwait 6ms\n");
    CHECK_CONTAINS(IMPORT(path, "--hs", "a", "--vs", "b"), "\nwait 12ms\n");
}

static const char *random_statements(uint32_t seed)
{
    static const char *const STATEMENTS[] = {
        "text %u %u \"Ab\" fg=cyan blink\n",
        "cells %u %u 41 7E\n",
        "window 1 rows=%u..14 columns=%u..29 colour=blue shadow=4x4\n",
        "fill %u 0..%u \"-\" bg=red\n",
        "i2c 7A 8%X 0%X 55/7\n",
        "i2c A0 nack %X nack %X nack\n",
        "wait %u.%ums\n",
        "i2c-rate 2%u%uk\n",
        "i2c-rate 5%u.%uk\nformat a\n",
        "set CH=2%.1u RSP=%u\n"};
    struct buffer text = {0};
    unsigned mode = next_random(&seed, COUNT_OF(MODES) - 1);
    buffer_printf(&text, "%s\nset %s\n", MODES[mode].source, MODES[mode].polarities);
    for (unsigned i = 0; i < 12; i++) {
        const char *format = STATEMENTS[next_random(&seed, COUNT_OF(STATEMENTS))];
        unsigned first = next_random(&seed, 10);
        buffer_printf(&text, format, first, next_random(&seed, 10));
    }
    buffer_printf(&text, "text 0 12 \"OK\" fg=white\nset FADE=%u ENOSD=1\n", next_random(&seed, 2));
    buffer_printf(&text, "wait %u frames\nframe original\n", 16 + next_random(&seed, 24));
    return scratch_keep(&text);
}

TEST(seeded_scenarios_come_back_with_their_frames)
{
    static const char *const CHIPS[] = {"wt6802", "wt6803", "wt6804", "wt6805"};
    for (uint32_t seed = 1; seed <= 24; seed++)
        check_round_trip(CHIPS[seed % 4], random_statements(seed * 2654435761U));
}

/* ---- The WT8045 ---- */

static const char SYNCS[] = "chip wt8045\n"
                            "sync h=31.5k v=70 hpol=+ vpol=- jitter=200ns\nwait 150ms\n"
                            "video 800x600@72\nwait 150ms\n";

TEST(captured_syncs_replay_edge_for_edge)
{
    const char *path = exported(SYNCS);
    const char *text = printed_by(OSDSIM("import", path, "--chip", "wt8045"));
    CHECK_CONTAINS(text, "at the end 48.07");
    CHECK_CONTAINS(text, "original.vcd\" h=\"wt8045n32.HSIN\" v=\"wt8045n32.VSIN\"\nwait 300");

    const char *original = scratch_read(path, NULL);
    const char *again = printed_by(OSDSIM("export", scratch_file("again.osd", text)));
    size_t before_the_end = (size_t)(strrchr(original, '#') - original);
    CU_ASSERT(before_the_end > 100000 && strncmp(original, again, before_the_end) == 0);
}

TEST(expectations_may_follow_a_capture_as_it_plays)
{
    exported(SYNCS);
    const char *scenario = "chip wt8045\nrepeat 2\nsync-capture original.vcd\n"
                           "wait 140ms\nexpect M640X350=0 M800X600_48K=1\n"
                           "wait 150ms\nexpect M640X350=1 M800X600_48K=0\nend\n"
                           "video 640x480@60\nwait 150ms\nexpect M640X480=0\n";
    CHECK_CONTAINS(printed_by(OSDSIM("render", scratch_file("follow.osd", scenario))), "PASS");
}

TEST(syncs_without_names_are_told_by_their_rates_or_by_options)
{
    const char *changes = strstr(scratch_read(exported(SYNCS), NULL), "$enddefinitions");
    const char *wires = "$timescale 10ns $end $var wire 1 \" D0 $end $var wire 1 ! D1 $end";
    const char *two = scratch_file("two.vcd", scratch_printf("%s %s", wires, changes));
    CHECK_CONTAINS(printed_by(OSDSIM("import", two, "--chip", "wt8045")), "h=\"D1\" v=\"D0\"\n");
    CHECK_CONTAINS(
        printed_by(OSDSIM("import", two, "--chip", "wt8045", "--hs", "1", "--vs", "none")),
        "h=\"D1\" v=none\n");

    const char *bus = wave_file("bus.vcd", wave_of("S 7A+ 55+ P"));
    check_refused(OSDSIM("import", bus, "--chip", "wt8045"),
                  "cannot tell which channel is HS; give its name, or 'none', with --hs", __FILE__,
                  __LINE__);
}

TEST(a_bad_capture_is_refused_before_the_scenario_runs)
{
    scratch_file("late.csv", "Time [s],HS,VS\n0,0,0\n9,1,0\n10,1,7\n");
    const char *scenario = "chip wt8045\nsync-capture late.csv\nwait 1ms\n";
    struct outcome outcome = OSDSIM("render", scratch_file("late.osd", scenario));
    check_refused(outcome, "late.osd:2: ", __FILE__, __LINE__);
    CHECK_CONTAINS(outcome.err, "late.csv:4: '7' in column 3 is not 0 or 1");
}
