#include "base/words.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_NAME = 63, LONGEST_REAL = 40 };

static const char DECIMAL_DIGITS[] = "0123456789";

struct unit {
    const char *names;
    double scale;
};

bool same_word(const char *a, const char *b)
{
    return strcasecmp(a, b) == 0;
}

bool word_in_list(const char *word, const char *list)
{
    size_t size = strlen(word);
    while (list && *list) {
        size_t entry = strcspn(list, " ");
        if (entry == size && strncasecmp(list, word, size) == 0)
            return true;
        list += entry + (list[entry] == ' ');
    }
    return false;
}

static bool digits_to_number(const char *digits, size_t count, unsigned base, uint64_t *value)
{
    *value = 0;
    for (size_t i = 0; i < count; i++) {
        int c = tolower((unsigned char)digits[i]);
        if (!isxdigit(c))
            return false;
        unsigned digit = (unsigned)(isdigit(c) ? c - '0' : c - 'a' + 10);
        if (digit >= base || *value > (UINT64_MAX - digit) / base)
            return false;
        *value = *value * base + digit;
    }
    return count > 0;
}

static bool to_number(const char *word, unsigned plain_base, uint64_t *value)
{
    size_t size = strlen(word);
    if (strncasecmp(word, "0x", 2) == 0)
        return digits_to_number(word + 2, size - 2, 16, value);
    if (word[0] == '$')
        return digits_to_number(word + 1, size - 1, 16, value);
    if (size > 0 && tolower((unsigned char)word[size - 1]) == 'h')
        return digits_to_number(word, size - 1, 16, value);
    if (plain_base == 10 && strncasecmp(word, "0b", 2) == 0)
        return digits_to_number(word + 2, size - 2, 2, value);
    return digits_to_number(word, size, plain_base, value);
}

bool word_to_number(const char *word, uint64_t *value)
{
    return to_number(word, 10, value);
}

bool word_to_hex(const char *word, uint64_t *value)
{
    return to_number(word, 16, value);
}

/* Not strtod, which follows the locale and takes signs, hex, exponents and "nan". */
bool word_to_real(const char *word, double *value, const char **unit)
{
    size_t whole = strspn(word, DECIMAL_DIGITS);
    size_t fraction = word[whole] == '.' ? strspn(word + whole + 1, DECIMAL_DIGITS) : 0;
    if (whole + fraction == 0 || whole + fraction > LONGEST_REAL)
        return false;

    *unit = word + whole + (word[whole] == '.') + fraction;
    double digits = 0;
    double scale = 1;
    for (const char *c = word; c < *unit; c++)
        if (*c != '.')
            digits = digits * 10 + (*c - '0');
    for (size_t i = 0; i < fraction; i++)
        scale *= 10;
    *value = digits / scale;
    return true;
}

static bool scale_by_unit(const char *name, const struct unit *units, size_t count, double *value)
{
    for (size_t i = 0; i < count; i++) {
        if (word_in_list(name, units[i].names)) {
            *value *= units[i].scale;
            return true;
        }
    }
    return false;
}

bool word_to_seconds(const char *word, double *seconds)
{
    static const struct unit units[] = {{"s", 1}, {"ms", 1e-3}, {"us µs μs", 1e-6}, {"ns", 1e-9}};
    const char *unit;
    return word_to_real(word, seconds, &unit) &&
           scale_by_unit(unit, units, COUNT_OF(units), seconds);
}

bool word_to_hertz(const char *word, double *hertz)
{
    static const struct unit units[] = {{"hz", 1}, {"k khz", 1e3}, {"m mhz", 1e6}};
    const char *unit;
    return word_to_real(word, hertz, &unit) &&
           (!*unit || scale_by_unit(unit, units, COUNT_OF(units), hertz));
}

static unsigned least(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

static bool same_letter(char a, char b)
{
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Edit distance, with two swapped letters counted as one slip. */
static unsigned distance_between(const char *a, unsigned a_size, const char *b, unsigned b_size)
{
    unsigned cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (unsigned i = 0; i <= a_size; i++) {
        for (unsigned j = 0; j <= b_size; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_size][b_size];
}

void suggestion_offer(struct suggestion *suggestion, const char *name)
{
    size_t word_size = strlen(suggestion->word);
    size_t name_size = strlen(name);
    if (word_size > LONGEST_NAME || name_size > LONGEST_NAME)
        return;
    unsigned distance =
        distance_between(suggestion->word, (unsigned)word_size, name, (unsigned)name_size);
    bool near = distance <= word_size / 2 + 1 && distance < name_size;
    if (near && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = name;
        suggestion->distance = distance;
    }
}

void suggestion_append(const struct suggestion *suggestion, struct error *error)
{
    if (suggestion->best)
        error_append(error, "; did you mean '%s'?", suggestion->best);
}
