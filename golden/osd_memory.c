/* The display RAM and the user fonts, and what both families' control registers share. */
#include <string.h>

#include "osd_internal.h"

enum place { NOWHERE, CODE, ATTRIBUTE, ROW_CONTROL, USER_FONT };

/* A user font's line is two columns: its left eight dots, then four in the high nibble. */
enum { USER_FONT_COLUMNS = 2 * OSDSIM_GLYPH_LINES, RIGHT_DOTS = 0x00F, NIBBLE = 4 };

static enum place place_in_ram(enum osdsim_osd_part part, struct osdsim_address address)
{
    if (address.page == OSDSIM_PAGE_USER_FONT) {
        bool exists = part == OSDSIM_WT6805 && address.row < OSDSIM_USER_GLYPHS &&
                      address.column < USER_FONT_COLUMNS;
        return exists ? USER_FONT : NOWHERE;
    }
    if (address.page > OSDSIM_PAGE_ATTRIBUTES || address.row >= OSDSIM_ROWS)
        return NOWHERE;
    if (address.column < OSDSIM_COLUMNS)
        return address.page == OSDSIM_PAGE_CHARACTERS ? CODE : ATTRIBUTE;
    bool is_control =
        address.column == ROW_CONTROL_COLUMN && address.page == family_of(part)->row_control_page;
    return is_control ? ROW_CONTROL : NOWHERE;
}

static void write_user_font(struct osdsim_user_font *font, struct osdsim_address address,
                            uint16_t value)
{
    uint16_t *line = &font->glyph[address.row][address.column / 2];
    if (address.column % 2 == 0)
        *line = (uint16_t)(value << NIBBLE | (*line & RIGHT_DOTS));
    else
        *line = (uint16_t)((*line & ~RIGHT_DOTS) | value >> NIBBLE);
}

static void write_ram(struct osdsim_osd *osd, enum place place, struct osdsim_address address,
                      uint16_t value)
{
    struct osdsim_cells *cells = &osd->registers.row[address.row];
    uint8_t row_bits = ROW_DOUBLE_WIDTH | ROW_DOUBLE_HEIGHT;
    if (osd->part == OSDSIM_WT6805)
        row_bits |= ROW_BOX;

    if (place == CODE)
        cells->code[address.column] = value;
    else if (place == ATTRIBUTE)
        cells->attribute[address.column] = value & ATTRIBUTE_BITS;
    else if (place == ROW_CONTROL)
        cells->control = (uint8_t)value & row_bits;
    else
        write_user_font(&osd->registers.user_font, address, value);
}

enum osdsim_write_fate osd_write(struct osdsim_osd *osd, struct osdsim_address address,
                                 uint16_t value)
{
    const struct osd_family *family = family_of(osd->part);
    enum place place = place_in_ram(osd->part, address);
    if (place == NOWHERE) {
        int index = family->locate(osd->part, address);
        if (index == NO_REGISTER)
            return OSDSIM_WRITE_UNMAPPED; /* [unmapped] */
        enum osdsim_write_fate fate = family->write(osd, index, (uint8_t)value);
        family->decode(osd);
        return fate;
    }
    if (osd->settings.in_reset)
        return OSDSIM_WRITE_IN_RESET;
    if (!osd->settings.clocked)
        return OSDSIM_WRITE_NO_CLOCK; /* [no-clock] */
    write_ram(osd, place, address, value);
    return OSDSIM_WRITE_TAKEN;
}

int osdsim_osd_peek(const struct osdsim_osd *osd, struct osdsim_address address)
{
    const struct osdsim_registers *registers = &osd->registers;
    switch (place_in_ram(osd->part, address)) {
    case CODE:
        return registers->row[address.row].code[address.column];
    case ATTRIBUTE:
        return registers->row[address.row].attribute[address.column];
    case ROW_CONTROL:
        return registers->row[address.row].control;
    case USER_FONT: {
        uint16_t line = registers->user_font.glyph[address.row][address.column / 2];
        return address.column % 2 == 0 ? line >> NIBBLE : (line & RIGHT_DOTS) << NIBBLE;
    }
    default: {
        int index = family_of(osd->part)->locate(osd->part, address);
        return index == NO_REGISTER ? -1 : registers->control[index];
    }
    }
}

/* Whatever has no stated reset value is 0. [reset-values] [soft-reset] */
void osd_reset_registers(struct osdsim_osd *osd)
{
    memset(&osd->registers, 0, sizeof osd->registers);
    family_of(osd->part)->load_defaults(osd);
}

/* [clear-once] */
void osd_clear_cells(struct osdsim_registers *registers, uint8_t attribute_bits_kept)
{
    for (struct osdsim_cells *row = registers->row; row < registers->row + OSDSIM_ROWS; row++) {
        memset(row->code, 0, sizeof row->code);
        for (unsigned column = 0; column < OSDSIM_COLUMNS; column++)
            row->attribute[column] &= attribute_bits_kept;
    }
}

static uint8_t shadow_size(uint8_t sizes, unsigned window)
{
    return (uint8_t)(bits(sizes, 2 * window + 1, 2 * window) * 2 + 2);
}

/*   3n       row start (7..4)      row end (3..0)
 *   3n + 1   column start (7..3)   enable (2)   shadow (0)
 *   3n + 2   column end (7..3)     R G B */
void osd_decode_windows(const uint8_t *registers, uint8_t widths, uint8_t heights,
                        struct osdsim_window *windows)
{
    for (unsigned n = 0; n < OSDSIM_WINDOWS; n++, registers += WINDOW_REGISTERS) {
        windows[n] = (struct osdsim_window){
            .first_row = field(registers[0], 7, 4),
            .last_row = (uint8_t)least(bits(registers[0], 3, 0), OSDSIM_ROWS - 1),
            .first_column = field(registers[1], 7, 3),
            .last_column = (uint8_t)least(bits(registers[2], 7, 3), OSDSIM_COLUMNS - 1),
            .enabled = flag(registers[1], WINDOW_ENABLE_BIT),
            .shadowed = flag(registers[1], 0),
            .colour = field(registers[2], 2, 0),
            .shadow_width = shadow_size(widths, n),
            .shadow_height = shadow_size(heights, n),
        };
    }
}
