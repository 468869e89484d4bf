/* The WT8045's statements. Every way in which an expectation can fail is shown to fail. */
#include <string.h>

#include "scenario/player.h"
#include "unit.h"

/* A design that is a second golden model, with some outputs forced or missing. */
struct faulty_design {
    struct backend backend;
    osdsim_pins forced, forced_to;
    struct osdsim_wt8045 chip;
};

static bool run_faulty(struct backend *backend, const struct input_run *runs, size_t run_count,
                       osdsim_pins *outputs, struct error *error)
{
    (void)error;
    struct faulty_design *design = (struct faulty_design *)backend;
    for (const struct input_run *run = runs; run < runs + run_count; run++) {
        for (uint32_t i = 0; i < run->cycles; i++, outputs++) {
            osdsim_wt8045_run(&design->chip, run->inputs, 1, outputs);
            *outputs = ((*outputs & ~design->forced) | design->forced_to) & backend->output_mask;
        }
        if (run->inputs & 1 << OSDSIM_IN_RESET)
            osdsim_wt8045_power_on(&design->chip, OSDSIM_N32, run->inputs);
    }
    return true;
}

static struct faulty_design design_with(osdsim_pins forced, osdsim_pins forced_to)
{
    struct faulty_design design = {
        {"faulty", UINT64_MAX, .run = run_faulty}, .forced = forced, .forced_to = forced_to};
    osdsim_wt8045_power_on(&design.chip, OSDSIM_N32, 0);
    return design;
}

/* "passed N" with the number of expectations met, or the status and the message. A design, if there
 * is one, is not compared with the model. */
static const char *play_on(struct faulty_design *design, const char *lines)
{
    const char *text =
        scratch_printf("%s%s", strncmp(lines, "chip", 4) ? "chip wt8045\n" : "", lines);
    struct scenario scenario;
    struct session session;
    struct error error;
    if (!scenario_read("t.osd", &(struct scenario_request){.text = text, .size = strlen(text)},
                       &scenario, &error))
        return scratch_printf("%d %s", error.status, error.text);

    REQUIRE_OK(
        session_open(&session, scenario.chip, NULL, design ? &design->backend : NULL, &error),
        &error);
    session.scoreboard.mask = 0;
    struct player player = player_on(&scenario, &session, NULL);
    const char *verdict = player_play(&player, &error) && session_finish(&session, &error)
                              ? scratch_printf("passed %u", player.expectations)
                              : scratch_printf("%d %s", error.status, error.text);
    player_free(&player);
    session_close(&session);
    scenario_free(&scenario);
    return verdict;
}

struct example {
    const char *lines;
    const char *verdict;
};

#define CHECK_EXAMPLES(examples)                                                                   \
    for (size_t i = 0; i < COUNT_OF(examples); i++)                                                \
    CHECK_CONTAINS(play_on(NULL, (examples)[i].lines), (examples)[i].verdict)

TEST(sources_take_effect)
{
    static const struct example examples[] = {
        {"wait 40ms\nexpect M640X480=0 F33K=z", "passed 2"},
        {"SYNC H=37.5kHz V=60Hz\nsync v=83 vpol=+\nwait 40ms\nexpect 640x400=0 F36.2K=0",
         "passed 2"},
        {"sync h=31.5k\nexpect pulses HOUT=0 width=7cycles..8cycles for 1ms\n"
         "expect pulses VOUT=0 width=64us+-1cycle for 20ms",
         "passed 2"},
        {"video 640x480@60\nsync v=off\nexpect pulses HOUT=0 width=3.81us±1cycle for 1ms",
         "passed 1"},
        {"modeline 50 800 856 976 1040 600 637 643 666 +hsync +vsync\nwait 2 frames\n"
         "expect M800X600_48K=0",
         "passed 1"},
        {"crystal 3MHz\nwait 10ms\nexpect F36K2=0 F43K5=1", "passed 2"},
        {"monostable rh=1M ch=0.01nF\nexpect pulses QH=1 width=39cycles for 1ms", "passed 1"},
        {"sync hphase=10cycles\nexpect change HOUT=0 in 9cycles", "passed 1"},
        {"sync jitter=1us seed=7\nexpect pulses HOUT=0 period=31.78us±2.3us for 5ms", "passed 1"},
        {"sync jitter=1us seed=7\nexpect pulses HOUT=0 period=31.78us±1us for 5ms", "pulse period"},
    };
    CHECK_EXAMPLES(examples);
}

