// The registers that both families lay out alike: three for each window, and the row controls.
`include "osd_defs.vh"

module osd_layout_regs #(
    parameter [1:0] ROW_CONTROL_PAGE = `OSD_PAGE_CHARACTER,
    parameter [3:0] RESET_ROW_START  = 4'd0,
    parameter [0:0] BOXES            = 1'b1
) (
    input  wire        clk_i,

    // See osd_address.
    input  wire        ram_write_i,
    input  wire [1:0]  page_i,
    input  wire [4:0]  row_i,
    input  wire [4:0]  column_i,
    input  wire [7:0]  data_i,

    // These act at edge 2.
    input  wire        defaults_i,
    input  wire        window_write_i,  // a write to row 15 of the character page
    input  wire        winclr_i,
    input  wire        latch_i,

    // As of the line's start, with window 1 and row 0 lowest.
    output reg  [31:0] window_rows_o,     // {start, end}
    output reg  [39:0] window_columns_o,  // {start, end}
    output reg  [11:0] window_colours_o,
    output reg  [3:0]  window_enabled_o,
    output reg  [3:0]  window_shadowed_o,
    output reg  [14:0] double_width_o,
    output reg  [14:0] double_height_o,
    output reg  [14:0] boxes_o
);
  reg [31:0] rows;
  reg [39:0] columns;
  reg [11:0] colours;
  reg [3:0]  enabled, shadowed;
  reg [14:0] double_width, double_height, boxes;
  reg        row_control_write_q;
  integer    w, r;

  always @(posedge clk_i) begin
    if (latch_i) begin
      window_rows_o     <= rows;
      window_columns_o  <= columns;
      window_colours_o  <= colours;
      window_enabled_o  <= enabled;
      window_shadowed_o <= shadowed;
      double_width_o    <= double_width;
      double_height_o   <= double_height;
      boxes_o           <= boxes;
    end

    if (defaults_i) begin
      rows                                  <= {4{RESET_ROW_START, 4'd0}};
      {columns, colours, enabled, shadowed} <= 60'd0;
      {double_width, double_height, boxes}  <= 45'd0;
    end else begin
      if (window_write_i) begin
        for (w = 0; w < 4; w = w + 1) begin
          if (column_i == 5'd3 * w[4:0]) rows[8*w+:8] <= data_i;
          if (column_i == 5'd3 * w[4:0] + 5'd1)
            {columns[10*w+5+:5], enabled[w], shadowed[w]} <= {data_i[7:2], data_i[0]};
          if (column_i == 5'd3 * w[4:0] + 5'd2) {columns[10*w+:5], colours[3*w+:3]} <= data_i;
        end
        if (winclr_i) enabled <= 4'd0;
      end
      if (row_control_write_q) begin
        for (r = 0; r < `OSD_ROWS; r = r + 1)
          if (row_i == r[4:0])
            {boxes[r], double_height[r], double_width[r]} <= {BOXES && data_i[4], data_i[1:0]};
      end
    end

    row_control_write_q <= ram_write_i && page_i == ROW_CONTROL_PAGE && column_i == `OSD_COLUMNS;
  end
endmodule
