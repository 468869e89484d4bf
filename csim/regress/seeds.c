#include "regress/seeds.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/process.h"
#include "random/random.h"
#include "run/run.h"

/* The chip that takes a seed, among those that share this one's design. */
static const struct chip *part_for(const struct chip *chip, uint32_t seed)
{
    size_t count = 0;
    for (size_t i = 0; chip_at(i); i++)
        count += strcmp(chip_at(i)->rtl.top, chip->rtl.top) == 0;
    size_t turn = count ? seed % count : 0;
    for (size_t i = 0; chip_at(i); i++)
        if (strcmp(chip_at(i)->rtl.top, chip->rtl.top) == 0 && turn-- == 0)
            return chip_at(i);
    return chip;
}

static bool add_seed(struct suite *suite, const struct chip *chip, uint32_t seed)
{
    static struct label tag = {.text = RANDOM_TAG};
    struct test test = {
        .name = arena_printf(&suite->arena, "random/seed-%" PRIu32 ".%s", seed, chip->name),
        .chip = chip,
        .seed = seed,
        .scenario.tags = &tag,
    };
    return suite_append(suite, &test) != NULL;
}

bool suite_add_seeds(struct suite *suite, uint32_t first, uint32_t count, struct error *error)
{
    if (count > MOST_SEEDS)
        return bad_input(error, NOWHERE, "--seeds takes up to %d", MOST_SEEDS);
    for (size_t i = 0; chip_at(i); i++) {
        const struct chip *chip = chip_at(i);
        for (uint32_t seed = first; seed - first < count; seed++)
            if (chip == (suite->chip ? suite->chip : part_for(chip, seed)) &&
                !add_seed(suite, chip, seed))
                return out_of_memory(error);
    }
    return true;
}

struct trial {
    const struct test_bench *bench;
    double deadline;
};

/* It names no chip, so that the text must, as `osdsim run` will need. */
static struct scenario_request request_for(const struct test_bench *bench, const char *text,
                                           size_t size)
{
    return (struct scenario_request){.font_path = bench->design->font, .text = text, .size = size};
}

static bool still_mismatches(void *context, const char *text, size_t size)
{
    const struct trial *trial = context;
    const struct test_bench *bench = trial->bench;
    struct scenario_request reading = request_for(bench, text, size);
    struct scenario scenario;
    struct error error;
    if (process_clock() > trial->deadline || !scenario_read("trial", &reading, &scenario, &error))
        return false;
    struct run_request request = {&scenario, bench->design, .timing = bench->timing};
    struct run_result run;
    bool mismatches = !run_scenario(&request, &run, &error) && error.status == STATUS_FAILED &&
                      run.scoreboard.bad_cycles > 0;
    scenario_free(&scenario);
    return mismatches;
}

/* The text is written first, so that it is there even if the simulator hangs on it. Unless it
 * passes, the file stays. */
static bool play_text(struct test_bench bench, const char *name, const struct buffer *text,
                      struct results *results, struct error *error)
{
    struct test test = *bench.test;
    struct scenario_request reading = request_for(&bench, text->data, text->size);
    test.path = arena_printf(&results->arena, "%s/%s", bench.outline.folder, name);
    if (!test.path)
        return out_of_memory(error);
    if (!file_write(test.path, text->data, text->size, error) ||
        !scenario_read(test.path, &reading, &test.scenario, error))
        return false;
    bench.test = &test;
    play_test(&bench, results);
    scenario_free(&test.scenario);
    if (!results_check(results, error))
        return false;
    if (results->tests[0].verdict == VERDICT_PASS && unlink(test.path) == 0 &&
        rmdir(bench.outline.folder) == 0)
        results->tests[0].folder = "";
    return true;
}

/* Shrinking gets half of the time that is left. Whatever goes wrong, the first verdict stands. */
static void shrink(const struct test_bench *bench, struct buffer *text, struct results *verdict)
{
    struct trial trial = {bench, (process_clock() + bench->deadline) / 2};
    struct results shrunk = {0};
    struct error error;
    if (random_shrink(text, still_mismatches, &trial, &error) &&
        play_text(*bench, "shrunk.osd", text, &shrunk, &error) &&
        results_tally(&shrunk).status == STATUS_FAILED) {
        results_free(verdict);
        *verdict = shrunk;
    } else {
        results_free(&shrunk);
    }
}

void play_seed(const struct test_bench *bench, struct results *results)
{
    struct test_bench unexplained = *bench;
    unexplained.explain = false;
    struct results verdict = {0};
    struct buffer text = {0};
    struct error error;
    if (!random_scenario(bench->test->chip, bench->test->seed, &text, &error) ||
        !play_text(unexplained, "seed.osd", &text, &verdict, &error)) {
        test_result_fail(&unexplained.outline, &error);
        results_free(&verdict);
        results_add_test(&verdict, &unexplained.outline);
    }
    if (bench->explain && results_tally(&verdict).status == STATUS_FAILED)
        shrink(bench, &text, &verdict);
    results_add_all(results, &verdict);
    results_free(&verdict);
    buffer_free(&text);
}
