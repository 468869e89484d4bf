/* What a run leaves for a later one: results in JSON, and accepted differences. Results that are
 * accepted must go through every writer, and be readable again. */
#include "check/accepted.h"
#include "fuzz.h"
#include "report/report.h"
#include "report/shards.h"

static void write_reports(struct results *results)
{
    struct error error = {0};
    struct buffer json = {0};
    struct results again = {0};
    results_sort(results);
    results_judge_plan(results);
    fuzz_require(report_write_junit(results, "out.xml", &error) &&
                     report_write_html(results, "out.html", &error) &&
                     results_pack(results, &json, &error) &&
                     results_unpack(&again, &json, "again", &error),
                 &error);
    results_free(&again);
    buffer_free(&json);
}

void fuzz(const struct buffer *input)
{
    struct error error = {0};
    const char *path = fuzz_file("input", input);

    struct accepted accepted = {0};
    fuzz_accepted(accepted_read(path, &accepted, &error), &error);
    accepted_free(&accepted);

    struct results results = {0};
    if (!fuzz_accepted(results_unpack(&results, input, path, &error), &error))
        return;
    write_reports(&results);
    results_free(&results);

    struct results merged = {0};
    fuzz_accepted(shards_merge(&path, 1, &merged, &error), &error);
    results_free(&merged);
}
