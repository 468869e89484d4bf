/* The WT8045's golden model, through its pins. Cycle numbers are docs/wt8045-timing.md's; the
 * datasheet's own values are in regress/suites/wt8045/. */
#include <string.h>

#include "chip/chip.h"
#include "unit.h"

enum { H = 1 << OSDSIM_IN_HSIN, V = 1 << OSDSIM_IN_VSIN, SELPIN = 1 << OSDSIM_IN_SELPIN };
enum { LOST = 130000, MOVE = 250000, START = 357955, STEADY = 1260000, LEAVE = 21050000 };
enum { DELAY = 2, LINE = 100, FRAME = 50000, WINDOW = 256 * LINE, PULSE = 8 };

struct bench {
    struct osdsim_wt8045 chip;
    osdsim_pins pins;
    uint64_t changed[OSDSIM_WT8045_OUTPUTS]; /* the cycle of each pin's last change */
};

static void hold(struct bench *bench, uint32_t inputs, uint32_t cycles)
{
    while (cycles > 0) {
        uint64_t now = bench->chip.cycle;
        osdsim_pins before = bench->pins;
        cycles -= osdsim_wt8045_run(&bench->chip, inputs, cycles, &bench->pins);
        for (osdsim_pins moved = now ? before ^ bench->pins : 0; moved; moved &= moved - 1)
            bench->changed[__builtin_ctzll(moved)] = now;
    }
}

/* Positive pulses on some of the syncs, at whole multiples of LINE and FRAME, up to a cycle. */
static void pulse_until(struct bench *bench, uint32_t syncs, uint64_t end)
{
    while (bench->chip.cycle < end) {
        uint64_t now = bench->chip.cycle;
        uint32_t x = (uint32_t)(now % LINE);
        uint32_t active = (x < PULSE ? H : 0U) | (now % FRAME < LINE ? V : 0U);
        uint32_t cycles = (x < PULSE ? PULSE : LINE) - x;
        hold(bench, active & syncs, cycles < end - now ? cycles : (uint32_t)(end - now));
    }
}

static struct bench bench_for(enum osdsim_wt8045_part part)
{
    struct bench bench = {0};
    osdsim_wt8045_power_on(&bench.chip, part, 0);
    return bench;
}

static unsigned level(const struct bench *bench, unsigned pin)
{
    return bench->pins >> pin & 1;
}

TEST(the_descriptors_and_the_model_give_each_part_the_same_outputs)
{
    unsigned parts = 0;
    const struct chip *chip;
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++) {
        if (!(chip->features & CHIP_SYNC))
            continue;
        parts |= 1U << chip->variant;
        CHECK_EQUAL((uint32_t)chip_output_mask(chip), osdsim_wt8045_outputs(chip->variant));
    }
    CHECK_EQUAL(parts, 0xFFFF);
}

/* Six pins are the supply, the crystal and the sync inputs; each monostable has one for R and C. */
TEST(each_part_s_pins_fill_its_package)
{
    const struct chip *chip;
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++) {
        if (!(chip->features & CHIP_SYNC))
            continue;
        osdsim_pins outputs = chip_output_mask(chip);
        size_t pins = 6 + chip->output_count + (outputs >> OSDSIM_OUT_QH & 1) +
                      (outputs >> OSDSIM_OUT_QV & 1) + (chip->variant == OSDSIM_N32);
        size_t not_connected = chip->variant == OSDSIM_N24P4 ? 4 : 0;
        CHECK_EQUAL(pins + not_connected, strstr(chip->name, "n24")   ? 24
                                          : strstr(chip->name, "n28") ? 28
                                                                      : 32);
    }
}

static uint32_t random_below(uint64_t *state, uint32_t limit)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (uint32_t)(*state >> 33) % limit;
}

TEST(jumping_from_event_to_event_gives_the_pins_of_every_single_cycle)
{
    static const uint32_t longest[] = {3, 40, 200, 20000, 3, 40, 200, 2 * LOST};
    static const enum osdsim_wt8045_part parts[] = {OSDSIM_N32, OSDSIM_N28P8};
    uint64_t state = 1;
    for (size_t part = 0; part < COUNT_OF(parts); part++) {
        struct bench jumping = bench_for(parts[part]);
        struct bench stepping = jumping;
        unsigned differences = 0;
        for (uint32_t i = 0, inputs = 0; i < 6000; i++) {
            inputs ^= random_below(&state, 8) ? random_below(&state, 4) * H
                                              : random_below(&state, 1 << 20) * SELPIN;
            uint32_t scale = longest[i % 100 ? i / 1000 % 3 : random_below(&state, 8)];
            uint32_t cycles = 1 + random_below(&state, scale);
            hold(&jumping, inputs, cycles);
            while (cycles-- > 0)
                hold(&stepping, inputs, 1);
            differences += jumping.pins != stepping.pins ||
                           memcmp(jumping.changed, stepping.changed, sizeof jumping.changed) != 0;
        }
        CHECK_EQUAL(differences, 0);
        CU_ASSERT(jumping.changed[OSDSIM_OUT_F52K] > 0 && jumping.changed[OSDSIM_OUT_QV] > 0);
    }
}

