/* A run with a clone's timing goes on after its scenario, so a mismatch may lie beyond the end. */
#ifndef OSDSIM_RUN_OVERTIME_H
#define OSDSIM_RUN_OVERTIME_H

#include "run/run.h"

/* explain_failure, with replays that reach that far. */
bool explain_with_overtime(const struct run_request *request, const struct run_result *result,
                           const char *folder, struct buffer *text, struct error *error);

#endif
