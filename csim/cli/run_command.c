/* osdsim run and osdsim render: the same job, with and without a design. */
#include <inttypes.h>
#include <string.h>

#include "base/file.h"
#include "base/words.h"
#include "cli/command.h"
#include "cli/design_options.h"
#include "cli/frame_options.h"
#include "cli/scenario_operands.h"
#include "debug/advisor.h"
#include "run/frame_dump.h"
#include "run/latency.h"
#include "run/overtime.h"
#include "run/timeline.h"

enum { DEFAULT_WAVE_CYCLES = 1000000, LONGEST_WINDOW = 48 };

struct run_options {
    const char *out;
    bool strict, quiet, no_explain;
    bool keep_going, wave;
    const char *wave_cycles;
    unsigned seed;
};

static const struct option PLAY_OPTIONS[] = {
    {"--out", "DIR", "where the files go; with several scenarios, in a folder for each",
     OPTION_PATH, offsetof(struct run_options, out)},
    {"--strict", NULL, "make warnings errors", OPTION_FLAG, offsetof(struct run_options, strict)},
    {"--quiet", NULL, "print no warnings, assumptions or timeline", OPTION_FLAG,
     offsetof(struct run_options, quiet)},
    {"--no-explain", NULL, "do not play a failed scenario again to explain it", OPTION_FLAG,
     offsetof(struct run_options, no_explain)},
    {0},
};

static const struct option LOCK_STEP_OPTIONS[] = {
    {"--keep-going", NULL, "play on after a mismatch, and count the bad cycles", OPTION_FLAG,
     offsetof(struct run_options, keep_going)},
    {"--wave", NULL, "write the first million cycles to waves.fst (.vcd on GHDL)", OPTION_FLAG,
     offsetof(struct run_options, wave)},
    {"--wave-cycles", "A..B", "the same for these cycles", OPTION_TEXT,
     offsetof(struct run_options, wave_cycles)},
    {"--state-seed", "N", "the seed of Verilator's random state before reset", OPTION_NUMBER,
     offsetof(struct run_options, seed)},
    {0},
};

struct job {
    struct invocation *invocation;
    struct run_options options;
    struct scenario_options scenario_options;
    struct frame_options frame_options;
    struct frame_style style;
    bool writes_frames;
    const struct design *design; /* NULL for render */
    struct wave_request wave;    /* without its path */
    struct playlist playlist;
    struct latencies latencies;
};

/* One scenario's run, with its observers. */
struct turn {
    const char *folder;
    struct run_request request;
    struct run_result result;
    struct frame_dump dump;
    struct timeline timeline;
    struct advisor *advisor;
};

static void print_timeline(double seconds, const char *subject, const char *state)
{
    printf("%12.6f s  %-6s %s\n", seconds, subject, state);
}

static bool find_timing(struct job *job, struct run_request *request, struct error *error)
{
    struct buffer notice = {0};
    bool ok = latencies_find(&job->latencies, job->design, request->scenario->chip, &notice, error);
    request->timing = latencies_timing(&job->latencies, request->scenario->chip);
    (void)fputs(buffer_text(&notice), stdout);
    (void)fflush(stdout);
    buffer_free(&notice);
    return ok;
}

static bool prepare_turn(struct job *job, const struct playlist_entry *entry, struct turn *turn,
                         struct error *error)
{
    const struct run_options *options = &job->options;
    struct run_request *request = &turn->request;
    *request = (struct run_request){&entry->scenario, job->design, .setup.seed = options->seed,
                                    .keep_going = options->keep_going};
    turn->folder = folder_for(job->invocation, options->out, &job->playlist, entry, error);
    if (!turn->folder || !find_timing(job, request, error))
        return false;

    if (job->writes_frames && entry->scenario.names_frames) {
        turn->dump = frame_dump_into(turn->folder, &job->style);
        observers_add(&request->observers, &turn->dump.observer);
        request->keep_going = true;
    }
    if (!options->quiet) {
        turn->timeline = timeline_to(print_timeline);
        observers_add(&request->observers, &turn->timeline.observer);
    }
    if (!options->quiet || options->strict) {
        turn->advisor = advisor_new(options->strict);
        if (!turn->advisor)
            return out_of_memory(error);
        observers_add(&request->observers, &turn->advisor->observer);
    }
    if (!options->wave)
        return true;
    request->setup.wave = job->wave;
    request->setup.wave.path = arena_printf(&job->invocation->arena, "%s/waves.%s", turn->folder,
                                            design_wave_extension(job->design));
    return request->setup.wave.path ? folder_make(turn->folder, error) : out_of_memory(error);
}

/* The run's verdict stands even if it cannot be explained. */
static void print_explanation(const struct turn *turn)
{
    struct buffer text = {0};
    struct error error;
    (void)fflush(stdout);
    bool whole = explain_with_overtime(&turn->request, &turn->result, turn->folder, &text, &error);
    (void)fputs(buffer_text(&text), stderr);
    if (!whole)
        (void)fprintf(stderr, "The explanation is cut short: %s\n", error.text);
    buffer_free(&text);
}

static bool print_verdict(const struct job *job, const struct turn *turn, bool passed,
                          struct error *error)
{
    const struct scenario *scenario = turn->request.scenario;
    struct buffer text = {0};
    run_describe(&turn->result, scenario->chip, &text);
    if (turn->request.keep_going && turn->result.scoreboard.bad_cycles > 0)
        buffer_printf(&text, "\n  %" PRIu64 " cycles mismatched",
                      turn->result.scoreboard.bad_cycles);
    if (!job->options.quiet)
        advisor_describe_reliance(turn->advisor, &text);
    if (turn->dump.written > 0)
        buffer_printf(&text, "\n  wrote %u frame%s to %s", turn->dump.written,
                      turn->dump.written == 1 ? "" : "s", turn->folder);
    if (turn->request.setup.wave.path)
        buffer_printf(&text, "\n  wrote %s", turn->request.setup.wave.path);

