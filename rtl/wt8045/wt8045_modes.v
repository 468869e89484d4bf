// The datasheet's Figure 1: the thirteen standard modes, from the two bands and
// the two polarities. At most one output is high. The top gives them their pins.
module wt8045_modes (
    input wire       present_i,   // both syncs are
    input wire [4:0] h_above_i,   // 60, 52, 43.5, 36.2 and 33 kHz
    input wire [1:0] v_above_i,   // 78 and 64 Hz
    input wire [1:0] negative_i,  // H and V

    output wire vga_350_o,   // IBM VGA, 31.5 kHz
    output wire vga_400_o,
    output wire vga_480_o,
    output wire vesa_350_o,  // VESA VGA, 37.5 kHz
    output wire vesa_400_o,
    output wire vesa_480_o,
    output wire svga_35k_o,  // 800 x 600
    output wire svga_37k_o,
    output wire svga_48k_o,
    output wire xga_i_o,     // 1024 x 768
    output wire xga_ni_o,
    output wire xga_56k_o,
    output wire sxga_o       // 1280 x 1024
);
  localparam [1:0] POS_NEG = 2'b01, NEG_POS = 2'b10, NEG_NEG = 2'b11;

  // One bit a band: above the threshold below it, and not above the next.
  wire [5:0] h_band = {h_above_i, 1'b1} & ~{1'b0, h_above_i};
  wire [2:0] v_band = present_i ? {v_above_i, 1'b1} & ~{1'b0, v_above_i} : 3'b000;

  assign vga_350_o  = h_band[0] && v_band[1] && negative_i == POS_NEG;
  assign vga_400_o  = h_band[0] && v_band[1] && negative_i == NEG_POS;
  assign vga_480_o  = h_band[0] && v_band[0] && negative_i == NEG_NEG;
  assign vesa_350_o = h_band[2] && v_band[2] && negative_i == POS_NEG;
  assign vesa_400_o = h_band[2] && v_band[2] && negative_i == NEG_POS;
  assign vesa_480_o = h_band[2] && v_band[1] && negative_i == NEG_NEG;
  assign svga_35k_o = h_band[1] && v_band[0];
  assign svga_37k_o = h_band[2] && v_band[0];
  assign svga_48k_o = h_band[3] && v_band[1];
  assign xga_i_o    = h_band[1] && v_band[2];
  assign xga_ni_o   = h_band[3] && v_band[0];
  assign xga_56k_o  = h_band[4] && v_band[1];
  assign sxga_o     = h_band[5] && v_band[0];
endmodule
