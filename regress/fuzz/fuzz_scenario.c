/* Scenarios: each is parsed, and a short one is played for a while on the golden model. */
#include "fuzz.h"
#include "run/run.h"

enum { MOST_CYCLES = 150000, MOST_STRETCHES = 3000 };
static const double SHORT_SECONDS = 0.5;

struct stopwatch {
    struct observer observer;
    struct probe probe;
    unsigned stretches;
};

static bool see(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct stopwatch *watch = CONTAINER_OF(probe, struct stopwatch, probe);
    return (stretch->cycle < MOST_CYCLES && ++watch->stretches < MOST_STRETCHES) ||
           fail(error, STATUS_FAILED, NOWHERE, "that is enough");
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    return session_add_probe(player->session, &((struct stopwatch *)observer)->probe, error);
}

void fuzz(const struct buffer *input)
{
    struct scenario scenario;
    struct error error = {0};
    struct scenario_request request = {.text = input->data, .size = input->size};
    if (!fuzz_accepted(scenario_read("input.osd", &request, &scenario, &error), &error))
        return;

    struct stopwatch watch = {{.begin = begin}, .probe.see = see};
    struct run_request run = {&scenario, .observers = &watch.observer};
    struct run_result result;
    if (scenario.rough_seconds < SHORT_SECONDS && !run_scenario(&run, &result, &error))
        fuzz_require(error.status == STATUS_FAILED || error.status == STATUS_BAD_INPUT, &error);
    scenario_free(&scenario);
}
