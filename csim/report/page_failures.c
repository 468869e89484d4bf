/* The page's failures, grouped by cause. */
#include <stdlib.h>
#include <string.h>

#include "report/page.h"

/* The tests of one cause and one verdict, as a stretch of a sorted list. */
struct group {
    const struct test_result **tests;
    size_t count;
};

static int compare_causes(const struct test_result *a, const struct test_result *b)
{
    return a->verdict != b->verdict ? (int)b->verdict - (int)a->verdict
                                    : strcmp(a->cause, b->cause);
}

static int by_cause(const void *left, const void *right)
{
    const struct test_result *a = *(const struct test_result *const *)left;
    const struct test_result *b = *(const struct test_result *const *)right;
    int order = compare_causes(a, b);
    return order ? order : (a > b) - (a < b);
}

static int most_serious_first(const void *left, const void *right)
{
    const struct group *a = left;
    const struct group *b = right;
    if (a->tests[0]->verdict != b->tests[0]->verdict || a->count == b->count)
        return compare_causes(a->tests[0], b->tests[0]);
    return a->count > b->count ? -1 : 1;
}

static void add_pictures(struct buffer *page, const struct test_result *test)
{
    static const char *const order[] = {"expected.png", "actual.png"}; /* and then the others */
    buffer_puts(page, "<div class=pictures>");
    for (size_t place = 0; place <= COUNT_OF(order); place++) {
        for (size_t i = 0; i < test->picture_count; i++) {
            const struct picture *picture = &test->pictures[i];
            size_t rank = 0;
            while (rank < COUNT_OF(order) && strcmp(order[rank], picture->name) != 0)
                rank++;
            if (rank == place)
                markup_add(page,
                           "<figure tabindex=0><figcaption>$</figcaption>"
                           "<img alt=\"$\" src=\"data:image/png;base64,$\"></figure>\n",
                           picture->name, picture->name, picture->png);
        }
    }
    buffer_puts(page, "</div>");
}

/* The pictures come after the first line, above what may be a long explanation. */
static void add_message(struct buffer *page, const struct test_result *test)
{
    size_t size = test->picture_count ? strcspn(test->message, "\n") : strlen(test->message);
    struct buffer start = {0};
    buffer_add(&start, test->message, size);
    markup_add(page, "<pre>$</pre>\n", buffer_text(&start));
    page->failed |= start.failed;
    buffer_free(&start);
    if (test->picture_count)
        add_pictures(page, test);
    if (test->message[size])
        markup_add(page, "<pre>$</pre>\n", test->message + size + 1);
}

static void add_failure(struct buffer *page, const struct results *results,
                        const struct test_result *test, bool unfolded)
{
    markup_add(page, "<details class=failure$><summary><span class=name>$</span>",
               unfolded ? " open" : "", test->name);
    markup_add(page, " <span class=quiet>$</span></summary>\n", test->covers);
    buffer_printf(page, "<div id=\"failure-%td\">", test - results->tests);
    add_message(page, test);
    buffer_puts(page, "<dl>");
    if (*test->command)
        markup_add(page, "<dt>Repeat<dd><code class=command>$</code>\n", test->command);
    if (*test->folder)
        markup_add(page, "<dt>Files<dd><code>$</code>\n", test->folder);
    if (*test->note)
        markup_add(page, "<dt>Note<dd>$\n", test->note);
    if (*test->output)
        markup_add(page, "<dt>Printed<dd><pre>$</pre>\n", test->output);
    buffer_puts(page, "</dl></div></details>\n");
}

static void add_group(struct buffer *page, const struct results *results, const struct group *group)
{
    const struct test_result *first = group->tests[0];
    markup_add(page, "<section class=\"cause $\"><h3>", page_class(first->verdict));
    page_add_verdict(page, first->verdict);
    markup_add(page, " $", first->cause);
    buffer_printf(page, " <span class=quiet>%zu test%s</span></h3>\n", group->count,
                  group->count == 1 ? "" : "s");
    for (size_t i = 0; i < group->count; i++)
        add_failure(page, results, group->tests[i], i == 0 && first->verdict == VERDICT_FAIL);
    buffer_puts(page, "</section>\n");
}

/* Both arrays have room for every test. Returns the count of groups. */
static size_t make_groups(const struct results *results, const struct test_result **failures,
                          struct group *groups)
{
    size_t count = 0;
    for (size_t i = 0; i < results->test_count; i++)
        if (results->tests[i].verdict >= VERDICT_DIFFERS)
            failures[count++] = &results->tests[i];
    qsort(failures, count, sizeof(const struct test_result *), by_cause);

    size_t group_count = 0;
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || compare_causes(failures[i - 1], failures[i]) != 0)
            groups[group_count++].tests = &failures[i];
        groups[group_count - 1].count++;
    }
    qsort(groups, group_count, sizeof *groups, most_serious_first);
    return group_count;
}

void page_add_failures(struct buffer *page, const struct results *results)
{
    size_t room = results->test_count + 1;
    const struct test_result **failures = calloc(room, sizeof(const struct test_result *));
    struct group *groups = calloc(room, sizeof *groups);
    size_t count = failures && groups ? make_groups(results, failures, groups) : 0;
    page->failed |= !failures || !groups;
    if (count)
        buffer_printf(page, "<h2 id=failures>%s, by cause</h2>\n",
                      results_tally_tests(results).of[VERDICT_DIFFERS] ? "Failures and differences"
                                                                       : "Failures");
    for (size_t i = 0; i < count; i++)
        add_group(page, results, &groups[i]);
    free(failures);
    free(groups);
}
