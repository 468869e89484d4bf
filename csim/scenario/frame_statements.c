/* Capturing frames, and expectations on the last one. */
#include <search.h>
#include <string.h>

#include "clone/lens.h"
#include "formats/dot.h"
#include "formats/frame_diff.h"
#include "formats/frame_file.h"
#include "scenario/statement.h"
#include "session/capture.h"

struct capture {
    const char *name;
    unsigned count; /* 0 for a single frame */
};

static int by_name(const void *a, const void *b)
{
    return strcmp(a, b);
}

static bool claim_name(struct parser *parser, const char *name)
{
    const char **found = name ? tsearch(name, &parser->frame_names, by_name) : NULL;
    if (!found)
        return out_of_memory(parser->error);
    return *found == name ||
           parser_fail(parser, "an earlier frame is called '%s', and would be overwritten", name);
}

static bool claim_names(struct parser *parser, const struct capture *capture)
{
    if (!frame_name_is_safe(capture->name))
        return parser_fail(parser, "a frame's name must be a plain file name, not '%s'",
                           capture->name);
    if (parser->repeats > 1)
        return parser_fail(parser,
                           "each round of the repeat would overwrite frame '%s'; leave the "
                           "name out, or use 'frame NAME COUNT'",
                           capture->name);
    bool ok = claim_name(parser, capture->name);
    for (unsigned i = 0; ok && i < capture->count; i++)
        ok =
            claim_name(parser, arena_printf(&parser->scenario->arena, "%s-%03u", capture->name, i));
    return ok;
}

static bool parse_frame(struct parser *parser)
{
    struct capture *capture = parser_emit(parser, sizeof *capture);
    if (!capture)
        return false;
    parser->has_frame = true;
    if (!parser_words_left(parser))
        return parser_spend(parser, parser->pace.frame_seconds);

    parser->scenario->names_frames = true;
    capture->name = parser_keep(parser, parser_word(parser, "a name"));
    return capture->name &&
           (!parser_words_left(parser) ||
            parser_take_number(parser, "the number of frames",
                               (struct range){1, LIMIT_FRAMES_IN_A_ROW}, &capture->count)) &&
           parser_spend(parser,
                        (capture->count ? capture->count : 1) * parser->pace.frame_seconds) &&
           claim_names(parser, capture);
}

static bool play_frame(struct player *player, const void *data, struct error *error)
{
    const struct capture *capture = data;
    struct session *session = player->session;
    bool wanted = player->scenario->looks_at_frames;
    for (struct observer *observer = player->observers; observer; observer = observer->next)
        wanted |= observer->see_frame != NULL;

    struct shot shot = {capture->name, .count = capture->count, .where = session->where,
                        .frame = session->lens ? &session->lens->shown : &player->frame};
    do {
        if (!capture_frame(session, wanted ? &player->frame : NULL, &shot.seconds, error))
            return false;
        player->frames++;
        shot.number = player->frame_number = session->source->at.frame - 1;
        for (struct observer *observer = player->observers; observer; observer = observer->next)
            if (observer->see_frame && !observer->see_frame(observer, &shot, error))
                return false;
    } while (++shot.index < shot.count);
    return true;
}

/* ---- Expectations ---- */

bool parse_needs_frame(struct parser *parser)
{
    parser->scenario->looks_at_frames = true;
    return parser->has_frame ||
           parser_fail(parser, "'%s' looks at the last frame, and no 'frame' has come yet",
                       parser->kind->keyword);
}

struct area {
    int x, y;
    unsigned width, height;
    uint8_t dot;
};

bool parse_dot_place(struct parser *parser, int *x, int *y)
{
    return parser_signed(parser, parser_word(parser, "x"), "x", LIMIT_RASTER_DOTS, x) &&
           parser_signed(parser, parser_word(parser, "y"), "y", LIMIT_RASTER_DOTS, y);
}

bool parse_dot_size(struct parser *parser, unsigned *width, unsigned *height)
{
    static const struct range SIZE = {1, LIMIT_RASTER_DOTS};
    return parser_take_number(parser, "the width", SIZE, width) &&
           parser_take_number(parser, "the height", SIZE, height);
}

