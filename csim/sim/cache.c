/* Builds, kept by the content of what went into them.
 *
 *   KIND-KEY.reads    the files that the last build with this key read
 *   KIND-KEY.lock     held while KIND-KEY.work is in use; the kernel frees it after a kill
 *   KIND-DIGEST/      a finished product; DIGEST covers the key and the files that were read
 *
 * A product gets its name by one rename and never changes, so reading needs no lock. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>
#include <xxhash.h>

#include "base/file.h"
#include "base/paths.h"
#include "sim/build.h"

enum { OPEN_FOLDERS = 16, FILE_MODE = 0666, UNUSED_SECONDS = 14 * 24 * 3600 };

/* Our own folder in the cache. Raise the number when a product changes and its key does not. */
#define BUILDS "builds-2"

static const char *digest(struct build *build, const void *data, size_t size)
{
    XXH128_hash_t hash = XXH3_128bits(data, size);
    return build_text(build, "%016" PRIx64 "%016" PRIx64, hash.high64, hash.low64);
}

static void add_contents(struct build *build, struct buffer *key, const char *name)
{
    struct error ignored;
    struct buffer contents = {0};
    bool exists = file_read(sources_locate(build, name), &contents, &ignored);
    buffer_printf(key, "%s %s\n", name,
                  exists ? digest(build, buffer_text(&contents), contents.size) : "absent");
    build->out_of_memory |= contents.failed;
    buffer_free(&contents);
}

/* A file of the same name in another of the folders could take this one's place. */
static void add_read(struct build *build, struct buffer *key, const char *name)
{
    const struct texts folders = build->sources.folders;
    const char *inside = strchr(name, '/');
    add_contents(build, key, name);
    for (size_t i = 0; inside && inside != name && i < folders.count; i++)
        if (!starts_with(name, folders.items[i]))
            add_contents(build, key, build_text(build, "%s%s", folders.items[i], inside));
}

static const char *entry_name(struct build *build, const struct cache_job *job, struct texts reads)
{
    struct buffer key = {0};
    for (size_t i = 0; i < job->key.count; i++)
        buffer_add(&key, job->key.items[i], strlen(job->key.items[i]) + 1);
    for (size_t i = 0; job->uses_sources && i < build->sources.files.count; i++)
        add_contents(build, &key, build->sources.files.items[i]);
    for (size_t i = 0; i < reads.count; i++)
        add_read(build, &key, reads.items[i]);
    const char *name = build_text(build, "%s-%s", job->kind, digest(build, key.data, key.size));
    build->out_of_memory |= key.failed;
    buffer_free(&key);
    return name;
}

/* Also marks it as used. */
static bool exists(const char *path)
{
    return utimensat(AT_FDCWD, path, NULL, 0) == 0 || access(path, F_OK) == 0;
}

static const char *look_up(struct build *build, const struct cache_job *job, const char *root,
                           const char *name)
{
    struct error ignored;
    struct buffer list = {0};
    const char *path = build_text(build, "%s/%s.reads", root, name);
    bool listed = exists(path) && file_read(path, &list, &ignored);
    struct texts reads = texts_split(build, build_keep(build, &list), "\n");
    const char *product = build_text(build, "%s/%s", root, entry_name(build, job, reads));
    return listed && !build->out_of_memory && exists(product) ? product : NULL;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *walk)
{
    (void)info, (void)kind, (void)walk;
    (void)remove(path);
    return 0;
}

void folder_remove(const char *path)
{
    (void)nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

/* The rename comes first, so that a kill leaves no half of a product under its name. */
static void remove_unused(struct build *build, const char *root)
{
    DIR *folder = opendir(root);
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        struct stat info;
        if (entry->d_name[0] == '.' || fstatat(dirfd(folder), entry->d_name, &info, 0) != 0 ||
            time(NULL) - info.st_mtime < UNUSED_SECONDS)
            continue;
        const char *doomed = build_text(build, "%s/%s.old", root, entry->d_name);
        if (renameat(dirfd(folder), entry->d_name, AT_FDCWD, doomed) == 0)
            folder_remove(doomed);
    }
    (void)closedir(folder);
}

