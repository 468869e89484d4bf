/* A chip is data to the harness: its pins, its register fields and its model's entry points. */
#ifndef OSDSIM_CHIP_CHIP_H
#define OSDSIM_CHIP_CHIP_H

#include <stddef.h>

#include "base/buffer.h"
#include "osdsim_golden.h"

/* Reset is held for this many cycles before cycle 0. */
enum { CHIP_RESET_CYCLES = 16 };

enum pin_kind {
    PIN_INPUT,
    PIN_SETTING,    /* an input that stands for an analogue part; a clone need not have it */
    PIN_DRIVEN,     /* an output that never floats */
    PIN_TRISTATE,   /* an output that may float */
    PIN_OPEN_DRAIN, /* an output with a pull-up outside the chip: released, it reads 1 */
    PIN_BUS,        /* open drain and shared: the input is our pull, the output is the wire */
    PIN_PLL,        /* an output for the ideal PLL, which the real package does not have */
};

/* Our RTL names the port after the pin, in lower case, with _i, _o or _io. */
struct pin {
    const char *name;
    const char *aliases; /* the datasheets' other names, separated by spaces; may be NULL */
    enum pin_kind kind;
    uint8_t bit;   /* the lowest, in the input or the output word */
    uint8_t width; /* bit n of a wider pin is also known as NAMEn, such as PWM3 */
};

/* What a chip has, and so which statements and sources apply to it. */
enum chip_feature {
    CHIP_OSD = 1 << 0,  /* an I2C bus, a font, a video source and a picture on outputs 0-3 */
    CHIP_SYNC = 1 << 1, /* a crystal, and syncs that are asynchronous to it */
};

/* The golden model behind a chip, on `size` bytes that may be copied as a snapshot. */
struct chip_model {
    size_t size;

    /* Puts the model in its state at cycle 0. `inputs` are those held during reset. */
    void (*power_on)(void *state, unsigned variant, const struct osdsim_font *font,
                     uint32_t inputs);

    /* Holds `inputs` for up to `cycles` cycles and returns how many passed, at least one. It stops
     * early where an output other than the picture changes, so `*pins` holds for all of them. The
     * picture's pins are 0 there; their dots go to `dots`, unless that is NULL. */
    uint32_t (*run)(void *state, uint32_t inputs, uint32_t cycles, osdsim_pins *pins,
                    uint8_t *dots);

    /* The dot of the last cycle that ran. NULL for a chip without a picture. */
    uint8_t (*last_dot)(void *state);
};

struct register_map; /* chip/registers.h */
struct source;       /* stimulus/source.h */

struct chip {
    const char *name;  /* as in a scenario: "wt6805" */
    const char *alias; /* another accepted name, or NULL */
    unsigned features;

    const struct pin *inputs; /* with RESET; without the clock, which every chip calls CLK */
    size_t input_count;
    const struct pin *outputs; /* a PIN_BUS pin is in both lists */
    size_t output_count;
    uint32_t idle_inputs; /* the resting levels of the inputs that are not the source's */

    const struct chip_model *model;
    unsigned variant; /* passed to power_on */

    /* What feeds the chip its clock and syncs; NULL when memory runs out. */
    struct source *(*new_source)(const struct chip *chip);

    const struct register_map *registers; /* NULL without a bus */

    /* Our own clone: every .v file in rtl/<folder>. */
    struct {
        const char *folder;
        const char *top;
        const char *font_parameter; /* or NULL */
        const char *parameter;      /* NAME=VALUE, as --param takes it; or NULL */
    } rtl;
};

/* Every chip, by index; NULL past the last. */
const struct chip *chip_at(size_t index);

/* NULL, with an error that lists the valid names, for an unknown one. */
const struct chip *chip_find(const char *name, struct location where, struct error *error);

/* Some bits of an input or output word: a whole pin, or one bit of a wider one. */
struct pin_slice {
    const struct pin *pin;
    uint8_t bit;
    uint8_t width;
};

/* Looks a name or an alias up in one of a chip's lists. */
bool pins_find(const struct pin *pins, size_t count, const char *name, struct pin_slice *slice);

/* The same among the outputs, with an error that lists the valid names. */
bool chip_find_output(const struct chip *chip, const char *name, struct pin_slice *slice,
                      struct location where, struct error *error);

/* The bits of an output word, levels and floats, that belong to a slice or to the whole chip. */
osdsim_pins pin_mask(uint8_t bit, uint8_t width);
osdsim_pins chip_output_mask(const struct chip *chip);

/* Adds the names of the outputs that have bits in `mask`, with commas between them. */
void chip_name_outputs(const struct chip *chip, osdsim_pins mask, struct buffer *text);

/* A pin's value as text: 0, 1, z or x; for a wider pin a decimal, or its bits if any is z or x. */
struct pin_text {
    char text[OSDSIM_FLOAT_SHIFT + 1];
};

struct pin_text pin_value_text(osdsim_pins pins, uint8_t bit, uint8_t width);

#endif
