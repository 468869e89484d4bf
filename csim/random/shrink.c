/* Shrinks a scenario as plain text: the caller's test refuses whatever no longer parses. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "random/random.h"

enum { LONGEST_NUMBER = 32 };

struct shrinker {
    struct buffer *text;
    struct buffer trial;
    still_fails_fn *still_fails;
    void *context;
    bool progressed;
};

/* Replaces `size` bytes at `at`, if the scenario still fails then. */
static bool try_change(struct shrinker *shrinker, size_t at, size_t size, const char *with)
{
    struct buffer *text = shrinker->text;
    struct buffer *trial = &shrinker->trial;
    buffer_clear(trial);
    buffer_add(trial, text->data, at);
    buffer_puts(trial, with);
    buffer_puts(trial, text->data + at + size);
    if (trial->failed || !shrinker->still_fails(shrinker->context, trial->data, trial->size))
        return false;
    struct buffer shorter = *trial;
    *trial = *text;
    *text = shorter;
    return shrinker->progressed = true;
}

/* The size of up to `count` lines, or of words with the blank before each, from `text` on. */
static size_t span_of_lines(const char *text, size_t count)
{
    size_t size = 0;
    for (; count > 0 && text[size]; count--) {
        size += strcspn(text + size, "\n");
        size += text[size] == '\n';
    }
    return size;
}

static size_t span_of_words(const char *text, size_t count)
{
    size_t size = 0;
    for (; count > 0 && text[size] == ' '; count--)
        size += 1 + strcspn(text + size + 1, " \n");
    return size;
}

static void drop_lines(struct shrinker *shrinker)
{
    size_t lines = 0;
    for (const char *at = shrinker->text->data; *at; at += span_of_lines(at, 1))
        lines++;
    for (size_t count = lines / 2; count > 0; count /= 2) {
        for (size_t at = 0; at < shrinker->text->size;) {
            size_t size = span_of_lines(shrinker->text->data + at, count);
            if (!try_change(shrinker, at, size, ""))
                at += size;
        }
    }
}

static void drop_words(struct shrinker *shrinker, size_t count)
{
    for (size_t at = 0; at < shrinker->text->size;) {
        size_t size = span_of_words(shrinker->text->data + at, count);
        if (size == 0 || !try_change(shrinker, at, size, ""))
            at += size ? size : 1;
    }
}

static void halve_waits(struct shrinker *shrinker)
{
    static const char WAIT[] = "wait ";
    for (size_t at = 0; at < shrinker->text->size;) {
        const char *line = shrinker->text->data + at;
        char *end = NULL;
        unsigned long amount =
            strncmp(line, WAIT, strlen(WAIT)) == 0 ? strtoul(line + strlen(WAIT), &end, 10) : 0;
        char half[LONGEST_NUMBER];
        (void)snprintf(half, sizeof half, "%s%lu", WAIT, amount / 2);
        if (amount < 2 || !try_change(shrinker, at, (size_t)(end - line), half))
            at += span_of_lines(line, 1);
    }
}

bool random_shrink(struct buffer *text, still_fails_fn *still_fails, void *context,
                   struct error *error)
{
    struct shrinker shrinker = {text, .still_fails = still_fails, context, .progressed = true};
    while (shrinker.progressed && text->size > 0) {
        shrinker.progressed = false;
        drop_lines(&shrinker);
        halve_waits(&shrinker);
        drop_words(&shrinker, 4);
        drop_words(&shrinker, 1);
    }
    bool ok = buffer_check(&shrinker.trial, error);
    buffer_free(&shrinker.trial);
    return ok;
}
