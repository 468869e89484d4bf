/* Faults planted in a copy of the RTL: each must fail the run at the right cycle, and the report
 * alone must point at it. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "play.h"

struct fault {
    const char *name, *file, *was, *is;
};

/* HS=1 and VS=1 put the corner at (51,6). Line 9 shows the OSD, in a frame of its own. */
static const char MENU[] =
    "chip wt6805\n"
    "modeline 13 160 168 184 192 30 32 34 36 +hsync +vsync\n"
    "i2c-rate max\n"
    "set HR=16 HS=1 VS=1 CS=red BSEN=1\n"
    "window 1 rows=0..0 columns=0..3 colour=blue shadow=4x4 shadow-colour=green\n"
    "text 0 1 \"O\" fg=yellow\n"
    "text 0 2 \"K\" fg=yellow blink\n"
    "set ENOSD=1\n"
    "frame menu\n"
    "set POC=1 PO=1\n";

/* The dot clock stays at its 768 dots a line, so a frame is 6144 cycles. The byte sets POC and PO
 * in cycle 6144 + 3 x 768 + 100 = 8548, and every output follows its cause by 6 cycles. */
static const char PORT_WRITE[] = "chip wt6805\n"
                                 "modeline 25 640 656 752 768 4 5 6 8 +hsync +vsync\n"
                                 "i2c-rate max\n"
                                 "wait 1 frame\n"
                                 "i2c 7A 90 04 88 x=100 y=3\n"
                                 "wait 1 line\n";
#define AT_PORT_WRITE "t.osd:5: mismatch at cycle 8554, frame 1, x=106, y=3: "

static const struct fault POUT = {"pout", "osd_regs_b.v", "<= {poc, po}", "<= {poc, !po}"};

/* Returns the folder that stands for rtl/. */
static const char *plant(struct fault fault)
{
    const char *root = scratch_path(scratch_printf("rtl-%s", fault.name));
    if (access(root, F_OK) == 0)
        return root;
    CHECK_EQUAL(RUN("cp", "-r", "rtl", root).status, 0);
    const char *text = scratch_read(scratch_printf("rtl/osd/%s", fault.file), NULL);
    const char *at = strstr(text, fault.was);
    if (!at || strstr(at + 1, fault.was))
        unit_abort(scratch_printf("%s must hold '%s' just once", fault.file, fault.was), __FILE__,
                   __LINE__);
    scratch_file(
        scratch_printf("rtl-%s/osd/%s", fault.name, fault.file),
        scratch_printf("%.*s%s%s", (int)(at - text), text, fault.is, at + strlen(fault.was)));
    return root;
}

static const char *out_folder(struct fault fault, const char *simulator)
{
    return scratch_path(scratch_printf("out-%s-%s", fault.name, simulator));
}

static const char *report_of(struct fault fault, const char *simulator, const char *scenario)
{
    struct outcome outcome = OSDSIM("run", scratch_file("t.osd", scenario), "--sim", simulator,
                                    "--rtl", plant(fault), "--out", out_folder(fault, simulator));
    CHECK_EQUAL(outcome.status, STATUS_FAILED);
    return outcome.err;
}

/* The waves must reach a time, and hold an inner signal beside a pin and its expected level. */
static void check_waves(const char *path, unsigned cycle)
{
    struct outcome waves = RUN("fst2vcd", path);
    CHECK_EQUAL(waves.status, 0);
    CHECK_CONTAINS(waves.out, " outline_q [11:0] $end");
    CHECK_CONTAINS(waves.out, " R $end");
    CHECK_CONTAINS(waves.out, " R_expected $end");
    unsigned rise = (cycle + CHIP_RESET_CYCLES) * CLOCK_PERIOD_NS + CLOCK_RISES_NS;
    bool in_picoseconds = strstr(waves.out, "\t1ps\n");
    CU_ASSERT(in_picoseconds || strstr(waves.out, "\t1ns\n"));
    CHECK_CONTAINS(waves.out, scratch_printf("\n#%u%s\n", rise, in_picoseconds ? "000" : ""));
}

static void check_files(struct fault fault, const char *simulator, const char *report,
                        const char *difference)
{
    const char *folder = out_folder(fault, simulator);
    struct outcome diff = OSDSIM("diff", scratch_printf("%s/expected.png", folder),
                                 scratch_printf("%s/actual.png", folder));
    CHECK_EQUAL(diff.status, STATUS_FAILED);
    CHECK_CONTAINS(diff.out, difference);
    CHECK_CONTAINS(report, difference);
    CHECK_CONTAINS(scratch_read(scratch_printf("%s/difference.png", folder), NULL), "PNG");

    const char *cycle = strstr(report, "mismatch at cycle ");
    if (!cycle)
        unit_abort(report, __FILE__, __LINE__);
    check_waves(scratch_printf("%s/mismatch.fst", folder),
                (unsigned)strtoul(cycle + strlen("mismatch at cycle "), NULL, 10));
}

/* The window is 48 x 18 dots. Its shadow, 2 dots wide instead of 4, lacks two columns of 18 dots at
 * the right, and has 2 x 4 dots too many at the left of its foot. */
static const struct fault SHADOW = {"shadow", "osd_windows.v", "shadow_widths_i[2*w+:2]", "2'd0"};

