// The edges of the WT6805's button boxes within one column.
module osd_box (
    input  wire        clk_i,
    input  wire        line_start_i,
    input  wire        step_outline_i,  // see osd_steps.vh
    input  wire        step_widen_i,

    input  wire        present_i,       // the column shows a character of a row with BOX=1
    input  wire [2:0]  code_i,
    input  wire        top_line_i,
    input  wire        bottom_line_i,
    input  wire        left_end_i,      // the column holds the character's first dot
    input  wire        right_end_i,     // or its last

    // From step_widen_i; bit 11 is the leftmost dot.
    output reg  [11:0] edges_o,
    output reg  [11:0] white_o          // the other edges are black
);
  localparam [2:0] END = 3'b001, MIDDLE = 3'b010;

  reg raised_q, top_q, left_q, bottom_q, right_q;

  wire        starts = code_i[2];
  wire        boxed  = present_i && (starts || code_i == END || code_i == MIDDLE);
  wire [11:0] lit    = {top_q || left_q, {11{top_q}}};
  wire [11:0] shaded = {{11{bottom_q}}, bottom_q || right_q};

  always @(posedge clk_i) begin
    if (step_widen_i) begin
      edges_o <= lit | shaded;
      white_o <= raised_q ? lit : shaded & ~lit;
    end

    if (step_outline_i) begin
      top_q    <= boxed && top_line_i;
      bottom_q <= boxed && bottom_line_i;
      left_q   <= boxed && left_end_i && starts;
      right_q  <= boxed && right_end_i && code_i[0];
      if (boxed && starts) raised_q <= code_i[1];
    end
    if (line_start_i) raised_q <= 1'b1;
  end
endmodule
