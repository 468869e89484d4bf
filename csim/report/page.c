/* The HTML page: its heading, its list of tests, and the parts that the sections share. */
#include "report/page.h"

#include <string.h>

#include "report/report.h"

static const unsigned char STYLE[] = {
#include "page_style.inc"
};

enum { MOST_TESTS_UNFOLDED = 40, SECONDS_IN_A_MINUTE = 60 };

const char *page_class(enum verdict verdict)
{
    return verdict == VERDICT_NOT_CHECKED ? "unchecked"
           : verdict == VERDICT_FAIL      ? "fail"
                                          : verdict_name(verdict);
}

void page_add_verdict(struct buffer *page, enum verdict verdict)
{
    markup_add(page, "<span class=\"pill $\">$</span>", page_class(verdict), verdict_name(verdict));
}

void page_add_bar(struct buffer *page, const struct tally *tally)
{
    static const enum verdict order[] = {VERDICT_PASS, VERDICT_DIFFERS, VERDICT_FAIL,
                                         VERDICT_NOT_CHECKED};
    buffer_puts(page, "<span class=bar>");
    for (size_t i = 0; i < COUNT_OF(order); i++)
        if (tally->of[order[i]])
            buffer_printf(page, "<i class=%s style=\"flex:%zu\"></i>", page_class(order[i]),
                          tally->of[order[i]]);
    buffer_puts(page, "</span>");
}

void page_open_fold(struct buffer *page, const char *name, const struct tally *tally,
                    const char *remark, bool unfolded)
{
    markup_add(page, "<details class=fold$><summary><b>$</b><span class=remark>$",
               unfolded ? " open" : "", name, remark);
    if (!remark)
        tally_describe(tally, page);
    buffer_puts(page, "</span>");
    page_add_bar(page, tally);
    buffer_puts(page, "</summary>\n");
}

void page_add_test_link(struct buffer *page, const struct results *results, size_t test,
                        const char *text)
{
    enum verdict verdict = results->tests[test].verdict;
    buffer_printf(page, "<a href=\"#%s-%zu\"", verdict >= VERDICT_DIFFERS ? "failure" : "test",
                  test);
    markup_add(page, " class=\"pill $\" title=\"$: $\">$</a> ", page_class(verdict),
               results->tests[test].name, verdict_name(verdict), text);
}

/* A test's suite is its name up to the last slash. */
static size_t suite_size(const struct test_result *test)
{
    const char *slash = strrchr(test->name, '/');
    return slash ? (size_t)(slash - test->name) : 0;
}

static void add_test_row(struct buffer *page, const struct results *results, size_t index)
{
    const struct test_result *test = &results->tests[index];
    buffer_printf(page, "<tr id=\"test-%zu\"><td>", index);
    if (test->verdict >= VERDICT_DIFFERS)
        page_add_test_link(page, results, index, verdict_name(test->verdict));
    else
        page_add_verdict(page, test->verdict);
    markup_add(page, "<td class=name>$<td class=quiet>$", test->name,
               test->verdict >= VERDICT_DIFFERS ? test->cause : test->note);
    buffer_printf(page, "<td class=number>%.2f s\n", test->seconds);
}

/* Returns the first test of the next suite. */
static size_t add_suite(struct buffer *page, const struct results *results, size_t first)
{
    const struct test_result *tests = results->tests;
    size_t size = suite_size(&tests[first]);
    struct tally tally = {0};
    size_t end = first;
    while (end < results->test_count && suite_size(&tests[end]) == size &&
           strncmp(tests[end].name, tests[first].name, size) == 0)
        tally.of[tests[end++].verdict]++;

    struct buffer name = {0};
    buffer_add(&name, tests[first].name, size);
    page_open_fold(page, size ? buffer_text(&name) : "Scenarios", &tally, NULL,
                   results->test_count <= MOST_TESTS_UNFOLDED);
    page->failed |= name.failed;
    buffer_free(&name);
    buffer_puts(page, "<table>\n");
    for (size_t i = first; i < end; i++)
        add_test_row(page, results, i);
    buffer_puts(page, "</table></details>\n");
    return end;
}

