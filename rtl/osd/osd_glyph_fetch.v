// Turns a character code into three words of the font: the font line with those above and below
// it for a mono glyph, or the line's R, G and B planes for a colour glyph.
`include "osd_steps.vh"

module osd_glyph_fetch #(
    parameter [0:0] NINE_BIT_CODES = 1'b1
) (
    input  wire        clk_i,
    input  wire [`OSD_COLUMN_STEPS] step_i,

    // See osd_defs.vh.
    input  wire        colour_font_i,
    input  wire        user_font_i,
    input  wire [5:0]  font_banks_i,

    input  wire [8:0]  code_i,
    input  wire [4:0]  font_line_i,

    // See osd_font and osd_user_fonts.
    output wire        read_o,
    output reg  [13:0] address_o,
    input  wire [11:0] word_i,
    input  wire [23:0] earlier_words_i,
    input  wire [35:0] user_words_i,

    output reg         colour_o,  // from OSD_STEP_KIND
    output reg  [35:0] words_o    // from OSD_STEP_LINES
);
  localparam [4:0] GLYPH_LINES = 5'd18;
  localparam [9:0] FIRST_COLOUR_GLYPH = 10'd512;
  localparam [8:0] COLOUR_CODES = {NINE_BIT_CODES, 8'hF0}, USER_CODES = 9'h1E8;

  reg [8:0]  mono_glyph_q;
  reg [5:0]  red_plane_q;  // among the colour glyphs' planes
  reg [9:0]  glyph_q;
  reg        user_q, top_q, bottom_q;
  reg [13:0] base_q;
  reg [5:0]  first_offset_q;  // above a glyph's top it wraps, to a word that is then masked
  reg [5:0]  offset_q;
  reg [4:0]  stride_q;

  wire [8:0] code = {NINE_BIT_CODES && code_i[8], code_i[7:0]};

  // The middle two quarters of the 8-bit codes come from the banks FB1 and FB2.
  function [2:0] bank(input [1:0] quarter);
    case (quarter)
      2'd1:    bank = font_banks_i[2:0];
      2'd2:    bank = font_banks_i[5:3];
      default: bank = {1'b0, quarter};
    endcase
  endfunction

  assign read_o = step_i[`OSD_STEP_ADDRESS+1+:3] != 3'd0;

  always @(posedge clk_i) begin
    if (step_i != 0) begin
      if (step_i[`OSD_STEP_LINES])
        words_o <= (user_q ? user_words_i : {earlier_words_i, word_i}) &
                   {{12{!top_q}}, 12'hFFF, {12{!bottom_q}}};

      if (step_i[`OSD_STEP_ADDRESS+:3] != 3'd0) begin
        address_o <= base_q + {8'd0, offset_q};
        offset_q  <= offset_q + {1'b0, stride_q};
      end

      if (step_i[`OSD_STEP_BASE]) begin
        base_q   <= {glyph_q, 4'd0} + {3'd0, glyph_q, 1'b0};
        offset_q <= first_offset_q;
      end

      if (step_i[`OSD_STEP_GLYPH]) begin
        glyph_q  <= colour_o ? FIRST_COLOUR_GLYPH | {4'd0, red_plane_q} : {1'b0, mono_glyph_q};
        stride_q <= colour_o ? GLYPH_LINES : 5'd1;
        top_q    <= !colour_o && font_line_i == 5'd0;
        bottom_q <= !colour_o && font_line_i == GLYPH_LINES - 5'd1;
        first_offset_q <= colour_o ? {1'b0, font_line_i} : {1'b0, font_line_i} - 6'd1;
      end

      if (step_i[`OSD_STEP_KIND]) begin
        user_q       <= user_font_i && code[8:3] == USER_CODES[8:3];
        colour_o     <= colour_font_i && code[8:4] == COLOUR_CODES[8:4];
        red_plane_q  <= {1'b0, code[3:0], 1'b0} + {2'd0, code[3:0]};
        mono_glyph_q <= {NINE_BIT_CODES ? code[8:6] : bank(code[7:6]), code[5:0]};
      end
    end
  end
endmodule