/* By default the first frame ends, and the mode is known, after 16.683 ms. */
TEST(level_expectations_fail_when_they_should)
{
    static const struct example examples[] = {
        {"expect steady mode=none for 16ms", "passed 1"},
        {"expect steady mode=none for 17ms", "1 t.osd:2: M640X480 is 0 after 16.68"},
        {"expect steady mode for 17ms", "expected a steady 1"},
        {"expect steady F33K=0 for 1cycle", "1 t.osd:2: F33K is 1, expected a steady 0"},
        {"expect change M640X480=0 in 16.6ms..16.7ms", "passed 1"},
        {"expect change mode=M640X480 in 17ms±1%", "M640X480 went to 0 after 16.68"},
        {"expect change M640X480=0 in 0..16.6ms", "is still 1, expected a change in 0..16.6ms"},
        {"expect change F33K=1 in 0..1ms", "F33K was already 1"},
        {"expect change HOUT=1 in 0..1ms", "HOUT went to 0 after 31.5"},
        {"sync hphase=10cycles\nexpect change HOUT=0 in 0..8.5cycles", "HOUT went to 0"},
        {"sync hphase=10cycles\nexpect change HOUT=0 in 0..8cycles", "HOUT is still 1"},
    };
    CHECK_EXAMPLES(examples);
}

TEST(pulse_expectations_fail_when_they_should)
{
    static const struct example examples[] = {
        {"expect pulses QH=1 width=11us±2% rate=31.47k±0.1% count=32 for 1ms", "passed 1"},
        {"expect pulses QH=1 width=40cycles for 1ms",
         "1 t.osd:2: QH has a pulse width of 10.895 us"},
        {"expect pulses QH=1 width=38cycles for 1ms", "expected 38cycles"},
        {"expect pulses QH=1 rate=31k±1% for 1ms", "QH has a pulse rate of 31.4"},
        {"expect pulses QH=1 count=31 for 1ms", "QH has a pulse count of 32"},
        {"expect pulses QH=1 period=32us..33us for 1ms", "QH has a pulse period of 31."},
        {"expect pulses QH=1 delay=2cycles after=-HSIN for 1ms", "passed 1"},
        {"expect pulses QH=1 delay=0..4cycles after=+HSIN for 1ms", "QH has a pulse delay of 30."},
        {"expect pulses QH=1 delay=0..4cycles after=-VSIN for 1ms", "too few pulses to show their"},
        {"expect pulses F33K=0 for 1ms", "F33K stays 1, expected pulses"},
        {"expect pulses F33K=0 count=0 for 1ms", "passed 1"},
        {"expect pulses M640X480=0 width=1ms for 20ms", "width of at least 3.3"},
        {"expect pulses M640X480=0 width=0..1s for 20ms", "too few pulses to show their width"},
        {"wait 1.5 frames\nsync v=off\nexpect pulses QV=1 rate=7.67k±1% for 10ms",
         "no pulse in the last"},
        {"wait 1.5 frames\nsync v=off\nexpect pulses QV=1 period=130us±1% for 10ms",
         "of at least 1."},
        {"wait 1.5 frames\nsync v=off\nexpect pulses QV=1 delay=0..1ms after=-HSIN for 10ms",
         "delay of at least 1."},
    };
    CHECK_EXAMPLES(examples);
}

TEST(expectations_judge_the_design_s_pins_and_not_the_model_s)
{
    const osdsim_pins qh = pin_mask(OSDSIM_OUT_QH, 1);
    const osdsim_pins mode = pin_mask(OSDSIM_OUT_M640X480, 1);
    struct faulty_design design = design_with(qh, 0);
    CHECK_CONTAINS(play_on(&design, "expect pulses QH=1 for 1ms"), "QH stays 0");
    CHECK_CONTAINS(play_on(&design, "expect steady QH for 1ms"), "passed 1");
    design = design_with(qh, qh);
    CHECK_CONTAINS(play_on(&design, "expect pulses QH=1 for 1ms"), "QH is x");
    CHECK_CONTAINS(play_on(&design, "expect steady QH for 1ms"),
                   "QH is x, expected a steady level");
    design = design_with(mode, (uint32_t)mode);
    CHECK_CONTAINS(play_on(&design, "expect change M640X480=0 in 0..20ms"), "is still 1");
}

TEST(a_pin_that_the_design_lacks_is_neither_judged_nor_counted)
{
    struct faulty_design design = design_with(0, 0);
    design.backend.output_mask = ~(pin_mask(OSDSIM_OUT_QH, 1) | pin_mask(OSDSIM_OUT_M640X480, 1));
    CHECK_CONTAINS(play_on(&design, "expect pulses QH=1 for 1ms\nexpect steady QH=1 for 1ms\n"
                                    "expect change mode=M640X480 in 0..20ms"),
                   "passed 1");
    CHECK_CONTAINS(play_on(&design, "expect steady QH=1 F33K=0 for 1ms"), "F33K is 1");
}

