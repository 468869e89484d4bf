#include "stimulus/video_source.h"

#include <stdlib.h>

enum { FEWEST_DOTS = 96, PLL_DOTS_MASK = 0x7FF };
enum { HS = 1 << OSDSIM_IN_HS, VS = 1 << OSDSIM_IN_VS };

/* The masks of the chip's PLL controls; 0 for one that it lacks. */
struct pll_pins {
    osdsim_pins enable, clkin_select, cmode_enable, cmode_valid, cmode_strobe;
};

struct video_source {
    struct source source;
    struct video_mode mode;
    struct video_mode next_mode;
    bool mode_changes;
    bool started;
    bool second_field;

    struct pll_pins pll;
    osdsim_pins outputs; /* the chip's, in the last cycle */
    unsigned cmode_total, cmode_sync;

    bool has_video_inputs;
    uint32_t video_inputs;
    uint32_t lost_syncs;

    /* This line, in dots. Each range is from its first dot to just past its last. */
    uint32_t hs_end, vs_start, vs_end, video_start, video_end;
    /* The same for every line of this width. */
    uint32_t middle, active_start, active_end;
};

static struct video_source *video_of(struct source *source)
{
    return (struct video_source *)source;
}

static unsigned sync_width(const struct video_axis *axis)
{
    return axis->sync_end - axis->sync_start;
}

static unsigned active_start(const struct video_axis *axis)
{
    return axis->total - axis->sync_start;
}

static uint32_t resting_levels(const struct video_mode *mode)
{
    return (mode->h.positive ? 0U : HS) | (mode->v.positive ? 0U : VS);
}

/* [cmode] [no-clock] */
static uint32_t pll_dots(const struct video_source *video)
{
    const struct pll_pins *pll = &video->pll;
    osdsim_pins outputs = video->outputs;
    uint32_t dots = outputs >> OSDSIM_OUT_PLL_DOTS & PLL_DOTS_MASK;

    if (outputs & pll->clkin_select) {
        dots = video->mode.h.total;
    } else if (pll->enable && !(outputs & pll->enable)) {
        dots = video->source.width;
    } else if (outputs & pll->cmode_enable && outputs & pll->cmode_valid) {
        unsigned period = video->cmode_total - video->cmode_sync;
        dots = (2 * dots * video->cmode_total + period) / (2 * period);
    }
    return dots < FEWEST_DOTS ? FEWEST_DOTS : dots;
}

/* Dot x shows pixel floor(x * total / width). */
static uint32_t first_dot_of(const struct video_source *video, unsigned pixel)
{
    return (pixel * video->source.width + video->mode.h.total - 1) / video->mode.h.total;
}

static void set_width(struct video_source *video, uint32_t width)
{
    struct source *source = &video->source;
    const struct video_mode *mode = &video->mode;
    source->width = width;
    source->line_cycles = width;
    source->frame_cycles = width * video_mode_line_hertz(mode) / video_mode_field_hertz(mode);
    source->cycle_seconds = 1 / (width * video_mode_line_hertz(mode));

    video->hs_end = first_dot_of(video, sync_width(&mode->h));
    video->middle = first_dot_of(video, mode->h.total / 2);
    video->active_start = first_dot_of(video, active_start(&mode->h));
    video->active_end = first_dot_of(video, active_start(&mode->h) + mode->h.active);
}

static bool within(uint32_t x, uint32_t start, uint32_t end, uint32_t *next_edge)
{
    uint32_t edge = x < start ? start : end;
    if (x < edge && edge < *next_edge)
        *next_edge = edge;
    return x >= start && x < end;
}

static void update_levels(struct video_source *video)
{
    struct source *source = &video->source;
    uint32_t x = source->at.x;
    uint32_t next_edge = source->width;
    uint32_t syncs = (within(x, 0, video->hs_end, &next_edge) ? HS : 0U) |
                     (within(x, video->vs_start, video->vs_end, &next_edge) ? VS : 0U);
    bool active = within(x, video->video_start, video->video_end, &next_edge);

    source->inputs = (resting_levels(&video->mode) ^ (syncs & ~video->lost_syncs)) |
                     (active ? video->video_inputs : 0);
    source->hold = next_edge - x;
}

/* In an interlaced mode, the second field's VS starts in the middle of the first field's last
 * line, and so ends in the middle of a line too. */
