// One amount of a fade, which moves between 0 and FULL at frame starts.
module osd_fade_amount #(
    parameter             WIDTH = 5,
    parameter [WIDTH-1:0] FULL  = 30
) (
    input  wire             clk_i,
    input  wire             defaults_i,
    input  wire             frame_start_i,
    input  wire             enable_i,  // the target is FULL rather than 0
    input  wire             fade_i,    // step there rather than jump
    input  wire [2:0]       wait_i,    // frames without a step between two steps
    input  wire [WIDTH-1:0] stride_i,
    output reg  [WIDTH-1:0] amount_o
);
  reg [2:0] waited_q;

  wire [WIDTH-1:0] target = enable_i ? FULL : {WIDTH{1'b0}};

  always @(posedge clk_i) begin
    if (defaults_i) begin
      amount_o <= {WIDTH{1'b0}};
      waited_q <= 3'd0;
    end else if (frame_start_i) begin
      if (!fade_i || amount_o == target) begin
        amount_o <= target;
        waited_q <= 3'd0;
      end else if (waited_q >= wait_i) begin
        if (enable_i) amount_o <= amount_o > FULL - stride_i ? target : amount_o + stride_i;
        else amount_o <= amount_o < stride_i ? target : amount_o - stride_i;
        waited_q <= 3'd0;
      end else begin
        waited_q <= waited_q + 3'd1;
      end
    end
  end
endmodule
