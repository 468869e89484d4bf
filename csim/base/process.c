#include "base/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SIGNAL_STATUS = 128, READ_CHUNK = 4096, POLL_MILLISECONDS = 500 };
enum { FIRST_SPARE_DESCRIPTOR = PROCESS_CHANNEL + PROCESS_CHANNELS };

double process_clock(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static bool is_program(const char *path)
{
    struct stat info;
    return stat(path, &info) == 0 && S_ISREG(info.st_mode) && access(path, X_OK) == 0;
}

bool process_find(const char *name, struct buffer *path)
{
    const char *folders = getenv("PATH");
    if (strchr(name, '/')) {
        buffer_clear(path);
        buffer_puts(path, name);
        return !path->failed && is_program(name);
    }
    for (const char *folder = folders ? folders : "/usr/bin:/bin";; folder++) {
        int size = (int)strcspn(folder, ":");
        buffer_clear(path);
        buffer_printf(path, "%.*s/%s", size ? size : 1, size ? folder : ".", name);
        if (!path->failed && is_program(path->data))
            return true;
        folder += size;
        if (!*folder)
            return false;
    }
}

/* The pipe closes when the harness does, even under SIGKILL, which no handler could see. */
static _Noreturn void guard_group(int lifeline)
{
    sigset_t all;
    char byte;
    (void)sigfillset(&all);
    (void)sigprocmask(SIG_SETMASK, &all, NULL);
    if (setpgid(0, 0) != 0 || dup2(lifeline, STDIN_FILENO) < 0)
        _exit(EXIT_FAILURE);
    closefrom(STDIN_FILENO + 1);
    while (read(STDIN_FILENO, &byte, 1) > 0)
        continue;
    (void)kill(0, SIGKILL);
    _exit(EXIT_FAILURE);
}

/* These return 0 or an errno. */
static int start_guard(struct process *process)
{
    int lifeline[2];
    if (pipe2(lifeline, O_CLOEXEC) != 0)
        return errno;
    process->guard = fork();
    if (process->guard == 0)
        guard_group(lifeline[0]);
    int cause = process->guard < 0 || setpgid(process->guard, process->guard) != 0 ? errno : 0;
    (void)close(lifeline[0]);
    process->lifeline = lifeline[1];
    return cause;
}

static bool is_changed(const char *variable, const char *const *changes)
{
    size_t size = strcspn(variable, "=");
    for (; changes && *changes; changes++)
        if (strcspn(*changes, "=") == size && strncmp(*changes, variable, size) == 0)
            return true;
    return false;
}

static void list_environment(const char *const *changes, struct buffer *list)
{
    const char *end = NULL;
    for (char **variable = environ; *variable; variable++)
        if (!is_changed(*variable, changes))
            buffer_add(list, variable, sizeof *variable);
    for (; changes && *changes; changes++)
        if (strchr(*changes, '='))
            buffer_add(list, changes, sizeof *changes);
    buffer_add(list, &end, sizeof end);
}

/* The channels go through spare descriptors, since one may sit where another must go. */
static bool plan_files(posix_spawn_file_actions_t *actions, const struct process_request *request,
                       int output, int *spares)
{
    bool ok = !posix_spawn_file_actions_adddup2(actions, output, STDOUT_FILENO) &&
              !posix_spawn_file_actions_adddup2(actions, output, STDERR_FILENO) &&
              !posix_spawn_file_actions_addopen(actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0) &&
              (!request->folder || !posix_spawn_file_actions_addchdir_np(actions, request->folder));
    for (int i = 0; ok && i < PROCESS_CHANNELS; i++) {
        if (request->channels[i] > 0) {
            spares[i] = fcntl(request->channels[i], F_DUPFD_CLOEXEC, FIRST_SPARE_DESCRIPTOR);
            ok = !posix_spawn_file_actions_adddup2(actions, spares[i], PROCESS_CHANNEL + i);
        }
    }
    return ok;
}

static int spawn(struct process *process, const struct process_request *request, int output)
{
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    if (posix_spawn_file_actions_init(&actions) || posix_spawnattr_init(&attributes))
        return ENOMEM;

    int spares[PROCESS_CHANNELS] = {0};
    struct buffer environment = {0};
    list_environment(request->environment, &environment);
    int cause = ENOMEM;
    if (!environment.failed && plan_files(&actions, request, output, spares) &&
        !posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP) &&
        !posix_spawnattr_setpgroup(&attributes, process->guard))
        cause = posix_spawnp(&process->id, request->arguments[0], &actions, &attributes,
                             (char *const *)request->arguments, (char **)(void *)environment.data);

    for (int i = 0; i < PROCESS_CHANNELS; i++)
        if (spares[i] > 0)
            (void)close(spares[i]);
    buffer_free(&environment);
    (void)posix_spawn_file_actions_destroy(&actions);
    (void)posix_spawnattr_destroy(&attributes);
    return cause;
}

bool process_start(struct process *process, const struct process_request *request,
                   struct error *error)
{
    *process = (struct process){.lifeline = -1, .output = -1};
    int output[2];
    int cause = start_guard(process);
    if (!cause && pipe2(output, O_CLOEXEC) != 0) {
        cause = errno;
    } else if (!cause) {
        process->output = output[0];
        cause = spawn(process, request, output[1]);
        (void)close(output[1]);
    }
    if (!cause)
        return true;
    process->id = 0;
    process_end(process, false);
    return fail(error, STATUS_BROKEN, NOWHERE, "cannot run %s: %s", request->arguments[0],
                strerror(cause));
}

static int reap(pid_t id)
{
    int status = 0;
    while (waitpid(id, &status, 0) < 0)
        if (errno != EINTR)
            return SIGNAL_STATUS; /* an unknown end is not a good one */
    return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNAL_STATUS + WTERMSIG(status);
}

int process_end(struct process *process, bool wait)
{
    int status = wait && process->id > 0 ? reap(process->id) : SIGNAL_STATUS;
    if (process->guard > 0) {
        (void)kill(-process->guard, SIGKILL);
        (void)kill(process->guard, SIGKILL);
        reap(process->guard);
    }
    if (!wait && process->id > 0)
        status = reap(process->id);
    if (process->lifeline >= 0)
        (void)close(process->lifeline);
    if (process->output >= 0)
        (void)close(process->output);
    *process = (struct process){.lifeline = -1, .output = -1};
    return status;
}

/* False if the time runs out before the end of the output. */
static bool read_to_end(int descriptor, unsigned seconds, struct buffer *output)
{
    double deadline = process_clock() + seconds;
    while (!seconds || process_clock() < deadline) {
        struct pollfd wanted = {.fd = descriptor, .events = POLLIN};
        if (poll(&wanted, 1, POLL_MILLISECONDS) <= 0)
            continue;
        char chunk[READ_CHUNK];
        ssize_t size = read(descriptor, chunk, sizeof chunk);
        if (size > 0)
            buffer_add(output, chunk, (size_t)size);
        else if (size == 0 || errno != EINTR)
            return true;
    }
    return false;
}

bool process_run(const struct process_request *request, struct buffer *output, int *status,
                 struct error *error)
{
    struct process process;
    if (!process_start(&process, request, error))
        return false;
    bool ended = read_to_end(process.output, request->seconds, output);
    *status = process_end(&process, ended);
    if (!ended)
        return fail(error, STATUS_BROKEN, NOWHERE, "%s was stopped after %u s",
                    request->arguments[0], request->seconds);
    return buffer_check(output, error);
}
