/* The Icarus Verilog back end. The top's ports are read from a compiled file, which is text. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "sim/embedded.h"
#include "sim/remote.h"
#include "sim/wiring.h"

#define TOP_FILE "top.vvp"
#define READS_FILE "reads.txt"
#define PRODUCT "design.vvp"

static bool start_command(struct build *build, struct texts *command)
{
    const char *program = tool_find(build, "iverilog", "iverilog");
    if (program)
        TEXTS_ADD(build, command, program, build->top.dialect == DIALECT_NEW ? "-g2012" : "-g2005",
                  "-Y.sv", ("-Mall=" READS_FILE));
    return program && build_check(build);
}

static bool add_reads(struct build *build, struct cache_job *job, const char *folder)
{
    const char *list = build_read(build, folder, READS_FILE);
    if (list)
        texts_add_all(build, &job->reads, texts_split(build, list, "\n").items);
    return list != NULL;
}

/* ---- The top ---- */

/* What stands between a line's first two quotes. */
static const char *quoted(struct build *build, const char *line)
{
    struct buffer name = {0};
    line += strcspn(line, "\"\n");
    for (line += *line == '"'; *line && *line != '"' && *line != '\n'; line++) {
        line += *line == '\\' && line[1];
        buffer_add(&name, line, 1);
    }
    return build_keep(build, &name);
}

static const char *in_line(const char *line, const char *part)
{
    return memmem(line, strcspn(line, "\n"), part, strlen(part));
}

static bool is_root(const char *line)
{
    return in_line(line, " .scope module,") && !in_line(line, ", S_0x");
}

/* `.port_info 3 /OUTPUT 3 "rgb";` gives the width, and later `.net "rgb", 2 0, ...` the range. */
static void read_declaration(struct build *build, const char *line)
{
    const char *direction = starts_with(line, ".port_info") ? in_line(line, "/") : NULL;
    const char *after_name = in_line(line, "\", ");
    if (direction) {
        int width = (int)strtol(direction + strcspn(direction, " "), NULL, 10);
        top_add_port(build, (struct port){quoted(build, line),
                                          starts_with(direction, "/INPUT")    ? DIRECTION_IN
                                          : starts_with(direction, "/OUTPUT") ? DIRECTION_OUT
                                                                              : DIRECTION_INOUT,
                                          .left = width > 0 ? width - 1 : 0});
    } else if (in_line(line, " .param/") && in_line(line, "\" 0 ")) {
        texts_add(build, &build->top.parameters, quoted(build, line));
    } else if (after_name && (in_line(line, " .net") || in_line(line, " .var")) &&
               !in_line(line, "*\"")) {
        char *end;
        int left = (int)strtol(after_name + 2, &end, 10);
        int right = (int)strtol(end, NULL, 10);
        const char *name = quoted(build, line);
        for (size_t i = 0; i < build->top.port_count; i++) {
            struct port *port = &build->top.ports[i];
            if (strcmp(port->name, name) == 0 && range_width(left, right) == port->width) {
                port->left = left;
                port->right = right;
            }
        }
    }
}

void icarus_read_top(struct build *build, const char *compiled)
{
    bool in_top = false;
    for (const char *line = compiled; *line; line = next_line(line)) {
        if (starts_with(line, "S_0x") || starts_with(line, ".scope"))
            in_top = is_root(line);
        else if (in_top)
            read_declaration(build, line);
    }
}

static bool elaborate(struct build *build, const char *folder, const char *top,
                      bool with_parameters, const char **log)
{
    struct texts command = {0};
    *log = "";
    if (!start_command(build, &command))
        return false;
    TEXTS_ADD(build, &command, "-o", TOP_FILE);
    if (top)
        TEXTS_ADD(build, &command, "-s", top);
    if (with_parameters)
        parameters_as_options(build, build_text(build, "-P%s.", top), &command);
    sources_as_options(build, &command);
    return tool_run(build, folder, command, log);
}

static bool list_roots(struct build *build, const char *folder, struct texts *roots)
{
    const char *log;
    if (!elaborate(build, folder, NULL, false, &log))
        return strstr(log, "No top level modules") != NULL;
    const char *text = build_read(build, folder, TOP_FILE);
    for (const char *line = text; line && *line; line = next_line(line))
        if (is_root(line))
            texts_add(build, roots, quoted(build, line));
    return text != NULL;
}

static bool elaborate_top(struct build *build, const char *folder)
{
    struct texts roots = {0};
    const char *log;
    if (!build->top.name) {
        if (!list_roots(build, folder, &roots))
            return false;
        if (roots.count != 1)
            return top_refuse(build, roots);
        build->top.name = roots.items[0];
    }
    if (elaborate(build, folder, build->top.name, true, &log))
        return true;
    if (strstr(log, ":0: error: parameter `")) /* parameters_bind says it better */
        return elaborate(build, folder, build->top.name, false, &log);
    if (!strstr(log, "Unable to find the root module"))
        return false;
    list_roots(build, folder, &roots);
    return top_refuse(build, roots);
}

