/* Captures in every format, through import. The scenario that comes out must be readable. */
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "fuzz.h"
#include "import/import.h"
#include "scenario/scenario.h"

#define SESSION_START "[global]"

static const char *const CHIPS[] = {"wt6805", "wt6802", "wt6804", "wt8045"};
static const double LONGEST_WAIT = 1e-3, SAMPLE_HERTZ = 1e6, LAST_SECOND = 0.1;

static void add_member(zip_t *archive, const char *name, const char *data, size_t size)
{
    zip_source_t *source = zip_source_buffer(archive, data, size, 0);
    zip_int64_t index = source ? zip_file_add(archive, name, source, 0) : -1;
    if (index < 0 || zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0))
        abort();
}

/* Few changes to a zip file get past its checksums, so an input may also be a sigrok session's
 * metadata, a NUL and its samples. */
static const char *pack_session(const struct buffer *input)
{
    size_t text = strlen(input->data);
    size_t samples = text < input->size ? input->size - text - 1 : 0;
    zip_t *archive = zip_open("input.sr", ZIP_CREATE | ZIP_TRUNCATE, NULL);
    if (!archive)
        abort();
    add_member(archive, "version", "2", 1);
    add_member(archive, "metadata", input->data, text);
    add_member(archive, "logic-1-1", input->data + input->size - samples, samples / 2);
    add_member(archive, "logic-1-2", input->data + input->size - samples + samples / 2,
               samples - samples / 2);
    if (zip_close(archive))
        abort();
    return "input.sr";
}

void fuzz(const struct buffer *input)
{
    struct error error = {0};
    bool is_session = strncmp(input->data, SESSION_START, strlen(SESSION_START)) == 0;
    struct import_request request = {
        .path = is_session ? pack_session(input) : fuzz_file("input", input),
        .chip = chip_find(CHIPS[input->size % COUNT_OF(CHIPS)], NOWHERE, &error),
        .sample_hertz = input->size % 3 ? 0 : SAMPLE_HERTZ,
        .longest_wait = LONGEST_WAIT,
        .to = LAST_SECOND,
    };
    char *text = NULL;
    size_t size = 0;
    struct buffer notes = {0};
    FILE *stream = open_memstream(&text, &size);
    if (!stream)
        abort();
    bool ok = fuzz_accepted(import_capture(&request, stream, &notes, &error), &error);
    if (fclose(stream))
        abort();

    /* The WT8045's names its capture by an absolute path, which is out of bounds here. */
    if (ok && (request.chip->features & CHIP_OSD)) {
        struct scenario scenario;
        struct scenario_request reading = {.text = text, .size = size};
        fuzz_require(scenario_read("imported.osd", &reading, &scenario, &error), &error);
        scenario_free(&scenario);
    }
    buffer_free(&notes);
    free(text);
}
