/* Turns a wired design into a shared object. The compiler is run directly, since make cannot take
 * every path; Verilator's runtime and its precompiled header are cached apart from the designs. */
#include <string.h>

#include "base/file.h"
#include "base/folder.h"
#include "sim/embedded.h"
#include "sim/verilator.h"
#include "sim/wiring.h"

#define PRELUDE "verilator_prelude.h"

/* Each has its own precompiled header: g++ 12 accepts that of another level, and may crash. */
#define QUICK_OPTIMISATION "-O1"
#define FULL_OPTIMISATION "-O2"

/* What a design's job and the runtime's jobs are given. */
struct recipe {
    struct texts compiler; /* the program and the options for all C++ */
    const char *stamps;
    const char *verilator;
    const char *optimisation;
    struct texts verilate;
    const char *wrapper;
    const char *header; /* the folder of the precompiled one */
    const char *unit;   /* of the runtime, without .cpp */
};

/* The folder of Verilator's runtime, or NULL. */
static const char *runtime_folder(struct build *build, const struct recipe *recipe,
                                  const char *folder)
{
    struct texts ask = {0};
    const char *root;
    TEXTS_ADD(build, &ask, recipe->verilator, "--getenv", "VERILATOR_ROOT");
    return tool_run(build, folder, ask, &root)
               ? build_text(build, "%.*s/include", (int)strcspn(root, "\n"), root)
               : NULL;
}

static bool add_include_folders(struct build *build, const struct recipe *recipe,
                                const char *folder, struct texts *command)
{
    const char *include = runtime_folder(build, recipe, folder);
    if (include)
        TEXTS_ADD(build, command, build_text(build, "-I%s", include),
                  build_text(build, "-I%s/vltstd", include));
    return include != NULL;
}

/* The older writer of FST files has an LZ4 of its own, and the later one, fstcpp, has none. */
static bool add_fst_libraries(struct build *build, const struct recipe *recipe, const char *folder,
                              struct texts *command)
{
    const char *include = runtime_folder(build, recipe, folder);
    if (include)
        TEXTS_ADD(build, command, "-lz",
                  path_is_folder(build_text(build, "%s/fstcpp", include)) ? "-llz4" : NULL);
    return include != NULL;
}

/* Starts a command of the compiler; once there is a precompiled header, that is read first. */
static bool start_compiler(struct build *build, const struct recipe *recipe, const char *folder,
                           struct texts *command)
{
    texts_add_all(build, command, recipe->compiler.items);
    texts_add(build, command, recipe->optimisation);
    if (recipe->header)
        TEXTS_ADD(build, command, "-include", build_text(build, "%s/" PRELUDE, recipe->header));
    return add_include_folders(build, recipe, folder, command);
}

/* A unit of the runtime, or without one the precompiled header. */
static bool make_runtime(struct build *build, struct cache_job *job, const char *folder)
{
    const struct recipe *recipe = job->context;
    struct texts command = {0};
    if (!start_compiler(build, recipe, folder, &command) ||
        !build_write(build, folder, IN_PRODUCT(PRELUDE), EMBEDDED_VERILATOR_PRELUDE))
        return false;
    if (!recipe->unit) {
        TEXTS_ADD(build, &command, "-x", "c++-header", IN_PRODUCT(PRELUDE), "-o",
                  IN_PRODUCT(PRELUDE ".gch"));
        return tool_run(build, folder, command, NULL);
    }

    struct texts files = texts_split(build, recipe->unit, " ");
    struct buffer unit = {0};
    if (!recipe->header)
        buffer_puts(&unit, "#include \"" CACHE_PRODUCT "/" PRELUDE "\"\n");
    for (size_t i = 0; i < files.count; i++)
        buffer_printf(&unit, "#include \"%s.cpp\"\n", files.items[i]);
    TEXTS_ADD(build, &command, "-c", "unit.cpp", "-o", IN_PRODUCT("unit.o"));
    return build_write(build, folder, "unit.cpp", build_keep(build, &unit)) &&
           tool_run(build, folder, command, NULL);
}

