// The register decoder of family A, the WT6802 and WT6803. Registers have the datasheets' names.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_regs_a #(
    parameter [0:0] WT6802 = 1'b1
) (
    input  wire        clk_i,
    input  wire        reset_i,

    // See osd_i2c and osd_address.
    input  wire        decode_i,
    input  wire [`OSD_BUS_STEPS] bus_i,
    input  wire        to_windows_i,
    input  wire        to_controls_i,
    input  wire [31:0] at_column_i,
    input  wire [7:0]  data_i,

    // What the byte does; valid from OSD_BUS_WRITE.
    output reg         resets_o,    // any reset, up to and including the write that ends it
    output reg         clears_o,
    output reg         sets_polarity_o,
    output reg  [1:0]  polarity_o,  // {VSPO, HSPO}

    output reg         srest_o,
    input  wire        latch_i,
    output reg  [`OSD_SETTINGS_WIDTH-1:0] settings_o,

    output reg  [10:0] pll_dots_o,
    output reg  [1:0]  pll_range_o,
    output reg         cmode_enable_o,
    output reg         cmode_strobe_o,
    output reg         cmode_valid_o
);
  // Columns of row 15 on the character page.
  localparam [4:0] SHADOW_HEIGHTS = 5'd12, SHADOW_WIDTHS = 5'd13, SHADOW_COLOURS_1_2 = 5'd14,
                   SHADOW_COLOURS_3_4 = 5'd15;
  // Columns of row 15 on the attribute page.
  localparam [4:0] FONT_BANKS = 5'd0, RESOLUTION = 5'd1, HORIZONTAL = 5'd2, VERTICAL = 5'd3,
                   HEIGHT = 5'd4, DISPLAY = 5'd5, OUTPUT = 5'd6, SOFT_RESET = 5'd7, COLOUR = 5'd16;
  localparam CLR_BIT = 3, CMODE_BIT = 4, SREST_BIT = 3;

  // The font lines that each of CH0 to CH3 repeats.
  localparam [17:0] REPEATS_CH0 = 18'b00_0000_0010_0000_0000,
                    REPEATS_CH1 = 18'b00_0010_0000_0010_0000,
                    REPEATS_CH2 = 18'b00_1000_1000_1000_1000,
                    REPEATS_CH3 = 18'b01_0101_0101_0101_0100;

  reg [7:0]  wsh, wsw, dotn, hp, vp;
  reg [11:0] wsc;
  reg [5:0]  ch;
  reg [4:0]  sp;
  reg [2:0]  fb1, fb2, bs_colour;
  reg [1:0]  hf_lf;
  reg        osden, bsen, shdw, div, fan, blankc, tri_bit, dr, cmodeen, cfont;

  reg        tri_when_enabled_q;  // the WT6802 heeds TRI only while OSDEN is 1
  reg        cmode_q, cmode_seen_q;

  always @(posedge clk_i) begin
    if (decode_i) begin
      sets_polarity_o <= resets_o || (to_controls_i && at_column_i[OUTPUT]);
      polarity_o      <= resets_o ? 2'b00 : {data_i[0], data_i[1]};

      resets_o <= reset_i || srest_o ||
                  (to_controls_i && at_column_i[SOFT_RESET] && data_i[SREST_BIT]);
      clears_o <= to_controls_i && at_column_i[DISPLAY] && data_i[CLR_BIT];
    end
  end

  always @(posedge clk_i) begin
    cmode_strobe_o <= bus_i[`OSD_BUS_PINS] && cmode_q;

    if (bus_i != 0) begin
      if (bus_i[`OSD_BUS_PINS]) begin
        pll_dots_o     <= dr ? {dotn, 3'd0} : {1'b0, dotn, 2'd0};
        pll_range_o    <= hf_lf;
        cmode_enable_o <= !cmodeen;
        cmode_valid_o  <= cmode_seen_q;
      end

      if (bus_i[`OSD_BUS_STORE] && cmode_q) cmode_seen_q <= 1'b1;

      if (bus_i[`OSD_BUS_WRITE]) begin
        if (osden) tri_when_enabled_q <= tri_bit;
        cmode_q <= to_controls_i && at_column_i[DISPLAY] && data_i[CMODE_BIT];

        if (to_windows_i) begin
          if (at_column_i[SHADOW_HEIGHTS]) wsh <= data_i;
          if (at_column_i[SHADOW_WIDTHS]) wsw <= data_i;
          if (at_column_i[SHADOW_COLOURS_1_2]) wsc[5:0] <= {data_i[6:4], data_i[2:0]};
          if (at_column_i[SHADOW_COLOURS_3_4]) wsc[11:6] <= {data_i[6:4], data_i[2:0]};
        end
        if (to_controls_i) begin
          if (at_column_i[FONT_BANKS] && WT6802) {fb2, fb1} <= data_i[5:0];
          if (at_column_i[RESOLUTION]) dotn <= data_i;
          if (at_column_i[HORIZONTAL]) hp <= data_i;
          if (at_column_i[VERTICAL]) vp <= data_i;
          if (at_column_i[HEIGHT]) {hf_lf, ch} <= data_i;
          if (at_column_i[DISPLAY])
            {osden, bsen, shdw, div, fan, blankc} <= {data_i[7:5], data_i[2:0]};
          if (at_column_i[OUTPUT]) {sp, tri_bit} <= data_i[7:2];
          if (at_column_i[SOFT_RESET]) srest_o <= data_i[SREST_BIT];
          if (at_column_i[COLOUR])
            {dr, cmodeen, cfont, bs_colour} <= {data_i[7:6], data_i[4], data_i[2:0]};
        end

        if (resets_o) begin
          {wsh, wsw, wsc}                             <= 28'd0;
          {fb2, fb1}                                  <= {3'd2, 3'd1};
          dotn                                        <= 8'hC0;
          hp                                          <= 8'h0F;
          vp                                          <= 8'h04;
          {hf_lf, ch}                                 <= 8'h10;
          {osden, bsen, shdw, div, fan, blankc}       <= 6'd0;
          {sp, tri_bit}                               <= 6'd0;
          {dr, cmodeen, cfont, bs_colour}             <= 6'd0;
          {tri_when_enabled_q, cmode_q, cmode_seen_q} <= 3'd0;
        end
        if (reset_i) srest_o <= 1'b0;
      end
    end
  end

  always @(posedge clk_i) begin
    if (latch_i) begin
      settings_o[`OSD_ENABLE]         <= osden;
      settings_o[`OSD_CLOCKED]        <= 1'b1;
      settings_o[`OSD_DRIVE_WHEN_OFF] <= WT6802 && !osden ? tri_when_enabled_q : tri_bit;
      settings_o[`OSD_INVERT_FBKG]    <= 1'b0;
      settings_o[`OSD_FORCE]          <= 4'd0;
      settings_o[`OSD_FORCE_HIGH]     <= 4'd0;
      settings_o[`OSD_BACKDROP]       <= 3'd0;
      settings_o[`OSD_FBKG_INK_ONLY]  <= blankc;
      settings_o[`OSD_OUTLINE]        <= bsen;
      settings_o[`OSD_OUTLINE_SHADOW] <= shdw;
      settings_o[`OSD_OUTLINE_COLOUR] <= bs_colour;
      settings_o[`OSD_COLOUR_FONT]    <= cfont;
      settings_o[`OSD_USER_FONT]      <= 1'b0;
      settings_o[`OSD_FONT_BANKS]     <= {fb2, fb1};
      settings_o[`OSD_BLINK_SPEED]    <= 2'd0;
      settings_o[`OSD_SHORT_FONT]     <= 1'b0;
      settings_o[`OSD_LEFT]           <= {1'b0, hp, 2'd0} + {2'd0, hp, 1'b0};
      settings_o[`OSD_TOP]            <= {1'b0, vp, 2'd0} - 11'd1;
      settings_o[`OSD_SPACING]        <= sp;
      settings_o[`OSD_EXTRA_COPIES]   <= {ch[5] && ch[4], ch[5]};
      settings_o[`OSD_REPEATS]        <= {18{ch[0]}} & REPEATS_CH0 | {18{ch[1]}} & REPEATS_CH1 |
                                         {18{ch[2]}} & REPEATS_CH2 | {18{ch[3]}} & REPEATS_CH3;
      settings_o[`OSD_FADE]           <= fan;
      settings_o[`OSD_FADE_COLUMNS]   <= fan;
      settings_o[`OSD_FADE_ROWS]      <= fan;
      settings_o[`OSD_FADE_LEVEL]     <= 1'b0;
      settings_o[`OSD_COLUMN_WAIT]    <= div;
      settings_o[`OSD_ROW_WAIT]       <= div ? 3'b111 : 3'b001;
      settings_o[`OSD_LEVEL_WAIT]     <= 6'd0;
      settings_o[`OSD_ROW_STRIDE]     <= 2'd0;
      settings_o[`OSD_SHADOW_WIDTHS]  <= wsw;
      settings_o[`OSD_SHADOW_HEIGHTS] <= wsh;
      settings_o[`OSD_SHADOW_COLOURS] <= wsc;
    end
  end
endmodule
