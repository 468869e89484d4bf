/* expect fade: how fast the picture of the last frame comes or goes, whatever its shape meanwhile.
 */
#include <string.h>

#include "scenario/statement.h"
#include "session/capture.h"

enum {
    LONGEST_FADE = 300,  /* frames */
    SETTLING_FRAMES = 3, /* in which the result must hold */
    FEWEST_STEPS = 2,    /* whole ones, to judge a pace by */
};

enum axis { COLUMNS, ROWS, AXES };
static const char *const AXIS_NAMES[AXES] = {"columns", "rows"};

/* `cells` every `frames`. With 0 cells, the axis does not fade. */
struct fade_pace {
    bool given;
    unsigned cells, frames;
};

struct fade {
    unsigned out;
    struct fade_pace pace[AXES];
    struct range frames;
    bool slower;
};

static bool parse_pace(struct parser *parser, const char *word, struct fade_pace *pace)
{
    pace->given = true;
    if (same_word(word, "all"))
        return true;
    char *frames = arena_printf(&parser->scenario->arena, "%s", word);
    if (!frames)
        return out_of_memory(parser->error);
    const char *cells = strsep(&frames, "/");
    return parser_number(parser, cells, "a step", (struct range){1, OSDSIM_COLUMNS},
                         &pace->cells) &&
           parser_number(parser, frames ? frames : "1", "the frames of a step",
                         (struct range){1, LONGEST_FADE}, &pace->frames);
}

static bool parse_option(struct parser *parser, struct fade *fade)
{
    for (enum axis axis = 0; axis < AXES; axis++) {
        const char *word = parser_accept_setting(parser, AXIS_NAMES[axis]);
        if (word)
            return parse_pace(parser, word, &fade->pace[axis]);
    }
    const char *word = parser_accept_setting(parser, "frames");
    if (word)
        return parser_range(parser, word, "the frames", (struct range){1, LONGEST_FADE},
                            &fade->frames);
    fade->slower = true;
    return parser_accept(parser, "slower") ||
           parser_unexpected(parser, "columns rows frames slower");
}

static bool parse_fade(struct parser *parser)
{
    struct fade *fade = parse_needs_frame(parser) ? parser_emit(parser, sizeof *fade) : NULL;
    if (!fade || !parser_choice(parser, "in out", &fade->out))
        return false;
    fade->frames = (struct range){1, LONGEST_FADE};
    while (parser_words_left(parser))
        if (!parse_option(parser, fade))
            return false;
    return parser_spend(parser,
                        (fade->frames.first + SETTLING_FRAMES) * parser->pace.frame_seconds);
}

/* How many columns and rows of normal cells have something drawn in them. */
struct extent {
    unsigned cells[AXES];
    bool empty;
};

static struct extent measure(const struct player *player, const struct frame *frame)
{
    uint32_t drawn[AXES] = {0};
    bool empty = true;
    for (unsigned y = 0; y < frame->height; y++) {
        for (unsigned x = 0; x < frame->width; x++) {
            if (!frame_row(frame, y)[x])
                continue;
            empty = false;
            unsigned column = (unsigned)((int)x - player->origin_x) / OSDSIM_GLYPH_WIDTH;
            unsigned row = (unsigned)((int)y - player->origin_y) / OSDSIM_GLYPH_LINES;
            if (column < OSDSIM_COLUMNS && row < OSDSIM_ROWS) {
                drawn[COLUMNS] |= 1U << column;
                drawn[ROWS] |= 1U << row;
            }
        }
    }
    return (struct extent){
        {(unsigned)__builtin_popcount(drawn[COLUMNS]), (unsigned)__builtin_popcount(drawn[ROWS])},
        empty};
}

struct fade_watch {
    struct player *player;
    const struct fade *fade;
    struct frame fresh;
    unsigned frames; /* so far */
    bool seen_partly;
    struct extent whole, before, now;
    unsigned last_step[AXES]; /* the frame in which it showed; 0 before the first */
    unsigned whole_steps[AXES];
};

static bool check_pace(struct fade_watch *watch, enum axis axis, struct error *error)
{
    const struct fade_pace *pace = &watch->fade->pace[axis];
    const char *name = AXIS_NAMES[axis];
    unsigned whole = watch->whole.cells[axis];
    unsigned before = watch->before.cells[axis], now = watch->now.cells[axis];
    if (!pace->given || watch->now.empty)
        return true;
    if (pace->cells == 0)
        return now == whole || player_fail(watch->player, error,
                                           "frame %u of the fade shows %u %s, expected all %u",
                                           watch->frames, now, name, whole);
    if (watch->before.empty || now == before)
        return true;

    int step = watch->fade->out ? (int)before - (int)now : (int)now - (int)before;
    bool at_an_end = before == whole || now == whole || before < pace->cells || now < pace->cells;
    bool remainder = step > 0 && step < (int)pace->cells && at_an_end;
    if (step != (int)pace->cells && !remainder)
        return player_fail(watch->player, error,
                           "frame %u of the fade goes from %u %s to %u, expected a step of %u",
                           watch->frames, before, name, now, pace->cells);
    unsigned interval = watch->frames - watch->last_step[axis];
    if (watch->last_step[axis] && interval != pace->frames)
        return player_fail(watch->player, error, "the %s step after %u frames, expected %u", name,
                           interval, pace->frames);
    watch->last_step[axis] = watch->frames;
    watch->whole_steps[axis] += !remainder;
    return true;
}

