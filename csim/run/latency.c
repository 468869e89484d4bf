#include "run/latency.h"

#include <stdlib.h>
#include <string.h>

#include "base/words.h"
#include "pool/isolate.h"
#include "run/run.h"
#include "session/write_probe.h"

/* The mark's first dot is both a window's and a character's, so that a fault in either leaves it in
 * place, and no font can hide it. Its three frames have syncs that are narrow, wide and inverted.
 */
static const char MARK_SCENARIO[] = "if wt6802 wt6803\n"
                                    "    modeline 14.4 240 256 280 300 40 42 44 50 -hsync -vsync\n"
                                    "    set DOTN=75 HP=4 VP=2 HSPO=0 VSPO=0 CLR=1\n"
                                    "    set CLR=0\n"
                                    "else\n"
                                    "    modeline 14.4 240 256 280 300 40 42 44 50 +hsync +vsync\n"
                                    "    set HR=25 HS=2 VS=2 HPOL=1 VPOL=1 RAMCLR=1\n"
                                    "    set RAMCLR=0\n"
                                    "end\n"
                                    "set W2EN=0 W3EN=0 W4EN=0\n"
                                    "window 1 rows=0..0 columns=0..1 colour=white shadow=none\n"
                                    "cells 0 0 00 fg=white bg=white\n"
                                    "set ENOSD=1\n"
                                    "wait 1 frame\n"
                                    "frame\n"
                                    "if wt6802 wt6803\n"
                                    "    modeline 14.4 240 250 290 300 40 42 47 50 -hsync -vsync\n"
                                    "    wait 1 frame\n"
                                    "    frame\n"
                                    "    modeline 14.4 180 190 290 300 40 42 44 50 +hsync -vsync\n"
                                    "else\n"
                                    "    modeline 14.4 240 250 290 300 40 42 47 50 +hsync +vsync\n"
                                    "    wait 1 frame\n"
                                    "    frame\n"
                                    "    modeline 14.4 240 256 280 300 40 42 44 50 -hsync +vsync\n"
                                    "end\n"
                                    "wait 1 frame\n"
                                    "frame\n";

/* Long enough for the WT8045 to find both syncs and their rates. */
static const char SYNC_SCENARIO[] = "sync h=48k v=120 hpol=+ vpol=-\nwait 40ms\n";

/* A tenth of this is enough for the slowest simulator. */
enum { SURVEY_SECONDS = 300 };

enum view { NARROW_SYNCS, WIDE_SYNCS, H_INVERTED, VIEWS };

struct sighting {
    bool seen;
    bool whole; /* the clone lit as many dots as the model */
    int dots, lines;
    int sync_dots, sync_lines;
};

struct survey {
    struct observer observer;
    const struct session *session;
    struct latency *latency;
    struct sighting sighting[VIEWS];
    unsigned count;
    bool edges_are_stated; /* by the datasheet, as on the WT6802 and WT6803 */
};

/* The first dot in which one of `pins` is high, and how many there are. */
static size_t find_lit(const struct frame *frame, unsigned pins, size_t *first)
{
    size_t count = 0;
    for (size_t i = 0; i < (size_t)frame->width * frame->height; i++) {
        unsigned high = frame->dots[i] & ~(frame->dots[i] >> OSDSIM_DOT_FLOAT_SHIFT);
        if (high & pins && count++ == 0)
            *first = i;
    }
    return count;
}

static bool look_for_mark(struct observer *observer, const struct shot *shot, struct error *error)
{
    (void)error;
    struct survey *survey = (struct survey *)observer;
    const struct session *session = survey->session;
    unsigned pins =
        session->backend->output_mask & OSDSIM_DOT_COLOUR ? OSDSIM_DOT_COLOUR : OSDSIM_DOT_FBKG;
    size_t expected = 0, actual = 0;
    size_t expected_count = find_lit(&session->lens->expected, pins, &expected);
    size_t actual_count = find_lit(shot->frame, pins, &actual);

    int width = (int)shot->frame->width;
    int shift = (int)actual - (int)expected;
    int lines = (shift + (shift < 0 ? -width : width) / 2) / width;
    survey->edges_are_stated = session_osd(session)->settings.left_follows_sync;
    survey->sighting[survey->count++] =
        (struct sighting){actual_count > 0,      actual_count == expected_count,
                          shift - lines * width, lines,
                          sync_dots(session),    sync_lines(session)};
    return true;
}

