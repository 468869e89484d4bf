// The register decoder of family A, the WT6802 and WT6803. Registers have the datasheets' names.
`include "osd_defs.vh"

module osd_regs_a #(
    parameter [0:0] WT6802 = 1'b1
) (
    input  wire        clk_i,
    input  wire        reset_i,

    // See osd_address.
    input  wire        write_i,
    input  wire [1:0]  page_i,
    input  wire [4:0]  row_i,
    input  wire [4:0]  column_i,
    input  wire [7:0]  data_i,

    // These act at edge 2.
    output reg         srest_o,
    output reg         defaults_o,  // any reset, up to and including the write that ends it
    output reg         clear_o,
    output reg         control_write_o,
    output reg         window_write_o,

    output reg         hs_polarity_o,
    output reg         vs_polarity_o,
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
  reg        cmode_seen_q;
  reg [3:0]  changed_q;           // a write or reset on its way to edge 6
  reg [3:0]  cmode_q;

  wire at_windows  = page_i == `OSD_PAGE_CHARACTER && row_i == {1'b0, `OSD_ROWS};
  wire at_controls = page_i == `OSD_PAGE_ATTRIBUTE && row_i == {1'b0, `OSD_ROWS};

  // Edge 1: where the byte goes.
  always @(posedge clk_i) begin
    defaults_o      <= reset_i || srest_o;
    clear_o         <= 1'b0;
    control_write_o <= 1'b0;
    window_write_o  <= 1'b0;
    if (write_i) begin
      control_write_o <= at_controls;
      window_write_o  <= at_windows;
      clear_o         <= at_controls && column_i == DISPLAY && data_i[CLR_BIT];
      if (at_controls && column_i == SOFT_RESET) begin
        srest_o <= data_i[SREST_BIT];
        if (data_i[SREST_BIT]) defaults_o <= 1'b1;
      end
    end
    if (reset_i) {srest_o, defaults_o} <= 2'b01;
  end

  // Edge 2: the registers.
  always @(posedge clk_i) begin
    cmode_q <= {cmode_q[2:0], 1'b0};
    if (defaults_o) begin
      {wsh, wsw, wsc}                         <= 28'd0;
      {fb2, fb1}                              <= {3'd2, 3'd1};
      dotn                                    <= 8'hC0;
      hp                                      <= 8'h0F;
      vp                                      <= 8'h04;
      {hf_lf, ch}                             <= 8'h10;
      {osden, bsen, shdw, div, fan, blankc}   <= 6'd0;
      {sp, tri_bit, hs_polarity_o, vs_polarity_o} <= 8'h00;
      {dr, cmodeen, cfont, bs_colour}         <= 6'd0;
      {tri_when_enabled_q, cmode_seen_q}      <= 2'd0;
    end else if (window_write_o) begin
      case (column_i)
        SHADOW_HEIGHTS:     wsh <= data_i;
        SHADOW_WIDTHS:      wsw <= data_i;
        SHADOW_COLOURS_1_2: wsc[5:0] <= {data_i[6:4], data_i[2:0]};
        SHADOW_COLOURS_3_4: wsc[11:6] <= {data_i[6:4], data_i[2:0]};
        default: ;
      endcase
    end else if (control_write_o) begin
      if (osden) tri_when_enabled_q <= tri_bit;
      case (column_i)
        FONT_BANKS: if (WT6802) {fb2, fb1} <= data_i[5:0];
        RESOLUTION: dotn <= data_i;
        HORIZONTAL: hp <= data_i;
        VERTICAL:   vp <= data_i;
        HEIGHT:     {hf_lf, ch} <= data_i;
        DISPLAY: begin
          {osden, bsen, shdw, div, fan, blankc} <= {data_i[7:5], data_i[2:0]};
          if (data_i[CMODE_BIT]) {cmode_seen_q, cmode_q[0]} <= 2'b11;
        end
        OUTPUT:     {sp, tri_bit, hs_polarity_o, vs_polarity_o} <= data_i;
        COLOUR:     {dr, cmodeen, cfont, bs_colour} <= {data_i[7:6], data_i[4], data_i[2:0]};
        default: ;
      endcase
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
      settings_o[`OSD_TOP]            <= {vp, 2'd0};
      settings_o[`OSD_SPACING]        <= sp;
      settings_o[`OSD_LINE_COPIES]    <= ch[5] ? ch[5:4] : 2'd1;
      settings_o[`OSD_REPEATS]        <= {18{ch[0]}} & REPEATS_CH0 | {18{ch[1]}} & REPEATS_CH1 |
                                         {18{ch[2]}} & REPEATS_CH2 | {18{ch[3]}} & REPEATS_CH3;
      settings_o[`OSD_FADE]           <= fan;
      settings_o[`OSD_FADE_COLUMNS]   <= fan;
      settings_o[`OSD_FADE_ROWS]      <= fan;
      settings_o[`OSD_FADE_LEVEL]     <= 1'b0;
      settings_o[`OSD_COLUMN_WAIT]    <= div;
      settings_o[`OSD_ROW_WAIT]       <= div ? 2'd3 : 2'd1;
      settings_o[`OSD_LEVEL_WAIT]     <= 3'd0;
      settings_o[`OSD_ROW_STRIDE]     <= 3'd1;
      settings_o[`OSD_SHADOW_WIDTHS]  <= wsw;
      settings_o[`OSD_SHADOW_HEIGHTS] <= wsh;
      settings_o[`OSD_SHADOW_COLOURS] <= wsc;
    end
  end

  // Edge 6: the PLL controls. Writes are far apart, so only the news of one needs a delay line.
  always @(posedge clk_i) begin
    if (changed_q[3]) begin
      pll_dots_o     <= dr ? {dotn, 3'd0} : {1'b0, dotn, 2'd0};
      pll_range_o    <= hf_lf;
      cmode_enable_o <= !cmodeen;
      cmode_valid_o  <= cmode_seen_q;
    end
    cmode_strobe_o <= cmode_q[3];
    changed_q      <= {changed_q[2:0], defaults_o || control_write_o};
  end
endmodule
