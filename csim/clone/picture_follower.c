#include "clone/picture_follower.h"

#include <stdlib.h>

#include "stimulus/video_source.h"

enum { RING_CYCLES = 1 << 18, LARGEST_SHIFT = RING_CYCLES - 2 * BLOCK_CYCLES };
enum { BUS_LINES = 1 << OSDSIM_IN_SCL | 1 << OSDSIM_IN_SDA };

/* One cycle: the model's side is filled in first, and the design's when its block has run. */
struct followed_dot {
    int32_t shift;
    uint16_t x, y;
    uint8_t frame; /* the low bits of its number */
    bool calm;
    uint8_t expected, actual;
};

static struct followed_dot *dot_of(const struct picture_follower *follower, uint64_t cycle)
{
    return &follower->ring[cycle % RING_CYCLES];
}

static bool same_axis(const struct video_axis *a, const struct video_axis *b)
{
    return a->total == b->total && a->positive == b->positive &&
           a->sync_end - a->sync_start == b->sync_end - b->sync_start;
}

/* A new source starts with a frame. Its first edges may be false ones, so that frame is in flux. */
static bool is_disturbed(struct picture_follower *follower, const struct stretch *stretch)
{
    const struct video_mode *mode = video_source_mode(follower->session->source);
    bool disturbed = (stretch->inputs ^ follower->inputs) & BUS_LINES ||
                     !same_axis(&mode->h, &follower->mode.h) ||
                     !same_axis(&mode->v, &follower->mode.v);
    follower->inputs = stretch->inputs;
    follower->mode = *mode;
    return disturbed && stretch->cycle > 0;
}

static bool see_model(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct picture_follower *follower = CONTAINER_OF(probe, struct picture_follower, model_probe);
    const struct raster_position *at = &stretch->at;
    if (is_disturbed(follower, stretch))
        follower->first_calm_frame = at->frame + 1;
    bool calm = at->frame > follower->first_calm_frame ||
                (at->frame == follower->first_calm_frame &&
                 at->y >= offset_lead_in(&follower->offset, follower->session));
    if (at->x == 0)
        follower->shift = offset_cycles(&follower->offset, follower->session);
    if (abs(follower->shift) > LARGEST_SHIFT)
        return bad_input(error, stretch->where, "an offset of %d dots is too much to follow",
                         follower->shift);

    for (uint32_t i = 0; i < stretch->cycles; i++)
        *dot_of(follower, stretch->cycle + i) = (struct followed_dot){follower->shift,
                                                                      (uint16_t)(at->x + i),
                                                                      (uint16_t)at->y,
                                                                      (uint8_t)at->frame,
                                                                      calm,
                                                                      .expected = stretch->dots[i]};
    return true;
}

static void note_difference(struct picture_follower *follower, const struct followed_dot *shown,
                            const struct stretch *stretch, uint8_t present)
{
    const struct followed_dot *dot = dot_of(follower, follower->next);
    uint64_t frame = stretch->at.frame - (uint8_t)((uint8_t)stretch->at.frame - dot->frame);
    if (!dot->calm || !shown->calm) {
        follower->excused_dots++;
        follower->last_excused_frame = stretch->at.frame;
        return;
    }
    scoreboard_record(&follower->session->scoreboard,
                      &(struct mismatch){follower->next + (uint64_t)dot->shift,
                                         {frame, dot->x, dot->y},
                                         stretch->where,
                                         osdsim_dot_to_pins(dot->expected & present),
                                         osdsim_dot_to_pins(shown->actual)});
}

static bool see_design(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct picture_follower *follower = CONTAINER_OF(probe, struct picture_follower, design_probe);
    uint8_t present = osdsim_pins_to_dot(follower->session->backend->output_mask);
    for (uint32_t i = 0; i < stretch->cycles; i++)
        dot_of(follower, stretch->cycle + i)->actual = stretch->dots[i];

    for (uint64_t end = stretch->cycle + stretch->cycles; follower->next < end; follower->next++) {
        const struct followed_dot *dot = dot_of(follower, follower->next);
        int64_t cycle = (int64_t)follower->next + dot->shift;
        if (cycle >= (int64_t)end)
            break;
        const struct followed_dot *shown = cycle < 0 ? NULL : dot_of(follower, (uint64_t)cycle);
        follower->cycles_in_flux += !shown || !dot->calm || !shown->calm;
        if (shown && shown->actual != (dot->expected & present))
            note_difference(follower, shown, stretch, present);
    }
    return true;
}

bool picture_follower_add(struct picture_follower *follower, struct session *session,
                          const struct clone_offset *offset, struct error *error)
{
    *follower = (struct picture_follower){
        .model_probe = {VIEW_MODEL, .wants_dots = true, .see = see_model},
        .design_probe = {VIEW_DESIGN, .wants_dots = true, .see = see_design},
        .session = session,
        .offset = *offset,
        .ring = calloc(RING_CYCLES, sizeof *follower->ring),
    };
    if (!follower->ring)
        return out_of_memory(error);
    return session_add_probe(session, &follower->model_probe, error) &&
           session_add_probe(session, &follower->design_probe, error);
}

bool picture_follower_finish(struct picture_follower *follower, struct error *error)
{
    struct session *session = follower->session;
    const struct raster_position *at = &session->source->at;
    if (!session_flush(session, error))
        return false;
    bool doubt = follower->excused_dots > 0 &&
                 follower->last_excused_frame + 1 >= follower->first_calm_frame;
    while (doubt && at->frame <= follower->first_calm_frame)
        if (!session_wait_cycles(session, 1, error) ||
            !session_wait_until(session, (struct raster_target){0}, error))
            return false;
    return follower->shift <= 0 || session_wait_cycles(session, (uint64_t)follower->shift, error);
}

void picture_follower_free(struct picture_follower *follower)
{
    free(follower->ring);
    follower->ring = NULL;
}
