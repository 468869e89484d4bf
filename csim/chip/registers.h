/* The OSD chips' register fields, by their datasheet names. */
#ifndef OSDSIM_CHIP_REGISTERS_H
#define OSDSIM_CHIP_REGISTERS_H

#include "base/buffer.h"
#include "osdsim_golden.h"

enum field_kind {
    FIELD_VALUE,
    FIELD_COLOUR,
    FIELD_ACTION, /* acts when written, and is not stored */
    FIELD_TEST,   /* the sheet says to keep it 0 */
    FIELD_RESULT, /* read only; wider than a byte, it goes on in the next column */
};

struct field {
    const char *name;
    const char *aliases;   /* other names, separated by spaces; may be NULL */
    const char *bit_names; /* from the highest bit down; may be NULL. NAMEn is always bit n. */
    struct osdsim_address address;
    uint8_t low;
    uint8_t width;
    enum field_kind kind;
    uint8_t parts; /* the chips that have it, as bits by enum osdsim_osd_part */
};

/* The bits of an attribute byte and of a row control. */
enum {
    ATTRIBUTE_BLINK = 0x08,
    ATTRIBUTE_BACKGROUND_SHIFT = 4,
    ROW_DOUBLE_WIDTH = 0x01,
    ROW_DOUBLE_HEIGHT = 0x02,
    ROW_BOXES = 0x10,
    ROW_CONTROL_COLUMN = 30,
};

struct register_map {
    enum osdsim_osd_part part;
    enum osdsim_page row_control_page;
    unsigned codes; /* how many character codes there are */
    bool has_boxes;
    bool has_user_font;
};

extern const struct register_map WT6802_REGISTERS, WT6803_REGISTERS, WT6804_REGISTERS,
    WT6805_REGISTERS;

/* A chip's fields in turn: pass NULL for the first. NULL after the last. */
const struct field *field_next(const struct register_map *map, const struct field *field);

/* A whole field, or one bit of it. */
struct field_slice {
    const struct field *field;
    uint8_t low;
    uint8_t width;
};

bool field_find(const struct register_map *map, const char *name, struct field_slice *slice);

/* The same, with an error that offers the nearest name. */
bool field_require(const struct register_map *map, const char *name, struct field_slice *slice,
                   struct location where, struct error *error);

static inline unsigned field_value(const struct field *field, unsigned byte)
{
    return byte >> field->low & ((1U << field->width) - 1);
}

static inline bool same_address(struct osdsim_address a, struct osdsim_address b)
{
    return a.page == b.page && a.row == b.row && a.column == b.column;
}

/* "black" to "white", for a colour's three bits. */
const char *colour_name(unsigned colour);
bool colour_from_name(const char *name, uint8_t *colour);

/* "HS=20" or "CS=red". */
void field_describe(const struct field *field, unsigned value, struct buffer *text);

/* A write in the datasheet's terms, such as "VS=16" or "attribute (2,5) fg=red bg=none". */
void write_describe(const struct register_map *map, const struct osdsim_write *write,
                    struct buffer *text);

#endif
