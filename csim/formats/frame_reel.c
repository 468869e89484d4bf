#include "formats/frame_reel.h"

#include <string.h>
#include <sys/param.h>

struct entry {
    unsigned width, height;
    size_t first_run; /* as an offset in bytes */
};

struct run {
    uint8_t dot, length;
};

bool reel_add(struct frame_reel *reel, const struct frame *frame, struct error *error)
{
    struct entry entry = {frame->width, frame->height, reel->runs.size};
    buffer_add(&reel->entries, &entry, sizeof entry);
    size_t size = (size_t)frame->width * frame->height;
    for (size_t at = 0; at < size;) {
        struct run run = {frame->dots[at], 0};
        for (; at < size && frame->dots[at] == run.dot && run.length < UINT8_MAX; at++)
            run.length++;
        buffer_add(&reel->runs, &run, sizeof run);
    }
    if (!buffer_check(&reel->entries, error) || !buffer_check(&reel->runs, error))
        return false;
    reel->count++;
    reel->width = MAX(reel->width, frame->width);
    reel->height = MAX(reel->height, frame->height);
    return true;
}

bool reel_get(const struct frame_reel *reel, unsigned index, struct frame *frame,
              struct error *error)
{
    struct entry entry;
    memcpy(&entry, reel->entries.data + index * sizeof entry, sizeof entry);
    if (!frame_alloc(frame, entry.width, entry.height, error))
        return false;
    const struct run *run = (const struct run *)(reel->runs.data + entry.first_run);
    for (size_t at = 0; at < (size_t)entry.width * entry.height; at += run->length, run++)
        memset(frame->dots + at, run->dot, run->length);
    return true;
}

void reel_free(struct frame_reel *reel)
{
    buffer_free(&reel->entries);
    buffer_free(&reel->runs);
    *reel = (struct frame_reel){0};
}