static const char *runtime(struct build *build, struct recipe recipe, const char *unit)
{
    struct cache_job job = {.kind = "runtime", .make = make_runtime, .context = &recipe};
    recipe.unit = unit;
    if (unit && strcmp(recipe.optimisation, QUICK_OPTIMISATION) != 0) {
        recipe.optimisation = QUICK_OPTIMISATION; /* none of it runs in every cycle */
        recipe.header = NULL;
    }
    texts_add_all(build, &job.key, recipe.compiler.items);
    TEXTS_ADD(build, &job.key, recipe.stamps, recipe.optimisation, EMBEDDED_VERILATOR_PRELUDE,
              unit);
    return cache_obtain(build, &job);
}

static bool add_runtime(struct build *build, const struct recipe *recipe, const char *unit,
                        struct texts *command)
{
    const char *folder = runtime(build, *recipe, unit);
    if (folder)
        texts_add(build, command, build_text(build, "%s/unit.o", folder));
    return folder != NULL;
}

/* Verilator lists the files that it read (S) and wrote (T), each with its name last, in quotes.
 * Later versions put a hash before that, also in quotes. */
static struct texts listed_files(struct build *build, const char *list, char kind)
{
    struct texts lines = texts_split(build, list, "\n");
    struct texts files = {0};
    for (size_t i = 0; i < lines.count; i++) {
        const char *quote = strchr(lines.items[i], '"');
        const char *after_hash = quote ? strstr(quote, "\" \"") : NULL;
        if (after_hash)
            quote = after_hash + 2;
        if (lines.items[i][0] == kind && quote)
            texts_add(build, &files, build_text(build, "%.*s", (int)strlen(quote) - 2, quote + 1));
    }
    return files;
}

/* Verilator counts coverage with atomic additions, which make a design eight times slower. A design
 * has one thread here, so its own code gets a plain counter under that name. */
static const char PLAIN_COUNTERS[] = "#include \"verilated_cov.h\"\n"
                                     "namespace std { template <class T> struct osdsim_counter {\n"
                                     "    T count;\n"
                                     "    void fetch_add(T more, memory_order) { count += more; }\n"
                                     "    void operator=(T value) { count = value; }\n"
                                     "}; }\n"
                                     "#define atomic osdsim_counter\n";

/* One unit for all the generated code, so that the header is read once and the loop is inlined. */
static bool write_unit(struct build *build, const char *folder, struct texts written)
{
    struct buffer unit = {0};
    if (build->design->coverage && !build->waves)
        buffer_puts(&unit, PLAIN_COUNTERS);
    for (size_t i = 0; i < written.count; i++)
        if (strcmp(path_extension(written.items[i]), "cpp") == 0)
            buffer_printf(&unit, "#include \"%s\"\n", written.items[i]);
    /* On the command line, macros could keep the precompiled header from being used. */
    buffer_printf(&unit,
                  "#define CLOCK_RATIO %u\n#define COVERAGE %d\n#define WAVES %d\n"
                  "#include \"verilator_shim.cpp\"\n",
                  build->clock_ratio, build->design->coverage, (int)build->waves);
    return build_write(build, folder, "unit.cpp", build_keep(build, &unit)) &&
           build_write(build, folder, "cycle.h", EMBEDDED_CYCLE_H) &&
           build_write(build, folder, "verilator_shim.h", EMBEDDED_VERILATOR_SHIM_H) &&
           build_write(build, folder, "verilator_shim.cpp", EMBEDDED_VERILATOR_SHIM);
}

static bool verilate(struct build *build, struct cache_job *job, const char *folder)
{
    const struct recipe *recipe = job->context;
    const char *log = "";
    if (!build_write(build, folder, IN_PRODUCT("wrapper.sv"), recipe->wrapper) ||
        !tool_run(build, folder, recipe->verilate, &log)) {
        if (strstr(log, "Unsupported"))
            error_append(build->error, "; --sim icarus may accept it");
        return false;
    }
    const char *list = build_read(build, folder, "Vdesign__verFiles.dat");
    if (!list)
        return false;
    struct texts reads = listed_files(build, list, 'S');
    for (size_t i = 0; i < reads.count; i++)
        if (strcmp(reads.items[i], recipe->verilator) != 0)
            texts_add(build, &job->reads, reads.items[i]);
    return write_unit(build, folder, listed_files(build, list, 'T'));
}

