/* osdsim check, and osdsim run with a latency, on the sample clones of regress/clones/. */
#include <string.h>
#include <unistd.h>

#include "unit.h"

#define SAMPLE "regress/clones/crt_osd"
#define SAMPLE_OPTIONS "regress/clones/crt_osd/clone.f"
#define SAMPLE_TOP "regress/clones/crt_osd/crt_osd.v"
#define SAMPLE_BUS "regress/clones/crt_osd/crt_osd_bus.v"
#define CHECK_WITH(options, ...)                                                                   \
    OSDSIM("check", "--chip", "wt6804", "-f", options, "--out", scratch_path("check"), __VA_ARGS__)
#define CHECK_SAMPLE(...) CHECK_WITH(SAMPLE_OPTIONS, __VA_ARGS__)
#define RUN_WITH(options, scenario, ...)                                                           \
    OSDSIM("run", scenario, "-f", options, "--out", scratch_path("run"), __VA_ARGS__)

/* The option file of a copy of the sample that has one of its bugs. */
static const char *with_bug(const char *bug)
{
    CHECK_EQUAL(RUN("regress/clones/plant.sh", SAMPLE, bug, scratch_path(bug)).status, 0);
    return scratch_printf("%s/clone.f", scratch_path(bug));
}

static size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

/* ---- check ---- */

TEST(the_verilog_sample_passes_whole)
{
    const char *junit = scratch_path("check.xml");
    struct outcome outcome = CHECK_SAMPLE("--junit", junit);
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "Offset  6 dots and 1 line late (measured)\n");
    CHECK_CONTAINS(outcome.out, "\npass         blink.speed\n");
    CHECK_CONTAINS(outcome.out, "\ndiffers      outline.shape [outline]\n");
    CHECK_CONTAINS(outcome.out, "\nnot checked  clock.resolution: the clone lacks PLL_DOTS\n");
    CHECK_CONTAINS(scratch_read(junit, NULL), "name=\"blink.speed\"");
    CHECK_CONTAINS(scratch_read(scratch_path("check/results.html"), NULL), "outline.shape");
}

TEST(other_edges_and_an_early_picture_are_no_failure)
{
    struct outcome outcome = CHECK_SAMPLE("--param", "READING=1", "--filter", "position.*");
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "counted from the trailing edge of HS and of VS (measured)\n");
    CHECK_CONTAINS(outcome.out, "\npass         position.polarity\n");
    CHECK_CONTAINS(outcome.out, "\ndiffers      position.h-origin [h-origin]\n");

    outcome = CHECK_SAMPLE("--param", "READING=2", "--filter", "position.?-step");
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "Offset  3 dots and 1 line early (measured)\n");
}

TEST(the_vhdl_sample_passes)
{
    struct outcome outcome =
        OSDSIM("check", "--chip", "wt8045n28p3", "-f", "regress/clones/sync_decoder/clone.f",
               "--out", scratch_path("check"), "--filter", "sync-range", "--filter", "wt8045.qh",
               "--filter", "monostable-width");
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "\npass         wt8045.sync-range\n");
    CHECK_CONTAINS(outcome.out, "\npass         wt8045.qh\n");
    CHECK_CONTAINS(outcome.out, "\nnot checked  wt8045.monostable-width: the clone has no port");
}

TEST(the_offset_does_not_excuse_a_wrong_step)
{
    struct outcome outcome = CHECK_WITH(with_bug("h-step-of-8"), "--filter", "position.h-step");
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "\nFAIL         position.h-step (HS)\n");
    CHECK_CONTAINS(outcome.out, "HS x 6 + 45");
    const char *picture =
        scratch_path("check/failures/osd/position-h-step-b.wt6804/difference.png");
    CHECK_CONTAINS(outcome.out, picture);
    CHECK_EQUAL(access(picture, R_OK), 0);
}

TEST(an_incredible_offset_fails_alone)
{
    struct outcome outcome = CHECK_WITH(with_bug("no-45-dots"), "--filter", "windows.colour");
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "\nFAIL         position.offset (HS VS)\n");
    CHECK_CONTAINS(outcome.out, "Offset  39 dots early and 1 line late (measured)\n");
    CHECK_CONTAINS(outcome.out, "39 dots early and 1 line late, which no pipeline explains");
    CHECK_CONTAINS(outcome.out, "\npass         windows.colour\n");
}

TEST(a_clone_that_shows_nothing_fails)
{
    const char *options = with_bug("shows-nothing");
    struct outcome outcome = CHECK_WITH(options, "--filter", "characters.grid");
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "the clone shows nothing");
    CHECK_CONTAINS(outcome.out, "\n0 passed, 2 failed\n");
    CHECK_EQUAL(CHECK_WITH(options, "--filter", "characters.grid", "--latency", "6,1").status, 1);
}

