#include "stimulus/sync_source.h"

#include <math.h>
#include <stdlib.h>

static const double RC_FACTOR = 1.1;

/* An edge that is this many cycles late, through rounding, is on time. */
static const double ROUNDING = 1e-5;

static const struct {
    char name;
    double pulse_seconds;
    struct rc_network monostable;
    unsigned width_bit, width_bits;
} AXES[OSDSIM_AXES] = {
    {'H', 2e-6, {100e3, 100e-12}, OSDSIM_IN_QH_WIDTH, OSDSIM_QH_WIDTH_BITS},
    {'V', 64e-6, {500e3, 100e-12}, OSDSIM_IN_QV_WIDTH, OSDSIM_QV_WIDTH_BITS},
};

struct sync_source {
    struct source source;
    struct sync_setup setup;
    uint32_t width_inputs;
    bool started;

    /* The crystal has run for `cycles` at its present rate, since the time `epoch`. */
    double epoch;
    uint64_t cycles;

    struct pulse_train train[OSDSIM_AXES];

    struct sync_feed *feed; /* in place of the trains, unless NULL */
    double feed_start;
    struct sync_levels replayed, coming;
};

static struct sync_source *sync_of(struct source *source)
{
    return (struct sync_source *)source;
}

static double now(const struct sync_source *sync)
{
    return sync->epoch + (double)sync->cycles / sync->setup.crystal_hertz;
}

/* 0 or less for a time that the next cycle shows already. */
static double cycles_until(const struct sync_source *sync, double seconds)
{
    return (seconds - sync->epoch) * sync->setup.crystal_hertz - (double)sync->cycles - ROUNDING;
}

/* Each takes the edges that have come, and returns the time of the next. */

static double catch_up_trains(struct sync_source *sync)
{
    double next = INFINITY;
    for (struct pulse_train *train = sync->train; train < sync->train + OSDSIM_AXES; train++) {
        while (cycles_until(sync, train->next_edge) <= 0)
            pulse_train_take_edge(train);
        next = train->next_edge < next ? train->next_edge : next;
    }
    return next;
}

static double catch_up_feed(struct sync_source *sync)
{
    while (cycles_until(sync, sync->feed_start + sync->coming.seconds) <= 0) {
        sync->replayed = sync->coming;
        if (!sync->feed->next(sync->feed, &sync->coming))
            sync->coming.seconds = INFINITY;
    }
    return sync->feed_start + sync->coming.seconds;
}

static void update_levels(struct sync_source *sync)
{
    if (sync->started) {
        double cycles =
            cycles_until(sync, sync->feed ? catch_up_feed(sync) : catch_up_trains(sync));
        sync->source.hold = cycles < UINT32_MAX - 1 ? (uint32_t)cycles + 1 : UINT32_MAX;
    }
    sync->source.inputs = sync->width_inputs;
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        bool level =
            sync->feed ? sync->replayed.level[axis] : pulse_train_level(&sync->train[axis]);
        sync->source.inputs |= (uint32_t)level << (OSDSIM_IN_HSIN + axis);
    }
}

static void start(struct source *source, osdsim_pins outputs)
{
    (void)outputs;
    sync_of(source)->started = true;
    update_levels(sync_of(source));
}

static void advance(struct source *source, uint32_t cycles, osdsim_pins outputs)
{
    (void)outputs;
    sync_of(source)->cycles += cycles;
    source->hold -= cycles;
    if (source->hold == 0)
        update_levels(sync_of(source));
}

static double monostable_cycles(const struct sync_setup *setup, unsigned axis)
{
    const struct rc_network *rc = &setup->monostable[axis];
    return round(RC_FACTOR * rc->ohms * rc->farads * setup->crystal_hertz);
}

static double period_cycles(const struct sync_setup *setup, unsigned axis)
{
    return setup->sync[axis].hertz > 0 ? setup->crystal_hertz / setup->sync[axis].hertz : 0;
}

