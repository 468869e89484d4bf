#include "sim/simulation.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/words.h"
#include "font/font.h"
#include "sim/wiring.h"

enum { DEFAULT_PATIENCE_SECONDS = 20, QUOTED_LINES = 5, COPY_CHUNK = 16 << 10 };

double simulation_patience(void)
{
    const char *setting = getenv("OSDSIM_HANG_SECONDS");
    const char *unit;
    double seconds;
    bool given = setting && word_to_real(setting, &seconds, &unit) && seconds > 0;
    return given ? seconds : DEFAULT_PATIENCE_SECONDS;
}

/* ---- The font. Its time of access tells whether the design has read it. ---- */

static bool forget_reads(int file)
{
    return futimens(file, (const struct timespec[2]){{0}, {.tv_nsec = UTIME_OMIT}}) == 0;
}

static bool was_read(int file)
{
    struct stat info;
    return fstat(file, &info) == 0 && info.st_atime != 0;
}

int font_in_memory(struct build *build, const struct osdsim_font *font)
{
    struct buffer text = {0};
    int file = -1;
    if (font_encode(font, FONT_HEX, &text, build->error)) {
        file = memfd_create("osdsim-font", MFD_CLOEXEC);
        if (file < 0 || pwrite(file, text.data, text.size, 0) != (ssize_t)text.size) {
            (void)build_fail(build, "cannot hand the font to the design: %s", strerror(errno));
            (void)close(file);
            file = -1;
        }
    }
    buffer_free(&text);
    return file;
}

static bool provide_font(struct simulation *simulation, const struct osdsim_font *font)
{
    struct build *build = simulation->build;
    simulation->font_seen = true;
    if (!build->font_parameter)
        return true;
    if (!font)
        return build_refuse(build, "the %s needs a font", build->chip->name);
    int file = simulation->font = font_in_memory(build, font);

    char byte;
    bool can_tell = forget_reads(file) && pread(file, &byte, 1, 0) == 1 && was_read(file);
    simulation->font_seen = !can_tell || !forget_reads(file);
    build->font_parameter = build_text(build, "%s", build->font_parameter);
    return file >= 0;
}

bool simulation_check_font(struct simulation *simulation)
{
    if (simulation->font_seen || simulation->cycles < CHIP_RESET_CYCLES)
        return true;
    simulation->font_seen = was_read(simulation->font);
    simulation->broken = !simulation->font_seen;
    return simulation->font_seen ||
           build_fail(simulation->build,
                      "the font did not load: by the end of reset, %s had not read the file that "
                      "its parameter %s names; if its font is fixed, name that with --font",
                      simulation->build->top.name, simulation->build->font_parameter);
}

/* ---- Beginning and end ---- */

static uint64_t counted_from_reset(int64_t cycle)
{
    const int64_t latest = INT64_MAX / 2;
    return cycle < -CHIP_RESET_CYCLES
               ? 0
               : (uint64_t)((cycle < latest ? cycle : latest) + CHIP_RESET_CYCLES);
}

static bool begin(struct simulation *simulation, struct build *build,
                  const struct backend_setup *setup)
{
    *simulation = (struct simulation){
        .backend = {.name = simulator_name(design_simulator(build->design)),
                    .output_mask = wiring_output_mask(build),
                    .input_mask = wiring_input_mask(build)},
        .build = build,
        .font = -1,
        .transcript = setup->transcript,
    };
    if (build->waves) {
        simulation->wave_name = build->waves == WAVES_FST ? "waves.fst" : "waves.vcd";
        simulation->wave_path = build_text(build, "%s", setup->wave.path);
        simulation->wave_from = counted_from_reset(setup->wave.first_cycle);
        simulation->wave_to = counted_from_reset(setup->wave.last_cycle) + 1;
    }
    if ((build->waves || build->design->coverage) && !(simulation->scratch = cache_scratch(build)))
        return false;
    return provide_font(simulation, setup->font) && build_check(build);
}

void *simulation_new(size_t size, struct build *build, const struct backend_setup *setup)
{
    struct simulation *simulation = calloc(1, size);
    if (!simulation) {
        (void)out_of_memory(build->error);
        build_free(build);
    } else if (!begin(simulation, build, setup)) {
        simulation_free(simulation);
        simulation = NULL;
    }
    return simulation;
}

