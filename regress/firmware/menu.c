#include "menu.h"

#include <stdint.h>
#include <string.h>

#include "board.h"

/* ---- Bit-banged I2C at 100 kHz ---- */

enum { HALF_CLOCK_US = 5 };

static bool i2c_bit(bool level)
{
    board_sda(level);
    board_delay_us(HALF_CLOCK_US);
    board_scl(true);
    board_delay_us(HALF_CLOCK_US);
    level = board_read_sda();
    board_scl(false);
    return level;
}

/* SDA moves while SCL is high: down for a START, up for a STOP. */
static void i2c_condition(bool stop)
{
    board_sda(!stop);
    board_delay_us(HALF_CLOCK_US);
    board_scl(true);
    board_delay_us(HALF_CLOCK_US);
    board_sda(stop);
    board_delay_us(HALF_CLOCK_US);
    board_scl(stop);
}

/* The harness has functions of these names too; the library keeps them to itself. */
void i2c_start(void)
{
    i2c_condition(false);
}

void i2c_stop(void)
{
    i2c_condition(true);
}

static bool i2c_send(unsigned byte)
{
    for (unsigned mask = 0x80; mask; mask >>= 1)
        i2c_bit(byte & mask);
    return !i2c_bit(true);
}

static unsigned i2c_receive_last(void)
{
    unsigned byte = 0;
    for (int bit = 0; bit < 8; bit++)
        byte = byte << 1 | i2c_bit(true);
    i2c_bit(true);
    return byte;
}

/* ---- The WT6805 ---- */

enum { OSD_WRITE = 0x7A, OSD_READ = 0x7B, OSD_ID = 0x65 };
enum { CHARACTERS = 0x80, ATTRIBUTES = 0xA0, CONTROL = CHARACTERS | 15, FORMAT_C = 0x40 };
enum { REG_WINDOW_1 = 0, REG_VS = 12, REG_DISPLAY = 17, REG_OUTPUT = 18, REG_ID = 31 };
enum { ENOSD = 0x80, BSEN = 0x40, WINCLR = 0x04, RAMCLR = 0x02 };
enum { TRIC = 0x80, FSS = 0x40, SELVCL = 0x10, WINDOW_ON = 0x04, WINDOW_SHADOW = 0x01 };
enum { BLUE = 1, GREEN = 2, CYAN = 3, YELLOW = 6, WHITE = 7 };

static bool osd_address(unsigned row, unsigned column)
{
    i2c_start();
    return i2c_send(OSD_WRITE) && i2c_send(row) && i2c_send(column);
}

static void osd_write(unsigned row, unsigned column, const uint8_t *bytes, size_t count)
{
    osd_address(row, column | FORMAT_C);
    while (count--)
        i2c_send(*bytes++);
    i2c_stop();
}

static void osd_set(unsigned column, uint8_t value)
{
    osd_write(CONTROL, column, &value, 1);
}

static void osd_print(unsigned row, unsigned column, const char *text, uint8_t colour)
{
    uint8_t attributes[30];
    memset(attributes, colour, sizeof attributes);
    osd_write(ATTRIBUTES | row, column, attributes, strlen(text));
    osd_write(CHARACTERS | row, column, (const uint8_t *)text, strlen(text));
}

/* ---- The menu ---- */

enum { ITEMS = 3, STEPS = 10, FIRST_ROW = 3, NAME_COLUMN = 2, BAR_COLUMN = 14 };

static const char *const NAMES[ITEMS] = {"BRIGHTNESS", "CONTRAST", "H-SIZE"};
static unsigned values[ITEMS] = {5, 8, 4};
static unsigned selected;
static bool shown;

static void draw_item(unsigned item)
{
    char bar[STEPS + 1] = {0};
    memset(bar, '-', STEPS);
    memset(bar, '=', values[item]);
    osd_print(FIRST_ROW + item, NAME_COLUMN, NAMES[item], item == selected ? YELLOW : WHITE);
    osd_print(FIRST_ROW + item, BAR_COLUMN, bar, item == selected ? GREEN : CYAN);
}

static void show(void)
{
    static const uint8_t window[] = {0 << 4 | 6, 1 << 3 | WINDOW_ON | WINDOW_SHADOW,
                                     24 << 3 | BLUE};
    osd_write(CONTROL, REG_WINDOW_1, window, sizeof window);
    osd_print(1, 9, "MAIN MENU", WHITE);
    for (unsigned item = 0; item < ITEMS; item++)
        draw_item(item);
    osd_set(REG_DISPLAY, ENOSD | BSEN);
}

bool menu_init(void)
{
    bool answers = osd_address(CONTROL, REG_ID);
    i2c_start();
    answers = answers && i2c_send(OSD_READ) && i2c_receive_last() == OSD_ID;
    i2c_stop();
    if (!answers)
        return false;

    /* VS, HS, CH, HR and RSP, for 640x480 with negative syncs. */
    static const uint8_t layout[] = {40, 36, 0, 64, 4};
    osd_write(CONTROL, REG_VS, layout, sizeof layout);
    osd_set(REG_OUTPUT, TRIC | FSS | SELVCL);
    osd_set(REG_DISPLAY, WINCLR | RAMCLR);
    return true;
}

void menu_key(enum key key)
{
    unsigned before = selected;
    if (key == KEY_MENU) {
        shown = !shown;
        if (shown)
            show();
        else
            osd_set(REG_DISPLAY, WINCLR | RAMCLR);
        return;
    }
    if (!shown)
        return;
    if (key == KEY_SELECT)
        selected = (selected + 1) % ITEMS;
    else if (key == KEY_PLUS && values[selected] < STEPS)
        values[selected]++;
    else if (key == KEY_MINUS && values[selected] > 0)
        values[selected]--;
    if (before != selected)
        draw_item(before);
    draw_item(selected);
}
