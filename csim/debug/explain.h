/* Explains a failed run by playing it again, so that a run that passes pays nothing. */
#ifndef OSDSIM_DEBUG_EXPLAIN_H
#define OSDSIM_DEBUG_EXPLAIN_H

#include "base/buffer.h"
#include "run/run.h"

/* For a mismatch, adds why the first bad cycle should be as expected, and writes into `folder`
 * expected.png, actual.png and difference.png (if the picture is wrong) and the waves. For a
 * failed expectation on a frame, does the same without waves. Adds nothing for other failures.
 * False if the explanation is not whole; the run's verdict stands either way. */
bool explain_failure(const struct run_request *request, const struct run_result *result,
                     const char *folder, struct buffer *text, struct error *error);

#endif
