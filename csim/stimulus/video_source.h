/* The OSD chips' source: a video mode, cut into dots by an ideal PLL that obeys the chip. */
#ifndef OSDSIM_STIMULUS_VIDEO_SOURCE_H
#define OSDSIM_STIMULUS_VIDEO_SOURCE_H

#include "chip/chip.h"
#include "stimulus/source.h"
#include "stimulus/video_mode.h"

/* In the default mode, with both syncs and white active video. */
struct source *video_source_new(const struct chip *chip);

/* The mode starts when the current frame ends, which may be now. */
void video_source_set_mode(struct source *source, const struct video_mode *mode);

const struct video_mode *video_source_mode(const struct source *source);

/* Holds OSDSIM_IN_HS or OSDSIM_IN_VS at rest, or lets it go, at once. The raster runs on. */
void video_source_set_sync(struct source *source, unsigned input, bool present);

/* The colour of the active video on RI, GI and BI; black is none. */
void video_source_set_colour(struct source *source, unsigned colour);

#endif
