/* Times, frequencies and their tolerances, as the WT8045's statements take them.
 * The parse functions take a word that may be NULL, as parser_word leaves it on failure. */
#ifndef OSDSIM_SCENARIO_QUANTITY_H
#define OSDSIM_SCENARIO_QUANTITY_H

#include "scenario/parser.h"

enum dimension { DIMENSION_TIME, DIMENSION_FREQUENCY, DIMENSION_COUNT };

/* Seconds, hertz or a count. A time may have a part in cycles, whose length is known only when the
 * statement is played. */
struct quantity {
    double value;
    double cycles;
};

static inline double quantity_value(struct quantity quantity, double cycle_seconds)
{
    return quantity.value + quantity.cycles * cycle_seconds;
}

/* The same with the usual crystal, for use while parsing. */
double quantity_nominal(struct quantity quantity);

/* 20ms, 3cycles or 0; 31.5k; 128. */
bool parse_quantity(struct parser *parser, const char *word, const char *what,
                    enum dimension dimension, struct quantity *quantity);

struct tolerance {
    const char *text; /* as written; NULL for one that is not given, which allows anything */
    struct quantity least, most;
};

/* LEAST..MOST, VALUE±ERROR, VALUE±PERCENT% or one exact value. "+-" may stand for "±". */
bool parse_tolerance(struct parser *parser, const char *word, const char *what,
                     enum dimension dimension, struct tolerance *tolerance);

/* The bounds are inside. */
bool tolerance_too_low(const struct tolerance *tolerance, double value, double cycle_seconds);
bool tolerance_too_high(const struct tolerance *tolerance, double value, double cycle_seconds);

/* With the unit that suits it, such as "5.894 s" or "31.47 kHz". */
struct quantity_text {
    char text[32];
};

struct quantity_text quantity_text(double value, enum dimension dimension);

#endif
