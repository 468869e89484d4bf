// Walks along a line: waits for the OSD's left edge, then starts a column every 12 dots.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_scan (
    input  wire        clk_i,
    input  wire [`OSD_LINE_STEPS] line_i,
    input  wire [11:0] origin_i,  // the OSD's left edge is the sum of these two
    input  wire [10:0] left_i,

    input  wire [15:0] at_row_i,  // see osd_vertical

    // See osd_fade.
    input  wire        on_i,
    input  wire [29:0] columns_i,
    input  wire [14:0] rows_i,

    output reg  [`OSD_COLUMN_STEPS] step_o,
    output reg  [4:0]  column_o,  // until OSD_STEP_STYLE
    output reg         beyond_o   // from OSD_STEP_CELL: column 30, which holds only shadows
);
  // The shortest wait takes two edges, and a dot needs two more after OSD_STEP_SHOW: 32 in all.
  localparam [13:0] EARLIEST_DOT = `OSD_LINE_WAIT + 2 + `OSD_STEP_SHOW + 2;
  localparam SIGN = 13;

  reg [12:0] left_q;
  reg [13:0] delay_q, wait_q;  // counts down until it is negative
  reg        row_shown_q, waiting_q;
  reg [30:0] columns_q;        // still to come; a tally

  always @(posedge clk_i) begin
    if (step_o != 0) begin
      if (step_o[`OSD_STEP_CELL]) beyond_o <= column_o == `OSD_COLUMNS;
      if (step_o[`OSD_STEP_STYLE]) column_o <= column_o + 5'd1;
      step_o <= {step_o[`OSD_STEP_SHOW-1:0], step_o[`OSD_STEP_STYLE] && columns_q[0]};
      if (step_o[`OSD_STEP_CELL]) columns_q <= columns_q >> 1;
    end

    if (waiting_q) begin
      if (wait_q[SIGN]) {step_o[`OSD_STEP_CELL], waiting_q} <= 2'b10;
      wait_q <= wait_q - 14'd1;
    end

    if (line_i != 0) begin
      if (line_i[`OSD_LINE_WAIT]) begin
        waiting_q <= on_i && row_shown_q && columns_i[0];
        wait_q    <= delay_q;
      end

      // A full amount is no limit: shadows may then fall beyond the last row and column.
      if (line_i[`OSD_LINE_ROW]) begin
        row_shown_q <= |(at_row_i & {rows_i[14], rows_i});
        columns_q   <= {columns_i[29], columns_i};
        column_o    <= 5'd0;
        delay_q     <= {1'b0, left_q} - (EARLIEST_DOT + 14'd1);
      end

      if (line_i[`OSD_LINE_START]) begin
        left_q    <= {1'b0, origin_i} + {2'd0, left_i};
        waiting_q <= 1'b0;
        step_o    <= 0;
      end
    end
  end
endmodule
