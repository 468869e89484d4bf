/* The top's ports from Verilator's JSON: a tree of nodes, in which types are found by address. */
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "sim/verilator.h"

/* "" if the node has no such string. */
static const char *text_of(const json_t *node, const char *name)
{
    const char *text = json_string_value(json_object_get(node, name));
    return text ? text : "";
}

static bool has(const json_t *node, const char *name, const char *text)
{
    return strcmp(text_of(node, name), text) == 0;
}

/* The first node of a list that has this string; or NULL. */
static const json_t *find(const json_t *list, const char *name, const char *text)
{
    for (size_t i = 0; i < json_array_size(list); i++)
        if (has(json_array_get(list, i), name, text))
            return json_array_get(list, i);
    return NULL;
}

/* "7:0" or "[7:0]"; a single bit has "". */
static void read_range(const char *text, struct port *port)
{
    char *end;
    port->left = (int)strtol(text + (*text == '['), &end, 10);
    port->right = (int)strtol(end + (*end == ':'), NULL, 10);
}

/* Sets the range of the type at this address; false for one that is not a packed vector of bits. */
static bool find_range(const json_t *types, const char *address, unsigned depth, struct port *port)
{
    const json_t *type = find(types, "addr", address);
    if (!type || depth == DEEPEST_TYPE)
        return false;
    const char *inner = text_of(type, "refDTypep");
    if (has(type, "type", "BASICDTYPE")) {
        read_range(text_of(type, "range"), port);
        return !has(type, "keyword", "real") && !has(type, "keyword", "string");
    }
    if (has(type, "type", "REFDTYPE") || has(type, "type", "ENUMDTYPE"))
        return find_range(types, inner, depth + 1, port);

    uint64_t width = 0;
    if (has(type, "type", "PACKARRAYDTYPE") && find_range(types, inner, depth + 1, port)) {
        width = range_width(port->left, port->right);
        read_range(text_of(type, "declRange"), port);
        width *= range_width(port->left, port->right);
    } else if (has(type, "type", "STRUCTDTYPE") && json_is_true(json_object_get(type, "packed"))) {
        const json_t *members = json_object_get(type, "membersp");
        for (size_t i = 0; i < json_array_size(members); i++) {
            if (!find_range(types, text_of(json_array_get(members, i), "refDTypep"), depth + 1,
                            port))
                return false;
            width += range_width(port->left, port->right);
        }
    }
    return port_set_width(port, width);
}

static bool read_variable(struct build *build, const json_t *variable, const json_t *types)
{
    struct port port = {
        .name = build_text(build, "%s", text_of(variable, "name")),
        .direction = has(variable, "direction", "INPUT")    ? DIRECTION_IN
                     : has(variable, "direction", "OUTPUT") ? DIRECTION_OUT
                                                            : DIRECTION_INOUT,
    };
    if (has(variable, "varType", "GPARAM"))
        texts_add(build, &build->top.parameters, port.name);
    if (has(variable, "direction", "NONE"))
        return true;
    if (!find_range(types, text_of(variable, "dtypep"), 0, &port))
        return top_refuse_port(build, port.name);
    top_add_port(build, port);
    return true;
}

/* The modules come from the top down. */
static bool read_module(struct build *build, const json_t *tree)
{
    const json_t *module = find(json_object_get(tree, "modulesp"), "type", "MODULE");
    const json_t *table = find(json_object_get(tree, "miscsp"), "type", "TYPETABLE");
    const json_t *statements = json_object_get(module, "stmtsp");
    if (!module)
        return top_refuse(build, (struct texts){0});
    build->top.name = build_text(build, "%s", text_of(module, "name"));
    for (size_t i = 0; i < json_array_size(statements); i++) {
        const json_t *node = json_array_get(statements, i);
        if (has(node, "type", "VAR") &&
            !read_variable(build, node, json_object_get(table, "typesp")))
            return false;
    }
    return true;
}

static json_t *parse(struct build *build, const char *text)
{
    json_error_t why;
    json_t *root = json_loads(text, 0, &why);
    if (!root)
        (void)build_fail(build, "cannot read Verilator's list of ports: %s", why.text);
    return root;
}

bool verilator_read_json(struct build *build, const char *tree, const char *sources,
                         struct texts *reads)
{
    json_t *design = parse(build, tree);
    json_t *files = design ? parse(build, sources) : NULL;
    const char *key;
    const json_t *file;
    json_object_foreach(json_object_get(files, "files"), key, file)
    {
        texts_add(build, reads, build_text(build, "%s", text_of(file, "filename")));
    }
    bool ok = files && read_module(build, design);
    json_decref(design);
    json_decref(files);
    return ok;
}
