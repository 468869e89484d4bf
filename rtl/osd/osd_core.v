// One of the four OSD chips without its pads: every pin that can float is a value and an enable.
//
// docs/timing.md gives the behaviour at the ports. Outputs that the chosen chip lacks are 0.
`include "osd_defs.vh"

module osd_core #(
    parameter CHIP      = 6805,  // 6802, 6803, 6804 or 6805
    parameter FONT_FILE = "font.hex"
) (
    input  wire        clk_i,
    input  wire        reset_i,  // synchronous, for 16 cycles or more
    input  wire        hs_i,
    input  wire        vs_i,
    input  wire        scl_i,
    input  wire        sda_i,
    output wire        sda_pull_o,

    output wire [3:0]  video_o,  // {FBKG, R, G, B}
    output wire [3:0]  video_enable_o,
    output wire [10:0] pll_dots_o,
    output wire [1:0]  pll_range_o,

    // WT6802 and WT6803.
    output wire        cmode_enable_o,
    output wire        cmode_strobe_o,
    output wire        cmode_valid_o,

    // WT6802.
    input  wire [2:0]  preamp_i,  // {RI, GI, BI}
    output wire [7:0]  pwm_o,

    // WT6804 and WT6805.
    output wire        pout_o,
    output wire        pout_enable_o,
    output wire        pll_enable_o,
    output wire        clkin_select_o,
    output wire        clkin_invert_o,
    output wire [2:0]  clkin_delay_o
);
  localparam [0:0]  WT6802 = CHIP == 6802, WT6805 = CHIP == 6805;
  localparam [0:0]  FAMILY_A = WT6802 || CHIP == 6803;
  localparam [11:0] FAMILY_B_ORIGIN = 12'd45;

  reg reset_q;

  // The syncs.
  wire        hs_polarity, vs_polarity, latch, line_start, frame_start;
  wire        hs_active, vs_active, hs_trailing;
  wire [11:0] origin;

  // The bus.
  wire        receiving, byte_full, byte_end, fetch, write, d8;
  wire [7:0]  data, read_data;
  wire [1:0]  page;
  wire [4:0]  row;
  wire [5:0]  column;

  // From the register decoder.
  wire        defaults, clear, ramclr, winclr, window_write, clocked, toggle_page;
  wire [`OSD_SETTINGS_WIDTH-1:0] settings;

  wire [31:0] window_rows;
  wire [39:0] window_columns;
  wire [11:0] window_colours;
  wire [3:0]  window_enabled, window_shadowed;
  wire [14:0] double_width, double_height, boxes;

  wire [2:0]  cell_lanes;
  wire [1:0]  user_lanes;
  wire [8:0]  write_address, write_data;
  wire        sweeping, copying;

  wire        ram_write = write && clocked;

  always @(posedge clk_i) reset_q <= reset_i;

  osd_sync u_sync (
      .clk_i(clk_i), .reset_i(reset_q), .hs_i(hs_i), .vs_i(vs_i),
      .hs_polarity_i(hs_polarity), .vs_polarity_i(vs_polarity),
      .latch_o(latch), .line_start_o(line_start), .frame_start_o(frame_start),
      .hs_active_o(hs_active), .vs_active_o(vs_active), .hs_trailing_o(hs_trailing)
  );

  osd_i2c #(.READABLE(WT6802 || WT6805)) u_i2c (
      .clk_i(clk_i), .reset_i(reset_q), .scl_i(scl_i), .sda_i(sda_i), .sda_pull_o(sda_pull_o),
      .receiving_o(receiving), .data_o(data), .byte_full_o(byte_full), .byte_end_o(byte_end),
      .fetch_o(fetch), .read_data_i(read_data)
  );

  osd_address #(.ROW_MASK(FAMILY_A ? 5'h0F : 5'h1F), .USER_FONTS(WT6805)) u_address (
      .clk_i(clk_i), .reset_i(reset_q), .toggle_page_i(toggle_page),
      .receiving_i(receiving), .data_i(data), .byte_full_i(byte_full), .byte_end_i(byte_end),
      .fetch_i(fetch),
      .write_o(write), .page_o(page), .row_o(row), .column_o(column), .d8_o(d8)
  );

  generate
    if (FAMILY_A) begin : g_family_a
      wire srest, control_write;

      osd_regs_a #(.WT6802(WT6802)) u_regs (
          .clk_i(clk_i), .reset_i(reset_q),
          .write_i(write), .page_i(page), .row_i(row), .column_i(column[4:0]), .data_i(data),
          .srest_o(srest), .defaults_o(defaults), .clear_o(clear),
          .control_write_o(control_write), .window_write_o(window_write),
          .hs_polarity_o(hs_polarity), .vs_polarity_o(vs_polarity),
          .latch_i(latch), .settings_o(settings),
          .pll_dots_o(pll_dots_o), .pll_range_o(pll_range_o), .cmode_enable_o(cmode_enable_o),
          .cmode_strobe_o(cmode_strobe_o), .cmode_valid_o(cmode_valid_o)
      );

      osd_sync_width u_sync_width (
          .clk_i(clk_i), .reset_i(reset_q), .line_start_i(line_start), .hs_trailing_i(hs_trailing),
          .width_o(origin)
      );

      if (WT6802) begin : g_wt6802
        osd_pwm u_pwm (
            .clk_i(clk_i), .reset_i(reset_q), .srest_i(srest), .defaults_i(defaults),
            .control_write_i(control_write), .column_i(column[4:0]), .data_i(data), .pwm_o(pwm_o)
        );

        osd_autocal u_autocal (
            .clk_i(clk_i), .video_i(preamp_i),
            .line_start_i(line_start), .frame_start_i(frame_start),
            .hs_active_i(hs_active), .vs_active_i(vs_active),
            .defaults_i(defaults), .window_write_i(window_write), .fetch_i(fetch),
            .page_i(page), .row_i(row), .column_i(column[4:0]), .reset_bit_i(data[0]),
            .read_data_o(read_data)
        );
      end else begin : g_wt6803
        wire unused = |{srest, control_write, preamp_i, hs_active, vs_active};
        assign {pwm_o, read_data} = 16'd0;
      end

      assign clocked = 1'b1;
      assign {ramclr, winclr, toggle_page} = 3'd0;
      assign {pout_o, pout_enable_o, pll_enable_o} = 3'd0;
      assign {clkin_select_o, clkin_invert_o, clkin_delay_o} = 5'd0;
    end else begin : g_family_b
      wire unused = |{preamp_i, hs_active, vs_active, hs_trailing};

      osd_regs_b #(.WT6805(WT6805)) u_regs (
          .clk_i(clk_i), .reset_i(reset_q),
          .write_i(write), .fetch_i(fetch), .page_i(page), .row_i(row), .column_i(column[4:0]),
          .data_i(data), .read_data_o(read_data),
          .defaults_o(defaults), .ramclr_o(ramclr), .winclr_o(winclr),
          .window_write_o(window_write), .clocked_o(clocked), .toggle_page_o(toggle_page),
          .hs_polarity_o(hs_polarity), .vs_polarity_o(vs_polarity),
          .latch_i(latch), .settings_o(settings),
          .pout_o(pout_o), .pout_enable_o(pout_enable_o),
          .pll_dots_o(pll_dots_o), .pll_range_o(pll_range_o), .pll_enable_o(pll_enable_o),
          .clkin_select_o(clkin_select_o), .clkin_invert_o(clkin_invert_o),
          .clkin_delay_o(clkin_delay_o)
      );

      assign origin = FAMILY_B_ORIGIN;
      assign clear = 1'b0;
      assign {cmode_enable_o, cmode_strobe_o, cmode_valid_o, pwm_o} = 11'd0;
    end
  endgenerate

  osd_layout_regs #(
      .ROW_CONTROL_PAGE(FAMILY_A ? `OSD_PAGE_ATTRIBUTE : `OSD_PAGE_CHARACTER),
      .RESET_ROW_START(WT6802 ? `OSD_ROWS : 4'd0), .BOXES(WT6805)
  ) u_layout_regs (
      .clk_i(clk_i),
      .ram_write_i(ram_write), .page_i(page), .row_i(row), .column_i(column[4:0]), .data_i(data),
      .defaults_i(defaults), .window_write_i(window_write), .winclr_i(winclr), .latch_i(latch),
      .window_rows_o(window_rows), .window_columns_o(window_columns),
      .window_colours_o(window_colours), .window_enabled_o(window_enabled),
      .window_shadowed_o(window_shadowed),
      .double_width_o(double_width), .double_height_o(double_height), .boxes_o(boxes)
  );

  osd_ram_writer #(.USER_FONTS(WT6805)) u_ram_writer (
      .clk_i(clk_i),
      .write_i(ram_write), .page_i(page), .row_i(row), .column_i(column), .data_i({d8, data}),
      .clear_all_i(defaults || clear), .ramclr_i(ramclr),
      .line_start_i(line_start), .copying_i(copying),
      .cell_lanes_o(cell_lanes), .user_lanes_o(user_lanes), .address_o(write_address),
      .data_o(write_data), .sweeping_o(sweeping)
  );

  osd_picture #(.CHIP(CHIP), .FONT_FILE(FONT_FILE)) u_picture (
      .clk_i(clk_i), .reset_i(reset_q), .defaults_i(defaults),
      .line_start_i(line_start), .frame_start_i(frame_start), .origin_i(origin),
      .settings_i(settings), .window_rows_i(window_rows), .window_columns_i(window_columns),
      .window_colours_i(window_colours), .window_enabled_i(window_enabled),
      .window_shadowed_i(window_shadowed),
      .double_width_i(double_width), .double_height_i(double_height), .boxes_i(boxes),
      .cell_lanes_i(cell_lanes), .user_lanes_i(user_lanes), .write_address_i(write_address),
      .write_data_i(write_data), .sweeping_i(sweeping), .copying_o(copying),
      .video_o(video_o), .video_enable_o(video_enable_o)
  );
endmodule
