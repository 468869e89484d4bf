#include "play.h"

#include <string.h>

#include "base/buffer.h"
#include "session/bus_probe.h"

const char *play_observed(const char *text, struct observer *observers)
{
    struct scenario scenario;
    struct run_result result;
    struct error error;
    bool ok =
        scenario_read("t.osd", &(struct scenario_request){.text = text, .size = strlen(text)},
                      &scenario, &error) &&
        run_scenario(&(struct run_request){&scenario, .observers = observers}, &result, &error);
    scenario_free(&scenario);
    return ok ? "pass" : scratch_printf("%d %s", error.status, error.text);
}

const char *play(const char *text)
{
    return play_observed(text, NULL);
}

struct byte_log {
    struct observer observer;
    struct bus_probe probe;
    struct buffer text;
};

static void log_event(struct bus_probe *probe, enum bus_event event, const struct stretch *stretch)
{
    (void)stretch;
    struct buffer *text = &CONTAINER_OF(probe, struct byte_log, probe)->text;
    if (event == BUS_START)
        buffer_puts(text, "|");
    else if (event == BUS_BYTE)
        buffer_printf(text, probe->bytes > 1 ? " %02X" : "%02X", probe->byte);
}

static bool begin_log(struct observer *observer, struct player *player, struct error *error)
{
    return bus_probe_add(player->session, &((struct byte_log *)observer)->probe, error);
}

const char *play_bytes(const char *text)
{
    struct byte_log log = {{.begin = begin_log}, .probe.happened = log_event};
    const char *verdict = play_observed(text, &log.observer);
    const char *bytes = scratch_printf("%s", buffer_text(&log.text));
    buffer_free(&log.text);
    return strcmp(verdict, "pass") == 0 ? bytes : verdict;
}

void unit_check_text(const char *actual, const char *expected, const char *file, unsigned line)
{
    unit_check_contains(scratch_printf("<%s>", actual), scratch_printf("<%s>", expected), file,
                        line);
}
