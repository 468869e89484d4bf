#include "formats/dot.h"

#include <stdio.h>
#include <string.h>

#include "base/words.h"
#include "chip/registers.h"

/* A pin's level bit plus twice its "floats" bit. */
enum pin_state { PIN_LOW, PIN_HIGH, PIN_FLOATING, PIN_UNKNOWN };

enum {
    CHANNELS = 3, /* B, G and R are in the same order in a dot and in a colour */
    CHANNEL_BITS = 8,
    CHANNEL_FULL = 0xFF,
    CHANNEL_HALF = 0x80,
    TAG_BITS = 0x070707,
    TAG_STATE = 3,
    TAG_FBKG_SHIFT = 2,
    BEHIND_DRIVEN = 0x283038,
    BEHIND_FLOATING = 0x505050,
    UNKNOWN_ORANGE = 0xFF8000,
};

static enum pin_state state_of(uint8_t dot, unsigned pin)
{
    return (enum pin_state)((dot >> pin & 1) | (dot >> (pin + OSDSIM_DOT_FLOAT_SHIFT) & 1) << 1);
}

static uint8_t dot_with(unsigned pin, unsigned state)
{
    return (uint8_t)((state & 1) << pin | (state >> 1) << (pin + OSDSIM_DOT_FLOAT_SHIFT));
}

static struct dot_text spell_pins(uint8_t dot)
{
    static const char LETTERS[] = "01zx";
    struct dot_text word;
    (void)snprintf(word.text, sizeof word.text, "rgbf:%c%c%c%c",
                   LETTERS[state_of(dot, OSDSIM_OUT_R)], LETTERS[state_of(dot, OSDSIM_OUT_G)],
                   LETTERS[state_of(dot, OSDSIM_OUT_B)], LETTERS[state_of(dot, OSDSIM_OUT_FBKG)]);
    return word;
}

struct dot_text dot_to_text(uint8_t dot)
{
    if (dot == 0)
        return (struct dot_text){"clear"};
    if (dot == OSDSIM_DOT_FLOATING)
        return (struct dot_text){"z"};
    if (dot & OSDSIM_DOT_FLOATING)
        return spell_pins(dot);
    struct dot_text word;
    (void)snprintf(word.text, sizeof word.text, "%s%s", colour_name(dot & OSDSIM_DOT_COLOUR),
                   dot & OSDSIM_DOT_FBKG ? "" : "-tint");
    return word;
}

bool dot_from_text(const char *text, uint8_t *dot, struct location where, struct error *error)
{
    uint64_t number;
    bool numeric = word_to_number(text, &number);
    struct dot_text names[OSDSIM_DOT_LEVELS + 1];
    struct suggestion nearest = {.word = text};
    for (unsigned value = 0; value <= UINT8_MAX; value++) {
        uint8_t candidate = (uint8_t)value;
        struct dot_text name = dot_to_text(candidate);
        if (!dot_is_unknown(candidate) &&
            ((numeric && number == value) || same_word(text, name.text) ||
             same_word(text, spell_pins(candidate).text))) {
            *dot = candidate;
            return true;
        }
        if (value < COUNT_OF(names)) {
            names[value] = name;
            suggestion_offer(&nearest, names[value].text);
        }
    }
    error_set(error, STATUS_BAD_INPUT, where,
              "'%s' is no dot, such as red, red-tint, clear, z or rgbf:10z1", text);
    suggestion_append(&nearest, error);
    return false;
}

/* A channel's two lowest bits give its own pin, and the third bits of B and G give FBKG. The codes
 * leave the eight colours pure when FBKG is high. */
static const uint8_t COLOUR_TAGS[] = {
    [PIN_LOW] = 0, [PIN_HIGH] = 7, [PIN_FLOATING] = 1, [PIN_UNKNOWN] = 2};
static const uint8_t STATE_OF_TAG[] = {PIN_LOW, PIN_FLOATING, PIN_UNKNOWN, PIN_HIGH};

static uint32_t tag_of(uint8_t dot)
{
    uint32_t fbkg = state_of(dot, OSDSIM_OUT_FBKG) ^ PIN_HIGH;
    uint32_t tag = 0;
    for (unsigned pin = 0; pin < CHANNELS; pin++)
        tag |= (COLOUR_TAGS[state_of(dot, pin)] ^ (fbkg >> pin & 1) << TAG_FBKG_SHIFT)
               << pin * CHANNEL_BITS;
    return tag;
}

static uint32_t mix(uint8_t dot, uint32_t video)
{
    uint32_t colour = 0;
    for (unsigned pin = 0; pin < CHANNELS; pin++) {
        uint32_t lit = dot >> pin & 1;
        uint32_t level = dot & OSDSIM_DOT_FBKG
                             ? lit * CHANNEL_FULL
                             : lit * CHANNEL_HALF + (video >> pin * CHANNEL_BITS & CHANNEL_FULL);
        colour |= (level < CHANNEL_FULL ? level : CHANNEL_FULL) << pin * CHANNEL_BITS;
    }
    return colour;
}

uint32_t dot_colour_over(uint8_t dot, uint32_t video)
{
    uint32_t colour = dot_is_unknown(dot) ? UNKNOWN_ORANGE : mix(dot, video);
    return (colour & ~(uint32_t)TAG_BITS) | tag_of(dot);
}

uint32_t dot_colour(uint8_t dot)
{
    bool floats = state_of(dot, OSDSIM_OUT_FBKG) == PIN_FLOATING;
    return dot_colour_over(dot, floats ? BEHIND_FLOATING : BEHIND_DRIVEN);
}

bool dot_from_colour(uint32_t colour, bool mixed, uint8_t *dot)
{
    unsigned fbkg = 0;
    *dot = 0;
    for (unsigned pin = 0; pin < CHANNELS; pin++) {
        uint32_t channel = colour >> pin * CHANNEL_BITS;
        unsigned state = STATE_OF_TAG[channel & TAG_STATE];
        *dot |= dot_with(pin, state);
        fbkg |= ((channel ^ COLOUR_TAGS[state]) >> TAG_FBKG_SHIFT & 1) << pin;
    }
    if (fbkg > PIN_UNKNOWN)
        return false;
    *dot |= dot_with(OSDSIM_OUT_FBKG, fbkg ^ PIN_HIGH);
    if (!mixed || dot_is_unknown(*dot))
        return colour == dot_colour(*dot);

    /* Take the dot's own light away; what remains must give the same colour as the video. */
    uint32_t own = mix(*dot, 0);
    return (colour & own) == own && colour == dot_colour_over(*dot, colour & ~own);
}
