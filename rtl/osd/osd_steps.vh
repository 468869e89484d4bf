// The three timetables. Each is a shift register down which an event sends a pulse, and each stage
// of the design waits for its own bit.
//
// A test such as `if (step_i != 0)` around several stages costs no logic, since each stage's own
// bit implies it. It lets a simulator pass over them all at once.
`ifndef OSD_STEPS_VH
`define OSD_STEPS_VH

// Once for each byte on the bus, from osd_i2c. Bit n acts at edge n.
`define OSD_BUS_STEPS 6:2

`define OSD_BUS_WRITE 2  // registers take the byte
`define OSD_BUS_STORE 3  // it sets off for the RAM
`define OSD_BUS_MOVE  4  // the address moves on
`define OSD_BUS_FETCH 5  // a byte to be read is chosen
`define OSD_BUS_PINS  6

// Once a line, from osd_sync. Bit n acts at edge n, and the next line cancels those from 5 on.
`define OSD_LINE_STEPS 36:1

`define OSD_FRAME_START      1   // the exception: set with OSD_LINE_START if a frame starts too
`define OSD_LINE_LATCH       2   // copy the registers, as they were before this cycle's write
`define OSD_LINE_START       3   // step down the frame; the last sight of this line's settings,
                                 // should another line follow at once
`define OSD_LINE_STEPPED     4
`define OSD_LINE_ROW         5   // the row, the font line and the fade's amounts are known
`define OSD_LINE_HEAD_COPIED 9   // see osd_display_ram
`define OSD_LINE_WAIT        13  // the wait for the left edge begins
`define OSD_LINE_USER_COPIED 32  // see osd_user_fonts
`define OSD_LINE_ROW_COPIED  36

// Once a column, 12 cycles apart, from osd_scan: what a step writes can be read for the next 12.
`define OSD_COLUMN_STEPS 15:0

`define OSD_STEP_CELL    0   // take the character and its attribute
`define OSD_STEP_KIND    1   // is it a mono, colour or user glyph?
`define OSD_STEP_GLYPH   2   // its number in the font
`define OSD_STEP_BASE    3   // its address
`define OSD_STEP_ADDRESS 4   // the first of three words' addresses
`define OSD_STEP_USER    9   // the last word arrives; read the user fonts' copy
`define OSD_STEP_LINES   10  // choose between the two
`define OSD_STEP_STYLE   11  // read the attribute; move to the next column
`define OSD_STEP_OUTLINE 12
`define OSD_STEP_PAINT   13  // colour the glyph and outline
`define OSD_STEP_WIDEN   14  // the last step that may read the line's settings
`define OSD_STEP_SHOW    15  // the column's first dot is on the pins two edges later

`endif
