#include "import/write_notes.h"

#include <string.h>

static bool is_cell(const struct osdsim_write *write)
{
    return write->fate == OSDSIM_WRITE_TAKEN && write->address.row < OSDSIM_ROWS &&
           (write->address.page == OSDSIM_PAGE_USER_FONT || write->address.column < OSDSIM_COLUMNS);
}

/* The next cell of the row; for attributes, with the same value. */
static bool continues_run(const struct write_notes *notes, const struct osdsim_write *write)
{
    struct osdsim_address next = notes->first.address;
    next.column = (uint8_t)(next.column + notes->count);
    return is_cell(&notes->first) && is_cell(write) && same_address(write->address, next) &&
           (next.page != OSDSIM_PAGE_ATTRIBUTES || write->value == notes->first.value);
}

void write_notes_add(struct write_notes *notes, const struct osdsim_write *write)
{
    if (notes->count > 0 && !continues_run(notes, write))
        write_notes_flush(notes);
    if (notes->count == 0) {
        notes->first = *write;
        memset(notes->text, 0, sizeof notes->text);
    }
    if (notes->count < OSDSIM_COLUMNS && write->value >= ' ' && write->value <= '~')
        notes->text[notes->count] = (char)write->value;
    notes->count++;
}

void write_notes_flush(struct write_notes *notes)
{
    struct buffer *lines = &notes->lines;
    struct osdsim_address at = notes->first.address;
    unsigned last = at.column + notes->count - 1;
    if (notes->count == 0)
        return;

    if (notes->count > 1 && at.page == OSDSIM_PAGE_CHARACTERS) {
        buffer_printf(lines, "characters (%u,%u) to (%u,%u)", at.row, at.column, at.row, last);
        if (strlen(notes->text) == notes->count)
            buffer_printf(lines, " \"%s\"", notes->text);
    } else if (notes->count > 1 && at.page == OSDSIM_PAGE_USER_FONT) {
        buffer_printf(lines, "user font %u lines %u to %u", at.row, at.column / 2U, last / 2);
    } else {
        write_describe(notes->map, &notes->first, lines);
        if (notes->count > 1)
            buffer_printf(lines, ", and so to (%u,%u)", at.row, last);
    }
    buffer_puts(lines, "\n");
    notes->count = 0;
}
