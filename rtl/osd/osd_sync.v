// Finds the starts of lines and frames in the two sync inputs, and runs the line's timetable.
//
// A reset looks like a run of line starts, which flushes the whole pixel pipeline.
`include "osd_steps.vh"

module osd_sync (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire [1:0] syncs_i,          // {VS, HS}, like every pair here

    // The polarity bits live here, since they are needed an edge before any other register.
    input  wire       write_i,          // OSD_BUS_WRITE
    input  wire       sets_polarity_i,
    input  wire [1:0] polarity_i,

    output reg  [`OSD_LINE_STEPS] line_o,
    output reg        hs_trailing_o,    // acts at edge 2
    output reg  [1:0] resting_o         // acts at edge 3
);
  localparam HS = 0, VS = 1;

  reg [1:0] now_q, before_q;  // the samples of edges 0 and 1
  reg [1:0] polarity_q;
  reg       frame_due_q;

  // A byte that was written in the cycle before has not reached polarity_q yet.
  function active(input which);
    active = now_q[which] == (write_i && sets_polarity_i ? polarity_i[which] : polarity_q[which]);
  endfunction

  always @(posedge clk_i) begin
    if (line_o != 0) begin
      line_o <= {line_o[`OSD_LINE_START] ? 32'd0 : line_o[`OSD_LINE_ROW_COPIED-1:`OSD_LINE_STEPPED],
                 line_o[`OSD_LINE_START:`OSD_LINE_LATCH], 1'b0,
                 line_o[`OSD_LINE_LATCH] && frame_due_q};
      if (line_o[`OSD_LINE_LATCH]) frame_due_q <= 1'b0;
    end

    hs_trailing_o <= 1'b0;
    if (now_q != before_q) begin
      if (now_q[HS] != before_q[HS])
        {line_o[`OSD_LINE_LATCH], hs_trailing_o} <= active(HS) ? 2'b10 : 2'b01;
      if (now_q[VS] != before_q[VS] && active(VS)) frame_due_q <= 1'b1;
    end
    if (reset_i) {line_o[`OSD_LINE_LATCH], frame_due_q} <= 2'b10;

    resting_o <= before_q ^ polarity_q;
    if (write_i && sets_polarity_i) polarity_q <= polarity_i;
    {before_q, now_q} <= {now_q, syncs_i};
  end
endmodule
