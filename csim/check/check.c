#include "check/check.h"

#include <stdlib.h>
#include <string.h>

#include "base/paths.h"
#include "base/text.h"
#include "base/words.h"
#include "check/exam.h"
#include "check/fixed_font.h"
#include "regress/traceability.h"

/* ---- Choosing ---- */

static bool read_plan(struct check *check, struct error *error)
{
    check->suite.chip = check->chip;
    const char *folder = paths_data(&check->suite.arena, PLAN_SHIPPED_FOLDER, error);
    if (!folder || !plan_read_folder(&check->plan, folder, error) ||
        !suite_add_shipped(&check->suite, error) ||
        !suite_map_plan(&check->suite, &check->plan, &check->map, error))
        return false;
    for (size_t i = 0; i < check->suite.count; i++) {
        if (check->suite.tests[i].fault) {
            *error = *check->suite.tests[i].fault;
            return false;
        }
    }
    check->wanted = calloc(check->map.count + 1, sizeof *check->wanted);
    return check->wanted || out_of_memory(error);
}

static bool want(struct check *check, const char *filter)
{
    bool found = check->chip->features & CHIP_OSD && name_matches(CHECK_OFFSET_ID, filter);
    for (size_t i = 0; i < check->map.count; i++) {
        const struct plan_item *item = &check->map.items[i];
        if (!name_matches(item->requirement->id, filter))
            continue;
        found = check->wanted[i] = true;
        for (const struct plan_link *link = item->tests; link; link = link->next) {
            struct test *test = &check->suite.tests[link->test];
            test->selected = !test_has_tag(test, "lock-step");
        }
    }
    return found;
}

bool check_choose(struct check *check, struct design_list filters, struct error *error)
{
    if (!read_plan(check, error))
        return false;
    if (filters.count == 0)
        want(check, "");
    for (size_t i = 0; i < filters.count; i++)
        if (!want(check, filters.items[i]))
            return bad_input(error, NOWHERE,
                             "no requirement of the %s matches the filter '%s'; --list shows them",
                             check->chip->name, filters.items[i]);
    return suite_schedule(&check->suite, (struct shard){0}, &check->regression.schedule, error);
}

/* ---- The clone ---- */

static bool add_fact(struct check *check, const char *name, struct buffer *text,
                     struct error *error)
{
    if (text->size > 0)
        results_add_fact(&check->results, name, text->data);
    bool ok = buffer_check(text, error);
    buffer_free(text);
    return ok;
}

bool check_meet_clone(struct check *check, struct error *error)
{
    const struct design *design = check->regression.design;
    const struct chip *chip = check->chip;
    struct buffer sources = {0}, lacks = {0}, font = {0}, offset = {0};
    if (design->latency && same_word(design->latency, "exact"))
        return bad_input(error, NOWHERE,
                         "--latency exact is for run and regress; a check never compares by cycle");
    if (!latency_find(design, chip, check->regression.seconds, &check->latency, error) ||
        (design->font && !fixed_font_describe(design->font, chip, &font, error)))
        return false;

    for (size_t i = 0; i < design->sources.count; i++)
        text_add_shell_word(&sources, design->sources.items[i]);
    buffer_printf(&sources, ", as a %s on %s", chip->name,
                  simulator_name(design_simulator(design)));
    chip_name_outputs(chip, chip_output_mask(chip) & ~check->latency.outputs, &lacks);
    if (chip->features & CHIP_OSD)
        latency_describe(&check->latency, &offset);
    bool ok = add_fact(check, "Clone", &sources, error);
    ok = add_fact(check, "Lacks", &lacks, error) && ok;
    ok = add_fact(check, "Font", &font, error) && ok;
    return add_fact(check, "Offset", &offset, error) && ok;
}

/* ---- Playing ---- */

static void write_command(const struct check *check, const char *id, struct buffer *command)
{
    const struct regression *regression = &check->regression;
    const char *words[] = {regression->program, "check",    "--chip",
                           check->chip->name,   "--filter", id};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        text_add_shell_word(command, words[i]);
    for (size_t i = 0; i < regression->design_arguments.count; i++)
        text_add_shell_word(command, regression->design_arguments.items[i]);
}

