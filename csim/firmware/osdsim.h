/* Firmware in the loop: a chip that your C code drives over I2C, as the golden model alone or in
 * lock step with RTL. docs/firmware.md has an example.
 *
 * The first failure sticks: later calls do nothing, and osdsim_finish reports it. So a driver needs
 * no checks of its own. Nothing here prints or exits. A handle belongs to one thread at a time. */
#ifndef OSDSIM_FIRMWARE_H
#define OSDSIM_FIRMWARE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The same numbers as the command's exit statuses. */
enum osdsim_status {
    OSDSIM_PASSED,
    OSDSIM_FAILED, /* a mismatch, a failed expectation, or with `strict` a warning */
    OSDSIM_BAD_INPUT,
    OSDSIM_BROKEN, /* a tool is missing, or a build or simulation broke */
};

/* Only `chip` is needed. Lists end with NULL. All is as for the options of `osdsim run`. */
struct osdsim_options {
    const char *chip;      /* "wt6805" */
    const char *font;      /* a file; NULL is the built-in font */
    const char *simulator; /* "verilator", "icarus" or "ghdl"; NULL is the golden model alone */
    bool strict;           /* warnings are failures */

    /* A clone to take in place of our own RTL. */
    const char *const *sources;
    const char *top;
    const char *font_parameter; /* without one, `font` is taken to be the clone's fixed font */
    const char *const *pins;    /* "RESET=!rst_n" */
    const char *const *params;  /* "NAME=VALUE" */
    const char *const *includes;
    const char *const *defines;
    const char *latency;
};

struct osdsim;

/* NULL only if memory runs out; any other failure sticks to the handle. Every function here takes
 * NULL as a handle that has failed. The options are not needed after the call. */
struct osdsim *osdsim_open(const struct osdsim_options *options);

/* Ends the simulation and gives the verdict. A pass needs at least one cycle. */
enum osdsim_status osdsim_finish(struct osdsim *chip);

/* Finishes, if that is not done, and frees the handle. */
void osdsim_close(struct osdsim *chip);

/* Texts that last until the next call; "" if there is nothing to say. */
const char *osdsim_failure(const struct osdsim *chip);
const char *osdsim_warnings(const struct osdsim *chip); /* all of them only after osdsim_finish */
const char *osdsim_summary(const struct osdsim *chip);  /* after osdsim_finish */

/* Names the place that later messages blame. `file` must outlive the handle. */
void osdsim_locate(struct osdsim *chip, const char *file, unsigned line);
#define OSDSIM_HERE(chip) osdsim_locate(chip, __FILE__, __LINE__)

/* Plays statements of the scenario language, such as "video 800x600@60" or "expect POUT=z". */
bool osdsim_play(struct osdsim *chip, const char *statements);

/* ---- The bus, a byte at a time. It runs at 100 kHz unless `i2c-rate` is played. ---- */

void osdsim_i2c_start(struct osdsim *chip); /* or a repeated START */
void osdsim_i2c_stop(struct osdsim *chip);
bool osdsim_i2c_write(struct osdsim *chip, uint8_t byte); /* true if it was acknowledged */
uint8_t osdsim_i2c_read(struct osdsim *chip, bool acknowledge);

/* START, the bytes, STOP. A missing acknowledge is a failure. */
bool osdsim_i2c_send(struct osdsim *chip, const uint8_t *bytes, size_t count);

/* ---- The bus, bit-banged. True lets the line go. A change takes 13 dots, as a port write takes
 * time; add the driver's own delays with osdsim_wait_us. ---- */

void osdsim_set_scl(struct osdsim *chip, bool level);
void osdsim_set_sda(struct osdsim *chip, bool level);
bool osdsim_get_sda(struct osdsim *chip); /* the wire; a look takes one dot */

/* ---- Time and the picture ---- */

void osdsim_wait_us(struct osdsim *chip, double microseconds);
void osdsim_wait_cycles(struct osdsim *chip, uint64_t cycles);
void osdsim_wait_frames(struct osdsim *chip, unsigned frames);

/* A byte a dot, row after row: B, G, R and FBKG in bits 0-3, and in bits 4-7 "that pin floats". */
struct osdsim_frame {
    unsigned width;
    unsigned height;
    const uint8_t *dots; /* until the next frame is taken or the run is finished; NULL on failure */
};

/* Runs through the next frame that starts from now on. */
struct osdsim_frame osdsim_take_frame(struct osdsim *chip);

/* Writes the last frame taken, in the format that the extension names: png, pgm, hex or gif. */
bool osdsim_save_frame(struct osdsim *chip, const char *path);

#ifdef __cplusplus
}
#endif

#endif
