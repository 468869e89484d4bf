// Carries out writes and clears of the display RAM and the user fonts.
//
// A line copies what it needs from both as it starts. A write or clear that comes during the copy
// waits for the copy's end or the next line start; bytes are too far apart for a second to queue.
//
// A clear sweeps all 512 addresses, and meanwhile tells readers which lanes to take as 0. It ends
// before the next RAM write, which is at least three bytes, or 650 cycles, away.
`include "osd_steps.vh"

module osd_ram_writer (
    input  wire       clk_i,

    // See osd_address and the register decoders.
    input  wire [`OSD_BUS_STEPS] bus_i,
    input  wire       to_character_i,
    input  wire       to_attribute_i,
    input  wire       to_user_font_i,
    input  wire [3:0] row_i,
    input  wire [5:0] column_i,
    input  wire       d8_i,
    input  wire [7:0] data_i,
    input  wire       clears_all_i,
    input  wire       ramclr_i,

    input  wire       line_start_i,
    input  wire       copying_i,

    // The write port, which acts at edge 5 unless it has to wait.
    output wire [2:0] cell_lanes_o,  // {character, background and blink, foreground}
    output wire [1:0] user_lanes_o,  // {left eight dots, right four}
    output wire [8:0] address_o,     // {row, column}, or {font line, glyph}
    output reg  [8:0] data_o,
    output reg        sweeping_o
);
  localparam [4:0] NONE = 5'b000_00, ALL_BUT_FOREGROUND = 5'b110_00, ALL = 5'b111_11;
  localparam SWEPT = 9;

  reg       wanted_q, wanted_sweep_q, waiting_q;
  reg [4:0] wanted_lanes_q, lanes_q;
  reg [9:0] address_q;

  assign {cell_lanes_o, user_lanes_o} = lanes_q;
  assign address_o = address_q[8:0];

  always @(posedge clk_i) begin
    if (lanes_q != NONE) begin
      if (!sweeping_o || address_q[SWEPT]) {lanes_q, sweeping_o} <= {NONE, 1'b0};
      else address_q <= address_q + 10'd1;
    end

    // From edge 4, so that a write in a line's first cycle finds the copy under way.
    if (waiting_q) begin
      if (line_start_i || !copying_i)
        {lanes_q, sweeping_o, waiting_q} <= {wanted_lanes_q, wanted_sweep_q, 1'b0};
    end

    if (bus_i != 0) begin
      // Columns 30 and 31 of the RAM may be written, as they are never shown.
      if (bus_i[`OSD_BUS_STORE] && wanted_q) begin
        waiting_q <= 1'b1;
        data_o    <= wanted_sweep_q ? 9'd0 : {d8_i, data_i};
        if (wanted_sweep_q) address_q <= 10'd0;
        else if (to_user_font_i) address_q <= {2'd0, column_i[5:1], row_i[2:0]};
        else address_q <= {1'b0, row_i, column_i[4:0]};
      end

      if (bus_i[`OSD_BUS_WRITE]) begin
        wanted_q <= clears_all_i || ramclr_i || to_character_i || to_attribute_i || to_user_font_i;
        wanted_sweep_q <= clears_all_i || ramclr_i;
        if (clears_all_i) wanted_lanes_q <= ALL;
        else if (ramclr_i) wanted_lanes_q <= ALL_BUT_FOREGROUND;
        else
          wanted_lanes_q <= {to_character_i, {2{to_attribute_i}},
                             to_user_font_i && !column_i[0], to_user_font_i && column_i[0]};
      end
    end
  end
endmodule
