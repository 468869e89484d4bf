/* An observer that writes a run's named frames into a folder. */
#ifndef OSDSIM_RUN_FRAME_DUMP_H
#define OSDSIM_RUN_FRAME_DUMP_H

#include "formats/frame_file.h"
#include "scenario/player.h"

struct frame_dump {
    struct observer observer;
    const char *folder;
    struct frame_style style;
    struct frame_writer *writer; /* of the statement under way */
    unsigned written;
};

struct frame_dump frame_dump_into(const char *folder, const struct frame_style *style);

#endif
