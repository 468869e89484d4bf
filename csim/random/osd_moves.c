/* Random scenarios for the OSD chips. Rasters are small, so that frames are cheap and the edges of
 * the picture often meet the edges of the raster. */
#include "chip/registers.h"
#include "random/moves.h"

#define FAMILY_A "wt6802 wt6803"
#define FAMILY_B "wt6804 wt6805"
#define READABLE "wt6802 wt6805"

#define BIT "<0|1>"
#define BYTE " <x0..FF>"
#define BYTES "<0..8*" BYTE ">"
#define ROW "<0|0|0|1|1|2|<0..14>>"
#define COLOUR "<0..7>"
#define POLARITIES " <+|->hsync <+|->vsync"

/* A ROW byte and a COLUMN byte of format a or b: mostly of cells that show, or of registers. */
#define ADDRESS " <80|81|A0|A1|8F|AF|90|C0|<x80..FF>> <x0..1F>"
#define PLACE_IN_LINE " x=<0|0|1|2|5|6|7|-1|-2|-6|<0..400>>"

static const struct move RASTERS[] = {
    {4, .pattern = "modeline 1 80 84 <85..100> 110 8 9 <10..12> <14..45>" POLARITIES},
    {4, .pattern = "modeline 9 320 330 <331..370> 400 50 52 <53..56> <60..130>" POLARITIES},
    {2, .pattern = "modeline 14 380 390 <400..450> 460 270 272 275 <280..340>" POLARITIES},
    {1, .pattern = "modeline 6 200 210 230 250 60 62 <64|66|67> <71|81|91> interlace" POLARITIES},
    {0},
};

static const struct move BUSES[] = {
    {6, .pattern = "i2c-period <25|25|26|27|32|<25..60>>\nformat <a|b|c|auto>\nhsync on\nvsync on"},
    {1, .pattern = "i2c-rate max\nhsync on\nvsync on"},
    {0},
};

static const struct move PICTURES[] = {
    {1, FAMILY_A,
     .pattern =
         "set SREST=0\n"
         "set DOTN=<<20..50>|<90..125>> HP=<0..9> VP=<0..3> CH=<16|16|<0..63>> OSDEN=1 BSEN=" BIT
         " SHDW=" BIT " FAN=<0|0|0|1> SP=<0|0|<0..31>> HSPO=" BIT " VSPO=" BIT
         "\nset DR=<0|0|0|0|1> CFONT=" BIT " BS=" COLOUR},
    {1, FAMILY_B,
     .pattern = "set ENPLL=1 CLKS=<0|0|0|1>\n"
                "set VS=<0..3> HS=<0..9> CH=<0|0|<0..127>> HR=<<7..16>|<30..42>> RSP=<0|0|<0..31>> "
                "ENOSD=1 BSEN=" BIT " SHADW=" BIT " FADE=<0|0|0|1> HPOL=" BIT " VPOL=" BIT
                " CS=" COLOUR " CFONT=" BIT},
    {0},
};

#define CELLS(code)                                                                                \
    "<1..3*cells <0..1>..<1|1|2|14> <0|0|<0..22>><2..8* " code ">\n"                               \
    "write 101 " ROW " <0|0|<0..22>><4..9*" BYTE ">\n>"                                            \
    "fill " ROW " <0..3>..<4..29> " code " " code " fg=" COLOUR "< | blink>< | bg=<1..7>>"

static const struct move CONTENTS[] = {
    {1, FAMILY_A " wt6804", .pattern = CELLS("<<x0..FF>|<xEE..FF>>")},
    {1, "wt6805", .pattern = CELLS("<<x0..1FF>|<x1E6..1FF>>")},
    {0},
};

/* Any field with any value that fits it, allowed by the datasheet or not. */
static void set_any_field(struct dice *dice, const struct chip *chip, struct buffer *text)
{
    const struct field *chosen = NULL;
    unsigned seen = 0;
    for (const struct field *field = NULL; (field = field_next(chip->registers, field)) != NULL;)
        if (field->kind != FIELD_RESULT && dice_roll(dice, 1, ++seen) == 1)
            chosen = field;
    if (!chosen)
        return;
    unsigned most = (1U << chosen->width) - 1;
    unsigned any = dice_roll(dice, 0, most);
    unsigned one_bit = 1U << dice_roll(dice, 0, chosen->width - 1U);
    const unsigned values[] = {0, most, any, one_bit};
    buffer_printf(text, "set %s=%u", chosen->name,
                  values[dice_roll(dice, 0, COUNT_OF(values) - 1)]);
}

