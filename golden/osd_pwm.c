/* The WT6802's PWM channels. [pwm-order] */
#include "osd_internal.h"

enum { PERIOD_CLOCKS = 32, FRAME_PERIODS = 8 };

/* The BRM bit, as a mask, that lengthens each period. */
static const uint8_t LENGTHENED_BY[FRAME_PERIODS] = {0, 4, 2, 4, 1, 4, 2, 4};

uint8_t osd_pwm_levels(const struct osdsim_controls *controls, uint64_t count, uint32_t *cycles)
{
    uint32_t period_dots = (uint32_t)PERIOD_CLOCKS << controls->pwm_shift;
    uint32_t dot = (uint32_t)count & (period_dots - 1);
    uint64_t period = (count >> controls->pwm_shift) / PERIOD_CLOCKS % FRAME_PERIODS;

    uint32_t next_edge = period_dots;
    unsigned levels = 0;
    for (unsigned n = 0; n < OSDSIM_PWM_CHANNELS; n++) {
        uint8_t value = controls->pwm[n];
        uint32_t high_clocks = bits(value, 7, 3) + ((value & LENGTHENED_BY[period]) != 0);
        uint32_t fall = high_clocks << controls->pwm_shift;
        if (dot < fall) {
            levels |= 1U << n;
            next_edge = least(next_edge, fall);
        }
    }
    *cycles = least(*cycles, next_edge - dot);
    return (uint8_t)levels;
}
