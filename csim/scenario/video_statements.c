/* The OSD chips' video source. */
#include "chip/registers.h"
#include "scenario/statement.h"
#include "stimulus/video_source.h"

static bool keep_pace(struct parser *parser, const struct video_mode *mode)
{
    parser->pace.line_seconds = 1 / video_mode_line_hertz(mode);
    parser->pace.frame_seconds = 1 / video_mode_field_hertz(mode);
    return true;
}

bool parse_video_name(struct parser *parser, struct video_mode *mode)
{
    const char *name = parser_word(parser, "a mode");
    return name && video_mode_find(name, mode, parser->where, parser->error) &&
           keep_pace(parser, mode);
}

static bool parse_axis(struct parser *parser, const char *what, struct video_axis *axis)
{
    unsigned *numbers[] = {&axis->active, &axis->sync_start, &axis->sync_end, &axis->total};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        if (!parser_take_number(parser, what, (struct range){1, LIMIT_RASTER_DOTS}, numbers[i]))
            return false;
    return true;
}

bool parse_modeline(struct parser *parser, struct video_mode *mode)
{
    *mode = (struct video_mode){0};
    parser->next += parser_peek_is_quoted(parser);
    const char *clock = parser_word(parser, "the pixel clock");
    const char *unit;
    if (!clock)
        return false;
    if (!word_to_real(clock, &mode->megahertz, &unit) || (*unit && !same_word(unit, "MHz"))) {
        parser_error(parser, "the pixel clock must be a number of MHz, not '%s'", clock);
        return parser_show_usage(parser);
    }
    if (!parse_axis(parser, "a horizontal timing", &mode->h) ||
        !parse_axis(parser, "a vertical timing", &mode->v))
        return false;

    enum { H_NEGATIVE, H_POSITIVE, V_NEGATIVE, V_POSITIVE };
    while (parser_words_left(parser)) {
        unsigned flag;
        if (!parser_choice(parser, "-hsync +hsync -vsync +vsync interlace interlaced", &flag))
            return false;
        if (flag <= H_POSITIVE)
            mode->h.positive = flag == H_POSITIVE;
        else if (flag <= V_POSITIVE)
            mode->v.positive = flag == V_POSITIVE;
        else
            mode->interlaced = true;
    }
    return video_mode_check(mode, parser->where, parser->error) && keep_pace(parser, mode);
}

static bool parse_video(struct parser *parser)
{
    struct video_mode *mode = parser_emit(parser, sizeof *mode);
    return mode && parse_video_name(parser, mode);
}

static bool parse_custom_video(struct parser *parser)
{
    struct video_mode *mode = parser_emit(parser, sizeof *mode);
    return mode && parse_modeline(parser, mode);
}

static bool play_video(struct player *player, const void *data, struct error *error)
{
    (void)error;
    video_source_set_mode(player->session->source, data);
    return true;
}

struct sync_switch {
    unsigned input;
    unsigned present;
};

static bool parse_sync_switch(struct parser *parser)
{
    struct sync_switch *change = parser_emit(parser, sizeof *change);
    if (!change)
        return false;
    change->input = same_word(parser->kind->keyword, "hsync") ? OSDSIM_IN_HS : OSDSIM_IN_VS;
    return parser_choice(parser, "off on", &change->present);
}

static bool play_sync_switch(struct player *player, const void *data, struct error *error)
{
    (void)error;
    const struct sync_switch *change = data;
    video_source_set_sync(player->session->source, change->input, change->present);
    return true;
}

static bool parse_video_input(struct parser *parser)
{
    const struct chip *chip = parser->scenario->chip;
    struct pin_slice red;
    if (!pins_find(chip->inputs, chip->input_count, "RI", &red))
        return parser_fail(parser, "the %s has no video inputs", chip->name);
    uint8_t *colour = parser_emit(parser, sizeof *colour);
    return colour && parse_colour(parser, parser_word(parser, "a colour"), colour);
}

static bool play_video_input(struct player *player, const void *data, struct error *error)
{
    (void)error;
    video_source_set_colour(player->session->source, *(const uint8_t *)data);
    return true;
}

const struct statement_kind VIDEO_STATEMENTS[] = {
    {"video", "WIDTHxHEIGHT@RATE", CHIP_OSD, parse_video, .play = play_video},
    {"modeline", "[\"NAME\"] MHZ H H H H V V V V [+hsync|-hsync] [+vsync|-vsync] [interlace]",
     CHIP_OSD, parse_custom_video, .play = play_video},
    {"hsync", "on|off", CHIP_OSD, parse_sync_switch, .play = play_sync_switch},
    {"vsync", "on|off", CHIP_OSD, parse_sync_switch, .play = play_sync_switch},
    {"video-input", "COLOUR", CHIP_OSD, parse_video_input, .play = play_video_input},
    {0},
};
