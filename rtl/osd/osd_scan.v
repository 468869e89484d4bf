// Walks along a line: waits for the OSD's left edge, then starts a column every 12 dots.
//
// Dot 32 is the earliest that a column can show: 4 + OSD_SETUP_WAIT edges until the wait begins,
// 2 to end it, OSD_STEP_SHOW, and 4 to the pins.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_scan (
    input  wire        clk_i,
    input  wire        line_start_i,
    input  wire [11:0] origin_i,  // the OSD's left edge is the sum of these two
    input  wire [10:0] left_i,

    input  wire        inside_i,
    input  wire [3:0]  row_i,

    // See osd_fade.
    input  wire        on_i,
    input  wire [4:0]  columns_i,
    input  wire [3:0]  rows_i,

    output reg  [`OSD_SETUP_WIDTH-1:0] setup_o,
    output reg  [`OSD_STEP_WIDTH-1:0]  step_o,
    output reg  [4:0]  column_o   // from OSD_STEP_CELL to OSD_STEP_PAINT
);
  localparam [13:0] EARLIEST_DOT = 14'd32;

  reg [12:0] left_q;
  reg        shown_q;  // the line has something to draw
  reg [4:0]  last_column_q;
  reg        waiting_q;
  reg [13:0] wait_q;   // counts down until it is negative
  reg        more_q;   // another column follows

  wire next_column = (waiting_q && wait_q[13]) || (step_o[`OSD_STEP_PAINT] && more_q);

  always @(posedge clk_i) begin
    if (step_o[`OSD_STEP_CELL]) more_q <= column_o != last_column_q;

    if (setup_o[`OSD_SETUP_WAIT]) begin
      column_o <= 5'd0;
      wait_q   <= {1'b0, left_q} - (EARLIEST_DOT + 14'd1);
    end else begin
      if (step_o[`OSD_STEP_PAINT]) column_o <= column_o + 5'd1;
      if (waiting_q) wait_q <= wait_q - 14'd1;
    end

    // A full amount is no limit: shadows may then fall beyond the last row and column.
    if (setup_o[`OSD_SETUP_LIMITS]) begin
      shown_q <= on_i && inside_i && columns_i != 5'd0 && (row_i < rows_i || rows_i == `OSD_ROWS);
      last_column_q <= columns_i == `OSD_COLUMNS ? `OSD_COLUMNS : columns_i - 5'd1;
    end

    if (line_start_i) begin
      left_q    <= {1'b0, origin_i} + {2'd0, left_i};
      waiting_q <= 1'b0;
      setup_o   <= `OSD_SETUP_WIDTH'd1;
      step_o    <= `OSD_STEP_WIDTH'd0;
    end else begin
      waiting_q <= setup_o[`OSD_SETUP_WAIT] ? shown_q : waiting_q && !wait_q[13];
      setup_o   <= setup_o << 1;
      step_o    <= {step_o[`OSD_STEP_WIDTH-2:0], next_column};
    end
  end
endmodule
