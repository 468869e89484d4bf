#include "random/dice.h"

#include <stdlib.h>
#include <string.h>

/* SplitMix64. */
static uint64_t next(struct dice *dice)
{
    uint64_t bits = dice->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

uint32_t dice_roll(struct dice *dice, uint32_t least, uint32_t most)
{
    return least + (uint32_t)(next(dice) % ((uint64_t)most - least + 1));
}

/* The '|' or '>' that ends the alternative at `at`, or the end of the pattern. */
static const char *end_of_alternative(const char *at)
{
    for (unsigned depth = 0; *at && (depth > 0 || !strchr("|>", *at)); at++)
        depth += (unsigned)((*at == '<') - (*at == '>'));
    return at;
}

/* Rolls if a range such as 3..9 is at `*at` and is followed by '>' or '*'; then moves past it. */
static bool roll_range(struct dice *dice, const char **at, int base, uint32_t *value)
{
    char *end;
    uint32_t least = (uint32_t)strtoul(*at, &end, base);
    if (end == *at || strncmp(end, "..", 2) != 0)
        return false;
    uint32_t most = (uint32_t)strtoul(end + 2, &end, base);
    if (*end != '>' && *end != '*')
        return false;
    *value = dice_roll(dice, least, most);
    *at = end;
    return true;
}

/* `at` is just past a '<'. Returns the place after its '>'. */
static const char *write_choice(struct dice *dice, const char *at, struct buffer *text)
{
    uint32_t count = 1;
    const char *close = end_of_alternative(at);
    for (; *close == '|'; count++)
        close = end_of_alternative(close + 1);

    uint32_t value;
    const char *hex = at + 1;
    if (*at == 'x' && roll_range(dice, &hex, 16, &value)) {
        buffer_printf(text, "%02X", value);
    } else if (!roll_range(dice, &at, 10, &value)) {
        for (value = dice_roll(dice, 1, count); value > 1; value--)
            at = end_of_alternative(at) + 1;
        dice_write(dice, at, text);
    } else if (*at == '*') {
        while (value-- > 0)
            dice_write(dice, at + 1, text);
    } else {
        buffer_printf(text, "%u", value);
    }
    return *close ? close + 1 : close;
}

void dice_write(struct dice *dice, const char *pattern, struct buffer *text)
{
    for (const char *end = end_of_alternative(pattern); pattern < end;) {
        size_t plain = strcspn(pattern, "<|>");
        buffer_add(text, pattern, plain);
        pattern += plain;
        if (*pattern == '<')
            pattern = write_choice(dice, pattern + 1, text);
    }
}
