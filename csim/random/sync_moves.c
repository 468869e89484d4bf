/* Random scenarios for the WT8045: rates on and beside its thresholds, and syncs that come and go.
 */
#include "random/moves.h"

#define NEAR_H "<<32800..33200>|<36000..36400>|<43200..43800>|<51700..52300>|<58200..60400>>"
#define H_RATE " h=<" NEAR_H "|<15000..90000>|<5000..15000>|<100..5000>>"
#define V_RATE " v=<<63|64|77|78>.<0..9>|<45..130>|<45..130>|<8..45>|<130..900>>"
#define H_WIDTH " hwidth=<<200..1200>ns|<1..4>us>"
#define V_WIDTH " vwidth=<<1..20>us|<20..900>us>"

static const struct move SOURCES[] = {
    {3, .pattern = "sync" H_RATE V_RATE H_WIDTH V_WIDTH " hpol=<+|-> vpol=<+|->"},
    {1, .pattern = "video <640x350@70|640x400@70|640x480@<60|72|75>|800x600@<56|60|72|75>|"
                   "1024x768i@87|1024x768@<60|70|75>|1280x1024@60>"},
    {0},
};

static void set_monostables(struct dice *dice, const struct chip *chip, struct buffer *text)
{
    struct pin_slice pin;
    if (pins_find(chip->outputs, chip->output_count, "QH", &pin))
        dice_write(dice, "monostable rh=<1..999>k ch=<10..900>p", text);
    if (pins_find(chip->outputs, chip->output_count, "QV", &pin))
        dice_write(dice, " rv=<1..900>k cv=<<10..900>p|<1..18>n>", text);
}

static const struct move MOVES[] = {
    {10, .pattern = "wait <<1..400>us|<1..40>ms|<1..120>ms>"},
    {4, .pattern = "sync" H_RATE H_WIDTH "\nwait <1..30>ms"},
    {4, .pattern = "sync" V_RATE V_WIDTH "\nwait <1..80>ms"},
    {4, .pattern = "sync <h|v>pol=<+|->\nwait <1..40000>us"},
    {3, .pattern = "sync <h=off|v=off|h=off v=off>\nwait <<1..9>|<1..180>>ms"},
    {2, .pattern = "sync hphase=<0..9000>ns vphase=<0..9000>us"},
    {2, .pattern = "sync hjitter=<0..900>ns vjitter=<0..40>us seed=<1..9999>"},
    {2, .write = set_monostables},
    {1, .pattern = "crystal <3576400..3582600>"},
    {2, "wt8045n32", .pattern = "selpin <low|open>"},
    {0},
};

/* A few outlast the delays of mute and of power saving. */
static const struct move ENDINGS[] = {
    {30, .pattern = "wait <10..60>ms"},
    {9, .pattern = "wait <340..450>ms"},
    {1, .pattern = "sync <h=off|v=off|h=off v=off>\nwait <5850..6100>ms"},
    {0},
};

const struct recipe SYNC_RECIPE = {
    CHIP_SYNC,
    "",
    (const struct move *const[]){SOURCES, NULL},
    MOVES,
    ENDINGS,
    .most_scenes = 2,
    .most_moves = 10,
};
