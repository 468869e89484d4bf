/* The scenario language as text: what it accepts, and how it refuses the rest. */
#include <string.h>
#include <unistd.h>

#include "play.h"

TEST(a_wrong_line_is_named_with_its_cause)
{
    static const struct {
        const char *line, *message;
    } CASES[] = {
        {"wiat 2 frames", "unknown statement 'wiat'; did you mean 'wait'?"},
        {"wait 2 framse", "did you mean 'frames'?"},
        {"wait 2", "'2' is not a duration"},
        {"wait -1 frames", "is not a duration"},
        {"wait 3601s", "limit of 3600 s"},
        {"wait 2 frames now", "unexpected 'now'"},
        {"wait until", "usage: wait until"},
        {"set ENOSDD=1", "no field 'ENOSDD'; did you mean 'ENOSD'?"},
        {"set HR=128", "HR must be a number from 0 to 127, not '128'"},
        {"set HR=1 HR0=1", "HR is set twice"},
        {"set HR", "'HR' is not FIELD=VALUE"},
        {"set ID=1", "ID can only be read"},
        {"set CS=rde", "did you mean 'red'?"},
        {"read HR=1", "HR cannot be read"},
        {"i2c", "an address byte is missing"},
        {"i2c 7A 1FF", "'1FF' is not a byte"},
        {"i2c 7A nak", "did you mean 'nack'?"},
        {"i2c nack", "unexpected 'nack'"},
        {"i2c 7A ??", "must follow 'read'"},
        {"i2c 7B read", "'read' needs the bytes"},
        {"i2c 7A 10/9", "from 1 to 8"},
        {"i2c 7A abandon 10", "unexpected '10'"},
        {"i2c-rate 0", "at least 1 Hz"},
        {"i2c-period 24", "from 25 to"},
        {"video 640x480@61", "640x480@60"},
        {"modeline 25 640 600 752 800 480 490 492 525", "horizontal"},
        {"modeline 25 640 656 752 800 480 490 492 525 -hsnyc", "did you mean '-hsync'?"},
        {"text 15 0 \"A\"", "the row must be a number from 0 to 14"},
        {"text 0 28 \"ABC\"", "3 characters from column 28 run past column 29"},
        {"text 0 0 ABC", "must be in double quotes"},
        {"text 0 0 \"ABC", "no closing \""},
        {"text 0 0 \"\"", "nothing to write"},
        {"text 0 0 \"\xE4\xB8\xAD\"", "\xE4\xB8\xAD"},
        {"text 0 1 \"A\" wide", "only its even columns"},
        {"text 0 0 \"A\" bg=black", "write bg=none"},
        {"text 0 0 \"A\" blnik", "did you mean 'blink'?"},
        {"cells 0 0 200", "from 00 to 1FF"},
        {"fill 3..2 0 41", "runs backwards"},
        {"window 5", "from 1 to 4"},
        {"window 1 shadow=3x4", "each 2, 4, 6 or 8"},
        {"write 100 0 31 00 00", "run past column 31"},
        {"glyph 0", "this 'glyph' has no 'end'"},
        {"expect PUOT=1", "did you mean 'POUT'?"},
        {"expect POUT=2", "must be 0, 1 or z"},
        {"expect dot 1 1 red", "no 'frame' has come yet"},
        {"frame ../up", "plain file name"},
        {"frame a 1001", "from 1 to 1000"},
        {"repeat 1000001", "from 1 to 1000000"},
        {"repeat 2", "this 'repeat' has no 'end'"},
        {"end", "'end' with no block to close"},
        {"if wt6806", "unknown chip 'wt6806'"},
        {"chip wt6804", "does not name"},
        {"font nothing.hex", "nothing.hex: cannot read"},
        {"include nothing.inc", "nothing.inc: cannot read"},
        {"video-input red", "has no video inputs"},
        {"sync h=31.5k", "the wt6805 has no use for 'sync'"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *verdict = play(scratch_printf("chip wt6805\n\n%s\n", CASES[i].line));
        CHECK_CONTAINS(verdict, "2 t.osd:3: ");
        CHECK_CONTAINS(verdict, CASES[i].message);
    }
}

TEST(a_scenario_needs_a_chip_and_some_time)
{
    CHECK_CONTAINS(play("# nothing\n"), "2 t.osd:1: there is no 'chip' statement");
    CHECK_CONTAINS(play("wait 1 line\nchip wt6805\n"), "2 t.osd:1: a 'chip' statement");
    CHECK_CONTAINS(play("chip wt6805\nvideo 800x600@60\n"), "2 t.osd:1: no time passes");
    CHECK_CONTAINS(play("chip wt6805\nwait 0 frames\n"), "2 t.osd:1: no time passes");
}

TEST(a_chip_refuses_what_it_lacks)
{
    CHECK_CONTAINS(play("chip wt6804\nrow 0 boxes"), "has no button boxes");
    CHECK_CONTAINS(play("chip wt6804\nglyph 0"), "has no user font");
    CHECK_CONTAINS(play("chip wt6804\ncells 0 0 100"), "from 00 to FF");
    CHECK_CONTAINS(play("chip wt6803\nexpect PWM0=1"), "has no output 'PWM0'");
}

TEST(no_frame_overwrites_another)
{
    CHECK_CONTAINS(play("chip wt6805\nframe a\nframe a"), "2 t.osd:3: an earlier frame");
    CHECK_CONTAINS(play("chip wt6805\nframe a 3\nframe a-002"), "2 t.osd:3: an earlier frame");
    CHECK_CONTAINS(play("chip wt6805\nrepeat 2\nframe a\nend"), "2 t.osd:3: each round");
}

TEST(every_way_of_typing_gives_the_same_bytes)
{
    static const char *const TEXTS[] = {
        "chip wt6805\ni2c 7A 8F 0C 1B\n",
        "\xEF\xBB\xBF"
        "CHIP WT6805\r\n\tI2C\t7a,8f, 0c ,1b # comment",
        "chip wt6805\ri2c 0x7A $8F 0Ch 1BH#comment\r",
        "chip\xC2\xA0wt6805\ni2c 7A\xC2\xA0"
        "8F C 1B",
        "font pattern\nchip wt6805\nset vs = 27",
        "chip wt6805\nset VS=0b11011",
        "chip wt6805\nModeline \"640x480_60\" 25.175 640 656 752 800 480 490 492 525 -HSync "
        "-VSync\n"
        "write 100 15 12 1B",
    };
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++)
        CHECK_TEXT(play_bytes(TEXTS[i]), "|7A 8F 0C 1B");
}

