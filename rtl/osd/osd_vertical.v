// Walks down the frame: which row and which font line each line shows.
//
// The layout is taken at the frame's start. Each of the two stages needs one cycle for a line, so
// that no line is too short to count.
`include "osd_defs.vh"
`include "osd_steps.vh"

module osd_vertical (
    input  wire        clk_i,
    input  wire        reset_i,
    input  wire [`OSD_LINE_STEPS] line_i,

    // See osd_defs.vh.
    input  wire [10:0] top_i,
    input  wire [4:0]  spacing_i,
    input  wire [1:0]  extra_copies_i,
    input  wire [17:0] repeats_i,
    input  wire        short_font_i,
    input  wire [14:0] double_height_i,

    // From OSD_LINE_STEPPED. Row 15 is where the last row's shadows fall.
    output reg  [15:0] at_row_o,     // a bit for each row; none is set outside them
    output reg  [3:0]  row_o,
    output reg  [7:0]  depth_o,      // lines since the row's first; a tally
    output reg         odd_line_o,   // counted from the OSD's first
    output reg         text_o,       // a character line rather than spacing
    output reg         last_text_o,  // the last of them in this row
    output reg  [4:0]  font_line_o
);
  localparam SIGN = 10;

  // The frame's layout.
  reg [5:0]  spacing_q;  // less 1; signed
  reg        short_font_q;
  reg [1:0]  extra_copies_q;
  reg [17:0] repeats_q;

  // What follows this line, in this order, before the next row.
  reg        twin_q;          // the second line of a double-height pair
  reg [2:0]  copies_q;        // of this font line; a tally
  reg [16:0] font_lines_q;    // a tally
  reg [10:0] gap_q;           // lines of spacing, or above the OSD, less 1; signed

  reg [16:0] next_repeats_q;  // shifts: the next font line's is bit 0
  reg [14:0] next_tall_q;     // shifts: the next row's is bit 0
  reg        tall_q;

  // What this line is.
  reg        new_frame_q, new_row_q, new_font_line_q, text_q;
  reg        above_q;

  function [2:0] copies_of(input repeated);
    copies_of = repeated ? {extra_copies_q, 1'b1} : {1'b0, extra_copies_q};
  endfunction

  always @(posedge clk_i) begin
    if (line_i != 0) begin
      if (line_i[`OSD_LINE_STEPPED]) begin
        odd_line_o  <= !above_q && !odd_line_o;
        depth_o     <= new_row_q ? 8'd0 : {depth_o[6:0], 1'b1};
        font_line_o <= new_row_q ? {4'd0, short_font_q} : font_line_o + {4'd0, new_font_line_q};
        last_text_o <= !twin_q && !copies_q[0] && !font_lines_q[0];
        text_o      <= text_q && !at_row_o[new_row_q ? `OSD_ROWS - 4'd1 : `OSD_ROWS];

        if (new_row_q) begin
          {at_row_o, above_q} <= {at_row_o[14:0], above_q, 1'b0};
          row_o               <= row_o + 4'd1;
        end
        if (new_frame_q || reset_i) {at_row_o, above_q, row_o} <= {16'd0, !reset_i, -4'd1};
      end

      if (line_i[`OSD_LINE_START]) begin
        {new_frame_q, new_row_q, new_font_line_q} <= {line_i[`OSD_FRAME_START], 2'b00};
        if (twin_q) begin
          twin_q <= 1'b0;
        end else if (copies_q[0]) begin
          twin_q   <= tall_q;
          copies_q <= copies_q >> 1;
        end else if (font_lines_q[0]) begin
          new_font_line_q <= 1'b1;
          twin_q          <= tall_q;
          copies_q        <= copies_of(next_repeats_q[0]);
          font_lines_q    <= font_lines_q >> 1;
          next_repeats_q  <= next_repeats_q >> 1;
        end else if (!gap_q[SIGN]) begin
          text_q <= 1'b0;
          gap_q  <= gap_q - 11'd1;
        end else begin
          {new_row_q, text_q} <= 2'b11;
          {twin_q, tall_q}    <= {2{next_tall_q[0]}};
          copies_q            <= copies_of(repeats_q[0]);
          font_lines_q        <= short_font_q ? 17'h07FFF : 17'h1FFFF;
          gap_q               <= {{5{spacing_q[5]}}, spacing_q};
          next_repeats_q      <= repeats_q[17:1];
          next_tall_q         <= next_tall_q >> 1;
        end
      end

      if (line_i[`OSD_FRAME_START]) begin
        spacing_q      <= {1'b0, spacing_i} - 6'd1;
        short_font_q   <= short_font_i;
        extra_copies_q <= extra_copies_i;
        repeats_q      <= repeats_i;
        next_tall_q    <= double_height_i;
        {twin_q, copies_q, font_lines_q, gap_q} <= {21'd0, top_i};
      end
    end
  end
endmodule