TEST(unknown_parts_and_missing_pins_are_bad_input_with_the_valid_names)
{
    static const struct example examples[] = {
        {"chip wt8045n24p2", "2 t.osd:1: unknown chip 'wt8045n24p2'; the chips are"},
        {"chip wt8045n24p2", "wt8045n24p1, wt8045n24p3, "},
        {"chip wt8045n24p4\nexpect QH=1",
         "2 t.osd:2: the wt8045n24p4 has no output 'QH'; it has HOUT"},
        {"chip wt8045n28p2\nexpect steady MUTE for 1ms", "has no output 'MUTE'; it has HOUT"},
        {"chip wt8045n28p8\nexpect steady mode=M640X350 for 1ms", "M640X480_37K"},
        {"chip wt8045n24p3\nmonostable rv=10k", "2 t.osd:2: the wt8045n24p3 has no output 'QV'"},
        {"chip wt8045n28p1\nselpin low", "2 t.osd:2: the wt8045n28p1 has no SELPIN"},
        {"chip wt8045n24p1 wt8045n32\nexpect steady ?F60K=0 F33K=1 for 1ms", "passed 1"},
        {"chip wt8045n24p1 wt8045n32\nexpect steady ?F60K=0 for 1ms", "has none of these pins"},
        {"chip wt8045n24p1 wt8045n32\nexpect steady ?MUTE=0 F33K=1 for 1ms", "no output 'MUTE'"},
        {"chip wt6805\nsync h=31.5k", "2 t.osd:2: the wt6805 has no use for 'sync'"},
        {"i2c 7A 00", "2 t.osd:2: the wt8045n32 has no use for 'i2c'"},
    };
    CHECK_EXAMPLES(examples);
}

TEST(bad_statements_name_the_line_and_the_cause)
{
    static const struct example examples[] = {
        {"sync", "2 t.osd:2: KEY=VALUE is missing"},
        {"sync h=fast", "2 t.osd:2: h must be off or a frequency"},
        {"sync v=2M", "2 t.osd:2: v must be off or a frequency up to 1 MHz"},
        {"sync hpol=1", "2 t.osd:2: hpol must be + or -"},
        {"sync hwidht=2us", "did you mean 'hwidth'?"},
        {"sync hwidth=2", "2 t.osd:2: hwidth must be a time"},
        {"sync vwidth=0", "2 t.osd:2: vwidth must be more than 0"},
        {"sync hwidth=2ms", "2 t.osd:2: H pulses of 2000 us do not fit a period of 31.7"},
        {"sync jitter=15us", "2 t.osd:2: H pulses of 2 us and their jitter do not fit"},
        {"sync seed=-1", "2 t.osd:2: seed must be a number"},
        {"sync h=off\nwait 1 line", "2 t.osd:3: the source has no lines"},
        {"crystal 3.58", "2 t.osd:2: the crystal must be from 1MHz to 10MHz"},
        {"monostable", "usage: monostable"},
        {"monostable ch=100", "2 t.osd:2: ch must be a capacitance"},
        {"monostable rh=10p", "2 t.osd:2: rh must be a resistance"},
        {"monostable ch=1u", "2 t.osd:2: 1.1 x R x C makes QH 110000 us long, beyond the limit"},
        {"selpin maybe", "2 t.osd:2: unexpected 'maybe'"},
        {"expect steady F33K=1", "2 t.osd:2: 'for' and a time are missing"},
        {"expect steady F33K=1 for 0", "2 t.osd:2: nothing can be seen in no time"},
        {"expect steady F33K=2 for 1ms", "2 t.osd:2: F33K must be 0 or 1"},
        {"expect steady F33K=1 F33K=0 for 1ms", "2 t.osd:2: a pin is named twice"},
        {"expect steady mode=PM1 for 1ms", "2 t.osd:2: PM1 is not a mode pin"},
        {"expect steady F33K for 4000s", "2 t.osd:2: the simulated time passes the limit"},
        {"expect change PM1 in 0..1s", "2 t.osd:2: each pin needs the level"},
        {"expect change PM1=0 in 2s..1s", "2 t.osd:2: the range 2s..1s runs backwards"},
        {"expect change PM1=0 in 5..6s", "2 t.osd:2: the time must be LEAST..MOST"},
        {"expect pulses HOUT=z for 1ms", "2 t.osd:2: a pulse's level must be 0 or 1"},
        {"expect pulses QH=1 delay=0 for 1ms", "2 t.osd:2: delay= and after= go together"},
        {"expect pulses QH=1 delay=0 after=HSIN for 1ms", "2 t.osd:2: after must be +HSIN"},
        {"expect pulses QH=1 count=1ms for 1ms", "2 t.osd:2: count must be"},
        {"expect pulses QH=1 width=1us", "usage: expect pulses"},
    };
    CHECK_EXAMPLES(examples);
}
