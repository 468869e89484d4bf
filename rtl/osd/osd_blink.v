// The blink phase, which counts frames.
`include "osd_steps.vh"

module osd_blink (
    input  wire       clk_i,
    input  wire       defaults_i,  // acts at edge 3
    input  wire [`OSD_LINE_STEPS] line_i,
    input  wire [1:0] speed_i,

    // Blinking characters are hidden in this line. A frame's first line is above the OSD, so it
    // does not matter that the new phase shows from the second.
    output reg        hidden_o
);
  reg [5:0] frames_q;  // one ahead, which makes the half period of 32 + 8 x speed a test of 3 bits
  reg       phase_q;

  always @(posedge clk_i) begin
    if (line_i != 0) begin
      if (line_i[`OSD_LINE_START]) hidden_o <= phase_q;
      if (line_i[`OSD_FRAME_START]) begin
        if (frames_q[5] && frames_q[4:3] >= speed_i) {phase_q, frames_q} <= {!phase_q, 6'd1};
        else frames_q <= frames_q + 6'd1;
      end
    end
    if (defaults_i) {phase_q, frames_q} <= {1'b0, 6'd1};
  end
endmodule
