/* Mutation testing of the RTL; `make mutate` runs it, and docs/coverage.md describes it. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/paths.h"
#include "base/words.h"
#include "equivalents.h"
#include "records.h"

static const char USAGE[] =
    "Usage: mutate [OPTION...] FOLDER [TEXT...]\n"
    "Works in FOLDER, on the mutants whose file, text or name holds any TEXT; by default on all.\n"
    "  -j N  jobs at once\n"
    "  -s N  random seeds for each chip\n"
    "  -l    only list the mutants\n"
    "  -u    only those that the last runs left unkilled, and are not listed as equivalent\n"
    "  -q N  a quick look: no control, and at most N million cycles for each mutant\n";

enum { LEAST_MUTANTS = 500, LEAST_PERCENT_KILLED = 98 };

/* Spent on a mutant that is listed as equivalent, in case the list is wrong. */
static const double CYCLES_FOR_EQUIVALENTS = 3e6;

struct job {
    struct campaign campaign;
    unsigned seeds, quick_millions;
    bool list, only_unkilled;
    char **texts;        /* ends with NULL */
    struct buffer stale; /* complaints about the list of equivalents */
};

static bool read_options(struct job *job, int count, char **arguments)
{
    for (int option; (option = getopt(count, arguments, "j:s:q:lu")) != -1;) {
        unsigned *number = option == 'j'   ? &job->campaign.workers
                           : option == 's' ? &job->seeds
                           : option == 'q' ? &job->quick_millions
                                           : NULL;
        uint64_t value = 0;
        if (option == '?' || (number && (!word_to_number(optarg, &value) || value > UINT16_MAX)))
            return false;
        if (number)
            *number = (unsigned)value;
        job->list |= option == 'l';
        job->only_unkilled |= option == 'u';
    }
    job->campaign.folder = arguments[optind];
    job->texts = arguments + optind + 1;
    return optind < count;
}

/* ---- The report ---- */

static void print_mutant(const char *verdict, const struct mutant *mutant)
{
    printf("%s " MUTANT_NAME_FORMAT " at rtl/%s:%u\n%s\n", verdict, mutant->hash,
           mutant->file->name, mutant->line, mutant->key);
    (void)fflush(stdout);
}

static void see_fate(struct campaign *campaign, size_t index)
{
    struct job *job = (struct job *)campaign;
    const struct mutant *mutant = &campaign->mutants.chosen[index];
    const struct hunt *hunt = &campaign->hunts[index];
    if (hunt->fate == FATE_KILLED) {
        if (hunt->equivalent)
            buffer_printf(&job->stale, "%s kills what is listed as equivalent:\n%s",
                          hunt->killer->name, mutant->key);
    } else if (hunt->fate == FATE_DOES_NOT_BUILD) {
        print_mutant("Does not build:", mutant);
    } else if (!hunt->equivalent) {
        print_mutant("SURVIVED:", mutant);
    }
}

struct score {
    unsigned killed, equivalent, survived;
};

/* Of one kind, or with FAULT_KINDS of all. */
static struct score print_score(const struct campaign *campaign, enum fault_kind kind)
{
    struct score score = {0};
    for (size_t i = 0; i < campaign->mutants.count; i++) {
        const struct hunt *hunt = &campaign->hunts[i];
        if (kind != FAULT_KINDS && kind != campaign->mutants.chosen[i].kind)
            continue;
        score.killed += hunt->fate == FATE_KILLED;
        score.equivalent += hunt->fate == FATE_SURVIVED && hunt->equivalent;
        score.survived += hunt->fate == FATE_SURVIVED && !hunt->equivalent;
    }
    printf("%-16s %8u %8u %11u %9u\n", kind == FAULT_KINDS ? "all" : FAULT_KIND_NAMES[kind],
           score.killed + score.equivalent + score.survived, score.killed, score.equivalent,
           score.survived);
    return score;
}

