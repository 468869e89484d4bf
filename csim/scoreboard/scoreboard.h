/* Compares a block of a design's outputs with the golden model's, on every cycle. */
#ifndef OSDSIM_SCOREBOARD_SCOREBOARD_H
#define OSDSIM_SCOREBOARD_SCOREBOARD_H

#include "chip/chip.h"
#include "sim/backend.h"
#include "stimulus/source.h"

/* What the golden model showed during one input run, and where that run came from. */
struct expected_run {
    osdsim_pins pins; /* without the picture */
    struct raster_position at;
    struct location where;
};

struct block {
    uint64_t first_cycle;
    uint32_t cycles;
    size_t run_count;
    struct input_run runs[BLOCK_CYCLES];
    struct expected_run expected[BLOCK_CYCLES];
    uint8_t dots[BLOCK_CYCLES]; /* all 0 for a chip without a picture */
    osdsim_pins actual[BLOCK_CYCLES];
    osdsim_pins spelt_out[BLOCK_CYCLES];
};

/* The expected word of each cycle. Only waves need that; it lasts until the next call. */
const osdsim_pins *block_spell_out(struct block *block);

struct mismatch {
    uint64_t cycle;
    struct raster_position at;
    struct location where;
    osdsim_pins expected; /* both under the scoreboard's mask */
    osdsim_pins actual;
};

struct scoreboard {
    osdsim_pins mask; /* the pins to compare */
    uint64_t compared_cycles;
    uint64_t bad_cycles;
    struct mismatch first; /* if there are bad cycles */
};

void scoreboard_compare(struct scoreboard *scoreboard, const struct block *block);

/* Counts a bad cycle, also one that another comparison has found. */
void scoreboard_record(struct scoreboard *scoreboard, const struct mismatch *mismatch);

/* Sets an error of status 1 that names the cycle, the place, each wrong pin and both values. */
void mismatch_report(const struct mismatch *mismatch, const struct chip *chip, bool has_raster,
                     struct error *error);

#endif
