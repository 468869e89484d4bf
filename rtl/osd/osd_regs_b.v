// The register decoder of family B, the WT6804 and WT6805. Registers have the datasheets' names.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_regs_b #(
    parameter [0:0] WT6805 = 1'b1
) (
    input  wire        clk_i,
    input  wire        reset_i,

    // See osd_i2c and osd_address.
    input  wire        decode_i,
    input  wire [`OSD_BUS_STEPS] bus_i,
    input  wire        to_windows_i,
    input  wire        to_controls_i,
    input  wire        from_windows_i,
    input  wire [31:0] at_column_i,
    input  wire [7:0]  data_i,
    output reg  [7:0]  read_data_o,

    // What the byte does; valid from OSD_BUS_WRITE.
    output reg         resets_o,
    output reg         ramclr_o,
    output reg         winclr_o,
    output reg         sets_polarity_o,
    output reg  [1:0]  polarity_o,  // {VPOL, HPOL}

    output reg         clocked_o,   // from OSD_BUS_STORE
    output reg         toggle_page_o,
    input  wire        latch_i,
    output reg  [`OSD_SETTINGS_WIDTH-1:0] settings_o,

    output reg         pout_o,
    output reg         pout_enable_o,
    output reg  [10:0] pll_dots_o,
    output reg  [1:0]  pll_range_o,
    output reg         pll_enable_o,
    output reg         clkin_select_o,
    output reg         clkin_invert_o,
    output reg  [2:0]  clkin_delay_o
);
  localparam [7:0] DEVICE_ID = 8'h65;

  // Columns of row 15.
  localparam [4:0] VERTICAL = 5'd12, HORIZONTAL = 5'd13, HEIGHT = 5'd14, RESOLUTION = 5'd15,
                   SPACING = 5'd16, DISPLAY = 5'd17, OUTPUT = 5'd18, SHADOW_COLOUR = 5'd19,
                   TEST_PATTERN = 5'd20, SHADOW_WIDTHS = 5'd21, SHADOW_HEIGHTS = 5'd22,
                   IDENTITY = 5'd31;
  // Columns of row 16.
  localparam [4:0] SHADOW_COLOURS_1_2 = 5'd0, SHADOW_COLOURS_3_4 = 5'd1, SOFT_RESET = 5'd31;
  // Columns of row 16 on the WT6805, and of row 15 on the WT6804.
  localparam [4:0] FONTS = WT6805 ? 5'd2 : 5'd20, FADING = WT6805 ? 5'd3 : 5'd23,
                   PORTS = WT6805 ? 5'd4 : 5'd24, CLOCK  = WT6805 ? 5'd5 : 5'd25;
  localparam RAMCLR_BIT = 1, WINCLR_BIT = 2;

  // The font lines that each of CH0 to CH3 repeats, and those for CH4..0 of 16 and of more.
  localparam [17:0] REPEATS_CH0 = 18'b00_0000_0001_0000_0000,
                    REPEATS_CH1 = 18'b00_0001_0000_0001_0000,
                    REPEATS_CH2 = 18'b00_0100_0100_0100_0100,
                    REPEATS_CH3 = 18'b00_1010_1010_1010_1010,
                    REPEATS_16  = 18'b01_1111_1111_1111_1110,
                    REPEATS_17  = 18'b01_1111_1111_1111_1111;

  reg [7:0]  vs, hs, wsw, wsh;
  reg [6:0]  ch, hr;
  reg [4:0]  rsp;
  reg [11:0] ws;
  reg [2:0]  cs, fs_colour, rgb_oc, rgb_out, ckd;
  reg [1:0]  vco, fvc, bks;
  reg        enosd, bsen, shadw, fade, fbkgc, tric, fsw, ufont, cfont, dish, disv, horr;
  reg        poc, po, enpll, clks, ckp;
  reg        blank_blend;  // BLANK on the WT6804, BLEND on the WT6805
  reg        fbkgp_fss;    // FBKGP on the WT6804, FSS on the WT6805

  reg [8:0]  sixths_q;     // a sixth of the dots in a line

  wire blend      = WT6805 && blank_blend;
  wire short_font = WT6805 && !fbkgp_fss;
  wire fbkg_high  = WT6805 ? fsw : blank_blend;

  function [17:0] repeats(input [4:0] count);
    if (count[4]) repeats = count[3:0] == 4'd0 ? REPEATS_16 : REPEATS_17;
    else repeats = {18{count[0]}} & REPEATS_CH0 | {18{count[1]}} & REPEATS_CH1 |
                   {18{count[2]}} & REPEATS_CH2 | {18{count[3]}} & REPEATS_CH3;
  endfunction

  function [2:0] tally(input [1:0] count);
    tally = ~(3'b111 << count);
  endfunction

  always @(posedge clk_i) begin
    if (decode_i) begin
      sets_polarity_o <= resets_o || (to_windows_i && at_column_i[OUTPUT]);
      polarity_o      <= resets_o ? 2'b11 : {data_i[2], data_i[3]};

      read_data_o <= from_windows_i && at_column_i[IDENTITY] ? DEVICE_ID : 8'h00;
      resets_o    <= reset_i || (to_controls_i && at_column_i[SOFT_RESET]);
      ramclr_o    <= to_windows_i && at_column_i[DISPLAY] && data_i[RAMCLR_BIT];
      winclr_o    <= to_windows_i && at_column_i[DISPLAY] && data_i[WINCLR_BIT];
    end
  end

  always @(posedge clk_i) begin
    if (bus_i != 0) begin
      if (bus_i[`OSD_BUS_PINS]) begin
        {pout_enable_o, pout_o} <= {poc, po};
        pll_dots_o              <= {sixths_q, 2'd0} + {1'b0, sixths_q, 1'b0};
        pll_range_o             <= vco;
        {pll_enable_o, clkin_select_o, clkin_invert_o, clkin_delay_o} <= {enpll, clks, ckp, ckd};
      end

      if (bus_i[`OSD_BUS_STORE]) begin
        sixths_q  <= {1'b0, hr, horr} + {8'd0, !WT6805};
        clocked_o <= enpll || clks;
      end

      if (bus_i[`OSD_BUS_WRITE]) begin
        if (to_windows_i) begin
          if (at_column_i[VERTICAL]) vs <= data_i;
          if (at_column_i[HORIZONTAL]) hs <= data_i;
          if (at_column_i[HEIGHT]) ch <= data_i[6:0];
          if (at_column_i[RESOLUTION]) hr <= data_i[6:0];
          if (at_column_i[SPACING]) rsp <= data_i[4:0];
          if (at_column_i[DISPLAY])
            {enosd, bsen, shadw, fade, blank_blend, fbkgc} <= {data_i[7:3], data_i[0]};
          if (at_column_i[OUTPUT]) {tric, fbkgp_fss, vco} <= {data_i[7:6], data_i[1:0]};
          if (at_column_i[SHADOW_COLOUR]) cs <= data_i[2:0];
          if (at_column_i[SHADOW_COLOUR] && !WT6805) ws <= {4{data_i[6:4]}};
          if (at_column_i[TEST_PATTERN] && WT6805) {fsw, fs_colour} <= {data_i[7], data_i[2:0]};
          if (at_column_i[SHADOW_WIDTHS]) wsw <= data_i;
          if (at_column_i[SHADOW_HEIGHTS]) wsh <= data_i;
        end
        if (WT6805 ? to_controls_i : to_windows_i) begin
          if (at_column_i[SHADOW_COLOURS_1_2] && WT6805) ws[5:0] <= {data_i[2:0], data_i[6:4]};
          if (at_column_i[SHADOW_COLOURS_3_4] && WT6805) ws[11:6] <= {data_i[2:0], data_i[6:4]};
          if (at_column_i[FONTS]) {ufont, cfont} <= data_i[1:0] & {WT6805, 1'b1};
          if (at_column_i[FADING])
            {dish, disv, fvc, bks, toggle_page_o, horr} <= data_i & {6'h3F, WT6805, 1'b1};
          if (at_column_i[PORTS]) {poc, rgb_oc, po, rgb_out} <= data_i & {2{1'b1, {3{!WT6805}}}};
          if (at_column_i[CLOCK]) {enpll, clks, ckp, ckd} <= {data_i[7:6], data_i[3:0]};
        end

        if (resets_o) begin
          vs                                             <= 8'h04;
          hs                                             <= 8'h0F;
          hr                                             <= 7'h40;
          {ch, rsp, wsw, wsh, ws, cs, fsw, fs_colour}    <= 47'd0;
          {enosd, bsen, shadw, fade, blank_blend, fbkgc} <= 6'd0;
          {tric, fbkgp_fss, vco}                         <= 4'b11_00;
          {ufont, cfont}                                 <= {1'b0, WT6805};
          {dish, disv, fvc, bks, toggle_page_o, horr}    <= 8'h00;
          {poc, rgb_oc, po, rgb_out}                     <= 8'h00;
          {enpll, clks, ckp, ckd}                        <= 6'b10_0000;
        end
      end
    end
  end

  always @(posedge clk_i) begin
    if (latch_i) begin
      settings_o[`OSD_ENABLE]         <= enosd;
      settings_o[`OSD_CLOCKED]        <= enpll || clks;
      settings_o[`OSD_DRIVE_WHEN_OFF] <= tric || fsw;
      settings_o[`OSD_INVERT_FBKG]    <= !WT6805 && !fbkgp_fss;
      settings_o[`OSD_FORCE]          <= {fbkg_high, rgb_oc};
      settings_o[`OSD_FORCE_HIGH]     <= {fbkg_high, rgb_oc & rgb_out};
      settings_o[`OSD_BACKDROP]       <= fsw ? fs_colour : 3'd0;
      settings_o[`OSD_FBKG_INK_ONLY]  <= fbkgc;
      settings_o[`OSD_OUTLINE]        <= bsen;
      settings_o[`OSD_OUTLINE_SHADOW] <= shadw;
      settings_o[`OSD_OUTLINE_COLOUR] <= cs;
      settings_o[`OSD_COLOUR_FONT]    <= cfont;
      settings_o[`OSD_USER_FONT]      <= ufont;
      settings_o[`OSD_FONT_BANKS]     <= {3'd2, 3'd1};
      settings_o[`OSD_BLINK_SPEED]    <= bks;
      settings_o[`OSD_SHORT_FONT]     <= short_font;
      settings_o[`OSD_LEFT]           <= {1'b0, hs, 2'd0} + {2'd0, hs, 1'b0};
      settings_o[`OSD_TOP]            <= {1'b0, vs, 2'd0};
      settings_o[`OSD_SPACING]        <= rsp;
      settings_o[`OSD_EXTRA_COPIES]   <= {ch[6] && ch[5], ch[6]};
      settings_o[`OSD_REPEATS]        <= repeats(ch[4:0]) >> short_font;
      settings_o[`OSD_FADE]           <= fade;
      settings_o[`OSD_FADE_COLUMNS]   <= fade && !blend && !dish;
      settings_o[`OSD_FADE_ROWS]      <= fade && !blend && !disv;
      settings_o[`OSD_FADE_LEVEL]     <= fade && blend;
      settings_o[`OSD_COLUMN_WAIT]    <= 1'b0;
      settings_o[`OSD_ROW_WAIT]       <= WT6805 ? tally(fvc) : 3'd0;
      settings_o[`OSD_LEVEL_WAIT]     <= {tally(fvc), 3'b111};
      settings_o[`OSD_ROW_STRIDE]     <= WT6805 ? 2'd0 : fvc;
      settings_o[`OSD_SHADOW_WIDTHS]  <= wsw;
      settings_o[`OSD_SHADOW_HEIGHTS] <= wsh;
      settings_o[`OSD_SHADOW_COLOURS] <= ws;
    end
  end
endmodule
