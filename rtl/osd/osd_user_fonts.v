// The copy of the user fonts from which a line is drawn: three font lines of each of the eight.
module osd_user_fonts (
    input  wire        clk_i,
    input  wire        start_i,      // acts at edge 4; the copy is whole from edge 31
    input  wire [4:0]  font_line_i,
    input  wire        sweeping_i,   // the user fonts are being cleared

    // See osd_font.
    output reg         copying_o,
    output reg  [7:0]  address_o,
    input  wire [11:0] word_i,

    input  wire        read_i,
    input  wire [2:0]  glyph_i,
    output reg  [35:0] lines_o       // {above, this, below}
);
  localparam LINE_BITS = 8 * 12;
  localparam [4:0] WORDS = 5'd24, FONT_LATENCY = 5'd3;

  reg [LINE_BITS-1:0] above_q, middle_q, below_q;  // glyph 0 lowest
  reg [4:0]           count_q;
  integer             g;

  always @(posedge clk_i) begin
    if (read_i) begin
      for (g = 0; g < 8; g = g + 1)
        if (glyph_i == g[2:0]) lines_o <= {above_q[12*g+:12], middle_q[12*g+:12], below_q[12*g+:12]};
    end

    if (copying_o) begin
      above_q  <= {middle_q[11:0], above_q[LINE_BITS-1:12]};
      middle_q <= {below_q[11:0], middle_q[LINE_BITS-1:12]};
      below_q  <= {sweeping_i ? 12'd0 : word_i, below_q[LINE_BITS-1:12]};
    end

    if (start_i) begin
      copying_o <= 1'b1;
      count_q   <= 5'd1;
      address_o <= {font_line_i - 5'd1, 3'd0};
    end else if (copying_o) begin
      copying_o <= count_q != WORDS + FONT_LATENCY;
      count_q   <= count_q + 5'd1;
      address_o <= address_o + 8'd1;
    end
  end
endmodule