static bool list_ports(struct build *build, struct cache_job *job, const char *folder)
{
    const char *text =
        top_try_dialects(build, folder, elaborate_top) ? build_read(build, folder, TOP_FILE) : NULL;
    if (!text)
        return false;
    icarus_read_top(build, text);
    return add_reads(build, job, folder) && top_save(build, folder);
}

static bool find_top(struct build *build)
{
    struct cache_job job = {.make = list_ports};
    if (!start_command(build, &job.key))
        return false;
    texts_add(build, &job.key, tool_stamp(build, job.key.items[0]));
    parameters_as_options(build, "-P", &job.key);
    sources_as_options(build, &job.key);
    return top_obtain(build, &job);
}

/* ---- The build ---- */

struct recipe {
    struct texts command;
    const char *wrapper;
};

static bool make_design(struct build *build, struct cache_job *job, const char *folder)
{
    const struct recipe *recipe = job->context;
    return build_write(build, folder, "osdsim_shell.v", EMBEDDED_VERILOG_SHELL) &&
           build_write(build, folder, IN_PRODUCT("wrapper.v"), recipe->wrapper) &&
           tool_run(build, folder, recipe->command, NULL) && add_reads(build, job, folder);
}

/* The shell comes first, so that sources without a `timescale take its nanoseconds. */
static bool compile(struct build *build)
{
    struct recipe recipe = {.wrapper = wrapper_verilog(build, false)};
    if (!start_command(build, &recipe.command))
        return false;
    if (build->waves)
        texts_add(build, &recipe.command, "-DOSDSIM_WAVES");
    TEXTS_ADD(build, &recipe.command, "-o", IN_PRODUCT(PRODUCT), "-s", "osdsim_shell",
              build_text(build, "-Posdsim_shell.CLOCK_RATIO=%u", build->clock_ratio),
              "osdsim_shell.v");
    sources_as_options(build, &recipe.command);
    texts_add(build, &recipe.command, IN_PRODUCT("wrapper.v"));

    struct cache_job job = {"icarus", .uses_sources = true, .make = make_design,
                            .context = &recipe};
    texts_add_all(build, &job.key, recipe.command.items);
    TEXTS_ADD(build, &job.key, tool_stamp(build, recipe.command.items[0]), recipe.wrapper,
              EMBEDDED_VERILOG_SHELL);
    build->product = cache_obtain(build, &job);
    return build->product != NULL;
}

/* ---- The run ---- */

static bool run_command(struct simulation *simulation, const char *module, struct texts *command,
                        struct texts *environment)
{
    struct build *build = simulation->build;
    const char *program = tool_find(build, "vvp", "iverilog");
    if (!program)
        return false;
    texts_add(build, environment, "IVERILOG_DUMPER");
    TEXTS_ADD(build, command, program, "-N", "-m", module,
              build_text(build, "%s/" PRODUCT, build->product),
              build->waves == WAVES_NONE  ? "-none"
              : build->waves == WAVES_FST ? "-fst"
                                          : "-vcd");
    if (build->waves)
        TEXTS_ADD(build, command,
                  build_text(build, "+osdsim_waves=" WAVES_FOLDER "/%s", simulation->wave_name),
                  build_text(build, "+osdsim_from=%" PRIu64, simulation->wave_from),
                  build_text(build, "+osdsim_to=%" PRIu64, simulation->wave_to));
    return true;
}

/* vvp prints "ERROR: FILE:LINE: ..." for $error or a missing $readmemh file, and goes on. */
static bool check_line(struct simulation *simulation, const char *line)
{
    static const char START[] = "ERROR: ";
    static const char UNREAD[] = "Unable to open ";
    struct build *build = simulation->build;
    if (!starts_with(line, START))
        return true;
    const char *place = line + strlen(START);
    const char *colon = strchr(place, ':');
    if (!colon || sources_locate(build, place) == place)
        return true;

    const char *name = strstr(line, UNREAD);
    const char *end = name ? strstr(name, " for reading") : NULL;
    if (end)
        return simulation_fail_unread(
            simulation, build_text(build, "%.*s", (int)(end - name) - (int)strlen(UNREAD),
                                   name + strlen(UNREAD)));
    return simulation_fail(simulation, build_text(build, "%.*s", (int)(colon - place), place),
                           (unsigned)strtoul(colon + 1, NULL, 10), "the design reported an error");
}

static struct backend *start(struct build *build, const struct backend_setup *setup)
{
    static const struct remote_kind KIND = {
        "osdsim_icarus.vpi",
        run_command,
        check_line,
        {"the design called $finish", "the design called $stop or $fatal"},
    };
    return remote_start(build, setup, &KIND);
}

const struct simulator_driver ICARUS_DRIVER = {"icarus", find_top, compile, start};
