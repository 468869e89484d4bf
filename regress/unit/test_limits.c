/* The limits of docs/commands.md, and files that no reader takes: each is status 2, with its cause.
 */
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"
#include "unit.h"

static void check_refused(struct outcome outcome, const char *cause)
{
    CHECK_EQUAL(outcome.status, STATUS_BAD_INPUT);
    CHECK_CONTAINS(outcome.err, cause);
}

static const char *bytes_file(const char *name, const void *bytes, size_t size)
{
    struct error error;
    const char *path = scratch_path(name);
    REQUIRE_OK(file_write(path, bytes, size, &error), &error);
    return path;
}

static const char *repeating_file(const char *name, const char *start, const char *part, int count)
{
    struct buffer text = {0};
    buffer_puts(&text, start);
    for (int i = 0; i < count; i++)
        buffer_puts(&text, part);
    const char *path = bytes_file(name, text.data, text.size);
    buffer_free(&text);
    return path;
}

/* All but import, which must first know a format. The file is a plan, alone in its folder. */
static void check_text_readers(const char *path, const char *cause)
{
    const char *clone = "regress/clones/crt_osd/clone.f";
    const char *folder = scratch_printf("%.*s", (int)(path_name(path) - path), path);
    check_refused(OSDSIM("render", path), cause);
    check_refused(OSDSIM("render", "-f", path), cause);
    check_refused(OSDSIM("font", path, scratch_path("font.hex")), cause);
    check_refused(OSDSIM("diff", path, path), cause);
    check_refused(OSDSIM("regress", "--list", "--plan", folder, "regress/demos"), cause);
    check_refused(OSDSIM("check", "--chip", "wt6804", "-f", clone, "--accepted", path), cause);
}

TEST(every_reader_of_text_names_utf16_and_a_line_that_is_too_long)
{
    static const char UTF16[] = "\xFF\xFE#\0 \0a\0\r\0\n\0";
    const char *path = bytes_file("utf16/a.plan", UTF16, sizeof UTF16 - 1);
    check_text_readers(path, "UTF-16");
    check_refused(OSDSIM("import", path, "--chip", "wt6805"), "UTF-16");

    const char *cause = "the limit of 64 KiB";
    check_text_readers(repeating_file("long/a.plan", "", "0", LIMIT_LINE_BYTES + 1), cause);
    path = repeating_file("long.csv", "Time [s],SCL,SDA\n0,1,1\n", "0", LIMIT_LINE_BYTES + 1);
    check_refused(OSDSIM("import", path, "--chip", "wt6805"), cause);
}

TEST(a_file_that_is_read_whole_may_not_pass_the_limit)
{
    const char *path = scratch_file("huge", "");
    CHECK_EQUAL(truncate(path, LIMIT_FILE_BYTES + 1), 0);
    const char *cause = "the limit of 256 MiB";
    check_refused(OSDSIM("font", path, scratch_path("font.hex")), cause);
    check_refused(OSDSIM("diff", path, path), cause);
    check_refused(OSDSIM("merge", path, "--out", scratch_path("merged")), cause);
}

TEST(a_scenario_past_a_limit_is_refused_before_it_draws_anything)
{
    static const struct {
        const char *text, *cause;
    } CASES[] = {
        {"repeat 1000001\nend", "1000000"},
        {"repeat 1000000\nrepeat 101\nformat a\nend\nend", "limit of 100000000"},
        {"frame many 1001", "1000"},
        {"modeline 100 640 656 752 8193 480 490 492 525", "8192"},
        {"modeline 100 640 656 752 800 480 490 492 8193", "8192"},
        {"wait 3601s", "limit of 3600 s"},
        {"repeat 3601\nwait 1s\nend", "limit of 3600 s"},
        {"wait 1000000 frames", "limit of 3600 s"},
        {"include limit.osd", "limit of 16"},
    };
    const char *out = scratch_path("nothing");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *text = scratch_printf("chip wt6805\nframe\n%s\nframe last\n", CASES[i].text);
        check_refused(OSDSIM("render", scratch_file("limit.osd", text), "--out", out),
                      CASES[i].cause);
        CHECK_EQUAL(access(out, F_OK), -1);
    }
    check_refused(OSDSIM("render", repeating_file("long.osd", "chip wt6805\n", "format a\n",
                                                  LIMIT_STATEMENTS)),
                  "limit of 1000000 statements");
}

TEST(option_files_may_not_nest_without_end)
{
    check_refused(OSDSIM("render", "-f", scratch_file("self.f", "-f self.f\n")), "limit of 16");
}

TEST(a_png_chunk_that_claims_gigabytes_is_refused_before_libpng_allocates_them)
{
    static const char PNG[] = "\x89PNG\r\n\x1A\n"
                              "\0\0\0\rIHDR\0\0\3\0\0\0\0\x14\b\3\0\0\0\r\xF0\xAA\xAC"
                              "\x7A\x78\0\x1DtEXtosdsim";
    const char *path = bytes_file("claims.png", PNG, sizeof PNG - 1);
    check_refused(OSDSIM("diff", path, path), "truncated inside a chunk");
}
