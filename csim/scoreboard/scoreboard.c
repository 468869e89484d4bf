#include "scoreboard/scoreboard.h"

#include <inttypes.h>

const osdsim_pins *block_spell_out(struct block *block)
{
    uint32_t cycle = 0;
    for (size_t run = 0; run < block->run_count; run++)
        for (uint32_t end = cycle + block->runs[run].cycles; cycle < end; cycle++)
            block->spelt_out[cycle] =
                block->expected[run].pins | osdsim_dot_to_pins(block->dots[cycle]);
    return block->spelt_out;
}

/* The passing case: no branch, so that the compiler can work a vector at a time. */
static osdsim_pins differing_pins(const osdsim_pins *actual, const uint8_t *dots, osdsim_pins pins,
                                  size_t cycles)
{
    osdsim_pins differing = 0;
    for (size_t i = 0; i < cycles; i++)
        differing |= actual[i] ^ (pins | osdsim_dot_to_pins(dots[i]));
    return differing;
}

void scoreboard_record(struct scoreboard *scoreboard, const struct mismatch *mismatch)
{
    if (scoreboard->bad_cycles++ == 0)
        scoreboard->first = *mismatch;
}

static void record_bad_cycles(struct scoreboard *scoreboard, const struct block *block, size_t run,
                              uint32_t offset)
{
    const struct expected_run *expected = &block->expected[run];
    for (uint32_t i = 0; i < block->runs[run].cycles; i++) {
        struct mismatch mismatch = {
            .cycle = block->first_cycle + offset + i,
            .at = {expected->at.frame, expected->at.x + i, expected->at.y},
            .where = expected->where,
            .expected =
                (expected->pins | osdsim_dot_to_pins(block->dots[offset + i])) & scoreboard->mask,
            .actual = block->actual[offset + i] & scoreboard->mask,
        };
        if (mismatch.actual != mismatch.expected)
            scoreboard_record(scoreboard, &mismatch);
    }
}

void scoreboard_compare(struct scoreboard *scoreboard, const struct block *block)
{
    uint32_t offset = 0;
    for (size_t run = 0; run < block->run_count; run++) {
        uint32_t cycles = block->runs[run].cycles;
        if (scoreboard->mask && differing_pins(block->actual + offset, block->dots + offset,
                                               block->expected[run].pins, cycles) &
                                    scoreboard->mask)
            record_bad_cycles(scoreboard, block, run, offset);
        offset += cycles;
    }
    scoreboard->compared_cycles += offset;
}

void mismatch_report(const struct mismatch *mismatch, const struct chip *chip, bool has_raster,
                     struct error *error)
{
    error_set(error, STATUS_FAILED, mismatch->where, "mismatch at cycle %" PRIu64, mismatch->cycle);
    if (has_raster)
        error_append(error, ", frame %" PRIu64 ", x=%" PRIu32 ", y=%" PRIu32, mismatch->at.frame,
                     mismatch->at.x, mismatch->at.y);

    const char *separator = ":";
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        if (!((mismatch->expected ^ mismatch->actual) & pin_mask(pin->bit, pin->width)))
            continue;
        error_append(error, "%s %s expected %s, got %s", separator, pin->name,
                     pin_value_text(mismatch->expected, pin->bit, pin->width).text,
                     pin_value_text(mismatch->actual, pin->bit, pin->width).text);
        separator = ";";
    }
}
