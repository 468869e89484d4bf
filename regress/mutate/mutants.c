#include "mutants.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

#include "base/file.h"
#include "base/folder.h"
#include "chip/chip.h"

const char *const FAULT_KIND_NAMES[FAULT_KINDS] = {
    "operator", "number", "condition", "lost term", "lost assignment", "stuck bit",
};

/* One in so many is chosen. Stuck bits are many, and most are easy to find. A mutant that takes
 * effect during elaboration needs a build of its own. */
enum { ONE_IN = 5, STUCK_BITS_ONE_IN = 20, ELABORATED_ONE_IN = 20, LEAST_IN_A_FILE = 2 };

struct maker {
    struct arena *arena;
    const struct verilog *file;
    const struct site *site;
    struct buffer made; /* an array of struct mutant */
};

static struct mutant *first_of(const struct buffer *array)
{
    return (struct mutant *)(void *)array->data;
}

static struct mutant *end_of(const struct buffer *array)
{
    return (struct mutant *)(void *)(array->data + array->size);
}

void mutant_add_text(const struct mutant *mutant, const char *start, const char *end,
                     struct buffer *text)
{
    buffer_add(text, start, (size_t)(mutant->start - start));
    buffer_puts(text, mutant->put);
    buffer_add(text, mutant->end, (size_t)(end - mutant->end));
}

/* ---- Keys ---- */

/* Without comments, and with single blanks, so that a new layout leaves the key alone. */
static void add_as_one_line(struct buffer *key, const char *mark, const struct buffer *text)
{
    buffer_puts(key, mark);
    for (const char *at = buffer_text(text); *(at += strspn(at, " \t\r\n"));) {
        bool comment = strncmp(at, "//", 2) == 0;
        size_t size = strcspn(at, comment ? "\n" : " \t\r\n");
        if (!comment)
            buffer_printf(key, " %.*s", (int)size, at);
        at += size;
    }
    buffer_puts(key, "\n");
    key->failed |= text->failed;
}

static const char *key_of(struct maker *maker, const struct mutant *mutant)
{
    const char *start = mutant->site->whole.first->start;
    const char *end = mutant->site->whole.end[-1].end;
    struct buffer change = {0};
    struct buffer text = {0};
    buffer_add(&text, start, (size_t)(end - start));
    add_as_one_line(&change, "-", &text);
    buffer_clear(&text);
    mutant_add_text(mutant, start, end, &text);
    add_as_one_line(&change, "+", &text);

    unsigned number = 1;
    for (const struct mutant *other = first_of(&maker->made); other < end_of(&maker->made); other++)
        number += strcmp(strchr(other->key, '\n') + 1, buffer_text(&change)) == 0;
    buffer_clear(&text);
    buffer_printf(&text, number > 1 ? "in %s (%u)" : "in %s", maker->file->name, number);
    const char *key = change.failed || text.failed
                          ? NULL
                          : arena_printf(maker->arena, "%s\n%s", text.data, change.data);
    buffer_free(&change);
    buffer_free(&text);
    return key;
}

static void replace(struct maker *maker, enum fault_kind kind, struct span span, const char *put)
{
    struct mutant mutant = {maker->file,      maker->site, kind,     span.first->start,
                            span.end[-1].end, put,         .line = 1};
    mutant.key = put ? key_of(maker, &mutant) : NULL;
    if (!mutant.key) {
        maker->made.failed = true;
        return;
    }
    mutant.hash = XXH3_64bits(mutant.key, strlen(mutant.key));
    for (const char *c = maker->file->text; c < mutant.start; c++)
        mutant.line += *c == '\n';
    buffer_add(&maker->made, &mutant, sizeof mutant);
}

/* ---- Faults ---- */

static struct span just(const struct token *token)
{
    return (struct span){token, token + 1};
}

static void change_operator(struct maker *maker, const struct token *token)
{
    static const struct {
        const char *was, *is;
    } CHANGES[] = {
        {"&&", "||"}, {"||", "&&"}, {"& ^", "|"}, {"|", "&"},   {"==", "!="},
        {"!=", "=="}, {"<", "<="},  {"<=", "<"},  {">", ">="},  {">=", ">"},
        {"+", "-"},   {"-", "+"},   {"<<", ">>"}, {">>", "<<"}, {"! ~", ""},
    };
    for (size_t i = 0; i < COUNT_OF(CHANGES); i++)
        if (token_is(token, CHANGES[i].was))
            replace(maker, FAULT_OPERATOR, just(token), CHANGES[i].is);
    if (token_is(token, "?")) {
        replace(maker, FAULT_CONDITION, just(token), "|| 1'b1 ?");
        replace(maker, FAULT_CONDITION, just(token), "&& 1'b0 ?");
    }
    if (token_is(token, "&& ||"))
        replace(maker, FAULT_LOST_TERM,
                (struct span){token, token_find(token + 1, "&& || ? : , ;")}, "");
}

/* Flips the lowest bit, and keeps the size and the base. The count of a replication is left alone,
 * as the width is no business of a single fault. */
