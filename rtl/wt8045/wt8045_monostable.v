// A retriggerable monostable. The width is read at each trigger; 0 gives no pulse.
module wt8045_monostable #(
    parameter BITS = 12
) (
    input  wire            clk_i,
    input  wire            reset_i,
    input  wire            trigger_i,
    input  wire [BITS-1:0] width_i,    // in cycles
    output reg             pulse_o
);
  // Cycles of the pulse left, this one included. Read only during a pulse, so
  // it needs no reset.
  reg  [BITS-1:0] left_q;
  wire [BITS-1:0] left_d = trigger_i ? width_i : left_q - 1'b1;

  always @(posedge clk_i) begin
    if (reset_i) begin
      pulse_o <= 1'b0;
    end else if (trigger_i || pulse_o) begin
      left_q  <= left_d;
      pulse_o <= left_d != 0;
    end
  end
endmodule
