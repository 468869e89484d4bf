#include "scenario/quantity.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "stimulus/sync_source.h"

enum { LONGEST_TOLERANCE = 80 };

/* A value that misses a bound by this share of it, through rounding, is on it. */
static const double ROUNDING = 1e-9;

static const char *const EXAMPLES[] = {
    [DIMENSION_TIME] = "a time such as 20ms, 2us or 3cycles",
    [DIMENSION_FREQUENCY] = "a frequency such as 70 or 31.5k",
    [DIMENSION_COUNT] = "a number",
};

double quantity_nominal(struct quantity quantity)
{
    return quantity_value(quantity, 1.0 / SYNC_CRYSTAL_HERTZ);
}

static bool word_to_quantity(const char *word, enum dimension dimension, struct quantity *quantity)
{
    *quantity = (struct quantity){0};
    if (dimension == DIMENSION_FREQUENCY)
        return word_to_hertz(word, &quantity->value);

    double number;
    const char *unit;
    if (!word_to_real(word, &number, &unit))
        return false;
    if (!*unit) {
        quantity->value = number;
        return dimension == DIMENSION_COUNT || number == 0;
    }
    if (word_in_list(unit, "cycle cycles"))
        quantity->cycles = number;
    else if (!word_to_seconds(word, &quantity->value))
        return false;
    return dimension == DIMENSION_TIME;
}

bool parse_quantity(struct parser *parser, const char *word, const char *what,
                    enum dimension dimension, struct quantity *quantity)
{
    return word &&
           (word_to_quantity(word, dimension, quantity) ||
            parser_fail(parser, "%s must be %s, not '%s'", what, EXAMPLES[dimension], word));
}

/* Ends the text at the separator and returns what followed it, or NULL if it is not there. */
static const char *cut_at(char *text, const char *separator)
{
    char *found = strstr(text, separator);
    if (!found)
        return NULL;
    *found = '\0';
    return found + strlen(separator);
}

static bool widen(struct tolerance *tolerance, const char *word, enum dimension dimension)
{
    struct quantity middle = tolerance->least;
    struct quantity error;
    double percent;
    const char *unit;
    if (word_to_real(word, &percent, &unit) && strcmp(unit, "%") == 0)
        error = (struct quantity){middle.value * percent / 100, middle.cycles * percent / 100};
    else if (!word_to_quantity(word, dimension, &error))
        return false;
    tolerance->least = (struct quantity){middle.value - error.value, middle.cycles - error.cycles};
    tolerance->most = (struct quantity){middle.value + error.value, middle.cycles + error.cycles};
    return true;
}

static bool word_to_tolerance(const char *word, enum dimension dimension,
                              struct tolerance *tolerance)
{
    char first[LONGEST_TOLERANCE];
    if ((size_t)snprintf(first, sizeof first, "%s", word) >= sizeof first)
        return false;
    const char *most = cut_at(first, "..");
    const char *error = most ? NULL : cut_at(first, strstr(first, "±") ? "±" : "+-");
    if (!word_to_quantity(first, dimension, &tolerance->least))
        return false;
    return error ? widen(tolerance, error, dimension)
                 : word_to_quantity(most ? most : first, dimension, &tolerance->most);
}

bool parse_tolerance(struct parser *parser, const char *word, const char *what,
                     enum dimension dimension, struct tolerance *tolerance)
{
    if (!word)
        return false;
    if (!word_to_tolerance(word, dimension, tolerance))
        return parser_fail(parser,
                           "%s must be LEAST..MOST, VALUE+-ERROR or VALUE+-PERCENT%%, where each "
                           "is %s, not '%s'",
                           what, EXAMPLES[dimension], word);
    if (quantity_nominal(tolerance->most) < quantity_nominal(tolerance->least))
        return parser_fail(parser, "the range %s runs backwards", word);
    tolerance->text = parser_keep(parser, word);
    return tolerance->text != NULL;
}

bool tolerance_too_low(const struct tolerance *tolerance, double value, double cycle_seconds)
{
    return tolerance->text &&
           value * (1 + ROUNDING) < quantity_value(tolerance->least, cycle_seconds);
}

bool tolerance_too_high(const struct tolerance *tolerance, double value, double cycle_seconds)
{
    return tolerance->text &&
           value * (1 - ROUNDING) > quantity_value(tolerance->most, cycle_seconds);
}

struct quantity_text quantity_text(double value, enum dimension dimension)
{
    static const struct {
        enum dimension dimension;
        double size;
        const char *name;
    } units[] = {
        {DIMENSION_TIME, 1, " s"},          {DIMENSION_TIME, 1e-3, " ms"},
        {DIMENSION_TIME, 1e-6, " us"},      {DIMENSION_TIME, 1e-9, " ns"},
        {DIMENSION_FREQUENCY, 1e3, " kHz"}, {DIMENSION_FREQUENCY, 1, " Hz"},
        {DIMENSION_COUNT, 1, ""},
    };
    struct quantity_text text = {""};
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (units[i].dimension != dimension)
            continue;
        (void)snprintf(text.text, sizeof text.text, "%.*g%s", dimension == DIMENSION_COUNT ? 15 : 5,
                       value / units[i].size, units[i].name);
        if (fabs(value) >= units[i].size)
            break;
    }
    return text;
}
