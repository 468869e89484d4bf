#include "import/script.h"

#include <string.h>

#include "base/words.h"
#include "scenario/quantity.h"

bool script_measure_syncs(struct script *script, const struct channel *syncs[OSDSIM_AXES],
                          struct sync_reading *reading, struct error *error)
{
    const struct import_request *request = script->request;
    bool required = request->chip->features & CHIP_SYNC;
    *reading = (struct sync_reading){0};
    if (!channels_find_syncs(&script->capture, request->channel, required, syncs, error) ||
        (syncs[OSDSIM_H] && syncs[OSDSIM_V] &&
         !sync_measure(&script->capture, syncs, reading, error)))
        return false;

    for (enum wire wire = WIRE_HS; wire <= WIRE_VS; wire++) {
        const struct measured_sync *sync = &reading->axis[wire];
        if (!syncs[wire])
            continue;
        buffer_printf(&script->origin, "%s is '%s'", wire_name(wire), syncs[wire]->name);
        if (reading->found)
            buffer_printf(&script->origin, ": at the end %s, in %s pulses of %s",
                          quantity_text(1 / sync->period, DIMENSION_FREQUENCY).text,
                          sync->positive ? "positive" : "negative",
                          quantity_text(sync->width, DIMENSION_TIME).text);
        buffer_puts(&script->origin, ".\n");
    }
    return true;
}

struct duration duration_of(double seconds)
{
    static const struct {
        double size;
        int decimals;
        const char *name;
    } UNITS[] = {{1, 6, "s"}, {1e-3, 3, "ms"}, {1e-6, 0, "us"}};
    size_t unit = 0;
    while (unit + 1 < COUNT_OF(UNITS) && seconds < UNITS[unit].size)
        unit++;

    struct duration duration = {0};
    char *text = duration.text;
    (void)snprintf(text, sizeof duration.text - strlen("ms"), "%.*f", UNITS[unit].decimals,
                   seconds / UNITS[unit].size);
    size_t size = strlen(text);
    while (strchr(text, '.') && strchr("0.", text[size - 1]))
        text[--size] = '\0';
    (void)snprintf(text + size, sizeof duration.text - size, "%s", UNITS[unit].name);
    (void)word_to_seconds(text, &duration.seconds);
    return duration;
}
