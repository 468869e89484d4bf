// The pixel pipeline that all four chips share: from a line's settings and the RAM to the pins.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_picture #(
    parameter CHIP      = 6805,
    parameter FONT_FILE = "font.hex"
) (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire [1:0]  defaults_i,  // any reset; bit 0 acts at edge 3 and bit 1 at edge 4

    input  wire [`OSD_LINE_STEPS] line_i,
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
  // Of the line.
  wire        odd_line, text, last_text, blink_hides, on;
  wire [3:0]  row;
  wire [15:0] at_row;
  wire [7:0]  depth, fade_level;
  wire [4:0]  font_line;
  wire [29:0] fade_columns;
  wire [14:0] fade_rows;

  // Of the column.
  wire [`OSD_COLUMN_STEPS] step;
  wire [4:0]  column;
  wire        beyond, disabled_only;
  wire [47:0] window_planes, glyph_planes;
  wire [2:0]  background;
  wire [11:0] box_edges, box_white;

  wire        drawn;
  wire [3:0]  dot;

  osd_vertical u_vertical (
      .clk_i(clk_i), .reset_i(reset_i), .line_i(line_i),
      .top_i(settings_i[`OSD_TOP]), .spacing_i(settings_i[`OSD_SPACING]),
      .extra_copies_i(settings_i[`OSD_EXTRA_COPIES]), .repeats_i(settings_i[`OSD_REPEATS]),
      .short_font_i(settings_i[`OSD_SHORT_FONT]), .double_height_i(double_height_i),
      .at_row_o(at_row), .row_o(row), .depth_o(depth), .odd_line_o(odd_line),
      .text_o(text), .last_text_o(last_text), .font_line_o(font_line)
  );

  osd_blink u_blink (
      .clk_i(clk_i), .defaults_i(defaults_i[0]), .line_i(line_i),
      .speed_i(settings_i[`OSD_BLINK_SPEED]), .hidden_o(blink_hides)
  );

  osd_fade u_fade (
      .clk_i(clk_i), .defaults_i(defaults_i[1]), .line_i(line_i),
      .enable_i(settings_i[`OSD_ENABLE]), .clocked_i(settings_i[`OSD_CLOCKED]),
      .fade_i(settings_i[`OSD_FADE]), .fade_columns_i(settings_i[`OSD_FADE_COLUMNS]),
      .fade_rows_i(settings_i[`OSD_FADE_ROWS]), .fade_level_i(settings_i[`OSD_FADE_LEVEL]),
      .column_wait_i(settings_i[`OSD_COLUMN_WAIT]), .row_wait_i(settings_i[`OSD_ROW_WAIT]),
      .level_wait_i(settings_i[`OSD_LEVEL_WAIT]), .row_stride_i(settings_i[`OSD_ROW_STRIDE]),
      .on_o(on), .columns_o(fade_columns), .rows_o(fade_rows), .level_o(fade_level)
  );

  osd_scan u_scan (
      .clk_i(clk_i), .line_i(line_i),
      .origin_i(origin_i), .left_i(settings_i[`OSD_LEFT]), .at_row_i(at_row),
      .on_i(on), .columns_i(fade_columns), .rows_i(fade_rows),
      .step_o(step), .column_o(column), .beyond_o(beyond)
  );

  osd_windows u_windows (
      .clk_i(clk_i), .line_i(line_i), .step_i(step),
      .rows_i(window_rows_i), .columns_i(window_columns_i), .colours_i(window_colours_i),
      .enabled_i(window_enabled_i), .shadowed_i(window_shadowed_i),
      .shadow_widths_i(settings_i[`OSD_SHADOW_WIDTHS]),
      .shadow_heights_i(settings_i[`OSD_SHADOW_HEIGHTS]),
      .shadow_colours_i(settings_i[`OSD_SHADOW_COLOURS]),
      .row_i(row), .depth_i(depth), .column_i(column), .beyond_i(beyond),
      .disabled_only_o(disabled_only), .planes_o(window_planes)
  );

  osd_characters #(.FONT_FILE(FONT_FILE), .WT6805(CHIP == 6805)) u_characters (
      .clk_i(clk_i),
      .cell_lanes_i(cell_lanes_i), .user_lanes_i(user_lanes_i), .write_address_i(write_address_i),
      .write_data_i(write_data_i), .sweeping_i(sweeping_i), .copying_o(copying_o),
      .line_i(line_i), .step_i(step), .odd_column_i(column[0]), .beyond_i(beyond),
      .at_row_i(at_row[14:0]), .row_i(row), .font_line_i(font_line), .text_i(text),
      .first_text_i(!depth[0]), .last_text_i(last_text),
      .colour_font_i(settings_i[`OSD_COLOUR_FONT]), .user_font_i(settings_i[`OSD_USER_FONT]),
      .font_banks_i(settings_i[`OSD_FONT_BANKS]), .outline_i(settings_i[`OSD_OUTLINE]),
      .outline_shadow_i(settings_i[`OSD_OUTLINE_SHADOW]),
      .outline_colour_i(settings_i[`OSD_OUTLINE_COLOUR]),
      .double_width_i(double_width_i), .boxes_i(boxes_i),
      .blink_hides_i(blink_hides), .suppressed_i(CHIP == 6802 && disabled_only),
      .planes_o(glyph_planes), .background_o(background),
      .box_edges_o(box_edges), .box_white_o(box_white)
  );

  osd_mixer u_mixer (
      .clk_i(clk_i), .line_i(line_i), .step_i(step),
      .fbkg_ink_only_i(settings_i[`OSD_FBKG_INK_ONLY]),
      .level_i(fade_level), .odd_line_i(odd_line),
      .box_edges_i(box_edges), .box_white_i(box_white), .glyph_i(glyph_planes),
      .background_i(background), .windows_i(window_planes),
      .drawn_o(drawn), .dot_o(dot)
  );

  osd_pins u_pins (
      .clk_i(clk_i), .line_i(line_i),
      .backdrop_i(settings_i[`OSD_BACKDROP]), .drive_when_off_i(settings_i[`OSD_DRIVE_WHEN_OFF]),
      .invert_fbkg_i(settings_i[`OSD_INVERT_FBKG]),
      .force_i(settings_i[`OSD_FORCE]), .force_high_i(settings_i[`OSD_FORCE_HIGH]),
      .on_i(on), .drawn_i(drawn), .dot_i(dot), .value_o(video_o), .enable_o(video_enable_o)
  );
endmodule
