/* The page's coverage: for each group its holes, and then its hits. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "report/page.h"

/* Of one group; the JSON has them all. */
enum { MOST_HOLES_SHOWN = 2000, MOST_HITS_SHOWN = 300, REMARK_SIZE = 80 };

static void add_bins(struct buffer *page, const struct results *results, size_t first, bool hit,
                     size_t count)
{
    size_t most = hit ? MOST_HITS_SHOWN : MOST_HOLES_SHOWN;
    size_t shown = 0;
    for (size_t i = first; i < results->bin_count && shown < most; i++) {
        const struct coverage_bin *bin = &results->bins[i];
        if ((bin->hits > 0) != hit || strcmp(bin->group, results->bins[first].group) != 0)
            continue;
        markup_add(page, "<li$><span>$</span>", hit ? "" : " class=hole", bin->name);
        buffer_printf(page, " <b>%" PRIu64 "</b>\n", bin->hits);
        shown++;
    }
    if (shown < count)
        buffer_printf(page, "<li class=quiet>and %zu more %s\n", count - shown,
                      hit ? "that were hit" : "holes");
}

static void add_group(struct buffer *page, const struct results *results, size_t first, bool *done)
{
    const char *group = results->bins[first].group;
    struct tally tally = {0};
    for (size_t i = first; i < results->bin_count; i++) {
        if (!done[i] && strcmp(results->bins[i].group, group) == 0) {
            tally.of[results->bins[i].hits ? VERDICT_PASS : VERDICT_NOT_CHECKED]++;
            done[i] = true;
        }
    }
    size_t hit = tally.of[VERDICT_PASS];
    size_t holes = tally.of[VERDICT_NOT_CHECKED];
    size_t thousandths = holes ? hit * 1000 / (hit + holes) : 1000; /* never rounded up */
    char remark[REMARK_SIZE];
    (void)snprintf(remark, sizeof remark, "%zu of %zu bins, %zu.%zu%%", hit, hit + holes,
                   thousandths / 10, thousandths % 10);

    page_open_fold(page, group, &tally, remark, false);
    buffer_puts(page, "<ul class=bins>\n");
    add_bins(page, results, first, false, holes);
    add_bins(page, results, first, true, hit);
    buffer_puts(page, "</ul></details>\n");
}

/* The first bin of the group that comes next by name, since tests end in no fixed order. */
static size_t next_group(const struct results *results, const bool *done)
{
    size_t next = results->bin_count;
    for (size_t i = 0; i < results->bin_count; i++)
        if (!done[i] && (next == results->bin_count ||
                         strcmp(results->bins[i].group, results->bins[next].group) < 0))
            next = i;
    return next;
}

void page_add_coverage(struct buffer *page, const struct results *results)
{
    if (results->bin_count == 0)
        return;
    bool *done = calloc(results->bin_count, sizeof *done);
    page->failed |= !done;
    buffer_puts(page, "<h2 id=coverage>Coverage</h2>\n");
    for (size_t first; done && (first = next_group(results, done)) < results->bin_count;)
        add_group(page, results, first, done);
    free(done);
}
