#include "fuzz.h"

#include <endian.h>
#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* The linker sends every fopen here; the harness's own are the ones with 'e' in their mode. */
FILE *plain_fopen(const char *path, const char *mode) __asm__("__real_fopen");
FILE *confined_fopen(const char *path, const char *mode) __asm__("__wrap_fopen");

FILE *confined_fopen(const char *path, const char *mode)
{
    if (strchr(mode, 'e') && (path[0] == '/' || strstr(path, ".."))) {
        errno = EACCES;
        return NULL;
    }
    return plain_fopen(path, mode);
}

void fuzz_require(bool ok, const struct error *error)
{
    if (ok)
        return;
    (void)fprintf(stderr, "unexpected failure, with status %d: %s\n", error->status, error->text);
    abort();
}

bool fuzz_accepted(bool ok, const struct error *error)
{
    fuzz_require(ok || (error->status == STATUS_BAD_INPUT && error->text[0]), error);
    return ok;
}

const char *fuzz_file(const char *name, const struct buffer *input)
{
    FILE *file = plain_fopen(name, "wb");
    if (!file || fwrite(buffer_text(input), 1, input->size, file) != input->size || fclose(file))
        abort();
    return name;
}

void fuzz_mend_png(const struct buffer *input)
{
    enum { SIGNATURE = 8, FIELD = 4, CHUNK_FIELDS = 3 * FIELD }; /* length, type and checksum */
    if (strncmp(buffer_text(input), "\x89PNG", FIELD) != 0)
        return;
    for (size_t at = SIGNATURE; at + CHUNK_FIELDS <= input->size;) {
        uint32_t size;
        memcpy(&size, input->data + at, FIELD);
        size = be32toh(size);
        if (size > input->size - at - CHUNK_FIELDS)
            return;
        uint32_t sum = htobe32((uint32_t)crc32(0, (Bytef *)input->data + at + FIELD, size + FIELD));
        at += size + CHUNK_FIELDS;
        memcpy(input->data + at - FIELD, &sum, FIELD);
    }
}

int test_one_input(const uint8_t *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int test_one_input(const uint8_t *data, size_t size)
{
    /* Without room to spare, so that the sanitizer sees any read past the NUL. */
    struct buffer input = {calloc(size + 1, 1), size, size + 1, false};
    if (!input.data)
        abort();
    memcpy(input.data, data, size);
    fuzz(&input);
    free(input.data);
    return 0;
}
