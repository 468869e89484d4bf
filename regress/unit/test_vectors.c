/* Vectors and their bench, replayed by Icarus with no C at all. */
#include <string.h>
#include <unistd.h>

#include "play.h"

static const char *build_bench(const char *name, const char *scenario, const char *rtl)
{
    const char *folder = scratch_path(name);
    const char *path = scratch_file(scratch_printf("%s.osd", name), scenario);
    CHECK_EQUAL(OSDSIM("vectors", path, "--out", folder).status, STATUS_PASSED);
    struct outcome built =
        RUN("iverilog", "-I", rtl, "-y", rtl, "-o", scratch_printf("%s/bench", folder),
            scratch_printf("%s/replay_tb.v", folder));
    CHECK_TEXT(built.err, "");
    return folder;
}

static const char *replay(const char *folder)
{
    return RUN("env", "-C", folder, "vvp", "-n", "bench").out;
}

TEST(the_bench_passes_our_rtl_and_fails_on_any_damage)
{
    const char *folder = build_bench("osd-vectors",
                                     "chip wt6805\n"
                                     "modeline 2 100 104 112 120 20 21 23 30 +hsync +vsync\n"
                                     "i2c-rate max\nset VS=1 HS=1 HR=10 ENOSD=1\n"
                                     "text 0 0 \"A\"\nframe\n",
                                     "rtl/osd");
    CHECK_CONTAINS(replay(folder), "PASS: ");

    size_t size;
    char *text = (char *)scratch_read(scratch_printf("%s/vectors.hex", folder), &size);
    text[size - 2] ^= '0' ^ '4'; /* R in the last cycle */
    scratch_file("osd-vectors/vectors.hex", text);
    CHECK_CONTAINS(replay(folder), "FAIL: R is wrong in cycle");

    text[size / 2] = '\0';
    scratch_file("osd-vectors/vectors.hex", text);
    CHECK_CONTAINS(replay(folder), "FAIL: vectors.hex is missing or cut short");
    CU_ASSERT_PTR_NULL(strstr(replay(folder), "PASS"));
}

TEST(the_sync_processor_has_vectors_too)
{
    CHECK_CONTAINS(
        replay(build_bench("sync-vectors", "chip wt8045n24p4\nsync h=31.5k v=70\nwait 2ms\n",
                           "rtl/wt8045")),
        "PASS: ");
}

TEST(a_failing_scenario_leaves_no_vectors)
{
    const char *path = scratch_file("fails.osd", "chip wt6804\nwait 1 line\nexpect POUT=1\n");
    CHECK_EQUAL(OSDSIM("vectors", path, "--out", scratch_path("no-vectors")).status, STATUS_FAILED);
    CU_ASSERT(access(scratch_path("no-vectors/vectors.hex"), F_OK) != 0);
}
