#include "random/random.h"

#include "base/words.h"
#include "random/moves.h"

static const struct recipe *const RECIPES[] = {&OSD_RECIPE, &SYNC_RECIPE};

static unsigned weight_on(const struct move *move, const struct chip *chip)
{
    return !move->chips || word_in_list(chip->name, move->chips) ? move->weight : 0;
}

static void make_move(struct dice *dice, const struct move *moves, const struct chip *chip,
                      struct buffer *text)
{
    unsigned total = 0;
    for (const struct move *move = moves; move->weight; move++)
        total += weight_on(move, chip);
    if (total == 0)
        return;
    const struct move *move = moves;
    for (unsigned left = dice_roll(dice, 1, total); left > weight_on(move, chip); move++)
        left -= weight_on(move, chip);
    if (move->pattern)
        dice_write(dice, move->pattern, text);
    else
        move->write(dice, chip, text);
    buffer_puts(text, "\n");
}

bool random_scenario(const struct chip *chip, uint32_t seed, struct buffer *text,
                     struct error *error)
{
    const struct recipe *recipe = NULL;
    for (size_t i = 0; i < COUNT_OF(RECIPES); i++)
        if (chip->features & RECIPES[i]->features)
            recipe = RECIPES[i];
    if (!recipe)
        return bad_input(error, NOWHERE, "there are no random scenarios for the %s", chip->name);

    /* The chip is part of the seed, so that related chips do not get the same scenarios. */
    struct dice dice = {(uint64_t)chip->variant << 32 | seed};
    buffer_printf(text, "# Random, from seed %u.\nchip %s\n", seed, chip->name);
    dice_write(&dice, recipe->opening, text);
    for (unsigned scenes = dice_roll(&dice, 1, recipe->most_scenes); scenes > 0; scenes--) {
        buffer_puts(text, "\n");
        for (const struct move *const *table = recipe->setting; *table; table++)
            make_move(&dice, *table, chip, text);
        for (unsigned moves = dice_roll(&dice, 1, recipe->most_moves); moves > 0; moves--)
            make_move(&dice, recipe->moves, chip, text);
        make_move(&dice, recipe->endings, chip, text);
    }
    return buffer_check(text, error);
}
