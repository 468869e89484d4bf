/* One design on its way to a simulator, and the steps that all simulators share:
 *
 *     sources.c -> the simulator's port list -> wiring.c -> a wrapper -> cache.c -> a simulation
 *
 * Only csim/sim includes this. A function that returns false or NULL has set `build->error`. */
#ifndef OSDSIM_SIM_BUILD_H
#define OSDSIM_SIM_BUILD_H

#include "base/arena.h"
#include "base/process.h"
#include "sim/design.h"

/* Strings in a build's arena. Starts as {0}; once it has an item, a NULL follows the last. */
struct texts {
    const char **items;
    size_t count;
};

/* Tools see the sources only through links with plain names, made in the folder where they run.
 * So no tool can misread a path, and copies of a design share one build. */
struct sources {
    struct texts files;   /* in order, by those names */
    struct texts folders; /* the links to search for included files, in order */
    struct texts links;   /* the name of each link, ... */
    struct texts targets; /* its absolute target, ... */
    struct texts shown;   /* and that target as the user knows it */
};

enum direction { DIRECTION_IN, DIRECTION_OUT, DIRECTION_INOUT };

struct port {
    const char *name;
    enum direction direction;
    int left; /* the index of the most significant bit */
    int right;
    bool is_array; /* in VHDL, where one bit may be a vector */
    unsigned width;
};

struct parameter {
    const char *name;
    const char *value; /* a number, or the characters of a string */
    bool is_string;
};

/* SystemVerilog and VHDL-2008, or the standards before them, which reserve fewer words. */
enum dialect { DIALECT_NEW, DIALECT_OLD };

/* The top of the design, as its simulator sees it. */
struct top {
    const char *name;
    enum dialect dialect; /* the one that accepted the sources */
    struct port *ports;
    size_t port_count;
    struct texts parameters;
};

struct build {
    struct arena arena;
    bool out_of_memory; /* sticks; see build_text */
    struct error *error;

    const struct design *design;
    const struct chip *chip;
    enum { WAVES_NONE, WAVES_VCD, WAVES_FST } waves;

    struct sources sources;
    struct parameter *parameters; /* with room for the font's */
    size_t parameter_count;
    const char *font_parameter;
    struct top top;
    struct wire *wires; /* sim/wiring.h */
    size_t wire_count;
    unsigned clock_ratio;
    const char *product; /* the folder in the cache that holds the compiled design */
};

/* What differs between simulators. */
struct simulator_driver {
    const char *name;
    bool (*find_top)(struct build *build); /* through top_obtain */
    bool (*compile)(struct build *build);  /* sets `product` */

    /* Takes the build over, even on failure. */
    struct backend *(*start)(struct build *build, const struct backend_setup *setup);
};

extern const struct simulator_driver VERILATOR_DRIVER, ICARUS_DRIVER, GHDL_DRIVER;

/* Adds the root module's ports and parameters in a file that Icarus compiled to `build->top`. */
void icarus_read_top(struct build *build, const char *compiled);

/* ---- build.c ---- */

#define build_fail(build, ...) fail((build)->error, STATUS_BROKEN, NOWHERE, __VA_ARGS__)
#define build_refuse(build, ...) bad_input((build)->error, NOWHERE, __VA_ARGS__)

void build_free(struct build *build);

/* When memory runs out these give "" or add nothing, and build_check fails from then on. */
const char *build_text(struct build *build, const char *format, ...) PRINTF_LIKE(2);
const char *build_keep(struct build *build, struct buffer *text); /* frees the buffer */
void texts_add(struct build *build, struct texts *list, const char *item);
void texts_add_all(struct build *build, struct texts *list, const char *const *items);
bool build_check(struct build *build);

#define TEXTS_ADD(build, list, ...)                                                                \
    texts_add_all(build, list, (const char *const[]){__VA_ARGS__, NULL})

bool texts_have(struct texts list, const char *item);

