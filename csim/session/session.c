#include "session/session.h"

#include <stdlib.h>

#include "base/limits.h"

/* A wait that is this many cycles short, through rounding, is over. */
static const double ROUNDING = 1e-4;

static const osdsim_pins PICTURE_PINS = OSDSIM_DOT_LEVELS | (osdsim_pins)OSDSIM_DOT_LEVELS
                                                                << OSDSIM_FLOAT_SHIFT;

static osdsim_pins picture_pins(const struct session *session)
{
    return session->chip->model->last_dot ? PICTURE_PINS : 0;
}

bool session_open(struct session *session, const struct chip *chip, const struct osdsim_font *font,
                  struct backend *backend, struct error *error)
{
    *session = (struct session){
        .chip = chip,
        .font = font,
        .model = malloc(chip->model->size),
        .source = chip->new_source(chip),
        .inputs = chip->idle_inputs,
        .backend = backend,
        .block = calloc(1, sizeof *session->block),
        .scoreboard = {.mask = backend ? backend->output_mask : 0},
    };
    if (session->model && session->source && session->block)
        return true;
    session_close(session);
    return out_of_memory(error);
}

void session_close(struct session *session)
{
    free(session->model);
    free(session->source);
    free(session->block);
    *session = (struct session){0};
}

bool session_start(struct session *session, struct error *error)
{
    if (session->started)
        return true;
    session->started = true;

    /* The source needs the outputs after reset, which a trial cycle shows. */
    const struct chip *chip = session->chip;
    uint32_t inputs = session->source->inputs | session->inputs;
    chip->model->power_on(session->model, chip->variant, session->font, inputs);
    chip->model->run(session->model, inputs, 1, &session->pins, NULL);
    chip->model->power_on(session->model, chip->variant, session->font, inputs);
    session->source->start(session->source, session->pins);

    session->reset_inputs = inputs | 1U << OSDSIM_IN_RESET;
    struct input_run reset = {session->reset_inputs, CHIP_RESET_CYCLES};
    return !session->backend ||
           session->backend->run(session->backend, &reset, 1, session->block->actual, error);
}

/* ---- Probes ---- */

static bool show(struct probe *probes, const struct stretch *stretch, struct error *error)
{
    for (struct probe *probe = probes; probe; probe = probe->next)
        if (!probe->see(probe, stretch, error))
            return false;
    return true;
}

/* Splits one run of the block wherever the design changed a pin outside the picture. */
static bool show_design_run(struct session *session, size_t run, uint32_t offset,
                            struct error *error)
{
    const struct block *block = session->block;
    const struct expected_run *expected = &block->expected[run];
    const osdsim_pins *actual = block->actual + offset;
    uint32_t cycles = block->runs[run].cycles;
    osdsim_pins others = ~picture_pins(session);

    uint8_t dots[BLOCK_CYCLES];
    for (uint32_t i = 0; session->probes_wanting_dots && i < cycles; i++)
        dots[i] = osdsim_pins_to_dot(actual[i]);

    for (uint32_t from = 0, to = 0; from < cycles; from = to) {
        while (to < cycles && !((actual[to] ^ actual[from]) & others))
            to++;
        struct stretch stretch = {
            .cycle = block->first_cycle + offset + from,
            .cycles = to - from,
            .at = {expected->at.frame, expected->at.x + from, expected->at.y},
            .where = expected->where,
            .inputs = block->runs[run].inputs,
            .pins = actual[from] & others,
            .dots = dots + from,
            .expected_pins = expected->pins,
            .expected_dots = block->dots + offset + from,
        };
        if (!show(session->probes[VIEW_DESIGN], &stretch, error))
            return false;
    }
    return true;
}

static struct probe **list_for(struct session *session, const struct probe *probe)
{
    return &session->probes[session->backend ? probe->view : VIEW_MODEL];
}

bool session_add_probe(struct session *session, struct probe *probe, struct error *error)
{
    if (probe->view == VIEW_DESIGN && !session_flush(session, error))
        return false;
    struct probe **list = list_for(session, probe);
    probe->next = *list;
    *list = probe;
    session->probes_wanting_dots += probe->wants_dots;
    return true;
}

