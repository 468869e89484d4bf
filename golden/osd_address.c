/* The transmission formats, from bytes to reads and writes.
 *
 *   ROW      1  page page  R4 R3 R2 R1 R0     family A ignores R4
 *   COLUMN   0  c    D8    C4 C3 C2 C1 C0     c: format c. On the user-font page D8 is C5. */
#include "osd_internal.h"

enum { AWAITS_ADDRESS, AWAITS_ONE_BYTE, AWAITS_STREAM };
enum { ROW_MARK_BIT = 7, FORMAT_C_BIT = 6, D8_BIT = 5, TOGGLE_D8 = 0xFF, D8 = 0x100 };

static uint8_t last_row(const struct osdsim_osd *osd)
{
    return is_family_a(osd->part) ? 15 : 31;
}

static uint8_t last_column(const struct osdsim_osd *osd)
{
    bool wide = osd->part == OSDSIM_WT6805 && osd->cursor.address.page == OSDSIM_PAGE_USER_FONT;
    return wide ? 63 : 31;
}

static struct osdsim_address current_address(const struct osdsim_osd *osd)
{
    struct osdsim_address address = osd->cursor.address;
    address.column &= last_column(osd);
    return address;
}

/* [row-carry] */
static void step(struct osdsim_osd *osd)
{
    struct osdsim_address *address = &osd->cursor.address;
    address->column = (uint8_t)(address->column + 1) & last_column(osd);
    if (address->column == 0)
        address->row = (uint8_t)(address->row + 1) & last_row(osd);
}

/* The address itself outlives a transfer. [sticky-row] */
void osd_cursor_restart(struct osdsim_cursor *cursor)
{
    cursor->awaits = AWAITS_ADDRESS;
}

static void take_address(struct osdsim_osd *osd, uint8_t byte)
{
    struct osdsim_cursor *cursor = &osd->cursor;
    if (flag(byte, ROW_MARK_BIT)) {
        cursor->address.page = field(byte, 6, 5);
        cursor->address.row = byte & last_row(osd);
        return;
    }
    cursor->address.column = byte & last_column(osd);
    cursor->awaits = flag(byte, FORMAT_C_BIT) ? AWAITS_STREAM : AWAITS_ONE_BYTE;
    if (osd->part == OSDSIM_WT6805 && cursor->address.page == OSDSIM_PAGE_CHARACTERS)
        cursor->d8 = flag(byte, D8_BIT);
}

static void take_data(struct osdsim_osd *osd, uint8_t byte)
{
    struct osdsim_cursor *cursor = &osd->cursor;
    struct osdsim_write write = {.address = current_address(osd),
                                 .value = byte,
                                 .format_c = cursor->awaits == AWAITS_STREAM};
    bool in_character_rows =
        write.address.page == OSDSIM_PAGE_CHARACTERS && write.address.row < OSDSIM_ROWS;

    if (in_character_rows && write.format_c && osd->settings.d8_toggles && byte == TOGGLE_D8) {
        cursor->d8 = !cursor->d8;
        write.fate = OSDSIM_WRITE_TOGGLED_D8;
    } else {
        if (in_character_rows && write.address.column < OSDSIM_COLUMNS && cursor->d8)
            write.value |= D8;
        write.fate = osd_write(osd, write.address, write.value);
        if (write.format_c)
            step(osd);
        else
            cursor->awaits = AWAITS_ADDRESS;
    }
    osd->last_write = write;
    osd->write_count++;
}

void osd_take_byte(struct osdsim_osd *osd, uint8_t byte)
{
    if (osd->cursor.awaits == AWAITS_ADDRESS)
        take_address(osd, byte);
    else
        take_data(osd, byte);
}

uint8_t osd_fetch_byte(struct osdsim_osd *osd)
{
    uint8_t byte = family_of(osd->part)->read(osd, current_address(osd));
    step(osd);
    return byte;
}
