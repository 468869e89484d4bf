/* The built-in font. Its glyphs, and their names, are the text files in art/. */
#include <stdio.h>
#include <string.h>

#include "font/font_codecs.h"

static const unsigned char ART[] = {
#include "font_art.inc"
    0,
};

bool font_builtin(struct osdsim_font *font, struct error *error)
{
    const struct buffer file = {.data = (char *)ART, .size = sizeof ART - 1};
    return font_decode("csim/font/art/*.txt", &file, font, error);
}

/* The bytes in the UTF-8 character that starts `text`; 0 if it is malformed. */
static size_t character_size(const char *text)
{
    unsigned char lead = (unsigned char)text[0];
    size_t size = lead < 0x80 ? 1 : lead < 0xC2 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (size_t i = 1; i < size; i++)
        if (((unsigned char)text[i] & 0xC0) != 0x80)
            return 0;
    return lead > 0xF4 ? 0 : size;
}

/* A label's names follow colons, and one that is a single character stands for itself. */
static void take_names(struct art_label label, struct font_symbol *symbol)
{
    const char *end = label.names + label.names_size;
    for (const char *name = label.names + 1; name < end;) {
        size_t size = 1 + strcspn(name + 1, ": \t\r\n");
        if (size == character_size(name))
            (void)snprintf(symbol->character, sizeof symbol->character, "%.*s", (int)size, name);
        else
            (void)snprintf(symbol->name, sizeof symbol->name, "%.*s", (int)size, name);
        name += size + 1;
    }
}

bool font_next_symbol(size_t *cursor, struct font_symbol *symbol)
{
    const char *art = (const char *)ART;
    for (const char *at = art + *cursor; (at = strchr(at, '@')) != NULL; at++) {
        struct art_label label;
        if (art_label_parse(at, &label) && label.names_size) {
            *symbol = (struct font_symbol){.code = label.number +
                                                   (label.colour ? FONT_FIRST_COLOUR_CODE : 0)};
            take_names(label, symbol);
            *cursor = (size_t)(label.names + label.names_size - art);
            return true;
        }
    }
    return false;
}

/* The bytes in the character or {name} that starts `text`; 0 if there is neither. */
static size_t token_size(const char *text)
{
    if (text[0] != '{')
        return character_size(text);
    const char *close = strchr(text, '}');
    return close ? (size_t)(close + 1 - text) : 0;
}

static bool is_token_of(const struct font_symbol *symbol, const char *text, size_t size)
{
    if (text[0] != '{')
        return strlen(symbol->character) == size && memcmp(symbol->character, text, size) == 0;
    return symbol->name[0] && strlen(symbol->name) == size - 2 &&
           strncasecmp(symbol->name, text + 1, size - 2) == 0;
}

bool font_code_for(const char **text, unsigned *code)
{
    const char *at = *text;
    bool brace = strncmp(at, "{{", 2) == 0;
    if (brace || (*at >= ' ' && *at <= '~' && *at != '{')) {
        *code = (unsigned char)*at;
        *text += brace ? 2 : 1;
        return true;
    }
    size_t size = token_size(at);
    struct font_symbol symbol;
    for (size_t cursor = 0; size && font_next_symbol(&cursor, &symbol);) {
        if (is_token_of(&symbol, at, size)) {
            *code = symbol.code;
            *text += size;
            return true;
        }
    }
    return false;
}

static void explain_name(const char *text, size_t size, struct location where, struct error *error)
{
    struct font_symbol symbol, typed, best;
    (void)snprintf(typed.name, sizeof typed.name, "%.*s", (int)size - 2, text + 1);
    struct suggestion nearest = {.word = typed.name};
    for (size_t cursor = 0; font_next_symbol(&cursor, &symbol);) {
        if (symbol.name[0])
            suggestion_offer(&nearest, symbol.name);
        if (nearest.best == symbol.name) {
            best = symbol;
            nearest.best = best.name;
        }
    }
    error_set(error, STATUS_BAD_INPUT, where, "the font has no symbol %.*s", (int)size, text);
    suggestion_append(&nearest, error);
}

void font_explain_missing(const char *text, struct location where, struct error *error)
{
    size_t size = token_size(text);
    unsigned char byte = (unsigned char)text[0];
    if (byte == '{' && size)
        explain_name(text, size, where, error);
    else if (byte == '{')
        error_set(error, STATUS_BAD_INPUT, where, "a '{' is not closed; write {{ for a brace");
    else if (!size)
        error_set(error, STATUS_BAD_INPUT, where,
                  "the byte %02Xh is not UTF-8; save the file as UTF-8 text", byte);
    else if (size == 1)
        error_set(error, STATUS_BAD_INPUT, where, "the font has no control character %02Xh", byte);
    else
        error_set(error, STATUS_BAD_INPUT, where, "the font has no character '%.*s'", (int)size,
                  text);
}