static bool begin_survey(struct observer *observer, struct player *player, struct error *error)
{
    struct survey *survey = (struct survey *)observer;
    const struct backend *backend = player->session->backend;
    survey->session = player->session;
    survey->latency->outputs = backend->output_mask;
    survey->latency->inputs = backend->input_mask;
    return player->session->chip->features & CHIP_SYNC ||
           backend->output_mask & OSDSIM_DOT_LEVELS ||
           bad_input(error, NOWHERE,
                     "no port is wired to R, G, B or FBKG, so there is no picture to judge; "
                     "name the ports with --pin");
}

static bool is_credible(const struct clone_offset *offset)
{
    return offset->dots >= -CREDIBLE_DOTS_EARLY && offset->dots <= CREDIBLE_DOTS_LATE &&
           abs(offset->lines) <= CREDIBLE_LINES;
}

static void blame_offset(struct latency *latency, const char *reason)
{
    struct buffer text = {0};
    offset_describe(&latency->timing.offset, &text);
    error_set(&latency->fault, STATUS_FAILED, NOWHERE, "the picture is %s, %s", buffer_text(&text),
              reason);
    buffer_free(&text);
}

static void conclude_offset(const struct survey *survey, struct latency *latency)
{
    const struct sighting *narrow = &survey->sighting[NARROW_SYNCS];
    const struct sighting *wide = &survey->sighting[WIDE_SYNCS];
    const struct sighting *inverted = &survey->sighting[H_INVERTED];
    struct clone_offset *offset = &latency->timing.offset;
    latency->registers = survey->edges_are_stated ? "HP VP" : "HS VS";
    if (!narrow->seen) {
        error_set(&latency->fault, STATUS_FAILED, NOWHERE,
                  "the clone shows nothing where a white window and a white character should be");
        return;
    }
    int more_dots = wide->dots - narrow->dots, more_lines = wide->lines - narrow->lines;
    if (!survey->edges_are_stated) {
        offset->h_from_end = more_dots == wide->sync_dots - narrow->sync_dots;
        offset->v_from_end = more_lines == wide->sync_lines - narrow->sync_lines;
    }
    offset->dots = narrow->dots - (offset->h_from_end ? narrow->sync_dots : 0);
    offset->lines = narrow->lines - (offset->v_from_end ? narrow->sync_lines : 0);
    if (inverted->seen && abs(inverted->lines - narrow->lines) == 1)
        offset->lines_if_h_inverted = inverted->lines - narrow->lines;

    if (!wide->seen || (more_dots && !offset->h_from_end) || (more_lines && !offset->v_from_end)) {
        blame_offset(latency, "but not with wider sync pulses: it counts from a wrong edge");
    } else if (!is_credible(offset)) {
        blame_offset(latency, "which no pipeline explains");
        error_append(&latency->fault, "; from %d dots early to %d late, and %d lines, are credible",
                     CREDIBLE_DOTS_EARLY, CREDIBLE_DOTS_LATE, CREDIBLE_LINES);
    }
    if (!is_credible(offset) && !narrow->whole)
        *offset = (struct clone_offset){0};
}

static bool is_zero(const struct clone_offset *offset)
{
    return !offset->dots && !offset->lines && !offset->h_from_end && !offset->v_from_end;
}

/* False only if the simulation broke. A failure of the design is left in `failure`. */
static bool try_run(const struct run_request *request, struct error *failure, struct error *error)
{
    struct run_result result;
    *failure = (struct error){0};
    if (run_scenario(request, &result, error))
        return true;
    *failure = *error;
    return error->status == STATUS_FAILED;
}

struct survey_job {
    const struct scenario *scenario;
    const struct design *design;
    struct latency latency;
};

