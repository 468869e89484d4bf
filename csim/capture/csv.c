#include "capture/csv.h"

#include <math.h>
#include <string.h>

#include "base/words.h"

enum { LONGEST_NUMBER = 48, LARGEST_EXPONENT = 99 };

static const char NO_BREAK_SPACE[] = "\xC2\xA0";

char csv_separator(const char *line)
{
    char separator = ',';
    bool quoted = false;
    for (; *line; line++) {
        quoted ^= *line == '"';
        if (!quoted && *line == '\t' && line[strspn(line, " \t")])
            return '\t';
        if (!quoted && *line == ';')
            separator = ';';
    }
    return separator;
}

/* The size of the blank that `text` starts with, or 0. */
static size_t blank_size(const char *text)
{
    if (text[0] == NO_BREAK_SPACE[0] && text[1] == NO_BREAK_SPACE[1])
        return strlen(NO_BREAK_SPACE);
    return *text == ' ' || (*text >= '\t' && *text <= '\r');
}

char *trim_blanks(char *text)
{
    while (blank_size(text))
        text += blank_size(text);
    char *end = text;
    for (char *at = text; *at;) {
        size_t blank = blank_size(at);
        at += blank ? blank : 1;
        end = blank ? end : at;
    }
    *end = '\0';
    return text;
}

void csv_split(char *line, char separator, struct csv_row *row)
{
    row->count = 0;
    for (size_t column = 0; line && column < CSV_MOST_CELLS; column++) {
        char *cell = line, *to = line;
        for (bool quoted = false; *line && (quoted || *line != separator); line++) {
            if (*line != '"' || (quoted && line[1] == '"' && line++))
                *to++ = *line;
            else
                quoted = !quoted;
        }
        line = *line ? line + 1 : NULL;
        *to = '\0';
        row->cell[column] = trim_blanks(cell);
        if (*row->cell[column])
            row->count = column + 1;
    }
}

static bool take_signed(const char *text, double *value, const char **rest)
{
    bool negative = *text == '-';
    if (!word_to_real(text + (negative || *text == '+'), value, rest))
        return false;
    *value = negative ? -*value : *value;
    return true;
}

bool csv_number(const char *cell, double *value)
{
    char text[LONGEST_NUMBER];
    size_t size = strlen(cell);
    if (size >= sizeof text)
        return false;
    memcpy(text, cell, size + 1);
    char *comma = strchr(text, ',');
    if (comma)
        *comma = '.';

    const char *rest;
    double exponent;
    if (!take_signed(text, value, &rest))
        return false;
    if (*rest == 'e' || *rest == 'E') {
        if (!take_signed(rest + 1, &exponent, &rest) || fabs(exponent) > LARGEST_EXPONENT)
            return false;
        *value *= pow(10, exponent);
    }
    return !*rest;
}
