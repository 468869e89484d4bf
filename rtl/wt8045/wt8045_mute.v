// Mutes the picture until both syncs have been present and unchanged for a while.
module wt8045_mute #(
    parameter [20:0] STEADY = 21'd1_260_000  // that while, in cycles
) (
    input  wire clk_i,
    input  wire reset_i,
    input  wire present_i,  // both syncs are
    input  wire changes_i,  // a presence, band or polarity changes at this clock edge
    output reg  muted_o
);
  reg [20:0] age_q;  // cycles since the last change, at most STEADY

  always @(posedge clk_i) begin
    if (reset_i || changes_i || !present_i) begin
      age_q   <= 21'd1;
      muted_o <= 1'b1;
    end else if (age_q != STEADY) begin
      age_q <= age_q + 21'd1;
    end else begin
      muted_o <= 1'b0;
    end
  end
endmodule
