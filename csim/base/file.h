/* Reading files whole, and writing them whole or not at all. Failures have status 2. */
#ifndef OSDSIM_BASE_FILE_H
#define OSDSIM_BASE_FILE_H

#include <stdio.h>

#include "base/arena.h"
#include "base/buffer.h"

/* Opens a file for reading; refuses a folder. */
FILE *file_open(const char *path, struct error *error);

/* Adds the file to `contents`; refuses one larger than LIMIT_FILE_BYTES. */
bool file_read(const char *path, struct buffer *contents, struct error *error);

/* A file to write and read back, in TMPDIR. It has no name, so closing it removes it. */
FILE *file_temporary(struct error *error);

/* Goes back to the start of such a file, and fails if any write to it has. */
bool file_temporary_rewind(FILE *stream, struct error *error);

/* Copies the rest of `from`, which `name` describes. The caller checks `to`. */
bool file_copy(FILE *from, const char *name, FILE *to, struct error *error);

/* A file being written under a temporary name. Write to `stream` freely: commit checks it.
 * An existing path that is no regular file, such as a pipe, is written in place. */
struct output_file {
    FILE *stream;
    char *path;
    char *temporary;
};

/* Makes the folders above `path` as needed. */
bool output_open(struct output_file *file, const char *path, struct error *error);

/* Gives the file its name, or removes it if any write failed. Either way it is closed. */
bool output_commit(struct output_file *file, struct error *error);

/* Does nothing to a file that is {0} or already committed. */
void output_discard(struct output_file *file);

bool file_write(const char *path, const void *data, size_t size, struct error *error);

/* As `mkdir -p`. */
bool folder_make(const char *path, struct error *error);

/* The last component of a path, and what follows the last dot in it ("" if nothing does). */
const char *path_name(const char *path);
const char *path_extension(const char *path);

/* The last component without its extension; NULL when memory runs out. */
char *path_stem(struct arena *arena, const char *path);

/* `path` as seen from the folder that holds `file`; NULL when memory runs out. */
char *path_beside(struct arena *arena, const char *file, const char *path);

#endif
