#include <jansson.h>
#include <string.h>

#include "report/records.h"

struct json_reader {
    struct results *results;
    const char *name;
    struct error *error;
};

static bool read_verdict(const json_t *value, enum verdict *verdict)
{
    for (*verdict = 0; json_is_string(value) && *verdict < VERDICT_COUNT; ++*verdict)
        if (strcmp(json_string_value(value), verdict_name(*verdict)) == 0)
            return true;
    return false;
}

static bool read_value(const json_t *value, enum member_kind kind, void *member)
{
    json_int_t number = json_is_integer(value) ? json_integer_value(value) : -1;
    switch (kind) {
    case MEMBER_TEXT:
        *(const char **)member = json_string_value(value);
        return json_is_string(value);
    case MEMBER_FLAG:
        *(bool *)member = json_is_true(value);
        return json_is_boolean(value);
    case MEMBER_COUNT:
        *(uint64_t *)member = (uint64_t)number;
        return number >= 0;
    case MEMBER_SECONDS:
        *(double *)member = json_number_value(value);
        return json_is_number(value);
    case MEMBER_VERDICT:
        return read_verdict(value, member);
    default:
        *(enum status *)member = (enum status)number;
        return number >= STATUS_PASSED && number <= STATUS_BROKEN;
    }
}

/* The record's strings are the JSON's. Members that we do not know are passed over. */
static bool read_record(const struct json_reader *reader, const json_t *object, const char *list,
                        size_t index, const struct member *members, void *record)
{
    for (const struct member *member = members; member->name; member++) {
        const json_t *value = json_object_get(object, member->name);
        if (value ? !read_value(value, member->kind, (char *)record + member->offset)
                  : member->required)
            return bad_input(reader->error, IN_FILE(reader->name), "%s[%zu].%s is %s", list, index,
                             member->name, value ? "not valid" : "missing");
    }
    return true;
}

static bool read_test(const struct json_reader *reader, const json_t *object, size_t index)
{
    struct picture pictures[MOST_PICTURES_OF_A_TEST];
    struct test_result test = {.pictures = pictures};
    const json_t *list = json_object_get(object, "pictures");
    for (size_t i = 0; i < json_array_size(list) && i < COUNT_OF(pictures); i++)
        if (!read_record(reader, json_array_get(list, i), "pictures", i, PICTURE_MEMBERS,
                         &pictures[test.picture_count++]))
            return false;
    if (!read_record(reader, object, "tests", index, TEST_MEMBERS, &test))
        return false;
    results_copy_test(reader->results, &test);
    return true;
}

static bool read_lists(const struct json_reader *reader, const json_t *root)
{
    static const char *const names[] = {"facts", "tests", "requirements", "coverage"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (!json_is_array(json_object_get(root, names[i])))
            return bad_input(reader->error, IN_FILE(reader->name), "it has no list of %s",
                             names[i]);

    size_t index;
    const json_t *item;
    json_array_foreach (json_object_get(root, "facts"), index, item) {
        struct run_fact fact = {0};
        if (!read_record(reader, item, "facts", index, FACT_MEMBERS, &fact))
            return false;
        results_add_fact(reader->results, fact.name, fact.value);
    }
    json_array_foreach (json_object_get(root, "tests"), index, item) {
        if (!read_test(reader, item, index))
            return false;
    }
    json_array_foreach (json_object_get(root, "requirements"), index, item) {
        struct requirement_result requirement = {0};
        if (!read_record(reader, item, "requirements", index, REQUIREMENT_MEMBERS, &requirement))
            return false;
        results_add_requirement(reader->results, &requirement);
    }
    json_array_foreach (json_object_get(root, "coverage"), index, item) {
        struct coverage_bin bin = {0};
        if (!read_record(reader, item, "coverage", index, BIN_MEMBERS, &bin))
            return false;
        results_add_hits(reader->results, bin.group, bin.name, bin.hits);
    }
    return results_check(reader->results, reader->error);
}

static bool check_format(const struct json_reader *reader, const json_t *root)
{
    const char *format = json_string_value(json_object_get(root, "format"));
    json_int_t version = json_integer_value(json_object_get(root, "version"));
    if (!format || strcmp(format, RESULTS_FORMAT) != 0 || version < 1)
        return bad_input(reader->error, IN_FILE(reader->name), "these are not osdsim's results");
    return version <= RESULTS_VERSION ||
           bad_input(reader->error, IN_FILE(reader->name),
                     "these results have version %lld, and this osdsim reads up to version %d",
                     version, RESULTS_VERSION);
}

static bool read_heading(const struct json_reader *reader, json_t *root)
{
    const char *title;
    const char *run;
    int by_requirement;
    int whole_plan;
    json_int_t shard;
    json_int_t shard_count;
    json_int_t run_tests;
    json_error_t why;
    struct results *results = reader->results;
    if (json_unpack_ex(root, &why, 0, "{ss ss sb sb sF sI sI sI}", "title", &title, "run", &run,
                       "by_requirement", &by_requirement, "whole_plan", &whole_plan, "seconds",
                       &results->seconds, "shard", &shard, "shard_count", &shard_count, "run_tests",
                       &run_tests) != 0)
        return bad_input(reader->error, IN_FILE(reader->name), "%s", why.text);
    if (shard < 0 || shard > shard_count || shard_count > MOST_SHARDS || run_tests < 0)
        return bad_input(reader->error, IN_FILE(reader->name),
                         "there can be no shard %lld/%lld of %lld tests", shard, shard_count,
                         run_tests);
    results->title = results_keep(results, title);
    results->run = results_keep(results, run);
    results->by_requirement = by_requirement;
    results->whole_plan = whole_plan;
    results->shard = (unsigned)shard;
    results->shard_count = (unsigned)shard_count;
    results->run_tests = (size_t)run_tests;
    return true;
}

bool results_unpack(struct results *results, const struct buffer *json, const char *name,
                    struct error *error)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    size_t skipped = strlen(byte_order_mark);
    if (strncmp(buffer_text(json), byte_order_mark, skipped) != 0)
        skipped = 0;
    json_error_t why;
    json_t *root =
        json_loadb(buffer_text(json) + skipped, json->size - skipped, JSON_REJECT_DUPLICATES, &why);
    if (!root)
        return bad_input(error, ((struct location){name, why.line > 0 ? (unsigned)why.line : 0}),
                         "this is not JSON in UTF-8: %s", why.text);
    struct json_reader reader = {results, name, error};
    bool ok =
        check_format(&reader, root) && read_heading(&reader, root) && read_lists(&reader, root);
    json_decref(root);
    if (!ok)
        results_free(results);
    return ok;
}
