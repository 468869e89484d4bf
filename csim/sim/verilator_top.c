/* Asks Verilator for the top's ports. Its XML has one element to a line, of which few matter. */
#include <stdlib.h>
#include <string.h>

#include "sim/verilator.h"

#define XML_FILE "top.xml"

/* The program behind the `verilator` script, which would pass our arguments through a shell. */
static const char *find_verilator(struct build *build)
{
    const char *root = getenv("VERILATOR_ROOT");
    return tool_find(
        build, root && *root ? build_text(build, "%s/bin/verilator_bin", root) : "verilator_bin",
        "verilator");
}

bool verilator_command(struct build *build, struct texts *command)
{
    const char *program = find_verilator(build);
    if (!program)
        return false;
    TEXTS_ADD(build, command, program, "-Wno-fatal", "-Wno-lint", "-Wno-style", "-Wno-BLKANDNBLK",
              "--no-timing", "--timescale-override", "1ns/1ns", "--prefix", "Vdesign", "--Mdir",
              ".");
    if (build->top.dialect == DIALECT_OLD)
        texts_add(build, command, "+1364-2005ext+v");
    sources_as_options(build, command);
    return build_check(build);
}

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
static bool find_range(struct build *build, const char *types, const char *id, struct port *port)
{
    const char *line = strstr(types, build_text(build, " id=\"%s\"", id));
    if (!line)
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
        return find_range(build, types, inner, port);

    int width = 0;
    if (starts_with(line, "<packarraydtype") && find_range(build, types, inner, port)) {
        const char *bound = next_line(next_line(line));
        width = (abs(port->left - port->right) + 1) *
                (abs(constant(build, bound) - constant(build, next_line(bound))) + 1);
    } else if (starts_with(line, "<structdtype")) {
        while (starts_with(line = next_line(line), "<memberdtype")) {
            if (!find_range(build, types, attribute(build, line, "sub_dtype_id"), port))
                return false;
            width += abs(port->left - port->right) + 1;
        }
    }
    port->left = width - 1;
    port->right = 0;
    return width > 0;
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
    if (!find_range(build, types, attribute(build, line, "dtype_id"), &port))
        return build_refuse(build, "the port '%s' of %s is not a bit or a packed vector", port.name,
                            build->top.name);
    top_add_port(build, port);
    return true;
}

static bool read_xml(struct build *build, const char *xml, struct texts *reads)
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

/* The modules in a warning about several tops. */
static struct texts tops_named(struct build *build, const char *log)
{
    static const char MARK[] = "Top module '";
    struct texts tops = {0};
    while ((log = strstr(log, MARK)) != NULL) {
        log += strlen(MARK);
        texts_add(build, &tops, build_text(build, "%.*s", (int)strcspn(log, "'"), log));
    }
    return tops;
}

static bool elaborate(struct build *build, const char *folder, bool with_parameters,
                      const char **log)
{
    struct texts command = {0};
    *log = "";
    if (!verilator_command(build, &command))
        return false;
    TEXTS_ADD(build, &command, "--xml-only", "--xml-output", XML_FILE);
    if (build->top.name)
        TEXTS_ADD(build, &command, "--top-module", build->top.name);
    if (with_parameters)
        parameters_as_options(build, "-G", &command);
    return tool_run(build, folder, command, log);
}

static bool refuse_unknown_top(struct build *build, const char *folder)
{
    const char *wanted = build->top.name;
    const char *log;
    const char *xml;
    struct texts ignored = {0};
    build->top.name = NULL;
    bool elaborated = elaborate(build, folder, false, &log);
    struct texts tops = tops_named(build, log);
    if (elaborated && !tops.count && (xml = build_read(build, folder, XML_FILE)) != NULL &&
        read_xml(build, xml, &ignored))
        texts_add(build, &tops, build->top.name);
    build->top.name = wanted;
    return top_refuse(build, tops);
}

static bool elaborate_top(struct build *build, const char *folder)
{
    const char *log;
    bool ok = elaborate(build, folder, true, &log);
    if (strstr(log, "Parameters from the command line were not found"))
        ok = elaborate(build, folder, false, &log); /* parameters_bind says it better */
    if (!ok && strstr(log, "Specified --top-module"))
        return refuse_unknown_top(build, folder);
    if (!build->top.name && (tops_named(build, log).count || strstr(log, "No top level module")))
        return top_refuse(build, tops_named(build, log));
    if (!ok && strstr(log, "Unsupported"))
        error_append(build->error, "; --sim icarus may accept it");
    return ok;
}

static bool list_ports(struct build *build, struct cache_job *job, const char *folder)
{
    if (!top_try_dialects(build, folder, elaborate_top))
        return false;
    const char *xml = build_read(build, folder, XML_FILE);
    return xml && read_xml(build, xml, &job->reads) && top_save(build, folder);
}

bool verilator_find_top(struct build *build)
{
    struct cache_job job = {.make = list_ports};
    if (!verilator_command(build, &job.key))
        return false;
    texts_add(build, &job.key, tool_stamp(build, job.key.items[0]));
    parameters_as_options(build, "-G", &job.key);
    return top_obtain(build, &job);
}
