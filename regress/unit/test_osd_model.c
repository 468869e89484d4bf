/* The OSD models through their public header alone, against the datasheets' own numbers. */
#include <string.h>

#include "osdsim_golden.h"
#include "unit.h"

enum { SCL = 1 << OSDSIM_IN_SCL, SDA = 1 << OSDSIM_IN_SDA };
enum { HS = 1 << OSDSIM_IN_HS, VS = 1 << OSDSIM_IN_VS };
enum { WIDTH = 700, HEIGHT = 200, SYNC_WIDTH = 40, HALF_CLOCK = 16 };
enum { RED = OSDSIM_DOT_FBKG | 4, SOLID = 1, NUMBERED = 2 };

static struct osdsim_osd chip;
static uint32_t resting; /* the syncs' levels for the chip's polarity after reset */
static uint8_t screen[HEIGHT][WIDTH];

static void hold(uint32_t inputs, uint32_t cycles, uint8_t *dots)
{
    osdsim_pins pins;
    for (uint32_t done = 0; done < cycles;)
        done += osdsim_osd_run(&chip, inputs, cycles - done, &pins, dots ? dots + done : NULL);
}

/* One glyph is solid, and each line of another holds its own number plus one. */
static void power_on(enum osdsim_osd_part part)
{
    static struct osdsim_font font;
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++) {
        font.glyph[SOLID][line] = 0xFFF;
        font.glyph[NUMBERED][line] = (uint16_t)(line + 1);
    }
    resting = part <= OSDSIM_WT6803 ? HS | VS : 0;
    osdsim_osd_power_on(&chip, part, &font, resting | SCL | SDA);
}

static void bus(uint32_t lines)
{
    hold(resting | lines, HALF_CLOCK, NULL);
}

static void send_bytes(const uint8_t *bytes, size_t count)
{
    bus(SCL);
    for (size_t i = 0; i < count; i++) {
        for (int bit = 7; bit >= -1; bit--) {
            uint32_t level = bit < 0 || bytes[i] >> bit & 1 ? SDA : 0;
            bus(level);
            bus(level | SCL);
        }
    }
    bus(0);
    bus(SCL);
    bus(SCL | SDA);
}

#define SEND(...)                                                                                  \
    send_bytes((const uint8_t[]){0x7A, __VA_ARGS__}, sizeof(const uint8_t[]){0x7A, __VA_ARGS__})

/* The second of two frames, since family A measures the sync of the line before. */
static void scan(void)
{
    for (unsigned y = 0; y < 2 * HEIGHT; y++) {
        uint32_t levels = (resting | SCL | SDA) ^ (y % HEIGHT < 2 ? VS : 0U);
        hold(levels ^ HS, SYNC_WIDTH, screen[y % HEIGHT]);
        hold(levels, WIDTH - SYNC_WIDTH, screen[y % HEIGHT] + SYNC_WIDTH);
    }
}

struct extent {
    unsigned left, top, width, height;
};

static struct extent red_extent(void)
{
    struct extent extent = {0};
    for (unsigned y = 0; y < HEIGHT; y++) {
        const uint8_t *first = memchr(screen[y], RED, WIDTH);
        if (first && extent.height++ == 0) {
            const uint8_t *last = memrchr(screen[y], RED, WIDTH);
            extent =
                (struct extent){(unsigned)(first - screen[y]), y, (unsigned)(last - first) + 1, 1};
        }
    }
    return extent;
}

static unsigned dots_at(unsigned left, unsigned y)
{
    unsigned dots = 0;
    for (unsigned x = left; x < left + OSDSIM_GLYPH_WIDTH; x++)
        dots = dots << 1 | (screen[y][x] == RED);
    return dots;
}

static void show_in_red(enum osdsim_osd_part part, uint8_t code)
{
    power_on(part);
    SEND(0x80, 0x00, code, 0xA0, 0x00, 0x04);
    if (part <= OSDSIM_WT6803)
        SEND(0xAF, 0x05, 0x80);
    else
        SEND(0x8F, 0x11, 0x80);
}

