// The pixel pipeline that all four chips share: from a line's settings and the RAM to the pins.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_picture #(
    parameter CHIP      = 6805,
    parameter FONT_FILE = "font.hex"
) (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire        defaults_i,  // any reset; acts at edge 2

    input  wire        line_start_i,
    input  wire        frame_start_i,
    input  wire [11:0] origin_i,    // the dot from which OSD_LEFT counts

    // From edge 2; see osd_defs.vh and osd_layout_regs.
    input  wire [`OSD_SETTINGS_WIDTH-1:0] settings_i,
    input  wire [31:0] window_rows_i,
    input  wire [39:0] window_columns_i,
    input  wire [11:0] window_colours_i,
    input  wire [3:0]  window_enabled_i,
    input  wire [3:0]  window_shadowed_i,
    input  wire [14:0] double_width_i,
    input  wire [14:0] double_height_i,
    input  wire [14:0] boxes_i,

    // See osd_ram_writer.
    input  wire [2:0]  cell_lanes_i,
    input  wire [1:0]  user_lanes_i,
    input  wire [8:0]  write_address_i,
    input  wire [8:0]  write_data_i,
    input  wire        sweeping_i,
    output wire        copying_o,

    output wire [3:0]  video_o,     // {FBKG, R, G, B}
    output wire [3:0]  video_enable_o
);
  reg defaults_q;

  wire        inside_osd, odd_line, text, last_text, blink_hides, on;
  wire [3:0]  row, depth, fade_rows, fade_level, dot;
  wire [4:0]  font_line, fade_columns, column;
  wire        disabled_only, window;
  wire [2:0]  window_colour, background;
  wire [47:0] planes;
  wire [11:0] box_edges, box_white;

  /* verilator lint_off UNUSEDSIGNAL */
  wire [`OSD_SETUP_WIDTH-1:0] setup;  // some bits only let time pass
  /* verilator lint_on UNUSEDSIGNAL */
  wire [`OSD_STEP_WIDTH-1:0]  step;

  always @(posedge clk_i) defaults_q <= defaults_i;

  osd_vertical u_vertical (
      .clk_i(clk_i), .reset_i(reset_i), .line_start_i(line_start_i), .frame_start_i(frame_start_i),
      .top_i(settings_i[`OSD_TOP]), .spacing_i(settings_i[`OSD_SPACING]),
      .copies_i(settings_i[`OSD_LINE_COPIES]), .repeats_i(settings_i[`OSD_REPEATS]),
      .short_font_i(settings_i[`OSD_SHORT_FONT]), .double_height_i(double_height_i),
      .inside_o(inside_osd), .row_o(row), .depth_o(depth), .odd_line_o(odd_line),
      .text_o(text), .last_text_o(last_text), .font_line_o(font_line)
  );

  osd_blink u_blink (
      .clk_i(clk_i), .defaults_i(defaults_q),
      .line_start_i(line_start_i), .frame_start_i(frame_start_i),
      .speed_i(settings_i[`OSD_BLINK_SPEED]), .hidden_o(blink_hides)
  );

  osd_fade u_fade (
      .clk_i(clk_i), .defaults_i(defaults_q),
      .line_start_i(line_start_i), .frame_start_i(frame_start_i),
      .enable_i(settings_i[`OSD_ENABLE]), .clocked_i(settings_i[`OSD_CLOCKED]),
      .fade_i(settings_i[`OSD_FADE]), .fade_columns_i(settings_i[`OSD_FADE_COLUMNS]),
      .fade_rows_i(settings_i[`OSD_FADE_ROWS]), .fade_level_i(settings_i[`OSD_FADE_LEVEL]),
      .column_wait_i(settings_i[`OSD_COLUMN_WAIT]), .row_wait_i(settings_i[`OSD_ROW_WAIT]),
      .level_wait_i(settings_i[`OSD_LEVEL_WAIT]), .row_stride_i(settings_i[`OSD_ROW_STRIDE]),
      .on_o(on), .columns_o(fade_columns), .rows_o(fade_rows), .level_o(fade_level)
  );

  osd_scan u_scan (
      .clk_i(clk_i), .line_start_i(line_start_i),
      .origin_i(origin_i), .left_i(settings_i[`OSD_LEFT]), .inside_i(inside_osd), .row_i(row),
      .on_i(on), .columns_i(fade_columns), .rows_i(fade_rows),
      .setup_o(setup), .step_o(step), .column_o(column)
  );

  osd_windows u_windows (
      .clk_i(clk_i),
      .setup_row_i(setup[`OSD_SETUP_ROW]), .setup_limits_i(setup[`OSD_SETUP_LIMITS]),
      .setup_shadows_i(setup[`OSD_SETUP_SHADOWS]),
      .step_cell_i(step[`OSD_STEP_CELL]), .step_paint_i(step[`OSD_STEP_PAINT]),
      .rows_i(window_rows_i), .columns_i(window_columns_i), .colours_i(window_colours_i),
      .enabled_i(window_enabled_i), .shadowed_i(window_shadowed_i),
      .shadow_widths_i(settings_i[`OSD_SHADOW_WIDTHS]),
      .shadow_heights_i(settings_i[`OSD_SHADOW_HEIGHTS]),
      .shadow_colours_i(settings_i[`OSD_SHADOW_COLOURS]),
      .row_i(row), .line_pair_i(depth[3:1]), .column_i(column),
      .disabled_only_o(disabled_only), .covered_o(window), .colour_o(window_colour)
  );

  osd_characters #(.FONT_FILE(FONT_FILE), .WT6805(CHIP == 6805)) u_characters (
      .clk_i(clk_i),
      .cell_lanes_i(cell_lanes_i), .user_lanes_i(user_lanes_i), .write_address_i(write_address_i),
      .write_data_i(write_data_i), .sweeping_i(sweeping_i), .copying_o(copying_o),
      .line_start_i(line_start_i), .setup_row_i(setup[`OSD_SETUP_ROW]), .step_i(step),
      .column_i(column),
      .row_i(row), .font_line_i(font_line), .text_i(text), .first_text_i(depth == 4'd0),
      .last_text_i(last_text),
      .colour_font_i(settings_i[`OSD_COLOUR_FONT]), .user_font_i(settings_i[`OSD_USER_FONT]),
      .font_banks_i(settings_i[`OSD_FONT_BANKS]), .outline_i(settings_i[`OSD_OUTLINE]),
      .outline_shadow_i(settings_i[`OSD_OUTLINE_SHADOW]),
      .outline_colour_i(settings_i[`OSD_OUTLINE_COLOUR]),
      .double_width_i(double_width_i), .boxes_i(boxes_i),
      .blink_hides_i(blink_hides), .suppressed_i(CHIP == 6802 && disabled_only),
      .planes_o(planes), .background_o(background), .box_edges_o(box_edges), .box_white_o(box_white)
  );

  osd_mixer u_mixer (
      .clk_i(clk_i), .line_start_i(line_start_i),
      .setup_limits_i(setup[`OSD_SETUP_LIMITS]), .step_show_i(step[`OSD_STEP_SHOW]),
      .backdrop_i(settings_i[`OSD_BACKDROP]), .fbkg_ink_only_i(settings_i[`OSD_FBKG_INK_ONLY]),
      .level_i(fade_level), .odd_line_i(odd_line),
      .box_edges_i(box_edges), .box_white_i(box_white), .planes_i(planes),
      .background_i(background), .window_i(window), .window_colour_i(window_colour),
      .dot_o(dot)
  );

  osd_pins u_pins (
      .clk_i(clk_i),
      .drive_when_off_i(settings_i[`OSD_DRIVE_WHEN_OFF]),
      .invert_fbkg_i(settings_i[`OSD_INVERT_FBKG]),
      .force_i(settings_i[`OSD_FORCE]), .force_high_i(settings_i[`OSD_FORCE_HIGH]),
      .dot_i(dot), .on_i(on), .value_o(video_o), .enable_o(video_enable_o)
  );
endmodule
