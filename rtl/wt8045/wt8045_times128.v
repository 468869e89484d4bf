// V x 128: a tick on each leading edge, then 127 more that divide the period
// just ended into equal parts, each rounded to the nearest cycle.
module wt8045_times128 (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire        lead_i,
    input  wire        measured_i,  // period_i holds the period that lead_i ends
    input  wire [16:0] period_i,    // in cycles, at most 2**17 - 128
    output wire        tick_o
);
  // Time runs in 128ths of a cycle, so that ticks are exactly one period_q apart.
  localparam [16:0] CYCLE = 17'd128;
  localparam [16:0] ROUNDING = 17'd63;

  reg [ 6:0] left_q;    // ticks to come; the others are read only while there are some
  reg [16:0] period_q;
  reg [16:0] phase_q;   // time since the last tick's exact place, plus ROUNDING

  wire running = left_q != 7'd0;
  wire due = running && phase_q >= period_q;

  assign tick_o = lead_i || due;

  always @(posedge clk_i) begin
    if (reset_i) begin
      left_q <= 7'd0;
    end else if (lead_i) begin
      left_q   <= measured_i && period_i >= CYCLE ? 7'd127 : 7'd0;
      period_q <= period_i;
      phase_q  <= CYCLE + ROUNDING;
    end else if (due) begin
      left_q  <= left_q - 7'd1;
      phase_q <= phase_q - period_q + CYCLE;
    end else if (running) begin
      phase_q <= phase_q + CYCLE;
    end
  end
endmodule