    bool ok = buffer_check(&text, error);
    if (ok)
        printf("%s%s%s %s (%s): %s\n", colour_for(stdout, passed ? COLOUR_GOOD : COLOUR_BAD),
               passed ? "PASS" : "FAIL", colour_for(stdout, COLOUR_OFF), scenario->path,
               scenario->chip->name, buffer_text(&text));
    buffer_free(&text);
    return ok;
}

/* Prints all that there is to say, and returns the scenario's status. */
static enum status play_entry(struct job *job, const struct playlist_entry *entry)
{
    struct error error;
    struct turn turn = {0};
    bool prepared = prepare_turn(job, entry, &turn, &error);
    bool passed = prepared && run_scenario(&turn.request, &turn.result, &error);
    enum status status = passed ? STATUS_PASSED : error.status;
    if (!passed)
        print_error(&error);
    if (status == STATUS_FAILED && !job->options.no_explain)
        print_explanation(&turn);
    if (prepared && status <= STATUS_FAILED) {
        (void)fflush(stdout);
        if (!job->options.quiet)
            (void)fputs(buffer_text(&turn.advisor->warnings), stderr);
        if (!print_verdict(job, &turn, passed, &error)) {
            print_error(&error);
            status = error.status;
        }
    }
    advisor_free(turn.advisor);
    return status;
}

static bool read_scenarios(struct job *job, struct error *error)
{
    struct scenario_request request = {.font_path = job->design ? job->design->font : NULL};
    if (!read_operands(job->invocation, &job->scenario_options, request, &job->playlist, error))
        return false;
    for (const struct playlist_entry *entry = job->playlist.first; entry; entry = entry->next)
        if (!job->design && !job->options.out && entry->scenario.names_frames)
            return bad_input(error, IN_FILE(entry->scenario.path),
                             "say where its frames should go, with --out DIR");
    return true;
}

static bool play_all(struct job *job, struct error *error)
{
    bool ok =
        frame_options_style(&job->frame_options, &job->style, error) && read_scenarios(job, error);
    enum status worst = STATUS_PASSED;
    size_t passed = 0;
    for (const struct playlist_entry *entry = job->playlist.first; ok && entry;
         entry = entry->next) {
        enum status status = play_entry(job, entry);
        passed += status == STATUS_PASSED;
        worst = status > worst ? status : worst;
    }
    if (ok && job->playlist.count > 1)
        printf("%zu passed, %zu failed\n", passed, job->playlist.count - passed);
    playlist_free(&job->playlist);
    latencies_free(&job->latencies);
    return ok && finish_with(worst, error);
}

static bool choose_wave_window(struct job *job, struct error *error)
{
    const char *text = job->options.wave_cycles;
    job->wave = (struct wave_request){NULL, -CHIP_RESET_CYCLES, DEFAULT_WAVE_CYCLES - 1};
    if (!text)
        return true;
    const char *dots = strstr(text, "..");
    char head[LONGEST_WINDOW];
    (void)snprintf(head, sizeof head, "%.*s", dots ? (int)(dots - text) : 0, text);
    uint64_t first, last;
    if (!dots || !word_to_number(head, &first) || !word_to_number(dots + 2, &last) ||
        first > last || last > INT64_MAX / 4)
        return bad_input(error, NOWHERE, "--wave-cycles needs a range such as 1000..5000, not '%s'",
                         text);
    job->wave = (struct wave_request){NULL, (int64_t)first, (int64_t)last};
    return job->options.wave = true;
}

static bool run(struct invocation *invocation, struct error *error)
{
    struct design design;
    struct design_options design_options = {0};
    struct job job = {invocation, .design = &design};
    const struct option_group groups[] = {{PLAY_OPTIONS, &job.options},
                                          {SCENARIO_OPTIONS, &job.scenario_options},
                                          {FRAME_OPTIONS, &job.frame_options},
                                          {LOCK_STEP_OPTIONS, &job.options},
                                          {DESIGN_OPTIONS, &design_options}};
    if (!options_parse(invocation, groups, COUNT_OF(groups), error) ||
        !design_from_options(invocation, &design_options, &design, error) ||
        !choose_wave_window(&job, error))
        return false;
    const struct frame_options *frames = &job.frame_options;
    job.writes_frames = frames->format || frames->crop || frames->scale || frames->background;
    return play_all(&job, error);
}

static bool render(struct invocation *invocation, struct error *error)
{
    struct job job = {invocation, .writes_frames = true};
    const struct option_group groups[] = {{PLAY_OPTIONS, &job.options},
                                          {SCENARIO_OPTIONS, &job.scenario_options},
                                          {FRAME_OPTIONS, &job.frame_options}};
    return options_parse(invocation, groups, COUNT_OF(groups), error) && play_all(&job, error);
}

const struct command RUN_COMMAND = {
    "run", "SCENARIO... [CLONE]",
    "drive the golden model and the RTL in lock step, and compare every output on every cycle",
    "menu.osd --sim icarus", run};

const struct command RENDER_COMMAND = {
    "render", "SCENARIO... --out DIR",
    "run the golden model alone, check the scenario's expectations and write its frames",
    "menu.osd --out frames --format png --crop", render};
