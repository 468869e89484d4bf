/* The WT8045's import: a scenario that streams the syncs from the capture itself. */
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/limits.h"
#include "import/script.h"
#include "scenario/tokens.h"

/* The scenario goes to standard output, so where it will be kept is not known. */
static bool add_absolute_path(const char *path, struct buffer *line, struct error *error)
{
    char absolute[PATH_MAX];
    struct stat info;
    if (!realpath(path, absolute) || stat(absolute, &info) != 0 || !S_ISREG(info.st_mode))
        return bad_input(error, IN_FILE(path),
                         "the scenario reads the syncs from the capture each time that it is "
                         "played, so save the capture as a file first");
    if (strpbrk(absolute, "\r\n"))
        return bad_input(error, IN_FILE(path), "a scenario cannot name a path with a line break");
    token_quote(absolute, line);
    return true;
}

static bool write_replay(struct script *script, const struct channel *const *syncs,
                         struct error *error)
{
    struct buffer line = {0};
    bool ok = add_absolute_path(script->request->path, &line, error);
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        buffer_puts(&line, axis == OSDSIM_H ? " h=" : " v=");
        if (syncs[axis])
            token_quote(syncs[axis]->name, &line);
        else
            buffer_puts(&line, "none");
    }
    if (script->request->sample_hertz > 0)
        buffer_printf(&line, " sample-rate=%.3f", script->request->sample_hertz);
    ok = ok && buffer_check(&line, error);
    (void)fprintf(script->body, "sync-capture %s\n", buffer_text(&line));
    buffer_free(&line);
    return ok;
}

/* Reads to the end, for the length. */
static bool read_through(struct capture *capture, struct error *error)
{
    struct levels levels;
    if (!capture_watch(capture, NULL, 0, error))
        return false;
    while (capture_next(capture, &levels, error))
        continue;
    return !capture->failed;
}

bool script_syncs(struct script *script, struct error *error)
{
    struct capture *capture = &script->capture;
    const struct channel *syncs[OSDSIM_AXES];
    struct sync_reading reading;
    if (!script_measure_syncs(script, syncs, &reading, error) ||
        (!(syncs[OSDSIM_H] && syncs[OSDSIM_V]) && !read_through(capture, error)))
        return false;

    double longest = LIMIT_SIMULATED_SECONDS - 1;
    struct duration length = duration_of(fmin(capture->seconds, longest));
    if (length.seconds == 0)
        return bad_input(error, IN_FILE(capture->path), "the capture lasts less than 1 us");
    if (capture->seconds > longest)
        buffer_printf(&script->notes, "only the first %s of %s are played, which is the limit.\n",
                      length.text, duration_of(capture->seconds).text);
    if (!write_replay(script, syncs, error))
        return false;
    (void)fprintf(script->body, "wait %s\n", length.text);
    return true;
}
