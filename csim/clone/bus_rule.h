/* The rule of I2C that the master cannot see, as it reads each bit once: a slave may move SDA only
 * while SCL is low. */
#ifndef OSDSIM_CLONE_BUS_RULE_H
#define OSDSIM_CLONE_BUS_RULE_H

#include "session/session.h"

struct bus_rule {
    struct probe probe;
    uint32_t inputs;
    osdsim_pins wire;
};

bool bus_rule_add(struct session *session, struct bus_rule *rule, struct error *error);

#endif