static int code_at(uint8_t row, uint8_t column)
{
    return osdsim_osd_peek(&chip, (struct osdsim_address){OSDSIM_PAGE_CHARACTERS, row, column});
}

TEST(the_wt6805s_d8_example)
{
    static const int CODES[] = {0x158, 0x154, 0x007, 0x009, 0x001, 0x006, 0x000};
    power_on(OSDSIM_WT6805);
    SEND(0x90, 0x03, 0x02);
    SEND(0x81, 0x60, 0x58, 0x54, 0xFF, 0x07, 0x09, 0x01, 0x06);
    for (size_t column = 0; column < COUNT_OF(CODES); column++)
        CHECK_EQUAL(code_at(1, (uint8_t)column), CODES[column]);

    power_on(OSDSIM_WT6805);
    SEND(0x81, 0x60, 0x58, 0x54, 0xFF, 0x07);
    CHECK_EQUAL(code_at(1, 2), 0x1FF);
    CHECK_EQUAL(code_at(1, 3), 0x107);
}

TEST(the_wt6805s_user_font_example)
{
    static const unsigned DIGIT_ONE[OSDSIM_GLYPH_LINES] = {0,     0,     0x020, 0x060, 0x0E0,
                                                           0x1E0, 0x060, 0x060, 0x060, 0x060,
                                                           0x060, 0x060, 0x060, 0x1F8, 0x1F8};
    show_in_red(OSDSIM_WT6805, 0);
    SEND(0xC2, 0x40, 0, 0, 0, 0, 0x02, 0, 0x06, 0, 0x0E, 0, 0x1E, 0, 0x06, 0, 0x06, 0, 0x06, 0,
         0x06, 0, 0x06, 0, 0x06, 0, 0x06, 0, 0x1F, 0x80, 0x1F, 0x80, 0, 0, 0, 0, 0, 0);
    SEND(0x80, 0x20, 0xEA, 0x90, 0x02, 0x02);
    scan();
    for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
        CHECK_EQUAL(dots_at(0x0F * 6 + 45, 4 * 4 + 2 + line), DIGIT_ONE[line]);
}

TEST(the_position_formulas)
{
    for (enum osdsim_osd_part part = OSDSIM_WT6802; part <= OSDSIM_WT6805; part++) {
        for (uint8_t across = 1, down = 40; across < 100; across += 31, down -= 13) {
            bool family_a = part <= OSDSIM_WT6803;
            show_in_red(part, SOLID);
            if (family_a)
                SEND(0xAF, 0x42, across, down);
            else
                SEND(0x8F, 0x4C, down, across);
            scan();
            struct extent extent = red_extent();
            CHECK_EQUAL(extent.left, across * 6 + (family_a ? SYNC_WIDTH : 45));
            CHECK_EQUAL(extent.top, down * 4 + (family_a ? 1 : 2));
            CHECK_EQUAL(extent.width, 12);
            CHECK_EQUAL(extent.height, 18);
        }
    }
}

TEST(family_as_height_is_ch_plus_its_adjustment)
{
    show_in_red(OSDSIM_WT6803, SOLID);
    for (uint8_t ch = 16; ch < 64; ch++) {
        SEND(0xAF, 0x04, ch);
        scan();
        CHECK_EQUAL(red_extent().height, ch + (ch < 32 ? 2 : ch < 48 ? 4 : 6));
    }
}

TEST(family_as_table_of_repeated_lines)
{
    static const char *const REPEATED[] = {".........V........", ".....V.......V....",
                                           "...V...V...V...V..", "..V.V.V.V.V.V.V.V."};
    show_in_red(OSDSIM_WT6802, NUMBERED);
    for (unsigned bit = 0; bit < COUNT_OF(REPEATED); bit++) {
        SEND(0xAF, 0x42, 1, 1, (uint8_t)(16 | 1 << bit));
        scan();
        unsigned y = 1 * 4 + 1;
        for (unsigned line = 0; line < OSDSIM_GLYPH_LINES; line++)
            for (int shown = REPEATED[bit][line] == 'V' ? 2 : 1; shown > 0; shown--)
                CHECK_EQUAL(dots_at(SYNC_WIDTH + 6, y++), line + 1);
    }
}

