// The x of the latest trailing edge of HS, from which family A counts its horizontal position.
module osd_sync_width (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire        line_start_i,
    input  wire        hs_trailing_i,
    output reg  [11:0] width_o  // stops at 4095
);
  reg [12:0] x_q;  // stops at 4096

  always @(posedge clk_i) begin
    if (hs_trailing_i) width_o <= x_q[11:0] | {12{x_q[12]}};
    if (reset_i) width_o <= 12'd0;

    if (!x_q[12]) x_q <= x_q + 13'd1;
    if (line_start_i) x_q <= 13'd1;
  end
endmodule
