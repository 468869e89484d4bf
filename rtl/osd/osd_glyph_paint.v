// Paints the 12 dots that a character puts in one column: its glyph, outline and background.
//
// Bit 11 of a plane is the leftmost dot.
`include "osd_steps.vh"

module osd_glyph_paint (
    input  wire        clk_i,
    input  wire [`OSD_COLUMN_STEPS] step_i,

    // See osd_defs.vh.
    input  wire        outline_i,
    input  wire        outline_shadow_i,
    input  wire [2:0]  outline_colour_i,

    input  wire        present_i,     // the column shows a character
    input  wire        blink_hides_i,
    input  wire        double_width_i,
    input  wire        right_half_i,
    input  wire        boxes_i,       // the attribute has a box code in place of a background
    input  wire [6:0]  attribute_i,
    input  wire        colour_i,      // see osd_glyph_fetch
    input  wire [35:0] words_i,

    output reg  [47:0] planes_o,      // {inked, R, G, B}, from OSD_STEP_WIDEN
    output reg  [2:0]  background_o   // 0 for none, from OSD_STEP_STYLE
);
  localparam BLINK_BIT = 3;

  wire [11:0] above = words_i[35:24], glyph = words_i[23:12], below = words_i[11:0];

  reg [11:0] near_q;  // the set dots that give this line an outline, from any line
  reg [11:0] outline_q;
  reg [2:0]  foreground_q;
  reg        hidden_q, right_half_q;
  reg [47:0] planes_q;
  integer    plane;

  function [35:0] coloured(input [11:0] dots, input [2:0] colour);
    coloured = {3{dots}} & {{12{colour[2]}}, {12{colour[1]}}, {12{colour[0]}}};
  endfunction

  function [11:0] doubled(input [5:0] dots);
    doubled = {{2{dots[5]}}, {2{dots[4]}}, {2{dots[3]}}, {2{dots[2]}}, {2{dots[1]}}, {2{dots[0]}}};
  endfunction

  always @(posedge clk_i) begin
    if (step_i != 0) begin
      if (step_i[`OSD_STEP_WIDEN]) begin
        if (!double_width_i) planes_o <= planes_q;
        else
          for (plane = 0; plane < 48; plane = plane + 12)
            planes_o[plane+:12] <=
                doubled(right_half_q ? planes_q[plane+:6] : planes_q[plane+6+:6]);
      end

      if (step_i[`OSD_STEP_PAINT]) begin
        if (hidden_q) planes_q <= 48'd0;
        else if (colour_i) planes_q <= {above | glyph | below, words_i};
        else
          planes_q <= {glyph | outline_q,
                       coloured(glyph, foreground_q) | coloured(outline_q, outline_colour_i)};
      end

      if (step_i[`OSD_STEP_OUTLINE])
        outline_q <= (near_q | near_q >> 1 | (outline_shadow_i ? 12'd0 : near_q << 1)) & ~glyph;

      if (step_i[`OSD_STEP_STYLE]) begin
        near_q       <= !outline_i ? 12'd0 : above | glyph | (outline_shadow_i ? 12'd0 : below);
        hidden_q     <= !present_i || (blink_hides_i && attribute_i[BLINK_BIT]);
        foreground_q <= attribute_i[2:0];
        background_o <= present_i && !boxes_i ? attribute_i[6:4] : 3'd0;
        right_half_q <= right_half_i;
      end
    end
  end
endmodule
