#include "import/mode_choice.h"

#include <math.h>
#include <stdio.h>

#include "base/limits.h"

/* Syncs do not show the pixels. With more of them than the PLL makes dots, HS can end in any dot.
 */
enum { MEASURED_TOTAL = 2048, LONGEST_MODE_NAME = 48 };

static const double RATE_TOLERANCE = 0.006;  /* VESA allows a pixel clock 0.5 % */
static const double WIDTH_TOLERANCE = 0.004; /* of a line: about a dot */
static const double EDGE_MARGIN = 0.2;       /* in pixels, to stay inside the sync's last dot */

static const char *const CRT_SIZES[] = {
    "640x350",  "640x400",  "720x400",   "640x480",   "800x600",   "1024x768",  "1024x768i",
    "1152x864", "1280x960", "1280x1024", "1600x1200", "1792x1344", "1856x1392", "1920x1440"};

static void write_modeline(struct mode_choice *choice, const char *why)
{
    const struct video_mode *mode = &choice->mode;
    const struct video_axis *h = &mode->h, *v = &mode->v;
    (void)snprintf(choice->statement, sizeof choice->statement,
                   "modeline %.9g %u %u %u %u %u %u %u %u %chsync %cvsync%s  # %s", mode->megahertz,
                   h->active, h->sync_start, h->sync_end, h->total, v->active, v->sync_start,
                   v->sync_end, v->total, h->positive ? '+' : '-', v->positive ? '+' : '-',
                   mode->interlaced ? " interlace" : "", why);
}

bool mode_by_name(const char *name, struct mode_choice *choice, struct error *error)
{
    (void)snprintf(choice->statement, sizeof choice->statement, "video %s", name);
    return video_mode_find(name, &choice->mode, NOWHERE, error);
}

struct mode_choice mode_with_polarities(bool hs_positive, bool vs_positive)
{
    struct mode_choice choice = {*video_mode_default(),
                                 "video 640x480@60  # the default: see --video"};
    if (choice.mode.h.positive != hs_positive || choice.mode.v.positive != vs_positive) {
        choice.mode.h.positive = hs_positive;
        choice.mode.v.positive = vs_positive;
        write_modeline(&choice, "the default, with the polarities that are written");
    }
    return choice;
}

static unsigned sync_width(const struct video_axis *axis)
{
    return axis->sync_end - axis->sync_start;
}

/* The porches are a guess, which only the WT6802's auto-calibration can notice. */
static struct video_axis axis_of(unsigned total, double sync, bool positive)
{
    enum { FRONT_PORCH_SHARE = 50, BACK_PORCH_SHARE = 16 };
    unsigned width = (unsigned)fmax(sync, 1);
    unsigned sync_end = total - total / BACK_PORCH_SHARE;
    unsigned sync_start = sync_end - width;
    return (struct video_axis){sync_start - total / FRONT_PORCH_SHARE, sync_start, sync_end, total,
                               positive};
}

/* Flyback pulses and inverters change widths and polarities, and those move the picture. */
static bool has_same_raster(const struct video_mode *mode, const struct video_mode *measured)
{
    double rate = video_mode_line_hertz(mode) / video_mode_line_hertz(measured);
    return mode->v.total == measured->v.total && mode->interlaced == measured->interlaced &&
           fabs(rate - 1) < RATE_TOLERANCE;
}

static bool has_same_pulses(const struct video_mode *mode, const struct video_mode *measured)
{
    double width = (double)sync_width(&mode->h) / mode->h.total -
                   (double)sync_width(&measured->h) / measured->h.total;
    return mode->h.positive == measured->h.positive && mode->v.positive == measured->v.positive &&
           sync_width(&mode->v) == sync_width(&measured->v) && fabs(width) < WIDTH_TOLERANCE;
}

bool mode_from_syncs(const struct sync_reading *reading, struct mode_choice *choice)
{
    const struct measured_sync *h = &reading->axis[OSDSIM_H], *v = &reading->axis[OSDSIM_V];
    double half_lines = round(2 * v->period / h->period);
    if (!(half_lines <= LIMIT_RASTER_DOTS))
        return false;
    bool interlaced = (unsigned)half_lines % 2;
    unsigned fields = interlaced ? 2 : 1;
    struct video_mode measured = {
        round(MEASURED_TOTAL / h->period) / 1e6,
        axis_of(MEASURED_TOTAL, MEASURED_TOTAL * h->width / h->period - EDGE_MARGIN, h->positive),
        axis_of((unsigned)half_lines * fields / 2, fields * fmax(round(v->width / h->period), 1),
                v->positive),
        interlaced};
    struct error ignored;
    if (!video_mode_check(&measured, NOWHERE, &ignored))
        return false;

    for (size_t i = 0; i < COUNT_OF(CRT_SIZES); i++) {
        char name[LONGEST_MODE_NAME];
        (void)snprintf(name, sizeof name, "%s@%.0f", CRT_SIZES[i], 1 / v->period);
        if (mode_by_name(name, choice, &ignored) && has_same_raster(&choice->mode, &measured) &&
            has_same_pulses(&choice->mode, &measured))
            return true;
    }
    choice->mode = measured;
    write_modeline(choice, "measured; the pixels and porches are a guess");
    return true;
}