static void add_tests(struct buffer *page, const struct results *results)
{
    if (results->test_count)
        buffer_puts(page, "<h2 id=tests>Tests</h2>\n");
    for (size_t first = 0; first < results->test_count;)
        first = add_suite(page, results, first);
}

static void add_card(struct buffer *page, const char *section, const char *name, const char *passed,
                     struct tally tally)
{
    size_t count = 0;
    for (int verdict = 0; verdict < VERDICT_COUNT; verdict++)
        count += tally.of[verdict];
    if (count == 0)
        return;
    buffer_printf(page, "<a class=card href=\"#%s\">%s<b>%zu <small>of %zu %s</small></b>", section,
                  name, tally.of[VERDICT_PASS], count, passed);
    page_add_bar(page, &tally);
    buffer_puts(page, "</a>\n");
}

static void add_cards(struct buffer *page, const struct results *results)
{
    struct tally bins = {0};
    for (size_t i = 0; i < results->bin_count; i++)
        bins.of[results->bins[i].hits ? VERDICT_PASS : VERDICT_NOT_CHECKED]++;
    buffer_puts(page, "<nav>\n");
    add_card(page, "tests", "Tests", "pass", results_tally_tests(results));
    add_card(page, "plan", "Requirements, chip by chip", "pass",
             results_tally_requirements(results));
    add_card(page, "coverage", "Coverage", "bins hit", bins);
    buffer_puts(page, "</nav>\n");
}

static void add_facts(struct buffer *page, const struct results *results)
{
    uint64_t cycles = 0;
    for (size_t i = 0; i < results->test_count; i++)
        cycles += results->tests[i].cycles;
    buffer_puts(page, "<dl>\n");
    for (size_t i = 0; i < results->fact_count; i++)
        markup_add(page, "<dt>$<dd>$\n", results->facts[i].name, results->facts[i].value);
    if (results->shard)
        buffer_printf(page, "<dt>Shard<dd>%u of %u\n", results->shard, results->shard_count);
    else if (results->shard_count)
        buffer_printf(page, "<dt>Shards<dd>%u, merged\n", results->shard_count);
    if (cycles)
        buffer_printf(page, "<dt>Cycles<dd>%.1f million compared\n", (double)cycles / 1e6);
    if (results->seconds >= 2 * SECONDS_IN_A_MINUTE)
        buffer_printf(page, "<dt>Took<dd>%.1f minutes\n", results->seconds / SECONDS_IN_A_MINUTE);
    else if (results->seconds > 0)
        buffer_printf(page, "<dt>Took<dd>%.1f s\n", results->seconds);
    buffer_puts(page, "</dl>\n");
}

static void add_heading(struct buffer *page, const struct results *results)
{
    struct tally tally = results_tally(results);
    bool unfinished = !results->by_requirement && tally.of[VERDICT_NOT_CHECKED];
    enum verdict verdict = tally.of[VERDICT_FAIL]                  ? VERDICT_FAIL
                           : unfinished || !tally.of[VERDICT_PASS] ? VERDICT_NOT_CHECKED
                                                                   : VERDICT_PASS;
    buffer_puts(page,
                "<!DOCTYPE html>\n<html lang=en><meta charset=utf-8>\n"
                "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
                "<meta http-equiv=Content-Security-Policy "
                "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n");
    markup_add(page, "<title>$: ", results->title);
    tally_describe(&tally, page);
    buffer_puts(page, "</title>\n<style>\n");
    buffer_add(page, STYLE, sizeof STYLE);
    markup_add(page, "</style>\n<header class=$><p>$<h1>", page_class(verdict), results->title);
    tally_describe(&tally, page);
    buffer_puts(page, "</h1>\n");
    add_facts(page, results);
    buffer_puts(page, "</header>\n");
    add_cards(page, results);
}

bool report_write_html(const struct results *results, const char *path, struct error *error)
{
    struct buffer page = {0};
    add_heading(&page, results);
    page_add_failures(&page, results);
    page_add_plan(&page, results);
    page_add_coverage(&page, results);
    add_tests(&page, results);
    buffer_puts(&page, "<footer>osdsim " OSDSIM_VERSION "</footer>\n</html>\n");
    return markup_write(&page, results, path, error);
}
