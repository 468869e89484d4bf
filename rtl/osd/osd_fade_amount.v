// One amount of a fade, which moves between 0 and FULL at frame starts. Every number is a tally.
module osd_fade_amount #(
    parameter FULL         = 30,
    parameter LONGEST_WAIT = 1
) (
    input  wire                    clk_i,
    input  wire                    defaults_i,
    input  wire                    frame_start_i,
    input  wire                    enable_i,  // the target is FULL rather than 0
    input  wire                    fade_i,    // step there rather than jump
    input  wire [LONGEST_WAIT-1:0] wait_i,    // frames without a step between two steps
    input  wire [1:0]              stride_i,  // the exception: a step's size less 1, in binary
    output reg  [FULL-1:0]         amount_o
);
  reg [LONGEST_WAIT-1:0] waited_q;

  always @(posedge clk_i) begin
    if (frame_start_i) begin
      if (fade_i && (wait_i & ~waited_q) != 0) begin
        if (enable_i ? !amount_o[FULL-1] : amount_o[0]) waited_q <= ~(~waited_q << 1);
        else waited_q <= 0;
      end else begin
        if (!fade_i) amount_o <= {FULL{enable_i}};
        else amount_o <= enable_i ? ~(~amount_o << 1 << stride_i) : amount_o >> 1 >> stride_i;
        waited_q <= 0;
      end
    end
    if (defaults_i) {amount_o, waited_q} <= 0;
  end
endmodule