static bool make_design(struct build *build, struct cache_job *job, const char *folder)
{
    struct recipe with_header = *(const struct recipe *)job->context;
    const struct recipe *recipe = &with_header;
    struct texts command = {0};
    if (!verilate(build, job, folder) || !(with_header.header = runtime(build, *recipe, NULL)) ||
        !start_compiler(build, recipe, folder, &command))
        return false;
    TEXTS_ADD(build, &command, "unit.cpp", "-shared", "-Wl,--wrap=fopen", "-Wl,-Bsymbolic", "-o",
              IN_PRODUCT(VERILATOR_PRODUCT));
    if (!add_runtime(build, recipe, "verilated verilated_threads", &command) ||
        (build->waves == WAVES_VCD && !add_runtime(build, recipe, "verilated_vcd_c", &command)) ||
        (build->waves == WAVES_FST && !add_runtime(build, recipe, "verilated_fst_c", &command)) ||
        (build->design->coverage && !add_runtime(build, recipe, "verilated_cov", &command)))
        return false;
    if (build->waves == WAVES_FST && !add_fst_libraries(build, recipe, folder, &command))
        return false;

    struct buffer linker = {0};
    if (process_find("ld.gold", &linker))
        texts_add(build, &command, "-fuse-ld=gold"); /* saves a tenth of a quick build */
    buffer_free(&linker);
    return tool_run(build, folder, command, NULL);
}

bool verilator_compile(struct build *build)
{
    struct recipe recipe = {.wrapper = wrapper_verilog(build, true)};
    const char *compiler = tool_find(build, "g++", "g++");
    if (!compiler || !verilator_command(build, &recipe.verilate))
        return false;
    recipe.verilator = recipe.verilate.items[0];
    recipe.stamps = build_text(build, "%s %s", tool_stamp(build, recipe.verilator),
                               tool_stamp(build, compiler));
    recipe.optimisation = build->design->quick ? QUICK_OPTIMISATION : FULL_OPTIMISATION;
    TEXTS_ADD(build, &recipe.compiler, compiler, "-std=gnu++17", "-w", "-pipe", "-fPIC", "-pthread",
              "-fvisibility=hidden", "-fcf-protection=none");

    TEXTS_ADD(build, &recipe.verilate, IN_PRODUCT("wrapper.sv"), "--top-module", "osdsim_wrapper",
              "--cc", "-O3", "--x-assign", "unique", "--x-initial", "unique", "--output-split",
              "0");
    if (build->waves)
        texts_add(build, &recipe.verilate, build->waves == WAVES_FST ? "--trace-fst" : "--trace");
    /* Splitting a block can part a count from the function call that its condition needs. */
    if (build->design->coverage)
        TEXTS_ADD(build, &recipe.verilate, "-fno-split", "--coverage-line",
                  build->design->without_toggles ? NULL : "--coverage-toggle");

    struct cache_job job = {"verilator", .uses_sources = true, .make = make_design,
                            .context = &recipe};
    texts_add_all(build, &job.key, recipe.verilate.items);
    texts_add_all(build, &job.key, recipe.compiler.items);
    TEXTS_ADD(build, &job.key, recipe.stamps, recipe.optimisation, recipe.wrapper,
              build_text(build, "%u", build->clock_ratio), EMBEDDED_CYCLE_H,
              EMBEDDED_VERILATOR_PRELUDE, EMBEDDED_VERILATOR_SHIM_H, EMBEDDED_VERILATOR_SHIM);
    if (build->design->coverage)
        texts_add(build, &job.key, PLAIN_COUNTERS);
    build->product = cache_obtain(build, &job);
    return build->product != NULL;
}

const struct simulator_driver VERILATOR_DRIVER = {"verilator", verilator_find_top,
                                                  verilator_compile, verilator_start};