static double seconds_of(struct timespec time)
{
    return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

static double time_of_day(void)
{
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_REALTIME, &now);
    return seconds_of(now);
}

/* A file saved during the build would file the old design under the new content. */
static bool check_unchanged(struct build *build, struct texts names, double start)
{
    for (size_t i = 0; i < names.count; i++) {
        struct stat info;
        const char *path = sources_locate(build, names.items[i]);
        if (stat(path, &info) == 0 && seconds_of(info.st_ctim) > start &&
            seconds_of(info.st_ctim) <= time_of_day())
            return fail(build->error, STATUS_BROKEN, IN_FILE(path),
                        "the file changed while the design was being built; run again");
    }
    return true;
}

static const char *make_entry(struct build *build, struct cache_job *job, const char *root,
                              const char *name, const char *work)
{
    double start = time_of_day();
    const char *made = build_text(build, "%s/" CACHE_PRODUCT, work);
    if (!folder_make(made, build->error) || (job->uses_sources && !sources_link(build, work)) ||
        !job->make(build, job, work))
        return NULL;

    struct texts reads = {0};
    struct buffer list = {0};
    for (size_t i = 0; i < job->reads.count; i++) {
        const char *read = job->reads.items[i];
        bool is_users = *read == '/' || sources_locate(build, read) != read;
        if (is_users && !texts_have(build->sources.files, read) && !texts_have(reads, read)) {
            texts_add(build, &reads, read);
            buffer_printf(&list, "%s\n", read);
        }
    }
    const char *listed = build_keep(build, &list);
    const char *product = build_text(build, "%s/%s", root, entry_name(build, job, reads));
    if (!check_unchanged(build, reads, start) ||
        (job->uses_sources && !check_unchanged(build, build->sources.files, start)) ||
        !build_write(build, root, build_text(build, "%s.reads", name), listed))
        return NULL;
    if (rename(made, product) == 0 || exists(product))
        return product;
    error_set(build->error, STATUS_BROKEN, IN_FILE(product), "cannot write: %s", strerror(errno));
    return NULL;
}

static const char *builds_folder(struct build *build)
{
    const char *cache = paths_cache(&build->arena, build->error);
    const char *root = cache ? build_text(build, "%s/" BUILDS, cache) : NULL;
    return root && build_check(build) && folder_make(root, build->error) ? root : NULL;
}

static int take_lock(struct build *build, const char *path)
{
    int lock = open(path, O_RDWR | O_CREAT | O_TRUNC | O_CLOEXEC, FILE_MODE);
    while (lock >= 0 && flock(lock, LOCK_EX) != 0) {
        if (errno != EINTR) {
            (void)close(lock);
            lock = -1;
        }
    }
    if (lock < 0)
        error_set(build->error, STATUS_BROKEN, IN_FILE(path),
                  "cannot lock: %s; OSDSIM_CACHE may name another place for the builds",
                  strerror(errno));
    return lock;
}

const char *cache_obtain(struct build *build, struct cache_job *job)
{
    const char *root = builds_folder(build);
    if (!root)
        return NULL;
    const char *name = entry_name(build, job, (struct texts){0});
    const char *product = look_up(build, job, root, name);
    if (product)
        return product;

    const char *work = build_text(build, "%s/%s.work", root, name);
    const char *lock_path = build_text(build, "%s/%s.lock", root, name);
    int lock = build_check(build) ? take_lock(build, lock_path) : -1;
    if (lock < 0)
        return NULL;
    product = look_up(build, job, root, name);
    if (!product) {
        folder_remove(work);
        product = make_entry(build, job, root, name, work);
        folder_remove(work);
        remove_unused(build, root);
    }
    (void)close(lock);
    return product;
}

const char *cache_scratch(struct build *build)
{
    const char *root = builds_folder(build);
    if (!root)
        return NULL;
    char *path = arena_printf(&build->arena, "%s/run-XXXXXX", root);
    if (path && mkdtemp(path))
        return path;
    error_set(build->error, STATUS_BROKEN, IN_FILE(root), "cannot write: %s", strerror(errno));
    return NULL;
}
