// Finds the starts of lines and frames in the two sync inputs, and runs the line's timetable.
//
// A reset looks like a run of line starts, which flushes the whole pixel pipeline.
`include "osd_steps.vh"

module osd_sync (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire [1:0] syncs_i,     // {VS, HS}, like every pair here
    input  wire [1:0] polarity_i,

    // Acts at edge 2, as a write does: it copies the registers as they were before that cycle.
    output wire       latch_o,
    output reg  [`OSD_LINE_STEPS] line_o,

    // These act at edge 3.
    output reg  [1:0] resting_o,
    output reg        hs_trailing_o
);
  localparam HS = 0, VS = 1;

  reg [5:0] history_q;  // three samples, the oldest on top
  reg       frame_due_q;

  wire [1:0] resting = history_q[3:2] ^ polarity_i;
  wire [1:0] moved   = history_q[3:2] ^ history_q[5:4];
  wire [1:0] leading = moved & ~resting;

  assign latch_o = reset_i || leading[HS];

  always @(posedge clk_i) begin
    line_o <= {line_o[`OSD_LINE_START] ? 32'd0 : line_o[`OSD_LINE_ROW_COPIED-1:`OSD_LINE_STEPPED],
               line_o[`OSD_LINE_START], latch_o,
               !reset_i && leading[HS] && (frame_due_q || leading[VS])};

    if (leading[VS]) frame_due_q <= 1'b1;
    if (latch_o) frame_due_q <= 1'b0;

    resting_o     <= resting;
    hs_trailing_o <= moved[HS] && resting[HS];
    history_q     <= {history_q[3:0], syncs_i};
  end
endmodule
