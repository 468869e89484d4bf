/* The results model, its three reports, and the escaping of text. */
#include <string.h>

#include "base/text.h"
#include "pool/pool.h"
#include "report/report.h"
#include "report/shards.h"
#include "unit.h"

/* Markup, a CDATA end, ESC, a stray byte, an overlong slash, a surrogate, U+FFFF, a C1 control. */
static const char AWKWARD[] = "<b>&\"'$]]>\033\xFF\xC0\xAF\xED\xA0\x80\xEF\xBF\xBF\xC2\x9B µ";
#define SPELT_OUT "\\x1B\\xFF\\xC0\\xAF\\xED\\xA0\\x80\\xEF\\xBF\\xBF\\xC2\\x9B µ"

typedef bool writer(const struct results *results, const char *path, struct error *error);

static const char *written(writer *write, const struct results *results, const char *name)
{
    struct error error;
    REQUIRE_OK(write(results, scratch_path(name), &error), &error);
    return scratch_read(scratch_path(name), NULL);
}

static void add_test(struct results *results, const char *name, const char *covers,
                     enum verdict verdict)
{
    results_add_test(results, &(struct test_result){name, "wt6804", covers, .verdict = verdict});
}

static void add_requirement(struct results *results, const char *id, const char *chip,
                            bool untested)
{
    results_add_requirement(results, &(struct requirement_result){id, chip, .untested = untested});
}

TEST(awkward_text_stays_text_in_every_report)
{
    const char *text = AWKWARD;
    struct results results = {.title = text};
    results_add_fact(&results, text, text);
    results_add_hits(&results, text, text, 0);
    results_add_test(&results, &(struct test_result){text, text, text, VERDICT_FAIL, .note = text,
                                                     .message = text, .command = text,
                                                     .output = text, .picture_count = 1,
                                                     .pictures = &(struct picture){text, text}});
    results_add_requirement(
        &results, &(struct requirement_result){text, text, text, text, text, .note = text});

    for (int by_requirement = 0; by_requirement < 2; by_requirement++) {
        results.by_requirement = by_requirement;
        const char *documents[] = {written(report_write_junit, &results, "awkward.xml"),
                                   written(report_write_html, &results, "awkward.html")};
        for (size_t i = 0; i < COUNT_OF(documents); i++) {
            CHECK_CONTAINS(documents[i], "&#60;b&#62;&#38;&#34;&#39;$]]&#62;" SPELT_OUT);
            CU_ASSERT(!strstr(documents[i], "<b>&\"") &&
                      !strpbrk(documents[i], "\033\xFF\xC0\xED"));
        }
    }

    struct results again = {0};
    struct buffer json = {0};
    struct error error;
    REQUIRE_OK(results_pack(&results, &json, &error) && results_unpack(&again, &json, "", &error),
               &error);
    CU_ASSERT_STRING_EQUAL(again.tests[0].message, "<b>&\"'$]]>" SPELT_OUT);
    buffer_free(&json);
    results_free(&again);
    results_free(&results);
}

TEST(a_shell_gives_back_every_quoted_word)
{
    const char *words[] = {AWKWARD, "",  "a b",         "$(echo no)`echo no`",
                           "*",     "~", "line\nend\n", "\\"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        struct buffer command = {0};
        buffer_puts(&command, "printf '[%s]'");
        text_add_shell_word(&command, words[i]);
        CU_ASSERT_STRING_EQUAL(RUN("sh", "-c", command.data).out, scratch_printf("[%s]", words[i]));
        buffer_free(&command);
    }
}

TEST(base64_gives_the_vectors_of_rfc_4648)
{
    const char *vectors[] = {"", "Zg==", "Zm8=", "Zm9v", "Zm9vYg==", "Zm9vYmE=", "Zm9vYmFy"};
    for (size_t size = 0; size < COUNT_OF(vectors); size++) {
        struct buffer text = {0};
        text_add_base64(&text, "foobar", size);
        CU_ASSERT_STRING_EQUAL(buffer_text(&text), vectors[size]);
        buffer_free(&text);
    }
}

TEST(a_requirement_takes_the_worst_verdict_of_its_tests)
{
    struct results results = {.by_requirement = true};
    add_test(&results, "1", "good bad other part", VERDICT_PASS);
    add_test(&results, "2", "bad", VERDICT_FAIL);
    add_test(&results, "3", "bad other", VERDICT_DIFFERS);
    add_test(&results, "4", "part", VERDICT_NOT_CHECKED);
    const char *ids[] = {"part", "good", "other", "bad"}; /* in the order of the verdicts */
    for (size_t i = 0; i < COUNT_OF(ids); i++)
        add_requirement(&results, ids[i], "wt6804", false);
    add_requirement(&results, "good", "wt6805", false);
    results_judge_plan(&results);
    for (size_t i = 0; i < results.requirement_count; i++)
        CHECK_EQUAL(results.requirements[i].verdict, i % VERDICT_COUNT);

    CHECK_CONTAINS(written(report_write_junit, &results, "plan.xml"),
                   "tests=\"5\" failures=\"1\" errors=\"0\" skipped=\"3\"");
    CHECK_CONTAINS(written(report_write_html, &results, "plan.html"),
                   "<h1>1 passed, 1 failed, 1 differs, 2 not checked</h1>");
    results_free(&results);
}

