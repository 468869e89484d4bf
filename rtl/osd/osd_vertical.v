// Walks down the frame: which row and which font line each line shows.
//
// The layout is taken at the frame's start. The outputs change at edge 3, and one step needs one
// cycle, so that no line is too short to count.
`include "osd_defs.vh"

module osd_vertical (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire        line_start_i,
    input  wire        frame_start_i,

    // See osd_defs.vh.
    input  wire [9:0]  top_i,
    input  wire [4:0]  spacing_i,
    input  wire [1:0]  copies_i,
    input  wire [17:0] repeats_i,
    input  wire        short_font_i,
    input  wire [14:0] double_height_i,

    output reg         inside_o,     // the line is in a row, or where the last row's shadows fall
    output reg  [3:0]  row_o,
    output reg  [3:0]  depth_o,      // lines since the row's first; stops at 8
    output reg         odd_line_o,   // counted from the OSD's first
    output reg         text_o,       // a character line rather than spacing
    output wire        last_text_o,  // the last of them in this row
    output reg  [4:0]  font_line_o
);
  localparam [3:0] DEEPEST_SHADOW = 4'd8;

  // The frame's layout.
  reg [4:0]  spacing_q;
  reg        spaced_q, short_font_q;
  reg [1:0]  copies_q;
  reg [17:0] repeats_q;
  reg [14:0] double_height_q;  // shifts: this row's is bit 0

  // Lines without text: those above the OSD, or a row's spacing.
  reg        gap_q, gap_ends_q;
  reg [9:0]  gap_lines_q;  // how many follow this one

  reg        second_q;        // the second line of a double-height pair
  reg [1:0]  copy_q;          // counts to copies_q: from 0 on a repeated font line, else from 1
  reg [16:0] repeats_left_q;  // shifts: the next font line's is bit 0
  reg        last_font_line_q;

  wire pair_ends = second_q || !double_height_q[0];
  wire copies_end = pair_ends && copy_q == copies_q;
  wire row_ends = gap_q ? gap_ends_q : last_text_o && !spaced_q;

  assign last_text_o = text_o && copies_end && last_font_line_q;

  always @(posedge clk_i) begin
    if (line_start_i) begin
      odd_line_o <= inside_o && !odd_line_o;

      if (!text_o || last_text_o) begin
        font_line_o      <= {4'd0, short_font_q};
        last_font_line_q <= 1'b0;
        copy_q           <= {1'b0, !repeats_q[0]};
        repeats_left_q   <= repeats_q[17:1];
      end else if (copies_end) begin
        font_line_o      <= font_line_o + 5'd1;
        last_font_line_q <= font_line_o == (short_font_q ? 5'd15 : 5'd16);
        copy_q           <= {1'b0, !repeats_left_q[0]};
        repeats_left_q   <= repeats_left_q >> 1;
      end else if (pair_ends) begin
        copy_q <= copy_q + 2'd1;
      end
      second_q <= text_o && !pair_ends;

      if (row_ends) depth_o <= 4'd0;
      else if (depth_o != DEEPEST_SHADOW) depth_o <= depth_o + 4'd1;

      if (frame_start_i) begin
        spacing_q       <= spacing_i;
        spaced_q        <= spacing_i != 5'd0;
        short_font_q    <= short_font_i;
        copies_q        <= copies_i;
        repeats_q       <= repeats_i;
        double_height_q <= double_height_i;
        gap_lines_q     <= top_i;
        gap_ends_q      <= top_i == 10'd0;
        row_o           <= -4'd1;
      end else begin
        if (last_text_o) double_height_q <= double_height_q >> 1;
        gap_lines_q <= gap_q ? gap_lines_q - 10'd1 : {5'd0, spacing_q - 5'd1};
        gap_ends_q  <= gap_q ? gap_lines_q == 10'd1 : spacing_q == 5'd1;
        if (row_ends) row_o <= row_o + 4'd1;
      end

      if (reset_i || frame_start_i) begin
        {inside_o, text_o, gap_q} <= {2'b00, !reset_i};
      end else if (row_ends) begin
        {inside_o, text_o, gap_q} <= {1'b1, row_o != `OSD_ROWS - 4'd1, 1'b0};
      end else if (last_text_o) begin
        {text_o, gap_q} <= 2'b01;
      end else if (row_o == `OSD_ROWS && depth_o == DEEPEST_SHADOW - 4'd1) begin
        inside_o <= 1'b0;
      end
    end
  end
endmodule