TEST(a_quiet_minute_is_one_step)
{
    struct bench bench = bench_for(OSDSIM_N32);
    CHECK_EQUAL(osdsim_wt8045_run(&bench.chip, 0, 60 * 3579545, &bench.pins), 60 * 3579545);
    CHECK_EQUAL(bench.pins & OSDSIM_POWER_PINS, OSDSIM_POWER_PINS);
}

TEST(a_sync_that_stops_in_a_pulse_ends_up_at_rest)
{
    struct bench bench = bench_for(OSDSIM_N32);
    hold(&bench, 0, 10);
    hold(&bench, V, 2 * LOST);
    CHECK_EQUAL(level(&bench, OSDSIM_OUT_VOUT), 1);
    CHECK_EQUAL(bench.changed[OSDSIM_OUT_VOUT], 10 + DELAY + LOST);
}

TEST(the_power_delays_are_exact)
{
    struct bench bench = bench_for(OSDSIM_N32);
    pulse_until(&bench, H | V, 2 * FRAME + LINE);
    uint64_t v_lost = 2 * FRAME + DELAY + LOST;
    pulse_until(&bench, H, 450 * FRAME);
    CHECK_EQUAL(bench.changed[OSDSIM_OUT_PM1], v_lost + LEAVE);
    CHECK_EQUAL(bench.changed[OSDSIM_OUT_PM2], v_lost + LEAVE);

    uint64_t last_window = (450 * FRAME - 1) / WINDOW * WINDOW;
    pulse_until(&bench, 0, 460 * FRAME);
    CHECK_EQUAL(bench.changed[OSDSIM_OUT_PM3], last_window + DELAY + LOST + MOVE);

    pulse_until(&bench, H | V, 490 * FRAME);
    for (unsigned pin = OSDSIM_OUT_PM1; pin <= OSDSIM_OUT_PM3; pin++)
        CHECK_EQUAL(bench.changed[pin], 461 * FRAME + DELAY + STEADY);
}

TEST(a_swap_of_h_for_v_does_not_restart_the_delay)
{
    struct bench bench = bench_for(OSDSIM_N32);
    pulse_until(&bench, H, 10 * FRAME);
    pulse_until(&bench, V, 11 * FRAME + LINE);
    CU_ASSERT(bench.chip.sync[OSDSIM_H].present && bench.chip.sync[OSDSIM_V].present);
    pulse_until(&bench, V, LEAVE + FRAME);
    CHECK_EQUAL(bench.changed[OSDSIM_OUT_PM1], LEAVE);
}

TEST(only_a_window_that_opens_before_start_ends_the_override)
{
    for (uint32_t opens = START - 1; opens <= START; opens++) {
        struct bench bench = bench_for(OSDSIM_N32);
        hold(&bench, 0, opens - DELAY);
        hold(&bench, V, PULSE);
        hold(&bench, 0, FRAME);
        hold(&bench, V, PULSE);
        hold(&bench, 0, LEAVE);
        CHECK_EQUAL(level(&bench, OSDSIM_OUT_PM3), opens == START);
    }
}

TEST(the_kth_of_128_pulses_is_at_the_nearest_cycle)
{
    enum { WIDTH = 1 << OSDSIM_IN_QV_WIDTH, PERIOD = 59659 };
    struct bench bench = bench_for(OSDSIM_N24P1);
    hold(&bench, WIDTH | V, PULSE);
    hold(&bench, WIDTH, PERIOD - PULSE);
    hold(&bench, WIDTH | V, PULSE);
    CHECK_EQUAL(bench.changed[OSDSIM_OUT_QV], PERIOD + DELAY + 1);
    for (unsigned k = 1; k < 128; k++) {
        uint64_t due = PERIOD + DELAY + (uint64_t)(k * PERIOD / 128.0 + 0.5);
        hold(&bench, WIDTH, (uint32_t)(due + 1 - bench.chip.cycle));
        CHECK_EQUAL(bench.changed[OSDSIM_OUT_QV], due);
    }
    uint64_t last = bench.changed[OSDSIM_OUT_QV];
    hold(&bench, WIDTH, PERIOD);
    CHECK_EQUAL(bench.changed[OSDSIM_OUT_QV], last + 1);
}

TEST(only_the_n32_looks_at_selpin)
{
    enum { WIDTH = 9 << OSDSIM_IN_QV_WIDTH };
    struct bench n32 = bench_for(OSDSIM_N32);
    struct bench n28 = bench_for(OSDSIM_N28P1);
    hold(&n32, WIDTH | H, PULSE);
    hold(&n28, WIDTH | H, PULSE);
    CHECK_EQUAL(level(&n32, OSDSIM_OUT_QV), 1);
    CHECK_EQUAL(level(&n28, OSDSIM_OUT_QV), 0);
}

TEST(the_thresholds_are_the_datasheets)
{
    CHECK_EQUAL(osdsim_wt8045_threshold(OSDSIM_N28P1, OSDSIM_H, 0), 33000);
    CHECK_EQUAL(osdsim_wt8045_threshold(OSDSIM_N28P1, OSDSIM_H, 4), 60000);
    CHECK_EQUAL(osdsim_wt8045_threshold(OSDSIM_N28P2, OSDSIM_H, 4), 58500);
    CHECK_EQUAL(osdsim_wt8045_threshold(OSDSIM_N28P2, OSDSIM_V, 1), 78);
    CHECK_EQUAL(osdsim_wt8045_threshold(OSDSIM_N28P2, OSDSIM_V, 9), 0);
}
