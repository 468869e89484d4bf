/* Keeps results. verdicts.c judges them. */
#include "report/results.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/text.h"
#include "pool/pool.h"
#include "report/records.h"

enum { FIRST_BIN_SLOTS = 256 };

const char *results_keep(struct results *results, const char *text)
{
    if (!text || !*text)
        return "";
    struct buffer clean = {0};
    text_add_clean(&clean, text);
    const char *kept =
        clean.failed ? NULL : arena_copy(&results->arena, clean.data, clean.size + 1);
    buffer_free(&clean);
    results->failed |= !kept;
    return kept ? kept : "";
}

static bool is_power_of_two(size_t count)
{
    return (count & (count - 1)) == 0;
}

/* Copies a record and its strings to the end of an array, whose room doubles. Returns the array. */
static void *append(struct results *results, void *array, size_t *count, const void *record,
                    size_t size, const struct member *members)
{
    char *items = is_power_of_two(*count) ? reallocarray(array, *count * 2 + 1, size) : array;
    if (!items) {
        results->failed = true;
        return array;
    }
    char *copy = memcpy(items + (*count)++ * size, record, size);
    for (const struct member *member = members; member->name; member++) {
        const char **text = (const char **)(void *)(copy + member->offset);
        if (member->kind == MEMBER_TEXT)
            *text = results_keep(results, *text);
    }
    return items;
}

void results_add_fact(struct results *results, const char *name, const char *value)
{
    struct run_fact fact = {name, value};
    results->facts =
        append(results, results->facts, &results->fact_count, &fact, sizeof fact, FACT_MEMBERS);
}

void results_add_requirement(struct results *results, const struct requirement_result *requirement)
{
    results->requirements = append(results, results->requirements, &results->requirement_count,
                                   requirement, sizeof *requirement, REQUIREMENT_MEMBERS);
}

static void add_picture(struct results *results, struct test_result *test, struct picture picture)
{
    size_t size = strlen(picture.png);
    if (test->picture_count == MOST_PICTURES_OF_A_TEST ||
        results->picture_bytes + size > MOST_PICTURE_BYTES)
        return;
    results->picture_bytes += size;
    test->pictures = append(results, test->pictures, &test->picture_count, &picture, sizeof picture,
                            PICTURE_MEMBERS);
}

/* What follows the "file:line: " at the start of a message's first line, if there is one. */
static const char *skip_location(const char *message)
{
    for (const char *at = message; *at && *at != '\n'; at++) {
        size_t digits = *at == ':' ? strspn(at + 1, "0123456789") : 0;
        if (digits && strncmp(at + 1 + digits, ": ", 2) == 0)
            return at + digits + 3;
    }
    return message;
}

/* The first line without its place, and with N for every number such as 12 or A0h. */
static const char *gist_of(struct results *results, const char *message)
{
    struct buffer gist = {0};
    for (const char *at = skip_location(message); *at && *at != '\n';) {
        size_t size = 0;
        while (isalnum((unsigned char)at[size]) || at[size] == '_')
            size++;
        bool is_hex = size > 2 && strspn(at, "0123456789ABCDEF") == size - 1 && at[size - 1] == 'h';
        if (is_hex || isdigit((unsigned char)*at))
            buffer_puts(&gist, "N");
        else
            buffer_add(&gist, at, size ? size : 1);
        at += size ? size : 1;
    }
    results->failed |= gist.failed;
    const char *kept = results_keep(results, buffer_text(&gist));
    buffer_free(&gist);
    return kept;
}

struct test_result *results_copy_test(struct results *results, const struct test_result *test)
{
    size_t index = results->test_count;
    results->tests =
        append(results, results->tests, &results->test_count, test, sizeof *test, TEST_MEMBERS);
    if (results->test_count == index)
        return NULL;

    struct test_result *copy = &results->tests[index];
    if (copy->verdict != VERDICT_FAIL)
        copy->status = STATUS_PASSED;
    else if (copy->status == STATUS_PASSED)
        copy->status = STATUS_FAILED;
    if (copy->verdict >= VERDICT_DIFFERS && !*copy->cause)
        copy->cause = gist_of(results, copy->message);

    copy->pictures = NULL;
    copy->picture_count = 0;
    for (size_t i = 0; i < test->picture_count; i++)
        add_picture(results, copy, test->pictures[i]);
    return copy;
}

/* A picture that cannot be read is left out: the verdict stands without it. */
static void take_pictures(struct results *results, struct test_result *test, const char *folder)
{
    struct arena arena = {0};
    struct error ignored;
    struct found_file *file = NULL;
    (void)folder_find(folder, &(struct folder_search){.extensions = "png"}, &arena, &file,
                      &ignored);
    for (; file && test->picture_count < MOST_PICTURES_OF_A_TEST; file = file->next) {
        struct buffer bytes = {0};
        struct buffer text = {0};
        if (file_read(file->path, &bytes, &ignored))
            text_add_base64(&text, bytes.data, bytes.size);
        if (text.size && !text.failed)
            add_picture(results, test, (struct picture){file->inner, text.data});
        buffer_free(&bytes);
        buffer_free(&text);
    }
    arena_free(&arena);
}

