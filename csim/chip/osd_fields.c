/* The register maps of the four datasheets. Where the families have two names for one idea, each
 * accepts the other's. */
#include "chip/osd_fields.h"

enum {
    WT6802 = 1 << OSDSIM_WT6802,
    WT6803 = 1 << OSDSIM_WT6803,
    WT6804 = 1 << OSDSIM_WT6804,
    WT6805 = 1 << OSDSIM_WT6805,
    A = WT6802 | WT6803,
    B = WT6804 | WT6805,
};

/* clang-format off */
#define ROW_15(column) {OSDSIM_PAGE_CHARACTERS, 15, column}
#define ROW_16(column) {OSDSIM_PAGE_CHARACTERS, 16, column}
#define CONTROL(column) {OSDSIM_PAGE_ATTRIBUTES, 15, column}

#define BITS(parts, at, high, low, name, aliases) \
    {name, aliases, NULL, at, low, (high) - (low) + 1, FIELD_VALUE, parts}
#define BIT(parts, at, bit, name, aliases) {name, aliases, NULL, at, bit, 1, FIELD_VALUE, parts}
#define COLOUR(parts, at, low, name, aliases, bits) {name, aliases, bits, at, low, 3, FIELD_COLOUR, parts}
#define OTHER(kind, parts, at, high, low, name) {name, NULL, NULL, at, low, (high) - (low) + 1, kind, parts}

