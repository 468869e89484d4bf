#include "check/accepted.h"

#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/lines.h"
#include "base/words.h"
#include "chip/chip.h"

#define MAGIC "osdsim-accepted"
#define VERSION "1"

enum { WORDS = 2 };

struct accepted_entry {
    const char *chip;
    const char *id;
    struct accepted_entry *next;
};

static bool add_entry(struct accepted *accepted, const char *chip, const char *id,
                      struct error *error)
{
    struct accepted_entry *entry = arena_alloc(&accepted->arena, sizeof *entry);
    const char *kept = arena_printf(&accepted->arena, "%s", id);
    if (!entry || !kept)
        return out_of_memory(error);
    *entry = (struct accepted_entry){chip, kept, accepted->first};
    accepted->first = entry;
    return true;
}

static bool is_accepted(const struct accepted *accepted,
                        const struct requirement_result *requirement)
{
    for (const struct accepted_entry *entry = accepted->first; entry; entry = entry->next)
        if (same_word(entry->chip, requirement->chip) && same_word(entry->id, requirement->id))
            return true;
    return false;
}

/* Returns how many words there are before any comment, counting no further than one too many. */
static size_t split(char *line, const char *words[WORDS])
{
    line[strcspn(line, "#")] = '\0';
    size_t count = 0;
    char *rest;
    for (char *word = strtok_r(line, " \t", &rest); word && count <= WORDS;
         word = strtok_r(NULL, " \t", &rest), count++)
        if (count < WORDS)
            words[count] = word;
    return count;
}

static bool check_header(const char *words[WORDS], size_t count, struct location where,
                         struct error *error)
{
    if (count != WORDS || !same_word(words[0], MAGIC))
        return bad_input(error, where,
                         "a file of accepted differences starts with '" MAGIC " " VERSION "'");
    return strcmp(words[1], VERSION) == 0 ||
           bad_input(error, where, "version %s is not known; this osdsim reads version " VERSION,
                     words[1]);
}

/* An id that the plan does not have is no error, so that an old file stays readable. */
static bool read_entry(struct accepted *accepted, const char *words[WORDS], size_t count,
                       struct location where, struct error *error)
{
    if (count != WORDS)
        return bad_input(error, where, "a line has a chip and a requirement's id, and no more");
    const struct chip *chip = chip_find(words[0], where, error);
    return chip && add_entry(accepted, chip->name, words[1], error);
}

bool accepted_read(const char *path, struct accepted *accepted, struct error *error)
{
    struct line_reader reader;
    if (!lines_open(&reader, path, error))
        return false;
    bool ok = true, headed = false;
    const char *words[WORDS] = {0};
    while (ok && lines_next(&reader, error)) {
        size_t count = split(reader.text, words);
        if (count == 0)
            continue;
        ok = headed ? read_entry(accepted, words, count, reader.where, error)
                    : check_header(words, count, reader.where, error);
        headed = true;
    }
    ok = ok && !reader.failed && (headed || check_header(words, 0, IN_FILE(path), error));
    lines_close(&reader);
    return ok;
}

void accepted_judge(const struct accepted *accepted, struct results *results)
{
    for (size_t i = 0; i < results->requirement_count; i++) {
        struct requirement_result *requirement = &results->requirements[i];
        bool listed = is_accepted(accepted, requirement);
        if (requirement->verdict == VERDICT_DIFFERS) {
            requirement->verdict = listed ? VERDICT_DIFFERS : VERDICT_FAIL;
            requirement->note = listed ? "accepted" : "a new difference, which is not accepted";
        } else if (listed && requirement->verdict == VERDICT_PASS) {
            requirement->note = "accepted, but it no longer differs";
        }
    }
}

bool accepted_extend(const char *path, struct accepted *accepted, const struct results *results,
                     size_t *added, struct error *error)
{
    struct buffer text = {0};
    bool is_new = access(path, F_OK) != 0;
    bool ok = is_new || file_read(path, &text, error);
    if (is_new)
        buffer_puts(&text, MAGIC " " VERSION "\n");
    else if (text.size > 0 && !strchr("\r\n", text.data[text.size - 1]))
        buffer_puts(&text, "\n");

    *added = 0;
    for (size_t i = 0; ok && i < results->requirement_count; i++) {
        const struct requirement_result *requirement = &results->requirements[i];
        if (requirement->verdict != VERDICT_DIFFERS || is_accepted(accepted, requirement))
            continue;
        buffer_printf(&text, "\n# [%s] %s\n%s %s\n", requirement->source, requirement->text,
                      requirement->chip, requirement->id);
        ok = add_entry(accepted, requirement->chip, requirement->id, error);
        ++*added;
    }
    ok = ok && buffer_check(&text, error) &&
         ((!is_new && *added == 0) || file_write(path, text.data, text.size, error));
    buffer_free(&text);
    return ok;
}

void accepted_free(struct accepted *accepted)
{
    arena_free(&accepted->arena);
    accepted->first = NULL;
}
