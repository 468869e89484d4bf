/* What the tests' verdicts add up to. */
#include <string.h>

#include "base/words.h"
#include "report/records.h"

const char *verdict_name(enum verdict verdict)
{
    static const char *const names[] = {
        [VERDICT_NOT_CHECKED] = "not checked",
        [VERDICT_PASS] = "pass",
        [VERDICT_DIFFERS] = "differs",
        [VERDICT_FAIL] = "FAIL",
    };
    return names[verdict];
}

void test_result_fail(struct test_result *test, const struct error *error)
{
    test->verdict = VERDICT_FAIL;
    test->status = error->status;
    test->message = error->text;
}

bool test_covers(const struct test_result *test, const struct requirement_result *requirement)
{
    return *test->covers && (!*requirement->chip || strcmp(test->chip, requirement->chip) == 0) &&
           word_in_list(requirement->id, test->covers);
}

static enum verdict judge(const struct results *results,
                          const struct requirement_result *requirement)
{
    enum verdict worst = VERDICT_NOT_CHECKED;
    bool all_checked = true;
    for (size_t i = 0; i < results->test_count; i++) {
        const struct test_result *test = &results->tests[i];
        if (test_covers(test, requirement)) {
            worst = test->verdict > worst ? test->verdict : worst;
            all_checked &= test->verdict != VERDICT_NOT_CHECKED;
        }
    }
    return worst == VERDICT_PASS && !all_checked ? VERDICT_NOT_CHECKED : worst;
}

static void add_gap(struct results *results, const struct requirement_result *requirement)
{
    struct arena *arena = &results->arena;
    const char *chip = requirement->chip;
    struct test_result gap = {
        .name = arena_printf(arena, "plan/%s%s%s", requirement->id, *chip ? "." : "", chip),
        .chip = chip,
        .covers = requirement->id,
        .verdict = VERDICT_FAIL,
        .message = arena_printf(arena, "no test covers the requirement %s%s%s: %s", requirement->id,
                                *chip ? " on the " : "", chip, requirement->text),
        .cause = "a requirement has no test",
    };
    results->failed |= !gap.name || !gap.message;
    results_add_test(results, &gap);
}

void results_judge_plan(struct results *results)
{
    for (size_t i = 0; i < results->requirement_count; i++) {
        struct requirement_result *requirement = &results->requirements[i];
        if (requirement->untested && results->whole_plan && results->shard == 0)
            add_gap(results, requirement);
        requirement->verdict = judge(results, requirement);
    }
}

struct tally results_tally_tests(const struct results *results)
{
    struct tally tally = {0};
    for (size_t i = 0; i < results->test_count; i++) {
        const struct test_result *test = &results->tests[i];
        tally.of[test->verdict]++;
        if (test->verdict == VERDICT_FAIL && test->status > tally.status)
            tally.status = test->status;
    }
    return tally;
}

struct tally results_tally_requirements(const struct results *results)
{
    struct tally tally = {0};
    for (size_t i = 0; i < results->requirement_count; i++)
        tally.of[results->requirements[i].verdict]++;
    tally.status = tally.of[VERDICT_FAIL] ? STATUS_FAILED : STATUS_PASSED;
    return tally;
}

struct tally results_tally(const struct results *results)
{
    return results->by_requirement ? results_tally_requirements(results)
                                   : results_tally_tests(results);
}

void tally_describe(const struct tally *tally, struct buffer *text)
{
    size_t differing = tally->of[VERDICT_DIFFERS];
    buffer_printf(text, "%zu passed, %zu failed", tally->of[VERDICT_PASS], tally->of[VERDICT_FAIL]);
    if (differing)
        buffer_printf(text, ", %zu differ%s", differing, differing == 1 ? "s" : "");
    if (tally->of[VERDICT_NOT_CHECKED])
        buffer_printf(text, ", %zu not checked", tally->of[VERDICT_NOT_CHECKED]);
}
