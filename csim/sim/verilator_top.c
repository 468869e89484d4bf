/* Asks Verilator for the top's ports: as XML, or as JSON in the versions that have dropped that. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sim/verilator.h"

#define XML_FILE "top.xml"
#define JSON_FILE "top.json"
#define JSON_SOURCES_FILE "sources.json"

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
    struct texts as_xml = {0};
    struct texts as_json = {0};
    *log = "";
    if (!verilator_command(build, &as_xml))
        return false;
    if (build->top.name)
        TEXTS_ADD(build, &as_xml, "--top-module", build->top.name);
    if (with_parameters)
        parameters_as_options(build, "-G", &as_xml);
    texts_add_all(build, &as_json, as_xml.items);
    TEXTS_ADD(build, &as_xml, "--xml-only", "--xml-output", XML_FILE);
    TEXTS_ADD(build, &as_json, "--json-only", "--json-only-output", JSON_FILE,
              "--json-only-meta-output", JSON_SOURCES_FILE);
    return tool_run(build, folder, as_xml, log) ||
           (strstr(*log, "Invalid option: --xml") && tool_run(build, folder, as_json, log));
}

static bool read_top(struct build *build, const char *folder, struct texts *reads)
{
    if (access(build_text(build, "%s/" JSON_FILE, folder), F_OK) != 0) {
        const char *xml = build_read(build, folder, XML_FILE);
        return xml && verilator_read_xml(build, xml, reads);
    }
    const char *tree = build_read(build, folder, JSON_FILE);
    const char *sources = tree ? build_read(build, folder, JSON_SOURCES_FILE) : NULL;
    return sources && verilator_read_json(build, tree, sources, reads);
}

static bool refuse_unknown_top(struct build *build, const char *folder)
{
    const char *wanted = build->top.name;
    const char *log;
    struct texts ignored = {0};
    build->top.name = NULL;
    bool elaborated = elaborate(build, folder, false, &log);
    struct texts tops = tops_named(build, log);
    if (elaborated && !tops.count && read_top(build, folder, &ignored))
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
    return top_try_dialects(build, folder, elaborate_top) && read_top(build, folder, &job->reads) &&
           top_save(build, folder);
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
