// Stacks the layers of a column and shifts out a dot a cycle.
//
// The outputs change two edges before the pins do, so a line cuts off the one before it at edge 4.
`include "osd_steps.vh"

module osd_mixer (
    input  wire        clk_i,
    input  wire [`OSD_LINE_STEPS]   line_i,
    input  wire [`OSD_COLUMN_STEPS] step_i,

    input  wire        fbkg_ink_only_i,  // see osd_defs.vh
    input  wire [7:0]  level_i,          // of the blend; a tally
    input  wire        odd_line_i,

    // The layers, from the top; see osd_box, osd_glyph_paint and osd_windows.
    input  wire [11:0] box_edges_i,
    input  wire [11:0] box_white_i,
    input  wire [47:0] glyph_i,
    input  wire [2:0]  background_i,
    input  wire [47:0] windows_i,

    output wire        drawn_o,          // some layer has this dot, and the blend shows it
    output wire [3:0]  dot_o             // {FBKG, R, G, B}
);
  // The planes {FBKG, R, G, B, drawn} shift as one. What the upper four take in from below does
  // not matter, since the lowest has run empty by the time it reaches their tops.
  localparam FBKG = 59, RED = 47, GREEN = 35, BLUE = 23, DRAWN = 11;

  reg [59:0] planes_q;
  reg [47:0] under_q;  // {covered, R, G, B}: the background over the windows
  reg        under_fbkg_q;
  reg [3:0]  blend_q;

  function [59:0] stacked(input [11:0] inked, input [35:0] ink);
    stacked = {inked | {12{under_fbkg_q}}, ink | under_q[35:0] & ~{3{inked}},
               (inked | under_q[47:36]) & {3{blend_q}}};
  endfunction

  assign drawn_o = planes_q[DRAWN];
  assign dot_o   = {planes_q[FBKG], planes_q[RED], planes_q[GREEN], planes_q[BLUE]};

  always @(posedge clk_i) begin
    planes_q <= planes_q << 1;

    if (step_i != 0) begin
      if (step_i[`OSD_STEP_SHOW])
        planes_q <= stacked(glyph_i[47:36] | box_edges_i,
                            glyph_i[35:0] & ~{3{box_edges_i}} | {3{box_white_i}});

      if (step_i[`OSD_STEP_WIDEN]) begin
        under_q <= background_i == 3'd0 ? windows_i :
            {12'hFFF, {12{background_i[2]}}, {12{background_i[1]}}, {12{background_i[0]}}};
        under_fbkg_q <= !fbkg_ink_only_i;
      end
    end

    if (line_i != 0) begin
      if (line_i[`OSD_LINE_STEPPED]) planes_q[DRAWN:0] <= 12'd0;

      // The blend shows a dot when its entry in the tile is below the level.
      if (line_i[`OSD_LINE_ROW])
        blend_q <= odd_line_i ? {level_i[6], level_i[2], level_i[7], level_i[3]}
                              : {level_i[0], level_i[4], level_i[1], level_i[5]};
    end
  end
endmodule
