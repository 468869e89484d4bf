/* The test plan (docs/test-plan.md): the requirements of a folder of *.plan files. */
#ifndef OSDSIM_PLAN_PLAN_H
#define OSDSIM_PLAN_PLAN_H

#include "base/arena.h"
#include "chip/chip.h"

/* Two requirements may share an id if they share no chip. */
struct requirement {
    const char *id;
    const char *area;       /* the stem of its file */
    const char *assumption; /* its name; NULL for a fact of the datasheet */
    const char *registers;  /* names separated by spaces; "" for none */
    const char *rule;
    const struct chip **chips;
    size_t chip_count;
    struct location where;
    struct requirement *next;
};

/* Starts as {0}. The requirements are in the order of their files' names, then of their lines. */
struct plan {
    struct requirement *first;
    size_t count;
    struct arena arena;
};

/* Each adds to the plan, which must be freed even after a failure. The shipped plan is the folder
 * that paths_data() gives for PLAN_SHIPPED_FOLDER. */
#define PLAN_SHIPPED_FOLDER "regress/plan"
bool plan_read_folder(struct plan *plan, const char *folder, struct error *error);
bool plan_read_file(struct plan *plan, const char *path, struct error *error);

void plan_free(struct plan *plan);

bool requirement_applies(const struct requirement *requirement, const struct chip *chip);

/* NULL if the chip has no requirement with this id. */
const struct requirement *plan_find(const struct plan *plan, const char *id,
                                    const struct chip *chip);

/* The same, with an error that says why. */
const struct requirement *plan_require(const struct plan *plan, const char *id,
                                       const struct chip *chip, struct location where,
                                       struct error *error);

#endif
