#include "regress/suite.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/paths.h"

#define SCENARIO_EXTENSION "osd"

/* Typical cycles in a second of a chip's time. */
static const double DOT_RATE = 25e6;
static const double CRYSTAL_RATE = 3.58e6;

static const double RANDOM_TEST_CYCLES = 1e6;

static bool is_taken(const struct suite *suite, const char *name)
{
    for (size_t i = 0; i < suite->count; i++)
        if (strcmp(suite->tests[i].name, name) == 0)
            return true;
    return false;
}

static const char *unique_name(struct suite *suite, const char *stem, const struct chip *chip)
{
    const char *dot = chip ? "." : "";
    const char *ending = chip ? chip->name : "";
    const char *name = arena_printf(&suite->arena, "%s%s%s", stem, dot, ending);
    for (unsigned number = 2; name && is_taken(suite, name); number++)
        name = arena_printf(&suite->arena, "%s-%u%s%s", stem, number, dot, ending);
    return name;
}

struct test *suite_append(struct suite *suite, const struct test *test)
{
    if (!test->name)
        return NULL;
    if ((suite->count & (suite->count - 1)) == 0) { /* the room doubles */
        struct test *tests = reallocarray(suite->tests, suite->count * 2 + 1, sizeof *tests);
        if (!tests)
            return NULL;
        suite->tests = tests;
    }
    suite->tests[suite->count] = *test;
    return &suite->tests[suite->count++];
}

bool suite_blame(struct suite *suite, struct test *test, struct error *fault)
{
    test->fault = arena_copy(&suite->arena, fault, sizeof *fault);
    return test->fault || out_of_memory(fault);
}

/* `chip` is NULL for the first that the scenario names. */
static bool add_test(struct suite *suite, const char *path, const char *stem,
                     const struct chip *chip, struct error *error)
{
    struct scenario_request request = {.chip = chip, .font_path = suite->font_path};
    struct test test = {.path = path, .chip = chip};
    bool parsed = scenario_read(path, &request, &test.scenario, error);
    if (parsed) {
        test.chip = test.scenario.chip;
        test.further_chip = test.scenario.chip_count > 1 && test.chip != test.scenario.chips[0];
    } else {
        test.scenario = (struct scenario){0};
    }
    test.name = unique_name(suite, stem, test.chip);
    struct test *added = suite_append(suite, &test);
    if (!added) {
        scenario_free(&test.scenario);
        return out_of_memory(error);
    }
    return parsed || suite_blame(suite, added, error);
}

/* The scenario has just been added for its first chip, which is not the one wanted. */
static bool change_chip(struct suite *suite, const char *stem, struct error *error)
{
    struct test first = suite->tests[--suite->count];
    bool names_ours = false;
    for (size_t i = 0; i < first.scenario.chip_count; i++)
        names_ours |= first.scenario.chips[i] == suite->chip;
    scenario_free(&first.scenario);
    return !names_ours || add_test(suite, first.path, stem, suite->chip, error);
}

/* `name` is the file's path as the names of its tests will show it. */
static bool add_file(struct suite *suite, const char *path, const char *name, struct error *error)
{
    for (size_t i = 0; i < suite->count; i++)
        if (strcmp(suite->tests[i].path, path) == 0)
            return true;
    const char *last = name ? path_stem(&suite->arena, name) : NULL;
    const char *stem = last ? path_beside(&suite->arena, name, last) : NULL;
    if (!stem)
        return out_of_memory(error);
    if (!add_test(suite, path, stem, NULL, error))
        return false;

    const struct test first = suite->tests[suite->count - 1];
    if (suite->chip)
        return first.fault || first.chip == suite->chip || change_chip(suite, stem, error);
    for (size_t i = 1; i < first.scenario.chip_count; i++)
        if (!add_test(suite, path, stem, first.scenario.chips[i], error))
            return false;
    return true;
}

static bool add_folder(struct suite *suite, const char *folder, const char *prefix,
                       struct error *error)
{
    struct folder_search search = {SCENARIO_EXTENSION, .deep = true,
                                   .except = suite->skipped_folder};
    struct found_file *file;
    if (!folder_find(folder, &search, &suite->arena, &file, error))
        return false;
    for (; file; file = file->next)
        if (!add_file(
                suite, file->path,
                arena_printf(&suite->arena, "%s%s%s", prefix, *prefix ? "/" : "", file->inner),
                error))
            return false;
    return true;
}

bool suite_add_path(struct suite *suite, const char *path, struct error *error)
{
    if (!path_is_folder(path)) {
        FILE *stream = file_open(path, error);
        return stream && fclose(stream) == 0 && add_file(suite, path, path_name(path), error);
    }
    size_t size = strlen(path);
    while (size > 1 && path[size - 1] == '/')
        size--;
    const char *folder = arena_printf(&suite->arena, "%.*s", (int)size, path);
    if (!folder)
        return out_of_memory(error);
    const char *name = path_name(folder);
    return add_folder(suite, folder, name + strspn(name, "."), error);
}

/* From the current folder if it lies below that, to keep messages short. */
static const char *shipped_folder(struct suite *suite, const char *name, struct error *error)
{
    const char *path = paths_data(&suite->arena, name, error);
    char *here = getcwd(NULL, 0);
    size_t size = here ? strlen(here) : 0;
    if (path && here && strncmp(path, here, size) == 0 && path[size] == '/')
        path += size + 1;
    free(here);
    return path;
}

bool suite_add_shipped(struct suite *suite, struct error *error)
{
    const char *suites = shipped_folder(suite, "regress/suites", error);
    return suites && add_folder(suite, suites, "", error);
}

void suite_free(struct suite *suite)
{
    for (size_t i = 0; i < suite->count; i++)
        scenario_free(&suite->tests[i].scenario);
    free(suite->tests);
    arena_free(&suite->arena);
    *suite = (struct suite){0};
}

bool test_has_tag(const struct test *test, const char *tag)
{
    return labels_include(test->scenario.tags, tag);
}

double test_cost(const struct test *test)
{
    if (test->fault)
        return 0;
    if (!test->path)
        return RANDOM_TEST_CYCLES;
    return test->scenario.rough_seconds *
           (test->chip->features & CHIP_OSD ? DOT_RATE : CRYSTAL_RATE);
}
