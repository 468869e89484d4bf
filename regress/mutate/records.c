#include "records.h"

#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

#include "base/file.h"
#include "base/lines.h"
#include "regress/fingerprint.h"

/* The program holds the golden model and the maker of random scenarios. */
static bool make_digests(struct campaign *campaign, struct error *error)
{
    struct buffer program = {0};
    bool ok = file_read("/proc/self/exe", &program, error);
    const char *label = arena_printf(&campaign->arena, "%" PRIx64,
                                     XXH3_64bits(buffer_text(&program), program.size));
    buffer_free(&program);
    ok = ok && (label || out_of_memory(error));
    for (size_t i = 0; ok && i < campaign->trial_count; i++) {
        struct trial *trial = &campaign->trials[i];
        struct test test = *trial->test;
        struct suite alone = {.tests = &test, .count = 1};
        test.selected = true;
        const char *digest =
            run_fingerprint(&alone, &(struct design){.simulator = trial->simulator}, label, error);
        trial->digest = digest ? strtoull(digest, NULL, 16) : 0;
        ok = digest != NULL;
        arena_free(&alone.arena);
    }
    return ok;
}

static void read_record(struct campaign *campaign, char *line)
{
    uint64_t hash = strtoull(line, &line, 16);
    uint64_t digest = strtoull(line, &line, 16);
    for (size_t t = 0; *line && t < campaign->trial_count; t++) {
        struct trial *trial = &campaign->trials[t];
        if (strcmp(trial->name, line + 1) != 0)
            continue;
        trial->passes |= hash == 0 && digest == trial->digest;
        for (size_t m = 0; m < campaign->mutants.count; m++) {
            struct hunt *hunt = &campaign->hunts[m];
            if (campaign->mutants.chosen[m].hash == hash && !hunt->recorded) {
                hunt->killer = trial;
                hunt->recorded = digest == trial->digest;
            }
        }
    }
}

bool records_open(struct campaign *campaign, struct error *error)
{
    struct line_reader reader;
    campaign->records = arena_printf(&campaign->arena, "%s/records.txt", campaign->folder);
    if (!campaign->records)
        return out_of_memory(error);
    if (!folder_make(campaign->folder, error) || !make_digests(campaign, error))
        return false;
    if (lines_open(&reader, campaign->records, error)) {
        while (lines_next(&reader, error))
            read_record(campaign, reader.text);
        lines_close(&reader);
    }
    return true;
}

bool records_add(struct campaign *campaign, const struct mutant *mutant, const struct trial *trial,
                 struct error *error)
{
    FILE *stream = fopen(campaign->records, "ae");
    bool ok = stream && fprintf(stream, MUTANT_NAME_FORMAT " %016" PRIx64 " %s\n",
                                mutant ? mutant->hash : 0, trial->digest, trial->name) > 0;
    return (stream && fclose(stream) == 0 && ok) ||
           bad_input(error, IN_FILE(campaign->records), "cannot write");
}