void session_drop_probe(struct session *session, struct probe *probe)
{
    for (struct probe **link = list_for(session, probe); *link; link = &(*link)->next) {
        if (*link == probe) {
            *link = probe->next;
            session->probes_wanting_dots -= probe->wants_dots;
            return;
        }
    }
}

bool session_remove_probe(struct session *session, struct probe *probe, struct error *error)
{
    bool ok = probe->view != VIEW_DESIGN || session_flush(session, error);
    session_drop_probe(session, probe);
    return ok;
}

/* ---- The design ---- */

static bool check_scoreboard(const struct session *session, struct error *error)
{
    if (session->scoreboard.bad_cycles == 0)
        return true;
    mismatch_report(&session->scoreboard.first, session->chip, session->source->width > 0, error);
    return false;
}

static bool run_block(struct session *session, struct error *error)
{
    struct block *block = session->block;
    if (session->makes_waves)
        session->backend->expected = block_spell_out(block);
    if (!session->backend->run(session->backend, block->runs, block->run_count, block->actual,
                               error))
        return false;
    session->design_pins = block->actual[block->cycles - 1];
    scoreboard_compare(&session->scoreboard, block);

    uint32_t offset = 0;
    for (size_t run = 0; session->probes[VIEW_DESIGN] && run < block->run_count; run++) {
        if (!show_design_run(session, run, offset, error))
            return false;
        offset += block->runs[run].cycles;
    }
    return session->keep_going || check_scoreboard(session, error);
}

bool session_flush(struct session *session, struct error *error)
{
    struct block *block = session->block;
    bool ok = !session->backend || block->cycles == 0 || run_block(session, error);
    block->first_cycle = session->cycle;
    block->cycles = 0;
    block->run_count = 0;
    return ok;
}

bool session_finish(struct session *session, struct error *error)
{
    return session_flush(session, error) && check_scoreboard(session, error);
}

bool session_sample(struct session *session, osdsim_pins mask, osdsim_pins *pins,
                    struct error *error)
{
    if (session->cycle == 0 && !session_wait_cycles(session, 1, error))
        return false;
    *pins = session->pins;
    if (mask & picture_pins(session))
        *pins |= osdsim_dot_to_pins(session->chip->model->last_dot(session->model));

    if (session->backend)
        session->missed |= mask & ~session->backend->output_mask;
    osdsim_pins uncompared =
        session->backend ? mask & session->backend->output_mask & ~session->scoreboard.mask : 0;
    if (uncompared && !session_flush(session, error))
        return false;
    *pins = ((*pins & ~uncompared) | (session->design_pins & uncompared)) & mask;
    return true;
}

/* ---- Time ---- */

/* A member at a time: the source has just stored them so, and a wider load would stall. */
static inline struct raster_position position_of(const volatile struct source *source)
{
    return (struct raster_position){source->at.frame, source->at.x, source->at.y};
}

/* Hands a stretch that the model has run to the design's block and to the probes. */
static bool pass_on(struct session *session, uint32_t inputs, uint32_t cycles, const uint8_t *dots,
                    struct error *error)
{
    struct block *block = session->block;
    struct raster_position at = position_of(session->source);
    if (session->backend) {
        block->runs[block->run_count] = (struct input_run){inputs, cycles};
        block->expected[block->run_count++] =
            (struct expected_run){session->pins, at, session->where};
        block->cycles += cycles;
    }
    return !session->probes[VIEW_MODEL] ||
           show(session->probes[VIEW_MODEL],
                &(struct stretch){session->cycle, cycles, at, session->where, inputs, session->pins,
                                  .dots = dots},
                error);
}

/* Runs one stretch of at most `*cycles` cycles, and sets that to its length. */
static inline __attribute__((always_inline)) bool step(struct session *session, uint32_t *cycles,
                                                       struct error *error)
{
    struct source *source = session->source;
    struct block *block = session->block;
    uint32_t inputs = source->inputs | session->inputs;
    uint32_t count = *cycles < source->hold ? *cycles : source->hold;

    uint8_t *dots = NULL;
    if (session->canvas) {
        if (source->width != session->canvas->width || source->at.y >= session->canvas->height)
            return fail(error, STATUS_FAILED, session->where, CLOCK_CHANGED_IN_FRAME);
        dots = frame_row(session->canvas, source->at.y) + source->at.x;
    } else if (session->backend || session->probes_wanting_dots) {
        dots = block->dots + block->cycles;
        if (count > BLOCK_CYCLES - block->cycles)
            count = BLOCK_CYCLES - block->cycles;
    }
    *cycles = count =
        session->chip->model->run(session->model, inputs, count, &session->pins, dots);
    bool watched = session->backend || session->probes[VIEW_MODEL];
    bool ok = !watched || pass_on(session, inputs, count, dots, error);

