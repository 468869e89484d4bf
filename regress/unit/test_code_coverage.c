/* Verilator's counts as bins, and the verdict of `make coverage`. */
#include "coverage/rtl.h"
#include "play.h"
#include "report/report.h"

#define POINT(path, line, page, what, instance, count)                                             \
    "C '\1f\2" path "\1l\2" #line "\1n\0025\1page\2" page "\1o\2" what "\1h\2" instance            \
    "' " #count "\n"

static const char COUNTS[] =
    "# SystemC::Coverage-3\n" POINT("/here/rtl/osd/a.v", 7, "v_branch/a", "if", "top.one", 2)
        POINT("/there/osd/a.v", 7, "v_branch/a", "if", "top.two", 3)
            POINT("/here/rtl/osd/a.v", 7, "v_branch/a", "else", "top.one", 0)
                POINT("/here/rtl/osd/a.v", 2, "v_toggle/a", "x[1]", "top.one", 9);

static struct results counted(void)
{
    struct results results = {.title = "t"};
    struct error error;
    REQUIRE_OK(rtl_coverage_read(scratch_file("counts.dat", COUNTS), &results, &error), &error);
    return results;
}

TEST(points_add_up_over_instances_and_copies)
{
    struct results results = counted();
    const char *bins = "";
    for (size_t i = 0; i < results.bin_count; i++)
        bins = scratch_printf("%s%s: %s = %d\n", bins, results.bins[i].group, results.bins[i].name,
                              (int)results.bins[i].hits);
    CHECK_TEXT(bins, "RTL lines: osd/a.v:7:5 if = 5\n"
                     "RTL lines: osd/a.v:7:5 else = 0\n"
                     "RTL toggles: osd/a.v:2:5 x[1] = 7\n"); /* less power-on and reset */
    struct error error;
    CU_ASSERT_FALSE(rtl_coverage_read(scratch_file("cut.dat", "C '\1f\2x"), &results, &error));
    CHECK_CONTAINS(error.text, "cut.dat:1: ");
    results_free(&results);
}

static struct outcome figures(const char *verilog, const char *c)
{
    scratch_file("root/rtl/osd/a.v", verilog);
    scratch_file("root/golden/a.c", c);
    return RUN("env", "-C", scratch_path("root"), unit_build_path("coverage/figures"), "r.json",
               "g.gcov");
}

TEST(an_unreached_line_fails_unless_it_says_why)
{
    struct results results = counted();
    struct error error;
    results_add_hits(&results, "fields", "HS=0", 1);
    REQUIRE_OK(report_write_json(&results, scratch_path("root/r.json"), &error), &error);
    results_free(&results);
    scratch_file("root/g.gcov", "        -:    0:Source:golden/a.c\n"
                                "       4*:    1:one\n        -:    2:\n    #####:    3:three\n");

    struct outcome outcome = figures("// Not reached: too far above.\n", "");
    CHECK_EQUAL(outcome.status, STATUS_FAILED);
    CHECK_CONTAINS(outcome.out, "rtl/osd/a.v:7:5 else: not reached\ngolden/a.c:3: not reached\n");

    outcome =
        figures("\n\n\n\n\n// Not reached: why.\nif\n", "\n\nthree /* Not reached: why. */\n");
    CHECK_EQUAL(outcome.status, STATUS_PASSED);
    CHECK_CONTAINS(outcome.out, "RTL lines                    2       1         1   100.0%");
}