static bool conclude(struct job *job, struct error *error)
{
    printf("%-16s %8s %8s %11s %9s\n", "fault", "mutants", "killed", "equivalent", "survived");
    for (enum fault_kind kind = 0; kind < FAULT_KINDS; kind++)
        print_score(&job->campaign, kind);
    struct score score = print_score(&job->campaign, FAULT_KINDS);
    unsigned killable = score.killed + score.survived;
    bool whole = !*job->texts && !job->only_unkilled && !job->quick_millions;
    unsigned permille = killable ? score.killed * 1000 / killable : 0; /* never rounded up */
    printf("%u.%u%% of those that are not equivalent were killed%s\n", permille / 10, permille % 10,
           whole ? "" : ", in a partial run");

    if (job->stale.size)
        return fail(error, STATUS_FAILED, NOWHERE, "the list of equivalents is stale:\n%s",
                    job->stale.data);
    if (whole && killable + score.equivalent < LEAST_MUTANTS)
        return fail(error, STATUS_FAILED, NOWHERE, "fewer than %d mutants", LEAST_MUTANTS);
    return permille >= LEAST_PERCENT_KILLED * 10 ||
           fail(error, STATUS_FAILED, NOWHERE, "fewer than %d%% were killed", LEAST_PERCENT_KILLED);
}

/* ---- The run ---- */

static bool is_named(const struct job *job, const struct mutant *mutant)
{
    char name[2 * sizeof mutant->hash + 1];
    (void)snprintf(name, sizeof name, MUTANT_NAME_FORMAT, mutant->hash);
    for (char **text = job->texts; *text; text++)
        if (strstr(mutant->key, *text) || strcmp(name, *text) == 0)
            return true;
    return !*job->texts;
}

static bool choose_hunts(struct job *job, struct error *error)
{
    size_t count = 0;
    size_t recorded = 0;
    for (size_t i = 0; i < job->campaign.mutants.count; i++) {
        const struct mutant *mutant = &job->campaign.mutants.chosen[i];
        struct hunt *hunt = &job->campaign.hunts[i];
        hunt->wanted =
            is_named(job, mutant) && !(job->only_unkilled && (hunt->recorded || hunt->equivalent));
        hunt->most_cycles = hunt->equivalent      ? CYCLES_FOR_EQUIVALENTS
                            : job->quick_millions ? job->quick_millions * 1e6
                                                  : INFINITY;
        count += hunt->wanted;
        recorded += hunt->wanted && hunt->recorded;
        if (hunt->wanted && job->list)
            print_mutant(FAULT_KIND_NAMES[mutant->kind], mutant);
    }
    printf("%zu mutants of %zu possible; %zu were killed before, with nothing changed since\n",
           count, job->campaign.mutants.possible, recorded);
    return count > 0 || bad_input(error, NOWHERE, "there is no such mutant");
}

static bool announce(const char *stage)
{
    puts(stage);
    (void)fflush(stdout);
    return true;
}

static bool mutate(struct job *job, struct error *error)
{
    struct campaign *campaign = &job->campaign;
    const char *root = paths_data(&campaign->arena, "rtl", error);
    const char *list =
        root ? paths_data(&campaign->arena, "regress/mutate/equivalents.txt", error) : NULL;
    if (!list || !mutants_make(&campaign->mutants, root, error))
        return false;
    campaign->hunts = arena_alloc(&campaign->arena, campaign->mutants.count * sizeof(struct hunt));
    if (!campaign->hunts)
        return out_of_memory(error);
    if (!equivalents_read(list, campaign, &job->stale, error) ||
        !campaign_find_trials(campaign, job->seeds, error) || !records_open(campaign, error) ||
        !choose_hunts(job, error))
        return false;
    if (job->list)
        return !job->stale.size || fail(error, STATUS_FAILED, NOWHERE, "%s", job->stale.data);
    return announce("Building") && campaign_build(campaign, error) &&
           (job->quick_millions || (announce("Playing every test without a fault") &&
                                    campaign_control(campaign, error))) &&
           announce("Playing the mutants\n") && campaign_hunt(campaign, error) &&
           conclude(job, error);
}

int main(int count, char **arguments)
{
    struct job job = {.campaign.see_fate = see_fate};
    struct error error;
    if (!read_options(&job, count, arguments)) {
        (void)fputs(USAGE, stderr);
        return STATUS_BAD_INPUT;
    }
    bool ok = mutate(&job, &error);
    if (!ok)
        (void)fprintf(stderr, "mutate: %s\n", error.text);
    buffer_free(&job.stale);
    suite_free(&job.campaign.suite);
    mutants_free(&job.campaign.mutants);
    arena_free(&job.campaign.arena);
    return ok ? STATUS_PASSED : (int)error.status;
}
