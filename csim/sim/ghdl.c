/* The GHDL back end, for its mcode code generator. That compiles in memory at every start, so the
 * cache keeps only the ports and the wrapper. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/words.h"
#include "sim/embedded.h"
#include "sim/remote.h"
#include "sim/vhdl_scan.h"
#include "sim/wiring.h"

#define WRAPPER_FILE "wrapper.vhd"
#define SHELL_FILE "osdsim_shell.vhd"
#define DUMP_FILE "dump.txt"

enum { ELABORATION_SECONDS = 300 };

/* GHDL runs in the user's folder, where the design's own data files are, and takes any path. */
static bool start_command(struct build *build, struct texts *command)
{
    const char *program = tool_find(build, "ghdl", "ghdl");
    if (!program)
        return false;
    TEXTS_ADD(build, command, program, "-c",
              build->top.dialect == DIALECT_NEW ? "--std=08" : "--std=93c", "-frelaxed",
              "-fsynopsys", "-fexplicit", "-C", "-fno-caret-diagnostics");
    for (size_t i = 0; i < build->sources.files.count; i++)
        texts_add(build, command, sources_locate(build, build->sources.files.items[i]));
    return build_check(build);
}

/* ---- The top ---- */

/* From a line such as `ghdl_rtik_port, ...; rgb: std_ulogic_vector (2 downto 0) := "UUU"`. */
static bool read_range(struct build *build, const char *entity, struct port *port)
{
    const char *line = strstr(entity, build_text(build, "; %s: ", port->name));
    struct texts words = {0};
    if (line)
        words =
            texts_split(build, build_text(build, "%.*s", (int)strcspn(line, "\n"), line), " ()");
    const char *value = words.count > 2 ? words.items[words.count - 1] : "";
    if ((*value != '\'' && *value != '"') ||
        word_in_list(words.items[2], "bit bit_vector character string"))
        return build_refuse(build, "the port '%s' of %s is not a std_logic or a vector of them",
                            port->name, build->top.name);

    port->is_array = *value == '"';
    for (size_t i = 3; i + 1 < words.count; i++) {
        if (word_in_list(words.items[i], "to downto")) {
            port->left = (int)strtol(words.items[i - 1], NULL, 10);
            port->right = (int)strtol(words.items[i + 1], NULL, 10);
        }
    }
    return true;
}

/* The design may read its font while it is elaborated, so it gets a blank one. */
static bool elaborate(struct build *build, const char *folder)
{
    static const struct osdsim_font BLANK;
    struct texts command = {0};
    if (!start_command(build, &command))
        return false;
    TEXTS_ADD(build, &command, "-r", build->top.name, "--dump-rti", "--stop-time=0ns",
              "--stop-delta=1", "--asserts=disable");
    for (size_t i = 0; i < build->parameter_count; i++)
        texts_add(
            build, &command,
            build_text(build, "-g%s=%s", build->parameters[i].name, build->parameters[i].value));

    struct process_request request = {command.items, .seconds = ELABORATION_SECONDS};
    struct buffer output = {0};
    int status;
    int font = request.channels[1] = font_in_memory(build, &BLANK);
    bool ran =
        font >= 0 && build_check(build) && process_run(&request, &output, &status, build->error);
    const char *log = build_keep(build, &output);
    if (font >= 0)
        (void)close(font);
    const char *entity = strstr(log, "ghdl_rtik_entity");
    if (!ran || !entity)
        return ran && tool_complain(build, "ghdl", log);
    return build_write(build, folder, DUMP_FILE, entity);
}

static bool list_ports(struct build *build, struct cache_job *job, const char *folder)
{
    (void)job;
    size_t given = build->parameter_count;
    bool ok = vhdl_scan_top(build) && parameters_bind(build) &&
              top_try_dialects(build, folder, elaborate);
    build->parameter_count = given; /* they are bound again to the top from the cache */
    const char *entity = ok ? build_read(build, folder, DUMP_FILE) : NULL;
    for (size_t i = 0; entity && i < build->top.port_count; i++)
        if (!read_range(build, entity, &build->top.ports[i]))
            return false;
    return entity && top_save(build, folder);
}

static bool find_top(struct build *build)
{
    struct cache_job job = {.make = list_ports};
    const char *program = tool_find(build, "ghdl", "ghdl");
    if (!program)
        return false;
    texts_add(build, &job.key, tool_stamp(build, program));
    for (size_t i = 0; i < build->parameter_count; i++)
        TEXTS_ADD(build, &job.key, build->parameters[i].name, build->parameters[i].value);
    return top_obtain(build, &job);
}

/* ---- The build and the run ---- */

static bool write_wrapper(struct build *build, struct cache_job *job, const char *folder)
{
    return build_write(build, folder, IN_PRODUCT(WRAPPER_FILE), job->context) &&
           build_write(build, folder, IN_PRODUCT(SHELL_FILE), EMBEDDED_VHDL_SHELL);
}

static bool compile(struct build *build)
{
    if (build->waves == WAVES_FST)
        return build_refuse(build, "waves from ghdl are written only as .vcd");
    const char *wrapper = wrapper_vhdl(build);
    struct cache_job job = {"ghdl", .make = write_wrapper, .context = wrapper};
    TEXTS_ADD(build, &job.key, wrapper, EMBEDDED_VHDL_SHELL);
    build->product = cache_obtain(build, &job);
    return build->product != NULL;
}

static bool run_command(struct simulation *simulation, const char *module, struct texts *command,
                        struct texts *environment)
{
    struct build *build = simulation->build;
    if (!start_command(build, command))
        return false;
    TEXTS_ADD(build, command, build_text(build, "%s/" WRAPPER_FILE, build->product),
              build_text(build, "%s/" SHELL_FILE, build->product), "-r", "osdsim_shell",
              build_text(build, "-gclock_ratio=%u", build->clock_ratio),
              build_text(build, "--vpi=%s", module), "--ieee-asserts=disable",
              "--assert-level=error", "--unbuffered");
    if (!build->waves)
        texts_add(build, environment, "OSDSIM_WAVES");
    else
        TEXTS_ADD(build, environment,
                  build_text(build, "OSDSIM_WAVES=" WAVES_FOLDER "/%s", simulation->wave_name),
                  build_text(build, "OSDSIM_FROM=%" PRIu64, simulation->wave_from),
                  build_text(build, "OSDSIM_TO=%" PRIu64, simulation->wave_to));
    return true;
}

static struct backend *start(struct build *build, const struct backend_setup *setup)
{
    static const struct remote_kind KIND = {
        "osdsim_ghdl.vpi",
        run_command,
        NULL,
        {"the design ended the simulation, by finish, stop or a combinational loop",
         "the design failed an assertion or a check of ghdl's"},
    };
    return remote_start(build, setup, &KIND);
}

const struct simulator_driver GHDL_DRIVER = {"ghdl", find_top, compile, start};
