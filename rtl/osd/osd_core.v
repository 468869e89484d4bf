// One of the four OSD chips without its pads: every pin that can float is a value and an enable.
//
// docs/timing.md gives the behaviour at the ports. Outputs that the chosen chip lacks are 0.
`include "osd_defs.vh"
`include "osd_steps.vh"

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

  reg       reset_q;
  reg [1:0] defaults_q;  // a reset of either kind; bit 0 acts at edge 3 and bit 1 at edge 4

  // The syncs.
  wire        sets_polarity, hs_trailing;
  wire [1:0]  polarity, resting;
  wire [11:0] origin;
  wire [`OSD_LINE_STEPS] line;

  // The bus.
  wire        receiving, sending, decode, d8;
  wire [7:0]  data, read_data;
  wire [3:0]  row;
  wire [5:0]  column;
  wire [14:0] at_row;
  wire [31:0] at_column;
  wire        to_character, to_attribute, to_user_font, to_row_control;
  wire        to_windows, to_controls, from_windows;
  wire [`OSD_BUS_STEPS] bus;

  // From the register decoder.
  wire        resets, srest, clears, ramclr, winclr, clocked, toggle_page;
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

  always @(posedge clk_i) begin
    if (bus != 0) defaults_q <= {defaults_q[0], (bus[`OSD_BUS_WRITE] && resets) || srest};
    reset_q <= reset_i;
  end

  osd_sync u_sync (
      .clk_i(clk_i), .reset_i(reset_q), .syncs_i({vs_i, hs_i}),
      .write_i(bus[`OSD_BUS_WRITE]), .sets_polarity_i(sets_polarity), .polarity_i(polarity),
      .line_o(line), .resting_o(resting), .hs_trailing_o(hs_trailing)
  );

  osd_i2c #(.READABLE(WT6802 || WT6805)) u_i2c (
      .clk_i(clk_i), .reset_i(reset_q), .scl_i(scl_i), .sda_i(sda_i), .sda_pull_o(sda_pull_o),
      .receiving_o(receiving), .sending_o(sending), .data_o(data), .decode_o(decode), .bus_o(bus),
      .read_data_i(read_data)
  );

  osd_address #(.FAMILY_A(FAMILY_A), .USER_FONTS(WT6805)) u_address (
      .clk_i(clk_i), .reset_i(reset_q), .toggle_page_i(toggle_page), .clocked_i(clocked),
      .receiving_i(receiving), .sending_i(sending), .data_i(data), .decode_i(decode),
      .move_i(bus[`OSD_BUS_MOVE]),
      .to_character_o(to_character), .to_attribute_o(to_attribute), .to_user_font_o(to_user_font),
      .to_row_control_o(to_row_control), .to_windows_o(to_windows), .to_controls_o(to_controls),
      .from_windows_o(from_windows), .at_row_o(at_row), .at_column_o(at_column),
      .row_o(row), .column_o(column), .d8_o(d8)
  );

  generate
    if (FAMILY_A) begin : g_family_a
      osd_regs_a #(.WT6802(WT6802)) u_regs (
          .clk_i(clk_i), .reset_i(reset_q),
          .decode_i(decode), .bus_i(bus), .to_windows_i(to_windows), .to_controls_i(to_controls),
          .at_column_i(at_column), .data_i(data),
          .resets_o(resets), .clears_o(clears), .srest_o(srest),
          .sets_polarity_o(sets_polarity), .polarity_o(polarity),
          .latch_i(line[`OSD_LINE_LATCH]), .settings_o(settings),
          .pll_dots_o(pll_dots_o), .pll_range_o(pll_range_o), .cmode_enable_o(cmode_enable_o),
          .cmode_strobe_o(cmode_strobe_o), .cmode_valid_o(cmode_valid_o)
      );

      osd_sync_width u_sync_width (
          .clk_i(clk_i), .reset_i(reset_q), .line_start_i(line[`OSD_LINE_LATCH]),
          .hs_trailing_i(hs_trailing), .width_o(origin)
      );

      if (WT6802) begin : g_wt6802
        osd_pwm u_pwm (
            .clk_i(clk_i), .reset_i(reset_q),
            .bus_i(bus), .to_controls_i(to_controls), .at_column_i(at_column),
            .data_i(data), .resets_i(resets), .pwm_o(pwm_o)
        );

        osd_autocal u_autocal (
            .clk_i(clk_i), .defaults_i(defaults_q[0]), .video_i(preamp_i),
            .line_start_i(line[`OSD_LINE_START]), .frame_start_i(line[`OSD_FRAME_START]),
            .resting_i(resting),
            .bus_i(bus), .to_windows_i(to_windows), .from_windows_i(from_windows),
            .at_column_i(at_column), .reset_bit_i(data[0]), .read_data_o(read_data)
        );
      end else begin : g_wt6803
        wire unused = |{preamp_i, resting, from_windows};
        assign {pwm_o, read_data} = 16'd0;
      end

      assign clocked = 1'b1;
      assign {ramclr, winclr, toggle_page} = 3'd0;
      assign {pout_o, pout_enable_o, pll_enable_o} = 3'd0;
      assign {clkin_select_o, clkin_invert_o, clkin_delay_o} = 5'd0;
    end else begin : g_family_b
      wire unused = |{preamp_i, resting, hs_trailing};

      osd_regs_b #(.WT6805(WT6805)) u_regs (
          .clk_i(clk_i), .reset_i(reset_q),
          .decode_i(decode), .bus_i(bus), .to_windows_i(to_windows), .to_controls_i(to_controls),
          .from_windows_i(from_windows), .at_column_i(at_column), .data_i(data),
          .read_data_o(read_data), .resets_o(resets), .ramclr_o(ramclr), .winclr_o(winclr),
          .clocked_o(clocked), .toggle_page_o(toggle_page),
          .sets_polarity_o(sets_polarity), .polarity_o(polarity),
          .latch_i(line[`OSD_LINE_LATCH]), .settings_o(settings),
          .pout_o(pout_o), .pout_enable_o(pout_enable_o),
          .pll_dots_o(pll_dots_o), .pll_range_o(pll_range_o), .pll_enable_o(pll_enable_o),
          .clkin_select_o(clkin_select_o), .clkin_invert_o(clkin_invert_o),
          .clkin_delay_o(clkin_delay_o)
      );

      assign origin = FAMILY_B_ORIGIN;
      assign {srest, clears} = 2'd0;
      assign {cmode_enable_o, cmode_strobe_o, cmode_valid_o, pwm_o} = 11'd0;
    end
  endgenerate

  osd_layout_regs #(.RESET_ROW_START(WT6802 ? `OSD_ROWS : 4'd0), .BOXES(WT6805)) u_layout_regs (
      .clk_i(clk_i),
      .write_i(bus[`OSD_BUS_WRITE]), .to_windows_i(to_windows),
      .to_row_control_i(to_row_control), .at_row_i(at_row),
      .at_column_i(at_column[11:0]), .data_i(data), .resets_i(resets), .winclr_i(winclr),
      .latch_i(line[`OSD_LINE_LATCH]),
      .window_rows_o(window_rows), .window_columns_o(window_columns),
      .window_colours_o(window_colours), .window_enabled_o(window_enabled),
      .window_shadowed_o(window_shadowed),
      .double_width_o(double_width), .double_height_o(double_height), .boxes_o(boxes)
  );

  osd_ram_writer u_ram_writer (
      .clk_i(clk_i),
      .bus_i(bus), .to_character_i(to_character),
      .to_attribute_i(to_attribute), .to_user_font_i(to_user_font),
      .row_i(row), .column_i(column), .d8_i(d8), .data_i(data),
      .clears_all_i(resets || clears), .ramclr_i(ramclr),
      .line_start_i(line[`OSD_LINE_START]), .copying_i(copying),
      .cell_lanes_o(cell_lanes), .user_lanes_o(user_lanes), .address_o(write_address),
      .data_o(write_data), .sweeping_o(sweeping)
  );

  osd_picture #(.CHIP(CHIP), .FONT_FILE(FONT_FILE)) u_picture (
      .clk_i(clk_i), .reset_i(reset_q), .defaults_i(defaults_q), .line_i(line), .origin_i(origin),
      .settings_i(settings), .window_rows_i(window_rows), .window_columns_i(window_columns),
      .window_colours_i(window_colours), .window_enabled_i(window_enabled),
      .window_shadowed_i(window_shadowed),
      .double_width_i(double_width), .double_height_i(double_height), .boxes_i(boxes),
      .cell_lanes_i(cell_lanes), .user_lanes_i(user_lanes), .write_address_i(write_address),
      .write_data_i(write_data), .sweeping_i(sweeping), .copying_o(copying),
      .video_o(video_o), .video_enable_o(video_enable_o)
  );
endmodule
