/* Our RTL against the golden model under pins that no video source gives: lines of two cycles,
 * frames of two lines, and line starts aimed at the cycles around each write. */
#include "font/font.h"
#include "random/dice.h"
#include "sim/design.h"
#include "unit.h"

enum {
    BLOCKS = 400,
    LEVEL_CYCLES = 8, /* the least that SCL may stay high or low */
    BIT_CYCLES = 25,
    MOST_BYTES = 12,
    IDLE_BUS = 1U << OSDSIM_IN_SCL | 1U << OSDSIM_IN_SDA,
};

struct bench {
    struct dice dice;
    struct osdsim_osd golden;

    /* The transfer under way: a bit before its START, its bytes, and a bit before its STOP. */
    uint8_t bytes[MOST_BYTES];
    unsigned byte_count, bit, phase, low_cycles;

    unsigned x, line_cycles, sync_cycles, y, frame_lines, longest_line, lines_like_this;
    unsigned forced_start; /* cycles until a line start that was aimed at a write, or 0 */

    uint64_t lit_dots, two_cycle_lines;
};

static unsigned roll(struct bench *bench, unsigned least, unsigned most)
{
    return dice_roll(&bench->dice, least, most);
}

static bool one_in(struct bench *bench, unsigned odds)
{
    return roll(bench, 1, odds) == 1;
}

/* ROW, COLUMN and data. Most writes leave a small picture on, near the corner. */
static void choose_write(struct bench *bench, uint8_t *bytes)
{
    static const struct choice {
        uint8_t row, first_column, last_column, set, clear;
    } FAMILY_A[] = {{0xAF, 0, 16, 0, 0},   {0xAF, 5, 5, 0x80, 0x0A}, {0xAF, 2, 3, 0, 0xFC},
                    {0xAF, 4, 6, 0, 0x28}, {0xAF, 7, 7, 0, 0x08},    {0x8F, 0, 28, 0, 0}},
      FAMILY_B[] = {{0x8F, 0, 25, 0, 0},     {0x8F, 17, 17, 0x80, 0x12}, {0x8F, 12, 13, 0, 0xFC},
                    {0x8F, 14, 18, 0, 0x58}, {0x90, 0, 5, 0x83, 0},      {0xC0, 0, 35, 0, 0}};
    bool family_a = bench->golden.part <= OSDSIM_WT6803;
    struct choice choice = (family_a ? FAMILY_A : FAMILY_B)[roll(bench, 0, 5)];
    if (one_in(bench, 2)) {
        unsigned row = one_in(bench, 2) ? bench->golden.line.row : roll(bench, 0, OSDSIM_ROWS - 1);
        bool user_glyph = one_in(bench, 4);
        choice = (struct choice){(uint8_t)((one_in(bench, 2) ? 0x80 : 0xA0) | (row & 0x0F)), 0x20,
                                 0x3E, user_glyph ? 0xE8 : 0, user_glyph ? 0x17 : 0};
    } else if (one_in(bench, 200)) {
        choice = (struct choice){0x90, 31, 31, 0, 0}; /* family B's software reset */
    }
    bytes[0] = choice.row;
    bytes[1] = (uint8_t)roll(bench, choice.first_column, choice.last_column);
    bytes[2] = (uint8_t)((roll(bench, 0, UINT8_MAX) | choice.set) & ~(unsigned)choice.clear);
}

static uint32_t next_bus(struct bench *bench)
{
    if (bench->phase == 0) {
        bench->low_cycles = roll(bench, LEVEL_CYCLES, BIT_CYCLES - LEVEL_CYCLES);
        if (bench->bit == 0) {
            bench->bytes[0] = OSDSIM_I2C_ADDRESS;
            for (bench->byte_count = 1; bench->byte_count + 3 <= MOST_BYTES; bench->byte_count += 3)
                choose_write(bench, &bench->bytes[bench->byte_count]);
        }
    }

    bool scl = bench->phase >= bench->low_cycles;
    bool late = bench->phase >= BIT_CYCLES - LEVEL_CYCLES / 2;
    unsigned last_bit = 9 * bench->byte_count + 1;
    unsigned in_byte = (bench->bit + 8) % 9;
    bool sda = late; /* STOP */
    if (bench->bit == 0)
        sda = !late; /* START */
    else if (bench->bit < last_bit)
        sda = in_byte == 8 || (bench->bytes[(bench->bit - 1) / 9] << in_byte & 0x80);

    /* The eighth bit ends LEVEL_CYCLES from now. */
    if (in_byte == 7 && bench->phase == BIT_CYCLES - LEVEL_CYCLES && one_in(bench, 4))
        bench->forced_start = roll(bench, 1, 2 * LEVEL_CYCLES);

    if (++bench->phase == BIT_CYCLES) {
        bench->phase = 0;
        bench->bit = bench->bit == last_bit ? 0 : bench->bit + 1;
    }
    return (uint32_t)scl << OSDSIM_IN_SCL | (uint32_t)sda << OSDSIM_IN_SDA;
}