TEST(a_clone_held_in_reset_gets_a_hint)
{
    struct outcome outcome =
        OSDSIM("check", "--chip", "wt6804", "--pin", "RESET=rst_n", SAMPLE_TOP, SAMPLE_BUS,
               "--filter", "position.offset", "--out", scratch_path("check"));
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "Offset  0 dots and 0 lines (assumed)\n");
    CHECK_CONTAINS(outcome.out, "the polarity of RESET");
}

TEST(a_given_latency_is_held)
{
    CHECK_EQUAL(CHECK_SAMPLE("--filter", "windows.enable", "--latency", "6,1").status, 0);
    CHECK_EQUAL(CHECK_SAMPLE("--filter", "windows.enable", "--latency", "5,1").status, 1);
    CHECK_EQUAL(CHECK_SAMPLE("--filter", "windows.enable", "--latency", "6").status, 1);
    CHECK_EQUAL(CHECK_SAMPLE("--filter", "windows.enable", "--latency", "6,").status, 2);
}

TEST(a_check_of_nothing_is_no_pass)
{
    struct outcome outcome = CHECK_SAMPLE("--filter", "clock.range", "--latency", "6,1");
    CHECK_EQUAL(outcome.status, 2);
    CHECK_CONTAINS(outcome.err, "nothing could be checked");
    outcome = CHECK_SAMPLE("--filter", "no-such-thing");
    CHECK_EQUAL(outcome.status, 2);
    CHECK_CONTAINS(outcome.err, "matches the filter 'no-such-thing'");
    outcome = OSDSIM("check", "--chip", "wt6804");
    CHECK_EQUAL(outcome.status, 2);
    CHECK_CONTAINS(outcome.err, "name the clone's");
}

TEST(a_difference_that_is_not_accepted_fails)
{
    const char *path = scratch_file("accepted", "# Ours\nosdsim-accepted 1\nwt6804 gone.long-ago");
    struct outcome outcome = CHECK_SAMPLE("--filter", "outline.shape", "--accepted", path);
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.out, "FAIL         outline.shape [outline]: a new difference");

    CHECK_EQUAL(CHECK_SAMPLE("--filter", "outline.shape", "--accepted", path, "--accept").status,
                0);
    CHECK_CONTAINS(scratch_read(path, NULL), "# Ours\nosdsim-accepted 1\nwt6804 gone.long-ago\n");
    CHECK_CONTAINS(scratch_read(path, NULL), "\nwt6804 outline.shape\n");
    outcome = CHECK_SAMPLE("--filter", "outline.shape", "--accepted", path);
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "differs      outline.shape [outline]: accepted\n");
    CHECK_EQUAL(CHECK_SAMPLE("--filter", "rows.height", "--accepted", path).status, 1);
}

TEST(a_fact_cannot_be_accepted)
{
    const char *path = scratch_file("accepted", "osdsim-accepted 1\nwt6804 position.h-step\n");
    struct outcome outcome = CHECK_WITH(with_bug("h-step-of-8"), "--filter", "position.h-step",
                                        "--accepted", path, "--accept");
    CHECK_EQUAL(outcome.status, 1);
}

TEST(a_bad_file_of_differences_is_refused)
{
    static const char *const cases[][2] = {
        {"", "accepted: a file of accepted differences starts with"},
        {"wt6804 outline.shape\n", "accepted:1: a file of accepted differences starts with"},
        {"osdsim-accepted 2\n", "accepted:1: version 2 is not known"},
        {"osdsim-accepted 1\noutline.shape\n", "accepted:2: a line has a chip and"},
        {"osdsim-accepted 1\n\nwt9999 outline.shape\n", "accepted:3: "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct outcome outcome = CHECK_SAMPLE("--accepted", scratch_file("accepted", cases[i][0]));
        CHECK_EQUAL(outcome.status, 2);
        CHECK_CONTAINS(outcome.err, cases[i][1]);
    }
}

TEST(a_poor_fixed_font_leaves_requirements_unchecked)
{
    enum { GLYPHS = 2, LINES = 18 };
    const char *lines = "";
    for (unsigned line = 0; line < GLYPHS * LINES; line++)
        lines = scratch_printf("%s%s\n", lines, line < LINES ? "000" : "3C0");
    const char *font = scratch_file("poor.hex", lines);
    const char *rom = scratch_path("rom.hex");
    CHECK_EQUAL(OSDSIM("font", font, rom).status, 0);

    struct outcome outcome = OSDSIM(
        "check", "--chip", "wt6804", "--out", scratch_path("check"), "--font", font, "--param",
        scratch_printf("FONT_FILE=%s", rom), "--pin", "FBKG=fblank", "--pin", "POUT=gpo",
        "--filter", "fonts.colour", "--filter", "clear.windows", SAMPLE_TOP, SAMPLE_BUS);
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "254 of 256 codes look like a lower one");
    CHECK_CONTAINS(outcome.out, "\npass         clear.windows\n");
    CHECK_CONTAINS(outcome.out, "\nnot checked  fonts.colour: the fixed font does not show");
}