static void change_number(struct maker *maker, const struct token *token)
{
    static const char DIGITS[] = "0123456789ABCDEF";
    int size = (int)(token->end - token->start);
    const char *last = strchr(DIGITS, toupper((unsigned char)token->end[-1]));
    if (isdigit((unsigned char)*token->start) && last && !token_is(token + 1, "{"))
        replace(maker, FAULT_NUMBER, just(token),
                arena_printf(maker->arena, "%.*s%c", size - 1, token->start,
                             DIGITS[(last - DIGITS) ^ 1]));
}

static void stick_lowest_bit(struct maker *maker, struct span value)
{
    int size = (int)(value.end[-1].end - value.first->start);
    const char *text = value.first->start;
    bool lone = value.end == value.first + 1;
    if ((lone && isdigit((unsigned char)*text)) || memmem(text, (size_t)size, "'bz", strlen("'bz")))
        return;
    const char *operand = arena_printf(maker->arena, lone ? "%.*s" : "(%.*s)", size, text);
    const char *const levels[] = {"| 1'b1", "& ~1'b1"};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        replace(maker, FAULT_STUCK_BIT, value,
                operand ? arena_printf(maker->arena, "%s %s", operand, levels[i]) : NULL);
}

static void make_faults(struct maker *maker)
{
    const struct site *site = maker->site;
    for (const struct token *token = site->value.first; token < site->value.end; token++) {
        /* The bounds of a range decide a width too. */
        if (token_is(token, "[") && !token_is(token_find(token + 1, ": +: -:"), "]"))
            token = token_find(token + 1, "]");
        change_operator(maker, token);
        change_number(maker, token);
    }
    if (site->kind == SITE_CONDITION) {
        replace(maker, FAULT_CONDITION, site->value, "1'b1");
        replace(maker, FAULT_CONDITION, site->value, "1'b0");
    } else if (site->kind != SITE_CONSTANT) {
        stick_lowest_bit(maker, site->value);
    }
    if (site->kind == SITE_ASSIGNMENT)
        replace(maker, FAULT_LOST_ASSIGNMENT, site->whole, ";");
}

/* ---- The choice ---- */

static bool is_chosen(const struct mutant *mutant, const struct buffer *in_file)
{
    unsigned one_in = mutant->site->elaborated          ? ELABORATED_ONE_IN
                      : mutant->kind == FAULT_STUCK_BIT ? STUCK_BITS_ONE_IN
                                                        : ONE_IN;
    unsigned before = 0;
    for (const struct mutant *other = first_of(in_file); other < end_of(in_file); other++)
        before += other->hash < mutant->hash;
    return mutant->hash < UINT64_MAX / one_in || before < LEAST_IN_A_FILE;
}

static void choose_from(struct mutants *mutants, const struct verilog *file, struct buffer *chosen)
{
    struct maker maker = {&mutants->arena, .file = file};
    for (maker.site = file->sites; maker.site; maker.site = maker.site->next)
        make_faults(&maker);
    for (const struct mutant *mutant = first_of(&maker.made); mutant < end_of(&maker.made);
         mutant++) {
        mutants->possible++;
        if (is_chosen(mutant, &maker.made))
            buffer_add(chosen, mutant, sizeof *mutant);
    }
    chosen->failed |= maker.made.failed;
    buffer_free(&maker.made);
}

static bool is_of_a_chip(const char *name)
{
    for (size_t i = 0; chip_at(i); i++) {
        const char *folder = chip_at(i)->rtl.folder;
        if (strncmp(name, folder, strlen(folder)) == 0 && name[strlen(folder)] == '/')
            return true;
    }
    return false;
}

static struct verilog *read_verilog(const struct found_file *found, struct arena *arena,
                                    struct error *error)
{
    struct buffer text = {0};
    struct verilog *file = NULL;
    if (file_read(found->path, &text, error)) {
        struct verilog read = {found->inner, .text = arena_printf(arena, "%s", buffer_text(&text))};
        file = read.text ? arena_copy(arena, &read, sizeof read) : NULL;
        if (!file)
            (void)out_of_memory(error);
    }
    buffer_free(&text);
    return file && sites_find(file, arena, error) ? file : NULL;
}

bool mutants_make(struct mutants *mutants, const char *root, struct error *error)
{
    struct found_file *found;
    struct verilog **last = &mutants->files;
    struct buffer chosen = {0};
    bool ok = folder_find(root, &(struct folder_search){"v vh", .deep = true}, &mutants->arena,
                          &found, error);
    for (; ok && found; found = found->next) {
        if (!is_of_a_chip(found->inner))
            continue;
        *last = read_verilog(found, &mutants->arena, error);
        ok = *last != NULL;
        if (ok) {
            choose_from(mutants, *last, &chosen);
            last = &(*last)->next;
        }
    }
    mutants->chosen = first_of(&chosen);
    mutants->count = chosen.size / sizeof *mutants->chosen;
    return ok && buffer_check(&chosen, error);
}

void mutants_free(struct mutants *mutants)
{
    free(mutants->chosen);
    arena_free(&mutants->arena);
}