/* A test covers one assumption or only facts, so its first requirement speaks for all. */
static void play(struct regression *regression, const struct test_bench *bench,
                 struct results *results)
{
    const struct check *check = (struct check *)regression;
    const struct scenario *scenario = &bench->test->scenario;
    const struct requirement *first = plan_find(&check->plan, scenario->covers->text, check->chip);
    struct exam exam = {scenario, first->assumption != NULL, regression->design, &check->latency,
                        bench->outline};
    struct buffer command = {0}, cause = {0};
    write_command(check, first->id, &command);
    exam.test.command = buffer_text(&command);
    buffer_printf(&cause, "%s%s%s", first->registers, *first->registers ? ": " : "", first->rule);
    exam.test.cause = buffer_text(&cause);
    results->failed |= command.failed || cause.failed;
    exam_run(&exam, results);
    buffer_free(&command);
    buffer_free(&cause);
}

static void see_result(struct regression *regression, const struct test_result *result)
{
    struct check *check = (struct check *)regression;
    check->ended++;
    if (result->verdict != VERDICT_FAIL || result->status <= STATUS_FAILED || regression->stop)
        return;
    error_set(&check->breach, result->status, NOWHERE, "%s\n  while playing the test %s",
              result->message, result->name);
    regression->stop = true;
}

/* ---- Verdicts ---- */

/* What the measuring of the offset found is a test's result like any other. */
static void add_finding(struct check *check, const char *name, const char *id, enum verdict verdict,
                        const char *text)
{
    struct test_result test = {name, check->chip->name, id, .verdict = verdict};
    *(verdict >= VERDICT_DIFFERS ? &test.message : &test.note) = text;
    results_add_test(&check->results, &test);
}

static void judge_offset(struct check *check)
{
    const struct latency *latency = &check->latency;
    results_add_requirement(
        &check->results,
        &(struct requirement_result){
            CHECK_OFFSET_ID, check->chip->name, "offset",
            .text = "The picture is where the position registers put it, but for a small offset "
                    "that does not change.",
            .source = check->latency.registers});
    if (latency->fault.status)
        add_finding(check, "offset", CHECK_OFFSET_ID, VERDICT_FAIL, latency->fault.text);
    else if (latency->measured)
        add_finding(check, "offset", CHECK_OFFSET_ID, VERDICT_PASS, NULL);
    else
        add_finding(check, "offset", CHECK_OFFSET_ID, VERDICT_NOT_CHECKED, "--latency gives it");
}

/* The offset makes up for the other edge in every test, so these two cannot show it themselves. */
static void note_other_edge(struct check *check, const struct requirement *requirement)
{
    const struct clone_offset *offset = &check->latency.timing.offset;
    if (offset->h_from_end && word_in_list("h-origin", requirement->assumption))
        add_finding(check, requirement->id, requirement->id, VERDICT_DIFFERS,
                    "the clone counts dots from the trailing edge of HS");
    if (offset->v_from_end && word_in_list("v-origin", requirement->assumption))
        add_finding(check, requirement->id, requirement->id, VERDICT_DIFFERS,
                    "the clone counts lines from the trailing edge of VS");
}

static const char *why_not_checked(const struct results *results,
                                   const struct requirement_result *requirement)
{
    for (const struct test_result *test = results->tests;
         test < results->tests + results->test_count; test++)
        if (test->verdict == VERDICT_NOT_CHECKED && test_covers(test, requirement))
            return test->note;
    return "only a comparison by cycle shows it";
}

static void judge(struct check *check)
{
    struct results *results = &check->results;
    if (check->chip->features & CHIP_OSD)
        judge_offset(check);
    for (size_t i = 0; i < check->map.count; i++) {
        if (!check->wanted[i])
            continue;
        struct requirement_result result = plan_item_result(&check->map.items[i]);
        results_add_requirement(results, &result);
        note_other_edge(check, check->map.items[i].requirement);
    }
    results_sort(results);
    results_judge_plan(results);
    for (size_t i = 0; i < results->requirement_count; i++)
        if (results->requirements[i].verdict == VERDICT_NOT_CHECKED)
            results->requirements[i].note = why_not_checked(results, &results->requirements[i]);
}

bool check_run(struct check *check, struct error *error)
{
    check->results.title = "osdsim check";
    check->results.by_requirement = true;
    check->regression.may_interpret = check->regression.design->simulator == SIMULATOR_DEFAULT;
    check->regression.play = play;
    check->regression.see_result = see_result;
    if (!regression_run(&check->regression, &check->results, error))
        return false;
    if (check->breach.status) {
        *error = check->breach;
        return false;
    }
    if (check->regression.interruption)
        return fail(error, STATUS_BROKEN, NOWHERE, "interrupted, so there is no verdict");
    judge(check);
    return results_check(&check->results, error);
}

void check_free(struct check *check)
{
    free(check->wanted);
    results_free(&check->results);
    plan_map_free(&check->map);
    plan_free(&check->plan);
    suite_free(&check->suite);
}
