/* The WT8045's source: where its edges fall among the crystal's cycles. */
#include <stdlib.h>

#include "stimulus/sync_source.h"
#include "unit.h"

enum { H = 1 << OSDSIM_IN_HSIN, V = 1 << OSDSIM_IN_VSIN };

struct bench {
    struct source *source;
    struct sync_setup setup;
    uint64_t cycle;
};

static void change(struct bench *bench, unsigned restart)
{
    struct error error;
    REQUIRE_OK(sync_source_change(bench->source, &bench->setup, restart, NOWHERE, &error), &error);
}

/* A cycle is 1 us, and H has positive pulses of 2 cycles in 100. It has not started. */
static struct bench new_bench(void)
{
    struct bench bench = {.source = sync_source_new(NULL)};
    if (!bench.source)
        unit_abort("out of memory", __FILE__, __LINE__);
    bench.setup = *sync_source_setup(bench.source);
    bench.setup.crystal_hertz = 1e6;
    bench.setup.sync[OSDSIM_H].hertz = 10e3;
    bench.setup.sync[OSDSIM_H].positive = true;
    change(&bench, 0);
    return bench;
}

static void pass(struct bench *bench, uint64_t cycles)
{
    while (cycles > 0) {
        uint32_t count = cycles < bench->source->hold ? (uint32_t)cycles : bench->source->hold;
        bench->source->advance(bench->source, count, 0);
        bench->cycle += count;
        cycles -= count;
    }
}

/* Moves to the next cycle in which a sync has another level, and returns its number. */
static uint64_t next_edge(struct bench *bench, uint32_t sync)
{
    uint32_t before = bench->source->inputs;
    while (!((bench->source->inputs ^ before) & sync))
        pass(bench, bench->source->hold);
    return bench->cycle;
}

static uint64_t next_pulse(struct bench *bench, uint32_t sync)
{
    next_edge(bench, sync);
    return next_edge(bench, sync);
}

TEST(the_syncs_rest_during_reset_and_pulse_in_cycle_0)
{
    struct bench bench = new_bench();
    CHECK_EQUAL(bench.source->inputs & (H | V), V);
    bench.source->start(bench.source, 0);
    CHECK_EQUAL(bench.source->inputs & (H | V), H);
    CHECK_EQUAL(next_edge(&bench, H), 2);
    CHECK_EQUAL(next_edge(&bench, V), 64);
    free(bench.source);
}

TEST(an_edge_shows_in_the_first_cycle_that_starts_after_it_and_never_drifts)
{
    struct bench bench = new_bench();
    bench.setup.sync[OSDSIM_H].hertz = 30e3;
    bench.setup.sync[OSDSIM_H].phase = 0.5e-6;
    change(&bench, 1 << OSDSIM_H);
    bench.source->start(bench.source, 0);
    CHECK_EQUAL(next_edge(&bench, H), 1);
    CHECK_EQUAL(next_pulse(&bench, H), 34);
    CHECK_EQUAL(next_pulse(&bench, H), 68);
    pass(&bench, 10000000 - bench.cycle);
    CHECK_EQUAL(next_edge(&bench, H), 10000001);
    free(bench.source);
}

TEST(a_new_rate_or_crystal_keeps_the_phase)
{
    struct bench bench = new_bench();
    bench.source->start(bench.source, 0);
    pass(&bench, 130);
    bench.setup.sync[OSDSIM_H].hertz = 20e3;
    change(&bench, 0);
    CHECK_EQUAL(next_edge(&bench, H), 150);

    pass(&bench, 10);
    bench.setup.crystal_hertz = 2e6;
    change(&bench, 0);
    CHECK_EQUAL(next_edge(&bench, H), 160 + 2 * 40);
    CHECK_EQUAL(next_pulse(&bench, H), 240 + 2 * 50);
    free(bench.source);
}

