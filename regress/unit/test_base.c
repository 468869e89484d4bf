#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/lines.h"
#include "base/words.h"
#include "unit.h"

TEST(bytes_are_read_in_every_spelling)
{
    const char *spellings[] = {"7A", "7a", "0x7A", "$7A", "7Ah", "0X7a"};
    uint64_t value;
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        CU_ASSERT(word_to_hex(spellings[i], &value));
        CHECK_EQUAL(value, 0x7A);
    }
    CU_ASSERT(word_to_hex("0B", &value) && value == 0x0B);
    CU_ASSERT(word_to_number("0b101", &value) && value == 5);
    CU_ASSERT_FALSE(word_to_number("7A", &value));
    CU_ASSERT_FALSE(word_to_number("", &value));
    CU_ASSERT_FALSE(word_to_number("18446744073709551616", &value));
}

TEST(times_and_frequencies_take_units)
{
    double value;
    CU_ASSERT(word_to_seconds("20ms", &value));
    CU_ASSERT_DOUBLE_EQUAL(value, 0.02, 1e-12);
    CU_ASSERT(word_to_hertz("31.5K", &value));
    CU_ASSERT_DOUBLE_EQUAL(value, 31500, 1e-9);
    CU_ASSERT_FALSE(word_to_seconds("20", &value));
    CU_ASSERT_FALSE(word_to_hertz("nan", &value));
}

TEST(the_nearest_name_is_suggested_only_when_near)
{
    struct suggestion near = {.word = "wiat"};
    struct suggestion far = {.word = "zzzzzz"};
    const char *names[] = {"write", "wait", "window"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        suggestion_offer(&near, names[i]);
        suggestion_offer(&far, names[i]);
    }
    CU_ASSERT(near.best && strcmp(near.best, "wait") == 0);
    CU_ASSERT_PTR_NULL(far.best);
}

TEST(lines_lose_their_endings_and_the_byte_order_mark)
{
    static const char text[] = "\xEF\xBB\xBFone\r\n\ntwo\rthree";
    const char *expected[] = {"one", "", "two", "three"};
    struct line_reader reader;
    struct error error;
    REQUIRE_OK(lines_open_text(&reader, "text", text, sizeof text - 1, &error), &error);
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        REQUIRE_OK(lines_next(&reader, &error), &error);
        CU_ASSERT_STRING_EQUAL(reader.text, expected[i]);
        CHECK_EQUAL(reader.where.line, i + 1);
    }
    CU_ASSERT_FALSE(lines_next(&reader, &error) || reader.failed);
    lines_close(&reader);
}

TEST(utf16_is_named)
{
    static const char text[] = "\xFF\xFEx\0y\0";
    struct line_reader reader;
    struct error error;
    REQUIRE_OK(lines_open_text(&reader, "wide", text, sizeof text - 1, &error), &error);
    CU_ASSERT(!lines_next(&reader, &error) && reader.failed);
    CHECK_CONTAINS(error.text, "wide:1: the file is UTF-16");
    lines_close(&reader);
}

TEST(a_discarded_file_leaves_the_old_one)
{
    const char *path = scratch_file("kept/old.txt", "old");
    struct output_file file;
    struct error error;
    REQUIRE_OK(output_open(&file, path, &error), &error);
    CU_ASSERT(fputs("new", file.stream) >= 0);
    const char *temporary = scratch_printf("%s", file.temporary);
    output_discard(&file);
    CU_ASSERT_STRING_EQUAL(scratch_read(path, NULL), "old");
    CU_ASSERT(access(temporary, F_OK) != 0);
}

TEST(a_full_disk_is_an_error)
{
    struct error error;
    CU_ASSERT_FALSE(file_write("/dev/full", "x", 1, &error));
    CHECK_CONTAINS(error.text, "No space left");
}
