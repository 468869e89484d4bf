// Paints the 12 dots that the four windows and their shadows put in one column.
//
// A shadow needs no history: within its size of a cell's top or left edge, it is where the window
// is in the row above or the column to the left.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_windows (
    input  wire        clk_i,
    input  wire [`OSD_LINE_STEPS]   line_i,
    input  wire [`OSD_COLUMN_STEPS] step_i,

    // See osd_layout_regs and osd_defs.vh.
    input  wire [31:0] rows_i,
    input  wire [39:0] columns_i,
    input  wire [11:0] colours_i,
    input  wire [3:0]  enabled_i,
    input  wire [3:0]  shadowed_i,
    input  wire [7:0]  shadow_widths_i,
    input  wire [7:0]  shadow_heights_i,
    input  wire [11:0] shadow_colours_i,

    // See osd_vertical and osd_scan.
    input  wire [3:0]  row_i,
    input  wire [7:0]  depth_i,
    input  wire [4:0]  column_i,
    input  wire        beyond_i,

    output reg         disabled_only_o,  // the cell is in windows, none of them enabled
    output reg  [47:0] planes_o          // {covered, R, G, B}; bit 11 is the leftmost dot
);
  localparam COMPARE = `OSD_STEP_CELL, LOCATE = COMPARE + 1, SORT = LOCATE + 1, COVER = SORT + 1,
             STACK = COVER + 1;

  // A pair of tests is {at or before the end, at or after the start}, with a bit for each window.
  reg [7:0]  row_tests_q, row_above_tests_q, column_tests_q;
  reg [3:0]  row_above_q;

  // Each has a bit for each window.
  reg [3:0]  in_row_q, in_row_above_q, near_top_q, in_shadow_row_q;
  reg [3:0]  in_column_q, in_column_before_q;
  reg [3:0]  body_q, shadow_near_left_q, shadow_elsewhere_q;

  // The dots that each window covers, with its body or its shadow, and their colour.
  reg [47:0] dots_q;
  reg [11:0] colours_q;
  integer    w;

  function [7:0] row_tests(input [3:0] row);
    integer i;
    for (i = 0; i < 4; i = i + 1)
      {row_tests[4+i], row_tests[i]} = {row <= rows_i[8*i+:4], row >= rows_i[8*i+4+:4]};
  endfunction

  function [3:0] passed(input [7:0] tests, input outside);
    passed = outside ? 4'd0 : tests[7:4] & tests[3:0];
  endfunction

  // Shadows are 2, 4, 6 or 8 dots wide.
  function [11:0] shadow_dots(input [1:0] width, input near_left, input elsewhere);
    shadow_dots = {12{near_left}} & ~(12'h3FF >> {width, 1'b0}) |
                  {12{elsewhere}} & (12'h3FF >> {width, 1'b0});
  endfunction

  function [47:0] stacked(input [47:0] dots, input [11:0] colours);
    integer i;
    begin
      stacked = 48'd0;
      for (i = 3; i >= 0; i = i - 1)
        stacked = stacked & ~{4{dots[12*i+:12]}} | {4{dots[12*i+:12]}} &
                  {12'hFFF, {12{colours[3*i+2]}}, {12{colours[3*i+1]}}, {12{colours[3*i]}}};
    end
  endfunction

  always @(posedge clk_i) begin
    if (step_i != 0) begin
      if (step_i[STACK]) planes_o <= stacked(dots_q, colours_q);

      if (step_i[COVER]) begin
        for (w = 0; w < 4; w = w + 1) begin
          dots_q[12*w+:12] <= {12{body_q[w]}} | shadow_dots(
              shadow_widths_i[2*w+:2], shadow_near_left_q[w], shadow_elsewhere_q[w]);
          colours_q[3*w+:3] <= body_q[w] ? colours_i[3*w+:3] : shadow_colours_i[3*w+:3];
        end
        disabled_only_o <= (in_row_q & in_column_q) != 4'd0 && body_q == 4'd0;
      end

      if (step_i[SORT]) begin
        body_q             <= enabled_i & in_row_q & in_column_q;
        shadow_near_left_q <= in_shadow_row_q & in_column_before_q;
        shadow_elsewhere_q <= in_shadow_row_q & in_column_q;
      end

      if (step_i[LOCATE]) begin
        in_column_before_q <= in_column_q;
        in_column_q        <= passed(column_tests_q, beyond_i);
      end

      if (step_i[COMPARE]) begin
        for (w = 0; w < 4; w = w + 1) begin
          column_tests_q[w]   <= column_i >= columns_i[10*w+5+:5];
          column_tests_q[4+w] <= column_i <= columns_i[10*w+:5];
        end
      end
    end

    if (line_i != 0) begin
      if (line_i[`OSD_LINE_ROW+3]) begin
        in_shadow_row_q <= enabled_i & shadowed_i &
                           (near_top_q & in_row_above_q | ~near_top_q & in_row_q);
        in_column_q     <= 4'd0;
      end

      if (line_i[`OSD_LINE_ROW+2]) begin
        in_row_q       <= passed(row_tests_q, row_i == `OSD_ROWS);
        in_row_above_q <= passed(row_above_tests_q, row_i == 4'd0);
      end

      if (line_i[`OSD_LINE_ROW+1]) row_above_tests_q <= row_tests(row_above_q);

      // Shadows are 2, 4, 6 or 8 lines high.
      if (line_i[`OSD_LINE_ROW]) begin
        row_tests_q <= row_tests(row_i);
        row_above_q <= row_i - 4'd1;
        for (w = 0; w < 4; w = w + 1) near_top_q[w] <= !depth_i[{shadow_heights_i[2*w+:2], 1'b1}];
      end
    end
  end
endmodule
