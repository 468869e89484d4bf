/* The files of the test plan. */
#include "fuzz.h"
#include "plan/plan.h"

void fuzz(const struct buffer *input)
{
    struct plan plan = {0};
    struct error error = {0};
    fuzz_accepted(plan_read_file(&plan, fuzz_file("input.plan", input), &error), &error);
    plan_free(&plan);
}
