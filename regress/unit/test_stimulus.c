/* The I2C master's timing and the video source's raster, measured at the pins. */
#include <math.h>

#include "play.h"

/* The shortest time seen, in seconds and in cycles, from one kind of edge to another. */
enum edge { SCL_RISE, SCL_FALL, SDA_MOVE, START, STOP, EDGES };

struct stopwatch {
    struct observer observer;
    struct probe probe;
    const struct session *session;
    uint32_t inputs;
    struct moment {
        double seconds;
        uint64_t cycle;
    } last[EDGES], least[EDGES][EDGES];
    uint64_t cycles;
    uint32_t width, height;
};

static void note_edge(struct stopwatch *watch, enum edge edge, uint64_t cycle)
{
    struct moment now = {watch->session->seconds, cycle};
    for (enum edge from = 0; from < EDGES; from++) {
        struct moment gap = {now.seconds - watch->last[from].seconds,
                             cycle - watch->last[from].cycle};
        struct moment *least = &watch->least[from][edge];
        if (watch->last[from].cycle && (!least->cycle || gap.cycle < least->cycle))
            *least = gap;
    }
    watch->last[edge] = now;
}

static bool time_edges(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct stopwatch *watch = CONTAINER_OF(probe, struct stopwatch, probe);
    uint32_t changed = stretch->cycle ? stretch->inputs ^ watch->inputs : 0;
    bool scl = stretch->inputs >> OSDSIM_IN_SCL & 1;
    bool sda = stretch->inputs >> OSDSIM_IN_SDA & 1;
    if (changed >> OSDSIM_IN_SCL & 1)
        note_edge(watch, scl ? SCL_RISE : SCL_FALL, stretch->cycle);
    if (changed >> OSDSIM_IN_SDA & 1)
        note_edge(watch, !scl ? SDA_MOVE : sda ? STOP : START, stretch->cycle);
    watch->inputs = stretch->inputs;
    watch->cycles = stretch->cycle + stretch->cycles;
    watch->width = watch->session->source->width;
    watch->height = watch->session->source->height;
    return true;
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct stopwatch *watch = (struct stopwatch *)observer;
    watch->session = player->session;
    return session_add_probe(player->session, &watch->probe, error);
}

static struct stopwatch measure(const char *text)
{
    struct stopwatch watch = {{.begin = begin}, .probe = {VIEW_MODEL, .see = time_edges}};
    CHECK_TEXT(play_observed(text, &watch.observer), "pass");
    return watch;
}

#define TRAFFIC "i2c 7A 8F 1F restart 7B read 65 ??\ni2c 7A 8F 0C 55\n"

TEST(the_master_keeps_the_sheets_times_at_100_khz)
{
    static const struct {
        enum edge from, to;
        double microseconds;
    } LEAST[] = {
        {SCL_RISE, SCL_RISE, 10}, {SCL_FALL, SCL_RISE, 4.7},  {SCL_RISE, SCL_FALL, 4},
        {START, SCL_FALL, 4},     {SCL_RISE, START, 4.7},     {SCL_RISE, STOP, 4},
        {STOP, START, 4.7},       {SDA_MOVE, SCL_RISE, 0.25}, {SCL_FALL, SDA_MOVE, 0.3},
    };
    struct stopwatch watch = measure("chip wt6805\n" TRAFFIC);
    for (size_t i = 0; i < COUNT_OF(LEAST); i++)
        CU_ASSERT(watch.least[LEAST[i].from][LEAST[i].to].seconds >=
                  LEAST[i].microseconds * 0.9999e-6);
    CU_ASSERT(watch.least[SCL_RISE][SCL_RISE].seconds < 10.2e-6);
}

TEST(no_rate_goes_beyond_32_dots_a_clock)
{
    CHECK_EQUAL(measure("chip wt6805\ni2c-rate max\n" TRAFFIC).least[SCL_RISE][SCL_RISE].cycle, 32);
    CHECK_EQUAL(measure("chip wt6805\ni2c-rate 9M\n" TRAFFIC).least[SCL_RISE][SCL_RISE].cycle, 32);
    CHECK_EQUAL(measure("chip wt6805\ni2c-period 25\n" TRAFFIC).least[SCL_RISE][SCL_RISE].cycle,
                25);
}

TEST(waits_last_as_long_as_they_say)
{
    CHECK_EQUAL(measure("chip wt6805\nwait 77 cycles").cycles, 77);
    CHECK_EQUAL(measure("chip wt6805\nwait 3 lines").cycles, 3 * 768);
    CHECK_EQUAL(measure("chip wt6804\nwait 2 frames").cycles, 2 * 774 * 525);
    CHECK_EQUAL(measure("chip wt6805\nwait 20ms").cycles, ceil(0.02 * 25.175e6 / 800 * 768));
    CHECK_EQUAL(measure("chip wt6805\nwait until x=-1 y=2").cycles, 3 * 768 - 1);
    CHECK_EQUAL(measure("chip wt6805\nwait 1 cycle\nframe\nframe").cycles, 3 * 768 * 525);
}

TEST(the_ideal_pll_gives_the_dots_of_the_sheets_formulas)
{
    static const struct {
        const char *lines;
        unsigned dots;
    } CASES[] = {
        {"wt6804\nset HR=50 HORR=1", 50 * 12 + 6 + 6},
        {"wt6805\nset HR=50 HORR=1", (50 * 2 + 1) * 6},
        {"wt6805\nset HR=1", 96},
        {"wt6805\nvideo 800x600@60\nset CLKS=1", 1056},
        {"wt6805\nset ENPLL=0\nset HR=20", 768},
        {"wt6803\nset DOTN=100", 400},
        {"wt6802\nset DOTN=100 DR=1", 800},
        {"wt6802\nset DOTN=100 CMODE=1", 455}, /* 400 x 800 / 704 */
        {"wt6802\nset DOTN=100 CMODE=1 CMODEEN=1", 400},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_EQUAL(measure(scratch_printf("chip %s\nwait 2 lines", CASES[i].lines)).width,
                    CASES[i].dots);
}

TEST(a_later_mode_starts_when_the_frame_ends)
{
    CHECK_EQUAL(measure("chip wt6805\nvideo 800x600@60\nwait 1 line").height, 628);
    CHECK_EQUAL(measure("chip wt6805\nwait 1 line\nvideo 800x600@60\nwait 524 lines").height, 525);
    CHECK_EQUAL(measure("chip wt6805\nwait 1 line\nvideo 800x600@60\nwait 525 lines").height, 628);
    CHECK_EQUAL(measure("chip wt6805\nvideo 1024x768i@87\nframe\nframe").cycles, 817 * 768);
}
