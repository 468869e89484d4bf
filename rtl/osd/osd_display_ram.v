// The display RAM, and the copy of one row from which a line is drawn.
//
// A cell is {character code (9 bits), attribute (7 bits)}.
`include "osd_defs.vh"

module osd_display_ram (
    input  wire        clk_i,

    // See osd_ram_writer.
    input  wire [2:0]  lanes_i,
    input  wire [8:0]  address_i,
    input  wire [8:0]  data_i,
    input  wire        sweeping_i,

    input  wire        line_start_i,
    input  wire [3:0]  row_i,      // from edge 3
    output reg         copying_o,  // column c is ready from edge 7 + c

    input  wire        read_i,
    input  wire [4:0]  column_i,
    output reg  [15:0] cell_o
);
  localparam [5:0] READ_TO_COPY = 6'd2;  // cycles
  localparam [5:0] LAST_COUNT = {1'b0, `OSD_COLUMNS} - 6'd1 + READ_TO_COPY;

  // A lane is read while it is written only during a sweep, and then it is masked.
  (* no_rw_check *) reg [15:0] ram[0:511];
  (* ram_style = "logic" *) reg [15:0] copy[0:`OSD_COLUMNS-1];

  reg [5:0]  count_q;  // the column to read, from -1: a write that had to wait lands first
  reg [15:0] word_q, masked_q;
  reg [4:0]  word_column_q, masked_column_q;

  always @(posedge clk_i) begin
    if (lanes_i[2]) ram[address_i][15:7] <= data_i;
    if (lanes_i[1]) ram[address_i][6:3] <= data_i[6:3];
    if (lanes_i[0]) ram[address_i][2:0] <= data_i[2:0];
  end

  always @(posedge clk_i) begin
    if (read_i) cell_o <= copy[column_i];

    if (copying_o) begin
      copy[masked_column_q] <= masked_q;
      masked_q <= sweeping_i ? {13'd0, lanes_i[0] ? 3'd0 : word_q[2:0]} : word_q;
      masked_column_q <= word_column_q;
      word_q          <= ram[{row_i, count_q[4:0]}];
      word_column_q   <= count_q[4:0];
    end

    if (line_start_i) begin
      copying_o <= 1'b1;
      count_q   <= -6'd1;
    end else if (copying_o) begin
      copying_o <= count_q != LAST_COUNT;
      count_q   <= count_q + 6'd1;
    end
  end
endmodule
