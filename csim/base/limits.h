/* The stated limits on input. Each is well above real use and is refused with status 2. */
#ifndef OSDSIM_BASE_LIMITS_H
#define OSDSIM_BASE_LIMITS_H

enum {
    LIMIT_FILE_BYTES = 256 << 20, /* a file that is read whole; captures are streamed */
    LIMIT_LINE_BYTES = 64 << 10,
    LIMIT_INCLUDE_DEPTH = 16,
    LIMIT_REPEAT_DEPTH = 16,
    LIMIT_REPEAT_COUNT = 1000000,
    LIMIT_STATEMENTS = 1000000,       /* in a scenario with its includes */
    LIMIT_STATEMENTS_RUN = 100000000, /* with every repeat counted */
    LIMIT_RASTER_DOTS = 8192,         /* a side of a raster or of a frame */
    LIMIT_FRAMES_IN_A_ROW = 1000,
    LIMIT_SIMULATED_SECONDS = 3600,
    LIMIT_CAPTURE_CHANNELS = 1000000,
};

#endif