static const struct move MOVES[] = {
    {30, .write = set_any_field},
    {14, .pattern = "wait <<1..900>|<1..30000>> cycles"},
    {10,
     .pattern =
         "window <1..4> rows=<0|1>..<1|2|<1..15>> columns=<0..4>..<<4..9>|<4..31>> colour=" COLOUR
         "< | shadow=<2|4|6|8>x<2|4|6|8> shadow-colour=" COLOUR ">< | | | off>"},
    {6, .pattern = "row " ROW " <normal|wide|tall|wide tall>"},
    {3, .pattern = "write 101 " ROW " <0..20><1..10*" BYTE ">"},
    {2, .pattern = "format <a|b|c|auto>"},

    /* What only some chips have. */
    {8, "wt6805", .pattern = "row " ROW " boxes< | wide>< | tall>"},
    {5, "wt6805", .pattern = "set UFONT=1\nwrite 110 <0..7> <0..8><8..36*" BYTE ">"},
    {3, "wt6805",
     .pattern = "set TP=<1|1|0>\ni2c 7A <80|81|8E> <40|60|5C|7E><2..8* <FF|<x0..FF>>>"},
    {3, "wt6805", .pattern = "set FADE=1 BLEND=" BIT " ENOSD=" BIT " FSS=" BIT},
    {3, FAMILY_B, .pattern = "set FADE=1 ENOSD=" BIT " FVC=<0..3> DISH=" BIT " DISV=" BIT},
    {3, FAMILY_A, .pattern = "set FAN=1 OSDEN=" BIT " DIV=" BIT},
    {2, FAMILY_A, .pattern = "set CMODE=1 CMODEEN=" BIT},
    {1, FAMILY_A,
     .pattern = "set SREST=1\nwait <1..3000> cycles\ni2c 7A" ADDRESS BYTE "\nset SREST=0"},
    {5, "wt6802",
     .pattern = "set RESET=1\nvideo-input " COLOUR "\nwait <0..2>.<0..9> frames\n"
                "video-input " COLOUR "\nwait 1 frame\n"
                "i2c 7A 8F <10|<x0E..1B>> restart 7B read<1..13* ?\?>"},
    {3, READABLE, .pattern = "i2c 7A <8F|<x80..FF>> <1F|<x0..7F>> restart 7B read<1..3* ?\?>"},
    {2, READABLE, .pattern = "i2c 7B read<0..2* ?\?> ?\?/<1..7>< | abandon>"},
    {1, "wt6803 wt6804", .pattern = "i2c 7B nack read FF"},

    /* Writes that land on the start of a line or of a frame. */
    {8, .pattern = "i2c 7A" ADDRESS BYTE PLACE_IN_LINE},
    {3, .pattern = "i2c 7A" ADDRESS BYTE PLACE_IN_LINE " y=<0|0|1|-1|<2..20>>"},
    {3, FAMILY_A, .pattern = "i2c 7A AF <x02..06>" BYTE PLACE_IN_LINE "< | y=0| y=-1>"},
    {3, FAMILY_B, .pattern = "i2c 7A 8F <x0C..12>" BYTE PLACE_IN_LINE "< | y=0| y=-1>"},

    /* Mixed formats, any bytes at all, and bus faults. */
    {3, .pattern = "i2c 7A" ADDRESS BYTE "<0..2* <x0..3F>" BYTE "> <x40..7F>" BYTES},
    {2, .pattern = "i2c 7A" BYTES},
    {3, .pattern = "i2c 7A" ADDRESS BYTE "/<1..7>< | abandon| restart 7A" BYTES ">"},
    {1, .pattern = "i2c 7A/<1..7>< | abandon>"},
    {1, .pattern = "i2c 7A" BYTES " abandon"},
    {2, .pattern = "i2c <78|7E|72|6A|5A|3A|FA|00|<x7C..FF>> nack<0..3*" BYTE " nack>"},

    /* The source. */
    {2, .pattern = "<h|v>sync off\nwait <1..12000> cycles\nhsync on\nvsync on"},
    {2, .pattern = "set <H|V>POL=" BIT},
    {1, .pattern = "modeline 1 80 84 <85..108> 110 8 9 <10..12> <13..60>" POLARITIES},
    {0},
};

static const struct move ENDINGS[] = {
    {4, .pattern = "wait 2 frames"},
    {2, .pattern = "wait <100000..350000> cycles"},
    {0},
};

const struct recipe OSD_RECIPE = {
    CHIP_OSD,
    "font pattern\n",
    (const struct move *const[]){RASTERS, BUSES, PICTURES, CONTENTS, NULL},
    MOVES,
    ENDINGS,
    .most_scenes = 2,
    .most_moves = 30,
};
