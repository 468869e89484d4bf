/* figures FILE...: adds up regressions' results (*.json) and gcov's output (*.gcov), prints the
 * coverage, and fails on a line that is neither reached nor excluded. Run it in the project's root.
 */
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/lines.h"
#include "coverage/rtl.h"

#define GOLDEN_LINES_GROUP "golden model's lines"

/* In a comment on the line or the one above it, with the reason after it. */
#define EXCLUSION "Not reached: "

static bool read_results(const char *path, struct results *all, struct error *error)
{
    struct buffer json = {0};
    struct results results = {0};
    bool ok = file_read(path, &json, error) && results_unpack(&results, &json, path, error);
    for (size_t i = 0; i < results.bin_count; i++)
        results_add_hits(all, results.bins[i].group, results.bins[i].name, results.bins[i].hits);
    results_free(&results);
    buffer_free(&json);
    return ok;
}

/* A line is COUNT:NUMBER:TEXT, with "-" for no code and "#####" for none run. */
static bool read_gcov(const char *path, struct results *all, struct error *error)
{
    struct line_reader reader;
    if (!lines_open(&reader, path, error))
        return false;
    const char *source = "";
    while (source && lines_next(&reader, error)) {
        const char *count = reader.text + strspn(reader.text, " ");
        const char *colon = strchr(count, ':');
        char *text;
        unsigned long line = strtoul(colon ? colon + 1 : "", &text, 10);
        if (line == 0 && strncmp(text, ":Source:", strlen(":Source:")) == 0) {
            source = arena_printf(&all->arena, "%s", text + strlen(":Source:"));
        } else if (line > 0 && *count != '-') {
            const char *name = arena_printf(&all->arena, "%s:%lu", source, line);
            all->failed |= !name;
            results_add_hits(all, GOLDEN_LINES_GROUP, name, strtoull(count, NULL, 10));
        }
    }
    bool ok = source ? !reader.failed : out_of_memory(error);
    lines_close(&reader);
    return ok;
}

/* `place` is "FILE:LINE", and perhaps more. */
static bool is_excluded(const char *place, struct arena *arena)
{
    struct error ignored;
    struct line_reader reader;
    size_t size = strcspn(place, ":");
    unsigned long line = strtoul(place + size + (place[size] != 0), NULL, 10);
    const char *path = arena_printf(arena, "%.*s", (int)size, place);
    if (!path || !lines_open(&reader, path, &ignored))
        return false;
    bool excluded = false;
    while (lines_next(&reader, &ignored) && reader.where.line <= line)
        excluded |= reader.where.line + 1 >= line && strstr(reader.text, EXCLUSION);
    lines_close(&reader);
    return excluded;
}

struct row {
    const char *name;
    const char *folder; /* of the files that its bins name, if they are lines */
    size_t bins, hit, excluded;
};

static void count_bin(struct row *row, const struct coverage_bin *bin, struct arena *arena)
{
    row->bins++;
    row->hit += bin->hits > 0;
    if (bin->hits > 0 || !row->folder)
        return;
    const char *place = arena_printf(arena, "%s%s", row->folder, bin->name);
    if (place && is_excluded(place, arena))
        row->excluded++;
    else
        printf("%s%s: not reached\n", row->folder, bin->name);
}

static bool print_figures(struct results *all, struct error *error)
{
    struct row rows[] = {{GOLDEN_LINES_GROUP, .folder = ""},
                         {RTL_LINES_GROUP, .folder = "rtl/"},
                         {.name = RTL_TOGGLES_GROUP},
                         {.name = "functional"}};
    struct row *last = &rows[COUNT_OF(rows) - 1];
    for (const struct coverage_bin *bin = all->bins; bin < all->bins + all->bin_count; bin++) {
        struct row *row = rows;
        while (row < last && strcmp(row->name, bin->group) != 0)
            row++;
        count_bin(row, bin, &all->arena);
        if (row == last && bin->hits == 0)
            printf("hole in %s: %s\n", bin->group, bin->name);
    }

    size_t unreached = 0;
    printf("%-22s %7s %7s %9s\n", "", "bins", "hit", "excluded");
    for (const struct row *row = rows; row <= last; row++) {
        if (row->bins == 0)
            return bad_input(error, NOWHERE, "there are no bins for '%s'", row->name);
        size_t permille =
            row->hit * 1000 / (row->bins - row->excluded + (row->bins == row->excluded));
        printf("%-22s %7zu %7zu %9zu %5zu.%zu%%\n", row->name, row->bins, row->hit, row->excluded,
               permille / 10, permille % 10);
        unreached += row->folder ? row->bins - row->hit - row->excluded : 0;
    }
    return unreached == 0 ||
           fail(error, STATUS_FAILED, NOWHERE,
                "%zu not reached; add a test, or a comment that starts '" EXCLUSION "'", unreached);
}

int main(int count, char **paths)
{
    struct results all = {0};
    struct error error;
    bool ok = true;
    for (int i = 1; ok && i < count; i++)
        ok = (strcmp(path_extension(paths[i]), "gcov") == 0 ? read_gcov
                                                            : read_results)(paths[i], &all, &error);
    ok = ok && results_check(&all, &error) && print_figures(&all, &error);
    (void)fflush(stdout);
    if (!ok)
        (void)fprintf(stderr, "figures: %s\n", error.text);
    results_free(&all);
    return ok ? STATUS_PASSED : (int)error.status;
}
