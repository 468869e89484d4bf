/* The WT8045's sixteen parts, and the pins that tell a frequency and a video mode. */
#include "wt8045_internal.h"

#define F2 (PIN(HOUT) | PIN(VOUT) | PIN(F33K) | PIN(F36K2))
#define F3 (F2 | PIN(F43K5))
#define F4 (F3 | PIN(F52K))
#define F5 (F4 | PIN(F60K))

#define SIX                                                                                        \
    (PIN(M640X350) | PIN(M640X400) | PIN(M640X480) | PIN(M800X600_35K) | PIN(M800X600_37K) |       \
     PIN(M1024X768_I))
#define NINE (SIX | PIN(M800X600_48K) | PIN(M1024X768_NI) | PIN(M1024X768_56K))
#define SPLIT ((NINE & ~PIN(M640X350)) | PIN(M640X480_37K)) /* [split-pins] */

#define PM123 (PIN(PM1) | PIN(PM2) | PIN(PM3))
#define PM_MUTE (PIN(PM12) | PIN(PM3) | PIN(MUTE))
#define QH_QV (PIN(QH) | PIN(QV))

const struct wt8045_part osdsim_wt8045_parts[OSDSIM_WT8045_PARTS] = {
    [OSDSIM_N24P1] = {F3 | NINE | QH_QV, .qv = QV_TIMES_128},
    [OSDSIM_N24P3] = {F3 | NINE | PIN(PM1) | PIN(PM3) | PIN(QH), .qv = QV_NONE},
    [OSDSIM_N24P4] = {F2 | SIX | PIN(M640X480_37K) | PM123, .qv = QV_NONE},
    [OSDSIM_N24P5] = {F3 | NINE | QH_QV, .qv = QV_TIMES_1},
    [OSDSIM_N24P6] = {F3 | NINE | PIN(PM3) | PIN(MUTE) | PIN(QH), .qv = QV_NONE},
    [OSDSIM_N24P7] = {F4 | NINE | PM123, .qv = QV_NONE},
    [OSDSIM_N24P8] = {F4 | NINE | PM_MUTE, .qv = QV_NONE},
    [OSDSIM_N28P1] = {F4 | NINE | PM123 | QH_QV, .qv = QV_TIMES_128},
    [OSDSIM_N28P2] = {F4 | SPLIT | PM123 | QH_QV, .qv = QV_TIMES_128, .positive_outputs = true},
    [OSDSIM_N28P3] = {F4 | NINE | PM123 | QH_QV, .qv = QV_TIMES_1},
    [OSDSIM_N28P4] = {F4 | NINE | PM_MUTE | QH_QV, .qv = QV_TIMES_128},
    [OSDSIM_N28P5] = {F4 | NINE | PM_MUTE | QH_QV, .qv = QV_TIMES_1},
    [OSDSIM_N28P6] = {F4 | SPLIT | PM123 | QH_QV, .qv = QV_TIMES_1, .positive_outputs = true},
    [OSDSIM_N28P7] = {F4 | SPLIT | PM_MUTE | QH_QV, .qv = QV_TIMES_128, .positive_outputs = true},
    [OSDSIM_N28P8] = {F4 | SPLIT | PM_MUTE | QH_QV, .qv = QV_TIMES_1, .positive_outputs = true},
    [OSDSIM_N32] = {F5 | NINE | PIN(M1280X1024) | PM123 | QH_QV | PIN(QHN), .qv = QV_TIMES_128,
                    .has_selpin = true},
};

uint32_t osdsim_wt8045_outputs(enum osdsim_wt8045_part part)
{
    return osdsim_wt8045_parts[part].outputs;
}

enum h_band { BELOW_33K, ABOVE_33K, ABOVE_36K2, ABOVE_43K5, ABOVE_52K, ABOVE_60K };
enum v_band { BELOW_64, ABOVE_64, ABOVE_78 };
enum polarity { PLUS, MINUS, EITHER };

/* Table 3, placed as in Figure 1. Anything else selects no mode. [other-modes] */
static const struct standard_mode {
    enum h_band h_band;
    enum v_band v_band;
    enum polarity h_polarity, v_polarity;
    uint32_t pin;
} MODES[] = {
    {BELOW_33K, ABOVE_64, PLUS, MINUS, PIN(M640X350)}, /* IBM VGA */
    {BELOW_33K, ABOVE_64, MINUS, PLUS, PIN(M640X400)},
    {BELOW_33K, BELOW_64, MINUS, MINUS, PIN(M640X480)},
    {ABOVE_33K, BELOW_64, EITHER, EITHER, PIN(M800X600_35K)},
    {ABOVE_33K, ABOVE_78, EITHER, EITHER, PIN(M1024X768_I)},
    {ABOVE_36K2, ABOVE_78, PLUS, MINUS, PIN(M640X350)}, /* VESA VGA */
    {ABOVE_36K2, ABOVE_78, MINUS, PLUS, PIN(M640X400)},
    {ABOVE_36K2, ABOVE_64, MINUS, MINUS, PIN(M640X480)},
    {ABOVE_36K2, BELOW_64, EITHER, EITHER, PIN(M800X600_37K)},
    {ABOVE_43K5, ABOVE_64, EITHER, EITHER, PIN(M800X600_48K)},
    {ABOVE_43K5, BELOW_64, EITHER, EITHER, PIN(M1024X768_NI)},
    {ABOVE_52K, ABOVE_64, EITHER, EITHER, PIN(M1024X768_56K)},
    {ABOVE_60K, BELOW_64, EITHER, EITHER, PIN(M1280X1024)},
};

static bool fits(const struct osdsim_sync *sync, unsigned band, enum polarity polarity)
{
    return sync->present && sync->band == band &&
           (polarity == EITHER || sync->negative == (polarity == MINUS));
}

/* Some parts tell the VESA VGA modes from IBM's. */
static uint32_t pin_of(const struct standard_mode *mode, enum osdsim_wt8045_part part)
{
    if (mode->h_band != ABOVE_36K2)
        return mode->pin;
    if (mode->pin == PIN(M640X480) && osdsim_wt8045_outputs(part) & PIN(M640X480_37K))
        return PIN(M640X480_37K);
    return mode->pin == PIN(M640X400) && part == OSDSIM_N24P4 ? 0 : mode->pin;
}

uint32_t osdsim_wt8045_decode(enum osdsim_wt8045_part part, const struct osdsim_sync *h,
                              const struct osdsim_sync *v)
{
    uint32_t low = ((1U << h->band) - 1) * PIN(F33K); /* Table 5 */
    for (const struct standard_mode *mode = MODES; mode < MODES + sizeof MODES / sizeof *MODES;
         mode++)
        if (fits(h, mode->h_band, mode->h_polarity) && fits(v, mode->v_band, mode->v_polarity))
            low |= pin_of(mode, part);
    return low;
}
