#include <string.h>

#include "base/file.h"
#include "plan/plan_map.h"
#include "unit.h"

static const char SAMPLE[] = "# Positions\n"
                             "plan 1\n"
                             "requirement position.step\n"
                             "  chips wt680[45]\n"
                             "  fact\n"
                             "  registers HS\n"
                             "  rule Six dots \n"
                             "  rule a step.\n"
                             "requirement position.step\n"
                             "  chips wt6802\n"
                             "  fact\n"
                             "  rule The same, for HP.\n"
                             "requirement position.origin\n"
                             "  chips wt6804 WT6804\n"
                             "  assumption h-origin\n"
                             "  rule From the leading edge.\n";

static const struct chip *chip_named(const char *name)
{
    struct error error;
    return chip_find(name, NOWHERE, &error);
}

static struct plan sample_plan(void)
{
    struct plan plan = {0};
    struct error error;
    REQUIRE_OK(plan_read_file(&plan, scratch_file("position.plan", SAMPLE), &error), &error);
    return plan;
}

static bool add_scenario(struct plan_map *map, const char *chip, const char *covers, size_t test,
                         struct error *error)
{
    const char *text = scratch_printf("chip %s\ncovers %s\nwait 1 cycles\n", chip, covers);
    struct scenario scenario;
    struct scenario_request request = {.text = text, .size = strlen(text)};
    REQUIRE_OK(scenario_read("test.osd", &request, &scenario, error), error);
    bool ok = plan_map_add(map, &scenario, test, error);
    scenario_free(&scenario);
    return ok;
}

TEST(a_requirement_is_found_by_its_id_and_chip)
{
    struct plan plan = sample_plan();
    CHECK_EQUAL(plan.count, 3);
    const struct requirement *step = plan_find(&plan, "Position.Step", chip_named("wt6805"));
    CU_ASSERT_FATAL(step == plan.first);
    CU_ASSERT_STRING_EQUAL(step->area, "position");
    CU_ASSERT_STRING_EQUAL(step->registers, "HS");
    CU_ASSERT_STRING_EQUAL(step->rule, "Six dots a step.");
    CU_ASSERT_PTR_NULL(step->assumption);
    CHECK_EQUAL(step->where.line, 3);
    CU_ASSERT(plan_find(&plan, "position.step", chip_named("wt6802")) == step->next);
    CU_ASSERT_PTR_NULL(plan_find(&plan, "position.step", chip_named("wt6803")));
    CU_ASSERT_STRING_EQUAL(step->next->next->assumption, "h-origin");
    CHECK_EQUAL(step->next->next->chip_count, 1);
    plan_free(&plan);
}

TEST(a_wrong_plan_is_refused_with_its_line)
{
    static const char *const CASES[][2] = {
        {"", "bad.plan: there is no requirement"},
        {"requirement a\n", ":1: a plan file starts with 'plan 1'"},
        {"plan 2\n", ":1: this is version '2'"},
        {"plan 1\nfact\n", ":2: expected 'requirement ID'"},
        {"plan 1\nrequirement a b\n", ":2: 'a b' is not one word"},
        {"plan 1\nrequirement a\nchips wt9*\n", ":3: unknown chip 'wt9*'"},
        {"plan 1\nrequirement a\nfact\nassumption b\n", ":4: a requirement is a fact or"},
        {"plan 1\nrequirement a\nfact b\n", ":3: unexpected 'b'"},
        {"plan 1\nrequirement a\nrules b\n", ":3: unknown keyword 'rules'"},
        {"plan 1\nrequirement a\nfact\nrule b\n", ":2: the requirement a lacks its 'chips'"},
        {"plan 1\nrequirement a\nchips wt6804\nrule b\n", ":2: the requirement a lacks 'fact'"},
        {"plan 1\nrequirement a\nchips wt6804\nfact\n", ":2: the requirement a lacks its 'rule'"},
        {"plan 1\nrequirement a\nchips wt6804\nfact\nrule b\n"
         "requirement a\nchips wt680?\nfact\nrule b\n",
         ":6: the wt6804 already has a, at "},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        struct plan plan = {0};
        struct error error = {0};
        CU_ASSERT_FALSE(plan_read_file(&plan, scratch_file("bad.plan", CASES[i][0]), &error));
        CHECK_EQUAL(error.status, STATUS_BAD_INPUT);
        CHECK_CONTAINS(error.text, CASES[i][1]);
        plan_free(&plan);
    }
}

TEST(a_folder_without_plan_files_is_no_plan)
{
    struct plan plan = {0};
    struct error error;
    REQUIRE_OK(folder_make(scratch_path("no-plan"), &error), &error);
    CU_ASSERT_FALSE(plan_read_folder(&plan, scratch_path("no-plan"), &error));
    CHECK_CONTAINS(error.text, "no *.plan file");
    plan_free(&plan);
}

TEST(a_requirement_needs_a_test_on_each_of_its_chips)
{
    struct plan plan = sample_plan();
    struct plan_map map;
    struct error error;
    REQUIRE_OK(plan_map_init(&map, &plan, NULL, &error), &error);
    CHECK_EQUAL(map.count, 4);
    REQUIRE_OK(add_scenario(&map, "wt6804", "position.step position.step", 7, &error), &error);
    REQUIRE_OK(add_scenario(&map, "wt6802", "position.step", 8, &error), &error);
    REQUIRE_OK(add_scenario(&map, "wt6804", "position.origin", 9, &error), &error);
    CU_ASSERT(map.items[0].tests->test == 7 && !map.items[0].tests->next);

    const struct plan_item *gap = plan_map_next_gap(&map, NULL);
    CU_ASSERT(gap && gap->requirement == plan.first && gap->chip == chip_named("wt6805"));
    CU_ASSERT_PTR_NULL(plan_map_next_gap(&map, gap));
    plan_map_free(&map);
    plan_free(&plan);
}

TEST(a_wrong_covers_statement_is_refused_with_its_line)
{
    static const char *const CASES[][3] = {
        {"wt6804", "position.stop", "test.osd:2: the test plan has no requirement 'position.stop'"},
        {"wt6804", "position.stop", "did you mean 'position.step'"},
        {"wt6803", "position.step", "test.osd:2: the requirement position.step does not apply"},
        {"wt6804", "position.step position.origin", "an assumption is tested alone"},
    };
    struct plan plan = sample_plan();
    struct plan_map map;
    struct error error;
    REQUIRE_OK(plan_map_init(&map, &plan, chip_named("wt6804"), &error), &error);
    CHECK_EQUAL(map.count, 2);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        CU_ASSERT_FALSE(add_scenario(&map, CASES[i][0], CASES[i][1], i, &error));
        CHECK_CONTAINS(error.text, CASES[i][2]);
    }
    plan_map_free(&map);
    plan_free(&plan);
}
