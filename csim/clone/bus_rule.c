#include "clone/bus_rule.h"

#include <inttypes.h>

enum { SCL = 1 << OSDSIM_IN_SCL, SDA = 1 << OSDSIM_IN_SDA };

static bool watch_wire(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    struct bus_rule *rule = (struct bus_rule *)probe;
    osdsim_pins wire = stretch->pins & pin_mask(OSDSIM_OUT_SDA, 1);
    bool moved_by_chip = wire != rule->wire && !((stretch->inputs ^ rule->inputs) & SDA);
    bool clock_high = stretch->inputs & rule->inputs & SCL;
    rule->inputs = stretch->inputs;
    rule->wire = wire;
    return !(moved_by_chip && clock_high) ||
           fail(error, STATUS_FAILED, stretch->where,
                "the chip moves SDA to %s in cycle %" PRIu64 ", while SCL is high",
                pin_value_text(wire, OSDSIM_OUT_SDA, 1).text, stretch->cycle);
}

bool bus_rule_add(struct session *session, struct bus_rule *rule, struct error *error)
{
    *rule = (struct bus_rule){.probe = {VIEW_DESIGN, .see = watch_wire}};
    return session_add_probe(session, &rule->probe, error);
}