static bool parse_origin(struct parser *parser)
{
    struct area *corner = parser_emit(parser, sizeof *corner);
    return corner && parse_dot_place(parser, &corner->x, &corner->y);
}

static bool play_origin(struct player *player, const void *data, struct error *error)
{
    (void)error;
    player->origin_x = ((const struct area *)data)->x;
    player->origin_y = ((const struct area *)data)->y;
    return true;
}

static bool parse_area(struct parser *parser)
{
    struct area *area = parse_needs_frame(parser) ? parser_emit(parser, sizeof *area) : NULL;
    if (!area || !parse_dot_place(parser, &area->x, &area->y))
        return false;
    area->width = area->height = 1;
    if (same_word(parser->kind->keyword, "expect area") &&
        !parse_dot_size(parser, &area->width, &area->height))
        return false;
    const char *word = parser_word(parser, "what the pins should show");
    return word && dot_from_text(word, &area->dot, parser->where, parser->error);
}

static bool play_area(struct player *player, const void *data, struct error *error)
{
    const struct area *area = data;
    const struct frame *frame = &player->frame;
    int left = player->origin_x + area->x;
    int top = player->origin_y + area->y;
    if (left < 0 || top < 0 || (unsigned)left + area->width > frame->width ||
        (unsigned)top + area->height > frame->height)
        return player_fail(player, error,
                           "the %ux%u dots at (%d,%d) are not inside the %ux%u frame", area->width,
                           area->height, left, top, frame->width, frame->height);

    for (unsigned y = (unsigned)top; y < (unsigned)top + area->height; y++) {
        for (unsigned x = (unsigned)left; x < (unsigned)left + area->width; x++) {
            uint8_t dot = frame_row(frame, y)[x];
            if (dot == area->dot)
                continue;
            player_blame_dot(player, x, y);
            return player_fail(player, error, "dot (%u,%u) is %s, expected %s", x, y,
                               dot_to_text(dot).text, dot_to_text(area->dot).text);
        }
    }
    player->expectations++;
    return true;
}

struct stored_frame {
    const char *path;
};

/* The file is read now to refuse a bad one early, and again when played, to keep memory flat. */
static bool parse_stored(struct parser *parser)
{
    struct stored_frame *stored =
        parse_needs_frame(parser) ? parser_emit(parser, sizeof *stored) : NULL;
    if (!stored)
        return false;
    stored->path = parser_path(parser);
    struct frame frame = {0};
    bool ok = stored->path &&
              (parser->request->approving || frame_read(stored->path, &frame, parser->error));
    if (!ok && stored->path)
        error_locate(parser->error, parser->where);
    frame_free(&frame);
    return ok;
}

static bool play_stored(struct player *player, const void *data, struct error *error)
{
    const char *path = ((const struct stored_frame *)data)->path;
    for (struct observer *observer = player->observers; observer; observer = observer->next)
        if (observer->approve)
            return observer->approve(observer, player, path, error);

    struct frame expected = {0};
    if (!frame_read(path, &expected, error))
        return false;
    struct frame_diff diff = frame_compare(&expected, &player->frame, (struct frame_offset){0});
    if (!diff.same) {
        struct buffer text = {0};
        frame_diff_describe(&diff, "  ", &text);
        error_set(error, STATUS_FAILED, player->session->where, "the frame differs from %s\n%.*s",
                  path, (int)text.size - 1, buffer_text(&text));
        buffer_free(&text);
        player_blame_dot(player, (unsigned)diff.first->x, (unsigned)diff.first->y);
        player->wrong_dot.stored = path;
    }
    frame_free(&expected);
    player->expectations += diff.same;
    return diff.same;
}

const struct statement_kind FRAME_STATEMENTS[] = {
    {"frame", "[NAME [COUNT]]", CHIP_OSD, parse_frame, .play = play_frame},
    {"origin", "X Y", CHIP_OSD, parse_origin, .play = play_origin},
    {"expect dot", "X Y DOT", CHIP_OSD, parse_area, .play = play_area},
    {"expect area", "X Y WIDTH HEIGHT DOT", CHIP_OSD, parse_area, .play = play_area},
    {"expect frame", "FILE", CHIP_OSD, parse_stored, .play = play_stored},
    {0},
};
