#include "campaign.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "copies.h"
#include "pool/pool.h"
#include "random/random.h"
#include "records.h"
#include "regress/seeds.h"
#include "regress/selection.h"
#include "run/run.h"
#include "sim/build.h"

enum { NUMBER_SIZE = 24 };

struct stage {
    struct pool pool;
    struct campaign *campaign;
};

static struct campaign *campaign_of(struct pool *pool)
{
    return ((struct stage *)pool)->campaign;
}

static bool run_stage(struct campaign *campaign, struct pool pool, struct error *error)
{
    struct stage stage = {pool, campaign};
    stage.pool.workers = campaign->workers;
    return pool_run(&stage.pool, error) &&
           (!stage.pool.interruption || fail(error, STATUS_BROKEN, NOWHERE, "interrupted"));
}

static bool job_succeeded(const struct job_end *end, struct error *error)
{
    if (!end->answer)
        *error = *end->error;
    return end->answer != NULL;
}

static const char *copy_path(struct campaign *campaign, const char *name)
{
    return arena_printf(&campaign->arena, "%s/rtl/%s", campaign->folder, name);
}

static bool switch_on(size_t number, struct error *error)
{
    char text[NUMBER_SIZE];
    (void)snprintf(text, sizeof text, "%zu", number);
    return setenv(SWITCH_VARIABLE, text, true) == 0 || out_of_memory(error);
}

/* `own_copy` may be NULL on Verilator, for the copy with switches. */
static bool play(struct campaign *campaign, const struct trial *trial, const char *own_copy,
                 struct run_result *result, struct error *error)
{
    struct design design = {trial->simulator, .quick = own_copy != NULL,
                            .rtl_root = own_copy ? own_copy : copy_path(campaign, "switches")};
    struct run_request request = {&trial->test->scenario, .design = &design};
    *result = (struct run_result){0};
    return design.rtl_root ? run_scenario(&request, result, error) : out_of_memory(error);
}

/* ---- Trials ---- */

static const char *words_of(const struct test *test, struct arena *arena)
{
    struct buffer text = {0};
    struct error ignored; /* they only guide the order */
    if (test->path)
        (void)file_read(test->path, &text, &ignored);
    char *words = arena_printf(arena, "%s %s", test->name, buffer_text(&text));
    for (char *c = words; c && *c; c++)
        *c = (char)tolower((unsigned char)*c);
    buffer_free(&text);
    return words;
}

static bool add_trial(struct campaign *campaign, const struct test *test, enum simulator simulator)
{
    struct trial *trial = &campaign->trials[campaign->trial_count++];
    *trial = (struct trial){
        arena_printf(&campaign->arena, "%s on %s", test->name, simulator_name(simulator)), test,
        words_of(test, &campaign->arena), .simulator = simulator};
    while (chip_at(trial->chip) != test->chip)
        trial->chip++;
    return trial->name && trial->words;
}

/* Once, and not for each mutant. */
static bool read_seed(struct test *test, struct error *error)
{
    struct buffer text = {0};
    bool ok =
        random_scenario(test->chip, test->seed, &text, error) &&
        scenario_read(test->name, &(struct scenario_request){.text = text.data, .size = text.size},
                      &test->scenario, error);
    buffer_free(&text);
    return ok;
}

bool campaign_find_trials(struct campaign *campaign, unsigned seeds, struct error *error)
{
    struct suite *suite = &campaign->suite;
    if (!suite_add_shipped(suite, error) || !suite_add_seeds(suite, 1, seeds, error) ||
        !suite_select(suite, &(struct selection){.first_chips = true}, error))
        return false;
    campaign->trials = arena_alloc(&campaign->arena, 2 * suite->count * sizeof *campaign->trials);
    bool ok = campaign->trials != NULL;
    for (struct test *test = suite->tests; ok && test < suite->tests + suite->count; test++) {
        if (!test->path && !read_seed(test, error))
            return false;
        if (test->fault) {
            *error = *test->fault;
            return false;
        }
        ok = add_trial(campaign, test, SIMULATOR_VERILATOR) &&
             (!test->selected || !test_has_tag(test, "smoke") ||
              add_trial(campaign, test, SIMULATOR_ICARUS));
    }
    return ok || out_of_memory(error);
}

/* ---- Builds ---- */

/* Answers with what the design prints as it starts: the files that the chip is made of. */
static bool build_chip(struct pool *pool, size_t chip, struct buffer *answer, struct error *error)
{
    struct campaign *campaign = campaign_of(pool);
    const struct trial *trial = campaign->trials;
    while (trial < campaign->trials + campaign->trial_count && trial->chip != chip)
        trial++;
    if (trial == campaign->trials + campaign->trial_count)
        return true;

    char *printed = NULL;
    size_t size = 0;
    struct design design = {.rtl_root = copy_path(campaign, "switches")};
    struct backend_setup setup = {trial->test->scenario.font,
                                  .transcript = open_memstream(&printed, &size)};
    if (!setup.transcript)
        return out_of_memory(error);
    struct backend *backend = backend_open(&design, chip_at(chip), &setup, error);
    bool ok = backend && backend->close(backend, error);
    if (fclose(setup.transcript) != 0 || !design.rtl_root)
        ok = out_of_memory(error);
    buffer_add(answer, printed, size);
    free(printed);
    return ok;
}

static bool note_build(struct pool *pool, const struct job_end *end, struct error *error)
{
    struct campaign *campaign = campaign_of(pool);
    if (!job_succeeded(end, error))
        return false;
    const char *files = arena_printf(&campaign->arena, "%s", buffer_text(end->answer));
    campaign->files_of_chip[end->job] = files;
    return files || out_of_memory(error);
}

