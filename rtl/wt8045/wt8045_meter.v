// Times a sync in windows of 2**PERIODS_LOG2 periods, and judges from each
// window whether the sync is present and which thresholds it is above.
module wt8045_meter #(
    parameter PERIODS_LOG2 = 0,
    parameter [16:0] LOST = 17'd130_000,  // the age at which a window is dropped
    parameter THRESHOLDS = 1,
    // A {rise, fall} pair of window lengths for each threshold, the lowest
    // frequency last. Between the two, the verdict holds.
    parameter [34*THRESHOLDS-1:0] LIMITS = 0
) (
    input wire clk_i,
    input wire reset_i,
    input wire lead_i,

    // The window
    output wire        opens_o,
    output wire        closes_o,
    output reg  [16:0] age_o,     // its length when it closes; LOST if none is open

    // The verdict
    output reg                   present_o,
    output reg  [THRESHOLDS-1:0] above_o,
    output reg                   present_next_o,  // present_o after this clock edge
    output wire                  changes_o        // either changes at this clock edge
);
  localparam [16:0] FOUND = 17'd100_000;  // the longest window that proves a sync

  wire is_open = age_o != LOST;
  wire last_period;

  assign opens_o  = lead_i && (last_period || !is_open);
  assign closes_o = lead_i && last_period && is_open;

  generate
    if (PERIODS_LOG2 == 0) begin : g_one_period
      assign last_period = 1'b1;
    end else begin : g_many_periods
      // Needs no reset: it counts only within a window, and opening one clears it.
      reg [PERIODS_LOG2-1:0] periods_q;

      always @(posedge clk_i) if (lead_i) periods_q <= is_open ? periods_q + 1'b1 : 0;

      assign last_period = &periods_q;
    end
  endgenerate

  function [THRESHOLDS-1:0] judge(input [16:0] length, input [THRESHOLDS-1:0] was_above);
    integer i;
    for (i = 0; i < THRESHOLDS; i = i + 1) begin
      judge[i] = was_above[i] ? length < LIMITS[34*i+:17] : length <= LIMITS[34*i+17+:17];
    end
  endfunction

  reg [THRESHOLDS-1:0] above_d;

  always @* begin
    present_next_o = present_o;
    above_d = above_o;
    if (!is_open) begin
      present_next_o = 1'b0;
      above_d = 0;
    end else if (closes_o) begin
      if (age_o <= FOUND) present_next_o = 1'b1;
      above_d = judge(age_o, above_o);
    end
  end

  assign changes_o = present_next_o != present_o || above_d != above_o;

  always @(posedge clk_i) begin
    if (reset_i) begin
      age_o     <= LOST;
      present_o <= 1'b0;
      above_o   <= 0;
    end else begin
      if (opens_o) age_o <= 17'd1;
      else if (is_open) age_o <= age_o + 17'd1;
      present_o <= present_next_o;
      above_o   <= above_d;
    end
  end
endmodule
