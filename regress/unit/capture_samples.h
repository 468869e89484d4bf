/* I2C waveforms for the tests of captures, made without the harness's own bus master. */
#ifndef OSDSIM_UNIT_CAPTURE_SAMPLES_H
#define OSDSIM_UNIT_CAPTURE_SAMPLES_H

#include "base/buffer.h"
#include "unit.h"

enum { WAVE_SCL = 1, WAVE_SDA = 2 };

/* A sample a microsecond, at ten to a clock, each as a digit from 0 to 3. The traffic's words are
 * S, P, a byte with + or - for its acknowledge, loose bits as b101, and w500 for that many more
 * samples like the last. The result lasts as scratch strings do. */
const char *wave_of(const char *traffic);

/* The changes of a VCD in microseconds, for the codes ! (SCL) and " (SDA). */
const char *wave_changes(const char *wave);

/* Writes a VCD of SCL and SDA, and returns its path. */
const char *wave_file(const char *name, const char *wave);

/* What a successful import of the WT6805 prints: IMPORT(path, "--scl", "D0"). */
#define IMPORT(...) printed_by(OSDSIM("import", "--chip", "wt6805", __VA_ARGS__))
const char *printed_by(struct outcome outcome);

/* Checks for status 2, with `cause` in the message and nothing printed. */
#define CHECK_REFUSED(cause, ...)                                                                  \
    check_refused(OSDSIM("import", "--chip", "wt6805", __VA_ARGS__), cause, __FILE__, __LINE__)
void check_refused(struct outcome outcome, const char *cause, const char *file, unsigned line);

/* A scenario's transfers, played or not, without their comments and each with a "|" after it. */
const char *transfers_of(const char *scenario);

/* What sigrok-cli's decoder reads from a VCD, in the words of wave_of. */
const char *sigrok_traffic(const char *path, const char *input_options);

/* Equal texts, showing the first if they are not. */
#define CHECK_TEXT(actual, expected)                                                               \
    CHECK_CONTAINS(scratch_printf("<%s>", actual), scratch_printf("<%s>", expected))

/* Returns a buffer's text as a scratch string, and frees the buffer. */
const char *scratch_keep(struct buffer *buffer);

/* The next of a seeded series, below `bound`. */
unsigned next_random(uint32_t *state, unsigned bound);

#endif
