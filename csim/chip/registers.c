#include "chip/registers.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "base/words.h"
#include "chip/osd_fields.h"

enum { LONGEST_FIELD_NAME = 32 };

static const char *const COLOURS[] = {"black", "blue",    "green",  "cyan",
                                      "red",   "magenta", "yellow", "white"};

const char *colour_name(unsigned colour)
{
    return COLOURS[colour & OSDSIM_DOT_COLOUR];
}

bool colour_from_name(const char *name, uint8_t *colour)
{
    for (*colour = 0; *colour < COUNT_OF(COLOURS); ++*colour)
        if (same_word(name, COLOURS[*colour]))
            return true;
    return false;
}

const struct field *field_next(const struct register_map *map, const struct field *field)
{
    for (field = field ? field + 1 : OSD_FIELDS; field < OSD_FIELDS + OSD_FIELD_COUNT; field++)
        if (field->parts >> map->part & 1)
            return field;
    return NULL;
}

static bool is_called(const struct field *field, const char *name)
{
    return same_word(name, field->name) || word_in_list(name, field->aliases);
}

/* The bit of the field that `name` names, or -1. */
static int bit_called(const struct field *field, const char *name)
{
    size_t size = strlen(name);
    int bit = field->width - 1;
    for (const char *list = field->bit_names; list && *list; bit--) {
        size_t entry = strcspn(list, " ");
        if (entry == size && strncasecmp(list, name, size) == 0)
            return bit;
        list += entry + (list[entry] == ' ');
    }

    char stem[LONGEST_FIELD_NAME];
    if (size < 2 || size > sizeof stem || !isdigit((unsigned char)name[size - 1]))
        return -1;
    (void)snprintf(stem, size, "%s", name);
    bit = name[size - 1] - '0';
    return field->width > 1 && bit < field->width && is_called(field, stem) ? bit : -1;
}

bool field_find(const struct register_map *map, const char *name, struct field_slice *slice)
{
    for (const struct field *field = NULL; (field = field_next(map, field)) != NULL;) {
        if (is_called(field, name)) {
            *slice = (struct field_slice){field, field->low, field->width};
            return true;
        }
    }
    for (const struct field *field = NULL; (field = field_next(map, field)) != NULL;) {
        int bit = bit_called(field, name);
        if (bit >= 0) {
            *slice = (struct field_slice){field, (uint8_t)(field->low + bit), 1};
            return true;
        }
    }
    return false;
}

bool field_require(const struct register_map *map, const char *name, struct field_slice *slice,
                   struct location where, struct error *error)
{
    if (field_find(map, name, slice))
        return true;
    struct suggestion nearest = {.word = name};
    for (const struct field *field = NULL; (field = field_next(map, field)) != NULL;)
        suggestion_offer(&nearest, field->name);
    error_set(error, STATUS_BAD_INPUT, where, "this chip has no field '%s'", name);
    suggestion_append(&nearest, error);
    return false;
}

void field_describe(const struct field *field, unsigned value, struct buffer *text)
{
    if (field->kind == FIELD_COLOUR)
        buffer_printf(text, "%s=%s", field->name, colour_name(value));
    else
        buffer_printf(text, "%s=%u", field->name, value);
}

static void describe_register(const struct register_map *map, const struct osdsim_write *write,
                              struct buffer *text)
{
    const char *space = "";
    for (const struct field *field = NULL; (field = field_next(map, field)) != NULL;) {
        if (!same_address(field->address, write->address) || field->kind == FIELD_RESULT)
            continue;
        buffer_puts(text, space);
        field_describe(field, field_value(field, write->value), text);
        space = " ";
    }
}

static void describe_ram(const struct register_map *map, const struct osdsim_write *write,
                         struct buffer *text)
{
    struct osdsim_address at = write->address;
    unsigned value = write->value;
    unsigned background = value >> ATTRIBUTE_BACKGROUND_SHIFT & OSDSIM_DOT_COLOUR;

    if (at.page == OSDSIM_PAGE_USER_FONT)
        buffer_printf(text, "user font %u line %u %s %02Xh", at.row, at.column / 2U,
                      at.column % 2 ? "right" : "left", value);
    else if (at.column == ROW_CONTROL_COLUMN)
        buffer_printf(text, "row %u DCH=%d DCW=%d%s", at.row, !!(value & ROW_DOUBLE_HEIGHT),
                      !!(value & ROW_DOUBLE_WIDTH),
                      map->has_boxes && value & ROW_BOXES ? " BOX=1" : "");
    else if (at.page == OSDSIM_PAGE_CHARACTERS)
        buffer_printf(text, "character (%u,%u) %02Xh", at.row, at.column, value);
    else
        buffer_printf(text, "attribute (%u,%u) fg=%s bg=%s%s", at.row, at.column,
                      colour_name(value), background ? colour_name(background) : "none",
                      value & ATTRIBUTE_BLINK ? " blink" : "");
}

void write_describe(const struct register_map *map, const struct osdsim_write *write,
                    struct buffer *text)
{
    struct osdsim_address at = write->address;
    if (write->fate == OSDSIM_WRITE_TOGGLED_D8)
        buffer_puts(text, "toggle D8");
    else if (write->fate == OSDSIM_WRITE_UNMAPPED)
        buffer_printf(text, "nothing at (%u,%u) of page 1%d%d", at.row, at.column, at.page >> 1,
                      at.page & 1);
    else if (at.row < OSDSIM_ROWS)
        describe_ram(map, write, text);
    else
        describe_register(map, write, text);

    if (write->fate == OSDSIM_WRITE_NO_CLOCK)
        buffer_puts(text, " (dropped: no dot clock)");
    else if (write->fate == OSDSIM_WRITE_IN_RESET)
        buffer_puts(text, " (dropped: SREST=1)");
}
