/* Child programs, and the places of the product's own files. */
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/paths.h"
#include "base/process.h"
#include "unit.h"

#define SHELL(script)                                                                              \
    (const char *const[])                                                                          \
    {                                                                                              \
        "sh", "-c", script, "sh", "$x `y` z", NULL                                                 \
    }

TEST(a_program_gets_its_arguments_folder_and_environment)
{
    struct error error;
    struct buffer output = {0};
    int status = 0;
    setenv("OSDSIM_TEST_GONE", "here", 1);
    struct process_request request = {
        SHELL("echo \"$1|$PWD|$OSDSIM_TEST_NEW|${OSDSIM_TEST_GONE-gone}\"; echo err >&2; exit 7"),
        "/", .environment = (const char *const[]){"OSDSIM_TEST_NEW=a b", "OSDSIM_TEST_GONE", NULL}};
    REQUIRE_OK(process_run(&request, &output, &status, &error), &error);
    CU_ASSERT_STRING_EQUAL(output.data, "$x `y` z|/|a b|gone\nerr\n");
    CHECK_EQUAL(status, 7);

    request = (struct process_request){.arguments = SHELL("kill -TERM $$")};
    REQUIRE_OK(process_run(&request, &output, &status, &error), &error);
    CHECK_EQUAL(status, 128 + SIGTERM);
    buffer_free(&output);
}

TEST(a_missing_or_slow_program_is_an_error)
{
    struct error error;
    struct buffer output = {0};
    int status;
    struct process_request request = {.arguments = (const char *const[]){"osdsim-absent", NULL}};
    CU_ASSERT_FALSE(process_find("osdsim-absent", &output));
    CU_ASSERT_FALSE(process_run(&request, &output, &status, &error));
    CHECK_CONTAINS(error.text, "cannot run osdsim-absent");

    request = (struct process_request){SHELL("sleep 100"), .seconds = 1};
    CU_ASSERT_FALSE(process_run(&request, &output, &status, &error));
    CHECK_CONTAINS(error.text, "sh was stopped after 1 s");
    CHECK_EQUAL(error.status, STATUS_BROKEN);
    buffer_free(&output);
}

/* The program and its child both hold a pipe, so it closes only when both are gone. */
static void check_nothing_outlives(int signal_number)
{
    int ends[2] = {-1, -1};
    CHECK_EQUAL(pipe(ends), 0);
    pid_t harness = fork();
    if (harness == 0) {
        struct error error;
        struct buffer output = {0};
        int status;
        (void)signal(SIGINT, SIG_DFL);
        struct process_request request = {SHELL("trap '' INT TERM; sleep 100 & echo >&3; wait"),
                                          .channels = {ends[1]}};
        _exit(process_run(&request, &output, &status, &error));
    }
    char byte;
    (void)close(ends[1]);
    CHECK_EQUAL(read(ends[0], &byte, 1), 1);
    CHECK_EQUAL(kill(harness, signal_number), 0);
    CHECK_EQUAL(waitpid(harness, NULL, 0), harness);
    CHECK_EQUAL(poll(&(struct pollfd){.fd = ends[0], .events = POLLIN}, 1, 20000), 1);
    (void)close(ends[0]);
}

TEST(no_process_outlives_the_harness)
{
    check_nothing_outlives(SIGINT);
    check_nothing_outlives(SIGKILL);
}

TEST(data_is_found_in_a_checkout_or_under_a_prefix)
{
    struct error error;
    struct arena arena = {0};
    const char *found = paths_data(&arena, "rtl/osd", &error);
    REQUIRE_OK(found, &error);
    CU_ASSERT_STRING_EQUAL(found, paths_absolute(&arena, "rtl/osd", &error));

    scratch_file("my prefix/share/osdsim/rtl/x.v", "");
    scratch_file("my prefix/lib/osdsim/x.vpi", "");
    setenv("OSDSIM_HOME", scratch_path("my prefix"), 1);
    CHECK_CONTAINS(paths_data(&arena, "rtl", &error), "/my prefix/share/osdsim/rtl");
    CHECK_CONTAINS(paths_module(&arena, "x.vpi", &error), "/my prefix/lib/osdsim/x.vpi");
    CU_ASSERT_PTR_NULL(paths_data(&arena, "regress", &error));
    CHECK_CONTAINS(error.text, "OSDSIM_HOME");
    unsetenv("OSDSIM_HOME");
    arena_free(&arena);
}
