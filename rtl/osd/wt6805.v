// The WT6805 with its own pins: the pads around osd_core. See docs/timing.md.
module wt6805 #(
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
    output wire        pout_o,
    output wire [10:0] pll_dots_o,
    output wire [1:0]  pll_range_o,
    output wire        pll_enable_o,
    output wire        clkin_select_o,
    output wire        clkin_invert_o,
    output wire [2:0]  clkin_delay_o
);
  wire       sda_pull, pout, pout_enable;
  wire [3:0] video, video_enable;
  wire [7:0] unused_pwm;
  wire [2:0] unused_cmode;

  osd_core #(.CHIP(6805), .FONT_FILE(FONT_FILE)) u_core (
      .clk_i(clk_i), .reset_i(reset_i), .hs_i(hs_i), .vs_i(vs_i),
      .scl_i(scl_i), .sda_i(sda_io), .sda_pull_o(sda_pull),
      .video_o(video), .video_enable_o(video_enable),
      .pll_dots_o(pll_dots_o), .pll_range_o(pll_range_o),
      .preamp_i(3'd0), .pwm_o(unused_pwm),
      .cmode_enable_o(unused_cmode[0]), .cmode_strobe_o(unused_cmode[1]),
      .cmode_valid_o(unused_cmode[2]),
      .pout_o(pout), .pout_enable_o(pout_enable),
      .pll_enable_o(pll_enable_o), .clkin_select_o(clkin_select_o),
      .clkin_invert_o(clkin_invert_o), .clkin_delay_o(clkin_delay_o)
  );

  assign sda_io = sda_pull ? 1'b0 : 1'bz;
  assign fbkg_o = video_enable[3] ? video[3] : 1'bz;
  assign r_o    = video_enable[2] ? video[2] : 1'bz;
  assign g_o    = video_enable[1] ? video[1] : 1'bz;
  assign b_o    = video_enable[0] ? video[0] : 1'bz;
  assign pout_o = pout_enable ? pout : 1'bz;
endmodule
