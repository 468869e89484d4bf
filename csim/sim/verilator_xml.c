/* The top's ports from Verilator's XML, which has one element to a line, of which few matter. */
#include <stdlib.h>
#include <string.h>

#include "sim/verilator.h"

static const char *unescaped(struct build *build, const char *text, const char *end)
{
    static const char *const ENTITIES[] = {"<&lt;", ">&gt;", "&&amp;", "'&apos;", "\"&quot;"};
    struct buffer plain = {0};
    while (text < end) {
        size_t i = 0;
        while (i < COUNT_OF(ENTITIES) && !starts_with(text, ENTITIES[i] + 1))
            i++;
        buffer_add(&plain, i < COUNT_OF(ENTITIES) ? ENTITIES[i] : text, 1);
        text += i < COUNT_OF(ENTITIES) ? strlen(ENTITIES[i] + 1) : 1;
    }
    return build_keep(build, &plain);
}

/* "" if the element has none of that name. */
static const char *attribute(struct build *build, const char *line, const char *name)
{
    char start[32];
    size_t size = (size_t)snprintf(start, sizeof start, " %s=\"", name);
    const char *found = memmem(line, strcspn(line, "\n"), start, size);
    return found ? unescaped(build, found + size, found + size + strcspn(found + size, "\"")) : "";
}

static int constant(struct build *build, const char *line)
{
    const char *digits = strchr(attribute(build, line, "name"), 'h');
    return digits ? (int)strtoul(digits + 1, NULL, 16) : 0;
}

/* Sets the range of the type with this id; false for one that is not a packed vector of bits. */
static bool find_range(struct build *build, const char *types, const char *id, unsigned depth,
                       struct port *port)
{
    const char *line = strstr(types, build_text(build, " id=\"%s\"", id));
    if (!line || depth == DEEPEST_TYPE)
        return false;
    while (*line != '<')
        line--;
    const char *inner = attribute(build, line, "sub_dtype_id");
    if (starts_with(line, "<basicdtype")) {
        port->left = (int)strtol(attribute(build, line, "left"), NULL, 10);
        port->right = (int)strtol(attribute(build, line, "right"), NULL, 10);
        return !strstr("real string", attribute(build, line, "name"));
    }
    if (starts_with(line, "<refdtype") || starts_with(line, "<enumdtype"))
        return find_range(build, types, inner, depth + 1, port);

    uint64_t width = 0;
    if (starts_with(line, "<packarraydtype") && find_range(build, types, inner, depth + 1, port)) {
        const char *bound = next_line(next_line(line));
        width = range_width(port->left, port->right) *
                range_width(constant(build, bound), constant(build, next_line(bound)));
    } else if (starts_with(line, "<structdtype")) {
        while (starts_with(line = next_line(line), "<memberdtype")) {
            if (!find_range(build, types, attribute(build, line, "sub_dtype_id"), depth + 1, port))
                return false;
            width += range_width(port->left, port->right);
        }
    }
    return port_set_width(port, width);
}

static bool read_variable(struct build *build, const char *line, const char *types)
{
    const char *direction = attribute(build, line, "dir");
    struct port port = {
        .name = attribute(build, line, "name"),
        .direction = strcmp(direction, "input") == 0    ? DIRECTION_IN
                     : strcmp(direction, "output") == 0 ? DIRECTION_OUT
                                                        : DIRECTION_INOUT,
    };
    if (*attribute(build, line, "param"))
        texts_add(build, &build->top.parameters, port.name);
    if (!*attribute(build, line, "pinIndex"))
        return true;
    if (!find_range(build, types, attribute(build, line, "dtype_id"), 0, &port))
        return top_refuse_port(build, port.name);
    top_add_port(build, port);
    return true;
}

bool verilator_read_xml(struct build *build, const char *xml, struct texts *reads)
{
    const char *types = strstr(xml, "<typetable");
    bool in_top = false;
    for (const char *line = xml; types && line < types; line = next_line(line)) {
        if (starts_with(line, "<file ")) {
            texts_add(build, reads, attribute(build, line, "filename"));
        } else if (starts_with(line, "<module ")) {
            in_top =
                build->top.name && strcmp(attribute(build, line, "name"), build->top.name) == 0;
        } else if (starts_with(line, "<cell ") && !build->top.name) {
            build->top.name = attribute(build, line, "submodname"); /* the hierarchy's root */
        } else if (in_top && starts_with(line, "<var ") && !read_variable(build, line, types)) {
            return false;
        }
    }
    return build->top.name || top_refuse(build, (struct texts){0});
}
