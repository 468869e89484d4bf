/* A scenario as files for a testbench with no C: vectors.hex, font.hex and replay_tb.v. */
#ifndef OSDSIM_RUN_VECTORS_H
#define OSDSIM_RUN_VECTORS_H

#include "base/buffer.h"
#include "scenario/scenario.h"

/* The bench holds them all in memory. */
enum { LIMIT_VECTOR_CYCLES = 50000000 };

/* Sets `*cycles` to how many are compared. A scenario that fails leaves no file. */
bool vectors_write(const struct scenario *scenario, const char *folder, uint64_t *cycles,
                   struct error *error);

/* A line of vectors.hex is the inputs, the outputs that float and the outputs' levels, from the
 * highest bits down. Each field is a whole number of hex digits. */
struct vector_shape {
    unsigned input_bits;
    unsigned output_bits;
};

struct vector_shape vector_shape_of(const struct chip *chip);

/* Adds the bench's source, for a file of `cycles` cycles after those of reset. */
void vector_bench(const struct chip *chip, uint64_t cycles, struct buffer *text);

#endif
