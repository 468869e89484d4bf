#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/folder.h"
#include "base/limits.h"

enum { READ_CHUNK = 16 << 10, FOLDER_MODE = 0777 };

static bool refused(struct error *error, const char *path, const char *action, int cause)
{
    return bad_input(error, IN_FILE(path), "cannot %s: %s", action, strerror(cause));
}

FILE *file_open(const char *path, struct error *error)
{
    if (path_is_folder(path)) {
        refused(error, path, "read", EISDIR);
        return NULL;
    }
    FILE *stream = fopen(path, "rbe");
    if (!stream)
        refused(error, path, "read", errno);
    return stream;
}

bool file_read(const char *path, struct buffer *contents, struct error *error)
{
    FILE *stream = file_open(path, error);
    if (!stream)
        return false;

    struct stat info;
    bool too_large = fstat(fileno(stream), &info) == 0 && info.st_size > LIMIT_FILE_BYTES;
    char chunk[READ_CHUNK];
    size_t total = 0;
    for (size_t size = sizeof chunk; size == sizeof chunk && !too_large;) {
        size = fread(chunk, 1, sizeof chunk, stream);
        buffer_add(contents, chunk, size);
        total += size;
        too_large = total > LIMIT_FILE_BYTES;
    }
    int cause = ferror(stream) ? errno : 0;
    (void)fclose(stream);

    if (cause)
        return refused(error, path, "read", cause);
    if (too_large)
        return bad_input(error, IN_FILE(path), "the file is larger than the limit of %d MiB",
                         LIMIT_FILE_BYTES >> 20);
    return buffer_check(contents, error);
}

FILE *file_temporary(struct error *error)
{
    const char *folder = getenv("TMPDIR");
    folder = folder && *folder ? folder : "/tmp";
    char path[PATH_MAX];
    (void)snprintf(path, sizeof path, "%s/osdsim-XXXXXX", folder);
    int descriptor = mkostemp(path, O_CLOEXEC);
    FILE *stream = descriptor >= 0 ? fdopen(descriptor, "w+b") : NULL;
    if (!stream)
        refused(error, folder, "make a temporary file", errno);
    if (descriptor >= 0)
        (void)unlink(path);
    if (descriptor >= 0 && !stream)
        (void)close(descriptor);
    return stream;
}

bool file_temporary_rewind(FILE *stream, struct error *error)
{
    return (fflush(stream) == 0 && !ferror(stream) && fseeko(stream, 0, SEEK_SET) == 0) ||
           refused(error, NULL, "write a temporary file (see TMPDIR)", errno);
}

bool file_copy(FILE *from, const char *name, FILE *to, struct error *error)
{
    char chunk[READ_CHUNK];
    for (size_t size = sizeof chunk; size == sizeof chunk && !ferror(to);) {
        size = fread(chunk, 1, sizeof chunk, from);
        (void)fwrite(chunk, 1, size, to);
    }
    return !ferror(from) || refused(error, name, "read", errno);
}

/* Makes every folder that a slash in `path` ends. */
static bool make_parents(char *path, struct error *error)
{
    for (char *slash = path; *slash && (slash = strchr(slash + 1, '/')) != NULL;) {
        *slash = '\0';
        int cause = mkdir(path, FOLDER_MODE) == 0 ? 0 : errno;
        if (cause && !path_is_folder(path))
            return refused(error, path, "make the folder", cause == EEXIST ? ENOTDIR : cause);
        *slash = '/';
    }
    return true;
}

bool folder_make(const char *path, struct error *error)
{
    struct buffer copy = {0};
    buffer_printf(&copy, "%s/", path);
    bool ok = buffer_check(&copy, error) && make_parents(copy.data, error);
    buffer_free(&copy);
    return ok;
}

static bool open_temporary(struct output_file *file, struct error *error)
{
    struct buffer name = {0};
    buffer_printf(&name, "%s.%ld.part", file->path, (long)getpid());
    if (!buffer_check(&name, error) || !make_parents(name.data, error)) {
        buffer_free(&name);
        return false;
    }
    file->temporary = name.data;
    file->stream = fopen(file->temporary, "wbe");
    return file->stream || refused(error, file->path, "write", errno);
}

static bool open_in_place(struct output_file *file, struct error *error)
{
    file->stream = fopen(file->path, "wbe");
    return file->stream || refused(error, file->path, "write", errno);
}

bool output_open(struct output_file *file, const char *path, struct error *error)
{
    *file = (struct output_file){.path = strdup(path)};
    if (!file->path)
        return out_of_memory(error);

    struct stat info;
    bool special = stat(path, &info) == 0 && !S_ISREG(info.st_mode);
    bool ok = special ? open_in_place(file, error) : open_temporary(file, error);
    if (!ok)
        output_discard(file);
    return ok;
}

bool output_commit(struct output_file *file, struct error *error)
{
    bool ok = !ferror(file->stream);
    ok = fclose(file->stream) == 0 && ok;
    file->stream = NULL;
    if (ok && file->temporary)
        ok = rename(file->temporary, file->path) == 0;
    if (!ok)
        refused(error, file->path, "write", errno);
    output_discard(file);
    return ok;
}

void output_discard(struct output_file *file)
{
    if (file->stream)
        (void)fclose(file->stream);
    if (file->temporary)
        (void)unlink(file->temporary);
    free(file->temporary);
    free(file->path);
    *file = (struct output_file){0};
}

bool file_write(const char *path, const void *data, size_t size, struct error *error)
{
    struct output_file file;
    if (!output_open(&file, path, error))
        return false;
    if (size)
        (void)fwrite(data, 1, size, file.stream);
    return output_commit(&file, error);
}

const char *path_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path)
{
    const char *dot = strrchr(path_name(path), '.');
    return dot ? dot + 1 : "";
}

char *path_stem(struct arena *arena, const char *path)
{
    const char *name = path_name(path);
    const char *dot = strrchr(name, '.');
    size_t size = dot && dot != name ? (size_t)(dot - name) : strlen(name);
    return arena_printf(arena, "%.*s", (int)size, name);
}

char *path_beside(struct arena *arena, const char *file, const char *path)
{
    int folder_size = path[0] == '/' ? 0 : (int)(path_name(file) - file);
    return arena_printf(arena, "%.*s%s", folder_size, file, path);
}