void simulation_free(struct simulation *simulation)
{
    if (simulation->font >= 0)
        (void)close(simulation->font);
    if (simulation->scratch)
        folder_remove(simulation->scratch);
    build_free(simulation->build);
    free(simulation);
}

bool simulation_may_run(struct simulation *simulation, struct error *error)
{
    simulation->build->error = error;
    return !simulation->broken || build_fail(simulation->build, "the simulation has already ended");
}

bool simulation_deliver_waves(struct simulation *simulation)
{
    struct build *build = simulation->build;
    if (!simulation->wave_name)
        return true;
    if (simulation->cycles <= simulation->wave_from)
        return bad_input(build->error, IN_FILE(simulation->wave_path),
                         "the run ended before cycle %" PRId64 ", where the waveform would start",
                         (int64_t)simulation->wave_from - CHIP_RESET_CYCLES);

    struct output_file target;
    FILE *waves = file_open(build_text(build, "%s/%s", simulation->scratch, simulation->wave_name),
                            build->error);
    bool ok = waves && output_open(&target, simulation->wave_path, build->error);
    char chunk[COPY_CHUNK];
    for (size_t size; ok && (size = fread(chunk, 1, sizeof chunk, waves)) > 0;)
        (void)fwrite(chunk, 1, size, target.stream);
    if (ok && ferror(waves)) {
        output_discard(&target);
        ok = build_fail(build, "cannot read the simulator's waveform");
    }
    if (waves)
        (void)fclose(waves);
    return ok && output_commit(&target, build->error);
}

/* ---- What the design prints, and what goes wrong ---- */

void simulation_printed(struct simulation *simulation, const char *text, size_t size)
{
    if (simulation->transcript)
        (void)fwrite(text, 1, size, simulation->transcript);
    char *tail = simulation->tail;
    size_t added = size < TAIL_BYTES ? size : TAIL_BYTES - 1;
    size_t used = strlen(tail);
    size_t kept = used + added < TAIL_BYTES ? used : TAIL_BYTES - 1 - added;
    memmove(tail, tail + used - kept, kept);
    for (const char *c = text + size - added; c < text + size; c++)
        tail[kept++] = (char)((unsigned char)*c < ' ' && *c != '\n' ? ' ' : *c);
    tail[kept] = '\0';
}

static void append_tail(struct simulation *simulation)
{
    struct build *build = simulation->build;
    struct texts lines =
        texts_split(build, sources_restore(build, simulation->tail, build->sources.shown), "\n");
    if (lines.count)
        error_append(build->error, "\nthe simulation last printed:");
    for (size_t i = lines.count > QUOTED_LINES ? lines.count - QUOTED_LINES : 0; i < lines.count;
         i++)
        error_append(build->error, "\n  %s", lines.items[i]);
}

bool simulation_fail(struct simulation *simulation, const char *file, unsigned line,
                     const char *what)
{
    struct build *build = simulation->build;
    struct location where = {file ? sources_restore(build, file, build->sources.shown) : NULL,
                             line};
    simulation->broken = true;
    const char *when =
        !simulation->cycles ? "at the start"
        : simulation->cycles < CHIP_RESET_CYCLES
            ? "during reset"
            : build_text(build, "in cycle %" PRIu64, simulation->cycles - CHIP_RESET_CYCLES);
    error_set(build->error, STATUS_BROKEN, where, "%s%s, %s", when,
              simulation->lagging ? " or soon after" : "", what);
    append_tail(simulation);
    return false;
}

bool simulation_fail_hung(struct simulation *simulation)
{
    return simulation_fail(simulation, NULL, 0,
                           build_text(simulation->build,
                                      "%s hung for %g s: look for a combinational loop or a loop "
                                      "that never ends (OSDSIM_HANG_SECONDS sets this limit)",
                                      simulation->backend.name, simulation_patience()));
}

bool simulation_fail_unread(struct simulation *simulation, const char *data_file)
{
    return simulation_fail(simulation, NULL, 0,
                           build_text(simulation->build,
                                      "a font or memory did not load: the design cannot open '%s' "
                                      "from the current folder",
                                      data_file));
}
