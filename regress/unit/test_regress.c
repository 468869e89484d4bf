/* osdsim regress and osdsim merge, as a user calls them, on the WT8045 under Icarus. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "unit.h"

#define REGRESS(...) OSDSIM("regress", "--sim", "icarus", "--out", scratch_path("out"), __VA_ARGS__)

#define PASSES "chip wt8045\nwait 200 cycles\n"
#define FAILS "chip wt8045\nsync h=off hpol=+\nwait 9 cycles\nexpect HOUT=0\nexpect HOUT=1\n"

enum { PATIENCE_MILLISECONDS = 20000, STEP_MILLISECONDS = 10 };

static const char *put(const char *folder, const char *name, const char *text)
{
    return scratch_file(scratch_printf("%s/%s", folder, name), text);
}

static void check_refused(struct outcome outcome, const char *why)
{
    CHECK_EQUAL(outcome.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(outcome.err, why);
}

static void check_ending(struct outcome outcome, enum status status, const char *last_line)
{
    const char *ending = scratch_printf("\n%s\n", last_line);
    size_t size = strlen(outcome.out);
    CHECK_EQUAL(outcome.status, status);
    CHECK_CONTAINS(outcome.out + (size > strlen(ending) ? size - strlen(ending) : 0), ending);
}

/* Our RTL with a trap after 1000 cycles: it ends, or with SELPIN low makes a file and hangs. */
static const char *trapped_rtl(void)
{
    const char *top = scratch_read("rtl/wt8045/wt8045.v", NULL);
    CHECK_EQUAL(RUN("cp", "-R", "rtl", scratch_path("")).status, 0);
    put("rtl/wt8045", "wt8045.v",
        scratch_printf("%.*s integer cycle = 0, mark;\n"
                       "always @(posedge clk_i) begin\n"
                       "  cycle = cycle + 1;\n"
                       "  if (cycle == 1000 && selpin_i) $finish;\n"
                       "  if (cycle == 1000) mark = $fopen(\"%s\", \"w\");\n"
                       "  while (cycle == 1000 && !selpin_i) mark = mark + 1;\n"
                       "end\nendmodule\n",
                       (int)(strstr(top, "endmodule") - top), top, scratch_path("hanging")));
    return scratch_path("rtl");
}

#define ENDS_THE_SIMULATOR "chip wt8045\nselpin open\nwait 2000 cycles\n"
#define HANGS_THE_SIMULATOR "chip wt8045\nselpin low\nwait 2000 cycles\n"

TEST(a_simulator_that_hangs_or_ends_fails_its_own_test_only)
{
    put("traps", "good.osd", PASSES);
    put("traps", "ends.osd", ENDS_THE_SIMULATOR);
    put("traps", "hangs.osd", HANGS_THE_SIMULATOR);
    struct outcome outcome = REGRESS(scratch_path("traps"), "--rtl", trapped_rtl(), "--timeout",
                                     "2", "-j3", "--junit", scratch_path("traps.xml"));
    check_ending(outcome, STATUS_BROKEN, "1 passed, 2 failed");
    CHECK_CONTAINS(outcome.out, "FAIL traps/hangs.wt8045n32: timed out");
    CHECK_CONTAINS(outcome.out, "FAIL traps/ends.wt8045n32");
    CHECK_CONTAINS(scratch_read(scratch_path("traps.xml"), NULL), "failures=\"0\" errors=\"2\"");
}

static bool soon(bool (*holds)(void))
{
    for (int waited = 0; waited < PATIENCE_MILLISECONDS; waited += STEP_MILLISECONDS) {
        if (holds())
            return true;
        (void)usleep(STEP_MILLISECONDS * 1000);
    }
    return false;
}

static bool simulator_hangs(void)
{
    return unlink(scratch_path("hanging")) == 0;
}

static bool no_descendant_is_left(void)
{
    return waitpid(-1, NULL, WNOHANG) < 0 && errno == ECHILD;
}