    session->cycle += count;
    session->seconds += count * source->cycle_seconds;
    source->advance(source, count, session->pins);
    if (ok && session->seconds > LIMIT_SIMULATED_SECONDS)
        return bad_input(error, session->where, "the simulated time passes the limit of %d s",
                         LIMIT_SIMULATED_SECONDS);
    return ok && (block->cycles < BLOCK_CYCLES || session_flush(session, error));
}

static inline bool pass_cycles(struct session *session, uint64_t cycles, struct error *error)
{
    while (cycles > 0) {
        uint32_t count = cycles < UINT32_MAX ? (uint32_t)cycles : UINT32_MAX;
        if (!step(session, &count, error))
            return false;
        cycles -= count;
    }
    return true;
}

bool session_wait_cycles(struct session *session, uint64_t cycles, struct error *error)
{
    return session_start(session, error) && pass_cycles(session, cycles, error);
}

static inline double cycles_a_second(struct session *session)
{
    if (session->rate_of != session->source->cycle_seconds) {
        session->rate_of = session->source->cycle_seconds;
        session->cycles_a_second = 1 / session->rate_of;
    }
    return session->cycles_a_second;
}

static inline double cycles_per(struct session *session, enum time_unit unit)
{
    const struct source *source = session->source;
    switch (unit) {
    case UNIT_LINES:
        return source->line_cycles;
    case UNIT_FRAMES:
        return source->frame_cycles;
    case UNIT_SECONDS:
        return cycles_a_second(session);
    default:
        return 1;
    }
}

/* What is left is kept in cycles, and scaled when the unit's length in cycles changes. */
bool session_wait(struct session *session, double amount, enum time_unit unit, struct error *error)
{
    if (!session_start(session, error))
        return false;
    double scale = cycles_per(session, unit);
    if (scale == 0)
        return bad_input(error, session->where, "the source has no %s to wait for",
                         unit == UNIT_LINES ? "lines" : "frames");

    double left = amount * scale;
    while (left > ROUNDING) {
        double rounded_up = left + 1 - ROUNDING / 2;
        uint32_t count = rounded_up < UINT32_MAX ? (uint32_t)rounded_up : UINT32_MAX;
        if (!step(session, &count, error))
            return false;
        left -= count;

        double new_scale = cycles_per(session, unit);
        if (new_scale != scale && new_scale > 0) {
            left *= new_scale / scale;
            scale = new_scale;
        }
    }
    return true;
}

/* The bus master waits three times a bit, so the usual case is kept short: within a line, the
 * length of a cycle cannot change. */
bool session_wait_both(struct session *session, double seconds, uint32_t cycles,
                       struct error *error)
{
    const struct source *source = session->source;
    if (session->started) {
        double rounded_up = seconds * cycles_a_second(session) + (1 - ROUNDING / 2);
        if (source->at.x + rounded_up < source->width)
            return pass_cycles(session, cycles > rounded_up ? cycles : (uint32_t)rounded_up, error);
    }
    uint64_t end = session->cycle + cycles;
    if (seconds > 0 && !session_wait(session, seconds, UNIT_SECONDS, error))
        return false;
    return session->cycle >= end || session_wait_cycles(session, end - session->cycle, error);
}

static uint32_t place_within(int wanted, uint32_t size)
{
    int64_t place = wanted < 0 ? (int64_t)size + wanted : wanted;
    return place < 0 ? 0 : place >= size ? size - 1 : (uint32_t)place;
}

bool session_wait_until(struct session *session, struct raster_target target, struct error *error)
{
    if (!session_start(session, error))
        return false;
    const struct source *source = session->source;
    for (;;) {
        uint32_t x = place_within(target.x, source->width);
        bool on_line = target.any_line || source->at.y == place_within(target.y, source->height);
        if (on_line && source->at.x == x)
            return true;
        uint32_t count = (on_line && source->at.x < x ? x : source->width) - source->at.x;
        if (!step(session, &count, error))
            return false;
    }
}