bool campaign_build(struct campaign *campaign, struct error *error)
{
    size_t chips = 0;
    while (chip_at(chips))
        chips++;
    const char *all = copy_path(campaign, "");
    const char *switches = copy_path(campaign, "switches");
    const char *original = copy_path(campaign, "original");
    campaign->files_of_chip = arena_alloc(&campaign->arena, chips * sizeof(const char *));
    if (!all || !switches || !original || !campaign->files_of_chip)
        return out_of_memory(error);
    folder_remove(all);
    return switch_on(0, error) && copy_with_switches(&campaign->mutants, switches, error) &&
           copy_with_fault(&campaign->mutants, NULL, original, error) &&
           run_stage(campaign, (struct pool){chips, .work = build_chip, .finish = note_build},
                     error);
}

/* ---- The control ---- */

static bool passes_without_fault(struct campaign *campaign, const struct trial *trial,
                                 struct error *error)
{
    struct run_result result;
    const char *copy =
        trial->simulator == SIMULATOR_ICARUS ? copy_path(campaign, "original") : NULL;
    if (trial->passes || (switch_on(0, error) && play(campaign, trial, copy, &result, error)))
        return trial->passes || records_add(campaign, NULL, trial, error);
    error_append(error, "\n%s fails without any fault", trial->name);
    return false;
}

static bool play_control(struct pool *pool, size_t job, struct buffer *answer, struct error *error)
{
    (void)answer;
    struct campaign *campaign = campaign_of(pool);
    const struct trial *trial = &campaign->trials[job];
    return !trial->test->selected || passes_without_fault(campaign, trial, error);
}

static bool note_control(struct pool *pool, const struct job_end *end, struct error *error)
{
    (void)pool;
    return job_succeeded(end, error);
}

bool campaign_control(struct campaign *campaign, struct error *error)
{
    struct pool pool = {campaign->trial_count, .work = play_control, .finish = note_control};
    return run_stage(campaign, pool, error);
}

/* ---- The hunt ---- */

/* Only a mismatch or a failed expectation kills. A simulation that breaks down does not. */
static void try_trials(struct campaign *campaign, size_t mutant, const char *own_copy,
                       double *weights, struct hunt *hunt)
{
    bool has_switch = !campaign->mutants.chosen[mutant].site->elaborated;
    order_weigh(campaign, mutant, weights);
    hunt->fate = FATE_SURVIVED;
    hunt->killer = NULL;
    const struct trial *trial = NULL;
    for (double spent = 0; hunt->fate == FATE_SURVIVED && spent < hunt->most_cycles &&
                           (trial = order_next(campaign, mutant, trial, weights)) != NULL;
         spent += trial_cost(trial)) {
        struct run_result result;
        struct error error;
        bool shared = has_switch && trial->simulator == SIMULATOR_VERILATOR;
        if (play(campaign, trial, shared ? NULL : own_copy, &result, &error))
            continue;
        if (error.status == STATUS_FAILED) {
            hunt->fate = FATE_KILLED;
            hunt->killer = trial;
        } else if (!has_switch && !result.simulator) {
            hunt->fate = FATE_DOES_NOT_BUILD;
        }
    }
}

/* Answers with the struct hunt, whose pointer holds in the pool's process too. A mutant that lives
 * keeps its copy of the RTL, for `--rtl`. */
static bool hunt_mutant(struct pool *pool, size_t job, struct buffer *answer, struct error *error)
{
    struct campaign *campaign = campaign_of(pool);
    const struct mutant *mutant = &campaign->mutants.chosen[job];
    struct hunt hunt = campaign->hunts[job];
    if (hunt.wanted && hunt.recorded) {
        hunt.fate = FATE_KILLED;
    } else if (hunt.wanted) {
        const char *name = arena_printf(&campaign->arena, MUTANT_NAME_FORMAT, mutant->hash);
        const char *copy = name ? copy_path(campaign, name) : NULL;
        double *weights = arena_alloc(&campaign->arena, campaign->trial_count * sizeof *weights);
        if (!copy || !weights)
            return out_of_memory(error);
        if (!switch_on(job + 1, error) || !copy_with_fault(&campaign->mutants, mutant, copy, error))
            return false;
        try_trials(campaign, job, copy, weights, &hunt);
        if (hunt.fate == FATE_KILLED) {
            folder_remove(copy);
            if ((!hunt.killer->test->selected &&
                 !passes_without_fault(campaign, hunt.killer, error)) ||
                !records_add(campaign, mutant, hunt.killer, error))
                return false;
        }
    }
    buffer_add(answer, &hunt, sizeof hunt);
    return true;
}

static bool note_hunt(struct pool *pool, const struct job_end *end, struct error *error)
{
    struct campaign *campaign = campaign_of(pool);
    if (!job_succeeded(end, error)) {
        error_append(error, "\nwith the fault %s", campaign->mutants.chosen[end->job].key);
        return false;
    }
    memcpy(&campaign->hunts[end->job], end->answer->data, sizeof *campaign->hunts);
    if (campaign->hunts[end->job].wanted)
        campaign->see_fate(campaign, end->job);
    return true;
}

bool campaign_hunt(struct campaign *campaign, struct error *error)
{
    struct pool pool = {campaign->mutants.count, .work = hunt_mutant, .finish = note_hunt};
    return run_stage(campaign, pool, error);
}
