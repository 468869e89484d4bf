#include "base/text.h"

#include <stdint.h>
#include <string.h>

enum { FIRST_AFTER_CONTROLS = 0xA0, FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };
enum { LAST_CODE_POINT = 0x10FFFF };

/* The size of the character at `text`, or 0 if its first byte must be spelt out. */
static size_t clean_size(const char *text)
{
    static const uint32_t least[] = {[2] = FIRST_AFTER_CONTROLS, [3] = 0x800, [4] = 0x10000};
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80)
        return (bytes[0] >= ' ' && bytes[0] <= '~') || bytes[0] == '\n' || bytes[0] == '\t';
    if (bytes[0] < 0xC0 || bytes[0] >= 0xF8)
        return 0;

    size_t size = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    uint32_t code = bytes[0] & (0x7FU >> size);
    for (size_t i = 1; i < size; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    bool is_surrogate = code >= FIRST_SURROGATE && code <= LAST_SURROGATE;
    bool xml_refuses = code == 0xFFFE || code == 0xFFFF;
    return code < least[size] || code > LAST_CODE_POINT || is_surrogate || xml_refuses ? 0 : size;
}

/* The characters in `special` become numeric references. */
static void add_escaped(struct buffer *buffer, const char *text, const char *special)
{
    while (*text) {
        size_t size = clean_size(text);
        if (size == 0)
            buffer_printf(buffer, "\\x%02X", (unsigned char)*text);
        else if (strchr(special, *text))
            buffer_printf(buffer, "&#%d;", *text);
        else
            buffer_add(buffer, text, size);
        text += size ? size : 1;
    }
}

void text_add_clean(struct buffer *buffer, const char *text)
{
    add_escaped(buffer, text, "");
}

/* An XML parser would turn a bare tab or newline in an attribute into a space. */
void text_add_markup(struct buffer *buffer, const char *text)
{
    add_escaped(buffer, text, "&<>\"'\t\n");
}

void text_add_shell_word(struct buffer *buffer, const char *word)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@%";
    bool is_first = buffer->size == 0;
    bool like_assignment = is_first && strchr(word, '=');
    if (!is_first)
        buffer_puts(buffer, " ");
    if (*word && !word[strspn(word, plain)] && !like_assignment) {
        buffer_puts(buffer, word);
        return;
    }
    buffer_puts(buffer, "'");
    while (*word) {
        size_t size = clean_size(word);
        if (size == 0)
            buffer_printf(buffer, "'\"$(printf '\\%03o')\"'", (unsigned char)*word);
        else if (*word == '\'')
            buffer_puts(buffer, "'\\''");
        else
            buffer_add(buffer, word, size);
        word += size ? size : 1;
    }
    buffer_puts(buffer, "'");
}

void text_add_base64(struct buffer *buffer, const void *data, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const unsigned char *bytes = data;
    for (size_t at = 0; at < size; at += 3) {
        size_t count = size - at < 3 ? size - at : 3;
        uint32_t bits = 0;
        for (size_t i = 0; i < count; i++)
            bits |= (uint32_t)bytes[at + i] << (16 - 8 * i);
        char quad[] = "====";
        for (size_t i = 0; i <= count; i++)
            quad[i] = digits[bits >> (18 - 6 * i) & 0x3F];
        buffer_puts(buffer, quad);
    }
}