static bool survey_clone(void *data, struct error *error)
{
    struct survey_job *job = data;
    struct latency *latency = &job->latency;
    struct survey survey = {{.begin = begin_survey, .see_frame = look_for_mark},
                            .latency = latency};
    struct clone_timing as_shown = {.offset.exact = true, .expectations_only = true};
    struct run_request request = {job->scenario, job->design, .observers = &survey.observer};
    struct error failure;
    if (latency->measured) {
        request.timing = &as_shown;
        if (!try_run(&request, &latency->fault, error))
            return false;
        if (latency->fault.status == STATUS_PASSED)
            conclude_offset(&survey, latency);
        else
            error_append(&latency->fault, "; if every test fails so, look at the wiring of CLK, "
                                          "SCL and SDA, and at the polarity of RESET");
    }

    /* Lock step ends at the first mismatch, so this costs little for a clone that is not exact. */
    survey.observer.see_frame = NULL;
    request.timing = NULL;
    if (!try_run(&request, &failure, error))
        return false;
    latency->timing.offset.exact =
        failure.status == STATUS_PASSED && is_zero(&latency->timing.offset);
    return true;
}

bool latency_find(const struct design *design, const struct chip *chip, unsigned seconds,
                  struct latency *latency, struct error *error)
{
    const char *given = design->latency ? design->latency : "auto";
    bool osd = chip->features & CHIP_OSD;
    *latency = (struct latency){.measured = osd && same_word(given, "auto")};
    if (same_word(given, "exact")) {
        latency->timing.offset.exact = true;
        return true;
    }
    if (!same_word(given, "auto") && !offset_from_text(given, &latency->timing.offset, error))
        return false;
    if (!osd && !is_zero(&latency->timing.offset))
        return bad_input(error, NOWHERE, "--latency %s: the %s has no picture that could be late",
                         given, chip->name);

    const char *text = osd ? MARK_SCENARIO : SYNC_SCENARIO;
    struct scenario_request request = {chip, design->font, text, .size = strlen(text)};
    struct scenario scenario;
    if (!scenario_read("(measuring the offset)", &request, &scenario, error))
        return false;
    struct survey_job job = {&scenario, design, *latency};
    bool ok = design_prepare(design, chip, error) &&
              isolate(survey_clone, &job, sizeof job, seconds ? seconds : SURVEY_SECONDS, error);
    *latency = job.latency;
    scenario_free(&scenario);
    return ok;
}

void latency_describe(const struct latency *latency, struct buffer *text)
{
    offset_describe(&latency->timing.offset, text);
    bool assumed = latency->fault.status && is_zero(&latency->timing.offset);
    buffer_puts(text, assumed ? " (assumed)" : latency->measured ? " (measured)" : " (given)");
}

struct chip_latency {
    const struct chip *chip;
    struct latency latency;
    struct chip_latency *next;
};

static void announce(const struct chip_latency *entry, struct buffer *notice)
{
    const struct latency *latency = &entry->latency;
    buffer_printf(notice, "The clone as a %s:", entry->chip->name);
    if (entry->chip->features & CHIP_OSD) {
        buffer_puts(notice, " offset ");
        latency_describe(latency, notice);
    }
    buffer_puts(notice, "\n");
    if (latency->fault.status)
        buffer_printf(notice, "  the offset could not be measured: %s\n", latency->fault.text);
    leeway_describe(&latency->timing, entry->chip, notice);
}

const struct clone_timing *latencies_timing(const struct latencies *known, const struct chip *chip)
{
    for (const struct chip_latency *entry = known ? known->first : NULL; entry; entry = entry->next)
        if (entry->chip == chip)
            return &entry->latency.timing;
    return NULL;
}

bool latencies_find(struct latencies *known, const struct design *design, const struct chip *chip,
                    struct buffer *notice, struct error *error)
{
    if (!design || !design_is_clone(design) || latencies_timing(known, chip))
        return true;
    struct chip_latency *entry = arena_alloc(&known->arena, sizeof *entry);
    if (!entry)
        return out_of_memory(error);
    if (!latency_find(design, chip, known->seconds, &entry->latency, error))
        return false;
    /* An offset that no correct clone has must not turn its picture into a pass. */
    if (entry->latency.fault.status)
        entry->latency.timing.offset = (struct clone_offset){0};
    entry->chip = chip;
    entry->next = known->first;
    known->first = entry;
    announce(entry, notice);
    return buffer_check(notice, error);
}

void latencies_free(struct latencies *known)
{
    arena_free(&known->arena);
    known->first = NULL;
}
