/* Stored frames: `expect frame`, and the one command that may change them. */
#include <unistd.h>

#include "play.h"

static const char *menu_in(const char *colour)
{
    return scratch_file("approve/menu.osd",
                        scratch_printf("chip wt6804\n" SMALL_RASTER "set HS=1 VS=1 ENOSD=1\n"
                                       "window 1 rows=0..1 columns=0..2 colour=%s\n"
                                       "frame\nexpect frame menu.png\n",
                                       colour));
}

TEST(a_frame_changes_only_by_approval)
{
    const char *out = scratch_path("approve/out");
    const char *path = menu_in("blue");
    CHECK_EQUAL(OSDSIM("render", path).status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(OSDSIM("approve", path, "--out", out).out, "1 approved, 0 unchanged");
    CHECK_EQUAL(OSDSIM("render", path).status, STATUS_PASSED);
    CHECK_CONTAINS(OSDSIM("approve", path, "--out", out).out, "0 approved, 1 unchanged");

    menu_in("red");
    struct outcome dry = OSDSIM("approve", path, "--out", out, "--dry-run");
    CHECK_CONTAINS(dry.out, "1296 dots differ");
    CHECK_EQUAL(access(scratch_path("approve/out/menu.change-1.png"), R_OK), 0);

    struct outcome failed = OSDSIM("render", path, "--out", out);
    CHECK_EQUAL(failed.status, STATUS_FAILED);
    CHECK_CONTAINS(failed.err, "menu.osd:8: the frame differs from");
    CHECK_CONTAINS(failed.err, "Dot (51,6) of frame 1");
    CHECK_CONTAINS(failed.err, "W1=red");
    CHECK_EQUAL(
        OSDSIM("diff", scratch_path("approve/out/expected.png"), scratch_path("approve/menu.png"))
            .status,
        STATUS_PASSED);

    CHECK_EQUAL(OSDSIM("approve", path, "--out", out).status, STATUS_PASSED);
    CHECK_EQUAL(OSDSIM("render", path).status, STATUS_PASSED);
}

TEST(a_blank_frame_stops_the_whole_approval)
{
    const char *path = scratch_file("blank/b.osd", "chip wt6805\n" SMALL_RASTER
                                                   "set HS=1 VS=1 ENOSD=1\ntext 0 0 \"A\"\n"
                                                   "frame\nexpect frame lit.pgm\n"
                                                   "set ENOSD=0\nframe\nexpect frame dark.hex\n");
    struct outcome refused = OSDSIM("approve", path);
    CHECK_EQUAL(refused.status, STATUS_FAILED);
    CHECK_CONTAINS(refused.err, "b.osd:11: the frame for");
    CU_ASSERT(access(scratch_path("blank/lit.pgm"), F_OK) != 0);
    CHECK_CONTAINS(OSDSIM("approve", path, "--allow-blank").out, "2 approved");
    CHECK_EQUAL(OSDSIM("render", path).status, STATUS_PASSED);
}

TEST(one_file_cannot_hold_two_frames)
{
    const char *path = scratch_file("two/t.osd", "chip wt6804 wt6805\n" SMALL_RASTER
                                                 "set HS=1 VS=1 ENOSD=1\ntext 0 0 \"A\"\n"
                                                 "frame\nexpect frame f.png\n");
    CHECK_CONTAINS(OSDSIM("approve", path).err, "would have to hold two different frames");
    CHECK_EQUAL(OSDSIM("approve", scratch_file("two/none.osd", "chip wt6804\nframe\n")).status,
                STATUS_BAD_INPUT);
}
