// The four windows and their shadows.
//
// A shadow needs no history: within its size of a cell's top or left edge, it is where the window
// is in the row above or the column to the left.
`include "osd_defs.vh"

module osd_windows (
    input  wire        clk_i,

    // See osd_steps.vh.
    input  wire        setup_row_i,
    input  wire        setup_limits_i,
    input  wire        setup_shadows_i,
    input  wire        step_cell_i,
    input  wire        step_paint_i,

    // See osd_layout_regs and osd_defs.vh.
    input  wire [31:0] rows_i,
    input  wire [39:0] columns_i,
    input  wire [11:0] colours_i,
    input  wire [3:0]  enabled_i,
    input  wire [3:0]  shadowed_i,
    input  wire [7:0]  shadow_widths_i,
    input  wire [7:0]  shadow_heights_i,
    input  wire [11:0] shadow_colours_i,

    input  wire [3:0]  row_i,
    input  wire [2:0]  line_pair_i,      // pairs of lines since the row began; stops at 4
    input  wire [4:0]  column_i,

    output wire        disabled_only_o,  // from step_cell_i: the cell is in windows, none enabled
    output reg         covered_o,        // from OSD_STEP_SHOW, a dot a cycle
    output reg  [2:0]  colour_o
);
  // Shadows are 2, 4, 6 or 8 dots wide, so dots come in pairs, and the last two pairs are alike.
  localparam [3:0] DOTS_THAT_DIFFER = 4'd10;

  // Each has a bit for each window.
  reg [3:0] in_row_q, in_row_above_q, near_top_q, in_shadow_row_q;
  reg [3:0] in_column_q, in_column_before_q;
  reg [3:0] body_q, shadow_near_left_q, shadow_elsewhere_q, shadow_q;

  reg [3:0] row_above_q, dot_q;
  integer   w;

  function [3:0] windows_in_row(input [3:0] row);
    integer i;
    for (i = 0; i < 4; i = i + 1)
      windows_in_row[i] = row != `OSD_ROWS && row >= rows_i[8*i+4+:4] && row <= rows_i[8*i+:4];
  endfunction

  function [3:0] windows_in_column(input [4:0] column);
    integer i;
    for (i = 0; i < 4; i = i + 1)
      windows_in_column[i] = column != `OSD_COLUMNS && column >= columns_i[10*i+5+:5] &&
                             column <= columns_i[10*i+:5];
  endfunction

  // The windows whose shadows reach the given pair of dots or lines.
  function [3:0] reaching(input [2:0] pair, input [7:0] sizes);
    integer i;
    for (i = 0; i < 4; i = i + 1) reaching[i] = pair <= {1'b0, sizes[2*i+:2]};
  endfunction

  function [3:0] choose(input [3:0] which, input [3:0] if_set, input [3:0] if_clear);
    choose = which & if_set | ~which & if_clear;
  endfunction

  assign disabled_only_o = |(in_row_q & in_column_q) && !(|(in_row_q & in_column_q & enabled_i));

  always @(posedge clk_i) begin
    if (dot_q != DOTS_THAT_DIFFER) begin
      if (dot_q[0]) begin
        covered_o <= |{body_q, shadow_q};
        colour_o  <= 3'd0;
        for (w = 3; w >= 0; w = w - 1) begin
          if (shadow_q[w]) colour_o <= shadow_colours_i[3*w+:3];
          if (body_q[w]) colour_o <= colours_i[3*w+:3];
        end
      end else begin
        shadow_q <= choose(reaching(dot_q[3:1], shadow_widths_i), shadow_near_left_q,
                           shadow_elsewhere_q);
      end
      dot_q <= dot_q + 4'd1;
    end

    if (step_paint_i) begin
      body_q             <= enabled_i & in_row_q & in_column_q;
      shadow_near_left_q <= in_shadow_row_q & in_column_before_q;
      shadow_elsewhere_q <= in_shadow_row_q & in_column_q;
      dot_q              <= 4'd0;
    end

    if (step_cell_i) begin
      in_column_before_q <= in_column_q;
      in_column_q        <= windows_in_column(column_i);
    end

    if (setup_shadows_i) begin
      in_shadow_row_q <= enabled_i & shadowed_i & choose(near_top_q, in_row_above_q, in_row_q);
      in_column_q     <= 4'd0;
    end

    if (setup_limits_i) in_row_above_q <= windows_in_row(row_above_q);

    if (setup_row_i) begin
      in_row_q    <= windows_in_row(row_i);
      row_above_q <= row_i - 4'd1;
      near_top_q  <= reaching(line_pair_i, shadow_heights_i);
    end
  end
endmodule
