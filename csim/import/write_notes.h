/* Says in the datasheet's terms what a transfer wrote, with runs of RAM in one line each. */
#ifndef OSDSIM_IMPORT_WRITE_NOTES_H
#define OSDSIM_IMPORT_WRITE_NOTES_H

#include "chip/registers.h"

/* Starts with only `map` set. The owner clears and frees `lines`. */
struct write_notes {
    const struct register_map *map;
    struct buffer lines;

    struct osdsim_write first;
    unsigned count;                /* in the open run */
    char text[OSDSIM_COLUMNS + 1]; /* its characters, as far as they are ASCII */
};

void write_notes_add(struct write_notes *notes, const struct osdsim_write *write);

/* Adds the open run to the lines. */
void write_notes_flush(struct write_notes *notes);

#endif
