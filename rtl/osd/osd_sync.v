// Finds the starts of lines and frames in the two sync inputs.
//
// A reset looks like a run of line starts, which flushes the whole pixel pipeline.
module osd_sync (
    input  wire clk_i,
    input  wire reset_i,
    input  wire hs_i,
    input  wire vs_i,
    input  wire hs_polarity_i,
    input  wire vs_polarity_i,

    // Acts at edge 2, as a write does: it copies the registers as they were before that cycle.
    output wire latch_o,

    // These act at edge 3.
    output reg  line_start_o,
    output reg  frame_start_o,
    output reg  hs_active_o,
    output reg  vs_active_o,
    output reg  hs_trailing_o
);
  reg [5:0] history_q;  // three samples of {VS, HS}, the oldest on top
  reg       frame_due_q;

  wire hs_active = history_q[2] == hs_polarity_i;
  wire vs_active = history_q[3] == vs_polarity_i;
  wire hs_edge   = history_q[2] != history_q[4];
  wire vs_edge   = history_q[3] != history_q[5];
  wire frame_due = !reset_i && (frame_due_q || (vs_edge && vs_active));

  assign latch_o = reset_i || (hs_edge && hs_active);

  always @(posedge clk_i) begin
    line_start_o  <= latch_o;
    frame_start_o <= latch_o && frame_due;
    frame_due_q   <= !latch_o && frame_due;
    hs_active_o   <= hs_active;
    vs_active_o   <= vs_active;
    hs_trailing_o <= hs_edge && !hs_active;
    history_q     <= {history_q[3:0], vs_i, hs_i};
  end
endmodule
