/* The descriptors of the four OSD chips. */
#include "chip/families.h"
#include "chip/registers.h"
#include "stimulus/video_source.h"

/* The WT6802 has all of these; the others stop before RI. */
static const struct pin INPUTS[] = {
    {"RESET", NULL, PIN_INPUT, OSDSIM_IN_RESET, 1},
    {"HS", "HFLB HBLANK", PIN_INPUT, OSDSIM_IN_HS, 1},
    {"VS", "VFLB VBLANK", PIN_INPUT, OSDSIM_IN_VS, 1},
    {"SCL", NULL, PIN_INPUT, OSDSIM_IN_SCL, 1},
    {"SDA", NULL, PIN_BUS, OSDSIM_IN_SDA, 1},
    {"RI", NULL, PIN_INPUT, OSDSIM_IN_RI, 1},
    {"GI", NULL, PIN_INPUT, OSDSIM_IN_GI, 1},
    {"BI", NULL, PIN_INPUT, OSDSIM_IN_BI, 1},
};

enum { INPUTS_WITHOUT_VIDEO = OSDSIM_IN_RI };

/* clang-format off */
#define COMMON_OUTPUTS(blanking, other_name)                      \
    {"R", "ROUT", PIN_TRISTATE, OSDSIM_OUT_R, 1},                 \
    {"G", "GOUT", PIN_TRISTATE, OSDSIM_OUT_G, 1},                 \
    {"B", "BOUT", PIN_TRISTATE, OSDSIM_OUT_B, 1},                 \
    {blanking, other_name, PIN_TRISTATE, OSDSIM_OUT_FBKG, 1},     \
    {"SDA", NULL, PIN_BUS, OSDSIM_OUT_SDA, 1},                    \
    {"PLL_DOTS", NULL, PIN_PLL, OSDSIM_OUT_PLL_DOTS, 11},         \
    {"PLL_RANGE", NULL, PIN_PLL, OSDSIM_OUT_PLL_RANGE, 2}

#define CMODE_OUTPUTS                                             \
    {"CMODE_ENABLE", NULL, PIN_PLL, OSDSIM_OUT_CMODE_ENABLE, 1},  \
    {"CMODE_VALID", NULL, PIN_PLL, OSDSIM_OUT_CMODE_VALID, 1},    \
    {"CMODE_STROBE", NULL, PIN_PLL, OSDSIM_OUT_CMODE_STROBE, 1}
/* clang-format on */

static const struct pin WT6802_OUTPUTS[] = {
    COMMON_OUTPUTS("BLANK", "FBKG"),
    CMODE_OUTPUTS,
    {"PWM", NULL, PIN_DRIVEN, OSDSIM_OUT_PWM, 8},
};

static const struct pin WT6803_OUTPUTS[] = {COMMON_OUTPUTS("FBKG", "BLANK"), CMODE_OUTPUTS};

static const struct pin FAMILY_B_OUTPUTS[] = {
    COMMON_OUTPUTS("FBKG", "BLANK"),
    {"POUT", NULL, PIN_TRISTATE, OSDSIM_OUT_POUT, 1},
    {"PLL_ENABLE", NULL, PIN_PLL, OSDSIM_OUT_PLL_ENABLE, 1},
    {"CLKIN_SELECT", NULL, PIN_PLL, OSDSIM_OUT_CLKIN_SELECT, 1},
    {"CLKIN_INVERT", NULL, PIN_PLL, OSDSIM_OUT_CLKIN_INVERT, 1},
    {"CLKIN_DELAY", NULL, PIN_PLL, OSDSIM_OUT_CLKIN_DELAY, 3},
};

static void power_on(void *state, unsigned variant, const struct osdsim_font *font, uint32_t inputs)
{
    osdsim_osd_power_on(state, (enum osdsim_osd_part)variant, font, inputs);
}

static uint32_t run(void *state, uint32_t inputs, uint32_t cycles, osdsim_pins *pins, uint8_t *dots)
{
    return osdsim_osd_run(state, inputs, cycles, pins, dots);
}

static uint8_t last_dot(void *state)
{
    return osdsim_osd_last_dot(state);
}

static const struct chip_model MODEL = {sizeof(struct osdsim_osd), power_on, run, last_dot};

#define OSD_CHIP(part, input_pins, output_pins)                                                    \
    {                                                                                              \
        .name = "wt" #part, .features = CHIP_OSD, .inputs = INPUTS, .input_count = (input_pins),   \
        .outputs = (output_pins), .output_count = COUNT_OF(output_pins),                           \
        .idle_inputs = 1 << OSDSIM_IN_SCL | 1 << OSDSIM_IN_SDA, .model = &MODEL,                   \
        .variant = OSDSIM_WT##part, .new_source = video_source_new,                                \
        .registers = &WT##part##_REGISTERS,                                                        \
        .rtl = {.folder = "osd", .top = "wt" #part, .font_parameter = "FONT_FILE"},                \
    }

static const struct chip CHIPS[] = {
    OSD_CHIP(6802, COUNT_OF(INPUTS), WT6802_OUTPUTS),
    OSD_CHIP(6803, INPUTS_WITHOUT_VIDEO, WT6803_OUTPUTS),
    OSD_CHIP(6804, INPUTS_WITHOUT_VIDEO, FAMILY_B_OUTPUTS),
    OSD_CHIP(6805, INPUTS_WITHOUT_VIDEO, FAMILY_B_OUTPUTS),
};

const struct chip_family OSD_CHIPS = {CHIPS, COUNT_OF(CHIPS)};
