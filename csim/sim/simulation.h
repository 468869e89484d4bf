/* What every running simulator needs around it: the font, the design's printing, a place for
 * waves, and the words for what can go wrong. */
#ifndef OSDSIM_SIM_SIMULATION_H
#define OSDSIM_SIM_SIMULATION_H

#include "sim/build.h"

enum { TAIL_BYTES = 1024 };

/* Each back end starts with one. */
struct simulation {
    struct backend backend;
    struct build *build; /* owned; the caller's design is not used after the start */
    uint64_t cycles;     /* finished so far, with those of reset */
    bool lagging;        /* the simulator may have finished more */
    bool broken;         /* a run has failed, and said why */

    int font;       /* a file in memory that holds it, or -1 */
    bool font_seen; /* the design has been seen to read it, or we cannot tell */

    FILE *transcript;
    char tail[TAIL_BYTES]; /* the end of what was printed, for errors */

    const char *scratch;   /* a folder for the waves and the coverage, if either is wanted */
    const char *wave_name; /* in that folder, or NULL */
    const char *wave_path;
    uint64_t wave_from; /* as `cycles` counts */
    uint64_t wave_to;   /* exclusive */
};

/* Allocates a back end's struct of `size` bytes; NULL on failure. Takes the build over anyway. */
void *simulation_new(size_t size, struct build *build, const struct backend_setup *setup);
void simulation_free(struct simulation *simulation);

/* A descriptor for a file that holds the font as hex, or -1. */
int font_in_memory(struct build *build, const struct osdsim_font *font);

/* Processor seconds without progress after which a simulator counts as hung. */
double simulation_patience(void);

void simulation_printed(struct simulation *simulation, const char *text, size_t size);

/* Refuses to run on after a failure. */
bool simulation_may_run(struct simulation *simulation, struct error *error);

/* Once reset is over, fails if the design has not read the font that it was given. */
bool simulation_check_font(struct simulation *simulation);

/* Each marks the simulation broken and sets an error of status 3 that says when it happened and
 * what was printed last. `file` is as the tool named it, or NULL. */
bool simulation_fail(struct simulation *simulation, const char *file, unsigned line,
                     const char *what);
bool simulation_fail_hung(struct simulation *simulation);
bool simulation_fail_unread(struct simulation *simulation, const char *data_file);

/* Moves the finished waves to where the caller wants them. */
bool simulation_deliver_waves(struct simulation *simulation);

#endif
