/* What all the commands have in common. */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "play.h"

enum { COMMANDS_AT_LEAST = 12, SCREEN_SIZE = 4096 };

/* The next command's name in the text of `osdsim --help`, or NULL. */
static const char *next_command(const char **help)
{
    while ((*help = strstr(*help, "\n  ")) != NULL) {
        *help += strlen("\n  ");
        if (**help != ' ')
            return scratch_printf("%.*s", (int)strcspn(*help, " "), *help);
    }
    return NULL;
}

/* How often a text has `part`. */
static unsigned count_of(const char *text, const char *part)
{
    unsigned count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

static void check_example(const char *command, const char *help)
{
    const char *start = scratch_printf("\nExample:\n  osdsim %s ", command);
    CHECK_CONTAINS(help, start);
    const char *example = strstr(help, start);
    for (const char *at = example; at && (at = strstr(at, " -")) != NULL; at++)
        CHECK_CONTAINS(help, scratch_printf("\n  %.*s ", (int)strcspn(at + 1, " \n"), at + 1));
}

TEST(each_command_has_help_with_an_example_and_is_in_the_manual)
{
    const char *overview = OSDSIM("--help").out;
    const char *table = scratch_read("docs/commands.md", NULL);
    const char *manual = scratch_read(unit_build_path("osdsim.1"), NULL);
    unsigned commands = 0;
    unsigned options = 0;
    for (const char *command; (command = next_command(&overview)) != NULL; commands++) {
        struct outcome help = OSDSIM(command, "--help");
        CHECK_EQUAL(help.status, 0);
        CHECK_TEXT(help.err, "");
        CHECK_CONTAINS(help.out, scratch_printf("Usage: osdsim %s ", command));
        check_example(command, help.out);
        CHECK_CONTAINS(table, scratch_printf("\n| [`%s`](", command));
        CHECK_CONTAINS(manual, scratch_printf("\n.SS osdsim %s ", command));
        options += count_of(help.out, "\n  -");

        CHECK_TEXT(OSDSIM("help", command).out, help.out);
        struct outcome wrong = OSDSIM(command, "--no-such-option");
        CHECK_EQUAL(wrong.status, STATUS_BAD_INPUT);
        CHECK_CONTAINS(wrong.err, "'--no-such-option'");
    }
    CU_ASSERT(commands >= COMMANDS_AT_LEAST);
    CHECK_EQUAL(count_of(manual, "\n.TP\n\\fB\\-"), options);
}

TEST(the_version_is_printed_and_a_wrong_command_is_bad_usage)
{
    struct outcome version = OSDSIM("--version");
    CHECK_EQUAL(version.status, 0);
    CHECK_TEXT(version.out, "osdsim " OSDSIM_VERSION "\n");

    CHECK_EQUAL(RUN(unit_build_path("osdsim")).status, STATUS_BAD_INPUT);
    struct outcome wrong = OSDSIM("rendre");
    CHECK_EQUAL(wrong.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(wrong.err, "did you mean 'render'?");
}

/* What a passing scenario prints on a terminal, with a setting in the environment. */
static const char *on_a_terminal(const char *scenario, const char *setting)
{
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0)
        unit_abort("there is no pseudo-terminal", __FILE__, __LINE__);
    struct outcome outcome =
        RUN("env", "-u", "NO_COLOR", "TERM=xterm", setting, "sh", "-c", "\"$@\" >\"$0\"",
            ptsname(terminal), unit_build_path("osdsim"), "render", scenario);
    CHECK_EQUAL(outcome.status, 0);
    char screen[SCREEN_SIZE] = "";
    CU_ASSERT(read(terminal, screen, sizeof screen - 1) > 0);
    (void)close(terminal);
    return scratch_printf("%s", screen);
}

TEST(colour_is_only_for_a_terminal_that_wants_it)
{
    const char *scenario = scratch_file("short.osd", "chip wt6805\nwait 1ms\n");
    CHECK_CONTAINS(on_a_terminal(scenario, "TERM=xterm"), "\033[32mPASS\033[0m ");
    CHECK_CONTAINS(on_a_terminal(scenario, "NO_COLOR="), "\033[32mPASS\033[0m ");

    const char *plain[] = {on_a_terminal(scenario, "NO_COLOR=1"),
                           on_a_terminal(scenario, "TERM=dumb"), OSDSIM("render", scenario).out};
    for (size_t i = 0; i < COUNT_OF(plain); i++) {
        CHECK_CONTAINS(plain[i], "PASS ");
        CHECK_EQUAL(count_of(plain[i], "\033"), 0);
    }
}

TEST(an_option_file_is_read_as_people_save_it_and_finds_the_files_beside_it)
{
    scratch_file("listed/two chips.osd", "chip wt6804 wt6805\nwait 1ms\n");
    scratch_file("listed/inner.f", "\t--chip=wt6804 \\\r\n");
    struct outcome outcome =
        OSDSIM("render", "-f",
               scratch_file("listed/outer.f", "\xEF\xBB\xBF# a comment\r\n-f inner.f // another\r\n"
                                              "\"two chips.osd\""));
    CHECK_EQUAL(outcome.status, 0);
    CHECK_CONTAINS(outcome.out, "two chips.osd (wt6804)");
    CHECK_EQUAL(count_of(outcome.out, "PASS"), 1);

    outcome = OSDSIM("render", "-f", scratch_file("listed/wrong.f", "\n--chips wt6804\n"));
    CHECK_EQUAL(outcome.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(outcome.err, "wrong.f:2: render has no option '--chips'");
}
