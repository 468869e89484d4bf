#include "regress/traceability.h"

bool suite_map_plan(struct suite *suite, const struct plan *plan, struct plan_map *map,
                    struct error *error)
{
    if (!plan_map_init(map, plan, suite->chip, error))
        return false;
    for (size_t i = 0; i < suite->count; i++) {
        struct test *test = &suite->tests[i];
        if (!plan_map_add(map, &test->scenario, i, error) && !suite_blame(suite, test, error))
            return false;
    }
    return true;
}

struct requirement_result plan_item_result(const struct plan_item *item)
{
    const struct requirement *requirement = item->requirement;
    return (struct requirement_result){
        .id = requirement->id,
        .chip = item->chip->name,
        .section = requirement->area,
        .text = requirement->rule,
        .source = requirement->assumption ? requirement->assumption : requirement->registers,
        .assumption = requirement->assumption != NULL,
        .untested = !item->tests,
    };
}

void results_add_plan(struct results *results, const struct plan_map *map,
                      const struct suite *suite)
{
    for (const struct plan_item *item = map->items; item < map->items + map->count; item++) {
        bool some_selected = false;
        bool all_selected = true;
        for (const struct plan_link *link = item->tests; link; link = link->next) {
            some_selected |= suite->tests[link->test].selected;
            all_selected &= suite->tests[link->test].selected;
        }
        struct requirement_result result = plan_item_result(item);
        if (some_selected && !all_selected)
            result.note = "This run leaves out some of its tests.";
        if (some_selected || results->whole_plan)
            results_add_requirement(results, &result);
    }
}
