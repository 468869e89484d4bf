/* The video mode of an imported scenario. */
#ifndef OSDSIM_IMPORT_MODE_CHOICE_H
#define OSDSIM_IMPORT_MODE_CHOICE_H

#include "capture/sync_meter.h"
#include "stimulus/video_mode.h"

struct mode_choice {
    struct video_mode mode;
    char statement[160]; /* that selects it, with a comment on why */
};

bool mode_by_name(const char *name, struct mode_choice *choice, struct error *error);

/* A CRT's usual mode if one fits, else a modeline. False if no video mode has such syncs. */
bool mode_from_syncs(const struct sync_reading *reading, struct mode_choice *choice);

/* The default mode's timing. */
struct mode_choice mode_with_polarities(bool hs_positive, bool vs_positive);

#endif
