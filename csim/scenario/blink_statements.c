/* expect blink: a period and a duty, whatever the phase. */
#include <string.h>

#include "scenario/sketch.h"
#include "scenario/statement.h"
#include "session/capture.h"

/* Three changes enclose one whole phase of each kind. */
enum { CHANGES_TO_SEE = 3 };

struct blink {
    struct rectangle area;
    unsigned frames; /* of each phase */
};

static bool parse_blink(struct parser *parser)
{
    struct blink *blink = parser_emit(parser, sizeof *blink);
    parser->scenario->looks_at_frames = parser->has_frame = true;
    return blink && parse_dot_place(parser, &blink->area.x, &blink->area.y) &&
           parse_dot_size(parser, &blink->area.width, &blink->area.height) &&
           parser_take_number(parser, "the frames of a phase",
                              (struct range){1, LIMIT_FRAMES_IN_A_ROW}, &blink->frames) &&
           parser_spend(parser, CHANGES_TO_SEE * blink->frames * parser->pace.frame_seconds);
}

static bool in_area(struct rectangle area, unsigned x, unsigned y)
{
    return (unsigned)((int)x - area.x) < area.width && (unsigned)((int)y - area.y) < area.height;
}

/* The last frame of each phase, and the one just taken. */
struct blink_watch {
    struct rectangle area;
    struct frame shown, hidden, fresh;
    uint64_t shown_number;
};

static bool shows_something(const struct blink_watch *watch)
{
    for (unsigned y = 0; y < watch->fresh.height; y++)
        for (unsigned x = 0; x < watch->fresh.width; x++)
            if (frame_row(&watch->fresh, y)[x] && in_area(watch->area, x, y))
                return true;
    return false;
}

/* The fresh frame must equal an earlier one, if there is one, but for the area left out. */
static bool check_steady(struct player *player, const struct frame *fresh,
                         const struct frame *earlier, struct rectangle left_out,
                         struct error *error)
{
    if (!earlier->dots)
        return true;
    if (earlier->width != fresh->width || earlier->height != fresh->height)
        return player_fail(player, error, "the raster changed while the blinking was watched");
    for (unsigned y = 0; y < fresh->height; y++) {
        if (memcmp(frame_row(fresh, y), frame_row(earlier, y), fresh->width) == 0)
            continue;
        for (unsigned x = 0; x < fresh->width; x++)
            if (frame_row(fresh, y)[x] != frame_row(earlier, y)[x] && !in_area(left_out, x, y))
                return player_fail(player, error,
                                   "dot (%u,%u) went from %s to %s, expected no change", x, y,
                                   dot_to_text(frame_row(earlier, y)[x]).text,
                                   dot_to_text(frame_row(fresh, y)[x]).text);
    }
    return true;
}

static void swap_frames(struct frame *a, struct frame *b)
{
    struct frame kept = *a;
    *a = *b;
    *b = kept;
}

static bool take_frame(struct player *player, struct blink_watch *watch, bool *shown,
                       struct error *error)
{
    double seconds;
    if (!capture_frame(player->session, &watch->fresh, &seconds, error))
        return false;
    *shown = shows_something(watch);
    struct frame *same = *shown ? &watch->shown : &watch->hidden;
    const struct frame *other = *shown ? &watch->hidden : &watch->shown;
    if (!check_steady(player, &watch->fresh, same, (struct rectangle){0}, error) ||
        !check_steady(player, &watch->fresh, other, watch->area, error))
        return false;
    swap_frames(same, &watch->fresh);
    if (*shown)
        watch->shown_number = player->session->source->at.frame - 1;
    return true;
}

static bool time_phases(struct player *player, struct blink_watch *watch, unsigned wanted,
                        struct error *error)
{
    bool phase;
    if (!take_frame(player, watch, &phase, error))
        return false;
    for (unsigned changes = 0, lasted = 1; changes < CHANGES_TO_SEE; lasted++) {
        const char *state = phase ? "shown" : "hidden";
        bool shown;
        if (!take_frame(player, watch, &shown, error))
            return false;
        /* The first phase may have begun at another speed. */
        if (shown == phase && lasted >= (changes ? wanted : 2 * wanted))
            return player_fail(player, error, "the area is %s for more than %u frames, expected %u",
                               state, lasted, wanted);
        if (shown == phase)
            continue;
        if (changes++ > 0 && lasted != wanted)
            return player_fail(player, error, "the area is %s for %u frames, expected %u", state,
                               lasted, wanted);
        phase = shown;
        lasted = 0;
    }
    return true;
}

static bool play_blink(struct player *player, const void *data, struct error *error)
{
    const struct blink *blink = data;
    struct blink_watch watch = {.area = blink->area};
    watch.area.x += player->origin_x;
    watch.area.y += player->origin_y;
    bool ok = time_phases(player, &watch, blink->frames, error);
    if (ok) {
        swap_frames(&player->frame, &watch.shown);
        player->frame_number = watch.shown_number;
        player->expectations++;
    }
    frame_free(&watch.shown);
    frame_free(&watch.hidden);
    frame_free(&watch.fresh);
    return ok;
}

const struct statement_kind BLINK_STATEMENTS[] = {
    {"expect blink", "X Y WIDTH HEIGHT FRAMES", CHIP_OSD, parse_blink, .play = play_blink},
    {0},
};
