/* The top's ports and parameters, as the cache keeps them: a line of words for each. */
#include <stdlib.h>
#include <string.h>

#include "base/words.h"
#include "sim/build.h"

#define TOP_FILE "top.txt"

enum { PORT_WORDS = 6 };

uint64_t range_width(int left, int right)
{
    int64_t span = llabs((int64_t)left - right);
    return (uint64_t)(span < WIDEST_PORT ? span : WIDEST_PORT) + 1;
}

bool port_set_width(struct port *port, uint64_t width)
{
    if (!width || width > WIDEST_PORT)
        return false;
    port->left = (int)width - 1;
    port->right = 0;
    return true;
}

bool top_refuse_port(struct build *build, const char *name)
{
    return build_refuse(build,
                        "the port '%s' of %s is not a bit or a packed vector of up to %d bits",
                        name, build->top.name, WIDEST_PORT);
}

void top_add_port(struct build *build, struct port port)
{
    struct top *top = &build->top;
    bool full = (top->port_count & (top->port_count - 1)) == 0; /* the room doubles */
    if (full) {
        struct port *ports = arena_alloc(&build->arena, (top->port_count * 2 + 1) * sizeof *ports);
        build->out_of_memory |= !ports;
        if (!ports)
            return;
        for (size_t i = 0; i < top->port_count; i++)
            ports[i] = top->ports[i];
        top->ports = ports;
    }
    port.width = (unsigned)range_width(port.left, port.right);
    top->ports[top->port_count++] = port;
}

bool top_save(struct build *build, const char *folder)
{
    const struct top *top = &build->top;
    struct buffer text = {0};
    buffer_printf(&text, "top %s %u\n", top->name, (unsigned)top->dialect);
    for (size_t i = 0; i < top->parameters.count; i++)
        buffer_printf(&text, "parameter %s\n", top->parameters.items[i]);
    for (size_t i = 0; i < top->port_count; i++) {
        const struct port *port = &top->ports[i];
        buffer_printf(&text, "port %s %d %d %d %d\n", port->name, (int)port->direction, port->left,
                      port->right, port->is_array);
    }
    return build_write(build, folder, IN_PRODUCT(TOP_FILE), build_keep(build, &text));
}

static int number(const char *word)
{
    return (int)strtol(word, NULL, 10);
}

static void load_line(struct build *build, struct texts words)
{
    const char **word = words.items;
    if (words.count == 3 && strcmp(word[0], "top") == 0) {
        build->top.name = word[1];
        build->top.dialect = (enum dialect)number(word[2]);
    } else if (words.count == 2) {
        texts_add(build, &build->top.parameters, word[1]);
    } else if (words.count == PORT_WORDS) {
        top_add_port(build, (struct port){word[1], (enum direction)number(word[2]), number(word[3]),
                                          number(word[4]), number(word[5]) != 0, 0});
    }
}

bool top_try_dialects(struct build *build, const char *folder,
                      bool (*elaborate)(struct build *build, const char *folder))
{
    build->top.dialect = DIALECT_NEW;
    if (elaborate(build, folder))
        return true;
    struct error first = *build->error;
    if (first.status == STATUS_BAD_INPUT)
        return false;
    build->top.dialect = DIALECT_OLD;
    if (elaborate(build, folder))
        return true;
    if (build->error->status != STATUS_BAD_INPUT)
        *build->error = first;
    return false;
}

bool top_obtain(struct build *build, struct cache_job *job)
{
    job->kind = "ports";
    job->uses_sources = true;
    texts_add(build, &job->key, build->top.name ? build->top.name : "");
    const char *product = cache_obtain(build, job);
    const char *text = product ? build_read(build, product, TOP_FILE) : NULL;
    if (!text)
        return false;

    build->top = (struct top){0};
    struct texts lines = texts_split(build, text, "\n");
    for (size_t i = 0; i < lines.count; i++)
        load_line(build, texts_split(build, lines.items[i], " "));
    return build_check(build) &&
           (build->top.name || build_fail(build, "the cache is damaged; remove %s", product));
}

bool top_refuse(struct build *build, struct texts candidates)
{
    struct suggestion nearest = {.word = build->top.name ? build->top.name : ""};
    if (build->top.name)
        error_set(build->error, STATUS_BAD_INPUT, NOWHERE, "the sources have no top called '%s'",
                  build->top.name);
    else
        error_set(build->error, STATUS_BAD_INPUT, NOWHERE, "%s",
                  candidates.count ? "the sources have several tops, so name one with --top"
                                   : "the sources have no top: they hold no module or entity");
    for (size_t i = 0; i < candidates.count; i++) {
        error_append(build->error, "%s%s", i ? ", " : "; they have ", candidates.items[i]);
        suggestion_offer(&nearest, candidates.items[i]);
    }
    if (build->top.name)
        suggestion_append(&nearest, build->error);
    return false;
}
