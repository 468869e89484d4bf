#include "plan/plan.h"

#include "base/words.h"

void plan_free(struct plan *plan)
{
    arena_free(&plan->arena);
    *plan = (struct plan){0};
}

bool requirement_applies(const struct requirement *requirement, const struct chip *chip)
{
    for (size_t i = 0; i < requirement->chip_count; i++)
        if (requirement->chips[i] == chip)
            return true;
    return false;
}

const struct requirement *plan_find(const struct plan *plan, const char *id,
                                    const struct chip *chip)
{
    for (const struct requirement *each = plan->first; each; each = each->next)
        if (same_word(each->id, id) && requirement_applies(each, chip))
            return each;
    return NULL;
}

const struct requirement *plan_require(const struct plan *plan, const char *id,
                                       const struct chip *chip, struct location where,
                                       struct error *error)
{
    const struct requirement *found = plan_find(plan, id, chip);
    if (found)
        return found;

    struct suggestion nearest = {.word = id};
    for (const struct requirement *each = plan->first; each; each = each->next) {
        if (same_word(each->id, id)) {
            error_set(error, STATUS_BAD_INPUT, where, "the requirement %s does not apply to the %s",
                      each->id, chip->name);
            return NULL;
        }
        suggestion_offer(&nearest, each->id);
    }
    error_set(error, STATUS_BAD_INPUT, where, "the test plan has no requirement '%s'", id);
    suggestion_append(&nearest, error);
    return NULL;
}
