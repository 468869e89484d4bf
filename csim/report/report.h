/* Results as files, each written whole or not at all. */
#ifndef OSDSIM_REPORT_REPORT_H
#define OSDSIM_REPORT_REPORT_H

#include "report/results.h"

bool report_write_json(const struct results *results, const char *path, struct error *error);

/* A case for each test, or with `by_requirement` for each requirement. "Not checked" is skipped,
 * and so is "differs", with its reason. A FAIL of status 2 or 3 is an error. */
bool report_write_junit(const struct results *results, const char *path, struct error *error);

/* One page that needs no other file: failures by cause, the plan, coverage and every test. */
bool report_write_html(const struct results *results, const char *path, struct error *error);

#endif