TEST(blocks_nest)
{
    CHECK_TEXT(play_bytes("chip wt6804 wt6805\n"
                          "repeat 2\n"
                          "  if wt6805\n"
                          "    glyph 0\n not even parsed\n end\n"
                          "  else\n"
                          "    repeat 3\n i2c 7A 81\n end\n"
                          "  end\n"
                          "  i2c 7A 82\n"
                          "end\n"),
               "|7A 81|7A 81|7A 81|7A 82|7A 81|7A 81|7A 81|7A 82");
}

TEST(repeats_count_against_the_limits_before_anything_runs)
{
    CHECK_CONTAINS(play("chip wt6805\nrepeat 1000\nrepeat 1000\nwait 1 frame\nend\nend"),
                   "2 t.osd:4: the simulated time passes");
    CHECK_CONTAINS(play("chip wt6805\nrepeat 1000000\nrepeat 1000\nformat a\nend\nend"),
                   "2 t.osd:4: with its repeats");
    const char *deep = "chip wt6805\n";
    for (int i = 0; i <= LIMIT_REPEAT_DEPTH; i++)
        deep = scratch_printf("%srepeat 1\n", deep);
    CHECK_CONTAINS(play(deep), "limit of 16 deep");
}

TEST(includes_are_relative_and_say_where_they_came_from)
{
    scratch_file("parts/outer.inc", "include \"in ner.inc\"\n");
    scratch_file("parts/in ner.inc", "chip wt6804 wt6805\ni2c 7A 81\n");
    const char *top = scratch_printf("chip wt6805\ninclude %s\n", scratch_path("parts/outer.inc"));
    CHECK_TEXT(play_bytes(top), "|7A 81");

    scratch_file("parts/in ner.inc", "\nnonsense\n");
    CHECK_CONTAINS(play(top), "in ner.inc:2: unknown statement 'nonsense'");
    CHECK_CONTAINS(play(top), "included from t.osd:2");
    scratch_file("parts/in ner.inc", "include outer.inc\n");
    CHECK_CONTAINS(play(top), "does a file include itself?");
    scratch_file("parts/in ner.inc", "repeat 2\n");
    CHECK_CONTAINS(play(scratch_printf("%send\n", top)),
                   "in ner.inc:1: this 'repeat' has no 'end'");
}

TEST(a_late_error_in_any_scenario_leaves_no_output)
{
    const char *good = scratch_file("late/good.osd", "chip wt6805\nframe a\n");
    const char *bad = scratch_file("late/bad.osd", "chip wt6805\nframe a\nfrmae b\n");
    const char *out = scratch_path("late/out");
    struct outcome outcome = OSDSIM("render", good, bad, "--out", out);
    CHECK_EQUAL(outcome.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(outcome.err, "bad.osd:3: unknown statement 'frmae'; did you mean 'frame'?");
    CU_ASSERT(access(out, F_OK) != 0);
}

TEST(several_scenarios_get_a_folder_each)
{
    const char *one =
        scratch_file("several/a/menu.osd", "chip wt6805\n" SMALL_RASTER "frame f 2\n");
    const char *two = scratch_file("several/b/menu.osd", "chip wt6805\n" SMALL_RASTER "frame f\n");
    const char *both =
        scratch_file("several/ab.osd", "chip wt6802 wt6803\n" SMALL_RASTER "frame f\n");
    const char *out = scratch_path("several/out");
    CHECK_CONTAINS(OSDSIM("render", one, two, both, "--out", out, "--format", "pgm").out,
                   "4 passed, 0 failed");
    CHECK_EQUAL(OSDSIM("render", both, "--chip", "wt6803", "--out", out).status, STATUS_PASSED);
    static const char *const FILES[] = {"menu/f-000.pgm",  "menu/f-001.pgm",  "menu-2/f.pgm",
                                        "ab.wt6802/f.pgm", "ab.wt6803/f.pgm", "f.png"};
    for (size_t i = 0; i < COUNT_OF(FILES); i++)
        CHECK_EQUAL(access(scratch_printf("%s/%s", out, FILES[i]), R_OK), 0);
}
