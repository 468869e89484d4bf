// Names that the modules of the OSD share.
//
// Comments in this folder count clock edges from a cause at the pins: edge 0 samples it, and edge 6
// puts its effect on the outputs. A strobe that "acts at edge 2" is high between edges 1 and 2.
// A colour is {R, G, B}.
`ifndef OSD_DEFS_VH
`define OSD_DEFS_VH

// Pages: bits 6..5 of a ROW byte.
`define OSD_PAGE_CHARACTER 2'd0
`define OSD_PAGE_ATTRIBUTE 2'd1
`define OSD_PAGE_USER_FONT 2'd2

// The display has 15 rows of 30 columns. The next row holds registers and the next column the row
// controls; in the picture both hold nothing but the shadows of windows.
`define OSD_ROWS    4'd15
`define OSD_COLUMNS 5'd30

// The settings of a line: what a register decoder tells the pixel pipeline, in terms that suit
// both families. A tally is a number in unary, as ones from bit 0 up: it counts and compares
// without a carry chain.
`define OSD_SETTINGS_WIDTH 123

`define OSD_ENABLE         0
`define OSD_CLOCKED        1        // the chip has a dot clock
`define OSD_DRIVE_WHEN_OFF 2
`define OSD_INVERT_FBKG    3
`define OSD_FORCE          7:4      // {FBKG, R, G, B}: pins that are driven low ...
`define OSD_FORCE_HIGH     11:8     // ... and those of them that are driven high instead
`define OSD_BACKDROP       14:12    // the colour where nothing is drawn
`define OSD_FBKG_INK_ONLY  15       // FBKG leaves out backgrounds and windows

`define OSD_OUTLINE        16
`define OSD_OUTLINE_SHADOW 17       // a shadow instead of a border
`define OSD_OUTLINE_COLOUR 20:18
`define OSD_COLOUR_FONT    21
`define OSD_USER_FONT      22
`define OSD_FONT_BANKS     28:23    // {FB2, FB1}
`define OSD_BLINK_SPEED    30:29    // a half period is 32 frames and 8 more for each of these
`define OSD_SHORT_FONT     31       // font lines 1 to 16 only

`define OSD_LEFT           42:32    // dots from the horizontal origin
`define OSD_TOP            53:43    // the y of the OSD's first line, less 2; signed
`define OSD_SPACING        58:54
`define OSD_EXTRA_COPIES   60:59    // of every font line; a tally
`define OSD_REPEATS        78:61    // the font lines shown once more, the first one shown in bit 0

`define OSD_FADE           79
`define OSD_FADE_COLUMNS   80       // the amounts in force
`define OSD_FADE_ROWS      81
`define OSD_FADE_LEVEL     82
`define OSD_COLUMN_WAIT    83       // frames without a step between two steps; three tallies
`define OSD_ROW_WAIT       86:84
`define OSD_LEVEL_WAIT     92:87
`define OSD_ROW_STRIDE     94:93    // rows to a step, less 1

`define OSD_SHADOW_WIDTHS  102:95   // two bits for each window, window 1 lowest
`define OSD_SHADOW_HEIGHTS 110:103
`define OSD_SHADOW_COLOURS 122:111

`endif
