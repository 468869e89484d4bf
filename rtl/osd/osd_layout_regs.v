// The registers that both families lay out alike: three for each window, and the row controls.
`include "osd_defs.vh"

module osd_layout_regs #(
    parameter [3:0] RESET_ROW_START = 4'd0,
    parameter [0:0] BOXES           = 1'b1
) (
    input  wire        clk_i,

    // See osd_address and the register decoders.
    input  wire        write_i,  // OSD_BUS_WRITE
    input  wire        to_windows_i,
    input  wire        to_row_control_i,
    input  wire [14:0] at_row_i,
    input  wire [11:0] at_column_i,
    input  wire [7:0]  data_i,
    input  wire        resets_i,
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

    if (write_i) begin
      if (to_windows_i) begin
        for (w = 0; w < 4; w = w + 1) begin
          if (at_column_i[3*w]) rows[8*w+:8] <= data_i;
          if (at_column_i[3*w+1])
            {columns[10*w+5+:5], enabled[w], shadowed[w]} <= {data_i[7:2], data_i[0]};
          if (at_column_i[3*w+2]) {columns[10*w+:5], colours[3*w+:3]} <= data_i;
        end
      end
      if (winclr_i) enabled <= 4'd0;

      if (to_row_control_i) begin
        for (r = 0; r < `OSD_ROWS; r = r + 1)
          if (at_row_i[r])
            {boxes[r], double_height[r], double_width[r]} <= {BOXES && data_i[4], data_i[1:0]};
      end

      if (resets_i) begin
        rows                                  <= {4{RESET_ROW_START, 4'd0}};
        {columns, colours, enabled, shadowed} <= 60'd0;
        {double_width, double_height, boxes}  <= 45'd0;
      end
    end
  end
endmodule
