#include "regress/selection.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "report/results.h"

/* What starting a simulator costs, in cycles. */
static const double START_COST = 2e5;

typedef bool matcher(const struct test *test, const char *word);

bool name_matches(const char *name, const char *filter)
{
    return strcasestr(name, filter) || fnmatch(filter, name, FNM_CASEFOLD) == 0;
}

static bool matches_filter(const struct test *test, const char *filter)
{
    return name_matches(test->name, filter);
}

static bool matches_any(const struct test *test, struct design_list words, matcher *matches)
{
    for (size_t i = 0; i < words.count; i++)
        if (matches(test, words.items[i]))
            return true;
    return false;
}

/* A misspelt word among several would otherwise shrink the run in silence. */
static bool each_finds_a_test(const struct suite *suite, struct design_list words, matcher *matches,
                              const char *what, struct error *error)
{
    for (size_t n = 0; n < words.count; n++) {
        size_t i = 0;
        while (i < suite->count && !matches(&suite->tests[i], words.items[n]))
            i++;
        if (i == suite->count)
            return bad_input(error, NOWHERE, "no test %s '%s'; --list shows them all", what,
                             words.items[n]);
    }
    return true;
}

static bool may_have_tag(const struct test *test, const char *tag)
{
    return test->fault || test_has_tag(test, tag);
}

static bool is_wanted(const struct test *test, struct selection *selection)
{
    if (selection->filters.count && !matches_any(test, selection->filters, matches_filter))
        return false;
    if (test->fault)
        return true;
    if ((selection->tags.count && !matches_any(test, selection->tags, test_has_tag)) ||
        matches_any(test, selection->skipped_tags, test_has_tag))
        return false;
    if (selection->first_chips && test->further_chip && test_has_tag(test, "first-chip")) {
        selection->chips_left_out++;
        return false;
    }
    if (selection->without_long && test_has_tag(test, "long")) {
        selection->long_left_out++;
        return false;
    }
    return true;
}

bool suite_select(struct suite *suite, struct selection *selection, struct error *error)
{
    if (suite->count == 0 && suite->chip)
        return bad_input(error, NOWHERE, "no tests: no scenario names the %s", suite->chip->name);
    if (suite->count == 0)
        return bad_input(error, NOWHERE, "no tests: no *.osd file was found");
    if (!each_finds_a_test(suite, selection->filters, matches_filter, "matches the filter",
                           error) ||
        !each_finds_a_test(suite, selection->tags, may_have_tag, "has the tag", error))
        return false;

    size_t count = 0;
    for (struct test *test = suite->tests; test < suite->tests + suite->count; test++) {
        test->selected = is_wanted(test, selection);
        count += test->selected;
    }
    return count > 0 ||
           bad_input(error, NOWHERE, "no test is left to run%s%s",
                     selection->long_left_out ? "; --long adds those tagged long" : "",
                     selection->chips_left_out ? "; --all-chips adds the other chips" : "");
}

bool shard_parse(const char *text, struct shard *shard, struct error *error)
{
    static const char digits[] = "0123456789";
    const char *slash = text + strspn(text, digits);
    if (*slash == '/' && !slash[1 + strspn(slash + 1, digits)]) {
        unsigned long number = strtoul(text, NULL, 10);
        unsigned long count = strtoul(slash + 1, NULL, 10);
        *shard = (struct shard){(unsigned)number, (unsigned)count};
        if (number >= 1 && number <= count && count <= MOST_SHARDS)
            return true;
    }
    return bad_input(error, NOWHERE,
                     "--shard takes I/N, with I from 1 to N and N up to %d, not '%s'", MOST_SHARDS,
                     text);
}

static int longest_first(const void *left, const void *right)
{
    const struct test *a = *(const struct test *const *)left;
    const struct test *b = *(const struct test *const *)right;
    double difference = test_cost(b) - test_cost(a);
    return difference != 0 ? (difference > 0) - (difference < 0) : strcmp(a->name, b->name);
}

/* Each test in turn goes to the shard that has the least to do. */
static void keep_shard(struct schedule *schedule, struct shard shard, double *loads)
{
    schedule->count = 0;
    for (size_t i = 0; i < schedule->count_in_all_shards; i++) {
        unsigned least = 0;
        for (unsigned other = 1; other < shard.count; other++)
            least = loads[other] < loads[least] ? other : least;
        loads[least] += START_COST + test_cost(schedule->tests[i]);
        if (least + 1 == shard.number)
            schedule->tests[schedule->count++] = schedule->tests[i];
    }
}

bool suite_schedule(struct suite *suite, struct shard shard, struct schedule *schedule,
                    struct error *error)
{
    const size_t pointer_size = sizeof(const struct test *);
    *schedule = (struct schedule){arena_alloc(&suite->arena, suite->count * pointer_size), 0, 0};
    double *loads = arena_alloc(&suite->arena, shard.count * sizeof *loads);
    if (!schedule->tests || !loads)
        return out_of_memory(error);
    for (size_t i = 0; i < suite->count; i++)
        if (suite->tests[i].selected)
            schedule->tests[schedule->count++] = &suite->tests[i];
    schedule->count_in_all_shards = schedule->count;
    qsort(schedule->tests, schedule->count, pointer_size, longest_first);
    if (shard.number)
        keep_shard(schedule, shard, loads);
    return true;
}
