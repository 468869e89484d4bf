#include "capture_samples.h"

#include <stdlib.h>
#include <string.h>

const char *scratch_keep(struct buffer *buffer)
{
    CU_ASSERT_FALSE(buffer->failed);
    const char *text = scratch_printf("%s", buffer_text(buffer));
    buffer_free(buffer);
    return text;
}

unsigned next_random(uint32_t *state, unsigned bound)
{
    *state = *state * 1664525 + 1013904223;
    return (unsigned)((uint64_t)*state * bound >> 32);
}

static void add_bit(struct buffer *wave, bool bit)
{
    buffer_puts(wave, bit ? "2223333322" : "0001111100");
}

static void add_word(struct buffer *wave, const char *word)
{
    char last = wave->data[wave->size - 1];
    char *rest;
    if (*word == 'S') {
        buffer_puts(wave, last == '3' ? "1111100" : "222333331111100");
    } else if (*word == 'P') {
        buffer_puts(wave, "0001111133333");
    } else if (*word == 'w') {
        for (long count = strtol(word + 1, NULL, 10); count > 0; count--)
            buffer_add(wave, &last, 1);
    } else if (*word == 'b') {
        for (word++; *word == '0' || *word == '1'; word++)
            add_bit(wave, *word == '1');
    } else {
        long byte = strtol(word, &rest, 16);
        for (int bit = 7; bit >= 0; bit--)
            add_bit(wave, byte >> bit & 1);
        add_bit(wave, *rest == '-');
    }
}

const char *wave_of(const char *traffic)
{
    struct buffer wave = {0};
    buffer_puts(&wave, "3333333333");
    for (const char *word = traffic; *word && !wave.failed; word += strspn(word, " ")) {
        add_word(&wave, word);
        word += strcspn(word, " ");
    }
    return scratch_keep(&wave);
}

const char *wave_changes(const char *wave)
{
    struct buffer text = {0};
    size_t at = 0;
    for (; wave[at]; at++)
        if (at == 0 || wave[at] != wave[at - 1])
            buffer_printf(&text, "#%zu %d! %d\"\n", at, !!(wave[at] & WAVE_SCL),
                          !!(wave[at] & WAVE_SDA));
    buffer_printf(&text, "#%zu\n", at);
    return scratch_keep(&text);
}

const char *wave_file(const char *name, const char *wave)
{
    return scratch_file(name, scratch_printf("$timescale 1 us $end\n$var wire 1 ! SCL $end\n"
                                             "$var wire 1 \" SDA $end\n$enddefinitions $end\n%s",
                                             wave_changes(wave)));
}

const char *printed_by(struct outcome outcome)
{
    if (outcome.status != 0)
        unit_abort(outcome.err, __FILE__, __LINE__);
    return outcome.out;
}

void check_refused(struct outcome outcome, const char *cause, const char *file, unsigned line)
{
    unit_check_equal(outcome.status, STATUS_BAD_INPUT, "the status", file, line);
    unit_check_equal((int64_t)strlen(outcome.out), 0, "the size of the output", file, line);
    unit_check_contains(outcome.err, cause, file, line);
}

const char *transfers_of(const char *scenario)
{
    struct buffer text = {0};
    for (const char *line = scenario; *line; line += strcspn(line, "\n"), line += *line != '\0') {
        if (strncmp(line, "i2c ", 4) != 0 && strncmp(line, "# i2c ", 6) != 0)
            continue;
        size_t size = 1 + strcspn(line + 1, "#\n");
        while (line[size - 1] == ' ')
            size--;
        buffer_printf(&text, "%.*s|", (int)size, line);
    }
    return scratch_keep(&text);
}

const char *sigrok_traffic(const char *path, const char *input_options)
{
    const char *lines =
        printed_by(RUN("sigrok-cli", "-i", path, "-I", input_options, "-P",
                       "i2c:scl=SCL:sda=SDA:address_format=unshifted", "-A", "i2c=addr-data"));
    struct buffer text = {0};
    for (const char *line = lines; (line = strstr(line, "i2c-1: ")) != NULL;) {
        line += strlen("i2c-1: ");
        if (strncmp(line, "St", 2) == 0)
            buffer_puts(&text, line[2] == 'a' ? " S" : " P");
        else if (strncmp(line, "ACK", 3) == 0 || strncmp(line, "NACK", 4) == 0)
            buffer_puts(&text, *line == 'A' ? "+" : "-");
        else if (*line == 'A' || *line == 'D')
            buffer_printf(&text, " %.2s", strchr(line, ':') + 2);
    }
    const char *traffic = scratch_keep(&text);
    return traffic + (*traffic == ' ');
}