static void begin_line(struct video_source *video)
{
    struct source *source = &video->source;
    const struct video_mode *mode = &video->mode;
    uint32_t width = pll_dots(video);
    if (width != source->width)
        set_width(video, width);

    unsigned y = source->at.y;
    unsigned sync_lines = sync_width(&mode->v) >> mode->interlaced;
    video->vs_start = 0;
    video->vs_end = y < sync_lines ? width : 0;
    if (video->second_field && y + 1 == sync_lines) {
        video->vs_end = video->middle;
    } else if (mode->interlaced && !video->second_field && y + 1 == source->height) {
        video->vs_start = video->middle;
        video->vs_end = width;
    }

    unsigned first_active = active_start(&mode->v) >> mode->interlaced;
    bool active = video->has_video_inputs && y - first_active < mode->v.active >> mode->interlaced;
    video->video_start = active ? video->active_start : 0;
    video->video_end = active ? video->active_end : 0;
}

static void begin_frame(struct video_source *video)
{
    if (video->mode_changes) {
        video->mode = video->next_mode;
        video->mode_changes = video->second_field = false;
        set_width(video, pll_dots(video));
    }
    unsigned lines = video->mode.v.total;
    video->source.height = video->mode.interlaced ? lines / 2 + !video->second_field : lines;
    begin_line(video);
}

static void start(struct source *source, osdsim_pins outputs)
{
    struct video_source *video = video_of(source);
    video->started = true;
    video->outputs = outputs;
    begin_frame(video);
    update_levels(video);
}

static void advance(struct source *source, uint32_t cycles, osdsim_pins outputs)
{
    struct video_source *video = video_of(source);
    video->outputs = outputs;
    if (outputs & video->pll.cmode_strobe) {
        video->cmode_total = video->mode.h.total;
        video->cmode_sync = sync_width(&video->mode.h);
    }

    source->at.x += cycles;
    source->hold -= cycles;
    if (source->hold > 0)
        return;
    if (source->at.x == source->width) {
        source->at.x = 0;
        if (++source->at.y == source->height) {
            source->at.y = 0;
            source->at.frame++;
            video->second_field = video->mode.interlaced && !video->second_field;
            begin_frame(video);
        } else {
            begin_line(video);
        }
    }
    update_levels(video);
}

void video_source_set_mode(struct source *source, const struct video_mode *mode)
{
    struct video_source *video = video_of(source);
    video->next_mode = *mode;
    video->mode_changes = true;
    if (!video->started) {
        video->mode = *mode;
        source->inputs = resting_levels(mode);
    } else if (source->at.x == 0 && source->at.y == 0) {
        begin_frame(video);
        update_levels(video);
    }
}

const struct video_mode *video_source_mode(const struct source *source)
{
    return &((const struct video_source *)source)->mode;
}

void video_source_set_sync(struct source *source, unsigned input, bool present)
{
    struct video_source *video = video_of(source);
    video->lost_syncs =
        present ? video->lost_syncs & ~(1U << input) : video->lost_syncs | 1U << input;
    if (video->started)
        update_levels(video);
}

void video_source_set_colour(struct source *source, unsigned colour)
{
    struct video_source *video = video_of(source);
    video->video_inputs = (colour >> OSDSIM_OUT_R & 1) << OSDSIM_IN_RI |
                          (colour >> OSDSIM_OUT_G & 1) << OSDSIM_IN_GI |
                          (colour >> OSDSIM_OUT_B & 1) << OSDSIM_IN_BI;
    if (video->started)
        update_levels(video);
}

static osdsim_pins output_mask(const struct chip *chip, const char *name)
{
    struct pin_slice slice;
    bool found = pins_find(chip->outputs, chip->output_count, name, &slice);
    return found ? pin_mask(slice.bit, slice.width) : 0;
}

struct source *video_source_new(const struct chip *chip)
{
    struct video_source *video = malloc(sizeof *video);
    if (!video)
        return NULL;
    struct pin_slice red;
    *video = (struct video_source){
        .source = {.start = start, .advance = advance},
        .pll = {output_mask(chip, "PLL_ENABLE"), output_mask(chip, "CLKIN_SELECT"),
                output_mask(chip, "CMODE_ENABLE"), output_mask(chip, "CMODE_VALID"),
                output_mask(chip, "CMODE_STROBE")},
        .cmode_total = 1,
        .has_video_inputs = pins_find(chip->inputs, chip->input_count, "RI", &red),
    };
    video_source_set_mode(&video->source, video_mode_default());
    video_source_set_colour(&video->source, OSDSIM_DOT_COLOUR);
    return &video->source;
}
