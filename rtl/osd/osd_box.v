// The edges of the WT6805's button boxes within one column.
`include "osd_steps.vh"

module osd_box (
    input  wire        clk_i,
    input  wire        line_start_i,
    input  wire [`OSD_COLUMN_STEPS] step_i,

    input  wire        present_i,       // the column shows a character of a row with BOX=1
    input  wire [2:0]  code_i,
    input  wire        top_line_i,
    input  wire        bottom_line_i,
    input  wire        left_end_i,      // the column holds the character's first dot
    input  wire        right_end_i,     // or its last

    // From OSD_STEP_PAINT; bit 11 is the leftmost dot.
    output reg  [11:0] edges_o,
    output reg  [11:0] white_o          // the other edges are black
);
  localparam [2:0] NO_BOX = 3'b000, RESERVED = 3'b011;
  localparam STARTS = 2, RAISED = 1, ENDS = 0;  // bits of a code

  reg raised_q, boxed_q, left_q, right_q;
  reg [11:0] lit_q, shaded_q;  // as in a raised box

  always @(posedge clk_i) begin
    if (step_i != 0) begin
      if (step_i[`OSD_STEP_PAINT]) begin
        edges_o <= lit_q | shaded_q;
        white_o <= raised_q ? lit_q : shaded_q & ~lit_q;
      end

      if (step_i[`OSD_STEP_OUTLINE]) begin
        lit_q    <= boxed_q ? {12{top_line_i}} | {left_q, 11'd0} : 12'd0;
        shaded_q <= boxed_q ? {12{bottom_line_i}} | {11'd0, right_q} : 12'd0;
      end

      if (step_i[`OSD_STEP_STYLE]) begin
        boxed_q <= present_i && code_i != NO_BOX && code_i != RESERVED;
        left_q  <= left_end_i && code_i[STARTS];
        right_q <= right_end_i && code_i[ENDS];
        if (code_i[STARTS]) raised_q <= code_i[RAISED];
      end
    end
    if (line_start_i) raised_q <= 1'b1;
  end
endmodule
