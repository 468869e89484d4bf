#include "plan/plan_map.h"

#include "base/words.h"

bool plan_map_init(struct plan_map *map, const struct plan *plan, const struct chip *chip,
                   struct error *error)
{
    *map = (struct plan_map){.plan = plan};
    size_t most = 1;
    for (const struct requirement *each = plan->first; each; each = each->next)
        most += each->chip_count;
    map->items = arena_alloc(&map->arena, most * sizeof *map->items);
    if (!map->items)
        return out_of_memory(error);
    for (const struct requirement *each = plan->first; each; each = each->next)
        for (size_t i = 0; i < each->chip_count; i++)
            if (!chip || each->chips[i] == chip)
                map->items[map->count++] = (struct plan_item){each, each->chips[i], NULL};
    return true;
}

static bool link_test(struct plan_map *map, struct plan_item *item, size_t test,
                      struct error *error)
{
    struct plan_link **last = &item->tests;
    for (; *last; last = &(*last)->next)
        if ((*last)->test == test)
            return true;
    *last = arena_copy(&map->arena, &(struct plan_link){.test = test}, sizeof **last);
    return *last || out_of_memory(error);
}

static bool same_basis(const struct requirement *a, const struct requirement *b)
{
    if (a->assumption && b->assumption)
        return same_word(a->assumption, b->assumption);
    return !a->assumption && !b->assumption;
}

bool plan_map_add(struct plan_map *map, const struct scenario *scenario, size_t test,
                  struct error *error)
{
    const struct requirement *first = NULL;
    for (const struct label *label = scenario->covers; label; label = label->next) {
        const struct requirement *requirement =
            plan_require(map->plan, label->text, scenario->chip, label->where, error);
        if (!requirement)
            return false;
        if (!first)
            first = requirement;
        if (!same_basis(first, requirement))
            return bad_input(error, label->where,
                             "%s and %s need a scenario each: an assumption is tested alone",
                             first->id, requirement->id);
        for (struct plan_item *item = map->items; item < map->items + map->count; item++)
            if (item->requirement == requirement && item->chip == scenario->chip &&
                !link_test(map, item, test, error))
                return false;
    }
    return true;
}

const struct plan_item *plan_map_next_gap(const struct plan_map *map, const struct plan_item *item)
{
    for (item = item ? item + 1 : map->items; item < map->items + map->count; item++)
        if (!item->tests)
            return item;
    return NULL;
}

void plan_map_free(struct plan_map *map)
{
    arena_free(&map->arena);
    *map = (struct plan_map){0};
}