/* As a subreaper we inherit whatever osdsim leaves behind. Ctrl-C signals the whole group. */
static void signal_a_hung_run(int number, bool whole_group)
{
    const char *osdsim = unit_build_path("osdsim");
    const char *scenario = put("signals", "hangs.osd", HANGS_THE_SIMULATOR);
    const char *rtl = trapped_rtl();
    const char *out = scratch_path("signals");
    int log = open(put("signals", "log", ""), O_WRONLY | O_CLOEXEC);
    (void)simulator_hangs();
    CU_ASSERT_FATAL(log >= 0 && prctl(PR_SET_CHILD_SUBREAPER, 1) == 0);
    pid_t id = fork();
    if (id == 0) {
        if (setpgid(0, 0) == 0 && signal(SIGINT, SIG_DFL) != SIG_ERR &&
            dup2(log, STDOUT_FILENO) >= 0)
            execl(osdsim, osdsim, "regress", "--sim=icarus", "--rtl", rtl, "--out", out, scenario,
                  NULL);
        _exit(EXIT_FAILURE);
    }
    (void)close(log);
    CU_ASSERT_FATAL(id > 0);
    CU_ASSERT(soon(simulator_hangs));

    int status = 0;
    CU_ASSERT(kill(whole_group ? -id : id, number) == 0 && waitpid(id, &status, 0) == id);
    CU_ASSERT(WIFSIGNALED(status) && WTERMSIG(status) == number);
    CU_ASSERT(soon(no_descendant_is_left));
    (void)prctl(PR_SET_CHILD_SUBREAPER, 0);
}

TEST(no_signal_leaves_a_process_or_a_stale_report_behind)
{
    const char *results = scratch_path("signals/results.json");
    signal_a_hung_run(SIGINT, true);
    CHECK_CONTAINS(scratch_read(scratch_path("signals/log"), NULL), "1 test was not run");
    CHECK_CONTAINS(scratch_read(results, NULL), "\"verdict\": \"not checked\"");
    signal_a_hung_run(SIGTERM, false);
    signal_a_hung_run(SIGKILL, false);
    CU_ASSERT(access(results, F_OK) != 0);
}

TEST(the_printed_command_repeats_a_failure)
{
    put("quoting", "it's $(a) <b> \xFF.osd", FAILS);
    struct outcome outcome = REGRESS(scratch_path("quoting"));
    check_ending(outcome, STATUS_FAILED, "0 passed, 1 failed");
    CU_ASSERT(!strpbrk(outcome.out, "\r\033") && !strpbrk(outcome.err, "\r\033")); /* no terminal */
    const char *command = strstr(outcome.out, "repeat: ");
    if (!command)
        unit_abort("no command was printed", __FILE__, __LINE__);
    command = scratch_printf("%.*s", (int)strcspn(command, "\n"), command) + strlen("repeat: ");
    CHECK_CONTAINS(command, "--sim icarus");

    struct outcome again = RUN("sh", "-c", command);
    CHECK_EQUAL(again.status, STATUS_FAILED);
    CHECK_CONTAINS(again.err, "it's $(a) <b> \xFF.osd:");
}

TEST(a_malformed_scenario_never_passes)
{
    put("malformed", "good.osd", PASSES "tags smoke\n");
    put("malformed", "typo.osd", "chip wt8045\n\nwiat 2 lines\n");
    put("malformed", "idle.osd", "chip wt8045\ntags smoke\n");
    struct outcome outcome =
        REGRESS(scratch_path("malformed"), "--tag", "smoke", "--chip", "wt8045");
    check_ending(outcome, STATUS_BAD_INPUT, "1 passed, 2 failed");
    CHECK_CONTAINS(outcome.err, "typo.osd:3: ");
    CHECK_CONTAINS(outcome.err, "idle.osd:1: ");
    check_refused(REGRESS(scratch_path("malformed"), "--list"), "typo.osd:3: ");
}

TEST(nothing_to_run_is_bad_usage)
{
    const char *scenario = put("nothing", "one.osd", PASSES "tags long\n");
    put("nothing/empty", "notes.txt", "");
    check_refused(REGRESS(scratch_path("nothing/empty")), "no tests");
    check_refused(REGRESS(scratch_path("nothing/absent")), "absent: cannot read");
    check_refused(REGRESS(scenario, "--filter", "one", "--filter", "two"), "the filter 'two'");
    check_refused(REGRESS(scenario, "--tag", "smok"), "the tag 'smok'");
    check_refused(REGRESS(scenario, "--chip", "wt6802"), "no scenario names the wt6802");
    check_refused(REGRESS(scratch_path("nothing")), "--long adds");
    check_refused(REGRESS(scenario, "--shard", "2/2"), "shard 2/2 has no tests");
    const char *shards[] = {"0/2", "3/2", "1", "1/", "/2", "1/2x", "-1/2", "4294967297/4294967297"};
    for (size_t i = 0; i < COUNT_OF(shards); i++)
        check_refused(REGRESS(scenario, "--shard", shards[i]), "--shard takes I/N");
}

