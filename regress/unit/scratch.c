/* Scratch files and child programs for the tests. */
#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "unit.h"

enum { OPEN_FOLDERS = 16, SIGNAL_STATUS = 128, FILE_MODE = 0600 };

static struct arena memory;
static const char *folder;
static pid_t owner;

static void *checked(void *pointer)
{
    if (!pointer)
        unit_abort("out of memory or of scratch space", __FILE__, __LINE__);
    return pointer;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *walk)
{
    (void)info, (void)kind, (void)walk;
    return remove(path);
}

__attribute__((destructor)) static void clean_up(void)
{
    if (folder && owner == getpid())
        (void)nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    arena_free(&memory);
}

const char *scratch_printf(const char *format, ...)
{
    char *text = NULL;
    va_list arguments;
    va_start(arguments, format);
    int size = vasprintf(&text, format, arguments);
    va_end(arguments);
    const char *kept = checked(size < 0 ? NULL : arena_copy(&memory, text, (size_t)size + 1));
    free(text);
    return kept;
}

const char *scratch_path(const char *name)
{
    if (!folder) {
        const char *parent = getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp";
        folder = checked(mkdtemp(checked(arena_printf(&memory, "%s/osdsim-unit-XXXXXX", parent))));
        owner = getpid();
    }
    return scratch_printf("%s/%s", folder, name);
}

const char *scratch_file(const char *name, const char *text)
{
    struct error error;
    const char *path = scratch_path(name);
    if (!file_write(path, text, strlen(text), &error))
        unit_abort(error.text, __FILE__, __LINE__);
    return path;
}

const char *scratch_read(const char *path, size_t *size)
{
    struct error error;
    struct buffer contents = {0};
    if (!file_read(path, &contents, &error))
        unit_abort(error.text, __FILE__, __LINE__);
    const char *kept = checked(arena_copy(&memory, buffer_text(&contents), contents.size + 1));
    if (size)
        *size = contents.size;
    buffer_free(&contents);
    return kept;
}

const char *unit_build_path(const char *name)
{
    char *runner = checked(realpath("/proc/self/exe", NULL));
    const char *path = checked(path_beside(&memory, runner, name));
    free(runner);
    return path;
}

struct outcome unit_run(const char *const *arguments)
{
    const char *out = scratch_path("child.out");
    const char *err = scratch_path("child.err");
    const int flags = O_WRONLY | O_CREAT | O_TRUNC;
    posix_spawn_file_actions_t actions;
    pid_t child = 0;
    int status = 0;
    if (posix_spawn_file_actions_init(&actions) ||
        posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out, flags, FILE_MODE) ||
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err, flags, FILE_MODE) ||
        posix_spawnp(&child, arguments[0], &actions, NULL, (char *const *)arguments, environ) ||
        waitpid(child, &status, 0) != child)
        unit_abort(scratch_printf("cannot run %s", arguments[0]), __FILE__, __LINE__);
    posix_spawn_file_actions_destroy(&actions);

    return (struct outcome){
        .status = WIFEXITED(status) ? WEXITSTATUS(status) : SIGNAL_STATUS + WTERMSIG(status),
        .out = scratch_read(out, NULL),
        .err = scratch_read(err, NULL),
    };
}
