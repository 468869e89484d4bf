#include "check/exam.h"

#include "check/fixed_font.h"
#include "debug/inspect.h"
#include "formats/dot.h"
#include "formats/frame_diff.h"
#include "run/run.h"

/* A test with the tag means nothing unless the clone has the input, and the output that it sets. */
static const struct {
    const char *tag, *input, *output;
} NEEDED_INPUTS[] = {
    {"rc", "QH_WIDTH", "QH"}, {"rc", "QV_WIDTH", "QV"}, {"selpin", "SELPIN", "QV"},
    {"rgb-in", "RI", "SDA"},  {"rgb-in", "GI", "SDA"},  {"rgb-in", "BI", "SDA"},
};

static const char *lacking_input(const struct exam *exam)
{
    const struct chip *chip = exam->scenario->chip;
    struct pin_slice input, output;
    for (size_t i = 0; i < COUNT_OF(NEEDED_INPUTS); i++)
        if (labels_include(exam->scenario->tags, NEEDED_INPUTS[i].tag) &&
            pins_find(chip->inputs, chip->input_count, NEEDED_INPUTS[i].input, &input) &&
            pins_find(chip->outputs, chip->output_count, NEEDED_INPUTS[i].output, &output) &&
            !(exam->latency->inputs >> input.bit & 1))
            return input.pin->name;
    return NULL;
}

struct examiner {
    struct observer observer;
    struct player *player;
    bool whole_frames;
    const char *picture;
    struct buffer differences;
    bool not_floating; /* the test failed on a pin that should float */
    bool picture_failed;
    struct error picture_error;
};

static struct frame_diff last_frame_diff(const struct player *player)
{
    return frame_compare(&player->session->lens->expected, &player->frame,
                         (struct frame_offset){0});
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    (void)error;
    ((struct examiner *)observer)->player = player;
    return true;
}

static bool compare_frame(struct observer *observer, const struct shot *shot, struct error *error)
{
    (void)shot;
    struct examiner *examiner = (struct examiner *)observer;
    struct player *player = examiner->player;
    if (!examiner->whole_frames)
        return true;
    struct frame_diff diff = last_frame_diff(player);
    player->expectations += diff.same;
    if (diff.same)
        return true;
    const struct differing_dot *dot = &diff.first[0];
    player_blame_dot(player, (unsigned)dot->x, (unsigned)dot->y);
    return player_fail(player, error, "dot (%d,%d) is %s, expected %s", dot->x, dot->y,
                       dot_to_text(dot->actual).text, dot_to_text(dot->expected).text);
}

static bool draw_difference(struct observer *observer, struct player *player, struct error *error)
{
    (void)error;
    struct examiner *examiner = (struct examiner *)observer;
    examiner->not_floating = player->pin_not_floating;
    if (!player->wrong_dot.found)
        return true;
    struct frame_diff diff = last_frame_diff(player);
    struct differing_dot dot =
        frame_diff_at(&diff, (int)player->wrong_dot.x, (int)player->wrong_dot.y);
    examiner->not_floating = dot.expected & ~dot.actual & OSDSIM_DOT_FLOATING;
    frame_diff_describe(&diff, "  ", &examiner->differences);
    examiner->picture_failed =
        !frame_diff_write(examiner->picture, &diff, DIFF_ALL, &examiner->picture_error);
    return true;
}

/* The texts of a verdict. */
struct findings {
    struct test_result test;
    struct buffer note, message;
    bool not_floating;
    struct arena arena;
};

static bool explain(const struct scenario *scenario, const struct run_result *result,
                    const struct examiner *examiner, struct findings *findings, struct error *error)
{
    const struct wrong_dot *dot = &result->wrong_dot;
    buffer_printf(&findings->message, "%s\n%s", error->text, buffer_text(&examiner->differences));
    if (examiner->picture_failed) {
        *error = examiner->picture_error;
        return false;
    }
    return !dot->found ||
           inspect_dot(scenario, (struct raster_position){dot->frame, dot->x, dot->y},
                       &findings->message, error);
}

/* A test that passes in all that could be seen is still no pass if it asked for more. */
static void judge_pass(const struct chip *chip, const struct run_result *result,
                       struct findings *findings)
{
    if (result->missed) {
        buffer_puts(&findings->note,
                    findings->note.size ? "; the clone lacks " : "the clone lacks ");
        chip_name_outputs(chip, result->missed, &findings->note);
    }
    findings->test.verdict = findings->note.size ? VERDICT_NOT_CHECKED : VERDICT_PASS;
}

