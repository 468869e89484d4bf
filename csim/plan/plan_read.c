/* Reads *.plan files. */
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/lines.h"
#include "base/words.h"
#include "plan/plan.h"

static const char BLANKS[] = " \t";
static const char NAME_LETTERS[] = "abcdefghijklmnopqrstuvwxyz0123456789.-";
static const char FORMAT_VERSION[] = "1";

struct reader {
    struct plan *plan;
    struct error *error;
    struct line_reader lines;
    const char *area;
    bool has_version;
    struct requirement *open; /* not yet in the plan */
    bool has_basis;
};

#define reader_fail(reader, ...) bad_input((reader)->error, (reader)->lines.where, __VA_ARGS__)

/* Cuts the first word off `*text`; "" when there is none. */
static char *take_word(char **text)
{
    char *word = *text + strspn(*text, BLANKS);
    char *end = word + strcspn(word, BLANKS);
    *text = end + strspn(end, BLANKS);
    *end = '\0';
    return word;
}

static bool read_name(struct reader *reader, const char *text, const char **name)
{
    if (!*text || text[strspn(text, NAME_LETTERS)])
        return reader_fail(reader, "'%s' is not one word of small letters, digits, '.' and '-'",
                           text);
    *name = arena_printf(&reader->plan->arena, "%s", text);
    return *name || out_of_memory(reader->error);
}

static bool add_text(struct reader *reader, const char *text, const char **to)
{
    *to = arena_printf(&reader->plan->arena, "%s%s%s", *to, **to && *text ? " " : "", text);
    return *to || out_of_memory(reader->error);
}

static void add_chip(struct requirement *requirement, const struct chip *chip)
{
    if (!requirement_applies(requirement, chip))
        requirement->chips[requirement->chip_count++] = chip;
}

static bool add_matching_chips(struct reader *reader, const char *pattern)
{
    bool found = false;
    const struct chip *chip;
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++) {
        if (fnmatch(pattern, chip->name, FNM_CASEFOLD) == 0) {
            add_chip(reader->open, chip);
            found = true;
        }
    }
    if (found)
        return true;
    chip = chip_find(pattern, reader->lines.where, reader->error);
    if (chip)
        add_chip(reader->open, chip);
    return chip != NULL;
}

static bool read_chips(struct reader *reader, char *text)
{
    while (*text)
        if (!add_matching_chips(reader, take_word(&text)))
            return false;
    return true;
}

static bool read_basis(struct reader *reader, bool is_fact, const char *text)
{
    if (reader->has_basis)
        return reader_fail(reader, "a requirement is a fact or rests on one assumption");
    reader->has_basis = true;
    if (is_fact)
        return !*text || reader_fail(reader, "unexpected '%s' after 'fact'", text);
    return read_name(reader, text, &reader->open->assumption);
}

static bool close_requirement(struct reader *reader)
{
    struct requirement *open = reader->open;
    if (!open)
        return true;
    const char *missing = !open->chip_count    ? "its 'chips'"
                          : !reader->has_basis ? "'fact' or 'assumption NAME'"
                          : !*open->rule       ? "its 'rule'"
                                               : NULL;
    if (missing)
        return bad_input(reader->error, open->where, "the requirement %s lacks %s", open->id,
                         missing);
    for (size_t i = 0; i < open->chip_count; i++) {
        const struct requirement *twin = plan_find(reader->plan, open->id, open->chips[i]);
        if (twin)
            return bad_input(reader->error, open->where, "the %s already has %s, at %s:%u",
                             open->chips[i]->name, open->id, twin->where.file, twin->where.line);
    }
    struct requirement **last = &reader->plan->first;
    while (*last)
        last = &(*last)->next;
    *last = open;
    reader->plan->count++;
    return true;
}

static bool open_requirement(struct reader *reader, const char *id)
{
    size_t all_chips = 0;
    while (chip_at(all_chips))
        all_chips++;
    struct arena *arena = &reader->plan->arena;
    const struct chip **chips = arena_alloc(arena, all_chips * sizeof(const struct chip *));
    reader->open = arena_alloc(arena, sizeof *reader->open);
    if (!chips || !reader->open)
        return out_of_memory(reader->error);
    *reader->open = (struct requirement){.area = reader->area,
                                         .registers = "",
                                         .rule = "",
                                         .chips = chips,
                                         .where = reader->lines.where};
    reader->has_basis = false;
    return read_name(reader, id, &reader->open->id);
}

static bool read_version(struct reader *reader, const char *key, const char *text)
{
    if (!same_word(key, "plan"))
        return reader_fail(reader, "a plan file starts with 'plan %s'", FORMAT_VERSION);
    if (strcmp(text, FORMAT_VERSION) != 0)
        return reader_fail(reader, "this is version '%s' of the format; osdsim reads version %s",
                           text, FORMAT_VERSION);
    reader->has_version = true;
    return true;
}

static bool read_line(struct reader *reader, char *text)
{
    for (size_t size = strlen(text); size && strchr(BLANKS, text[size - 1]); size--)
        text[size - 1] = '\0';
    const char *key = take_word(&text);
    if (!*key || *key == '#')
        return true;
    if (!reader->has_version)
        return read_version(reader, key, text);
    if (same_word(key, "requirement"))
        return close_requirement(reader) && open_requirement(reader, text);
    if (!reader->open)
        return reader_fail(reader, "expected 'requirement ID', not '%s'", key);
    if (same_word(key, "chips"))
        return read_chips(reader, text);
    if (word_in_list(key, "fact assumption"))
        return read_basis(reader, same_word(key, "fact"), text);
    if (same_word(key, "registers"))
        return add_text(reader, text, &reader->open->registers);
    if (same_word(key, "rule"))
        return add_text(reader, text, &reader->open->rule);
    return reader_fail(
        reader,
        "unknown keyword '%s'; expected requirement, chips, fact, assumption, registers or rule",
        key);
}

bool plan_read_file(struct plan *plan, const char *path, struct error *error)
{
    struct reader reader = {.plan = plan, .error = error, .area = path_stem(&plan->arena, path)};
    const char *kept_path = arena_printf(&plan->arena, "%s", path);
    if (!reader.area || !kept_path)
        return out_of_memory(error);
    if (!lines_open(&reader.lines, kept_path, error))
        return false;
    bool ok = true;
    while (ok && lines_next(&reader.lines, error))
        ok = read_line(&reader, reader.lines.text);
    ok = ok && !reader.lines.failed;
    lines_close(&reader.lines);
    if (ok && !reader.open)
        return bad_input(error, IN_FILE(path), "there is no requirement in this file");
    return ok && close_requirement(&reader);
}

static int is_plan_file(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && same_word(path_extension(entry->d_name), "plan");
}

bool plan_read_folder(struct plan *plan, const char *folder, struct error *error)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, is_plan_file, alphasort);
    if (count < 0)
        return bad_input(error, IN_FILE(folder), "cannot list the plan: %s", strerror(errno));
    bool ok = count > 0 || bad_input(error, IN_FILE(folder), "there is no *.plan file here");
    for (int i = 0; i < count; i++) {
        if (ok) {
            const char *path = arena_printf(&plan->arena, "%s/%s", folder, entries[i]->d_name);
            ok = path ? plan_read_file(plan, path, error) : out_of_memory(error);
        }
        free(entries[i]);
    }
    free(entries);
    return ok;
}
