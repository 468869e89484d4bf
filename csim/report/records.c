#include "report/records.h"

#define OPTIONAL(record, name, kind) #name, kind, offsetof(struct record, name), false
#define REQUIRED(record, name, kind) #name, kind, offsetof(struct record, name), true

const struct member FACT_MEMBERS[] = {
    {REQUIRED(run_fact, name, MEMBER_TEXT)},
    {OPTIONAL(run_fact, value, MEMBER_TEXT)},
    {0},
};

const struct member TEST_MEMBERS[] = {
    {REQUIRED(test_result, name, MEMBER_TEXT)},
    {OPTIONAL(test_result, chip, MEMBER_TEXT)},
    {OPTIONAL(test_result, covers, MEMBER_TEXT)},
    {REQUIRED(test_result, verdict, MEMBER_VERDICT)},
    {REQUIRED(test_result, status, MEMBER_STATUS)},
    {OPTIONAL(test_result, seconds, MEMBER_SECONDS)},
    {OPTIONAL(test_result, cycles, MEMBER_COUNT)},
    {OPTIONAL(test_result, note, MEMBER_TEXT)},
    {OPTIONAL(test_result, message, MEMBER_TEXT)},
    {OPTIONAL(test_result, cause, MEMBER_TEXT)},
    {OPTIONAL(test_result, command, MEMBER_TEXT)},
    {OPTIONAL(test_result, output, MEMBER_TEXT)},
    {OPTIONAL(test_result, folder, MEMBER_TEXT)},
    {0},
};

const struct member PICTURE_MEMBERS[] = {
    {REQUIRED(picture, name, MEMBER_TEXT)},
    {REQUIRED(picture, png, MEMBER_TEXT)},
    {0},
};

const struct member REQUIREMENT_MEMBERS[] = {
    {REQUIRED(requirement_result, id, MEMBER_TEXT)},
    {OPTIONAL(requirement_result, chip, MEMBER_TEXT)},
    {OPTIONAL(requirement_result, section, MEMBER_TEXT)},
    {OPTIONAL(requirement_result, text, MEMBER_TEXT)},
    {OPTIONAL(requirement_result, source, MEMBER_TEXT)},
    {OPTIONAL(requirement_result, assumption, MEMBER_FLAG)},
    {REQUIRED(requirement_result, untested, MEMBER_FLAG)},
    {REQUIRED(requirement_result, verdict, MEMBER_VERDICT)},
    {OPTIONAL(requirement_result, note, MEMBER_TEXT)},
    {0},
};

const struct member BIN_MEMBERS[] = {
    {REQUIRED(coverage_bin, group, MEMBER_TEXT)},
    {REQUIRED(coverage_bin, name, MEMBER_TEXT)},
    {REQUIRED(coverage_bin, hits, MEMBER_COUNT)},
    {0},
};