static void start_line(struct bench *bench)
{
    static const unsigned LONGEST_LINES[] = {3, 8, 50, 700};
    if (bench->lines_like_this-- == 0) {
        bench->longest_line = LONGEST_LINES[roll(bench, 0, 3)];
        bench->lines_like_this = roll(bench, 0, 40);
    }
    bench->x = 0;
    bench->line_cycles = roll(bench, 2, bench->longest_line);
    bench->sync_cycles = roll(bench, 1, (bench->line_cycles + 6) / 8);
    bench->two_cycle_lines += bench->line_cycles == 2;
    if (++bench->y >= bench->frame_lines) {
        bench->y = 0;
        bench->frame_lines = roll(bench, 2, one_in(bench, 2) ? 4 : 500);
    }
}

/* The syncs follow the chip's polarity bits, so that a write to those makes edges of its own. */
static uint32_t next_syncs(struct bench *bench)
{
    bool forced = bench->forced_start > 0 && --bench->forced_start == 0;
    if (++bench->x >= bench->line_cycles || forced)
        start_line(bench);
    bool hs = (bench->x < bench->sync_cycles) == bench->golden.settings.hs_positive;
    bool vs = (bench->y == 0) == bench->golden.settings.vs_positive;
    return (uint32_t)hs << OSDSIM_IN_HS | (uint32_t)vs << OSDSIM_IN_VS;
}

static void play_block(struct bench *bench, struct backend *backend, unsigned block)
{
    static struct input_run runs[BLOCK_CYCLES];
    static osdsim_pins expected[BLOCK_CYCLES];
    static osdsim_pins actual[BLOCK_CYCLES];
    for (unsigned i = 0; i < BLOCK_CYCLES; i++) {
        uint8_t dot;
        uint32_t bus = next_bus(bench);
        runs[i] = (struct input_run){bus | next_syncs(bench), 1};
        osdsim_osd_run(&bench->golden, runs[i].inputs, 1, &expected[i], &dot);
        expected[i] |= osdsim_dot_to_pins(dot);
        bench->lit_dots += bench->golden.line.on && dot != bench->golden.idle_dot;
    }

    struct error error;
    REQUIRE_OK(backend->run(backend, runs, BLOCK_CYCLES, actual, &error), &error);
    for (unsigned i = 0; i < BLOCK_CYCLES; i++)
        if (actual[i] != expected[i])
            unit_abort(scratch_printf("cycle %u: the pins are %llX, not %llX",
                                      block * BLOCK_CYCLES + i, (unsigned long long)actual[i],
                                      (unsigned long long)expected[i]),
                       __FILE__, __LINE__);
}

static void play(const char *name, enum osdsim_osd_part part)
{
    static struct osdsim_font font;
    static struct bench bench;
    struct error error;
    font_pattern(&font);
    struct backend *backend =
        backend_open(&(struct design){0}, chip_find(name, NOWHERE, &error),
                     &(struct backend_setup){.font = &font, .seed = 1}, &error);
    osdsim_pins ignored[CHIP_RESET_CYCLES];
    struct input_run reset = {IDLE_BUS | 1U << OSDSIM_IN_RESET, CHIP_RESET_CYCLES};
    REQUIRE_OK(backend && backend->run(backend, &reset, 1, ignored, &error), &error);

    bench = (struct bench){.dice = {part}};
    osdsim_osd_power_on(&bench.golden, part, &font, IDLE_BUS);
    for (unsigned block = 0; block < BLOCKS; block++)
        play_block(&bench, backend, block);
    REQUIRE_OK(backend->close(backend, &error), &error);

    CU_ASSERT(bench.lit_dots > 10000);
    CU_ASSERT(bench.two_cycle_lines > 1000);
}

TEST(family_a_keeps_in_step)
{
    play("wt6802", OSDSIM_WT6802);
    play("wt6803", OSDSIM_WT6803);
}

TEST(family_b_keeps_in_step)
{
    play("wt6804", OSDSIM_WT6804);
    play("wt6805", OSDSIM_WT6805);
}
