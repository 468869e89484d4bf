/* What the XML and the HTML writer share. */
#ifndef OSDSIM_REPORT_MARKUP_H
#define OSDSIM_REPORT_MARKUP_H

#include "report/results.h"

/* Adds `form`, with each $ in it replaced by the next string, escaped. NULL is taken as "". */
void markup_add(struct buffer *document, const char *form, ...);

/* Writes a finished document, unless memory ran out on the way, and frees it. */
bool markup_write(struct buffer *document, const struct results *results, const char *path,
                  struct error *error);

#endif
