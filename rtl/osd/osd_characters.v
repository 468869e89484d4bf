// The character layers: from the writes to RAM to the painted dots of each column.
`include "osd_steps.vh"

module osd_characters #(
    parameter       FONT_FILE = "font.hex",
    parameter [0:0] WT6805    = 1'b1  // 9-bit codes, user fonts and boxes
) (
    input  wire        clk_i,

    // See osd_ram_writer.
    input  wire [2:0]  cell_lanes_i,
    input  wire [1:0]  user_lanes_i,
    input  wire [8:0]  write_address_i,
    input  wire [8:0]  write_data_i,
    input  wire        sweeping_i,
    output wire        copying_o,

    // See osd_sync and osd_scan.
    input  wire [`OSD_LINE_STEPS]   line_i,
    input  wire [`OSD_COLUMN_STEPS] step_i,
    input  wire        odd_column_i,
    input  wire        beyond_i,

    // See osd_vertical.
    input  wire [14:0] at_row_i,
    input  wire [3:0]  row_i,
    input  wire [4:0]  font_line_i,
    input  wire        text_i,
    input  wire        first_text_i,
    input  wire        last_text_i,

    // See osd_defs.vh and osd_layout_regs.
    input  wire        colour_font_i,
    input  wire        user_font_i,
    input  wire [5:0]  font_banks_i,
    input  wire        outline_i,
    input  wire        outline_shadow_i,
    input  wire [2:0]  outline_colour_i,
    input  wire [14:0] double_width_i,
    input  wire [14:0] boxes_i,

    input  wire        blink_hides_i,
    input  wire        suppressed_i,  // from OSD_STEP_BASE: this column shows no character

    // See osd_glyph_paint and osd_box.
    output wire [47:0] planes_o,
    output wire [2:0]  background_o,
    output wire [11:0] box_edges_o,
    output wire [11:0] box_white_o
);
  reg double_width_q, boxes_q, present_q;

  wire [8:0]  code;
  wire [6:0]  attribute;
  wire        glyph_read, copy_read, colour;
  wire [13:0] glyph_address;
  wire [7:0]  copy_address;
  wire [11:0] font_word;
  wire [23:0] earlier_words;
  wire [35:0] user_words, words;

  always @(posedge clk_i) begin
    if (step_i[`OSD_STEP_LINES]) present_q <= text_i && !beyond_i && !suppressed_i;
    if (line_i[`OSD_LINE_ROW]) begin
      double_width_q <= |(double_width_i & at_row_i);
      boxes_q        <= |(boxes_i & at_row_i);
    end
  end

  // In a double-width row, an odd column shows the right half of the character before it.
  osd_display_ram u_ram (
      .clk_i(clk_i),
      .lanes_i(cell_lanes_i), .address_i(write_address_i), .data_i(write_data_i),
      .sweeping_i(sweeping_i),
      .line_i(line_i), .row_i(row_i), .copying_o(copying_o),
      .next_i(step_i[`OSD_STEP_CELL]), .skip_i(odd_column_i && double_width_q),
      .cell_o({code, attribute})
  );

  osd_font #(.FONT_FILE(FONT_FILE)) u_font (
      .clk_i(clk_i),
      .user_lanes_i(user_lanes_i & {2{WT6805}}), .user_address_i(write_address_i[7:0]),
      .user_data_i(write_data_i[7:0]),
      .glyph_read_i(glyph_read), .glyph_address_i(glyph_address),
      .copy_read_i(copy_read), .copy_address_i(copy_address),
      .word_o(font_word), .earlier_words_o(earlier_words)
  );

  osd_glyph_fetch #(.NINE_BIT_CODES(WT6805)) u_fetch (
      .clk_i(clk_i), .step_i(step_i),
      .colour_font_i(colour_font_i), .user_font_i(user_font_i), .font_banks_i(font_banks_i),
      .code_i(code), .font_line_i(font_line_i),
      .read_o(glyph_read), .address_o(glyph_address),
      .word_i(font_word), .earlier_words_i(earlier_words), .user_words_i(user_words),
      .colour_o(colour), .words_o(words)
  );

  osd_glyph_paint u_paint (
      .clk_i(clk_i), .step_i(step_i),
      .outline_i(outline_i), .outline_shadow_i(outline_shadow_i),
      .outline_colour_i(outline_colour_i),
      .present_i(present_q), .blink_hides_i(blink_hides_i), .double_width_i(double_width_q),
      .right_half_i(odd_column_i), .boxes_i(boxes_q), .attribute_i(attribute),
      .colour_i(colour), .words_i(words),
      .planes_o(planes_o), .background_o(background_o)
  );

  generate
    if (WT6805) begin : g_wt6805
      osd_user_fonts u_user_fonts (
          .clk_i(clk_i), .line_i(line_i), .step_i(step_i), .font_line_i(font_line_i),
          .sweeping_i(sweeping_i && user_lanes_i[0]),
          .copying_o(copy_read), .address_o(copy_address), .word_i(font_word),
          .glyph_i(code[2:0]), .lines_o(user_words)
      );

      osd_box u_box (
          .clk_i(clk_i), .line_start_i(line_i[`OSD_LINE_START]), .step_i(step_i),
          .present_i(present_q && boxes_q), .code_i(attribute[6:4]),
          .top_line_i(first_text_i), .bottom_line_i(last_text_i),
          .left_end_i(!double_width_q || !odd_column_i),
          .right_end_i(!double_width_q || odd_column_i),
          .edges_o(box_edges_o), .white_o(box_white_o)
      );
    end else begin : g_others
      wire unused = first_text_i || last_text_i;
      assign {copy_read, copy_address, user_words} = 45'd0;
      assign {box_edges_o, box_white_o} = 24'd0;
    end
  endgenerate
endmodule
