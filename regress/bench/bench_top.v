// The RTL between an input word and an output word, for the benchmark's rivals. Every output is
// brought out, so that no simulator can optimise logic away.
module bench_top (
    input  wire        clk,
    input  wire [31:0] inputs,
    output wire [31:0] outputs
);
`ifdef SYNC_PROCESSOR
  tri1 [25:2] drains;
  assign outputs[31:2] = {6'b0, drains};

  wt8045 #(.PART("N32")) chip (
      .clk_i(clk), .reset_i(inputs[0]), .hsin_i(inputs[1]), .vsin_i(inputs[2]), .selpin_i(inputs[3]),
      .qh_width_i(inputs[15:4]), .qv_width_i(inputs[31:16]),
      .hout_o(outputs[0]), .vout_o(outputs[1]),
      .f33k_o(drains[2]), .f36k2_o(drains[3]), .f43k5_o(drains[4]), .f52k_o(drains[5]),
      .f60k_o(drains[6]), .m640x350_o(drains[7]), .m640x400_o(drains[8]), .m640x480_o(drains[9]),
      .m640x480_37k_o(drains[10]), .m800x600_35k_o(drains[11]), .m800x600_37k_o(drains[12]),
      .m800x600_48k_o(drains[13]), .m1024x768_i_o(drains[14]), .m1024x768_ni_o(drains[15]),
      .m1024x768_56k_o(drains[16]), .m1280x1024_o(drains[17]), .pm1_o(drains[18]),
      .pm2_o(drains[19]), .pm3_o(drains[20]), .pm12_o(drains[21]), .mute_o(drains[22]),
      .qh_o(drains[23]), .qhn_o(drains[24]), .qv_o(drains[25])
  );
`else
  tri1 sda = inputs[4] ? 1'bz : 1'b0;
  assign outputs[4] = sda;
  assign outputs[31:25] = 7'b0;
  wire unused = &inputs[31:5];

  wt6805 #(.FONT_FILE("font.hex")) chip (
      .clk_i(clk), .reset_i(inputs[0]), .hs_i(inputs[1]), .vs_i(inputs[2]), .scl_i(inputs[3]),
      .sda_io(sda), .b_o(outputs[0]), .g_o(outputs[1]), .r_o(outputs[2]), .fbkg_o(outputs[3]),
      .pll_dots_o(outputs[15:5]), .pll_range_o(outputs[17:16]), .pout_o(outputs[18]),
      .pll_enable_o(outputs[19]), .clkin_select_o(outputs[20]), .clkin_invert_o(outputs[21]),
      .clkin_delay_o(outputs[24:22])
  );
`endif
endmodule