TEST(off_is_at_rest_at_once_and_on_starts_with_a_pulse)
{
    struct bench bench = new_bench();
    bench.source->start(bench.source, 0);
    bench.setup.sync[OSDSIM_H].hertz = bench.setup.sync[OSDSIM_V].hertz = 0;
    change(&bench, 0);
    CHECK_EQUAL(bench.source->inputs & (H | V), V);
    CHECK_EQUAL(bench.source->hold, UINT32_MAX);
    pass(&bench, 77);
    bench.setup.sync[OSDSIM_V].hertz = 50;
    change(&bench, 0);
    CHECK_EQUAL(bench.source->inputs & (H | V), 0);
    CHECK_EQUAL(next_pulse(&bench, V), 77 + 20000);
    free(bench.source);
}

/* The offsets of some pulses from where they are due, as a sum that depends on their order. */
static uint64_t jitter_signature(uint64_t seed)
{
    struct bench bench = new_bench();
    bench.setup.sync[OSDSIM_H].jitter = 3e-6;
    bench.setup.sync[OSDSIM_H].seed = seed;
    bench.setup.sync[OSDSIM_H].phase = 10e-6;
    change(&bench, 1 << OSDSIM_H);
    bench.source->start(bench.source, 0);
    uint64_t signature = 0;
    uint64_t offsets = 0;
    for (uint64_t due = 10; due < 20000; due += 100) {
        uint64_t start = next_edge(&bench, H);
        CHECK_EQUAL(next_edge(&bench, H), start + 2);
        offsets |= UINT64_C(1) << (start + 10 - due) % 64;
        signature = signature * 7 + start;
    }
    CHECK_EQUAL(offsets, 0x3F << 8); /* from 3 us early to 3 us late, rounded up to a cycle */
    free(bench.source);
    return signature;
}

TEST(jitter_fills_its_range_and_follows_its_seed)
{
    uint64_t first = jitter_signature(1);
    CHECK_EQUAL(jitter_signature(1), first);
    CU_ASSERT(jitter_signature(2) != first);
}

/* The 8514/A has lines of 1264 pixels and 817 lines in two fields. */
TEST(every_other_interlaced_field_starts_in_the_middle_of_a_line)
{
    struct bench bench = new_bench();
    struct video_mode mode;
    struct error error;
    REQUIRE_OK(video_mode_find("1024x768i@87", &mode, NOWHERE, &error), &error);
    sync_setup_take_mode(&bench.setup, &mode);
    bench.setup.crystal_hertz = 44.9e6 / 8;
    change(&bench, 0);
    bench.source->start(bench.source, 0);
    CHECK_EQUAL(next_edge(&bench, H), 176 / 8);
    CHECK_EQUAL(next_edge(&bench, V), 4 * 158);
    CHECK_EQUAL(next_edge(&bench, V), 408 * 158 + 79);
    CHECK_EQUAL(bench.source->inputs & H, 0);
    CHECK_EQUAL(next_pulse(&bench, V), 817 * 158);
    CHECK_EQUAL(bench.source->inputs & H, H);
    free(bench.source);
}

struct list_feed {
    struct sync_feed feed;
    const struct sync_levels *levels;
    size_t count, given;
};

static bool next_levels(struct sync_feed *feed, struct sync_levels *levels)
{
    struct list_feed *list = (struct list_feed *)feed;
    if (list->given == list->count)
        return false;
    *levels = list->levels[list->given++];
    return true;
}

TEST(a_recording_is_read_as_time_passes_and_holds_its_last_levels)
{
    static const struct sync_levels levels[] = {
        {0, {false, true}}, {10e-6, {true, true}}, {12.5e-6, {false, true}}, {1, {false, false}}};
    struct list_feed list = {{next_levels}, levels, COUNT_OF(levels), 0};
    struct bench bench = new_bench();
    bench.source->start(bench.source, 0);
    pass(&bench, 1000);
    sync_source_replay(bench.source, &list.feed);
    CHECK_EQUAL(bench.source->inputs & (H | V), V);
    CHECK_EQUAL(list.given, 2);
    CHECK_EQUAL(next_edge(&bench, H), 1010);
    CHECK_EQUAL(next_edge(&bench, H), 1013);
    CHECK_EQUAL(next_edge(&bench, V), 1001000);
    CHECK_EQUAL(bench.source->hold, UINT32_MAX);

    sync_source_replay(bench.source, NULL);
    CHECK_EQUAL(next_pulse(&bench, H), 1001100);
    free(bench.source);
}
