/* What a random scenario is made of. Each kind of chip has a recipe, which random.c follows. */
#ifndef OSDSIM_RANDOM_MOVES_H
#define OSDSIM_RANDOM_MOVES_H

#include "chip/chip.h"
#include "random/dice.h"

/* Some statements, which must parse and must not fail on the golden model in any state. */
struct move {
    unsigned weight;     /* 0 ends a table */
    const char *chips;   /* their names, separated by spaces; NULL for all */
    const char *pattern; /* for dice_write; or NULL, and `write` makes the text */
    void (*write)(struct dice *dice, const struct chip *chip, struct buffer *text);
};

/* A scenario is the opening and then some scenes. A scene is one move of each of its `setting`
 * tables, which put the chip into a state worth watching, then random moves, then an ending. */
struct recipe {
    unsigned features; /* of the chips that it is for */
    const char *opening;
    const struct move *const *setting; /* ends with NULL */
    const struct move *moves;
    const struct move *endings;
    unsigned most_scenes, most_moves;
};

extern const struct recipe OSD_RECIPE, SYNC_RECIPE;

#endif
