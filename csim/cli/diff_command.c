/* osdsim diff: compares two frame dumps, or two animations frame by frame. */
#include <stddef.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "base/limits.h"
#include "cli/command.h"
#include "formats/frame_diff.h"
#include "formats/frame_file.h"

struct diff_options {
    const char *offset;
    const char *picture;
};

static const struct option DIFF_OPTIONS[] = {
    {"--offset", "DX,DY", "take the actual frame to be moved this far right and down", OPTION_TEXT,
     offsetof(struct diff_options, offset)},
    {"--picture", "PNG", "if they differ, draw expected, actual and difference", OPTION_PATH,
     offsetof(struct diff_options, picture)},
    {0},
};

struct comparison {
    const char *const *paths;
    struct frame_reel reels[2];
    struct frame_offset offset;
    const char *picture;
    unsigned differing;   /* frames */
    struct buffer report; /* on the first of them */
};

static bool parse_offset(const char *text, struct frame_offset *offset, struct error *error)
{
    char *comma, *end = NULL;
    long dx = strtol(text, &comma, 10);
    long dy = comma != text && *comma == ',' ? strtol(comma + 1, &end, 10) : 0;
    if (!end || end == comma + 1 || *end || dx < -LIMIT_RASTER_DOTS || dx > LIMIT_RASTER_DOTS ||
        dy < -LIMIT_RASTER_DOTS || dy > LIMIT_RASTER_DOTS)
        return bad_input(error, NOWHERE,
                         "--offset needs two whole numbers within %d of 0, as in 3,-1; not '%s'",
                         LIMIT_RASTER_DOTS, text);
    *offset = (struct frame_offset){(int)dx, (int)dy};
    return true;
}

/* Refuses a picture that is one of the frames under any name. */
static bool check_picture(const char *picture, const char *frame, struct error *error)
{
    struct stat a, b;
    if (picture && stat(picture, &a) == 0 && stat(frame, &b) == 0 && a.st_dev == b.st_dev &&
        a.st_ino == b.st_ino)
        return bad_input(error, IN_FILE(picture), "--picture would replace a compared frame");
    return true;
}

static bool report(struct comparison *comparison, unsigned index, const struct frame_diff *diff,
                   struct error *error)
{
    if (comparison->reels[0].count > 1 || comparison->reels[1].count > 1)
        buffer_printf(&comparison->report, "  the first to differ is frame %u\n", index);
    frame_diff_describe(diff, "  ", &comparison->report);
    if (comparison->picture)
        buffer_printf(&comparison->report, "  picture: %s\n", comparison->picture);
    return buffer_check(&comparison->report, error) &&
           (!comparison->picture || frame_diff_write(comparison->picture, diff, DIFF_ALL, error));
}

static bool compare_frames(struct comparison *comparison, unsigned index, struct error *error)
{
    struct frame expected, actual = {0};
    bool ok = reel_get(&comparison->reels[0], index, &expected, error) &&
              reel_get(&comparison->reels[1], index, &actual, error);
    if (ok) {
        struct frame_diff diff = frame_compare(&expected, &actual, comparison->offset);
        if (!diff.same && comparison->differing++ == 0)
            ok = report(comparison, index, &diff, error);
    }
    frame_free(&expected);
    frame_free(&actual);
    return ok;
}

static bool print_verdict(const struct comparison *comparison, struct error *error)
{
    const struct frame_reel *expected = &comparison->reels[0], *actual = &comparison->reels[1];
    bool same = !comparison->differing && expected->count == actual->count;
    printf("%s and %s %s%s%s", comparison->paths[0], comparison->paths[1],
           colour_for(stdout, same ? COLOUR_GOOD : COLOUR_BAD), same ? "are the same" : "differ",
           colour_for(stdout, COLOUR_OFF));
    if (comparison->offset.dx || comparison->offset.dy)
        printf(" at an offset of (%d, %d)", comparison->offset.dx, comparison->offset.dy);
    if (same) {
        printf(": %u %s of %ux%u\n", expected->count, expected->count == 1 ? "frame" : "frames",
               expected->width, expected->height);
        return true;
    }
    if (expected->count != actual->count)
        printf(": they have %u and %u frames", expected->count, actual->count);
    else if (expected->count > 1)
        printf(" in %u of %u frames", comparison->differing, expected->count);
    printf("\n%s", buffer_text(&comparison->report));
    return finish_with(STATUS_FAILED, error);
}

static bool run(struct invocation *invocation, struct error *error)
{
    struct diff_options options = {0};
    if (!options_parse(invocation, &(struct option_group){DIFF_OPTIONS, &options}, 1, error))
        return false;
    if (invocation->operands.count != 2)
        return bad_input(error, NOWHERE, "diff needs two frames: the expected and the actual");

    struct comparison comparison = {invocation->operands.items, .picture = options.picture};
    struct frame_reel *reels = comparison.reels;
    bool ok = !options.offset || parse_offset(options.offset, &comparison.offset, error);
    for (size_t i = 0; ok && i < COUNT_OF(comparison.reels); i++)
        ok = check_picture(options.picture, comparison.paths[i], error) &&
             frame_read_all(comparison.paths[i], &reels[i], error);
    for (unsigned i = 0; ok && i < reels[0].count && i < reels[1].count; i++)
        ok = compare_frames(&comparison, i, error);
    ok = ok && print_verdict(&comparison, error);
    reel_free(&reels[0]);
    reel_free(&reels[1]);
    buffer_free(&comparison.report);
    return ok;
}

const struct command DIFF_COMMAND = {
    .name = "diff",
    .operands = "EXPECTED ACTUAL",
    .summary = "compare two frame dumps, in any of the formats",
    .example = "golden/menu.png mine/menu.hex --picture difference.png",
    .run = run,
};
