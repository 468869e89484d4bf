/* Random scenarios: always valid, the same for a seed, and shrunk to what matters. */
#include <string.h>

#include "play.h"
#include "random/dice.h"
#include "random/random.h"

enum { SEEDS = 50 };

static const char *scenario_for(const struct chip *chip, uint32_t seed)
{
    struct buffer text = {0};
    struct error error;
    REQUIRE_OK(random_scenario(chip, seed, &text, &error), &error);
    const char *copy = scratch_printf("%s", buffer_text(&text));
    buffer_free(&text);
    return copy;
}

TEST(every_seed_plays_on_the_golden_model)
{
    const struct chip *chip;
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++) {
        for (uint32_t seed = 1; seed <= (chip->features & CHIP_OSD ? SEEDS : SEEDS / 10); seed++) {
            const char *text = scenario_for(chip, seed);
            CHECK_TEXT(scratch_printf("%s %u %s", chip->name, seed, play(text)),
                       scratch_printf("%s %u pass", chip->name, seed));
            CHECK_TEXT(scenario_for(chip, seed), text);
            CU_ASSERT(strcmp(strchr(scenario_for(chip, seed + 1), '\n'), strchr(text, '\n')) != 0);
        }
    }
}

TEST(patterns_give_every_choice_and_no_other)
{
    static const char *const EXPECTED[] = {"a9.", "a10.", "a0F.", "a10.", "abb.", "a."};
    struct dice dice = {1};
    unsigned seen = 0;
    for (int i = 0; i < 100; i++) {
        struct buffer text = {0};
        dice_write(&dice, "a<<9..10>|<xF..10>|<2..2*b>|>.", &text);
        unsigned matches = 0;
        for (size_t choice = 0; choice < COUNT_OF(EXPECTED); choice++)
            matches |= (unsigned)(strcmp(buffer_text(&text), EXPECTED[choice]) == 0) << choice;
        CU_ASSERT(matches != 0);
        seen |= matches;
        buffer_free(&text);
    }
    CHECK_EQUAL(seen, (1U << COUNT_OF(EXPECTED)) - 1);
}

static bool drives_pout_high(void *context, const char *text, size_t size)
{
    (void)context;
    (void)size;
    return strstr(play(text), "POUT is 1, expected z") != NULL;
}

TEST(shrinking_keeps_only_the_cause)
{
    struct error error;
    struct buffer text = {0};
    buffer_puts(&text, scenario_for(chip_find("wt6804", NOWHERE, &error), 1));
    buffer_puts(&text, "set VS=3 POC=1 HS=9 PO=1\nwait 100 lines\nexpect POUT=z\n");
    REQUIRE_OK(random_shrink(&text, drives_pout_high, NULL, &error), &error);
    CHECK_TEXT(buffer_text(&text), "chip wt6804\nset POC=1 PO=1\nexpect POUT=z\n");
    buffer_free(&text);
}
