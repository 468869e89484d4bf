/* Plays the suites against each mutant until a test fails. */
#ifndef OSDSIM_MUTATE_CAMPAIGN_H
#define OSDSIM_MUTATE_CAMPAIGN_H

#include "mutants.h"
#include "regress/suite.h"
#include "sim/design.h"

/* A test on one simulator. */
struct trial {
    const char *name;
    const struct test *test;
    const char *words; /* its name and its file, in lower case */
    enum simulator simulator;
    uint64_t digest;
    bool passes; /* without a fault, as far as is known */
    size_t chip; /* its index among all chips */
};

enum fate { FATE_UNTRIED, FATE_KILLED, FATE_SURVIVED, FATE_DOES_NOT_BUILD };

struct hunt {
    bool wanted;
    bool equivalent;            /* it is listed as such */
    double most_cycles;         /* to spend on it */
    const struct trial *killer; /* beforehand, that of an earlier run, to be tried first */
    bool recorded;              /* and that kill still stands */
    enum fate fate;
};

struct campaign {
    struct mutants mutants;
    struct hunt *hunts; /* one for each mutant */
    struct suite suite;
    struct trial *trials;
    size_t trial_count;
    const char **files_of_chip; /* the names, a line each; NULL for a chip without a trial */

    const char *folder; /* for the copies of the RTL */
    const char *records;
    unsigned workers;
    void (*see_fate)(struct campaign *campaign, size_t mutant);
    struct arena arena;
};

/* The trials are those of `osdsim regress --seeds N`, and the smoke tests on Icarus. Those that
 * `--all-chips` adds are trials too, but only for mutants of the parameters, which tell parts
 * apart.
 */
bool campaign_find_trials(struct campaign *campaign, unsigned seeds, struct error *error);

/* Builds the copy with switches for every chip. */
bool campaign_build(struct campaign *campaign, struct error *error);

/* A trial must pass with no fault, or its failures would prove nothing. This plays all but those of
 * `--all-chips`, which are many and are checked when they kill. */
bool campaign_control(struct campaign *campaign, struct error *error);

/* Sets the fate of every mutant that is wanted. */
bool campaign_hunt(struct campaign *campaign, struct error *error);

/* ---- order.c ---- */

/* Sets how likely each trial seems to kill a mutant, from the kills so far; 0 is never. */
void order_weigh(const struct campaign *campaign, size_t mutant, double *weights);

/* Takes out the trial that promises most for its cost, given the one before; NULL ends them. */
const struct trial *order_next(const struct campaign *campaign, size_t mutant,
                               const struct trial *last, double *weights);

/* In cycles on Verilator, or what would take as long. */
double trial_cost(const struct trial *trial);

#endif