void results_add_test(struct results *results, const struct test_result *test)
{
    struct test_result *copy = results_copy_test(results, test);
    if (!copy || !test->folder)
        return;
    if (!path_is_folder(test->folder))
        copy->folder = "";
    else if (test->verdict >= VERDICT_DIFFERS)
        take_pictures(results, copy, test->folder);
}

/* The index has a power of two of slots. Each holds a bin's number plus one, or 0. */
static size_t *find_slot(const struct results *results, const char *group, const char *name)
{
    size_t mask = results->bin_slots - 1;
    size_t at = XXH3_64bits_withSeed(name, strlen(name), XXH3_64bits(group, strlen(group))) & mask;
    for (; results->bin_index[at]; at = (at + 1) & mask) {
        const struct coverage_bin *bin = &results->bins[results->bin_index[at] - 1];
        if (strcmp(bin->name, name) == 0 && strcmp(bin->group, group) == 0)
            break;
    }
    return &results->bin_index[at];
}

static bool make_room_in_index(struct results *results)
{
    if (results->bin_count * 2 < results->bin_slots)
        return true;
    size_t slots = results->bin_slots ? results->bin_slots * 2 : FIRST_BIN_SLOTS;
    size_t *index = calloc(slots, sizeof *index);
    if (!index)
        return false;
    free(results->bin_index);
    results->bin_index = index;
    results->bin_slots = slots;
    for (size_t i = 0; i < results->bin_count; i++)
        *find_slot(results, results->bins[i].group, results->bins[i].name) = i + 1;
    return true;
}

void results_add_hits(struct results *results, const char *group, const char *bin, uint64_t hits)
{
    struct buffer names = {0};
    text_add_clean(&names, group);
    buffer_add(&names, "", 1);
    size_t group_size = names.size;
    text_add_clean(&names, bin);
    results->failed |= names.failed || !make_room_in_index(results);
    if (!results->failed) {
        struct coverage_bin clean = {names.data, names.data + group_size, hits};
        size_t *slot = find_slot(results, clean.group, clean.name);
        if (*slot) {
            results->bins[*slot - 1].hits += hits;
        } else {
            results->bins = append(results, results->bins, &results->bin_count, &clean,
                                   sizeof clean, BIN_MEMBERS);
            *slot = results->bin_count;
        }
    }
    buffer_free(&names);
}

static bool has_fact(const struct results *results, const struct run_fact *fact)
{
    for (size_t i = 0; i < results->fact_count; i++)
        if (strcmp(results->facts[i].name, fact->name) == 0)
            return true;
    return false;
}

static bool has_requirement(const struct results *results, const struct requirement_result *wanted)
{
    for (size_t i = 0; i < results->requirement_count; i++)
        if (strcmp(results->requirements[i].id, wanted->id) == 0 &&
            strcmp(results->requirements[i].chip, wanted->chip) == 0)
            return true;
    return false;
}

void results_add_all(struct results *results, const struct results *other)
{
    results->failed |= other->failed;
    for (size_t i = 0; i < other->fact_count; i++)
        if (!has_fact(results, &other->facts[i]))
            results_add_fact(results, other->facts[i].name, other->facts[i].value);
    for (size_t i = 0; i < other->test_count; i++)
        results_copy_test(results, &other->tests[i]);
    for (size_t i = 0; i < other->requirement_count; i++)
        if (!has_requirement(results, &other->requirements[i]))
            results_add_requirement(results, &other->requirements[i]);
    for (const struct coverage_bin *bin = other->bins; bin < other->bins + other->bin_count; bin++)
        results_add_hits(results, bin->group, bin->name, bin->hits);
}

void results_add_job(struct results *results, const struct job_end *end,
                     const struct test_result *expected)
{
    struct results answer = {0};
    struct error error;
    if (!end->answer)
        error = *end->error;
    else if (results_unpack(&answer, end->answer, "a job's answer", &error) && !answer.test_count)
        error_set(&error, STATUS_BROKEN, NOWHERE, "ended without a verdict");

    if (answer.test_count == 0) {
        struct test_result test = *expected;
        test_result_fail(&test, &error);
        results_add_test(&answer, &test);
    }
    for (size_t i = 0; i < answer.test_count; i++) {
        answer.tests[i].seconds = end->seconds / (double)answer.test_count;
        answer.tests[i].output = end->output;
    }
    results_add_all(results, &answer);
    results_free(&answer);
}

static int by_name(const void *a, const void *b)
{
    return strverscmp(((const struct test_result *)a)->name, ((const struct test_result *)b)->name);
}

void results_sort(struct results *results)
{
    if (results->test_count)
        qsort(results->tests, results->test_count, sizeof *results->tests, by_name);
}

bool results_check(const struct results *results, struct error *error)
{
    return !results->failed || out_of_memory(error);
}

void results_free(struct results *results)
{
    for (size_t i = 0; i < results->test_count; i++)
        free(results->tests[i].pictures);
    free(results->facts);
    free(results->tests);
    free(results->requirements);
    free(results->bins);
    free(results->bin_index);
    arena_free(&results->arena);
    *results = (struct results){0};
}
