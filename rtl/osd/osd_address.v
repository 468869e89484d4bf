// Sorts written bytes into ROW, COLUMN and data, keeps the address that they name, and tells the
// other modules what each byte is for.
`include "osd_defs.vh"

module osd_address #(
    parameter [0:0] FAMILY_A   = 1'b0,
    parameter [0:0] USER_FONTS = 1'b1   // the chip has the user-font page, 64 columns wide
) (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire        toggle_page_i,  // TP: in format c, FFh flips D8
    input  wire        clocked_i,      // without a dot clock, only control registers take writes

    // See osd_i2c.
    input  wire        receiving_i,
    input  wire        sending_i,
    input  wire [7:0]  data_i,
    input  wire        decode_i,
    input  wire        move_i,         // OSD_BUS_MOVE

    // Where the byte goes, from the fourth cycle of decode_i until the next byte's first.
    output reg         to_character_o,
    output reg         to_attribute_o,
    output reg         to_user_font_o,
    output reg         to_row_control_o,
    output reg         to_windows_o,    // row 15 of the character page
    output reg         to_controls_o,   // the family's other row of registers
    output reg         from_windows_o,  // a read of the former
    output reg  [14:0] at_row_o,        // a bit for each row of the display
    output reg  [31:0] at_column_o,

    // Until OSD_BUS_MOVE.
    output wire [3:0]  row_o,
    output reg  [5:0]  column_o,
    output reg         d8_o
);
  localparam [4:0] ROW_MASK = FAMILY_A ? 5'h0F : 5'h1F;
  localparam [6:0] WINDOW_ROW  = {`OSD_PAGE_CHARACTER, 5'd15},
                   CONTROL_ROW = FAMILY_A ? {`OSD_PAGE_ATTRIBUTE, 5'd15}
                                          : {`OSD_PAGE_CHARACTER, 5'd16};
  localparam [4:0] USER_GLYPHS = 5'd8;
  localparam [5:0] USER_COLUMNS = 6'd36;

  reg [1:0] page_q;
  reg [4:0] row_q;
  reg       data_due_q;  // the next byte is data
  reg       format_c_q;  // and so are all after it

  // Where the address is.
  reg at_characters_q, at_attributes_q, at_user_font_q, at_windows_q, at_controls_q;
  reg on_user_page_q, at_last_column_q;

  // What the byte is and does.
  reg is_row_q, is_column_q, is_data_q, is_ff_q;
  reg toggles_q, steps_q;

  assign row_o = row_q[3:0];

  always @(posedge clk_i) begin
    if (decode_i) begin
      to_row_control_o <= (FAMILY_A ? to_attribute_o : to_character_o) &&
                          at_column_o[`OSD_COLUMNS];
      to_character_o   <= is_data_q && clocked_i && at_characters_q && !toggles_q;
      to_attribute_o   <= is_data_q && clocked_i && at_attributes_q;
      to_user_font_o   <= is_data_q && clocked_i && at_user_font_q && on_user_page_q;
      to_windows_o     <= is_data_q && at_windows_q;
      to_controls_o    <= is_data_q && at_controls_q;
      from_windows_o   <= sending_i && at_windows_q;

      steps_q   <= sending_i || (is_data_q && format_c_q && !toggles_q);
      toggles_q <= is_data_q && format_c_q && is_ff_q && toggle_page_i && at_characters_q;

      is_row_q    <= receiving_i && !data_due_q && data_i[7];
      is_column_q <= receiving_i && !data_due_q && !data_i[7];
      is_data_q   <= receiving_i && data_due_q;
      is_ff_q     <= data_i == 8'hFF;

      at_last_column_q <= at_column_o[31] && (column_o[5] || !on_user_page_q);
      at_characters_q  <= page_q == `OSD_PAGE_CHARACTER && !row_q[4] && row_o != `OSD_ROWS;
      at_attributes_q  <= page_q == `OSD_PAGE_ATTRIBUTE && !row_q[4] && row_o != `OSD_ROWS;
      at_user_font_q   <= row_q < USER_GLYPHS && column_o < USER_COLUMNS;
      on_user_page_q   <= USER_FONTS && page_q == `OSD_PAGE_USER_FONT;
      at_windows_q     <= {page_q, row_q} == WINDOW_ROW;
      at_controls_q    <= {page_q, row_q} == CONTROL_ROW;
      at_row_o         <= 15'd1 << row_o;
      at_column_o      <= 32'd1 << column_o[4:0];
    end
  end

  always @(posedge clk_i) begin
    if (move_i) begin
      data_due_q <= is_column_q || (is_data_q && format_c_q);
      if (toggles_q) d8_o <= !d8_o;
      if (steps_q) begin
        if (at_last_column_q) row_q <= (row_q + 5'd1) & ROW_MASK;
        column_o <= (column_o + 6'd1) & {on_user_page_q, 5'h1F};
      end
      if (is_row_q) {page_q, row_q} <= {data_i[6:5], data_i[4:0] & ROW_MASK};
      if (is_column_q) begin
        {format_c_q, d8_o} <= data_i[6:5];
        column_o           <= data_i[5:0] & {on_user_page_q, 5'h1F};
      end
      if (reset_i) {page_q, row_q, column_o} <= {`OSD_PAGE_CHARACTER, 5'd0, 6'd0};
    end
  end
endmodule
