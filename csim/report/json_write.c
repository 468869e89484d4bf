#include <jansson.h>
#include <math.h>

#include "base/file.h"
#include "base/text.h"
#include "report/records.h"
#include "report/report.h"

enum { SECONDS_DIGITS = 10 };

/* Every function here gives NULL when memory runs out, and Jansson passes that on. */

static json_t *text_value(const char *text)
{
    struct buffer clean = {0};
    text_add_clean(&clean, text ? text : "");
    json_t *value = clean.failed ? NULL : json_string(buffer_text(&clean));
    buffer_free(&clean);
    return value;
}

static json_t *seconds_value(double seconds)
{
    return json_real(round(seconds * 1e3) / 1e3);
}

static json_t *member_value(enum member_kind kind, const void *member)
{
    switch (kind) {
    case MEMBER_TEXT:
        return text_value(*(const char *const *)member);
    case MEMBER_FLAG:
        return json_boolean(*(const bool *)member);
    case MEMBER_COUNT:
        return json_integer((json_int_t)(*(const uint64_t *)member));
    case MEMBER_SECONDS:
        return seconds_value(*(const double *)member);
    case MEMBER_VERDICT:
        return json_string(verdict_name(*(const enum verdict *)member));
    default:
        return json_integer(*(const enum status *)member);
    }
}

/* Takes over both. */
static json_t *with_member(json_t *object, const char *name, json_t *value)
{
    if (json_object_set_new(object, name, value) == 0)
        return object;
    json_decref(object);
    return NULL;
}

static json_t *list_value(const void *records, size_t count, size_t size,
                          const struct member *members);

/* Empty text is left out. */
static json_t *record_value(const void *record, const struct member *members)
{
    json_t *object = json_object();
    for (const struct member *member = members; member->name; member++) {
        const void *value = (const char *)record + member->offset;
        if (member->kind != MEMBER_TEXT || member->required || **(const char *const *)value)
            object = with_member(object, member->name, member_value(member->kind, value));
    }
    const struct test_result *test = members == TEST_MEMBERS ? record : NULL;
    if (test && test->picture_count)
        object = with_member(object, "pictures",
                             list_value(test->pictures, test->picture_count, sizeof *test->pictures,
                                        PICTURE_MEMBERS));
    return object;
}

static json_t *list_value(const void *records, size_t count, size_t size,
                          const struct member *members)
{
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++) {
        if (json_array_append_new(list, record_value((const char *)records + i * size, members))) {
            json_decref(list);
            return NULL;
        }
    }
    return list;
}

static json_t *tally_value(struct tally tally)
{
    return json_pack("{sI sI sI sI}", "passed", (json_int_t)tally.of[VERDICT_PASS], "failed",
                     (json_int_t)tally.of[VERDICT_FAIL], "differ",
                     (json_int_t)tally.of[VERDICT_DIFFERS], "not_checked",
                     (json_int_t)tally.of[VERDICT_NOT_CHECKED]);
}

static json_t *results_value(const struct results *results)
{
    const struct {
        const char *name;
        json_t *value;
    } members[] = {
        {"format", json_string(RESULTS_FORMAT)},
        {"version", json_integer(RESULTS_VERSION)},
        {"title", text_value(results->title)},
        {"by_requirement", json_boolean(results->by_requirement)},
        {"whole_plan", json_boolean(results->whole_plan)},
        {"seconds", seconds_value(results->seconds)},
        {"run", text_value(results->run)},
        {"shard", json_integer(results->shard)},
        {"shard_count", json_integer(results->shard_count)},
        {"run_tests", json_integer((json_int_t)results->run_tests)},
        {"summary", tally_value(results_tally(results))},
        {"facts",
         list_value(results->facts, results->fact_count, sizeof *results->facts, FACT_MEMBERS)},
        {"tests",
         list_value(results->tests, results->test_count, sizeof *results->tests, TEST_MEMBERS)},
        {"requirements", list_value(results->requirements, results->requirement_count,
                                    sizeof *results->requirements, REQUIREMENT_MEMBERS)},
        {"coverage",
         list_value(results->bins, results->bin_count, sizeof *results->bins, BIN_MEMBERS)},
    };
    json_t *root = json_object();
    for (size_t i = 0; i < COUNT_OF(members); i++)
        root = with_member(root, members[i].name, members[i].value);
    return root;
}

static int add_to_buffer(const char *text, size_t size, void *buffer)
{
    buffer_add(buffer, text, size);
    return 0;
}

bool results_pack(const struct results *results, struct buffer *json, struct error *error)
{
    if (!results_check(results, error))
        return false;
    json_t *root = results_value(results);
    json->failed |=
        !root || json_dump_callback(root, add_to_buffer, json,
                                    JSON_INDENT(1) | JSON_REAL_PRECISION(SECONDS_DIGITS));
    json_decref(root);
    buffer_puts(json, "\n");
    return buffer_check(json, error);
}

bool report_write_json(const struct results *results, const char *path, struct error *error)
{
    struct buffer json = {0};
    bool ok = results_pack(results, &json, error) && file_write(path, json.data, json.size, error);
    buffer_free(&json);
    return ok;
}