TEST(family_bs_heights_run_from_18_to_71)
{
    static const uint8_t HEIGHTS[][2] = {{0x00, 18}, {0x01, 19}, {0x0F, 33}, {0x11, 35}, {0x40, 36},
                                         {0x47, 43}, {0x51, 53}, {0x60, 54}, {0x71, 71}};
    show_in_red(OSDSIM_WT6804, SOLID);
    for (size_t i = 0; i < COUNT_OF(HEIGHTS); i++) {
        SEND(0x8F, 0x0E, HEIGHTS[i][0]);
        scan();
        CHECK_EQUAL(red_extent().height, HEIGHTS[i][1]);
    }
}

/* The harness gives the model long runs, and a user's bench may give it one cycle at a time. */
TEST(runs_and_single_cycles_agree_and_a_copy_is_a_snapshot)
{
    for (enum osdsim_osd_part part = OSDSIM_WT6802; part <= OSDSIM_WT6805; part++) {
        show_in_red(part, NUMBERED);
        SEND(0xAF, 0x48, 0x35, 0x81);
        scan();
        static struct osdsim_osd single;
        single = chip;

        unsigned differences = 0, lit = 0;
        uint32_t random = part + 1U;
        for (unsigned step = 0; step < 2000; step++) {
            random = random * 1664525 + 1013904223;
            uint32_t inputs = (resting | SCL | SDA) ^ (step % 2 ? HS : 0U) ^ (step % 200 ? 0U : VS);
            osdsim_pins pins, one_pins;
            uint8_t dots[UINT8_MAX + 1], dot;
            for (uint32_t left = (random >> 24) + 1; left > 0;) {
                uint32_t count = osdsim_osd_run(&chip, inputs, left, &pins, dots);
                for (uint32_t i = 0; i < count; i++, left--) {
                    osdsim_osd_run(&single, inputs, 1, &one_pins, &dot);
                    differences += one_pins != pins || dot != dots[i];
                    lit += dot == RED;
                }
            }
        }
        CHECK_EQUAL(differences, 0);
        CU_ASSERT(lit > 0);
    }
}

static int peek(enum osdsim_page page, uint8_t row, uint8_t column)
{
    return osdsim_osd_peek(&chip, (struct osdsim_address){(uint8_t)page, row, column});
}

TEST(what_was_written_can_be_looked_at)
{
    power_on(OSDSIM_WT6805);
    SEND(0xA2, 0x03, 0x5C, 0x82, 0x1E, 0x13, 0xC7, 0x62, 0xAB, 0xCD);
    CHECK_EQUAL(peek(OSDSIM_PAGE_ATTRIBUTES, 2, 3), 0x5C);
    CHECK_EQUAL(peek(OSDSIM_PAGE_CHARACTERS, 2, 30), 0x13);
    CHECK_EQUAL(peek(OSDSIM_PAGE_USER_FONT, 7, 34), 0xAB);
    CHECK_EQUAL(peek(OSDSIM_PAGE_USER_FONT, 7, 35), 0xC0); /* a line has only 12 dots */
    CHECK_EQUAL(peek(OSDSIM_PAGE_USER_FONT, 7, 36), -1);
}

TEST(each_dot_of_a_line_has_its_layer)
{
    uint8_t layers[OSDSIM_PICTURE_WIDTH];
    power_on(OSDSIM_WT6805);
    SEND(0x80, 0x00, SOLID, 0xA0, 0x01, 0x20);
    SEND(0x8F, 0x43, 0x0E, 0x04, 0x11); /* window 2: rows 0 to 14, columns 0 to 2 */
    SEND(0x8F, 0x0C, 0x2E, 0x11, 0x80); /* VS=46: the last line, 199, is in row 0 */
    scan();
    osdsim_osd_layers(&chip, layers);
    CHECK_EQUAL(layers[11], OSDSIM_LAYER_GLYPH);
    CHECK_EQUAL(layers[12], OSDSIM_LAYER_BACKGROUND);
    CHECK_EQUAL(layers[35], OSDSIM_LAYER_WINDOW + 1);
    CHECK_EQUAL(layers[36], OSDSIM_LAYER_NONE);
}
