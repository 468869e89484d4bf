/* Cuts a log of traffic into the lines of a scenario, and puts them in the scenario's time. */
#ifndef OSDSIM_IMPORT_BUS_LINES_H
#define OSDSIM_IMPORT_BUS_LINES_H

#include "capture/bus_log.h"
#include "import/rehearsal.h"

/* What a first look at the traffic between `from` and `to` settles. */
struct bus_plan {
    double from, to;
    double longest_wait;
    uint64_t addresses, chip_addresses;
    bool chip_answers;
};

/* `to` may be past the end. `longest_wait` is lowered until the scenario fits the limit on time. */
bool bus_plan_make(struct bus_log *log, struct bus_plan *plan, struct error *error);

struct bus_lines {
    struct bus_log *log;
    const struct bus_plan *plan;
    struct bus_line line;

    double shift;       /* from the capture's time to the scenario's, as of the last event */
    double dropped;     /* the idle time that has been left out so far */
    double last;        /* the capture's time of the last event */
    double line_starts; /* and of the line */
    double last_played; /* and of the last byte that is played */
    bool unfinished;    /* the traffic ended inside the line */

    struct bus_event event, ahead;
    bool has_event, has_ahead;
    bool addressed, started, reading;
    double start;
};

/* The scenario's time is `lead` where the plan's `from` is. */
bool bus_lines_begin(struct bus_lines *lines, struct bus_log *log, const struct bus_plan *plan,
                     double lead, struct error *error);

/* Fills in `line`. False at the end; `shift` then holds for the plan's `to`. */
bool bus_lines_next(struct bus_lines *lines);

#endif
