/* The order of a mutant's trials. It decides only how soon a killer is found. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "campaign.h"

enum { START_CYCLES = 100000, ICARUS_SLOWNESS = 200, NEAR_LINES = 6, SHORTEST_WORD = 3 };

/* What adds to a trial's weight of 1, and what multiplies it. */
static const double KILL_ELSEWHERE = 0.5, KILL_IN_FILE = 6, KILL_NEARBY = 20, SHARED_WORD = 4;
static const double SAME_SCENARIO = 0.25, SAME_BUILD = 10;

double trial_cost(const struct trial *trial)
{
    double slowness = trial->simulator == SIMULATOR_ICARUS ? ICARUS_SLOWNESS : 1;
    return START_CYCLES + test_cost(trial->test) * slowness;
}

static bool chip_has(const struct campaign *campaign, const struct trial *trial,
                     const struct verilog *file)
{
    const char *folder = trial->test->chip->rtl.folder;
    return file->body ? strstr(campaign->files_of_chip[trial->chip], file->name) != NULL
                      : strncmp(file->name, folder, strlen(folder)) == 0;
}

/* The words of a scenario's name, such as "fade", that the mutant's file or text has too. */
static unsigned shared_words(const char *name, const struct mutant *mutant)
{
    unsigned count = 0;
    const char *word = name + strcspn(name, "/");
    for (size_t size; *word == '/' || *word == '-'; word += size) {
        size = strcspn(++word, "-.");
        count += size >= SHORTEST_WORD && memmem(mutant->key, strlen(mutant->key), word, size);
    }
    return count;
}

void order_weigh(const struct campaign *campaign, size_t mutant, double *weights)
{
    const struct mutant *ours = &campaign->mutants.chosen[mutant];
    for (size_t i = 0; i < campaign->trial_count; i++)
        weights[i] = 1 + SHARED_WORD * shared_words(campaign->trials[i].name, ours);
    for (size_t i = 0; i < campaign->mutants.count; i++) {
        const struct mutant *other = &campaign->mutants.chosen[i];
        bool near = abs((int)other->line - (int)ours->line) <= NEAR_LINES;
        if (campaign->hunts[i].killer)
            weights[campaign->hunts[i].killer - campaign->trials] += other == ours ? INFINITY
                                                                     : other->file != ours->file
                                                                         ? KILL_ELSEWHERE
                                                                     : near ? KILL_NEARBY
                                                                            : KILL_IN_FILE;
    }
    for (size_t i = 0; i < campaign->trial_count; i++)
        if (!chip_has(campaign, &campaign->trials[i], ours->file))
            weights[i] = 0;
}

const struct trial *order_next(const struct campaign *campaign, size_t mutant,
                               const struct trial *last, double *weights)
{
    bool has_own_builds = campaign->mutants.chosen[mutant].site->elaborated;
    const struct trial *best = NULL;
    double best_promise = 0;
    for (size_t i = 0; i < campaign->trial_count; i++) {
        const struct trial *trial = &campaign->trials[i];
        if (last && strcmp(last->test->scenario.path, trial->test->scenario.path) == 0)
            weights[i] *= SAME_SCENARIO;
        double promise = weights[i] / trial_cost(trial);
        if (last && has_own_builds && last->chip == trial->chip)
            promise *= SAME_BUILD;
        if (promise > best_promise) {
            best = trial;
            best_promise = promise;
        }
    }
    if (best)
        weights[best - campaign->trials] = 0;
    return best;
}