/* It survives the measuring of its offset, and ends in the first test that resets it. */
TEST(a_simulation_that_breaks_is_reported_once)
{
    const char *source = scratch_read(SAMPLE_TOP, NULL);
    int size = (int)(strstr(source, "endmodule") - source);
    const char *broken = scratch_file(
        "broken.v", scratch_printf("%.*s always @(posedge dotclk) if (rst_n && wr_reset) $finish;\n"
                                   "endmodule\n",
                                   size, source));
    struct outcome outcome =
        OSDSIM("check", "--chip", "wt6804", "--out", scratch_path("check"), "--pin", "FBKG=fblank",
               "--filter", "reset.soft", broken, SAMPLE_BUS);
    CHECK_EQUAL(outcome.status, 3);
    CHECK_EQUAL(occurrences(outcome.err, "$finish"), 1);
    CHECK_EQUAL(occurrences(outcome.out, "passed"), 0);
    CU_ASSERT(access(scratch_path("check/results.html"), F_OK) != 0);
}

/* ---- run and regress ---- */

/* The polarity bits are left wrong for this source, and the text changes while it shows. */
static const char *menu(void)
{
    return scratch_file("menu.osd", "chip wt6804\n"
                                    "modeline 13 400 416 448 480 90 92 95 100 -hsync -vsync\n"
                                    "set HR=39 HORR=1 HS=2 VS=2 RAMCLR=1\n"
                                    "set RAMCLR=0 ENOSD=1 POC=1 PO=1\n"
                                    "expect POUT=1 PLL_DOTS=480\n"
                                    "window 1 rows=0..1 columns=2..7 colour=blue shadow=none\n"
                                    "frame\n"
                                    "expect dot 113 13 blue\n"
                                    "set POC=0\n"
                                    "text 1 3 \"MENU\"\n");
}

TEST(run_follows_a_clone_with_a_timing_of_its_own)
{
    static const char *const readings[] = {"READING=1", "READING=2"};
    for (size_t i = 0; i < COUNT_OF(readings); i++)
        CHECK_EQUAL(RUN_WITH(SAMPLE_OPTIONS, menu(), "--param", readings[i]).status, 0);

    struct outcome outcome = RUN_WITH(SAMPLE_OPTIONS, menu(), "--latency", "auto");
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "offset 6 dots and 1 line late (measured)");
    CHECK_CONTAINS(outcome.out, "SDA is judged by the I2C protocol");
    CHECK_CONTAINS(outcome.out, ", 2 expectations;"); /* PLL_DOTS is not among them */
    CHECK_EQUAL(RUN_WITH(SAMPLE_OPTIONS, menu(), "--latency", "exact", "--no-explain").status, 1);

    outcome = OSDSIM("regress", menu(), "-f", SAMPLE_OPTIONS, "--out", scratch_path("regress"));
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "offset 6 dots and 1 line late (measured)");
}

TEST(run_finds_a_fault_that_no_expectation_names)
{
    struct outcome outcome = RUN_WITH(with_bug("pout-never-floats"), menu(), "--no-explain");
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.err, "POUT expected z, got 0");

    /* The scenario ends while the picture is in flux. */
    const char *scenario = scratch_file("late.osd", "chip wt6804\nset HPOL=0 VPOL=0 HS=9 ENOSD=1\n"
                                                    "text 14 0 \"A\"\nwait 300 lines\n");
    outcome = RUN_WITH(with_bug("h-step-of-8"), scenario, "--quiet");
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.err, "the expected one moved by (14, 0)");
}

TEST(our_own_rtl_as_a_clone_is_compared_in_lock_step)
{
    struct outcome outcome =
        RUN("sh", "-c", "exec \"$0\" run \"$1\" --top wt6804 -I rtl/osd rtl/osd/*.v",
            unit_build_path("osdsim"), menu());
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "offset 0 dots and 0 lines (measured)");
    CHECK_CONTAINS(outcome.out, "every output is compared on every cycle");
    CHECK_CONTAINS(outcome.out, ", 3 expectations\n");
}

TEST(run_judges_a_wt8045_clone_by_tolerances)
{
    const char *scenario =
        scratch_file("vga.osd", "chip wt8045n28p3\nvideo 640x400@70\nwait 1ms\n");
    CHECK_EQUAL(RUN_WITH("regress/clones/sync_decoder/clone.f", scenario, "--quiet").status, 0);

    const char *folder = scratch_path("hout");
    CHECK_EQUAL(
        RUN("regress/clones/plant.sh", "regress/clones/sync_decoder", "hout-positive", folder)
            .status,
        0);
    struct outcome outcome =
        RUN_WITH(scratch_printf("%s/clone.f", folder), scenario, "--quiet", "--no-explain");
    CHECK_EQUAL(outcome.status, 1);
    CHECK_CONTAINS(outcome.err, "HOUT expected");
}
