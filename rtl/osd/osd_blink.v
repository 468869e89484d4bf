// The blink phase, which counts frames.
module osd_blink (
    input  wire       clk_i,
    input  wire       defaults_i,  // acts at edge 3, like the two below
    input  wire       line_start_i,
    input  wire       frame_start_i,
    input  wire [1:0] speed_i,

    // Blinking characters are hidden in this line. A frame's first line is above the OSD, so it
    // does not matter that the new phase shows from the second.
    output reg        hidden_o
);
  reg [5:0] frames_q;
  reg       phase_q;

  always @(posedge clk_i) begin
    if (line_start_i) hidden_o <= phase_q;

    if (defaults_i) begin
      frames_q <= 6'd1;
      phase_q  <= 1'b0;
    end else if (frame_start_i) begin
      // frames_q is one ahead, which makes the half period of 32 + 8 x speed a test of three bits.
      if (frames_q[5] && frames_q[4:3] >= speed_i) begin
        frames_q <= 6'd1;
        phase_q  <= !phase_q;
      end else begin
        frames_q <= frames_q + 6'd1;
      end
    end
  end
endmodule
