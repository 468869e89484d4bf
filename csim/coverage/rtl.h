/* Verilator's counts of a design's lines and toggles, as coverage bins. */
#ifndef OSDSIM_COVERAGE_RTL_H
#define OSDSIM_COVERAGE_RTL_H

#include "report/results.h"

/* A bin is "FOLDER/FILE:LINE:COLUMN WHAT", whichever instance or chip it was counted in. */
#define RTL_LINES_GROUP "RTL lines"
#define RTL_TOGGLES_GROUP "RTL toggles"

/* Adds every point in a coverage file of Verilator's, hit or not. */
bool rtl_coverage_read(const char *path, struct results *results, struct error *error);

#endif