static void apply(struct sync_source *sync, const struct sync_setup *setup, unsigned restart)
{
    if (sync->started && setup->crystal_hertz != sync->setup.crystal_hertz) {
        sync->epoch = now(sync);
        sync->cycles = 0;
    }
    sync->setup = *setup;
    sync->source.cycle_seconds = 1 / setup->crystal_hertz;
    sync->source.line_cycles = sync->feed ? 0 : period_cycles(setup, OSDSIM_H);
    sync->source.frame_cycles = sync->feed ? 0 : period_cycles(setup, OSDSIM_V);

    sync->width_inputs = 0;
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        sync->width_inputs |= (uint32_t)monostable_cycles(setup, axis) << AXES[axis].width_bit;
        pulse_train_change(&sync->train[axis], &setup->sync[axis], restart >> axis & 1, now(sync));
    }
    update_levels(sync);
}

static bool check_axis(const struct sync_setup *setup, unsigned axis, struct location where,
                       struct error *error)
{
    const struct pulse_shape *shape = &setup->sync[axis];
    if ((shape->width + 2 * shape->jitter) * shape->hertz >= 1)
        return bad_input(error, where, "%c pulses of %g us%s do not fit a period of %g us",
                         AXES[axis].name, shape->width * 1e6,
                         shape->jitter > 0 ? " and their jitter" : "", 1e6 / shape->hertz);

    unsigned longest = (1U << AXES[axis].width_bits) - 1;
    double cycles = monostable_cycles(setup, axis);
    if (cycles > longest)
        return bad_input(
            error, where,
            "1.1 x R x C makes Q%c %g us long, beyond the limit of %u cycles (%.0f us)",
            AXES[axis].name, 1e6 * cycles / setup->crystal_hertz, longest,
            floor(1e6 * longest / setup->crystal_hertz));
    return true;
}

bool sync_source_change(struct source *source, const struct sync_setup *setup, unsigned restart,
                        struct location where, struct error *error)
{
    if (!check_axis(setup, OSDSIM_H, where, error) || !check_axis(setup, OSDSIM_V, where, error))
        return false;
    apply(sync_of(source), setup, restart);
    return true;
}

const struct sync_setup *sync_source_setup(const struct source *source)
{
    return &((const struct sync_source *)source)->setup;
}

void sync_setup_take_mode(struct sync_setup *setup, const struct video_mode *mode)
{
    struct pulse_shape *h = &setup->sync[OSDSIM_H];
    h->hertz = video_mode_line_hertz(mode);
    h->positive = mode->h.positive;
    h->width = (mode->h.sync_end - mode->h.sync_start) / (mode->megahertz * 1e6);

    /* An interlaced field is a whole number of lines and a half, so every other V pulse starts in
     * the middle of a line. */
    struct pulse_shape *v = &setup->sync[OSDSIM_V];
    v->hertz = video_mode_field_hertz(mode);
    v->positive = mode->v.positive;
    v->width = ((mode->v.sync_end - mode->v.sync_start) >> mode->interlaced) / h->hertz;
}

void sync_source_replay(struct source *source, struct sync_feed *feed)
{
    struct sync_source *sync = sync_of(source);
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++)
        sync->replayed.level[axis] = source->inputs >> (OSDSIM_IN_HSIN + axis) & 1;
    sync->feed = feed;
    sync->feed_start = now(sync);
    if (feed && feed->next(feed, &sync->coming))
        sync->replayed = sync->coming;
    else
        sync->coming.seconds = INFINITY;
    apply(sync, &sync->setup, 1 << OSDSIM_H | 1 << OSDSIM_V);
}

bool sync_source_replaying(const struct source *source)
{
    return ((const struct sync_source *)source)->feed != NULL;
}

struct source *sync_source_new(const struct chip *chip)
{
    (void)chip;
    struct sync_source *sync = malloc(sizeof *sync);
    if (!sync)
        return NULL;
    *sync = (struct sync_source){.source = {.start = start, .advance = advance}};

    struct sync_setup setup = {.crystal_hertz = SYNC_CRYSTAL_HERTZ};
    sync_setup_take_mode(&setup, video_mode_default());
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        setup.sync[axis].width = AXES[axis].pulse_seconds;
        setup.sync[axis].seed = axis;
        setup.monostable[axis] = AXES[axis].monostable;
    }
    apply(sync, &setup, 0);
    return &sync->source;
}
