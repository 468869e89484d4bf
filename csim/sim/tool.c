/* Finding and running compilers, and turning their complaints into errors. */
#include <ctype.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/paths.h"
#include "sim/build.h"

enum { TOOL_SECONDS = 1800, QUOTED_LINES = 20 };

const char *tool_find(struct build *build, const char *name, const char *package)
{
    struct buffer found = {0};
    bool exists = process_find(name, &found);
    const char *path = build_keep(build, &found);
    if (!exists) {
        error_set(build->error, STATUS_BROKEN, NOWHERE,
                  "cannot find the program %s; on Debian, the package %s has it", name, package);
        return NULL;
    }
    /* The name itself stays, since a link to ccache depends on it. */
    const char *here = *path == '/' ? "" : paths_absolute(&build->arena, ".", build->error);
    return here ? build_text(build, "%s%s%s", here, *here ? "/" : "", path) : NULL;
}

const char *tool_stamp(struct build *build, const char *path)
{
    struct stat info = {0};
    (void)stat(path, &info);
    return build_text(build, "%s %lld %lld", path, (long long)info.st_size,
                      (long long)info.st_mtime);
}

/* Whether a line starts with "FILE:LINE:". */
static bool has_place(const char *line)
{
    const char *colon = line + strcspn(line, ":");
    return colon > line && *line != ' ' && *colon == ':' && isdigit((unsigned char)colon[1]);
}

/* Verilator's "%Error-KIND: FILE:LINE: ..." without its first word. */
static const char *without_severity(const char *line)
{
    const char *space = strchr(line, ' ');
    return starts_with(line, "%Error") && space ? space + 1 : line;
}

static bool is_noise(const char *line)
{
    return strstr(line, "Exiting due to") || strstr(line, "... See the manual") ||
           strstr(line, "... For error description");
}

bool tool_complain(struct build *build, const char *tool, const char *log)
{
    struct texts lines = texts_split(build, log, "\n");
    size_t first = 0;
    while (first < lines.count && !starts_with(lines.items[first], "%Error") &&
           (!has_place(lines.items[first]) || strcasestr(lines.items[first], "warning:")))
        first++;
    if (first == lines.count)
        first = 0;

    bool located = first < lines.count && has_place(without_severity(lines.items[first]));
    error_set(build->error, STATUS_BROKEN, NOWHERE, "%s%s", located ? "" : tool,
              located ? "" : " failed:");
    build->error->located = located;
    for (size_t i = first; i < lines.count && i < first + QUOTED_LINES; i++)
        if (!is_noise(lines.items[i]))
            error_append(
                build->error, "%s%s", located && i == first ? "" : "\n",
                sources_restore(build, without_severity(lines.items[i]), build->sources.shown));
    if (located)
        error_append(build->error, "\n%s could not compile the design", tool);
    return false;
}

bool tool_run(struct build *build, const char *folder, struct texts command, const char **log)
{
    /* Icarus hands the paths of its temporary files to a shell. */
    static const char *const ENVIRONMENT[] = {"TMPDIR=.", "TMP", "TEMP", "LC_ALL=C", NULL};
    struct process_request request = {command.items, folder, ENVIRONMENT, .seconds = TOOL_SECONDS};
    struct buffer output = {0};
    int status = 0;
    bool ran = build_check(build) && process_run(&request, &output, &status, build->error);
    const char *printed = build_keep(build, &output);
    if (log)
        *log = printed;
    if (!ran || status == 0)
        return ran;

    const char *name = path_name(command.items[0]);
    return tool_complain(build, starts_with(name, "verilator") ? "verilator" : name,
                         *printed ? printed : build_text(build, "exit status %d", status));
}
