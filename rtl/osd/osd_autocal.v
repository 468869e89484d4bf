// The WT6802's auto-calibration: measures where the video lies in one frame.
`include "osd_steps.vh"

module osd_autocal (
    input  wire        clk_i,
    input  wire        defaults_i,  // acts at edge 3
    input  wire [2:0]  video_i,     // RI, GI and BI, straight from the pins

    // See osd_sync.
    input  wire        line_start_i,
    input  wire        frame_start_i,
    input  wire [1:0]  resting_i,

    // See osd_i2c and osd_address.
    input  wire [`OSD_BUS_STEPS] bus_i,
    input  wire        to_windows_i,
    input  wire        from_windows_i,
    input  wire [31:0] at_column_i,
    input  wire        reset_bit_i,
    output reg  [7:0]  read_data_o
);
  localparam HS = 0, VS = 1;
  localparam FIRST_RESULT = 16, RESULTS = 6, REFRESH = 28;  // columns; a result takes two

  // Counts stop at 2048, which is one bit to test, and that reads as 2047.
  localparam        OVER = 11;
  localparam [11:0] MOST = 12'd2048;

  reg [2:0] lit_q;  // one of the pins is high, at edges 2, 1 and 0
  reg       refresh_q, armed_q, measuring_q, done_q;

  // This line so far. Only cycles with HS at rest count.
  reg [11:0] dots_q, dots_before_video_q, dots_after_video_q;
  reg        line_has_video_q, line_counts_q;

  reg [11:0] h_active_q, h_back_q, h_front_q, v_active_q, v_back_q, v_front_q;
  reg        frame_has_video_q, line_ended_q, least_back_q, least_front_q;

  reg [RESULTS-1:0] wanted_q;  // a bit for each result
  reg               high_byte_q, readable_q;
  reg [11:0]        result_q;
  integer           r;

  wire video = lit_q[2] && resting_i[VS];

  function [11:0] wanted_of(input [12*RESULTS-1:0] results);
    integer i;
    begin
      wanted_of = 12'd0;
      for (i = 0; i < RESULTS; i = i + 1)
        wanted_of = wanted_of | results[12*i+:12] & {12{wanted_q[i]}};
    end
  endfunction

  always @(posedge clk_i) begin
    if (frame_start_i) {done_q, measuring_q, armed_q} <= {measuring_q || done_q, armed_q, 1'b0};
    if (defaults_i || (bus_i[`OSD_BUS_STORE] && refresh_q))
      {done_q, measuring_q, armed_q} <= {2'b00, !defaults_i};
    lit_q <= {lit_q[1:0], |video_i};
  end

  always @(posedge clk_i) begin
    // The two least values take an edge more.
    if (line_ended_q) begin
      if (least_back_q) h_back_q <= dots_before_video_q;
      if (least_front_q) h_front_q <= dots_after_video_q;
    end
    line_ended_q <= measuring_q && line_start_i && line_has_video_q;

    if (measuring_q) begin
      least_back_q  <= dots_before_video_q < h_back_q;
      least_front_q <= dots_after_video_q < h_front_q;

      if (line_start_i) begin
        if (line_counts_q && !v_front_q[OVER]) v_front_q <= v_front_q + 12'd1;
        if (line_has_video_q) begin
          if (!frame_has_video_q) v_back_q <= v_active_q;
          frame_has_video_q <= 1'b1;
          v_front_q         <= 12'd0;
        end
        if (line_counts_q && !v_active_q[OVER]) v_active_q <= v_active_q + 12'd1;
        h_active_q <= dots_q;
      end

      // A line's first cycle is in the sync pulse.
      if (resting_i[HS]) begin
        if (!dots_after_video_q[OVER]) dots_after_video_q <= dots_after_video_q + 12'd1;
        if (!line_has_video_q) dots_before_video_q <= dots_q;
        if (video) {line_has_video_q, dots_after_video_q} <= {1'b1, 12'd0};
        if (!dots_q[OVER]) dots_q <= dots_q + 12'd1;
      end
    end

    if (line_start_i) {dots_q, line_has_video_q, line_counts_q} <= {13'd0, resting_i[VS]};

    if (armed_q) begin
      {h_back_q, h_front_q, v_back_q, v_front_q} <= {4{MOST}};
      {v_active_q, frame_has_video_q}            <= 13'd0;
    end
  end

  always @(posedge clk_i) begin
    if (bus_i != 0) begin
      if (bus_i[`OSD_BUS_FETCH]) begin
        if (!readable_q) read_data_o <= 8'd0;
        else if (high_byte_q) read_data_o <= {5'd0, result_q[10:8] | {3{result_q[OVER]}}};
        else read_data_o <= result_q[7:0] | {8{result_q[OVER]}};
      end

      if (bus_i[`OSD_BUS_MOVE])
        result_q <= wanted_of({v_front_q, v_back_q, v_active_q, h_front_q, h_back_q, h_active_q});

      if (bus_i[`OSD_BUS_STORE]) readable_q <= from_windows_i && done_q;

      if (bus_i[`OSD_BUS_WRITE]) begin
        refresh_q   <= to_windows_i && at_column_i[REFRESH] && reset_bit_i;
        high_byte_q <= |(at_column_i[FIRST_RESULT+:2*RESULTS] & {RESULTS{2'b10}});
        for (r = 0; r < RESULTS; r = r + 1) wanted_q[r] <= |at_column_i[FIRST_RESULT+2*r+:2];
      end
    end
  end
endmodule
