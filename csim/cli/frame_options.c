#include "cli/frame_options.h"

#include <stddef.h>

#include "base/words.h"

const struct option FRAME_OPTIONS[] = {
    {"--format", "FORMAT", "write frames as png, pgm, hex or gif", OPTION_TEXT,
     offsetof(struct frame_options, format)},
    {"--crop", NULL, "crop frames to the OSD", OPTION_FLAG, offsetof(struct frame_options, crop)},
    {"--scale", "N", "make each dot N pixels wide and high", OPTION_TEXT,
     offsetof(struct frame_options, scale)},
    {"--background", "PNG", "lay the OSD over a picture, or over 'bars'", OPTION_PATH,
     offsetof(struct frame_options, background)},
    {0},
};

bool scale_from_option(const char *text, unsigned *scale, struct error *error)
{
    uint64_t number = 1;
    if (text && (!word_to_number(text, &number) || number < 1 || number > FRAME_LARGEST_SCALE))
        return bad_input(error, NOWHERE, "--scale needs a whole number from 1 to %d, not '%s'",
                         FRAME_LARGEST_SCALE, text);
    *scale = (unsigned)number;
    return true;
}

bool frame_options_style(const struct frame_options *options, struct frame_style *style,
                         struct error *error)
{
    *style = (struct frame_style){FRAME_PNG, options->crop, .background = options->background};
    return (!options->format || frame_format_from_name(options->format, &style->format, error)) &&
           scale_from_option(options->scale, &style->scale, error) &&
           frame_style_check(style, error);
}
