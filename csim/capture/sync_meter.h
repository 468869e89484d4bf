/* Measures the video mode that a capture's syncs end in. */
#ifndef OSDSIM_CAPTURE_SYNC_METER_H
#define OSDSIM_CAPTURE_SYNC_METER_H

#include "capture/capture.h"
#include "osdsim_golden.h"

struct measured_sync {
    double period, width; /* in seconds */
    bool positive;        /* it is low for longer than it is high */
};

struct sync_reading {
    bool found; /* the capture holds a whole field with lines in it */
    struct measured_sync axis[OSDSIM_AXES];
    double field_start; /* a leading edge of VS in that mode, near the end */
    bool starts_mid_line;
};

/* Reads the whole capture. The last field that is as long as the one before it is measured. */
bool sync_measure(struct capture *capture, const struct channel *const syncs[OSDSIM_AXES],
                  struct sync_reading *reading, struct error *error);

#endif
