/* Other programs, started without a shell. Each runs in a process group of its own, which is
 * killed when the harness ends, however it ends. Failures have status 3. */
#ifndef OSDSIM_BASE_PROCESS_H
#define OSDSIM_BASE_PROCESS_H

#include <sys/types.h>

#include "base/buffer.h"

/* A child finds `channels[n]` on descriptor PROCESS_CHANNEL + n. */
enum { PROCESS_CHANNEL = 3, PROCESS_CHANNELS = 3 };

struct process_request {
    const char *const *arguments;   /* ends with NULL; the first is looked up in PATH */
    const char *folder;             /* the working folder; NULL keeps ours */
    const char *const *environment; /* NAME=VALUE to set or NAME to unset, up to a NULL; or NULL */
    int channels[PROCESS_CHANNELS]; /* descriptors to hand down, or 0 */
    unsigned seconds;               /* process_run's time limit, or 0 */
};

struct process {
    pid_t id;
    pid_t guard;  /* leads the group, and kills it when the lifeline closes */
    int lifeline; /* our end of that pipe */
    int output;   /* reads the child's standard output and standard error */
};

/* Runs a program to its end and adds all that it printed to `output`. `*status` is its exit
 * status, or 128 plus the signal. False only if it could not start or ran out of time. */
bool process_run(const struct process_request *request, struct buffer *output, int *status,
                 struct error *error);

/* Starts a program that reads /dev/null. The caller must keep reading `output`. */
bool process_start(struct process *process, const struct process_request *request,
                   struct error *error);

/* Kills whatever is left of the group and returns the program's status, as process_run does.
 * With `wait`, the program first gets to end by itself. */
int process_end(struct process *process, bool wait);

/* A clock for time limits, in seconds since some moment. */
double process_clock(void);

/* Puts the program that PATH gives for a name into `path`; false if there is none. */
bool process_find(const char *name, struct buffer *path);

#endif
