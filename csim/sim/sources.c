/* A design's files and folders, and the plain names under which the tools see them. */
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/paths.h"
#include "sim/build.h"

/* A link is "osdsim_3_" for a folder, or "osdsim_3_.v" for a file whose own name is not plain. */
#define LINK_START "osdsim_"

static const char PLAIN[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-.";

static const char *add_link(struct build *build, const char *ending, const char *target,
                            const char *shown)
{
    struct sources *sources = &build->sources;
    for (size_t i = 0; i < sources->targets.count && !build->out_of_memory; i++)
        if (strcmp(sources->targets.items[i], target) == 0)
            return sources->links.items[i];
    const char *link = build_text(build, LINK_START "%zu_%s", sources->links.count, ending);
    texts_add(build, &sources->links, link);
    texts_add(build, &sources->targets, target);
    texts_add(build, &sources->shown, build_text(build, "%s", shown));
    return link;
}

static const char *add_folder(struct build *build, const char *path)
{
    const char *target =
        paths_absolute(&build->arena, build_text(build, "%s/", path), build->error);
    if (!target)
        return NULL;
    const char *link = add_link(build, "", target, path);
    if (!texts_have(build->sources.folders, link))
        texts_add(build, &build->sources.folders, link);
    return link;
}

static bool add_file(struct build *build, const char *path)
{
    FILE *stream = file_open(path, build->error);
    if (!stream)
        return false;
    (void)fclose(stream);

    const char *name = path_name(path);
    const char *folder = add_folder(
        build, name == path ? "." : build_text(build, "%.*s", (int)(name - path - 1), path));
    const char *target = paths_absolute(&build->arena, path, build->error);
    if (!folder || !target)
        return false;
    const char *file =
        name[strspn(name, PLAIN)]
            ? add_link(build, build_text(build, ".%s", path_extension(path)), target, path)
            : build_text(build, "%s/%s", folder, name);
    if (!texts_have(build->sources.files, file))
        texts_add(build, &build->sources.files, file);
    return true;
}

static int is_verilog(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && strcmp(path_extension(entry->d_name), "v") == 0;
}

static bool add_own_rtl(struct build *build)
{
    const char *root = build->design->rtl_root;
    if (!root && !(root = paths_data(&build->arena, "rtl", build->error)))
        return false;
    const char *folder = build_text(build, "%s/%s", root, build->chip->rtl.folder);

    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_verilog, alphasort);
    bool ok = count > 0 || bad_input(build->error, IN_FILE(folder), "the %s's RTL is not here: %s",
                                     build->chip->name, count ? strerror(errno) : "no .v file");
    for (int i = 0; i < count; i++) {
        ok = ok && add_file(build, build_text(build, "%s/%s", folder, entries[i]->d_name));
        free(entries[i]);
    }
    free(entries);
    return ok;
}

bool sources_gather(struct build *build)
{
    const struct design *design = build->design;
    for (size_t i = 0; i < design->includes.count; i++)
        if (!add_folder(build, design->includes.items[i]))
            return false;
    for (size_t i = 0; i < design->sources.count; i++)
        if (!add_file(build, design->sources.items[i]))
            return false;
    bool ok = design_is_clone(design) ? add_folder(build, ".") != NULL : add_own_rtl(build);
    return ok && build_check(build);
}

void sources_as_options(struct build *build, struct texts *command)
{
    for (size_t i = 0; i < build->design->defines.count; i++)
        texts_add(build, command, build_text(build, "-D%s", build->design->defines.items[i]));
    for (size_t i = 0; i < build->sources.folders.count; i++)
        TEXTS_ADD(build, command, build_text(build, "-I%s", build->sources.folders.items[i]), "-y",
                  build->sources.folders.items[i]);
    texts_add_all(build, command, build->sources.files.items);
}

bool sources_link(struct build *build, const char *folder)
{
    const struct sources *sources = &build->sources;
    for (size_t i = 0; i < sources->links.count; i++) {
        const char *link = build_text(build, "%s/%s", folder, sources->links.items[i]);
        if (symlink(sources->targets.items[i], link) != 0)
            return build_fail(build, "cannot make the link %s: %s", link, strerror(errno));
    }
    return true;
}

const char *sources_restore(struct build *build, const char *text, struct texts paths)
{
    const struct texts links = build->sources.links;
    struct buffer restored = {0};
    for (const char *found; (found = strstr(text, LINK_START)) != NULL;) {
        size_t i = 0;
        while (i < links.count && !starts_with(found, links.items[i]))
            i++;
        buffer_add(&restored, text, (size_t)(found - text));
        text = found + strlen(i < links.count ? links.items[i] : LINK_START);
        if (i < links.count && strcmp(paths.items[i], ".") == 0 && *text == '/')
            text++;
        else
            buffer_puts(&restored, i < links.count ? paths.items[i] : LINK_START);
    }
    buffer_puts(&restored, text);
    return build_keep(build, &restored);
}

const char *sources_locate(struct build *build, const char *name)
{
    const struct sources *sources = &build->sources;
    for (size_t i = 0; i < sources->links.count; i++)
        if (starts_with(name, sources->links.items[i]))
            return build_text(build, "%s%s", sources->targets.items[i],
                              name + strlen(sources->links.items[i]));
    return name;
}
