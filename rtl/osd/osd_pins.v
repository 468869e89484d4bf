// The last three stages: polarity, forced levels and tri-state. Pins are {FBKG, R, G, B}.
module osd_pins (
    input  wire       clk_i,

    // From edge 2; see osd_defs.vh.
    input  wire       drive_when_off_i,
    input  wire       invert_fbkg_i,
    input  wire [3:0] force_i,
    input  wire [3:0] force_high_i,

    input  wire [3:0] dot_i,  // from edge 3
    input  wire       on_i,   // from edge 4

    output wire [3:0] value_o,
    output wire [3:0] enable_o
);
  reg [9:0] mode_3_q, mode_4_q;  // the digit is the edge
  reg [3:0] dot_4_q;
  reg [7:0] pins_5_q, pins_6_q;

  wire       drive_when_off, invert_fbkg;
  wire [3:0] forced, forced_high;
  assign {drive_when_off, invert_fbkg, forced, forced_high} = mode_4_q;

  wire [9:0] mode   = {drive_when_off_i, invert_fbkg_i, force_i, force_high_i};
  wire [3:0] value  = (dot_4_q ^ {on_i && invert_fbkg, 3'd0}) & ~forced | forced_high;
  wire [3:0] enable = on_i || drive_when_off ? 4'hF : forced;

  assign {enable_o, value_o} = pins_6_q;

  always @(posedge clk_i) begin
    pins_6_q <= pins_5_q;
    pins_5_q <= {enable, value};
    dot_4_q  <= dot_i;
    mode_4_q <= mode_3_q;
    mode_3_q <= mode;
  end
endmodule
