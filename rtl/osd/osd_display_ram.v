// The display RAM, and the copy of one row from which a line is drawn.
//
// The copy is two shift registers, which the row fills at a cell a cycle and the picture empties at
// a cell a column. The picture may begin before the copy is whole, so the first three cells have a
// short register to themselves.
//
// A cell is {character code (9 bits), attribute (7 bits)}.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_display_ram (
    input  wire        clk_i,

    // See osd_ram_writer.
    input  wire [2:0]  lanes_i,
    input  wire [8:0]  address_i,
    input  wire [8:0]  data_i,
    input  wire        sweeping_i,

    input  wire [`OSD_LINE_STEPS] line_i,
    input  wire [3:0]  row_i,
    output reg         copying_o,

    input  wire        next_i,  // take the next cell,
    input  wire        skip_i,  // but leave cell_o as it is
    output reg  [15:0] cell_o
);
  localparam HEAD_CELLS = 3;
  localparam HEAD_BITS = 16 * HEAD_CELLS, TAIL_BITS = 16 * `OSD_COLUMNS - HEAD_BITS;

  // A lane is read while it is written only during a sweep, and then it is masked.
  (* no_rw_check *) reg [15:0] ram[0:511];

  // Column c is in word_q from edge 5 + c, in masked_q from 6 + c and in the copy from 7 + c.
  reg [4:0]  column_q;
  reg [15:0] word_q, masked_q;

  reg [HEAD_BITS-1:0]  head_q;
  reg [TAIL_BITS-1:0]  tail_q;
  reg                  copying_head_q;
  reg [HEAD_CELLS-1:0] in_head_q;  // a tally of the cells left there

  always @(posedge clk_i) begin
    if (lanes_i != 3'd0) begin
      if (lanes_i[2]) ram[address_i][15:7] <= data_i;
      if (lanes_i[1]) ram[address_i][6:3] <= data_i[6:3];
      if (lanes_i[0]) ram[address_i][2:0] <= data_i[2:0];
    end
  end

  always @(posedge clk_i) begin
    if (next_i || copying_o) begin
      if (next_i && !skip_i) cell_o <= in_head_q[0] ? head_q[15:0] : tail_q[15:0];
      if (next_i || copying_head_q) head_q <= {masked_q, head_q[HEAD_BITS-1:16]};
      if (copying_o || !in_head_q[0]) tail_q <= {masked_q, tail_q[TAIL_BITS-1:16]};
      if (next_i) in_head_q <= in_head_q >> 1;
    end

    if (copying_o) begin
      masked_q <= sweeping_i ? {13'd0, lanes_i[0] ? 3'd0 : word_q[2:0]} : word_q;
      word_q   <= ram[{row_i, column_q}];
      column_q <= column_q + 5'd1;
    end

    if (line_i != 0) begin
      if (line_i[`OSD_LINE_ROW_COPIED]) copying_o <= 1'b0;
      if (line_i[`OSD_LINE_HEAD_COPIED]) copying_head_q <= 1'b0;
      if (line_i[`OSD_LINE_STEPPED]) {column_q, in_head_q} <= {5'd0, {HEAD_CELLS{1'b1}}};
      if (line_i[`OSD_LINE_START]) {copying_o, copying_head_q} <= 2'b11;
    end
  end
endmodule
