/* The benchmark's workloads, and the golden model's speed on them. */
#include <inttypes.h>
#include <string.h>

#include "base/file.h"
#include "bench.h"
#include "font/font.h"
#include "run/run.h"

enum { RASTER_WIDTH = 768, RASTER_HEIGHT = 525, MEMSET_FRAMES = 2000, GOLDEN_ROUNDS = 10 };

static uint8_t raster[RASTER_HEIGHT][RASTER_WIDTH];

/* An observer with one probe. */
struct watcher {
    struct observer observer;
    struct probe probe;
    const struct session *session;
    struct input_run run; /* not yet written */
    struct output_file hex, binary;
};

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct watcher *watcher = (struct watcher *)observer;
    watcher->session = player->session;
    return session_add_probe(player->session, &watcher->probe, error);
}

static struct run_result play(const struct scenario *scenario, struct watcher *watcher)
{
    struct run_result result;
    struct error error;
    watcher->observer.begin = begin;
    if (!run_scenario(&(struct run_request){scenario, .observers = &watcher->observer}, &result,
                      &error))
        give_up(error.text);
    return result;
}

static void write_run(struct watcher *watcher)
{
    uint64_t word = (uint64_t)watcher->run.inputs << 32 | watcher->run.cycles;
    (void)fprintf(watcher->hex.stream, "%" PRIX32 " %" PRIX32 "\n", watcher->run.inputs,
                  watcher->run.cycles);
    (void)fwrite(&word, sizeof word, 1, watcher->binary.stream);
}

static bool record(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct watcher *watcher = CONTAINER_OF(probe, struct watcher, probe);
    if (stretch->cycle == 0)
        watcher->run = (struct input_run){watcher->session->reset_inputs, CHIP_RESET_CYCLES};
    if (stretch->inputs != watcher->run.inputs) {
        write_run(watcher);
        watcher->run = (struct input_run){stretch->inputs, 0};
    }
    watcher->run.cycles += stretch->cycles;
    return true;
}

struct workload workload_make(const char *folder, const char *scenario)
{
    struct workload workload = {.folder = folder};
    struct watcher recorder = {.probe = {VIEW_MODEL, .see = record}};
    struct error error;
    const char *path = text_of("%s/scenario.osd", folder);
    if (!file_write(path, scenario, strlen(scenario), &error) ||
        !scenario_read(path, &(struct scenario_request){0}, &workload.scenario, &error) ||
        !output_open(&recorder.hex, text_of("%s/runs.hex", folder), &error) ||
        !output_open(&recorder.binary, text_of("%s/runs.bin", folder), &error))
        give_up(error.text);

    struct run_result result = play(&workload.scenario, &recorder);
    write_run(&recorder);
    const struct osdsim_font *font = workload.scenario.font;
    if (!output_commit(&recorder.hex, &error) || !output_commit(&recorder.binary, &error) ||
        (font && !font_write(text_of("%s/font.hex", folder), font, &error)))
        give_up(error.text);
    workload.cycles = result.cycles;
    workload.chip_seconds = result.chip_seconds;
    return workload;
}

static bool draw(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)probe;
    if (stretch->at.y >= RASTER_HEIGHT || stretch->at.x + stretch->cycles > RASTER_WIDTH)
        return fail(error, STATUS_BROKEN, NOWHERE, "the workload's raster is not 768x525");
    memcpy(raster[stretch->at.y] + stretch->at.x, stretch->dots, stretch->cycles);
    return true;
}

double golden_rate(const struct workload *workload)
{
    double seconds = 0;
    for (int round = 0; round < GOLDEN_ROUNDS; round++) {
        struct watcher camera = {.probe = {VIEW_MODEL, .wants_dots = true, .see = draw}};
        seconds += play(&workload->scenario, &camera).wall_seconds;
    }
    return GOLDEN_ROUNDS * (double)workload->cycles / seconds;
}

double memset_rate(void)
{
    /* Through a volatile pointer, so that the compiler keeps every call. */
    void *(*volatile fill)(void *, int, size_t) = memset;
    double start = wall_clock();
    for (int frame = 0; frame < MEMSET_FRAMES; frame++)
        fill(raster, frame, sizeof raster);
    return MEMSET_FRAMES * (double)sizeof raster / (wall_clock() - start);
}
