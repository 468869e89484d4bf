/* The page's test plan: a row for each requirement, with its verdict on each chip. */
#include <string.h>

#include "report/page.h"

typedef const struct requirement_result *item_at;

static bool same_row(item_at a, item_at b)
{
    return strcmp(a->id, b->id) == 0 && strcmp(a->text, b->text) == 0;
}

/* A link to the test that decided the verdict, and after it one to each other. False if none. */
static bool add_links(struct buffer *page, const struct results *results, item_at item)
{
    bool by_chip = !results->by_requirement && *item->chip;
    bool found = false;
    for (int verdict = VERDICT_COUNT; verdict-- > 0;) {
        for (size_t i = 0; i < results->test_count; i++) {
            const struct test_result *test = &results->tests[i];
            if ((int)test->verdict != verdict || !test_covers(test, item))
                continue;
            page_add_test_link(page, results, i, !by_chip ? test->name : found ? "+" : item->chip);
            found = true;
        }
    }
    return found;
}

static void add_tests(struct buffer *page, const struct results *results, item_at first,
                      item_at end)
{
    struct buffer chips = {0};
    size_t not_run = 0;
    for (item_at item = first; item < end; item++) {
        if (add_links(page, results, item))
            continue;
        if (item->untested)
            markup_add(page, "<span class=\"pill fail\">$ has no test</span> ", item->chip);
        else
            buffer_printf(&chips, "%s%s", not_run++ ? " " : "", item->chip);
    }
    if (not_run) {
        markup_add(page, "<span class=\"pill unchecked\" title=\"$\">not run", buffer_text(&chips));
        if (end - first > 1)
            buffer_printf(page, " on %zu", not_run);
        buffer_puts(page, "</span>");
    }
    buffer_free(&chips);
}

static void add_row(struct buffer *page, const struct results *results, item_at first, item_at end)
{
    /* Chips that were not run are shown as such, and do not hide the verdict of the others. */
    enum verdict verdict = VERDICT_NOT_CHECKED;
    for (item_at item = first; item < end; item++)
        verdict = item->verdict > verdict ? item->verdict : verdict;
    buffer_puts(page, "<tr><td>");
    page_add_verdict(page, verdict);
    markup_add(page, "<td><span class=name>$</span><br><span class=quiet>$$$</span><td>$",
               first->id, first->assumption ? "assumption" : "datasheet",
               *first->source ? ": " : "", first->source, first->text);
    for (item_at item = first; item < end; item++)
        if (*item->note && (item == first || strcmp(item->note, item[-1].note) != 0))
            markup_add(page, "<br><em>$</em>", item->note);
    buffer_puts(page, "<td class=links>");
    add_tests(page, results, first, end);
    buffer_puts(page, "\n");
}

/* Returns the first requirement of the next section. */
static item_at add_section(struct buffer *page, const struct results *results, item_at first)
{
    struct tally tally = {0};
    item_at end = first;
    for (; end < results->requirements + results->requirement_count &&
           strcmp(end->section, first->section) == 0;
         end++)
        tally.of[end->verdict]++;

    page_open_fold(page, *first->section ? first->section : "Requirements", &tally, NULL,
                   tally.of[VERDICT_FAIL] || tally.of[VERDICT_DIFFERS]);
    buffer_puts(page, "<table class=plan><tr><th>Verdict<th>Requirement<th>Rule<th>Tests\n");
    for (item_at row = first, next = first; row < end; row = next) {
        while (next < end && same_row(row, next))
            next++;
        add_row(page, results, row, next);
    }
    buffer_puts(page, "</table></details>\n");
    return end;
}

void page_add_plan(struct buffer *page, const struct results *results)
{
    if (results->requirement_count == 0)
        return;
    buffer_puts(page, "<h2 id=plan>Test plan</h2>\n");
    for (item_at item = results->requirements;
         item < results->requirements + results->requirement_count;)
        item = add_section(page, results, item);
}
