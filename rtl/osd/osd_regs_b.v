// The register decoder of family B, the WT6804 and WT6805. Registers have the datasheets' names.
`include "osd_defs.vh"

module osd_regs_b #(
    parameter [0:0] WT6805 = 1'b1
) (
    input  wire        clk_i,
    input  wire        reset_i,

    // See osd_address and osd_i2c.
    input  wire        write_i,
    input  wire        fetch_i,
    input  wire [1:0]  page_i,
    input  wire [4:0]  row_i,
    input  wire [4:0]  column_i,
    input  wire [7:0]  data_i,
    output reg  [7:0]  read_data_o,

    // These act at edge 2.
    output reg         defaults_o,  // any reset
    output reg         ramclr_o,
    output reg         winclr_o,
    output reg         window_write_o,

    output wire        clocked_o,
    output reg         toggle_page_o,
    output reg         hs_polarity_o,
    output reg         vs_polarity_o,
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

  reg        row_16_write_q;
  reg [3:0]  changed_q;  // a write or reset on its way to edge 6
  reg [8:0]  sixths_q;   // a sixth of the dots in a line

  wire at_row_15 = page_i == `OSD_PAGE_CHARACTER && row_i == 5'd15;
  wire at_row_16 = page_i == `OSD_PAGE_CHARACTER && row_i == 5'd16;

  wire blend      = WT6805 && blank_blend;
  wire short_font = WT6805 && !fbkgp_fss;
  wire fbkg_high  = WT6805 ? fsw : blank_blend;

  assign clocked_o = enpll || clks;

  function [17:0] repeats(input [4:0] count);
    if (count[4]) repeats = count[3:0] == 4'd0 ? REPEATS_16 : REPEATS_17;
    else repeats = {18{count[0]}} & REPEATS_CH0 | {18{count[1]}} & REPEATS_CH1 |
                   {18{count[2]}} & REPEATS_CH2 | {18{count[3]}} & REPEATS_CH3;
  endfunction

  // Edge 1: where the byte goes.
  always @(posedge clk_i) begin
    if (write_i) begin
      defaults_o     <= reset_i || (at_row_16 && column_i == SOFT_RESET);
      window_write_o <= at_row_15;
      row_16_write_q <= WT6805 && at_row_16;
      ramclr_o       <= at_row_15 && column_i == DISPLAY && data_i[RAMCLR_BIT];
      winclr_o       <= at_row_15 && column_i == DISPLAY && data_i[WINCLR_BIT];
    end else begin
      defaults_o <= reset_i;
      {window_write_o, row_16_write_q, ramclr_o, winclr_o} <= 4'd0;
    end
  end

  // Edge 2: the registers.
  always @(posedge clk_i) begin
    if (fetch_i) read_data_o <= at_row_15 && column_i == IDENTITY ? DEVICE_ID : 8'h00;

    if (defaults_o) begin
      vs <= 8'h04;
      hs <= 8'h0F;
      hr <= 7'h40;
      {ch, rsp, wsw, wsh, ws, cs, fsw, fs_colour}          <= 47'd0;
      {enosd, bsen, shadw, fade, blank_blend, fbkgc}       <= 6'd0;
      {tric, fbkgp_fss, hs_polarity_o, vs_polarity_o, vco} <= 6'b1111_00;
      {ufont, cfont}                                       <= {1'b0, WT6805};
      {dish, disv, fvc, bks, toggle_page_o, horr}          <= 8'h00;
      {poc, rgb_oc, po, rgb_out}                           <= 8'h00;
      {enpll, clks, ckp, ckd}                              <= 6'b10_0000;
    end else begin
      if (window_write_o) begin
        case (column_i)
          VERTICAL:   vs <= data_i;
          HORIZONTAL: hs <= data_i;
          HEIGHT:     ch <= data_i[6:0];
          RESOLUTION: hr <= data_i[6:0];
          SPACING:    rsp <= data_i[4:0];
          DISPLAY:    {enosd, bsen, shadw, fade, blank_blend, fbkgc} <= {data_i[7:3], data_i[0]};
          OUTPUT:
            {tric, fbkgp_fss, hs_polarity_o, vs_polarity_o, vco} <= {data_i[7:6], data_i[3:0]};
          SHADOW_COLOUR: begin
            cs <= data_i[2:0];
            if (!WT6805) ws <= {4{data_i[6:4]}};
          end
          TEST_PATTERN:   if (WT6805) {fsw, fs_colour} <= {data_i[7], data_i[2:0]};
          SHADOW_WIDTHS:  wsw <= data_i;
          SHADOW_HEIGHTS: wsh <= data_i;
          default: ;
        endcase
      end
      if (WT6805 ? row_16_write_q : window_write_o) begin
        case (column_i)
          SHADOW_COLOURS_1_2: if (WT6805) ws[5:0] <= {data_i[2:0], data_i[6:4]};
          SHADOW_COLOURS_3_4: if (WT6805) ws[11:6] <= {data_i[2:0], data_i[6:4]};
          FONTS:  {ufont, cfont} <= data_i[1:0] & {WT6805, 1'b1};
          FADING: {dish, disv, fvc, bks, toggle_page_o, horr} <= data_i & {6'h3F, WT6805, 1'b1};
          PORTS:  {poc, rgb_oc, po, rgb_out} <= data_i & {2{1'b1, {3{!WT6805}}}};
          CLOCK:  {enpll, clks, ckp, ckd} <= {data_i[7:6], data_i[3:0]};
          default: ;
        endcase
      end
    end
  end

  always @(posedge clk_i) begin
    if (latch_i) begin
      settings_o[`OSD_ENABLE]         <= enosd;
      settings_o[`OSD_CLOCKED]        <= clocked_o;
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
      settings_o[`OSD_TOP]            <= {vs, 2'd1};
      settings_o[`OSD_SPACING]        <= rsp;
      settings_o[`OSD_LINE_COPIES]    <= ch[6] ? ch[6:5] : 2'd1;
      settings_o[`OSD_REPEATS]        <= repeats(ch[4:0]) >> short_font;
      settings_o[`OSD_FADE]           <= fade;
      settings_o[`OSD_FADE_COLUMNS]   <= fade && !blend && !dish;
      settings_o[`OSD_FADE_ROWS]      <= fade && !blend && !disv;
      settings_o[`OSD_FADE_LEVEL]     <= fade && blend;
      settings_o[`OSD_COLUMN_WAIT]    <= 1'b0;
      settings_o[`OSD_ROW_WAIT]       <= WT6805 ? fvc : 2'd0;
      settings_o[`OSD_LEVEL_WAIT]     <= {1'b0, fvc} + 3'd3;
      settings_o[`OSD_ROW_STRIDE]     <= WT6805 ? 3'd1 : {1'b0, fvc} + 3'd1;
      settings_o[`OSD_SHADOW_WIDTHS]  <= wsw;
      settings_o[`OSD_SHADOW_HEIGHTS] <= wsh;
      settings_o[`OSD_SHADOW_COLOURS] <= ws;
    end
  end

  // Edge 6: POUT and the PLL controls. Writes are far apart, so only the news of one needs a
  // delay line.
  always @(posedge clk_i) begin
    if (changed_q[3]) begin
      {pout_enable_o, pout_o} <= {poc, po};
      pll_dots_o              <= {sixths_q, 2'd0} + {1'b0, sixths_q, 1'b0};
      pll_range_o             <= vco;
      {pll_enable_o, clkin_select_o, clkin_invert_o, clkin_delay_o} <= {enpll, clks, ckp, ckd};
    end
    if (changed_q[0]) sixths_q <= {1'b0, hr, horr} + {8'd0, !WT6805};
    changed_q <= {changed_q[2:0], defaults_o || window_write_o || row_16_write_q};
  end
endmodule
