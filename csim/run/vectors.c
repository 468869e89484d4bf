#include "run/vectors.h"

#include <inttypes.h>

#include "base/file.h"
#include "font/font.h"
#include "run/run.h"

enum { DIGIT_BITS = 4 };

static unsigned bits_for(const struct pin *pins, size_t count)
{
    unsigned bits = 0;
    for (const struct pin *pin = pins; pin < pins + count; pin++)
        if ((unsigned)pin->bit + pin->width > bits)
            bits = (unsigned)pin->bit + pin->width;
    return (bits + DIGIT_BITS - 1) / DIGIT_BITS * DIGIT_BITS;
}

struct vector_shape vector_shape_of(const struct chip *chip)
{
    return (struct vector_shape){bits_for(chip->inputs, chip->input_count),
                                 bits_for(chip->outputs, chip->output_count)};
}

struct recorder {
    struct observer observer;
    struct probe probe;
    const struct session *session;
    struct vector_shape shape;
    struct output_file file;
};

static void write_lines(struct recorder *recorder, uint32_t inputs, osdsim_pins pins,
                        uint32_t count)
{
    char line[sizeof "00000000_00000000_00000000\n"];
    int digits = (int)(recorder->shape.output_bits / DIGIT_BITS);
    pins &= chip_output_mask(recorder->session->chip);
    (void)snprintf(line, sizeof line, "%0*" PRIX32 "_%0*" PRIX32 "_%0*" PRIX32 "\n",
                   (int)(recorder->shape.input_bits / DIGIT_BITS), inputs, digits,
                   (uint32_t)(pins >> OSDSIM_FLOAT_SHIFT), digits, (uint32_t)pins);
    while (count-- > 0)
        (void)fputs(line, recorder->file.stream);
}

static bool record(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct recorder *recorder = CONTAINER_OF(probe, struct recorder, probe);
    if (stretch->cycle + stretch->cycles > LIMIT_VECTOR_CYCLES)
        return bad_input(error, stretch->where, "the vectors pass the limit of %d cycles",
                         LIMIT_VECTOR_CYCLES);
    if (stretch->cycle == 0)
        write_lines(recorder, recorder->session->reset_inputs, 0, CHIP_RESET_CYCLES);
    for (uint32_t from = 0, to = 0; from < stretch->cycles; from = to) {
        while (to < stretch->cycles && stretch->dots[to] == stretch->dots[from])
            to++;
        write_lines(recorder, stretch->inputs,
                    stretch->pins | osdsim_dot_to_pins(stretch->dots[from]), to - from);
    }
    return true;
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct recorder *recorder = (struct recorder *)observer;
    recorder->session = player->session;
    (void)fprintf(recorder->file.stream,
                  "// osdsim vectors 1, %s: a line a cycle, INPUTS_FLOATING_LEVELS.\n"
                  "// The first %d are reset, and are not compared. replay_tb.v names the bits.\n",
                  player->session->chip->name, CHIP_RESET_CYCLES);
    return session_add_probe(player->session, &recorder->probe, error);
}

static bool write_beside(const struct scenario *scenario, const char *folder, uint64_t cycles,
                         struct arena *arena, struct error *error)
{
    const char *font = arena_printf(arena, "%s/font.hex", folder);
    const char *bench = arena_printf(arena, "%s/replay_tb.v", folder);
    struct buffer text = {0};
    vector_bench(scenario->chip, cycles, &text);
    bool ok = ((font && bench) || out_of_memory(error)) && buffer_check(&text, error) &&
              (!scenario->font || font_write(font, scenario->font, error)) &&
              file_write(bench, text.data, text.size, error);
    buffer_free(&text);
    return ok;
}

bool vectors_write(const struct scenario *scenario, const char *folder, uint64_t *cycles,
                   struct error *error)
{
    struct arena arena = {0};
    struct recorder recorder = {{.begin = begin},
                                {VIEW_MODEL, .wants_dots = true, .see = record},
                                .shape = vector_shape_of(scenario->chip)};
    struct run_request request = {scenario, .observers = &recorder.observer};
    struct run_result result = {0};
    const char *path = arena_printf(&arena, "%s/vectors.hex", folder);
    bool ok = (path || out_of_memory(error)) && output_open(&recorder.file, path, error) &&
              run_scenario(&request, &result, error) &&
              write_beside(scenario, folder, result.cycles, &arena, error) &&
              output_commit(&recorder.file, error);
    *cycles = result.cycles;
    output_discard(&recorder.file);
    arena_free(&arena);
    return ok;
}
