/* The WT8045's bins, which all its parts share: the sources that it has told apart, and its moves
 * between power states. */
#include <stdlib.h>

#include "coverage/cross.h"
#include "coverage/functional.h"

enum { SOURCES, PRESENCE, POWER, CROSSES };

struct sync_coverage {
    struct functional_coverage base;
    struct probe probe;
    const struct session *session;
    uint32_t status_number;
    enum osdsim_power power;
    struct cross cross[CROSSES];
};

/* Those that Table 2 and the override allow. */
static const enum osdsim_power POWER_MOVES[][2] = {
    {OSDSIM_POWER_OVERRIDE, OSDSIM_POWER_ON},     {OSDSIM_POWER_ON, OSDSIM_POWER_STANDBY},
    {OSDSIM_POWER_ON, OSDSIM_POWER_SUSPEND},      {OSDSIM_POWER_ON, OSDSIM_POWER_OFF},
    {OSDSIM_POWER_STANDBY, OSDSIM_POWER_ON},      {OSDSIM_POWER_STANDBY, OSDSIM_POWER_SUSPEND},
    {OSDSIM_POWER_STANDBY, OSDSIM_POWER_OFF},     {OSDSIM_POWER_SUSPEND, OSDSIM_POWER_ON},
    {OSDSIM_POWER_SUSPEND, OSDSIM_POWER_STANDBY}, {OSDSIM_POWER_SUSPEND, OSDSIM_POWER_OFF},
    {OSDSIM_POWER_OFF, OSDSIM_POWER_ON},          {OSDSIM_POWER_OFF, OSDSIM_POWER_STANDBY},
    {OSDSIM_POWER_OFF, OSDSIM_POWER_SUSPEND},
};

static const struct cross DEFINITIONS[CROSSES] = {
    [SOURCES] = {"sources", .axes = {"H band 0|H band 1|H band 2|H band 3|H band 4|H band 5",
                                     "V band 0|V band 1|V band 2", "H+|H-", "V+|V-"}},
    [PRESENCE] = {"presence", .axes = {"no H|H", "no V|V"}},
    [POWER] = {"power", .axes = {"override to on|on to stand-by|on to suspend|on to off|"
                                 "stand-by to on|stand-by to suspend|stand-by to off|"
                                 "suspend to on|suspend to stand-by|suspend to off|"
                                 "off to on|off to stand-by|off to suspend"}},
};

static bool count_change(struct probe *probe, const struct stretch *stretch, struct error *error)
{
    (void)stretch;
    (void)error;
    struct sync_coverage *coverage = CONTAINER_OF(probe, struct sync_coverage, probe);
    const struct osdsim_wt8045 *model = coverage->session->model;
    if (model->status_number == coverage->status_number)
        return true;
    coverage->status_number = model->status_number;

    const struct osdsim_sync *h = &model->sync[OSDSIM_H];
    const struct osdsim_sync *v = &model->sync[OSDSIM_V];
    cross_hit(&coverage->cross[PRESENCE], h->present, v->present);
    if (h->present && v->present)
        cross_hit(&coverage->cross[SOURCES], h->band, v->band, h->negative, v->negative);
    for (unsigned move = 0; move < COUNT_OF(POWER_MOVES); move++)
        if (POWER_MOVES[move][0] == coverage->power && POWER_MOVES[move][1] == model->dpms.state)
            cross_hit(&coverage->cross[POWER], move);
    coverage->power = model->dpms.state;
    return true;
}

static void report(const struct functional_coverage *base, struct results *results)
{
    for (size_t i = 0; i < CROSSES; i++)
        cross_report(&((const struct sync_coverage *)base)->cross[i], "wt8045", results);
}

static bool begin(struct observer *observer, struct player *player, struct error *error)
{
    struct sync_coverage *coverage = (struct sync_coverage *)observer;
    coverage->session = player->session;
    return session_add_probe(player->session, &coverage->probe, error);
}

struct functional_coverage *sync_coverage_new(const struct chip *chip)
{
    (void)chip;
    struct sync_coverage *coverage = calloc(1, sizeof *coverage);
    if (!coverage)
        return NULL;
    coverage->base = (struct functional_coverage){{.begin = begin}, report};
    coverage->probe = (struct probe){VIEW_MODEL, .see = count_change};
    for (size_t i = 0; i < CROSSES; i++)
        coverage->cross[i] = DEFINITIONS[i];
    return &coverage->base;
}
