/* Ties a suite to the test plan. */
#ifndef OSDSIM_REGRESS_TRACEABILITY_H
#define OSDSIM_REGRESS_TRACEABILITY_H

#include "plan/plan_map.h"
#include "regress/suite.h"
#include "report/results.h"

/* Gives a fault to each test whose `covers` the plan refuses. The map must be freed even after a
 * failure. */
bool suite_map_plan(struct suite *suite, const struct plan *plan, struct plan_map *map,
                    struct error *error);

/* Without a verdict or a note. */
struct requirement_result plan_item_result(const struct plan_item *item);

/* Adds the requirements that a selected test covers, or with `whole_plan` all of them. */
void results_add_plan(struct results *results, const struct plan_map *map,
                      const struct suite *suite);

#endif