/* The pieces of a text between any of the separators, without the empty ones. */
struct texts texts_split(struct build *build, const char *text, const char *separators);

/* The start of the line after this one, past its indent. */
const char *next_line(const char *line);

bool starts_with(const char *text, const char *start);
bool is_identifier(const char *text);

bool build_write(struct build *build, const char *folder, const char *name, const char *text);
const char *build_read(struct build *build, const char *folder, const char *name);

/* ---- sources.c ---- */

bool sources_gather(struct build *build);

/* Adds the macros, the folders for includes and the files, as Verilator and Icarus take them. */
void sources_as_options(struct build *build, struct texts *command);

bool sources_link(struct build *build, const char *folder);

/* A tool's text with the links' names turned back into paths: `targets` or `shown`. */
const char *sources_restore(struct build *build, const char *text, struct texts paths);

/* The absolute path of a file as a tool named it. */
const char *sources_locate(struct build *build, const char *name);

/* ---- tool.c ---- */

/* The absolute path of a program; `package` is what to install if it is missing. */
const char *tool_find(struct build *build, const char *name, const char *package);

/* Changes whenever the program is replaced, and costs no process. */
const char *tool_stamp(struct build *build, const char *path);

/* Runs a tool in a folder. `*log` is what it printed. False if it could not run, or failed;
 * the error then quotes the log. */
bool tool_run(struct build *build, const char *folder, struct texts command, const char **log);

/* Sets an error of status 3 from the complaints in a tool's log. */
bool tool_complain(struct build *build, const char *tool, const char *log);

/* ---- cache.c ---- */

/* The folder, inside the one where a job runs, whose contents the cache keeps. */
#define CACHE_PRODUCT "product"
#define IN_PRODUCT(name) (CACHE_PRODUCT "/" name)

struct cache_job {
    const char *kind;  /* starts the entry's name */
    struct texts key;  /* all that decides the product, but for the files in `reads` */
    bool uses_sources; /* they join the key, and their links are made */
    bool (*make)(struct build *build, struct cache_job *job, const char *folder);
    const void *context;
    struct texts reads; /* `make` adds every file that the tools read, as they named it */
};

/* The folder that holds the job's product, which is made now unless it is there. */
const char *cache_obtain(struct build *build, struct cache_job *job);

/* A new folder for one simulation's files, and the removal of any folder. */
const char *cache_scratch(struct build *build);
void folder_remove(const char *path);

/* ---- top.c ---- */

/* Reads the top from the cache. The job's `make` fills in `build->top` and calls top_save. */
bool top_obtain(struct build *build, struct cache_job *job);
bool top_save(struct build *build, const char *folder);
void top_add_port(struct build *build, struct port port);
bool top_refuse_port(struct build *build, const char *name); /* for its type */

/* The bits from one index to another; any more than WIDEST_PORT count as one more than that. */
enum { WIDEST_PORT = 1 << 16 };
uint64_t range_width(int left, int right);

/* Gives a port the range [width - 1:0]; false if it would be empty or too wide. */
bool port_set_width(struct port *port, uint64_t width);

/* Calls `elaborate` with each dialect in `build->top` until one compiles, or it refuses the top. */
bool top_try_dialects(struct build *build, const char *folder,
                      bool (*elaborate)(struct build *build, const char *folder));

/* Refuses a --top that is not among the candidates, or several candidates without --top. */
bool top_refuse(struct build *build, struct texts candidates);

/* ---- parameters.c ---- */

/* What a design is given as the path of the font: PROCESS_CHANNEL + 1. */
#define FONT_PATH "/dev/fd/4"

bool parameters_parse(struct build *build);

/* Checks them against the top, and adds the one that takes the font. */
bool parameters_bind(struct build *build);

/* The parameters that a tool's command line can carry, each as PREFIX NAME=VALUE. They may decide
 * the widths of ports; the wrapper sets them all. */
void parameters_as_options(struct build *build, const char *prefix, struct texts *command);

#endif
