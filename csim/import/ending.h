/* The end of an imported scenario: the wait for the frame that shows what the monitor showed. */
#ifndef OSDSIM_IMPORT_ENDING_H
#define OSDSIM_IMPORT_ENDING_H

#include "import/rehearsal.h"

/* Takes the next frame that starts after `seconds`, and plays past it. With `settle`, it first lets
 * a fade finish and blinking characters show. */
bool ending_write(struct rehearsal *rehearsal, double seconds, bool settle, struct error *error);

#endif
