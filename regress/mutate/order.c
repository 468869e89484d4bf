/* The order of a mutant's trials. It decides only how soon a killer is found. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "campaign.h"

enum { START_CYCLES = 100000, ICARUS_SLOWNESS = 200, NEAR_LINES = 6, LETTERS_OF_A_STEM = 5 };

/* What adds to a trial's weight, and what multiplies it. */
static const double KILL_ELSEWHERE = 0.05, KILL_IN_FILE = 1, KILL_NEARBY = 10, SHARED_WORD = 1000;
static const double RANDOM_TEST = 10, SAME_SCENARIO = 0.25, SAME_BUILD = 10, NAMED_PART = 1000;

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

/* As a row of the WT8045's table of parts does. */
static bool line_names_part(const struct mutant *mutant, const struct chip *chip)
{
    const char *part = chip->rtl.parameter ? strchr(chip->rtl.parameter, '"') : NULL;
    const char *line = mutant->start;
    while (line > mutant->file->text && line[-1] != '\n')
        line--;
    return part && memmem(line, strcspn(line, "\n"), part, strlen(part));
}

static bool has_word(const char *text, const char *word, size_t size)
{
    for (const char *at = text; (at = memmem(at, strlen(at), word, size)) != NULL; at++)
        if ((at == text || !isalpha((unsigned char)at[-1])) &&
            (size >= LETTERS_OF_A_STEM || !isalpha((unsigned char)at[size])))
            return true;
    return false;
}

/* A word of the mutant, such as "blend" or "fvc", shares its weight among the trials that have it.
 */
static void weigh_word(const struct campaign *campaign, const char *word, size_t size,
                       double *weights)
{
    double count = 0;
    for (size_t i = 0; i < campaign->trial_count; i++)
        count += has_word(campaign->trials[i].words, word, size);
    for (size_t i = 0; count > 0 && i < campaign->trial_count; i++)
        weights[i] += SHARED_WORD / count * has_word(campaign->trials[i].words, word, size);
}

static void weigh_words(const struct campaign *campaign, const char *key, double *weights)
{
    char word[LETTERS_OF_A_STEM];
    size_t size = 0;
    for (const char *c = key; c <= strstr(key, "\n+"); c++) {
        if (!isalpha((unsigned char)*c)) {
            if (size > 1)
                weigh_word(campaign, word, size, weights);
            size = 0;
        } else if (size < sizeof word) {
            word[size++] = (char)tolower((unsigned char)*c);
        }
    }
}

void order_weigh(const struct campaign *campaign, size_t mutant, double *weights)
{
    const struct mutant *ours = &campaign->mutants.chosen[mutant];
    for (size_t i = 0; i < campaign->trial_count; i++)
        weights[i] = campaign->trials[i].test->path ? 1 : RANDOM_TEST;
    if (!campaign->hunts[mutant].killer)
        weigh_words(campaign, ours->key, weights);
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
    for (size_t i = 0; i < campaign->trial_count; i++) {
        const struct trial *trial = &campaign->trials[i];
        if (!chip_has(campaign, trial, ours->file) ||
            !(trial->test->selected || ours->site->elaborated))
            weights[i] = 0;
        else if (line_names_part(ours, trial->test->chip))
            weights[i] *= NAMED_PART;
    }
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
