// The last two stages: backdrop, polarity, forced levels and tri-state. Pins are {FBKG, R, G, B}.
`include "osd_steps.vh"

module osd_pins (
    input  wire       clk_i,
    input  wire [`OSD_LINE_STEPS] line_i,

    // See osd_defs.vh.
    input  wire [2:0] backdrop_i,
    input  wire       drive_when_off_i,
    input  wire       invert_fbkg_i,
    input  wire [3:0] force_i,
    input  wire [3:0] force_high_i,

    // From edge 4; see osd_fade and osd_mixer.
    input  wire       on_i,
    input  wire       drawn_i,
    input  wire [3:0] dot_i,

    output wire [3:0] value_o,
    output wire [3:0] enable_o
);
  reg [12:0] mode_q;

  // From edge 4.
  reg [2:0] backdrop_q;
  reg       drive_when_off_q, invert_fbkg_q;
  reg [3:0] forced_q, forced_high_q;

  reg [7:0] early_pins_q, pins_q;

  wire [3:0] dot    = drawn_i ? dot_i : {1'b0, backdrop_q};
  wire [3:0] value  = (dot ^ {on_i && invert_fbkg_q, 3'd0}) & ~forced_q | forced_high_q;
  wire [3:0] enable = on_i || drive_when_off_q ? 4'hF : forced_q;

  assign {enable_o, value_o} = pins_q;

  always @(posedge clk_i) begin
    pins_q       <= early_pins_q;
    early_pins_q <= {enable, value};

    if (line_i != 0) begin
      if (line_i[`OSD_LINE_STEPPED])
        {backdrop_q, drive_when_off_q, invert_fbkg_q, forced_q, forced_high_q} <= mode_q;
      if (line_i[`OSD_LINE_START])
        mode_q <= {backdrop_i, drive_when_off_i, invert_fbkg_i, force_i, force_high_i};
    end
  end
endmodule
