// The copy of the user fonts from which a line is drawn: three font lines of each of the eight.
//
// Its 24 words come through the font's one read port, ahead of the line's first glyph.
`include "osd_steps.vh"

module osd_user_fonts (
    input  wire        clk_i,
    input  wire [`OSD_LINE_STEPS]   line_i,
    input  wire [`OSD_COLUMN_STEPS] step_i,
    input  wire [4:0]  font_line_i,
    input  wire        sweeping_i,  // the user fonts are being cleared

    // See osd_font.
    output reg         copying_o,
    output reg  [7:0]  address_o,
    input  wire [11:0] word_i,

    input  wire [2:0]  glyph_i,
    output reg  [35:0] lines_o      // {above, this, below}, from OSD_STEP_USER
);
  localparam LINE_BITS = 8 * 12;

  reg [3*LINE_BITS-1:0] copy_q;   // glyph 0 of the line above is lowest
  reg [7:0]             chosen_q;  // a bit for each glyph

  function [11:0] chosen_word(input [LINE_BITS-1:0] words);
    integer g;
    begin
      chosen_word = 12'd0;
      for (g = 0; g < 8; g = g + 1) chosen_word = chosen_word | words[12*g+:12] & {12{chosen_q[g]}};
    end
  endfunction

  always @(posedge clk_i) begin
    if (step_i != 0) begin
      if (step_i[`OSD_STEP_USER])
        lines_o <= {chosen_word(copy_q[0+:LINE_BITS]), chosen_word(copy_q[LINE_BITS+:LINE_BITS]),
                    chosen_word(copy_q[2*LINE_BITS+:LINE_BITS])};
      if (step_i[`OSD_STEP_KIND]) chosen_q <= 8'd1 << glyph_i;
    end

    if (copying_o) begin
      copy_q    <= {sweeping_i ? 12'd0 : word_i, copy_q[3*LINE_BITS-1:12]};
      address_o <= address_o + 8'd1;
    end

    if (line_i != 0) begin
      if (line_i[`OSD_LINE_USER_COPIED]) copying_o <= 1'b0;
      if (line_i[`OSD_LINE_ROW]) {copying_o, address_o} <= {1'b1, font_line_i - 5'd1, 3'd0};
    end
  end
endmodule
