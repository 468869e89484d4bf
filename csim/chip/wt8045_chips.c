/* The descriptors of the WT8045's sixteen parts. */
#include "chip/families.h"
#include "stimulus/sync_source.h"

/* clang-format off */
#define INPUTS(selpin_kind)                                                       \
    {"RESET", NULL, PIN_INPUT, OSDSIM_IN_RESET, 1},                               \
    {"HSIN", "HS", PIN_INPUT, OSDSIM_IN_HSIN, 1},                                 \
    {"VSIN", "VS", PIN_INPUT, OSDSIM_IN_VSIN, 1},                                 \
    {"SELPIN", NULL, selpin_kind, OSDSIM_IN_SELPIN, 1},                           \
    {"QH_WIDTH", NULL, PIN_SETTING, OSDSIM_IN_QH_WIDTH, OSDSIM_QH_WIDTH_BITS},    \
    {"QV_WIDTH", NULL, PIN_SETTING, OSDSIM_IN_QV_WIDTH, OSDSIM_QV_WIDTH_BITS}

/* The smaller packages leave SELPIN's pad unbonded, so that it is always high. */
static const struct pin WITH_SELPIN[] = {INPUTS(PIN_INPUT)};
static const struct pin WITHOUT_SELPIN[] = {INPUTS(PIN_SETTING)};

#define OPEN_DRAIN(name, aliases) {#name, aliases, PIN_OPEN_DRAIN, OSDSIM_OUT_##name, 1}

#define F2                                                  \
    {"HOUT", "H_OUT", PIN_DRIVEN, OSDSIM_OUT_HOUT, 1},      \
    {"VOUT", "V_OUT", PIN_DRIVEN, OSDSIM_OUT_VOUT, 1},      \
    OPEN_DRAIN(F33K, NULL), OPEN_DRAIN(F36K2, "F36.2K F36K")
#define F3 F2, OPEN_DRAIN(F43K5, "F43.5K")
#define F4 F3, OPEN_DRAIN(F52K, "P52K")
#define F5 F4, OPEN_DRAIN(F60K, NULL)

#define M640X350 OPEN_DRAIN(M640X350, "640x350")
#define M640X480_37K OPEN_DRAIN(M640X480_37K, "640x480(37.5K)")
#define FIVE_MODES                                                                            \
    OPEN_DRAIN(M640X400, "640x400"), OPEN_DRAIN(M640X480, "640x480 640x480(31.5K)"),          \
    OPEN_DRAIN(M800X600_35K, "800x600(35.2K)"), OPEN_DRAIN(M800X600_37K, "800x600(37.5K)"),   \
    OPEN_DRAIN(M1024X768_I, "1024x768(I)")
#define EIGHT_MODES                                                                           \
    FIVE_MODES, OPEN_DRAIN(M800X600_48K, "800x600(48K)"),                                     \
    OPEN_DRAIN(M1024X768_NI, "1024x768(NI)"),                                                 \
    OPEN_DRAIN(M1024X768_56K, "1024x768(56.5K) 1024x768(57K)")
#define NINE M640X350, EIGHT_MODES
#define SPLIT M640X480_37K, EIGHT_MODES
#define M1280X1024 OPEN_DRAIN(M1280X1024, "1280x1024 1280x1024(64K)")

#define PM1 OPEN_DRAIN(PM1, NULL)
#define PM3 OPEN_DRAIN(PM3, NULL)
#define MUTE OPEN_DRAIN(MUTE, NULL)
#define PM123 PM1, OPEN_DRAIN(PM2, NULL), PM3
#define PM_MUTE OPEN_DRAIN(PM12, "PM1+PM2"), PM3, MUTE

#define QH OPEN_DRAIN(QH, NULL)
#define QH_QV1 QH, OPEN_DRAIN(QV, "QV1")
#define QH_QV128 QH, OPEN_DRAIN(QV, "QV128")
/* clang-format on */

