/* The shipped plan leaves out no register field and no assumption of the OSD chips. */
#include "base/words.h"
#include "chip/registers.h"
#include "debug/assumptions.h"
#include "plan/plan.h"
#include "play.h"

static struct plan shipped_plan(void)
{
    struct plan plan = {0};
    struct error error;
    REQUIRE_OK(plan_read_folder(&plan, PLAN_SHIPPED_FOLDER, &error), &error);
    return plan;
}

static bool names_field(const struct plan *plan, const struct chip *chip, const char *name)
{
    for (const struct requirement *each = plan->first; each; each = each->next)
        if (requirement_applies(each, chip) && word_in_list(name, each->registers))
            return true;
    return false;
}

TEST(every_field_of_every_chip_has_a_requirement)
{
    struct plan plan = shipped_plan();
    const char *missing = "";
    unsigned fields = 0;
    const struct chip *chip;
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++) {
        const struct field *field = NULL;
        for (; chip->registers && (field = field_next(chip->registers, field)) != NULL; fields++)
            if (!names_field(&plan, chip, field->name))
                missing = scratch_printf("%s %s.%s", missing, chip->name, field->name);
    }
    CU_ASSERT(fields > 0);
    CHECK_TEXT(missing, "");
    plan_free(&plan);
}

TEST(the_plan_has_exactly_the_named_assumptions)
{
    struct plan plan = shipped_plan();
    const char *known = "", *planned = "", *strays = "", *missing = "";
    for (enum assumption each = 0; each < ASSUMPTIONS; each++)
        known = scratch_printf("%s %s", known, assumption_name(each));
    for (const struct requirement *each = plan.first; each; each = each->next) {
        if (!each->assumption || !(each->chips[0]->features & CHIP_OSD))
            continue;
        planned = scratch_printf("%s %s", planned, each->assumption);
        if (!word_in_list(each->assumption, known))
            strays = scratch_printf("%s %s", strays, each->assumption);
    }
    for (enum assumption each = 0; each < ASSUMPTIONS; each++)
        if (!word_in_list(assumption_name(each), planned))
            missing = scratch_printf("%s %s", missing, assumption_name(each));
    CHECK_TEXT(strays, "");
    CHECK_TEXT(missing, "");
    plan_free(&plan);
}
