#include "regress/fingerprint.h"

#include <inttypes.h>
#include <string.h>
#include <xxhash.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/paths.h"

static void mix(uint64_t *hash, const void *data, size_t size)
{
    *hash = XXH3_64bits_withSeed(data, size, *hash);
}

static void mix_text(uint64_t *hash, const char *text)
{
    mix(hash, text ? text : "", text ? strlen(text) : 0);
}

/* A file that cannot be read counts as empty; the tests that need it will say so. */
static void mix_file(uint64_t *hash, const char *path)
{
    struct buffer contents = {0};
    struct error ignored;
    (void)file_read(path, &contents, &ignored);
    mix(hash, buffer_text(&contents), contents.size);
    buffer_free(&contents);
}

static void mix_list(uint64_t *hash, struct design_list list,
                     void (*mix_item)(uint64_t *hash, const char *item))
{
    for (size_t i = 0; i < list.count; i++)
        mix_item(hash, list.items[i]);
    mix_text(hash, NULL);
}

static bool mix_sources(uint64_t *hash, const char *folder, bool deep, struct arena *arena,
                        struct error *error)
{
    struct folder_search search = {"v vh sv svh", .deep = deep};
    struct found_file *file;
    if (!folder || !folder_find(folder, &search, arena, &file, error))
        return false;
    for (; file; file = file->next)
        mix_file(hash, file->path);
    return true;
}

static bool mix_design(uint64_t *hash, const struct design *design, struct arena *arena,
                       struct error *error)
{
    mix_text(hash, simulator_name(design_simulator(design)));
    mix_text(hash, design->top);
    mix_text(hash, design->font_parameter);
    mix_text(hash, design->latency);
    mix(hash, &design->clock_ratio, sizeof design->clock_ratio);
    mix_list(hash, design->pins, mix_text);
    mix_list(hash, design->ties, mix_text);
    mix_list(hash, design->params, mix_text);
    mix_list(hash, design->defines, mix_text);
    mix_list(hash, design->sources, mix_file);
    for (size_t i = 0; i < design->includes.count; i++)
        if (!mix_sources(hash, design->includes.items[i], false, arena, error))
            return false;
    if (design_is_clone(design))
        return true;
    const char *root = design->rtl_root ? design->rtl_root : paths_data(arena, "rtl", error);
    return mix_sources(hash, root, true, arena, error);
}

static void mix_test(uint64_t *hash, const struct test *test)
{
    const struct scenario *scenario = &test->scenario;
    const char *file = test->path;
    mix_text(hash, test->name);
    if (!file)
        return;
    mix_file(hash, file);
    for (size_t i = 0; i < scenario->count; i++) {
        const char *included = scenario->statements[i].where.file;
        if (strcmp(included, file) != 0 && strcmp(included, test->path) != 0)
            mix_file(hash, included);
        file = included;
    }
    if (scenario->font)
        mix(hash, scenario->font, sizeof *scenario->font);
}

const char *run_fingerprint(struct suite *suite, const struct design *design, const char *label,
                            struct error *error)
{
    uint64_t hash = 0;
    mix_text(&hash, OSDSIM_VERSION);
    mix_text(&hash, label);
    for (size_t i = 0; i < suite->count; i++)
        if (suite->tests[i].selected)
            mix_test(&hash, &suite->tests[i]);
    if (!mix_design(&hash, design, &suite->arena, error))
        return NULL;
    const char *text = arena_printf(&suite->arena, "%016" PRIx64, hash);
    if (!text)
        (void)out_of_memory(error);
    return text;
}