static bool play(const struct exam *exam, const struct scenario *scenario,
                 struct findings *findings, struct error *error)
{
    struct examiner examiner = {
        {.begin = begin, .see_frame = compare_frame, .end = draw_difference},
        .whole_frames = !labels_include(scenario->tags, "own-frames"),
        .picture = arena_printf(&findings->arena, "%s/" EXAM_PICTURE, exam->test.folder),
    };
    if (!examiner.picture)
        return out_of_memory(error);

    struct clone_timing timing = {exam->latency->timing.offset, .expectations_only = true};
    timing.offset.lines_if_h_inverted = 0;
    struct run_request request = {scenario, exam->design, .timing = &timing,
                                  .observers = &examiner.observer, .setup.transcript = stderr};
    struct run_result result;
    bool ok = run_scenario(&request, &result, error);
    findings->test.cycles = result.cycles;
    if (ok) {
        judge_pass(scenario->chip, &result, findings);
    } else if (error->status == STATUS_FAILED) {
        findings->test.verdict = exam->of_assumption ? VERDICT_DIFFERS : VERDICT_FAIL;
        findings->not_floating = examiner.not_floating;
        buffer_clear(&findings->note);
        ok = explain(scenario, &result, &examiner, findings, error);
    }
    buffer_free(&examiner.differences);
    return ok;
}

static bool play_with_fixed_font(const struct exam *exam, struct findings *findings,
                                 struct error *error)
{
    struct scenario scenario;
    enum font_fit fit;
    if (!fixed_font_adapt(exam->scenario, exam->design->font, &scenario, &fit, error))
        return false;
    if (fit == FONT_TOO_POOR)
        buffer_puts(&findings->note, "the fixed font does not show all that the test looks for");
    else if (fit == FONT_UNFIT)
        buffer_puts(&findings->note, "the test needs a font of its own");
    bool ok = fit == FONT_UNFIT || play(exam, &scenario, findings, error);
    scenario_free(&scenario);
    return ok;
}

static bool examine(const struct exam *exam, struct findings *findings, struct error *error)
{
    const char *input = lacking_input(exam);
    if (input) {
        buffer_printf(&findings->note, "the clone has no port for %s", input);
        return true;
    }
    return exam->design->font ? play_with_fixed_font(exam, findings, error)
                              : play(exam, exam->scenario, findings, error);
}

static void findings_free(struct findings *findings)
{
    buffer_free(&findings->note);
    buffer_free(&findings->message);
    arena_free(&findings->arena);
}

/* Verilator loses a z that passes through a plain wire or an `if`, and Icarus does not. So unless
 * the user chose the simulator, a pin that does not float is held against a clone only if Icarus
 * cannot clear it. */
static void ask_icarus(const struct exam *exam, struct findings *findings)
{
    if (!findings->not_floating || exam->design->simulator != SIMULATOR_DEFAULT ||
        design_simulator(exam->design) != SIMULATOR_VERILATOR)
        return;
    struct design design = *exam->design;
    design.simulator = SIMULATOR_ICARUS;
    struct exam again = *exam;
    again.design = &design;
    again.test.folder = arena_printf(&findings->arena, "%s/icarus", exam->test.folder);

    struct findings second = {.test = exam->test};
    struct error error;
    bool played = again.test.folder && examine(&again, &second, &error);
    if (played && second.test.verdict < VERDICT_DIFFERS) {
        buffer_printf(&second.note, "%splayed on Icarus, as Verilator loses this clone's z",
                      second.note.size ? "; " : "");
        const char *picture = arena_printf(&findings->arena, "%s/" EXAM_PICTURE, exam->test.folder);
        if (picture)
            (void)remove(picture);
        findings_free(findings);
        *findings = second;
        return;
    }
    if (!played || !second.not_floating)
        buffer_puts(&findings->message, "Verilator may have lost a z on its way to the port, and "
                                        "the test does not pass on Icarus; see --sim icarus.\n");
    findings_free(&second);
}

void exam_run(const struct exam *exam, struct results *results)
{
    struct findings findings = {.test = exam->test};
    struct error error;
    bool ok = examine(exam, &findings, &error);
    if (ok)
        ask_icarus(exam, &findings);
    ok = ok && buffer_check(&findings.note, &error) && buffer_check(&findings.message, &error);
    findings.test.note = buffer_text(&findings.note);
    findings.test.message = buffer_text(&findings.message);
    if (!ok)
        test_result_fail(&findings.test, &error);
    results_add_test(results, &findings.test);
    findings_free(&findings);
}
