/* Timing other programs. */
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/process.h"
#include "bench.h"

enum { KIBIBYTES_A_MEBIBYTE = 1024, CANNOT_RUN = 127 };

void give_up(const char *why)
{
    (void)fprintf(stderr, "bench: %s\n", why);
    exit(STATUS_BROKEN);
}

const char *text_of(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int size = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (size < 0)
        give_up("out of memory");
    return text;
}

struct cost time_program(const char *folder, const char *proof, const char *const *arguments)
{
    const char *log = text_of("%s/output.txt", folder);
    (void)fflush(stdout);
    double start = process_clock();
    pid_t child = fork();
    if (child == 0) {
        int output = open(log, O_WRONLY | O_CREAT | O_TRUNC, S_IRUSR | S_IWUSR);
        if (dup2(output, STDOUT_FILENO) >= 0 && dup2(output, STDERR_FILENO) >= 0 &&
            chdir(folder) == 0)
            execvp(arguments[0], (char *const *)arguments);
        _exit(CANNOT_RUN);
    }
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child)
        give_up("cannot start a program");
    double seconds = process_clock() - start;

    struct buffer output = {0};
    struct error error;
    if (!file_read(log, &output, &error))
        give_up(error.text);
    if (status != 0 || !strstr(buffer_text(&output), proof))
        give_up(text_of("%s did not pass and print '%s'; see %s", arguments[0], proof, log));
    return (struct cost){seconds, (double)usage.ru_maxrss / KIBIBYTES_A_MEBIBYTE, output.data};
}
