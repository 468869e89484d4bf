#include "run/approval.h"

#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "formats/frame_diff.h"
#include "formats/frame_file.h"
#include "run/run.h"

static bool style_for(const struct approved_frame *approved, struct frame_style *style,
                      struct error *error)
{
    *style = (struct frame_style){0};
    if (!frame_format_from_name(path_extension(approved->path), &style->format, error)) {
        error_locate(error, approved->where);
        return false;
    }
    style->crop = style->format == FRAME_PNG;
    return true;
}

static bool report_change(struct approval *approval, const struct approved_frame *approved,
                          const struct frame_diff *diff, struct error *error)
{
    const char *stem = path_stem(&approval->arena, approved->path);
    const char *picture = stem ? arena_printf(&approval->arena, "%s/%s.change-%u.png",
                                              approval->picture_folder, stem, approval->changes + 1)
                               : NULL;
    if (!picture)
        return out_of_memory(error);
    buffer_printf(&approval->report, "changed %s\n", approved->path);
    frame_diff_describe(diff, "  ", &approval->report);
    buffer_printf(&approval->report, "  see %s\n", picture);
    return frame_diff_write(picture, diff, DIFF_ALL, error);
}

static bool compare_with_stored(struct approval *approval, struct approved_frame *approved,
                                struct error *error)
{
    if (access(approved->path, F_OK) != 0) {
        buffer_printf(&approval->report, "new     %s\n", approved->path);
        return approved->changed = true;
    }
    struct frame stored = {0};
    if (!frame_read(approved->path, &stored, error))
        return false;
    struct frame_diff diff = frame_compare(&stored, &approved->frame, (struct frame_offset){0});
    approved->changed = !diff.same;
    bool ok = diff.same || report_change(approval, approved, &diff, error);
    frame_free(&stored);
    return ok;
}

static bool consider(struct observer *observer, const struct player *player, const char *path,
                     struct error *error)
{
    struct approval *approval = CONTAINER_OF(observer, struct approval, observer);
    const struct frame *frame = &player->frame;
    for (const struct approved_frame *other = approval->frames; other; other = other->next)
        if (strcmp(other->path, path) == 0)
            return frame_compare(&other->frame, frame, (struct frame_offset){0}).same ||
                   player_fail(player, error,
                               "%s would have to hold two different frames; see %s:%u", path,
                               other->where.file, other->where.line);

    struct approved_frame *approved = arena_alloc(&approval->arena, sizeof *approved);
    if (!approved)
        return out_of_memory(error);
    *approved = (struct approved_frame){path, player->session->where, .next = approval->frames};
    approval->frames = approved;
    approval->count++;

    struct frame_style style;
    if (!style_for(approved, &style, error) ||
        !frame_alloc(&approved->frame, frame->width, frame->height, error))
        return false;
    memcpy(approved->frame.dots, frame->dots, (size_t)frame->width * frame->height);
    if (!compare_with_stored(approval, approved, error))
        return false;
    approval->changes += approved->changed;
    return !approved->changed || approval->allows_blank || !frame_is_blank(frame) ||
           player_fail(player, error, "the frame for %s is blank; --allow-blank takes it", path);
}

bool approval_play(struct approval *approval, const struct scenario *scenario, struct error *error)
{
    approval->observer = (struct observer){.approve = consider};
    struct run_request request = {scenario, .observers = &approval->observer};
    struct run_result result;
    return run_scenario(&request, &result, error) && buffer_check(&approval->report, error);
}

bool approval_write(const struct approval *approval, struct error *error)
{
    for (const struct approved_frame *approved = approval->frames; approved;
         approved = approved->next) {
        struct frame_style style;
        if (approved->changed && (!style_for(approved, &style, error) ||
                                  !frame_write(approved->path, &approved->frame, &style, error)))
            return false;
    }
    return true;
}

void approval_free(struct approval *approval)
{
    for (struct approved_frame *approved = approval->frames; approved; approved = approved->next)
        frame_free(&approved->frame);
    buffer_free(&approval->report);
    arena_free(&approval->arena);
}