TEST(filters_tags_and_chips_choose_the_tests)
{
    const char *folder = scratch_path("l");
    put("l", "a.osd", "chip wt6804 wt6805\nwait 1 line\n");
    put("l/deep", "b.osd", "chip wt6804 wt6805\ntags first-chip\nwait 1 line\n");
    put("l", "c.osd", "chip wt6802\ntags long\nwait 1 line\n");
#define A4 "l/a.wt6804\n"
#define A5 "l/a.wt6805\n"
#define B4 "l/deep/b.wt6804\tfirst-chip\n"
#define B5 "l/deep/b.wt6805\tfirst-chip\n"
#define C2 "l/c.wt6802\tlong\n"
    const char *cases[][2] = {
        {"--sim=verilator", A4 A5 C2 B4}, {"--sim=icarus", A4 A5 B4},
        {"--long", A4 A5 C2 B4},          {"--tag=long", C2},
        {"--all-chips", A4 A5 B4 B5},     {"--chip=wt6805", A5 B5},
        {"--skip-tag=first-chip", A4 A5}, {"--filter=DEEP", B4},
        {"--filter=*a.*5", A5},           {folder, A4 A5 B4},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *listed = REGRESS(folder, "--list", cases[i][0]).out;
        CHECK_CONTAINS(scratch_printf("[%s]", listed), scratch_printf("[%s]", cases[i][1]));
    }
}

TEST(what_icarus_leaves_out_is_said_and_fail_fast_stops)
{
    put("stop", "bad.osd", FAILS);
    put("stop", "longer.osd", PASSES);
    put("stop", "long.osd", PASSES "tags long\n");
    struct outcome outcome = REGRESS(scratch_path("stop"), "--fail-fast", "-j1");
    check_ending(outcome, STATUS_FAILED, "0 passed, 1 failed");
    CHECK_CONTAINS(outcome.out, "Left out: 1 test tagged long");
    CHECK_CONTAINS(outcome.out, "1 test was not run");
}

TEST(a_wrong_picture_reaches_the_page_until_the_test_passes)
{
    const char *start = "chip wt6802\nmodeline 14.4 240 256 280 300 4 5 6 8 -hsync -vsync\n";
    const char *scenario = put("dot", "dot.osd", scratch_printf("%sframe off\n", start));
    CHECK_EQUAL(OSDSIM("render", scenario, "--out", scratch_path("dot"), "--format=pgm").status, 0);
    put("dot", "dot.osd",
        scratch_printf("%si2c-rate max\nset OSDEN=1\nframe\nexpect frame off.pgm\n", start));
    check_ending(REGRESS(scenario), STATUS_FAILED, "0 passed, 1 failed");
    CHECK_CONTAINS(scratch_read(scratch_path("out/results.html"), NULL), "base64,iVBORw0KGgo");

    put("dot", "dot.osd", scratch_printf("%sframe\nexpect frame off.pgm\n", start));
    check_ending(REGRESS(scenario), STATUS_PASSED, "1 passed, 0 failed");
    CU_ASSERT(access(scratch_path("out/failures/dot.wt6802"), F_OK) != 0);
}

TEST(seeds_are_dealt_to_every_chip)
{
    const char *listed = REGRESS("--seeds=2", "--first-seed=16", "--tag=random", "--list").out;
    size_t lines = 0;
    for (const char *at = listed; (at = strchr(at, '\n')) != NULL; at++)
        lines++;
    CHECK_EQUAL(lines, 2 * 5);
    CHECK_CONTAINS(listed, "random/seed-16.wt6802\trandom\nrandom/seed-17.wt6802\t");
    CHECK_CONTAINS(listed, "random/seed-17.wt8045");
}