TEST(failures_that_differ_only_in_numbers_share_a_cause_and_show_their_pictures)
{
    struct results results = {0};
    const char *messages[] = {"a b.osd:3: byte 2, A0h, was not acknowledged by the WT6804\nmore",
                              "c.osd:14: byte 1, 7Ah, was not acknowledged by the WT6804"};
    scratch_file("pictures/difference.png", "foobar");
    for (size_t i = 0; i < COUNT_OF(messages); i++) {
        results_add_test(&results, &(struct test_result){messages[i], .verdict = VERDICT_FAIL,
                                                         .message = messages[i],
                                                         .folder = scratch_path("pictures")});
        CU_ASSERT_STRING_EQUAL(results.tests[i].cause,
                               "byte N, N, was not acknowledged by the WT6804");
    }
    const char *page = written(report_write_html, &results, "causes.html");
    CHECK_CONTAINS(page, "2 tests</span></h3>");
    CHECK_CONTAINS(page, "src=\"data:image/png;base64,Zm9vYmFy\"");
    results_free(&results);
}

TEST(a_job_that_answers_without_a_test_fails)
{
    struct results results = {0};
    struct buffer empty = {0};
    struct error error;
    REQUIRE_OK(results_pack(&results, &empty, &error), &error);
    results_add_job(&results, &(struct job_end){.answer = &empty},
                    &(struct test_result){.name = "quiet", .verdict = VERDICT_PASS});
    CHECK_EQUAL(results_tally(&results).status, STATUS_BROKEN);
    buffer_free(&empty);
    results_free(&results);
}

/* Version 1, with only what it requires. This text must stay readable. */
static const char *shard_file(unsigned shard, const char *test, const char *bins)
{
    return scratch_file(
        scratch_printf("stored/shard-%u.json", shard),
        scratch_printf("{\"format\": \"osdsim-results\", \"version\": 1, \"title\": \"\","
                       "\"by_requirement\": false, \"whole_plan\": true, \"seconds\": 1,"
                       "\"run\": \"r\", \"shard\": %u, \"shard_count\": 2, \"run_tests\": 2,"
                       "\"facts\": [], \"requirements\": [], \"tests\": [%s], \"coverage\": [%s]}",
                       shard, test, bins));
}

#define PASS_OF(name) "{\"name\": \"" name "\", \"verdict\": \"pass\", \"status\": 0}"
#define BIN(name, hits) "{\"group\": \"g\", \"name\": \"" name "\", \"hits\": " #hits "}"

TEST(coverage_adds_up_over_shards)
{
    const char *paths[] = {shard_file(1, PASS_OF("a"), BIN("x", 2) "," BIN("y", 0) "," BIN("z", 0)),
                           shard_file(2, PASS_OF("b"), BIN("y", 1) "," BIN("x", 3))};
    struct results results = {0};
    struct error error;
    REQUIRE_OK(shards_merge(paths, 2, &results, &error), &error);
    CU_ASSERT_EQUAL_FATAL(results.bin_count, 3);
    CU_ASSERT(results.bins[0].hits == 5 && results.bins[1].hits == 1 && results.bins[2].hits == 0);
    CHECK_CONTAINS(written(report_write_html, &results, "bins.html"), "2 of 3 bins, 66.6%");

    for (int i = 0; i < 3000; i++)
        results_add_hits(&results, "many", scratch_printf("%d", i % 1000), 1);
    CU_ASSERT(results.bin_count == 1003 && results.bins[1002].hits == 3);
    results_free(&results);
}

TEST(damaged_shards_are_refused)
{
    const char *cases[][2] = {
        {PASS_OF("a"), "the test a twice"},
        {"", "hold 1 tests, and their run had 2"},
        {"{\"name\": \"b\", \"status\": 0}", "shard-2.json: tests[0].verdict is missing"},
        {"{\"name\": \"b\", \"verdict\": \"fine\", \"status\": 0}", "verdict is not valid"},
        {"{", "shard-2.json:1: this is not JSON"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *paths[] = {shard_file(1, PASS_OF("a"), ""), shard_file(2, cases[i][0], "")};
        struct results results = {0};
        struct error error = {0};
        CU_ASSERT(!shards_merge(paths, 2, &results, &error));
        CHECK_CONTAINS(error.text, cases[i][1]);
        results_free(&results);
    }
    struct outcome later = OSDSIM(
        "merge", scratch_file("later.json", "{\"format\": \"osdsim-results\", \"version\": 2}"));
    CHECK_EQUAL(later.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(later.err, "have version 2");
}
