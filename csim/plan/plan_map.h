/* Which tests cover which requirement, by their `covers` statements. */
#ifndef OSDSIM_PLAN_PLAN_MAP_H
#define OSDSIM_PLAN_PLAN_MAP_H

#include "plan/plan.h"
#include "scenario/scenario.h"

struct plan_link {
    size_t test; /* the caller's number for the scenario */
    struct plan_link *next;
};

/* A requirement on one of its chips. */
struct plan_item {
    const struct requirement *requirement;
    const struct chip *chip;
    struct plan_link *tests; /* in the order they were added; NULL is a gap in the suites */
};

/* The items are in the plan's order. The plan must outlive the map; the scenarios need not. */
struct plan_map {
    const struct plan *plan;
    struct plan_item *items;
    size_t count;
    struct arena arena;
};

/* For one chip, or with NULL for all. The map must be freed even after a failure. */
bool plan_map_init(struct plan_map *map, const struct plan *plan, const struct chip *chip,
                   struct error *error);

/* Fails, at the `covers` statement, on an id that the scenario's chip does not have, and on a
 * scenario that covers an assumption together with a fact or with another assumption. */
bool plan_map_add(struct plan_map *map, const struct scenario *scenario, size_t test,
                  struct error *error);

/* The items without a test, in turn: pass NULL for the first. NULL after the last. */
const struct plan_item *plan_map_next_gap(const struct plan_map *map, const struct plan_item *item);

void plan_map_free(struct plan_map *map);

#endif