TEST(a_failing_seed_is_shrunk_to_a_file_that_still_fails)
{
    const char *rtl = scratch_path("inverted");
    CHECK_EQUAL(RUN("cp", "-R", "rtl", rtl).status, 0);
    CHECK_EQUAL(
        RUN("sed", "-i", "s/assign hout_o *=/& !/", scratch_path("inverted/wt8045/wt8045.v"))
            .status,
        0);
    struct outcome outcome = REGRESS("--seeds=1", "--tag=random", "--chip=wt8045", "--rtl", rtl);
    check_ending(outcome, STATUS_FAILED, "0 passed, 1 failed");
    CHECK_CONTAINS(outcome.out, "regress --tag random --seeds 1 --first-seed 1 --chip wt8045n32");

    const char *shrunk = scratch_path("out/failures/random/seed-1.wt8045n32/shrunk.osd");
    const char *whole = scratch_path("out/failures/random/seed-1.wt8045n32/seed.osd");
    CHECK_CONTAINS(outcome.err, shrunk);
    CU_ASSERT(strlen(scratch_read(shrunk, NULL)) < strlen(scratch_read(whole, NULL)) / 2);
    CHECK_EQUAL(OSDSIM("run", shrunk, "--sim=icarus", "--no-explain", "--rtl", rtl).status,
                STATUS_FAILED);
}

TEST(a_design_that_does_not_build_fails_every_test)
{
    put("broken/wt8045", "wt8045.v", "module wt8045(;\n");
    put("broken", "a.osd", PASSES);
    put("broken", "b.osd", PASSES);
    struct outcome outcome = REGRESS(scratch_path("broken"), "--rtl", scratch_path("broken"));
    check_ending(outcome, STATUS_BROKEN, "0 passed, 2 failed");
    CHECK_CONTAINS(outcome.err, "wt8045.v:1");
}

static struct outcome run_shard(const char *shard, const char *option)
{
    return OSDSIM("regress", "--sim=icarus", scratch_path("sharded"), "--shard", shard, "--out",
                  scratch_path("shards"), option);
}

static struct outcome merge(const char *also)
{
    return OSDSIM("merge", "--out", scratch_path("merged"), scratch_path("shards"), also);
}

TEST(a_merge_needs_each_shard_of_one_run_once)
{
    put("sharded", "a.osd", PASSES "include part.inc\n");
    put("sharded", "b.osd", PASSES);
    put("sharded", "c.osd", FAILS);
    put("sharded", "part.inc", "wait 5 cycles\n");
    check_ending(run_shard("1/2", NULL), STATUS_PASSED, "1 passed, 0 failed");
    check_refused(merge(NULL), "missing for shard 2/2");
    check_ending(run_shard("2/2", NULL), STATUS_FAILED, "1 passed, 1 failed");
    check_ending(merge(NULL), STATUS_FAILED, "2 passed, 1 failed");
    check_refused(merge(scratch_path("shards/shard-1-of-2.json")), "shard 1/2 comes twice");
    check_refused(merge(scratch_path("merged/results.json")), "of a whole run");

    run_shard("2/2", "--run-id=later");
    check_refused(merge(NULL), "different run");
    run_shard("2/2", scratch_printf("--rtl=%s", trapped_rtl()));
    check_refused(merge(NULL), "different run");
    put("sharded", "part.inc", "wait 6 cycles\n");
    run_shard("2/2", NULL);
    check_refused(merge(NULL), "different run");
}

TEST(a_requirement_without_a_test_fails_a_whole_run_only)
{
    const char *suite = scratch_path("planned");
    const char *plan = scratch_printf("--plan=%s", suite);
    put("planned", "a.osd", PASSES "covers met\n");
    put("planned", "b.osd", PASSES);
    put("planned", "area.plan",
        "plan 1\nrequirement met\nchips wt8045n32\nfact\nrule One.\n"
        "requirement missed\nchips wt8045n32\nfact\nrule Two.\n");
    struct outcome whole = REGRESS(suite, plan);
    check_ending(whole, STATUS_FAILED, "2 passed, 1 failed");
    CHECK_CONTAINS(whole.err, "no test covers the requirement missed");
    check_ending(REGRESS(suite, plan, "--filter=a."), STATUS_PASSED, "1 passed, 0 failed");

    check_ending(REGRESS(suite, plan, "--shard=1/1"), STATUS_PASSED, "2 passed, 0 failed");
    check_ending(
        OSDSIM("merge", scratch_path("out/shard-1-of-1.json"), "--out", scratch_path("out")),
        STATUS_FAILED, "2 passed, 1 failed");

    put("planned", "b.osd", PASSES "covers mist\n");
    check_refused(REGRESS(suite, plan, "--filter=b."), "b.osd:3: ");
}
