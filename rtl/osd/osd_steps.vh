// The timetable of the pixel pipeline. osd_scan sends a pulse down each of two shift registers,
// and each stage waits for its own bit.
`ifndef OSD_STEPS_VH
`define OSD_STEPS_VH

// Once a line. Bit n acts at edge 4 + n.
`define OSD_SETUP_ROW     0   // the row and the font line are known
`define OSD_SETUP_LIMITS  1   // so are the fade's amounts
`define OSD_SETUP_SHADOWS 2
`define OSD_SETUP_WAIT    9   // the wait for the left edge begins
`define OSD_SETUP_WIDTH   10

// Once a column, 12 cycles apart: what a step writes can be read for the next 12.
`define OSD_STEP_CELL     0   // read the character and its attribute
`define OSD_STEP_GLYPH    1   // find its glyph
`define OSD_STEP_BASE     2   // and the glyph's address
`define OSD_STEP_ADDRESS  3   // three reads of the font follow, at steps 4 to 6
`define OSD_STEP_USER     8   // the last word arrives; read the user fonts' copy
`define OSD_STEP_LINES    9   // choose between the two
`define OSD_STEP_OUTLINE  10
`define OSD_STEP_PAINT    11  // colour the glyph and outline; move to the next column
`define OSD_STEP_WIDEN    12
`define OSD_STEP_SHOW     13  // the column's first dot is on the pins four edges later
`define OSD_STEP_WIDTH    14

`endif
