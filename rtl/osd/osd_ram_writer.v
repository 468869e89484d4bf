// Carries out writes and clears of the display RAM and the user fonts.
//
// A line copies what it needs from both as it starts. A write or clear that comes during the copy
// waits for the copy's end or the next line start; bytes are too far apart for a second to queue.
//
// A clear sweeps all 512 addresses, and meanwhile tells readers which lanes to take as 0. It ends
// before the next RAM write, which is at least three bytes, or 650 cycles, away.
`include "osd_defs.vh"

module osd_ram_writer #(
    parameter [0:0] USER_FONTS = 1'b1
) (
    input  wire       clk_i,

    // See osd_address.
    input  wire       write_i,
    input  wire [1:0] page_i,
    input  wire [4:0] row_i,
    input  wire [5:0] column_i,
    input  wire [8:0] data_i,

    // These act at edge 2.
    input  wire       clear_all_i,
    input  wire       ramclr_i,

    input  wire       line_start_i,
    input  wire       copying_i,

    // The write port, which acts at edge 5 unless it has to wait.
    output wire [2:0] cell_lanes_o,  // {character, background and blink, foreground}
    output wire [1:0] user_lanes_o,  // {left eight dots, right four}
    output reg  [8:0] address_o,     // {row, column}, or {font line, glyph}
    output reg  [8:0] data_o,
    output reg        sweeping_o
);
  localparam [4:0] NONE = 5'b000_00, CHARACTER = 5'b100_00, ATTRIBUTE = 5'b011_00,
                   USER_LEFT = 5'b000_10, USER_RIGHT = 5'b000_01,
                   ALL_BUT_FOREGROUND = 5'b110_00, ALL = 5'b111_11;
  localparam [4:0] USER_GLYPHS = 5'd8;
  localparam [5:0] USER_COLUMNS = 6'd36;

  reg       cell_write_q, user_write_q;
  reg       arrived_q, waiting_q;
  reg [4:0] wanted_lanes_q, lanes_q;
  reg       wanted_sweep_q;

  wire clear = clear_all_i || ramclr_i;
  wire go    = waiting_q && (line_start_i || !copying_i);

  assign {cell_lanes_o, user_lanes_o} = lanes_q;

  always @(posedge clk_i) begin
    // Edge 4, or later after a wait.
    if (go) begin
      lanes_q    <= wanted_lanes_q;
      sweeping_o <= wanted_sweep_q;
    end else if (!sweeping_o || &address_o) begin
      lanes_q    <= NONE;
      sweeping_o <= 1'b0;
    end

    // Edge 3, so that a write in a line's first cycle finds the copy under way.
    waiting_q <= arrived_q || (waiting_q && !go);

    // Edge 2.
    arrived_q <= clear || cell_write_q || user_write_q;
    if (clear) begin
      wanted_lanes_q <= clear_all_i ? ALL : ALL_BUT_FOREGROUND;
      wanted_sweep_q <= 1'b1;
      address_o      <= 9'd0;
      data_o         <= 9'd0;
    end else if (cell_write_q || user_write_q) begin
      if (user_write_q) begin
        wanted_lanes_q <= column_i[0] ? USER_RIGHT : USER_LEFT;
        address_o      <= {1'b0, column_i[5:1], row_i[2:0]};
      end else begin
        wanted_lanes_q <= page_i == `OSD_PAGE_CHARACTER ? CHARACTER : ATTRIBUTE;
        address_o      <= {row_i[3:0], column_i[4:0]};
      end
      wanted_sweep_q <= 1'b0;
      data_o         <= data_i;
    end else if (sweeping_o) begin
      address_o <= address_o + 9'd1;
    end

    // Edge 1. Columns 30 and 31 of the RAM may be written, as they are never shown.
    if (write_i) begin
      cell_write_q <= page_i <= `OSD_PAGE_ATTRIBUTE && row_i < {1'b0, `OSD_ROWS};
      user_write_q <= USER_FONTS && page_i == `OSD_PAGE_USER_FONT && row_i < USER_GLYPHS &&
                      column_i < USER_COLUMNS;
    end else begin
      {cell_write_q, user_write_q} <= 2'b00;
    end
  end
endmodule
