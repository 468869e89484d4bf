/* The readable statements, against bytes worked out from the datasheets' register maps, and the
 * expectations, each of which is shown to fail. */
#include "play.h"

#define CHECK_BYTES(chip, lines, bytes) CHECK_TEXT(play_bytes("chip " chip "\n" lines), bytes)

TEST(set_keeps_a_registers_other_bits)
{
    CHECK_BYTES("wt6804", "set HPOL=0", "|7A 8F 12 F4");
    CHECK_BYTES("wt6804", "i2c 7A 8F 11 41\nset ENOSD=1", "|7A 8F 11 41|7A 8F 11 C1");
    CHECK_BYTES("wt6804", "set RAMCLR=1\nset BSEN=1", "|7A 8F 11 02|7A 8F 11 40");
    CHECK_BYTES("wt6805", "set HPOL=0\nset RESET=1 VPOL=0", "|7A 8F 12 F4|7A 90 1F 01|7A 8F 12 F8");
    CHECK_BYTES("wt6803", "set HF=1 ENOSD=1 BS=cyan", "|7A AF 44 90 80|7A AF 10 03");
    CHECK_BYTES("wt6805", "set VCO1=1 CS_R=1", "|7A 8F 52 FE 04");
}

TEST(the_three_formats_address_the_same_writes)
{
    CHECK_BYTES("wt6804", "format a\ncells 1 2 41 42", "|7A 81 02 41 81 03 42");
    CHECK_BYTES("wt6804", "format b\ncells 1 2 41 42", "|7A 81 02 41 03 42");
    CHECK_BYTES("wt6804", "format c\ncells 1 2 41 42", "|7A 81 42 41 42");
    CHECK_BYTES("wt6805", "format c\ncells 1 2 41 142", "|7A 81 42 41|7A 81 63 42");
    CHECK_BYTES("wt6805", "set TP=1\nformat c\ncells 0 0 FF", "|7A 90 03 02|7A 80 00 FF");
}

TEST(text_rows_and_windows_become_their_registers)
{
    CHECK_BYTES("wt6804", "text 2 3 \"A\" fg=red bg=blue blink", "|7A A2 03 1C 82 03 41");
    CHECK_BYTES("wt6804", "text 0 2 \"#\\\"\" wide", "|7A A0 02 07 04 07 80 02 23 04 22");
    CHECK_BYTES("wt6805", "fill 0 0..2 box=depressed", "|7A A0 40 47 27 17");
    CHECK_BYTES("wt6805", "fill 0 0 box=raised fg=green", "|7A A0 00 72");
    CHECK_BYTES("wt6804", "fill 1..2 4..6 \"ab\"", "|7A 81 44 61 62 61|7A 82 44 61 62 61");
    CHECK_BYTES("wt6805", "row 3 wide boxes", "|7A 83 1E 11");
    CHECK_BYTES("wt6802", "row 3 tall", "|7A A3 1E 02");
    CHECK_BYTES("wt6804", "window 2 rows=1..9 columns=3..20 colour=cyan shadow=4x8",
                "|7A 8F 43 19 1D A3|7A 8F 55 04 0C");
    CHECK_BYTES("wt6803", "window 4 off shadow-colour=red", "|7A 8F 0A 00 0F 40");
}

TEST(a_user_glyph_is_two_columns_a_line)
{
    CHECK_CONTAINS(play_bytes("chip wt6805\nglyph 3\nXX.......X.X\n 801\n"
                              "0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 FFF\nend"),
                   "|7A C3 40 C0 50 80 10 00");
    CHECK_CONTAINS(play("chip wt6805\nglyph 3\nXXXX\nend"),
                   "2 t.osd:3: a glyph's line has 12 dots");
    CHECK_CONTAINS(play("chip wt6805\nglyph 3\n801\nend"),
                   "2 t.osd:4: a glyph has 18 lines, not 1");
}

TEST(the_bus_checks_every_acknowledge_and_read)
{
    CHECK_PLAYS(
        "chip wt6805\ni2c 7A 8F 1F restart 7B read 65 ??\ni2c 78 nack 00 nack\nread ID=0x65");
    CHECK_TEXT(play("chip wt6805\ni2c 78"), "1 t.osd:2: byte 1, 78h, was not acknowledged");
    CHECK_TEXT(play("chip wt6805\ni2c 7A 8F nack"),
               "1 t.osd:2: byte 2, 8Fh, was acknowledged and must not be");
    CHECK_TEXT(play("chip wt6805\ni2c 7A 8F 1F restart 7B read 64"),
               "1 t.osd:2: byte 5 was read as 65h, expected 64h");
    CHECK_TEXT(play("chip wt6805\nread ID=1..100"),
               "1 t.osd:2: ID was read as 101, expected 1 to 100");
    CHECK_TEXT(play("chip wt6804\ni2c 7B"), "1 t.osd:2: byte 1, 7Bh, was not acknowledged");
}

TEST(bus_faults_drop_only_the_broken_byte)
{
    CHECK_PLAYS("chip wt6804\n"
                "i2c 7A 8F 18 88/7\n expect POUT=z\n"
                "i2c 7A 8F 18 88/5 restart 7A 8F 18 80\n expect POUT=0\n"
                "i2c 7A 8F 18 abandon\n expect POUT=0\n"
                "i2c 7A 8F 18 nostop\n wait 1 line\n i2c nostart 88\n expect POUT=1\n");
    CHECK_PLAYS("chip wt6805\ni2c 7A 8F 1F restart 7B read ?\?/3\nread ID=0x65");
}

TEST(expectations_on_pins_and_dots_can_fail)
{
#define LIT "chip wt6805\n" SMALL_RASTER "set FSW=1 FS=red\nframe\n"
    CHECK_TEXT(play("chip wt6804\nexpect POUT=0"), "1 t.osd:2: POUT is z, expected 0");
    CHECK_TEXT(play("chip wt6804\nexpect R=z"), "1 t.osd:2: R is 0, expected z");
    CHECK_TEXT(play("chip wt6802\nexpect PWM3=1"), "1 t.osd:2: PWM3 is 0, expected 1");
    CHECK_PLAYS(LIT "expect area 0 0 768 110 red");
    CHECK_TEXT(play(LIT "origin 10 20\nexpect dot -1 2 red-tint"),
               "1 t.osd:8: dot (9,22) is red, expected red-tint");
    CHECK_CONTAINS(play(LIT "expect area 0 0 769 110 red"), "1 t.osd:7: the 769x110 dots at (0,0)");
}
