/* osdsim merge */
#include "cli/command.h"
#include "cli/results_output.h"
#include "report/shards.h"

struct merge_options {
    const char *out;
    const char *junit;
};

static const struct option OPTIONS[] = {
    {"--out", "DIR", "where results.json and results.html go (default " REGRESS_OUT ")",
     OPTION_PATH, offsetof(struct merge_options, out)},
    {"--junit", "FILE", "also write the results as JUnit XML", OPTION_PATH,
     offsetof(struct merge_options, junit)},
    {0},
};

static bool merge(struct invocation *invocation, struct error *error)
{
    struct merge_options options = {.out = REGRESS_OUT};
    if (!options_parse(invocation, &(struct option_group){OPTIONS, &options}, 1, error))
        return false;
    const struct string_list *shards = &invocation->operands;
    if (shards->count == 0)
        return bad_input(error, NOWHERE, "no shard is named; try 'osdsim merge --help'");

    /* The reading comes first, in case an operand is one of the files that are about to go. */
    struct results results = {0};
    struct report_paths paths;
    bool ok = shards_merge(shards->items, shards->count, &results, error) &&
              report_paths_prepare(&paths, options.out, REGRESS_STEM, options.junit,
                                   &invocation->arena, error);
    for (size_t i = 0; ok && i < results.test_count; i++)
        if (results.tests[i].verdict == VERDICT_FAIL)
            print_test_result(&results, &results.tests[i]);
    ok = ok && conclude_regression(&results, &paths, error);
    results_free(&results);
    return ok;
}

const struct command MERGE_COMMAND = {
    "merge", "SHARD.json|FOLDER...",
    "put the results of a regression's shards together, and fail unless all are there",
    "out/regress --junit junit.xml", merge};