#define WINDOW(n, first) \
    BITS(A | B, ROW_15(first), 7, 4, "W" #n "RS", "W" #n "RSTART"), \
    BITS(A | B, ROW_15(first), 3, 0, "W" #n "RE", "W" #n "REND"), \
    BITS(A | B, ROW_15((first) + 1), 7, 3, "W" #n "CS", "W" #n "CSTART"), \
    BIT(A | B, ROW_15((first) + 1), 2, "W" #n "EN", "W" #n "ENB"), \
    BIT(A | B, ROW_15((first) + 1), 0, "W" #n "SHD", NULL), \
    BITS(A | B, ROW_15((first) + 2), 7, 3, "W" #n "CE", "W" #n "CEND"), \
    COLOUR(A | B, ROW_15((first) + 2), 0, "W" #n, NULL, "W" #n "_R W" #n "_G W" #n "_B")

#define SHADOW_SIZES(parts, column, name) \
    BITS(parts, ROW_15(column), 7, 6, name "4", NULL), BITS(parts, ROW_15(column), 5, 4, name "3", NULL), \
    BITS(parts, ROW_15(column), 3, 2, name "2", NULL), BITS(parts, ROW_15(column), 1, 0, name "1", NULL)

#define FADE_CONTROL(parts, row, column) \
    BIT(parts, row(column), 7, "DISH", NULL), BIT(parts, row(column), 6, "DISV", NULL), \
    BITS(parts, row(column), 5, 4, "FVC", NULL), BITS(parts, row(column), 3, 2, "BKS", "BNK"), \
    BIT(parts, row(column), 0, "HORR", NULL)

#define CLOCK_SOURCE(parts, row, column, polarity, delay) \
    BIT(parts, row(column), 7, "ENPLL", NULL), BIT(parts, row(column), 6, "CLKS", NULL), \
    BIT(parts, row(column), 3, polarity, "CKP CPL"), BITS(parts, row(column), 2, 0, delay, "CKD CD")

#define PWM(n) BITS(WT6802, CONTROL(8 + (n)), 7, 0, "PWM" #n, NULL)

const struct field OSD_FIELDS[] = {
    WINDOW(1, 0), WINDOW(2, 3), WINDOW(3, 6), WINDOW(4, 9),

    /* WT6802 and WT6803 */
    SHADOW_SIZES(A, 12, "WSH"),
    SHADOW_SIZES(A, 13, "WSW"),
    COLOUR(A, ROW_15(14), 4, "WSC2", "W2S", NULL),
    COLOUR(A, ROW_15(14), 0, "WSC1", "W1S", NULL),
    COLOUR(A, ROW_15(15), 4, "WSC4", "W4S", NULL),
    COLOUR(A, ROW_15(15), 0, "WSC3", "W3S", NULL),
    OTHER(FIELD_RESULT, WT6802, ROW_15(16), 10, 0, "H_ACTIVE"),
    OTHER(FIELD_RESULT, WT6802, ROW_15(18), 10, 0, "H_BACK_PORCH"),
    OTHER(FIELD_RESULT, WT6802, ROW_15(20), 10, 0, "H_FRONT_PORCH"),
    OTHER(FIELD_RESULT, WT6802, ROW_15(22), 10, 0, "V_ACTIVE"),
    OTHER(FIELD_RESULT, WT6802, ROW_15(24), 10, 0, "V_BACK_PORCH"),
    OTHER(FIELD_RESULT, WT6802, ROW_15(26), 10, 0, "V_FRONT_PORCH"),
    OTHER(FIELD_ACTION, WT6802, ROW_15(28), 0, 0, "RESET"),
    BIT(WT6802, CONTROL(0), 7, "DIV0", NULL),
    BIT(WT6802, CONTROL(0), 6, "DIV1", NULL),
    BITS(WT6802, CONTROL(0), 5, 3, "FB2", NULL),
    BITS(WT6802, CONTROL(0), 2, 0, "FB1", NULL),
    OTHER(FIELD_TEST, WT6803, CONTROL(0), 7, 0, "RESERVED"),
    BITS(A, CONTROL(1), 7, 0, "DOTN", NULL),
    BITS(A, CONTROL(2), 7, 0, "HP", NULL),
    BITS(A, CONTROL(3), 7, 0, "VP", NULL),
    BIT(A, CONTROL(4), 7, "HF", NULL),
    BIT(A, CONTROL(4), 6, "LF", NULL),
    BITS(A, CONTROL(4), 5, 0, "CH", NULL),
    BIT(A, CONTROL(5), 7, "OSDEN", "ENOSD"),
    BIT(A, CONTROL(5), 6, "BSEN", NULL),
    BIT(A, CONTROL(5), 5, "SHDW", "SHADW"),
    OTHER(FIELD_ACTION, A, CONTROL(5), 4, 4, "CMODE"),
    OTHER(FIELD_ACTION, A, CONTROL(5), 3, 3, "CLR"),
    BIT(A, CONTROL(5), 2, "DIV", NULL),
    BIT(A, CONTROL(5), 1, "FAN", "FADE"),
    BIT(A, CONTROL(5), 0, "BLANKC", "FBKGC"),
    BITS(A, CONTROL(6), 7, 3, "SP", "RSP"),
    BIT(A, CONTROL(6), 2, "TRI", "TRIC"),
    BIT(A, CONTROL(6), 1, "HSPO", "HPOL"),
    BIT(A, CONTROL(6), 0, "VSPO", "VPOL"),
    OTHER(FIELD_TEST, A, CONTROL(7), 7, 4, "RESERVED_HIGH"),
    BIT(A, CONTROL(7), 3, "SREST", NULL),
    OTHER(FIELD_TEST, A, CONTROL(7), 2, 0, "RESERVED_LOW"),
    PWM(0), PWM(1), PWM(2), PWM(3), PWM(4), PWM(5), PWM(6), PWM(7),
    BIT(A, CONTROL(16), 7, "DR", NULL),
    BIT(A, CONTROL(16), 6, "CMODEEN", NULL),
    BIT(A, CONTROL(16), 4, "CFONT", NULL),
    COLOUR(A, CONTROL(16), 0, "BS", "CS", "BSR BSG BSB"),

    /* WT6804 and WT6805 */
    BITS(B, ROW_15(12), 7, 0, "VS", NULL),
    BITS(B, ROW_15(13), 7, 0, "HS", NULL),
    BITS(B, ROW_15(14), 6, 0, "CH", NULL),
    BITS(B, ROW_15(15), 6, 0, "HR", NULL),
    BITS(B, ROW_15(16), 4, 0, "RSP", "SP"),
    BIT(B, ROW_15(17), 7, "ENOSD", "OSDEN"),
    BIT(B, ROW_15(17), 6, "BSEN", NULL),
    BIT(B, ROW_15(17), 5, "SHADW", "SHDW"),
    BIT(B, ROW_15(17), 4, "FADE", "FAN"),
    BIT(WT6804, ROW_15(17), 3, "BLANK", NULL),
    BIT(WT6805, ROW_15(17), 3, "BLEND", NULL),
    OTHER(FIELD_ACTION, B, ROW_15(17), 2, 2, "WINCLR"),
    OTHER(FIELD_ACTION, B, ROW_15(17), 1, 1, "RAMCLR"),
    BIT(B, ROW_15(17), 0, "FBKGC", "BLANKC"),
    BIT(B, ROW_15(18), 7, "TRIC", "TRI"),
    BIT(WT6804, ROW_15(18), 6, "FBKGP", NULL),
    BIT(WT6805, ROW_15(18), 6, "FSS", NULL),
    BIT(B, ROW_15(18), 4, "SELVCL", NULL),
    BIT(B, ROW_15(18), 3, "HPOL", "HSPO"),
    BIT(B, ROW_15(18), 2, "VPOL", "VSPO"),
    BITS(B, ROW_15(18), 1, 0, "VCO", "VC"),
    COLOUR(WT6804, ROW_15(19), 4, "WS", "W1S W2S W3S W4S", "WS_R WS_G WS_B"),
    COLOUR(B, ROW_15(19), 0, "CS", "BS", "CS_R CS_G CS_B"),
    SHADOW_SIZES(B, 21, "WSW"),
    SHADOW_SIZES(B, 22, "WSH"),
    OTHER(FIELD_TEST, B, ROW_15(31), 5, 0, "TEST"),
    OTHER(FIELD_ACTION, B, ROW_16(31), 7, 0, "RESET"),

    /* WT6804 */
    BIT(WT6804, ROW_15(20), 0, "CFONT", NULL),
    FADE_CONTROL(WT6804, ROW_15, 23),
    BIT(WT6804, ROW_15(24), 7, "POC", NULL),
    BIT(WT6804, ROW_15(24), 6, "ROC", NULL),
    BIT(WT6804, ROW_15(24), 5, "GOC", NULL),
    BIT(WT6804, ROW_15(24), 4, "BOC", NULL),
    BIT(WT6804, ROW_15(24), 3, "PO", NULL),
    BIT(WT6804, ROW_15(24), 2, "RO", NULL),
    BIT(WT6804, ROW_15(24), 1, "GO", NULL),
    BIT(WT6804, ROW_15(24), 0, "BO", NULL),
    CLOCK_SOURCE(WT6804, ROW_15, 25, "CKP", "CKD"),

    /* WT6805 */
    BIT(WT6805, ROW_15(20), 7, "FSW", NULL),
    COLOUR(WT6805, ROW_15(20), 0, "FS", NULL, "FSR FSG FSB"),
    OTHER(FIELD_RESULT, WT6805, ROW_15(31), 7, 0, "ID"),
    COLOUR(WT6805, ROW_16(0), 4, "W1S", "WSC1", "W1SR W1SG W1SB"),
    COLOUR(WT6805, ROW_16(0), 0, "W2S", "WSC2", "W2SR W2SG W2SB"),
    COLOUR(WT6805, ROW_16(1), 4, "W3S", "WSC3", "W3SR W3SG W3SB"),
    COLOUR(WT6805, ROW_16(1), 0, "W4S", "WSC4", "W4SR W4SG W4SB"),
    BIT(WT6805, ROW_16(2), 1, "UFONT", NULL),
    BIT(WT6805, ROW_16(2), 0, "CFONT", NULL),
    FADE_CONTROL(WT6805, ROW_16, 3),
    BIT(WT6805, ROW_16(3), 1, "TP", NULL),
    BIT(WT6805, ROW_16(4), 7, "POC", NULL),
    BIT(WT6805, ROW_16(4), 3, "PO", NULL),
    CLOCK_SOURCE(WT6805, ROW_16, 5, "CPL", "CD"),
    BIT(WT6805, ROW_16(5), 5, "LCD", NULL),
    BIT(WT6805, ROW_16(5), 4, "VREN", NULL),
};
/* clang-format on */

const size_t OSD_FIELD_COUNT = COUNT_OF(OSD_FIELDS);

const struct register_map WT6802_REGISTERS = {OSDSIM_WT6802, OSDSIM_PAGE_ATTRIBUTES, .codes = 256};
const struct register_map WT6803_REGISTERS = {OSDSIM_WT6803, OSDSIM_PAGE_ATTRIBUTES, .codes = 256};
const struct register_map WT6804_REGISTERS = {OSDSIM_WT6804, OSDSIM_PAGE_CHARACTERS, .codes = 256};
const struct register_map WT6805_REGISTERS = {OSDSIM_WT6805, OSDSIM_PAGE_CHARACTERS, .codes = 512,
                                              .has_boxes = true, .has_user_font = true};
