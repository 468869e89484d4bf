/* Rows and numbers of CSV, as analysers write them and as spreadsheets save them again. */
#ifndef OSDSIM_CAPTURE_CSV_H
#define OSDSIM_CAPTURE_CSV_H

#include <stdbool.h>
#include <stddef.h>

enum { CSV_MOST_CELLS = 520 };

/* Without their quotes and blanks. Empty cells at the row's end do not count. */
struct csv_row {
    char *cell[CSV_MOST_CELLS];
    size_t count;
};

/* A tab, a semicolon or a comma: the first of these that the line has outside quotes. */
char csv_separator(const char *line);

/* Cuts the line up in place. Cells past CSV_MOST_CELLS are dropped. */
void csv_split(char *line, char separator, struct csv_row *row);

/* "" for a column that the row lacks. */
static inline const char *csv_cell(const struct csv_row *row, size_t column)
{
    return column < row->count ? row->cell[column] : "";
}

/* A decimal with a point or a comma, and perhaps a sign and an exponent. */
bool csv_number(const char *cell, double *value);

/* Ends the text before its last blanks, and returns what follows its first. */
char *trim_blanks(char *text);

#endif
