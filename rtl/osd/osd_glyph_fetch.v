// Turns a character code into three words of the font: the font line with those above and below
// it for a mono glyph, or the line's R, G and B planes for a colour glyph.
module osd_glyph_fetch #(
    parameter [0:0] NINE_BIT_CODES = 1'b1
) (
    input  wire        clk_i,

    // See osd_steps.vh.
    input  wire        step_glyph_i,
    input  wire        step_base_i,
    input  wire        step_address_i,
    input  wire        step_lines_i,

    // See osd_defs.vh.
    input  wire        colour_font_i,
    input  wire        user_font_i,
    input  wire [5:0]  font_banks_i,

    input  wire [8:0]  code_i,
    input  wire [4:0]  font_line_i,

    // See osd_font and osd_user_fonts.
    output wire        read_o,
    output reg  [13:0] address_o,
    input  wire [35:0] font_words_i,
    input  wire [35:0] user_words_i,

    output reg         colour_o,  // from step_glyph_i
    output reg  [35:0] words_o    // from step_lines_i
);
  localparam [4:0] GLYPH_LINES = 5'd18;
  localparam [9:0] FIRST_COLOUR_GLYPH = 10'd512;
  localparam [8:0] COLOUR_CODES = {NINE_BIT_CODES, 8'hF0}, USER_CODES = 9'h1E8;

  reg [9:0]  glyph_q;
  reg        user_q, top_q, bottom_q;
  reg [13:0] base_q;
  reg [5:0]  first_line_q;  // signed
  reg [2:0]  reads_q;

  wire [8:0] code = {NINE_BIT_CODES && code_i[8], code_i[7:0]};

  // The middle two quarters of the 8-bit codes come from the banks FB1 and FB2.
  function [2:0] bank(input [1:0] quarter);
    case (quarter)
      2'd1:    bank = font_banks_i[2:0];
      2'd2:    bank = font_banks_i[5:3];
      default: bank = {1'b0, quarter};
    endcase
  endfunction

  assign read_o = reads_q[0];

  always @(posedge clk_i) begin
    if (step_lines_i)
      words_o <= (user_q ? user_words_i : font_words_i) & {{12{!top_q}}, 12'hFFF, {12{!bottom_q}}};

    if (step_address_i) begin
      address_o <= base_q + {{8{first_line_q[5]}}, first_line_q};
      reads_q   <= 3'b111;
    end else if (read_o) begin
      address_o <= address_o + {9'd0, colour_o ? GLYPH_LINES : 5'd1};
      reads_q   <= reads_q >> 1;
    end

    if (step_base_i) begin
      base_q       <= {glyph_q, 4'd0} + {3'd0, glyph_q, 1'b0};
      first_line_q <= {1'b0, font_line_i} - {5'd0, !colour_o};
      top_q        <= !colour_o && font_line_i == 5'd0;
      bottom_q     <= !colour_o && font_line_i == GLYPH_LINES - 5'd1;
    end

    if (step_glyph_i) begin
      user_q <= user_font_i && code[8:3] == USER_CODES[8:3];
      if (colour_font_i && code[8:4] == COLOUR_CODES[8:4]) begin
        colour_o <= 1'b1;
        glyph_q  <= FIRST_COLOUR_GLYPH | {5'd0, code[3:0], 1'b0} + {6'd0, code[3:0]};
      end else begin
        colour_o <= 1'b0;
        glyph_q  <= {1'b0, NINE_BIT_CODES ? code[8:6] : bank(code[7:6]), code[5:0]};
      end
    end
  end
endmodule
