/* osdsim why: the layer, the place and the line that wrote each thing. */
#include <string.h>

#include "play.h"

static const char *why(const char *lines, const char *x, const char *y)
{
    const char *path = scratch_file(
        "why.osd", scratch_printf("chip wt6805\n" SMALL_RASTER "set HS=1 VS=1 ENOSD=1\n%s", lines));
    struct outcome outcome = OSDSIM("why", path, x, y);
    return outcome.status == STATUS_PASSED ? outcome.out : outcome.err;
}

/* The row of the table that holds a text. */
static const char *row_with(const char *table, const char *text)
{
    const char *at = strstr(table, text);
    return at ? scratch_printf("%.*s", (int)strcspn(at, "\n") + 1, at) : table;
}

TEST(a_dot_is_traced_to_its_cell_and_its_writers)
{
    const char *text = why("text 2 3 \"A\" fg=red bg=red\nrow 2 tall\nframe\n", "92", "49");
    CHECK_CONTAINS(text, "Dot (92,49) of frame 1");
    CHECK_CONTAINS(text, "is red");
    CHECK_CONTAINS(text, "row 2, column 3; dot 5 and line 7 of the cell; font line 3");
    CHECK_CONTAINS(row_with(text, "character (2,3) 41h"), "why.osd:6\n");
    CHECK_CONTAINS(row_with(text, "row 2 DCH=1"), "why.osd:7\n");
    CHECK_CONTAINS(row_with(text, "HS=1 VS=1"), "why.osd:5\n");
    CHECK_CONTAINS(row_with(text, "CH=0"), "power-on\n");
    CHECK_CONTAINS(text, "why.osd:7: 7A 82 1E 02\n      row 2 DCH=1 DCW=0");
}

TEST(each_layer_is_named)
{
    const char *lines = "window 2 rows=0..1 columns=0..1 colour=blue shadow=4x4\n"
                        "row 0 boxes\nfill 0 0 box=raised\nfill 1 0 bg=green\nframe\n";
    CHECK_CONTAINS(why(lines, "51", "6"), "layer       box edge");
    CHECK_CONTAINS(why(lines, "51", "24"), "layer       background");
    CHECK_CONTAINS(why(lines, "63", "24"), "layer       window 2\n");
    CHECK_CONTAINS(why(lines, "78", "45"), "layer       window 2's shadow");
    CHECK_CONTAINS(row_with(why(lines, "78", "45"), "assumes"), "window-shadow");
    CHECK_CONTAINS(why(lines, "50", "6"), "outside the OSD");
    CHECK_CONTAINS(why("set ENOSD=0\nframe\n", "60", "9"), "the OSD is off");
}

TEST(a_write_inside_a_line_is_not_blamed_for_that_line)
{
    const char *path =
        scratch_file("late.osd", "chip wt6805\n" SMALL_RASTER "set HS=1 VS=1 ENOSD=1\n"
                                 "fill 0 0 bg=red\n"
                                 "i2c 7A A0 00 20 x=0 y=20\n"
                                 "set RAMCLR=1\nframe\n");
    CHECK_CONTAINS(row_with(OSDSIM("why", path, "55", "20", "--frame", "0").out, "bg=red"), ":6\n");
    CHECK_CONTAINS(row_with(OSDSIM("why", path, "55", "21", "--frame", "0").out, "bg=green"),
                   ":7\n");
    CHECK_CONTAINS(row_with(OSDSIM("why", path, "55", "21").out, "bg=none"), ":8\n");
}

TEST(a_dot_that_is_never_shown_is_bad_input)
{
    CHECK_CONTAINS(why("frame\n", "768", "0"),
                   "there is no dot (768,0) in frame 1, of which 768x110");
    CHECK_CONTAINS(why("wait 1 line\n", "0", "0"), "there is no 'frame' statement");
    CHECK_CONTAINS(why("frame\n", "x", "0"), "X and Y must be numbers");
}
