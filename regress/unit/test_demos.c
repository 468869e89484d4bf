/* The OSD demos on the golden model; `make demo` runs them against the RTL. */
#include "unit.h"

TEST(the_demos_meet_their_expectations_and_the_readme_shows_one)
{
    const char *const chips[] = {"wt6802", "wt6803", "wt6804", "wt6805"};
    for (size_t i = 0; i < COUNT_OF(chips); i++) {
        struct outcome outcome = OSDSIM("render", scratch_printf("regress/demos/%s.osd", chips[i]),
                                        "--out", scratch_path(chips[i]), "--format", "pgm");
        CHECK_EQUAL(outcome.status, 0);
        CU_ASSERT_STRING_EQUAL(outcome.err, "");
    }
    CHECK_EQUAL(OSDSIM("diff", "docs/images/demo.png", scratch_path("wt6805/menu.pgm")).status, 0);
}