static const struct pin N24P1[] = {F3, NINE, QH_QV128};
static const struct pin N24P3[] = {F3, NINE, PM1, PM3, QH};
static const struct pin N24P4[] = {F2, M640X350, M640X480_37K, FIVE_MODES, PM123};
static const struct pin N24P5[] = {F3, NINE, QH_QV1};
static const struct pin N24P6[] = {F3, NINE, PM3, MUTE, QH};
static const struct pin N24P7[] = {F4, NINE, PM123};
static const struct pin N24P8[] = {F4, NINE, PM_MUTE};
static const struct pin N28P1[] = {F4, NINE, PM123, QH_QV128};
static const struct pin N28P2[] = {F4, SPLIT, PM123, QH_QV128};
static const struct pin N28P3[] = {F4, NINE, PM123, QH_QV1};
static const struct pin N28P4[] = {F4, NINE, PM_MUTE, QH_QV128};
static const struct pin N28P5[] = {F4, NINE, PM_MUTE, QH_QV1};
static const struct pin N28P6[] = {F4, SPLIT, PM123, QH_QV1};
static const struct pin N28P7[] = {F4, SPLIT, PM_MUTE, QH_QV128};
static const struct pin N28P8[] = {F4, SPLIT, PM_MUTE, QH_QV1};
static const struct pin N32[] = {F5, NINE, M1280X1024, PM123, QH_QV128, OPEN_DRAIN(QHN, "-QH")};

static void power_on(void *state, unsigned variant, const struct osdsim_font *font, uint32_t inputs)
{
    (void)font;
    osdsim_wt8045_power_on(state, (enum osdsim_wt8045_part)variant, inputs);
}

static uint32_t run(void *state, uint32_t inputs, uint32_t cycles, osdsim_pins *pins, uint8_t *dots)
{
    (void)dots;
    return osdsim_wt8045_run(state, inputs, cycles, pins);
}

static const struct chip_model MODEL = {sizeof(struct osdsim_wt8045), power_on, run, NULL};

#define PART(suffix, part, input_pins, other_name)                                                 \
    {                                                                                              \
        .name = "wt8045" #suffix, .alias = (other_name), .features = CHIP_SYNC,                    \
        .inputs = (input_pins), .input_count = COUNT_OF(input_pins), .outputs = (part),            \
        .output_count = COUNT_OF(part), .idle_inputs = 1 << OSDSIM_IN_SELPIN, .model = &MODEL,     \
        .variant = OSDSIM_##part, .new_source = sync_source_new,                                   \
        .rtl = {.folder = "wt8045", .top = "wt8045", .parameter = "PART=\"" #part "\""},           \
    }

static const struct chip CHIPS[] = {
    PART(n24p1, N24P1, WITHOUT_SELPIN, NULL), PART(n24p3, N24P3, WITHOUT_SELPIN, NULL),
    PART(n24p4, N24P4, WITHOUT_SELPIN, NULL), PART(n24p5, N24P5, WITHOUT_SELPIN, NULL),
    PART(n24p6, N24P6, WITHOUT_SELPIN, NULL), PART(n24p7, N24P7, WITHOUT_SELPIN, NULL),
    PART(n24p8, N24P8, WITHOUT_SELPIN, NULL), PART(n28p1, N28P1, WITHOUT_SELPIN, NULL),
    PART(n28p2, N28P2, WITHOUT_SELPIN, NULL), PART(n28p3, N28P3, WITHOUT_SELPIN, NULL),
    PART(n28p4, N28P4, WITHOUT_SELPIN, NULL), PART(n28p5, N28P5, WITHOUT_SELPIN, NULL),
    PART(n28p6, N28P6, WITHOUT_SELPIN, NULL), PART(n28p7, N28P7, WITHOUT_SELPIN, NULL),
    PART(n28p8, N28P8, WITHOUT_SELPIN, NULL), PART(n32, N32, WITH_SELPIN, "wt8045"),
};

const struct chip_family WT8045_CHIPS = {CHIPS, COUNT_OF(CHIPS)};
