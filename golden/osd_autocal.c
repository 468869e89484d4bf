/* The WT6802's measurement of the porches. [autocal] */
#include <string.h>

#include "osd_internal.h"

/* In the order of their registers. */
enum { H_ACTIVE, H_BACK_PORCH, H_FRONT_PORCH, V_ACTIVE, V_BACK_PORCH, V_FRONT_PORCH };

enum { LARGEST_RESULT = 2047 };

static void add(uint16_t *count, uint32_t more)
{
    *count = (uint16_t)least(*count + least(more, LARGEST_RESULT), LARGEST_RESULT);
}

static void keep_least(uint16_t *found, uint16_t value)
{
    *found = (uint16_t)least(*found, value);
}

void osd_autocal_arm(struct osdsim_autocal *autocal)
{
    *autocal = (struct osdsim_autocal){
        .phase = AUTOCAL_ARMED,
        .found = {[H_BACK_PORCH] = LARGEST_RESULT, [H_FRONT_PORCH] = LARGEST_RESULT},
    };
}

static void end_line(struct osdsim_autocal *autocal)
{
    uint16_t *found = autocal->found;
    found[H_ACTIVE] = autocal->line_active;
    add(&found[V_ACTIVE], autocal->line_at_rest);
    if (autocal->line_has_video) {
        keep_least(&found[H_BACK_PORCH], autocal->line_back_porch);
        keep_least(&found[H_FRONT_PORCH], autocal->line_front_porch);
        autocal->frame_has_video = true;
        found[V_FRONT_PORCH] = 0;
    } else {
        add(&found[autocal->frame_has_video ? V_FRONT_PORCH : V_BACK_PORCH], autocal->line_at_rest);
    }
}

static void end_frame(struct osdsim_autocal *autocal)
{
    memcpy(autocal->results, autocal->found, sizeof autocal->results);
    if (!autocal->frame_has_video)
        autocal->results[V_BACK_PORCH] = autocal->results[V_FRONT_PORCH] = LARGEST_RESULT;
    autocal->phase = AUTOCAL_IDLE;
}

void osd_autocal_line_start(struct osdsim_autocal *autocal, bool frame_start, bool vs_at_rest)
{
    if (autocal->phase == AUTOCAL_MEASURING) {
        end_line(autocal);
        if (frame_start)
            end_frame(autocal);
    } else if (autocal->phase == AUTOCAL_ARMED && frame_start) {
        autocal->phase = AUTOCAL_MEASURING;
    }
    autocal->line_active = autocal->line_back_porch = autocal->line_front_porch = 0;
    autocal->line_has_video = false;
    autocal->line_at_rest = vs_at_rest;
}

/* Counts cycles in which HS is at rest. */
void osd_autocal_count(struct osdsim_autocal *autocal, bool video, uint32_t cycles)
{
    add(&autocal->line_active, cycles);
    if (video) {
        autocal->line_has_video = true;
        autocal->line_front_porch = 0;
    } else {
        add(autocal->line_has_video ? &autocal->line_front_porch : &autocal->line_back_porch,
            cycles);
    }
}
