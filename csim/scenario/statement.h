/* The kinds of statement. A new group of them is declared here and listed in statement.c. */
#ifndef OSDSIM_SCENARIO_STATEMENT_H
#define OSDSIM_SCENARIO_STATEMENT_H

#include "scenario/parser.h"
#include "scenario/player.h"

struct statement_kind {
    const char *keyword; /* one word, or two; NULL ends a group */
    const char *usage;   /* what follows it */
    unsigned features;   /* that the chip must have */

    /* Takes the words after the keyword, and calls parser_emit if there is something to play. */
    bool (*parse)(struct parser *parser);
    bool (*play)(struct player *player, const void *data, struct error *error);

    bool opens_block;   /* which `end` closes */
    bool precedes_chip; /* it may come before the `chip` statement */
};

extern const struct statement_kind HEADER_STATEMENTS[], FLOW_STATEMENTS[], WAIT_STATEMENTS[],
    PIN_STATEMENTS[], VIDEO_STATEMENTS[], BUS_STATEMENTS[], REGISTER_STATEMENTS[],
    DISPLAY_STATEMENTS[], FRAME_STATEMENTS[];
extern const struct statement_kind SYNC_STATEMENTS[], LEVEL_STATEMENTS[], PULSE_STATEMENTS[];
extern const struct statement_kind CAPTURE_STATEMENTS[];
extern const struct statement_kind PICTURE_STATEMENTS[], BLINK_STATEMENTS[], FADE_STATEMENTS[],
    DUTY_STATEMENTS[];

/* Takes the keyword of the parser's line and finds its kind for the scenario's chip. */
const struct statement_kind *statement_kind_take(struct parser *parser);

/* Whether a line that has words opens a block on any chip. */
bool statement_opens_block(const struct tokens *line);

/* Parses the statements after this line, and takes their `end`. */
bool parse_block(struct parser *parser);

/* The words of `video` and of `modeline`, for every chip that has such statements. Both set the
 * parser's pace to the mode's. */
struct video_mode;
bool parse_video_name(struct parser *parser, struct video_mode *mode);
bool parse_modeline(struct parser *parser, struct video_mode *mode);

/* Takes x=DOT and y=LINE, if either comes next. */
bool parse_raster_target(struct parser *parser, struct raster_target *target, bool *found);

/* Takes PIN=LEVEL, for an output. `*levels` has the slice's bits of an output word. */
bool parse_pin_level(struct parser *parser, struct pin_slice *slice, osdsim_pins *levels);

/* A colour's name or number. `word` may be NULL, as for parser_number. */
bool parse_colour(struct parser *parser, const char *word, uint8_t *colour);

/* Take X Y, which count from the origin, and WIDTH HEIGHT. */
bool parse_dot_place(struct parser *parser, int *x, int *y);
bool parse_dot_size(struct parser *parser, unsigned *width, unsigned *height);

/* For an expectation on the player's frame: fails unless a `frame` statement has come. */
bool parse_needs_frame(struct parser *parser);

#endif
