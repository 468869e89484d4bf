#include "import/ending.h"

#include <string.h>

#include "base/limits.h"
#include "session/capture.h"

/* More than the slowest fade and the slowest half of a blink together. */
enum { MOST_FRAMES = 160 };

static bool has_blinking_cell(const struct osdsim_osd *osd)
{
    for (unsigned row = 0; row < OSDSIM_ROWS; row++)
        for (unsigned column = 0; column < OSDSIM_COLUMNS; column++)
            if (osd->registers.row[row].attribute[column] & ATTRIBUTE_BLINK)
                return true;
    return false;
}

/* Counts the frames before the first in which no fade goes on and nothing is blinked away. */
static bool count_unsettled_frames(struct session *session, unsigned *count, struct error *error)
{
    const struct osdsim_osd *osd = session_osd(session);
    bool blinks = has_blinking_cell(osd);
    unsigned frames = blinks || osd->settings.fading ? MOST_FRAMES : 1;
    uint8_t limits[OSDSIM_FADES] = {0};
    bool found = false;
    double lasts = 0;
    for (unsigned i = 0; i < frames && session->seconds + 2 * lasts < LIMIT_SIMULATED_SECONDS;
         i++) {
        if (!capture_frame(session, NULL, &lasts, error))
            return false;
        found &= memcmp(limits, osd->line.fade_limit, sizeof limits) == 0;
        memcpy(limits, osd->line.fade_limit, sizeof limits);
        if (!found && !(blinks && osd->registers.blink_hides)) {
            found = true;
            *count = i;
        }
    }
    return true;
}

bool ending_write(struct rehearsal *rehearsal, double seconds, bool settle, struct error *error)
{
    unsigned frames = 0;
    double lasts;
    if (!rehearsal_wait_until(rehearsal, seconds, error) ||
        !(settle ? count_unsettled_frames(&rehearsal->session, &frames, error)
                 : capture_frame(&rehearsal->session, NULL, &lasts, error)))
        return false;
    if (frames > 0)
        rehearsal_print(rehearsal, "wait %u frame%s  # until the picture is whole\n", frames,
                        frames > 1 ? "s" : "");
    rehearsal_print(rehearsal, "frame capture%s\n",
                    settle ? "" : "  # the last whole one that the capture holds");
    return true;
}
