#include "copies.h"

#include <string.h>

#include "base/file.h"

static bool save(const char *root, const struct verilog *file, struct buffer *text,
                 struct error *error)
{
    struct buffer path = {0};
    buffer_printf(&path, "%s/%s", root, file->name);
    bool ok = buffer_check(&path, error) && buffer_check(text, error) &&
              file_write(path.data, text->data, text->size, error);
    buffer_free(&path);
    buffer_free(text);
    return ok;
}

bool copy_with_fault(const struct mutants *mutants, const struct mutant *mutant, const char *root,
                     struct error *error)
{
    for (const struct verilog *file = mutants->files; file; file = file->next) {
        struct buffer text = {0};
        if (mutant && mutant->file == file)
            mutant_add_text(mutant, file->text, file->text + strlen(file->text), &text);
        else
            buffer_puts(&text, file->text);
        if (!save(root, file, &text, error))
            return false;
    }
    return true;
}

/* What goes around the forms of a site, and around each of them. The last is the original. */
static const struct {
    const char *open, *test, *then, *before, *after, *otherwise, *close;
} SWITCHES[] = {
    [SITE_CONDITION] = {"(", "mutant == ", " ? ", "|(", ")", " : ", ")"},
    [SITE_ASSIGNMENT] = {"begin ", "if (mutant == ", ") ", "", "", " else ", " end"},
    [SITE_NET] = {"(", "mutant == ", " ? ", "(", ")", " : ", ")"},
};

/* Adds the text from `done` to the end of the site, and returns that end. */
static const char *add_switch(const struct mutants *mutants, const struct site *site,
                              const char *done, struct buffer *text)
{
    struct span span = site->kind == SITE_ASSIGNMENT ? site->whole : site->value;
    const char *start = span.first->start;
    const char *end = span.end[-1].end;
    bool any = false;
    for (size_t i = 0; i < mutants->count; i++) {
        if (mutants->chosen[i].site != site)
            continue;
        if (!any)
            buffer_printf(text, "%.*s%s", (int)(start - done), done, SWITCHES[site->kind].open);
        any = true;
        buffer_printf(text, "%s%zu%s%s", SWITCHES[site->kind].test, i + 1,
                      SWITCHES[site->kind].then, SWITCHES[site->kind].before);
        mutant_add_text(&mutants->chosen[i], start, end, text);
        buffer_printf(text, "%s%s", SWITCHES[site->kind].after, SWITCHES[site->kind].otherwise);
    }
    if (any)
        buffer_printf(text, "%s%.*s%s%s", SWITCHES[site->kind].before, (int)(end - start), start,
                      SWITCHES[site->kind].after, SWITCHES[site->kind].close);
    return any ? end : done;
}

bool copy_with_switches(const struct mutants *mutants, const char *root, struct error *error)
{
    for (const struct verilog *file = mutants->files; file; file = file->next) {
        struct buffer text = {0};
        const char *done = file->body ? file->body : file->text;
        if (file->body)
            buffer_printf(&text,
                          "%.*s integer mutant; initial begin $display(\"%s\"); "
                          "mutant = $c32(\"atoi(getenv(\\\"" SWITCH_VARIABLE "\\\"))\"); end",
                          (int)(done - file->text), file->text, file->name);
        for (const struct site *site = file->sites; site; site = site->next)
            if (!site->elaborated)
                done = add_switch(mutants, site, done, &text);
        buffer_puts(&text, done);
        if (!save(root, file, &text, error))
            return false;
    }
    return true;
}
