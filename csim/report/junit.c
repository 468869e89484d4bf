#include <string.h>

#include "report/markup.h"
#include "report/report.h"

/* The cases come first, since the elements around them count them. */
struct junit {
    struct buffer cases;
    size_t tests, failures, errors, skipped;
    double seconds;
};

static void describe_failure(const struct test_result *test, struct buffer *text)
{
    buffer_printf(text, "%s\n", test->message);
    if (*test->command)
        buffer_printf(text, "Repeat with: %s\n", test->command);
    if (*test->folder)
        buffer_printf(text, "Files: %s\n", test->folder);
}

static void add_outcome(struct junit *junit, const struct test_result *test, const char *details)
{
    struct buffer *xml = &junit->cases;
    if (test->verdict == VERDICT_FAIL) {
        bool is_error = test->status > STATUS_FAILED;
        const char *element = is_error ? "error" : "failure";
        struct buffer summary = {0};
        buffer_add(&summary, test->message, strcspn(test->message, "\n"));
        markup_add(xml, "      <$ type=\"$\" message=\"$\">$</$>\n", element, test->cause,
                   buffer_text(&summary), details, element);
        xml->failed |= summary.failed;
        buffer_free(&summary);
        ++*(is_error ? &junit->errors : &junit->failures);
    } else if (test->verdict != VERDICT_PASS) {
        markup_add(xml, "      <skipped message=\"$$$\">$</skipped>\n", verdict_name(test->verdict),
                   *test->note ? ": " : "", test->note, details);
        junit->skipped++;
    }
}

/* Frees `details`. */
static void add_case(struct junit *junit, const struct test_result *test, struct buffer *details)
{
    struct buffer *xml = &junit->cases;
    markup_add(xml, "    <testcase classname=\"$\" name=\"$\"", *test->chip ? test->chip : "osdsim",
               test->name);
    buffer_printf(xml, " time=\"%.3f\">\n", test->seconds);
    add_outcome(junit, test, buffer_text(details));
    if (*test->note || *test->output)
        markup_add(xml, "      <system-out>$$$</system-out>\n", test->note,
                   *test->note && *test->output ? "\n" : "", test->output);
    buffer_puts(xml, "    </testcase>\n");
    xml->failed |= details->failed;
    buffer_free(details);
    junit->tests++;
    junit->seconds += test->seconds;
}

static void add_test(struct junit *junit, const struct test_result *test)
{
    struct buffer details = {0};
    if (test->verdict >= VERDICT_DIFFERS)
        describe_failure(test, &details);
    add_case(junit, test, &details);
}

static void add_requirement(struct junit *junit, const struct results *results,
                            const struct requirement_result *requirement)
{
    struct test_result as_test = {
        .name = requirement->id,
        .chip = requirement->chip,
        .verdict = requirement->verdict,
        .note = requirement->note,
        .message = requirement->text,
        .cause = requirement->source,
        .output = "",
    };
    struct buffer details = {0};
    buffer_printf(&details, "%s\n", requirement->text);
    for (size_t i = 0; i < results->test_count; i++) {
        const struct test_result *test = &results->tests[i];
        if (test->verdict >= VERDICT_DIFFERS && test_covers(test, requirement)) {
            describe_failure(test, &details);
            as_test.status = test->status > as_test.status ? test->status : as_test.status;
        }
    }
    add_case(junit, &as_test, &details);
}

static void open_element(struct buffer *xml, const char *start, const char *title,
                         const struct junit *junit)
{
    markup_add(xml, start, title);
    buffer_printf(xml, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"%zu\"",
                  junit->tests, junit->failures, junit->errors, junit->skipped);
    buffer_printf(xml, " time=\"%.3f\">\n", junit->seconds);
}

bool report_write_junit(const struct results *results, const char *path, struct error *error)
{
    struct junit junit = {0};
    for (size_t i = 0; results->by_requirement && i < results->requirement_count; i++)
        add_requirement(&junit, results, &results->requirements[i]);
    for (size_t i = 0; !results->by_requirement && i < results->test_count; i++)
        add_test(&junit, &results->tests[i]);

    struct buffer xml = {.failed = junit.cases.failed};
    buffer_puts(&xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    open_element(&xml, "<testsuites name=\"$\"", results->title, &junit);
    open_element(&xml, "  <testsuite name=\"$\"", results->title, &junit);
    buffer_puts(&xml, "    <properties>\n");
    for (size_t i = 0; i < results->fact_count; i++)
        markup_add(&xml, "      <property name=\"$\" value=\"$\"/>\n", results->facts[i].name,
                   results->facts[i].value);
    buffer_puts(&xml, "    </properties>\n");
    buffer_puts(&xml, buffer_text(&junit.cases));
    buffer_puts(&xml, "  </testsuite>\n</testsuites>\n");
    buffer_free(&junit.cases);
    return markup_write(&xml, results, path, error);
}
