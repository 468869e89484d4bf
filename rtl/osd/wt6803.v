// The WT6803 with its own pins: the pads around osd_core. See docs/timing.md.
module wt6803 #(
    parameter FONT_FILE = "font.hex"
) (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire        hs_i,
    input  wire        vs_i,
    input  wire        scl_i,
    inout  wire        sda_io,
    output wire        r_o,
    output wire        g_o,
    output wire        b_o,
    output wire        fbkg_o,
    output wire [10:0] pll_dots_o,
    output wire [1:0]  pll_range_o,
    output wire        cmode_enable_o,
    output wire        cmode_strobe_o,
    output wire        cmode_valid_o
);
  wire       sda_pull;
  wire [3:0] video, video_enable;
  wire [7:0] unused_family_b, unused_pwm;

  osd_core #(.CHIP(6803), .FONT_FILE(FONT_FILE)) u_core (
      .clk_i(clk_i), .reset_i(reset_i), .hs_i(hs_i), .vs_i(vs_i),
      .scl_i(scl_i), .sda_i(sda_io), .sda_pull_o(sda_pull),
      .video_o(video), .video_enable_o(video_enable),
      .pll_dots_o(pll_dots_o), .pll_range_o(pll_range_o),
      .preamp_i(3'd0), .pwm_o(unused_pwm),
      .cmode_enable_o(cmode_enable_o), .cmode_strobe_o(cmode_strobe_o),
      .cmode_valid_o(cmode_valid_o),
      .pout_o(unused_family_b[0]), .pout_enable_o(unused_family_b[1]),
      .pll_enable_o(unused_family_b[2]), .clkin_select_o(unused_family_b[3]),
      .clkin_invert_o(unused_family_b[4]), .clkin_delay_o(unused_family_b[7:5])
  );

  assign sda_io = sda_pull ? 1'b0 : 1'bz;
  assign fbkg_o = video_enable[3] ? video[3] : 1'bz;
  assign r_o    = video_enable[2] ? video[2] : 1'bz;
  assign g_o    = video_enable[1] ? video[1] : 1'bz;
  assign b_o    = video_enable[0] ? video[0] : 1'bz;
endmodule
