/* How the parts of the OSD model call each other. [Bracketed names] are docs/assumptions.md's. */
#ifndef OSDSIM_OSD_INTERNAL_H
#define OSDSIM_OSD_INTERNAL_H

#include "osdsim_golden.h"

static inline unsigned bits(unsigned value, unsigned high, unsigned low)
{
    return value >> low & ((2U << (high - low)) - 1);
}

/* The same, for a field that is stored in a byte. */
static inline uint8_t field(unsigned value, unsigned high, unsigned low)
{
    return (uint8_t)bits(value, high, low);
}

static inline bool flag(unsigned value, unsigned position)
{
    return value >> position & 1;
}

static inline uint32_t least(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static inline bool is_family_a(enum osdsim_osd_part part)
{
    return part == OSDSIM_WT6802 || part == OSDSIM_WT6803;
}

enum { CONTROL_ROW = 15, ROW_CONTROL_COLUMN = 30 };

/* The bits of a row control and of an attribute. */
enum { ROW_DOUBLE_WIDTH = 0x01, ROW_DOUBLE_HEIGHT = 0x02, ROW_BOX = 0x10 };
enum { ATTRIBUTE_FOREGROUND = 0x07, ATTRIBUTE_BLINK = 0x08, ATTRIBUTE_BITS = 0x7F };

/* Registers 0-11 of the first control row hold the windows in both families. */
enum { WINDOW_REGISTERS = 3, WINDOW_ENABLE_BIT = 2 };

static inline uint8_t osd_outline_of(bool enabled, bool shadow)
{
    return !enabled ? OSDSIM_OUTLINE_NONE : shadow ? OSDSIM_OUTLINE_SHADOW : OSDSIM_OUTLINE_BORDER;
}

/* osd_i2c.c: the bus, from levels to bytes */

enum i2c_event {
    I2C_NOTHING,
    I2C_START,
    I2C_BYTE,  /* in `shift` */
    I2C_FETCH, /* the caller answers with osd_i2c_send */
};

enum i2c_event osd_i2c_sense(struct osdsim_i2c *bus, bool scl, bool sda, bool readable);
void osd_i2c_send(struct osdsim_i2c *bus, uint8_t byte);

/* osd_address.c: formats a, b and c, from bytes to reads and writes */

void osd_cursor_restart(struct osdsim_cursor *cursor);
void osd_take_byte(struct osdsim_osd *osd, uint8_t byte);
uint8_t osd_fetch_byte(struct osdsim_osd *osd);

/* osd_memory.c: what is where, and what both families do to it */

enum osdsim_write_fate osd_write(struct osdsim_osd *osd, struct osdsim_address address,
                                 uint16_t value);
void osd_reset_registers(struct osdsim_osd *osd);
void osd_clear_cells(struct osdsim_registers *registers, uint8_t attribute_bits_kept);
void osd_decode_windows(const uint8_t *registers, uint8_t widths, uint8_t heights,
                        struct osdsim_window *windows);

/* osd_family_a.c and osd_family_b.c: the two register decoders. A control register is named by its
 * index in `registers.control`: its column, plus SECOND_ROW in the second control row. */

enum { NO_REGISTER = -1, SECOND_ROW = OSDSIM_PAGE_COLUMNS };

struct osd_family {
    enum osdsim_page row_control_page;
    int (*locate)(enum osdsim_osd_part part, struct osdsim_address address);
    void (*load_defaults)(struct osdsim_osd *osd);
    enum osdsim_write_fate (*write)(struct osdsim_osd *osd, int index, uint8_t value);
    uint8_t (*read)(const struct osdsim_osd *osd, struct osdsim_address address);
    void (*decode)(struct osdsim_osd *osd); /* into `settings` and `wanted` */
};

extern const struct osd_family OSD_FAMILY_A, OSD_FAMILY_B;

static inline const struct osd_family *family_of(enum osdsim_osd_part part)
{
    return is_family_a(part) ? &OSD_FAMILY_A : &OSD_FAMILY_B;
}

/* osd_raster.c: what is taken at the start of a frame and of a line */

void osd_start_frame(struct osdsim_osd *osd);
void osd_latch_line(struct osdsim_osd *osd);

/* osd_draw.c: a latched line as dots */

uint8_t osd_idle_dot(const struct osdsim_line *line);
void osd_draw_picture(struct osdsim_osd *osd);

/* osd_pwm.c */

/* The channels' levels at a count of dots; lowers `*cycles` to how long they last. */
uint8_t osd_pwm_levels(const struct osdsim_controls *controls, uint64_t count, uint32_t *cycles);

/* osd_autocal.c */

enum { AUTOCAL_IDLE, AUTOCAL_ARMED, AUTOCAL_MEASURING };

void osd_autocal_arm(struct osdsim_autocal *autocal);
void osd_autocal_line_start(struct osdsim_autocal *autocal, bool frame_start, bool vs_at_rest);
void osd_autocal_count(struct osdsim_autocal *autocal, bool video, uint32_t cycles);

#endif
