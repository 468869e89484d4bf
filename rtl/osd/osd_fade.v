// Fading: whether the OSD is on in this line, and how much of it shows.
`include "osd_defs.vh"

module osd_fade (
    input  wire       clk_i,
    input  wire       defaults_i,  // acts at edge 3, like the two below
    input  wire       line_start_i,
    input  wire       frame_start_i,

    // See osd_defs.vh.
    input  wire       enable_i,
    input  wire       clocked_i,
    input  wire       fade_i,
    input  wire       fade_columns_i,
    input  wire       fade_rows_i,
    input  wire       fade_level_i,
    input  wire       column_wait_i,
    input  wire [1:0] row_wait_i,
    input  wire [2:0] level_wait_i,
    input  wire [2:0] row_stride_i,

    // These change at edge 4. An amount that is not in force is full.
    output reg        on_o,
    output reg  [4:0] columns_o,
    output reg  [3:0] rows_o,
    output reg  [3:0] level_o
);
  localparam [3:0] FULL_LEVEL = 4'd8;

  wire [4:0] columns;
  wire [3:0] rows, level;

  // A reset waits until edge 4: a line that starts in its cycle still gets the amounts, stepped.
  reg defaults_q, stepped_q;
  reg enable_q, clocked_q, fade_columns_q, fade_rows_q, fade_level_q;

  osd_fade_amount #(.WIDTH(5), .FULL(`OSD_COLUMNS)) u_columns (
      .clk_i(clk_i), .defaults_i(defaults_q), .frame_start_i(frame_start_i),
      .enable_i(enable_i), .fade_i(fade_i), .wait_i({2'd0, column_wait_i}), .stride_i(5'd1),
      .amount_o(columns)
  );

  osd_fade_amount #(.WIDTH(4), .FULL(`OSD_ROWS)) u_rows (
      .clk_i(clk_i), .defaults_i(defaults_q), .frame_start_i(frame_start_i),
      .enable_i(enable_i), .fade_i(fade_i), .wait_i({1'b0, row_wait_i}),
      .stride_i({1'b0, row_stride_i}), .amount_o(rows)
  );

  osd_fade_amount #(.WIDTH(4), .FULL(FULL_LEVEL)) u_level (
      .clk_i(clk_i), .defaults_i(defaults_q), .frame_start_i(frame_start_i),
      .enable_i(enable_i), .fade_i(fade_i), .wait_i(level_wait_i), .stride_i(4'd1),
      .amount_o(level)
  );

  always @(posedge clk_i) begin
    if (stepped_q) begin
      on_o <= clocked_q && (enable_q || ((fade_columns_q || fade_rows_q || fade_level_q) &&
                                         !(fade_columns_q && columns == 5'd0) &&
                                         !(fade_rows_q && rows == 4'd0) &&
                                         !(fade_level_q && level == 4'd0)));
      columns_o <= fade_columns_q ? columns : `OSD_COLUMNS;
      rows_o    <= fade_rows_q ? rows : `OSD_ROWS;
      level_o   <= fade_level_q ? level : FULL_LEVEL;
    end

    // The next line may bring new settings at edge 3 already.
    if (line_start_i)
      {enable_q, clocked_q, fade_columns_q, fade_rows_q, fade_level_q} <=
          {enable_i, clocked_i, fade_columns_i, fade_rows_i, fade_level_i};

    {defaults_q, stepped_q} <= {defaults_i, line_start_i};
  end
endmodule
