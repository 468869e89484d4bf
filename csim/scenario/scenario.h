/* A scenario (docs/scenarios.md), parsed whole for one chip. */
#ifndef OSDSIM_SCENARIO_SCENARIO_H
#define OSDSIM_SCENARIO_SCENARIO_H

#include "base/arena.h"
#include "chip/chip.h"

struct statement {
    const struct statement_kind *kind;
    struct location where;
    const void *data; /* the kind's own */
};

/* A word of a `covers` or `tags` statement. */
struct label {
    const char *text;
    struct location where;
    struct label *next;
};

struct scenario {
    const char *path;
    const struct chip *chip;

    /* All that the `chip` statement names; the scenario must be read again for another. */
    const struct chip **chips;
    size_t chip_count;

    const struct osdsim_font *font; /* NULL for a chip without one */
    struct label *covers;
    struct label *tags;
    bool looks_at_frames; /* some statement needs the player's frame */
    bool names_frames;
    double rough_seconds; /* an estimate of the chip's time that it takes */

    struct statement *statements;
    size_t count;
    struct arena arena;
};

/* {0} reads the file, for the first chip that it names. */
struct scenario_request {
    const struct chip *chip; /* it must be among those named, if any are */
    const char *font_path;   /* a font to take whatever the scenario says */
    const char *text;        /* the file's content, if it is in memory */
    size_t size;

    /* For statements that go on where an earlier scenario ended. */
    const struct scenario *follows;
    bool has_frame;

    bool approving; /* the files of `expect frame` are not read */
};

/* Leaves nothing to free on failure. */
bool scenario_read(const char *path, const struct scenario_request *request,
                   struct scenario *scenario, struct error *error);

/* Does nothing to a scenario that is {0}. */
void scenario_free(struct scenario *scenario);

bool labels_include(const struct label *labels, const char *text);

#endif
