// Fading: whether the OSD is on in this line, and how much of it shows.
`include "osd_steps.vh"

module osd_fade (
    input  wire        clk_i,
    input  wire        defaults_i,  // acts at edge 4: a line that starts in its cycle is not reset
    input  wire [`OSD_LINE_STEPS] line_i,

    // See osd_defs.vh.
    input  wire        enable_i,
    input  wire        clocked_i,
    input  wire        fade_i,
    input  wire        fade_columns_i,
    input  wire        fade_rows_i,
    input  wire        fade_level_i,
    input  wire        column_wait_i,
    input  wire [2:0]  row_wait_i,
    input  wire [5:0]  level_wait_i,
    input  wire [1:0]  row_stride_i,

    // From OSD_LINE_STEPPED. The amounts are tallies, and one that is not in force is full.
    output reg         on_o,
    output reg  [29:0] columns_o,
    output reg  [14:0] rows_o,
    output reg  [7:0]  level_o
);
  wire [29:0] columns;
  wire [14:0] rows;
  wire [7:0]  level;

  reg enable_q, clocked_q, fade_columns_q, fade_rows_q, fade_level_q;

  osd_fade_amount #(.FULL(30), .LONGEST_WAIT(1)) u_columns (
      .clk_i(clk_i), .defaults_i(defaults_i), .frame_start_i(line_i[`OSD_FRAME_START]),
      .enable_i(enable_i), .fade_i(fade_i), .wait_i(column_wait_i), .stride_i(2'd0),
      .amount_o(columns)
  );

  osd_fade_amount #(.FULL(15), .LONGEST_WAIT(3)) u_rows (
      .clk_i(clk_i), .defaults_i(defaults_i), .frame_start_i(line_i[`OSD_FRAME_START]),
      .enable_i(enable_i), .fade_i(fade_i), .wait_i(row_wait_i), .stride_i(row_stride_i),
      .amount_o(rows)
  );

  osd_fade_amount #(.FULL(8), .LONGEST_WAIT(6)) u_level (
      .clk_i(clk_i), .defaults_i(defaults_i), .frame_start_i(line_i[`OSD_FRAME_START]),
      .enable_i(enable_i), .fade_i(fade_i), .wait_i(level_wait_i), .stride_i(2'd0),
      .amount_o(level)
  );

  always @(posedge clk_i) begin
    if (line_i != 0) begin
      if (line_i[`OSD_LINE_STEPPED]) begin
        on_o <= clocked_q && (enable_q || ((fade_columns_q || fade_rows_q || fade_level_q) &&
                                           (columns[0] || !fade_columns_q) &&
                                           (rows[0] || !fade_rows_q) &&
                                           (level[0] || !fade_level_q)));
        columns_o <= columns | {30{!fade_columns_q}};
        rows_o    <= rows | {15{!fade_rows_q}};
        level_o   <= level | {8{!fade_level_q}};
      end

      if (line_i[`OSD_LINE_START])
        {enable_q, clocked_q, fade_columns_q, fade_rows_q, fade_level_q} <=
            {enable_i, clocked_i, fade_columns_i, fade_rows_i, fade_level_i};
    end
  end
endmodule
