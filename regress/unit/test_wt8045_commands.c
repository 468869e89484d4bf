/* The WT8045 through the command line: its timeline, its verdicts and its exit statuses. */
#include <string.h>

#include "unit.h"

static struct outcome render(const char *text)
{
    return OSDSIM("render", scratch_file("sync.osd", text));
}

/* The times are the source's, plus docs/wt8045-timing.md's counts: 256 lines of 25 us, a frame of
 * 12.5 ms, STEADY, LOST and LEAVE, and two cycles of delay. A cycle is 0.25 us, so the chip takes
 * 40 kHz for 35.8 and 80 Hz for 71.6. */
TEST(the_timeline_tells_each_change_once_with_its_time)
{
    struct outcome outcome = render("chip wt8045n28p4\ncrystal 4MHz\n"
                                    "sync h=40k v=80 hpol=+ vpol=- phase=2cycles\n"
                                    "wait 400ms\nsync v=off\nwait 5.4s\n");
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "    0.000000 s  H      no pulses, positive\n"
                                "    0.000000 s  V      no pulses, negative\n"
                                "    0.000000 s  mode   none\n"
                                "    0.000000 s  power  override: PM12=1 PM3=1\n"
                                "    0.000000 s  mute   muted: MUTE=0\n"
                                "    0.006401 s  H      33 to 36.2 kHz, positive\n"
                                "    0.006401 s  power  on: PM12=1 PM3=1\n"
                                "    0.012501 s  V      64 to 78 Hz, negative\n"
                                "    0.327501 s  mute   released: MUTE=1\n"
                                "    0.420001 s  V      no pulses, negative\n"
                                "    0.420001 s  mute   muted: MUTE=0\n"
                                "    5.682501 s  power  suspend: PM12=0 PM3=1\n"
                                "PASS");
}

TEST(the_timeline_keeps_to_what_the_part_has)
{
    struct outcome n24 = render("chip wt8045n24p1\nvideo 1280x1024@75\nwait 50ms\n"
                                "video 640x400@70\nwait 100ms\n");
    CHECK_CONTAINS(n24.out, "H      above 60 kHz, positive\n");
    CHECK_CONTAINS(n24.out, "H      below 33 kHz, negative\n");
    CHECK_CONTAINS(n24.out, "mode   M640X400\n");
    CU_ASSERT(!strstr(n24.out, "power") && !strstr(n24.out, "mute"));
    CHECK_CONTAINS(render("chip wt8045n28p2\nsync h=56k\nwait 10ms\n").out, "52 to 58.5 kHz");
}

TEST(a_failed_expectation_is_status_1_and_a_wrong_name_is_status_2)
{
    struct outcome late = render("chip wt8045\nsync h=off\nexpect change PM1=0 in 0..5s\n");
    CHECK_EQUAL(late.status, 1);
    CHECK_CONTAINS(late.err, "sync.osd:3: PM1 is still 1");

    struct outcome part = render("chip wt8045n24p2\nwait 1ms\n");
    CHECK_EQUAL(part.status, 2);
    CHECK_CONTAINS(part.err, "wt8045n28p8, wt8045n32");

    struct outcome pin = render("chip wt8045n24p4\nwait 1ms\nexpect F43K5=1\n");
    CHECK_EQUAL(pin.status, 2);
    CHECK_CONTAINS(pin.err, "sync.osd:3: the wt8045n24p4 has no output 'F43K5'; it has HOUT, ");
}

/* A quick regression plays most scenarios on one part only, and compares the RTL with the model. */
TEST(the_model_meets_the_datasheet_on_every_part)
{
    struct outcome outcome = RUN("sh", "-c", "\"$0\" render --quiet regress/suites/wt8045/*.osd",
                                 unit_build_path("osdsim"));
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, " passed, 0 failed");
    CHECK_CONTAINS(outcome.out, "dpms-off.osd (wt8045n28p8)");
}
