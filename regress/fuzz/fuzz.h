/* What the fuzz targets share. Each fuzz_NAME.c defines fuzz(), and runs in a scratch folder that
 * holds the files which its seeds name. Nothing outside that folder can be read. */
#ifndef OSDSIM_FUZZ_H
#define OSDSIM_FUZZ_H

#include "base/buffer.h"

void fuzz(const struct buffer *input);

/* Writes the input to a file of this name in the scratch folder, and returns the name. */
const char *fuzz_file(const char *name, const struct buffer *input);

/* The verdict of a reader. Aborts if it is a refusal that is not one of bad input, with a cause. */
bool fuzz_accepted(bool ok, const struct error *error);

/* Aborts if something that must work has not. */
void fuzz_require(bool ok, const struct error *error);

/* Mends the checksums if the bytes are a PNG, so that a change gets past libpng. */
void fuzz_mend_png(const struct buffer *input);

#endif
