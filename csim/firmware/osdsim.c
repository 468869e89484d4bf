#include "firmware/osdsim.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "debug/advisor.h"
#include "formats/frame_file.h"
#include "run/latency.h"
#include "run/run.h"

/* Two of these are an SCL period that the chips can follow. */
enum { PORT_WRITE_DOTS = (I2C_SHORTEST_DOTS + 1) / 2 };

struct osdsim {
    struct scenario scenario; /* the chip and the font */
    struct design design;
    struct latencies latencies;
    struct run run;
    struct advisor *advisor;
    struct location where;

    bool begun, finished, failed;
    struct error error;
    struct buffer summary;
};

static bool note(struct osdsim *chip, bool ok)
{
    chip->failed |= !ok;
    return ok;
}

/* Whether the chip can go on, and has the features. */
static bool ready(struct osdsim *chip, unsigned features)
{
    if (!chip || chip->failed)
        return false;
    chip->run.session.where = chip->where;
    if (chip->finished)
        return note(chip, bad_input(&chip->error, chip->where, "the run has been finished"));
    return note(chip, (chip->scenario.chip->features & features) == features ||
                          bad_input(&chip->error, chip->where, "the %s has no bus and no picture",
                                    chip->scenario.chip->name));
}

/* ---- Opening and closing ---- */

static struct design_list list_of(const char *const *items)
{
    struct design_list list = {items, 0};
    while (items && items[list.count])
        list.count++;
    return list;
}

static bool choose_design(struct osdsim *chip, const struct osdsim_options *options)
{
    chip->design = (struct design){
        .sources = list_of(options->sources),
        .top = options->top,
        .pins = list_of(options->pins),
        .params = list_of(options->params),
        .includes = list_of(options->includes),
        .defines = list_of(options->defines),
        .font_parameter = options->font_parameter,
        .font = options->sources && !options->font_parameter ? options->font : NULL,
        .latency = options->latency,
    };
    return !options->simulator ||
           simulator_from_name(options->simulator, &chip->design.simulator, &chip->error);
}

static bool begin(struct osdsim *chip, const struct osdsim_options *options)
{
    struct error *error = &chip->error;
    if (!options || !options->chip)
        return bad_input(error, NOWHERE, "the options name no chip");
    struct scenario_request request = {chip_find(options->chip, NOWHERE, error), options->font,
                                       .text = "\n", .size = 1};
    if (!request.chip || !scenario_read(chip->where.file, &request, &chip->scenario, error) ||
        !choose_design(chip, options))
        return false;
    chip->advisor = advisor_new(options->strict);
    if (!chip->advisor)
        return out_of_memory(error);

    const struct design *design = options->simulator || options->sources ? &chip->design : NULL;
    if (!latencies_find(&chip->latencies, design, request.chip, &chip->summary, error))
        return false;
    chip->begun = true;
    return run_begin(
        &chip->run,
        &(struct run_request){&chip->scenario, design, .observers = &chip->advisor->observer,
                              .timing = latencies_timing(&chip->latencies, request.chip)},
        error);
}

struct osdsim *osdsim_open(const struct osdsim_options *options)
{
    struct osdsim *chip = calloc(1, sizeof *chip);
    if (chip) {
        chip->where = (struct location){"firmware", 0};
        note(chip, begin(chip, options));
    }
    return chip;
}

enum osdsim_status osdsim_finish(struct osdsim *chip)
{
    if (!chip)
        return OSDSIM_BROKEN;
    if (chip->begun && !chip->finished) {
        struct run_result result;
        note(chip, run_end(&chip->run, !chip->failed, &result, &chip->error));
        run_describe(&result, chip->scenario.chip, &chip->summary);
        advisor_describe_reliance(chip->advisor, &chip->summary);
    }
    chip->finished = true;
    return chip->failed ? (enum osdsim_status)chip->error.status : OSDSIM_PASSED;
}

void osdsim_close(struct osdsim *chip)
{
    if (!chip)
        return;
    osdsim_finish(chip);
    advisor_free(chip->advisor);
    latencies_free(&chip->latencies);
    scenario_free(&chip->scenario);
    buffer_free(&chip->summary);
    free(chip);
}

const char *osdsim_failure(const struct osdsim *chip)
{
    return !chip ? "out of memory" : chip->failed ? chip->error.text : "";
}

const char *osdsim_warnings(const struct osdsim *chip)
{
    return chip && chip->advisor ? buffer_text(&chip->advisor->warnings) : "";
}

const char *osdsim_summary(const struct osdsim *chip)
{
    return chip ? buffer_text(&chip->summary) : "";
}

void osdsim_locate(struct osdsim *chip, const char *file, unsigned line)
{
    if (chip && file)
        chip->where = (struct location){file, line};
}

/* ---- Statements ---- */

/* Messages may come long after the statements are gone, so each is put at the caller's place. */
static bool play(struct osdsim *chip, struct scenario *statements)
{
    struct player *player = &chip->run.player;
    for (size_t i = 0; i < statements->count; i++)
        statements->statements[i].where = chip->where;
    statements->looks_at_frames = true;
    player->scenario = statements;
    player->next = 0;
    bool ok = player_play(player, &chip->error);
    player->scenario = &chip->scenario;
    return ok;
}

