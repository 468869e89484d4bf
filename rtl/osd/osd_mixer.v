// Stacks the layers of a column and shifts out a dot a cycle.
//
// dot_o changes three edges before the pins do. That makes it the last stage that may read a
// line's settings, and the one at which a line start cuts off the line before.
module osd_mixer (
    input  wire        clk_i,
    input  wire        line_start_i,
    input  wire        setup_limits_i,  // see osd_steps.vh
    input  wire        step_show_i,

    // See osd_defs.vh.
    input  wire [2:0]  backdrop_i,
    input  wire        fbkg_ink_only_i,

    input  wire [3:0]  level_i,         // of the blend
    input  wire        odd_line_i,

    // The layers, from the top; see osd_box, osd_glyph_paint and osd_windows.
    input  wire [11:0] box_edges_i,
    input  wire [11:0] box_white_i,
    input  wire [47:0] planes_i,
    input  wire [2:0]  background_i,
    input  wire        window_i,
    input  wire [2:0]  window_colour_i,

    output reg  [3:0]  dot_o            // {FBKG, R, G, B}
);
  // The blend shows a dot when its entry is below the level.
  localparam [15:0] EVEN_TILE = {4'd0, 4'd4, 4'd1, 4'd5}, ODD_TILE = {4'd6, 4'd2, 4'd7, 4'd3};

  // The planes {inked, R, G, B, shown} shift as one. What the upper four take in from below does
  // not matter, since the lowest has run empty by the time it reaches their tops.
  localparam INKED = 59, RED = 47, GREEN = 35, BLUE = 23, SHOWN = 11;

  reg [59:0] planes_q;
  reg [2:0]  background_q;
  reg [3:0]  blend_q;
  integer    i;

  always @(posedge clk_i) begin
    if (line_start_i || !planes_q[SHOWN]) dot_o <= {1'b0, backdrop_i};
    else if (planes_q[INKED]) dot_o <= {1'b1, planes_q[RED], planes_q[GREEN], planes_q[BLUE]};
    else if (background_q != 3'd0) dot_o <= {!fbkg_ink_only_i, background_q};
    else if (window_i) dot_o <= {!fbkg_ink_only_i, window_colour_i};
    else dot_o <= {1'b0, backdrop_i};

    if (step_show_i) begin
      planes_q <= {planes_i[47:36] | box_edges_i,
                   planes_i[35:0] & ~{3{box_edges_i}} | {3{box_white_i}}, {3{blend_q}}};
      background_q <= background_i;
    end else begin
      planes_q <= planes_q << 1;
    end
    if (line_start_i) planes_q[SHOWN:0] <= 12'd0;

    if (setup_limits_i)
      for (i = 0; i < 4; i = i + 1)
        blend_q[i] <= (odd_line_i ? ODD_TILE[4*i+:4] : EVEN_TILE[4*i+:4]) < level_i;
  end
endmodule