TEST(a_narrow_window_shadow_is_found_and_shown_by_both_simulators)
{
    const char *const simulators[] = {"verilator", "icarus"};
    for (size_t i = 0; i < COUNT_OF(simulators); i++) {
        const char *report = report_of(SHADOW, simulators[i], MENU);
        CHECK_CONTAINS(report, ", x=101, y=10: G expected 1, got 0; FBKG expected 1, got 0");
        CHECK_CONTAINS(report, "layer       window 1's shadow");
        CHECK_CONTAINS(report, "WSW1=1");
        CHECK_CONTAINS(report, "where the model has window 1's shadow: 36 of 248 dots are wrong");
        check_files(SHADOW, simulators[i], report, "44 dots differ");
    }
}

/* Without the set-up before it, the frame that shows the fault is known too. With HR at its reset
 * value a frame is 768 x 40 cycles; the shadow's third column starts at (51 + 48 + 2, 6 + 4). */
TEST(both_simulators_fail_at_the_cycle_that_the_documents_give)
{
    const char *scenario = "chip wt6805\n"
                           "modeline 25 640 656 752 768 34 35 37 40 +hsync +vsync\n"
                           "i2c-rate max\n"
                           "set HS=1 VS=1\n"
                           "window 1 rows=0..0 columns=0..3 colour=blue shadow=4x4\n"
                           "wait until y=39\n"
                           "set ENOSD=1\n"
                           "frame\n";
    const char *const simulators[] = {"verilator", "icarus"};
    for (size_t i = 0; i < COUNT_OF(simulators); i++) {
        struct outcome outcome = OSDSIM("run", scratch_file("t.osd", scenario), "--sim",
                                        simulators[i], "--rtl", plant(SHADOW), "--no-explain");
        CHECK_EQUAL(outcome.status, STATUS_FAILED);
        CHECK_CONTAINS(outcome.err, scratch_printf("t.osd:8: mismatch at cycle %d, frame 1, x=101, "
                                                   "y=10: FBKG expected 1, got 0\n",
                                                   768 * 40 + 768 * 10 + 101));
    }
}

TEST(a_wrong_port_is_traced_to_its_fields)
{
    const char *report = report_of(POUT, "icarus", PORT_WRITE);
    CHECK_CONTAINS(report, AT_PORT_WRITE "POUT expected 1, got 0\n  driven by   POC=1 PO=1 ");
    check_waves(scratch_printf("%s/mismatch.fst", out_folder(POUT, "icarus")), 8554);
}

TEST(an_x_on_an_output_is_a_mismatch)
{
    struct fault fault = {"x", POUT.file, POUT.was, "<= {poc, 1'bx}"};
    CHECK_CONTAINS(report_of(fault, "icarus", PORT_WRITE), AT_PORT_WRITE "POUT expected 1, got x");
}

TEST(a_missing_side_of_the_border_is_traced_to_the_outline)
{
    struct fault fault = {"outline", "osd_glyph_paint.v", "12'd0 : near_q << 1", "12'd0 : near_q"};
    const char *report = report_of(fault, "icarus", MENU);
    CHECK_CONTAINS(report, "layer       outline");
    CHECK_CONTAINS(report, "outline     BSEN=1 SHADW=0 ");
    CHECK_CONTAINS(report, "where the model has outline");
    CU_ASSERT_PTR_NULL(strstr(report, "where the model has glyph"));
    CU_ASSERT_PTR_NULL(strstr(report, "every wrong dot"));
    check_files(fault, "icarus", report, " dots differ, within x 63..");
}

TEST(a_wrong_blink_phase_is_traced_to_blinking)
{
    struct fault fault = {"blink", "osd_blink.v", "hidden_o <= phase_q", "hidden_o <= !phase_q"};
    const char *report = report_of(fault, "icarus", MENU);
    CHECK_CONTAINS(report, "blink       shown; each phase lasts 32 frames");
    CHECK_CONTAINS(report, "every wrong dot is in a blinking cell\n");
    check_files(fault, "icarus", report, " dots differ, within x 75..");
}

/* Red is 100, so the bits one place up are 010, green. */
TEST(a_misread_register_shows_as_a_whole_layer_in_another_colour)
{
    struct fault fault = {"decode", "osd_regs_b.v", "cs <= data_i[2:0]", "cs <= data_i[3:1]"};
    const char *report = report_of(fault, "icarus", MENU);
    CHECK_CONTAINS(report, "CS=red");
    CHECK_CONTAINS(report, "where the model has outline: all 140 dots are wrong, all green");
    check_files(fault, "icarus", report, "140 dots differ");
}

TEST(a_missing_acknowledge_is_traced_to_its_byte)
{
    struct fault fault = {"acknowledge", "osd_i2c.v", "whole_q && (receiving_o || ",
                          "whole_q && ("};
    const char *report = report_of(fault, "icarus", PORT_WRITE);
    CHECK_CONTAINS(report, "SDA expected 0, got 1");
    CHECK_CONTAINS(report, "the chip acknowledges byte 2 of the transfer, 90h");
}

TEST(without_a_fault_both_simulators_give_the_same_frame_and_waves_on_request)
{
    const char *path = scratch_file("t.osd", MENU);
    const char *icarus = scratch_path("passing-icarus");
    const char *verilator = scratch_path("passing-verilator");
    CHECK_EQUAL(OSDSIM("run", path, "--out", verilator, "--format", "png").status, STATUS_PASSED);
    CU_ASSERT(access(scratch_printf("%s/waves.fst", verilator), F_OK) != 0);
    CHECK_EQUAL(
        OSDSIM("run", path, "--sim", "icarus", "--out", icarus, "--format", "png", "--wave").status,
        STATUS_PASSED);
    check_waves(scratch_printf("%s/waves.fst", icarus), 0);
    CHECK_EQUAL(
        RUN("cmp", scratch_printf("%s/menu.png", icarus), scratch_printf("%s/menu.png", verilator))
            .status,
        0);
}
