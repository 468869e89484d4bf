#include "regress/play_test.h"

#include <stdlib.h>
#include <unistd.h>

#include "base/process.h"
#include "coverage/functional.h"
#include "coverage/rtl.h"
#include "pool/isolate.h"
#include "run/overtime.h"

enum { EXPLANATION_SIZE = 32 << 10 };

/* Of the time that a failed test has left; the rest is for reporting. */
static const double SHARE_FOR_EXPLAINING = 0.9;

struct explanation {
    const struct run_request *request;
    const struct run_result *run;
    const char *folder;
    char text[EXPLANATION_SIZE];
};

/* Mismatches are grouped by the pins that were wrong first, with the picture's four as one. */
static void describe_mismatch(const struct mismatch *mismatch, const struct chip *chip,
                              struct buffer *cause)
{
    osdsim_pins wrong = mismatch->expected ^ mismatch->actual;
    osdsim_pins picture = chip->features & CHIP_OSD ? pin_mask(0, 4) : 0;
    const char *separator = "mismatch on ";
    if (wrong & picture) {
        buffer_puts(cause, "mismatch in the picture");
        separator = " and on ";
    }
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        if (wrong & ~picture & pin_mask(pin->bit, pin->width)) {
            buffer_printf(cause, "%s%s", separator, pin->name);
            separator = ", ";
        }
    }
}

static bool write_explanation(void *data, struct error *error)
{
    struct explanation *explanation = data;
    struct buffer text = {0};
    if (!explain_with_overtime(explanation->request, explanation->run, explanation->folder, &text,
                               error))
        buffer_printf(&text, "The explanation is cut short: %s", error->text);
    (void)snprintf(explanation->text, sizeof explanation->text, "%s", buffer_text(&text));
    buffer_free(&text);
    return true;
}

/* In a process of its own, so that the verdict stands even if this crashes or runs out of time. */
static void explain(const struct test_bench *bench, const struct run_request *request,
                    const struct run_result *run, struct buffer *message)
{
    struct explanation explanation = {request, run, bench->outline.folder, ""};
    struct error error;
    double seconds = (bench->deadline - process_clock()) * SHARE_FOR_EXPLAINING;
    if (isolate(write_explanation, &explanation, sizeof explanation, seconds, &error))
        buffer_printf(message, "\n%s", explanation.text);
    else
        buffer_printf(message, "\nThere is no explanation: %s", error.text);
    if (!message->failed && message->data[message->size - 1] == '\n')
        message->data[--message->size] = '\0';
}

static void add_failure(const struct test_bench *bench, const struct run_request *request,
                        const struct run_result *run, struct test_result result,
                        struct results *results)
{
    struct buffer message = {0};
    struct buffer cause = {0};
    buffer_puts(&message, result.message);
    if (result.status == STATUS_FAILED && bench->explain)
        explain(bench, request, run, &message);
    if (result.status == STATUS_FAILED && run->scoreboard.bad_cycles)
        describe_mismatch(&run->scoreboard.first, request->scenario->chip, &cause);
    result.message = buffer_text(&message);
    result.cause = buffer_text(&cause);
    results_add_test(results, &result);
    buffer_free(&message);
    buffer_free(&cause);
}

/* Adds the design's own coverage, if it counts any and the run passes. */
static bool run_and_count(const struct test_bench *bench, struct run_request request,
                          struct run_result *run, struct results *results, struct error *error)
{
    if (!bench->design->coverage)
        return run_scenario(&request, run, error);
    const char *counts = arena_printf(&results->arena, "%s/coverage.dat", bench->outline.folder);
    if (!counts)
        return out_of_memory(error);
    request.setup.coverage_path = counts;
    bool passed = run_scenario(&request, run, error) && rtl_coverage_read(counts, results, error);
    (void)unlink(counts);
    (void)rmdir(bench->outline.folder);
    return passed;
}

void play_test(const struct test_bench *bench, struct results *results)
{
    const struct scenario *scenario = &bench->test->scenario;
    struct run_request request = {scenario, bench->design, .timing = bench->timing,
                                  .setup.transcript = stderr};
    struct run_result run = {0};
    struct error error;
    struct functional_coverage *coverage = functional_coverage_new(scenario->chip);
    request.observers = coverage ? &coverage->observer : NULL;
    bool passed =
        coverage ? run_and_count(bench, request, &run, results, &error) : out_of_memory(&error);
    request.observers = NULL;

    struct test_result result = bench->outline;
    struct buffer note = {0};
    if (run.cycles)
        run_describe(&run, scenario->chip, &note);
    result.note = buffer_text(&note);
    result.cycles = run.scoreboard.compared_cycles;
    if (passed) {
        result.verdict = VERDICT_PASS;
        results_add_test(results, &result);
        coverage->report(coverage, results);
    } else {
        test_result_fail(&result, &error);
        add_failure(bench, &request, &run, result, results);
    }
    buffer_free(&note);
    free(coverage);
}
