/* The cache never gives a stale build. Icarus builds fastest, and the cache is the same for all. */
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/process.h"
#include "sim_toy.h"

static const char *outer_cache;

static void use_cache(const char *name)
{
    outer_cache = scratch_printf("%s", getenv("OSDSIM_CACHE") ? getenv("OSDSIM_CACHE") : "");
    setenv("OSDSIM_CACHE", scratch_path(name), 1);
}

static size_t entries(const char *pattern)
{
    glob_t found = {0};
    (void)glob(scratch_printf("%s/*/%s", getenv("OSDSIM_CACHE"), pattern), 0, NULL, &found);
    size_t count = found.gl_pathc;
    globfree(&found);
    return count;
}

static void restore_cache(void)
{
    setenv("OSDSIM_CACHE", outer_cache, 1);
}

static struct design constant_in(const char *folder, enum simulator simulator)
{
    static const char *path;
    path = scratch_file(
        scratch_printf("%s/constant.v", folder),
        "`include \"value.vh\"\n"
        "module constant(input clk, output [2:0] rgb); assign rgb = `VALUE; endmodule\n");
    return (struct design){simulator, .sources = {&path, 1}, .font = "fixed.hex"};
}

static void set_value(const char *folder, int value)
{
    scratch_file(scratch_printf("%s/value.vh", folder),
                 scratch_printf("`define VALUE %d\n", value));
}

static osdsim_pins value_of(struct design design)
{
    struct error error;
    osdsim_pins outputs = 0;
    struct backend *backend = toy_open(&design, NULL, &error);
    REQUIRE_OK(backend && toy_hold(backend, TOY_IDLE, 1, &outputs, &error) &&
                   backend->close(backend, &error),
               &error);
    return outputs;
}

TEST(builds_follow_the_content_and_not_the_place)
{
    use_cache("the \"cache\" $HOME");
    set_value("here", 1);
    CHECK_EQUAL(value_of(constant_in("here", SIMULATOR_ICARUS)), 1);
    set_value("there", 1);
    CHECK_EQUAL(value_of(constant_in("there", SIMULATOR_ICARUS)), 1);
    CHECK_EQUAL(entries("icarus-*/"), 1);

    set_value("there", 2);
    CHECK_EQUAL(value_of(constant_in("there", SIMULATOR_ICARUS)), 2);
    CHECK_EQUAL(value_of(constant_in("here", SIMULATOR_ICARUS)), 1);
    CHECK_EQUAL(entries("icarus-*/"), 2);
    restore_cache();
}

TEST(a_new_include_that_hides_the_old_one_is_noticed)
{
    for (enum simulator simulator = SIMULATOR_VERILATOR; simulator <= SIMULATOR_ICARUS;
         simulator++) {
        const char *first = scratch_printf("first%d", simulator);
        struct design design = constant_in("hidden", simulator);
        scratch_file(scratch_printf("%s/unrelated", first), "");
        design.includes = LIST(scratch_path(first));
        set_value("hidden", 3);
        CHECK_EQUAL(value_of(design), 3);
        set_value(first, 4);
        CHECK_EQUAL(value_of(design), 4);
    }
}

static pid_t prepare_in_child(const struct design *design, const char *path)
{
    struct error error;
    pid_t child = fork();
    if (child == 0) {
        if (path)
            setenv("PATH", path, 1);
        _exit(design_prepare(design, toy_chip(), &error) ? 0 : (int)error.status);
    }
    return child;
}

static int status_of(pid_t child)
{
    int status = -1;
    CHECK_EQUAL(waitpid(child, &status, 0), child);
    return status;
}

TEST(parallel_runs_share_one_build)
{
    pid_t children[6];
    use_cache("parallel");
    set_value("parallel source", 5);
    struct design design = constant_in("parallel source", SIMULATOR_ICARUS);
    for (size_t i = 0; i < COUNT_OF(children); i++)
        children[i] = prepare_in_child(&design, NULL);
    for (size_t i = 0; i < COUNT_OF(children); i++)
        CHECK_EQUAL(status_of(children[i]), 0);
    CHECK_EQUAL(entries("icarus-*/"), 1);
    CHECK_EQUAL(value_of(design), 5);
    restore_cache();
}

/* A PATH in which iverilog, once it has compiled, goes on with `then` while the file `on` exists.
 */
static const char *path_with_meddling_compiler(const char *then)
{
    struct buffer real = {0};
    CU_ASSERT(process_find("iverilog", &real));
    const char *script =
        scratch_file("bin/iverilog",
                     scratch_printf("#!/bin/sh\n'%s' \"$@\" || exit\n[ -e '%s' ] || exit 0\n%s\n",
                                    buffer_text(&real), scratch_file("on", ""), then));
    buffer_free(&real);
    CHECK_EQUAL(chmod(script, S_IRWXU), 0);
    return scratch_printf("%s:%s", scratch_path("bin"), getenv("PATH"));
}

TEST(a_killed_build_leaves_nothing_in_the_way)
{
    use_cache("killed");
    set_value("killed source", 6);
    struct design design = constant_in("killed source", SIMULATOR_ICARUS);
    const char *path =
        path_with_meddling_compiler(scratch_printf("rm '%s'; exec sleep 100", scratch_path("on")));
    pid_t child = prepare_in_child(&design, path);
    for (double end = process_clock() + 30;
         !access(scratch_path("on"), F_OK) && process_clock() < end;)
        usleep(1000);
    CHECK_EQUAL(kill(child, SIGKILL), 0);
    CHECK_EQUAL(status_of(child), SIGKILL);
    CHECK_EQUAL(entries("*.work"), 1);

    CHECK_EQUAL(status_of(prepare_in_child(&design, path)), 0);
    CHECK_EQUAL(entries("*.work"), 0);
    restore_cache();
}

TEST(a_file_saved_during_the_build_is_not_trusted)
{
    use_cache("saved");
    set_value("saved source", 7);
    struct design design = constant_in("saved source", SIMULATOR_ICARUS);
    const char *path = path_with_meddling_compiler(
        scratch_printf("sleep 0.05; echo >>'%s'", scratch_path("saved source/value.vh")));
    CHECK_EQUAL(WEXITSTATUS(status_of(prepare_in_child(&design, path))), STATUS_BROKEN);
    CHECK_EQUAL(entries("*/"), 0);
    restore_cache();
}
