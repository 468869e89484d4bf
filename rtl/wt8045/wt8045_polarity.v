// Finds which level of a sync is its rest level, and so which edges lead.
// A pulse that outlasts the rest before it was no pulse: the polarity flips.
module wt8045_polarity #(
    parameter [16:0] LOST = 17'd130_000  // the longest pulse, in cycles
) (
    input  wire clk_i,
    input  wire reset_i,
    input  wire pin_i,   // asynchronous; at rest during reset
    output reg  rest_o,  // the rest level: 1 for a negative sync
    output wire lead_o,  // a leading edge in this cycle
    output wire flip_o   // rest_o changes at this clock edge
);
  // Keeps a square wave, whose sampled halves differ by a cycle, from flipping.
  localparam [16:0] MARGIN = 17'd3;

  wire        level;
  reg         level_q;
  reg  [16:0] run_q;  // cycles since the last edge, at most LOST
  reg  [16:0] due_q;  // the run at which this level has outlasted the one before

  wt8045_synchroniser u_synchroniser (
      .clk_i  (clk_i),
      .pin_i  (pin_i),
      .level_o(level)
  );

  wire toggles = level != level_q;
  wire active = level != rest_o;
  wire expired = run_q == LOST;

  assign lead_o = active && toggles;
  assign flip_o = active && !toggles && (expired || run_q == due_q);

  // due_q needs no reset: the sync cannot be active before an edge has set it.
  always @(posedge clk_i) begin
    level_q <= level;
    if (reset_i || flip_o) rest_o <= level;

    if (reset_i) begin
      run_q <= LOST;
    end else if (toggles) begin
      run_q <= 17'd1;
      due_q <= run_q + MARGIN;
    end else if (!expired) begin
      run_q <= run_q + 17'd1;
    end
  end
endmodule
