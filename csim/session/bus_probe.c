#include "session/bus_probe.h"

enum { DATA_CLOCKS = 8, CLOCKS_WITH_ACKNOWLEDGE = 9 };

static void take_bit(struct bus_probe *probe, const struct stretch *stretch)
{
    probe->happened(probe, BUS_CLOCK, stretch);
    probe->byte = (uint8_t)(probe->byte << 1 | !probe->sda_low);
    probe->clocks = (probe->clocks + 1) % CLOCKS_WITH_ACKNOWLEDGE;
    if (probe->clocks != DATA_CLOCKS)
        return;
    if (probe->bytes++ == 0)
        probe->address = probe->byte;
    probe->happened(probe, BUS_BYTE, stretch);
}

static bool watch_wires(struct probe *base, const struct stretch *stretch, struct error *error)
{
    (void)error;
    struct bus_probe *probe = (struct bus_probe *)base;
    bool scl_was_low = probe->scl_low;
    bool sda_was_low = probe->sda_low;
    probe->scl_low = !(stretch->inputs >> OSDSIM_IN_SCL & 1);
    probe->sda_low = !(stretch->pins >> OSDSIM_OUT_SDA & 1);

    if (!probe->scl_low && scl_was_low && probe->in_transfer) {
        take_bit(probe, stretch);
    } else if (!probe->scl_low && !scl_was_low && probe->sda_low != sda_was_low) {
        probe->cut_byte = probe->clocks > 1; /* one is the rise that sets a START up */
        probe->in_transfer = probe->sda_low;
        probe->bytes = probe->clocks = 0;
        if (probe->in_transfer)
            probe->happened(probe, BUS_START, stretch);
    }
    return true;
}

bool bus_probe_add(struct session *session, struct bus_probe *probe, struct error *error)
{
    *probe = (struct bus_probe){{VIEW_MODEL, .see = watch_wires}, .happened = probe->happened};
    return session_add_probe(session, &probe->probe, error);
}
