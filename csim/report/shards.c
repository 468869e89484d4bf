#include "report/shards.h"

#include <math.h>
#include <string.h>

#include "base/file.h"
#include "base/folder.h"
#include "report/records.h"

enum { MOST_MISSING_NAMED = 20 };

struct merge {
    struct results *merged;
    const char *first_file;
    const char **files; /* by shard number */
    struct error *error;
};

static bool start_with(struct merge *merge, const struct results *shard, const char *path)
{
    struct results *merged = merge->merged;
    merged->title = results_keep(merged, shard->title);
    merged->run = results_keep(merged, shard->run);
    merged->by_requirement = shard->by_requirement;
    merged->whole_plan = shard->whole_plan;
    merged->shard_count = shard->shard_count;
    merged->run_tests = shard->run_tests;
    merge->first_file = path;
    merge->files = arena_alloc(&merged->arena, (shard->shard_count + 1) * sizeof *merge->files);
    return merge->files || out_of_memory(merge->error);
}

static bool add_shard(struct merge *merge, const struct results *shard, const char *path)
{
    struct results *merged = merge->merged;
    if (shard->shard == 0)
        return bad_input(merge->error, IN_FILE(path),
                         "these are the results of a whole run, not of a --shard");
    if (!merge->files && !start_with(merge, shard, path))
        return false;
    if (shard->shard_count != merged->shard_count)
        return bad_input(merge->error, IN_FILE(path),
                         "this is from a different run than %s: one of %u shards, not of %u",
                         merge->first_file, shard->shard_count, merged->shard_count);
    if (strcmp(shard->run, merged->run) != 0 || shard->run_tests != merged->run_tests ||
        shard->whole_plan != merged->whole_plan)
        return bad_input(merge->error, IN_FILE(path),
                         "this is from a different run than %s: the tests, the design, the "
                         "simulator, the version of osdsim or the --run-id is not the same",
                         merge->first_file);
    if (merge->files[shard->shard])
        return bad_input(merge->error, IN_FILE(path), "shard %u/%u comes twice: also in %s",
                         shard->shard, shard->shard_count, merge->files[shard->shard]);
    merge->files[shard->shard] = path;
    merged->seconds = fmax(merged->seconds, shard->seconds);
    results_add_all(merged, shard);
    return results_check(merged, merge->error);
}

static bool add_file(struct merge *merge, const char *path)
{
    struct buffer json = {0};
    struct results shard = {0};
    bool ok = file_read(path, &json, merge->error) &&
              results_unpack(&shard, &json, path, merge->error) && add_shard(merge, &shard, path);
    results_free(&shard);
    buffer_free(&json);
    return ok;
}

static bool add_folder(struct merge *merge, const char *folder)
{
    struct found_file *file;
    if (!folder_find(folder, &(struct folder_search){"json", .deep = true}, &merge->merged->arena,
                     &file, merge->error))
        return false;
    for (; file; file = file->next)
        if (strncmp(path_name(file->path), SHARD_PREFIX, strlen(SHARD_PREFIX)) == 0 &&
            !add_file(merge, file->path))
            return false;
    return true;
}

static bool check_shards(const struct merge *merge)
{
    if (!merge->files)
        return bad_input(merge->error, NOWHERE, "no " SHARD_PREFIX "*.json was found");
    unsigned count = merge->merged->shard_count;
    unsigned missing = 0;
    error_set(merge->error, STATUS_BAD_INPUT, NOWHERE, "results are missing for shard");
    for (unsigned shard = 1; shard <= count; shard++)
        if (!merge->files[shard] && missing++ < MOST_MISSING_NAMED)
            error_append(merge->error, "%s %u/%u", missing > 1 ? "," : "", shard, count);
    if (missing > MOST_MISSING_NAMED)
        error_append(merge->error, " and %u more", missing - MOST_MISSING_NAMED);
    return missing == 0;
}

static bool check_tests(struct results *merged, struct error *error)
{
    results_sort(merged);
    for (size_t i = 1; i < merged->test_count; i++)
        if (strcmp(merged->tests[i - 1].name, merged->tests[i].name) == 0)
            return bad_input(error, NOWHERE, "the shards hold the test %s twice",
                             merged->tests[i].name);
    return (merged->test_count == merged->run_tests && merged->test_count > 0) ||
           bad_input(error, NOWHERE, "the shards hold %zu tests, and their run had %zu",
                     merged->test_count, merged->run_tests);
}

bool shards_merge(const char *const *paths, size_t count, struct results *merged,
                  struct error *error)
{
    struct merge merge = {merged, .error = error};
    for (size_t i = 0; i < count; i++)
        if (!(path_is_folder(paths[i]) ? add_folder : add_file)(&merge, paths[i]))
            return false;
    return check_shards(&merge) && check_tests(merged, error);
}
