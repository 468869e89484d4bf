#include "chip/chip.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/words.h"
#include "chip/families.h"

static const struct chip_family *const FAMILIES[] = {&OSD_CHIPS, &WT8045_CHIPS};

const struct chip *chip_at(size_t index)
{
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        if (index < FAMILIES[i]->count)
            return &FAMILIES[i]->chips[index];
        index -= FAMILIES[i]->count;
    }
    return NULL;
}

const struct chip *chip_find(const char *name, struct location where, struct error *error)
{
    struct suggestion nearest = {.word = name};
    const struct chip *chip;
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++) {
        if (same_word(name, chip->name) || word_in_list(name, chip->alias))
            return chip;
        if (chip->alias)
            suggestion_offer(&nearest, chip->alias);
        suggestion_offer(&nearest, chip->name);
    }
    error_set(error, STATUS_BAD_INPUT, where, "unknown chip '%s'", name);
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++)
        error_append(error, "%s%s", i ? ", " : "; the chips are ", chip->name);
    suggestion_append(&nearest, error);
    return NULL;
}

static bool names_one_bit(const struct pin *pin, const char *name, uint64_t *index)
{
    size_t size = strlen(pin->name);
    return pin->width > 1 && strncasecmp(name, pin->name, size) == 0 &&
           word_to_number(name + size, index) && *index < pin->width;
}

bool pins_find(const struct pin *pins, size_t count, const char *name, struct pin_slice *slice)
{
    for (const struct pin *pin = pins; pin < pins + count; pin++) {
        uint64_t index;
        if (same_word(name, pin->name) || word_in_list(name, pin->aliases)) {
            *slice = (struct pin_slice){pin, pin->bit, pin->width};
            return true;
        }
        if (names_one_bit(pin, name, &index)) {
            *slice = (struct pin_slice){pin, (uint8_t)(pin->bit + index), 1};
            return true;
        }
    }
    return false;
}

bool chip_find_output(const struct chip *chip, const char *name, struct pin_slice *slice,
                      struct location where, struct error *error)
{
    if (pins_find(chip->outputs, chip->output_count, name, slice))
        return true;

    struct suggestion nearest = {.word = name};
    error_set(error, STATUS_BAD_INPUT, where, "the %s has no output '%s'", chip->name, name);
    for (size_t i = 0; i < chip->output_count; i++) {
        error_append(error, "%s%s", i ? ", " : "; it has ", chip->outputs[i].name);
        suggestion_offer(&nearest, chip->outputs[i].name);
    }
    suggestion_append(&nearest, error);
    return false;
}

osdsim_pins pin_mask(uint8_t bit, uint8_t width)
{
    osdsim_pins levels = ((UINT64_C(1) << width) - 1) << bit;
    return levels | levels << OSDSIM_FLOAT_SHIFT;
}

osdsim_pins chip_output_mask(const struct chip *chip)
{
    osdsim_pins mask = 0;
    for (size_t i = 0; i < chip->output_count; i++)
        mask |= pin_mask(chip->outputs[i].bit, chip->outputs[i].width);
    return mask;
}

void chip_name_outputs(const struct chip *chip, osdsim_pins mask, struct buffer *text)
{
    const char *separator = "";
    for (const struct pin *pin = chip->outputs; pin < chip->outputs + chip->output_count; pin++) {
        osdsim_pins whole = pin_mask(pin->bit, pin->width);
        for (uint8_t bit = 0; bit < pin->width && (mask & whole) != whole; bit++) {
            if (mask & pin_mask(pin->bit + bit, 1)) {
                buffer_printf(text, "%s%s%u", separator, pin->name, bit);
                separator = ", ";
            }
        }
        if ((mask & whole) == whole) {
            buffer_printf(text, "%s%s", separator, pin->name);
            separator = ", ";
        }
    }
}

struct pin_text pin_value_text(osdsim_pins pins, uint8_t bit, uint8_t width)
{
    struct pin_text value = {{0}};
    pins = (pins & pin_mask(bit, width)) >> bit;
    if (pins >> OSDSIM_FLOAT_SHIFT == 0) {
        (void)snprintf(value.text, sizeof value.text, "%" PRIu64, pins);
        return value;
    }
    for (unsigned i = 0; i < width; i++) {
        osdsim_pins state = (pins >> i & 1) | (pins >> (OSDSIM_FLOAT_SHIFT + i) & 1) << 1;
        value.text[width - 1 - i] = "01zx"[state];
    }
    return value;
}