bool osdsim_play(struct osdsim *chip, const char *statements)
{
    if (!ready(chip, 0))
        return false;
    struct scenario_request request = {chip->scenario.chip, .text = statements,
                                       .size = strlen(statements), .follows = &chip->scenario,
                                       .has_frame = chip->run.player.frame.dots != NULL};
    struct scenario scenario;
    bool ok =
        scenario_read("osdsim_play", &request, &scenario, &chip->error) && play(chip, &scenario);
    scenario_free(&scenario);
    return note(chip, ok);
}

/* ---- The bus ---- */

void osdsim_i2c_start(struct osdsim *chip)
{
    if (ready(chip, CHIP_OSD))
        note(chip, i2c_start(&chip->run.player.bus, &chip->error));
}

void osdsim_i2c_stop(struct osdsim *chip)
{
    if (ready(chip, CHIP_OSD))
        note(chip, i2c_stop(&chip->run.player.bus, &chip->error));
}

bool osdsim_i2c_write(struct osdsim *chip, uint8_t byte)
{
    bool acknowledged = false;
    return ready(chip, CHIP_OSD) &&
           note(chip, i2c_write(&chip->run.player.bus, byte, NULL, &acknowledged, &chip->error)) &&
           acknowledged;
}

uint8_t osdsim_i2c_read(struct osdsim *chip, bool acknowledge)
{
    uint8_t byte = UINT8_MAX;
    if (ready(chip, CHIP_OSD))
        note(chip, i2c_read(&chip->run.player.bus, acknowledge, &byte, &chip->error));
    return byte;
}

bool osdsim_i2c_send(struct osdsim *chip, const uint8_t *bytes, size_t count)
{
    osdsim_i2c_start(chip);
    for (size_t i = 0; i < count && ready(chip, CHIP_OSD); i++)
        if (!osdsim_i2c_write(chip, bytes[i]) && !chip->failed)
            note(chip, fail(&chip->error, STATUS_FAILED, chip->where,
                            "byte %zu, %02Xh, was not acknowledged", i + 1, bytes[i]));
    osdsim_i2c_stop(chip);
    return ready(chip, CHIP_OSD);
}

/* The bus is idle during reset, so the session starts before a line may move. */
static void set_line(struct osdsim *chip, unsigned input, bool level)
{
    if (!ready(chip, CHIP_OSD) || (chip->run.session.inputs >> input & 1) == level ||
        !note(chip, session_start(&chip->run.session, &chip->error)))
        return;
    chip->run.session.inputs ^= 1U << input;
    osdsim_wait_cycles(chip, PORT_WRITE_DOTS);
}

void osdsim_set_scl(struct osdsim *chip, bool level)
{
    set_line(chip, OSDSIM_IN_SCL, level);
}

void osdsim_set_sda(struct osdsim *chip, bool level)
{
    set_line(chip, OSDSIM_IN_SDA, level);
}

bool osdsim_get_sda(struct osdsim *chip)
{
    osdsim_pins wire;
    osdsim_wait_cycles(chip, 1);
    return !ready(chip, CHIP_OSD) ||
           !note(chip, session_sample(&chip->run.session, pin_mask(OSDSIM_OUT_SDA, 1), &wire,
                                      &chip->error)) ||
           wire != 0;
}

/* ---- Time and the picture ---- */

static void wait_for(struct osdsim *chip, double amount, enum time_unit unit)
{
    if (ready(chip, 0))
        note(chip, session_wait(&chip->run.session, amount, unit, &chip->error));
}

void osdsim_wait_us(struct osdsim *chip, double microseconds)
{
    wait_for(chip, microseconds * 1e-6, UNIT_SECONDS);
}

void osdsim_wait_cycles(struct osdsim *chip, uint64_t cycles)
{
    wait_for(chip, (double)cycles, UNIT_CYCLES);
}

void osdsim_wait_frames(struct osdsim *chip, unsigned frames)
{
    wait_for(chip, frames, UNIT_FRAMES);
}

struct osdsim_frame osdsim_take_frame(struct osdsim *chip)
{
    if (!ready(chip, CHIP_OSD) || !osdsim_play(chip, "frame"))
        return (struct osdsim_frame){0};
    const struct frame *frame = &chip->run.player.frame;
    return (struct osdsim_frame){frame->width, frame->height, frame->dots};
}

bool osdsim_save_frame(struct osdsim *chip, const char *path)
{
    if (!ready(chip, CHIP_OSD))
        return false;
    const struct frame *frame = &chip->run.player.frame;
    struct frame_style style = {0};
    return note(chip,
                (frame->dots || bad_input(&chip->error, chip->where, "no frame has been taken")) &&
                    frame_format_from_name(path_extension(path), &style.format, &chip->error) &&
                    frame_write(path, frame, &style, &chip->error));
}
