#include "clone/offset.h"

#include <stdlib.h>

#include "base/limits.h"
#include "session/write_probe.h"
#include "stimulus/video_source.h"

enum { MOST_GIVEN_LINES = 16, DECIMAL = 10 };

static bool take_number(const char **text, long limit, int *number)
{
    char *end;
    long value = strtol(*text, &end, DECIMAL);
    bool ok = end != *text && value >= -limit && value <= limit;
    *text = end;
    *number = (int)value;
    return ok;
}

bool offset_from_text(const char *text, struct clone_offset *offset, struct error *error)
{
    *offset = (struct clone_offset){0};
    const char *rest = text;
    bool ok = take_number(&rest, LIMIT_RASTER_DOTS, &offset->dots);
    if (ok && *rest == ',') {
        rest++;
        ok = take_number(&rest, MOST_GIVEN_LINES, &offset->lines);
    }
    return (ok && !*rest) ||
           bad_input(error, NOWHERE,
                     "--latency takes auto, exact, DOTS or DOTS,LINES, with up to %d dots and %d "
                     "lines, not '%s'",
                     LIMIT_RASTER_DOTS, MOST_GIVEN_LINES, text);
}

static void describe_amount(int amount, const char *unit, struct buffer *text)
{
    buffer_printf(text, "%d %s%s", abs(amount), unit, abs(amount) == 1 ? "" : "s");
}

void offset_describe(const struct clone_offset *offset, struct buffer *text)
{
    int dots = offset->dots, lines = offset->lines;
    describe_amount(dots, "dot", text);
    if (dots * lines < 0)
        buffer_puts(text, dots > 0 ? " late" : " early");
    buffer_puts(text, " and ");
    describe_amount(lines, "line", text);
    if (dots || lines)
        buffer_puts(text, (lines ? lines : dots) > 0 ? " late" : " early");

    if (offset->h_from_end || offset->v_from_end)
        buffer_printf(text, ", counted from the trailing edge of %s",
                      !offset->v_from_end   ? "HS"
                      : !offset->h_from_end ? "VS"
                                            : "HS and of VS");
}

int sync_dots(const struct session *session)
{
    const struct video_axis *h = &video_source_mode(session->source)->h;
    unsigned pixels = h->sync_end - h->sync_start;
    return (int)((pixels * session->source->width + h->total - 1) / h->total);
}

int sync_lines(const struct session *session)
{
    const struct video_mode *mode = video_source_mode(session->source);
    return (int)((mode->v.sync_end - mode->v.sync_start) >> mode->interlaced);
}

static bool h_inverted(const struct session *session)
{
    return session_osd(session)->settings.hs_positive !=
           video_source_mode(session->source)->h.positive;
}

static bool v_inverted(const struct session *session)
{
    return session_osd(session)->settings.vs_positive !=
           video_source_mode(session->source)->v.positive;
}

/* A wrong polarity bit swaps the edges, for the model and for the clone. */
int offset_cycles(const struct clone_offset *offset, const struct session *session)
{
    int dots = offset->dots;
    int lines = offset->lines + (h_inverted(session) ? offset->lines_if_h_inverted : 0);
    if (offset->h_from_end)
        dots += h_inverted(session) ? -sync_dots(session) : sync_dots(session);
    if (offset->v_from_end)
        lines += v_inverted(session) ? -sync_lines(session) : sync_lines(session);
    return dots + lines * (int)session->source->width;
}

unsigned offset_lead_in(const struct clone_offset *offset, const struct session *session)
{
    if (offset->exact)
        return 0;
    return 1 + (offset->v_from_end || v_inverted(session) ? (unsigned)sync_lines(session) : 0);
}
