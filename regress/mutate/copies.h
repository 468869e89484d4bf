/* Copies of the RTL with faults in them.
 *
 * A build takes far longer than the test that kills a mutant. So most mutants share one copy, in
 * which each is behind a switch, and the environment says which switch is on. */
#ifndef OSDSIM_MUTATE_COPIES_H
#define OSDSIM_MUTATE_COPIES_H

#include "mutants.h"

/* Holds 1 plus the index of a mutant, or 0 for none, when a simulation starts. */
#define SWITCH_VARIABLE "OSDSIM_MUTANT"

/* For Verilator only. It lacks the mutants that take effect during elaboration. Each of its modules
 * prints the name of its file, on a line of its own, as it starts. */
bool copy_with_switches(const struct mutants *mutants, const char *root, struct error *error);

/* With just this fault; or with NULL, none. */
bool copy_with_fault(const struct mutants *mutants, const struct mutant *mutant, const char *root,
                     struct error *error);

#endif
