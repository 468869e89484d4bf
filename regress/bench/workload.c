/* The benchmark's workloads, and the golden model's speed on them. */
#include <inttypes.h>
#include <string.h>

#include "base/file.h"
#include "base/process.h"
#include "bench.h"
#include "font/font.h"
#include "run/run.h"

enum { RASTER_WIDTH = 768, RASTER_HEIGHT = 525, MEMSET_FRAMES = 2000, GOLDEN_ROUNDS = 10 };

static uint8_t raster[RASTER_HEIGHT * RASTER_WIDTH];

/* Writes the stimulus as runs of equal inputs. */
struct recorder {
    struct observer observer;
    struct probe probe;
    const struct session *session;
    struct input_run run; /* not yet written */
    struct output_file hex, binary;
};

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct recorder *recorder = (struct recorder *)observer;
    recorder->session = player->session;
    return session_add_probe(player->session, &recorder->probe, error);
}

static struct run_result play(const struct scenario *scenario, struct observer *observer)
{
    struct run_result result;
    struct error error;
    if (!run_scenario(&(struct run_request){scenario, .observers = observer}, &result, &error))
        give_up(error.text);
    return result;
}

static void write_run(struct recorder *recorder)
{
    uint64_t word = (uint64_t)recorder->run.inputs << 32 | recorder->run.cycles;
    (void)fprintf(recorder->hex.stream, "%" PRIX32 " %" PRIX32 "\n", recorder->run.inputs,
                  recorder->run.cycles);
    (void)fwrite(&word, sizeof word, 1, recorder->binary.stream);
}

static bool record(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct recorder *recorder = CONTAINER_OF(probe, struct recorder, probe);
    if (stretch->cycle == 0)
        recorder->run = (struct input_run){recorder->session->reset_inputs, CHIP_RESET_CYCLES};
    if (stretch->inputs != recorder->run.inputs) {
        write_run(recorder);
        recorder->run = (struct input_run){stretch->inputs, 0};
    }
    recorder->run.cycles += stretch->cycles;
    return true;
}

struct workload workload_make(const char *folder, const char *scenario)
{
    struct workload workload = {.folder = folder};
    struct recorder recorder = {{.begin = begin}, .probe = {VIEW_MODEL, .see = record}};
    struct error error;
    const char *path = text_of("%s/scenario.osd", folder);
    if (!file_write(path, scenario, strlen(scenario), &error) ||
        !scenario_read(path, &(struct scenario_request){0}, &workload.scenario, &error) ||
        !output_open(&recorder.hex, text_of("%s/runs.hex", folder), &error) ||
        !output_open(&recorder.binary, text_of("%s/runs.bin", folder), &error))
        give_up(error.text);

    struct run_result result = play(&workload.scenario, &recorder.observer);
    write_run(&recorder);
    const struct osdsim_font *font = workload.scenario.font;
    if (!output_commit(&recorder.hex, &error) || !output_commit(&recorder.binary, &error) ||
        (font && !font_write(text_of("%s/font.hex", folder), font, &error)))
        give_up(error.text);
    workload.cycles = result.cycles;
    workload.chip_seconds = result.chip_seconds;
    return workload;
}

static bool hang_canvas(struct observer *observer, struct player *player, struct error *error)
{
    (void)observer;
    (void)error;
    static struct frame canvas = {RASTER_WIDTH, RASTER_HEIGHT, raster};
    player->session->canvas = &canvas;
    return true;
}

double golden_rate(const struct workload *workload)
{
    struct observer camera = {.begin = hang_canvas};
    double seconds = 0;
    for (int round = 0; round < GOLDEN_ROUNDS; round++)
        seconds += play(&workload->scenario, &camera).wall_seconds;
    return GOLDEN_ROUNDS * (double)workload->cycles / seconds;
}

double memset_rate(void)
{
    /* Through a volatile pointer, so that the compiler keeps every call. */
    void *(*volatile fill)(void *, int, size_t) = memset;
    double start = process_clock();
    for (int frame = 0; frame < MEMSET_FRAMES; frame++)
        fill(raster, frame, sizeof raster);
    return MEMSET_FRAMES * (double)sizeof raster / (process_clock() - start);
}
