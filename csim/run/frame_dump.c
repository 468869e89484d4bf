#include "run/frame_dump.h"

static bool write_shot(struct observer *observer, const struct shot *shot, struct error *error)
{
    struct frame_dump *dump = (struct frame_dump *)observer;
    if (!shot->name)
        return true;
    if (shot->index == 0)
        dump->writer = frame_writer_open(dump->folder, shot->name, shot->count, shot->seconds,
                                         &dump->style, error);
    if (!dump->writer || !frame_writer_add(dump->writer, shot->frame, error))
        return false;
    if (shot->index + 1 < shot->count)
        return true;

    struct frame_writer *writer = dump->writer;
    dump->writer = NULL;
    if (!frame_writer_close(writer, error))
        return false;
    dump->written += shot->index + 1;
    return true;
}

static bool drop_unfinished(struct observer *observer, struct player *player, struct error *error)
{
    (void)player;
    (void)error;
    struct frame_dump *dump = (struct frame_dump *)observer;
    frame_writer_discard(dump->writer);
    dump->writer = NULL;
    return true;
}

struct frame_dump frame_dump_into(const char *folder, const struct frame_style *style)
{
    return (struct frame_dump){
        {.see_frame = write_shot, .end = drop_unfinished}, folder, .style = *style};
}