/* The picture may appear or vanish only where one of the paced axes is near 0. */
static bool check_appearance(const struct fade_watch *watch, struct error *error)
{
    if (watch->before.empty == watch->now.empty)
        return true;
    const struct extent *drawn = watch->now.empty ? &watch->before : &watch->now;
    bool paced = false;
    for (enum axis axis = 0; axis < AXES; axis++) {
        unsigned step = watch->fade->pace[axis].cells;
        if (step && drawn->cells[axis] <= 2 * step)
            return true;
        paced |= step > 0;
    }
    return !paced || player_fail(watch->player, error,
                                 "%u columns and %u rows %s at once in frame %u of the fade",
                                 drawn->cells[COLUMNS], drawn->cells[ROWS],
                                 watch->now.empty ? "vanish" : "appear", watch->frames);
}

static bool take_frame(struct fade_watch *watch, bool *at_end, struct error *error)
{
    const struct frame *whole = &watch->player->frame;
    struct frame *fresh = &watch->fresh;
    double seconds;
    if (!capture_frame(watch->player->session, fresh, &seconds, error))
        return false;
    if (fresh->width != whole->width || fresh->height != whole->height)
        return player_fail(watch->player, error, "the raster has changed since the last frame");
    watch->frames++;
    watch->before = watch->now;
    watch->now = measure(watch->player, fresh);

    bool is_whole = memcmp(fresh->dots, whole->dots, (size_t)whole->width * whole->height) == 0;
    watch->seen_partly |= !is_whole && !watch->now.empty;
    *at_end = watch->fade->out ? watch->now.empty : is_whole;
    return check_appearance(watch, error) && check_pace(watch, COLUMNS, error) &&
           check_pace(watch, ROWS, error);
}

static bool check_outcome(const struct fade_watch *watch, unsigned lasted, struct error *error)
{
    const struct fade *fade = watch->fade;
    struct player *player = watch->player;
    if (!watch->seen_partly)
        return player_fail(player, error, "the picture %s at once, expected a fade",
                           fade->out ? "vanishes" : "appears");
    for (enum axis axis = 0; axis < AXES; axis++)
        if (fade->pace[axis].cells && watch->whole_steps[axis] < FEWEST_STEPS)
            return player_fail(player, error, "the %s do not fade in steps of %u", AXIS_NAMES[axis],
                               fade->pace[axis].cells);
    if (lasted < fade->frames.first)
        return player_fail(player, error, "the fade takes %u frames, expected %u to %u", lasted,
                           fade->frames.first, fade->frames.last);
    if (fade->slower && player->fade_frames == 0)
        return player_fail(player, error, "there is no earlier fade to be slower than");
    return !fade->slower || lasted > player->fade_frames ||
           player_fail(player, error, "the fade takes %u frames, expected more than the %u before",
                       lasted, player->fade_frames);
}

static bool watch_fade(struct fade_watch *watch, struct error *error)
{
    for (unsigned settled = 0; settled < SETTLING_FRAMES;) {
        bool at_end;
        if (!take_frame(watch, &at_end, error))
            return false;
        settled = at_end ? settled + 1 : 0;
        if (!at_end && watch->frames >= watch->fade->frames.last)
            return player_fail(watch->player, error, "the fade has not ended after %u frames",
                               watch->frames);
    }
    unsigned lasted = watch->frames - (SETTLING_FRAMES - 1);
    if (!check_outcome(watch, lasted, error))
        return false;
    watch->player->fade_frames = lasted;
    watch->player->expectations++;
    return true;
}

static bool play_fade(struct player *player, const void *data, struct error *error)
{
    struct fade_watch watch = {player, data, .whole = measure(player, &player->frame)};
    if (watch.whole.empty)
        return player_fail(player, error,
                           "the last frame must show the whole picture, and is empty");
    watch.now = watch.fade->out ? watch.whole : (struct extent){.empty = true};
    bool ok = watch_fade(&watch, error);
    frame_free(&watch.fresh);
    return ok;
}

const struct statement_kind FADE_STATEMENTS[] = {
    {"expect fade", "in|out [columns=N[/FRAMES]|all] [rows=N[/FRAMES]|all] [frames=A..B] [slower]",
     CHIP_OSD, parse_fade, .play = play_fade},
    {0},
};
