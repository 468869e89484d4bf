// The WT6802's auto-calibration: measures where the video lies in one frame.
`include "osd_defs.vh"

module osd_autocal (
    input  wire       clk_i,
    input  wire [2:0] video_i,  // RI, GI and BI, straight from the pins

    // See osd_sync.
    input  wire       line_start_i,
    input  wire       frame_start_i,
    input  wire       hs_active_i,
    input  wire       vs_active_i,

    // These act at edge 2; see osd_regs_a and osd_i2c.
    input  wire       defaults_i,
    input  wire       window_write_i,
    input  wire       fetch_i,
    input  wire [1:0] page_i,
    input  wire [4:0] row_i,
    input  wire [4:0] column_i,
    input  wire       reset_bit_i,
    output reg  [7:0] read_data_o
);
  localparam [4:0]  FIRST_RESULT = 5'd16, REFRESH = 5'd28;
  localparam [10:0] MOST = 11'd2047;

  reg [2:0] pins_q;
  reg [1:0] lit_q;  // one of the pins is high, at edges 2 and 1
  reg       stop_q, refresh_q;
  reg       armed_q, measuring_q, done_q;

  // This line so far. Only cycles with HS at rest count.
  reg [10:0] dots_q, dots_before_video_q, dots_after_video_q;
  reg        line_has_video_q, line_counts_q;

  reg [10:0] h_active_q, h_back_q, h_front_q, v_active_q, v_back_q, v_front_q;
  reg        frame_has_video_q, least_back_q, least_front_q;

  reg [2:0]  fetch_q;  // on its way to edges 3, 4 and 5
  reg        readable_q;
  reg [3:0]  byte_index_q;
  reg [10:0] result_q;

  wire video = lit_q[1] && !vs_active_i;

  function [10:0] plus_one(input [10:0] count);
    plus_one = count == MOST ? MOST : count + 11'd1;
  endfunction

  always @(posedge clk_i) begin
    if (stop_q || refresh_q) {armed_q, measuring_q, done_q} <= {!stop_q, 2'b00};
    else if (frame_start_i) {armed_q, measuring_q, done_q} <= {1'b0, armed_q, measuring_q || done_q};

    refresh_q <= window_write_i && column_i == REFRESH && reset_bit_i;
    stop_q    <= defaults_i;
    lit_q     <= {lit_q[0], |pins_q};
    pins_q    <= video_i;
  end

  // Along a line. Its first cycle is in the sync pulse.
  always @(posedge clk_i) begin
    if (line_start_i) begin
      dots_q           <= 11'd0;
      line_has_video_q <= 1'b0;
      line_counts_q    <= !vs_active_i;
    end else if (measuring_q && !hs_active_i) begin
      if (video && !line_has_video_q) dots_before_video_q <= dots_q;
      if (video) line_has_video_q <= 1'b1;
      dots_after_video_q <= video ? 11'd0 : plus_one(dots_after_video_q);
      dots_q             <= plus_one(dots_q);
    end
  end

  // At the end of each line. The two least values take an edge more.
  always @(posedge clk_i) begin
    {least_back_q, least_front_q} <= 2'b00;
    if (armed_q) begin
      {h_back_q, h_front_q, v_back_q, v_front_q} <= {4{MOST}};
      v_active_q        <= 11'd0;
      frame_has_video_q <= 1'b0;
    end else begin
      if (least_back_q) h_back_q <= dots_before_video_q;
      if (least_front_q) h_front_q <= dots_after_video_q;
      if (measuring_q && line_start_i) begin
        if (line_has_video_q) begin
          least_back_q  <= dots_before_video_q < h_back_q;
          least_front_q <= dots_after_video_q < h_front_q;
          if (!frame_has_video_q) v_back_q <= v_active_q;
          frame_has_video_q <= 1'b1;
          v_front_q         <= 11'd0;
        end else if (line_counts_q) begin
          v_front_q <= plus_one(v_front_q);
        end
        if (line_counts_q) v_active_q <= plus_one(v_active_q);
        h_active_q <= dots_q;
      end
    end
  end

  // Reads: the address at edge 2, whether there are results at 3, the result at 4, its byte at 5.
  always @(posedge clk_i) begin
    if (fetch_q[2])
      read_data_o <= !readable_q ? 8'd0 : byte_index_q[0] ? {5'd0, result_q[10:8]} : result_q[7:0];

    if (fetch_q[1]) begin
      case (byte_index_q[3:1])
        3'd0:    result_q <= h_active_q;
        3'd1:    result_q <= h_back_q;
        3'd2:    result_q <= h_front_q;
        3'd3:    result_q <= v_active_q;
        3'd4:    result_q <= v_back_q;
        3'd5:    result_q <= v_front_q;
        default: result_q <= 11'd0;
      endcase
    end

    if (fetch_q[0] && !done_q) readable_q <= 1'b0;

    if (fetch_i) begin
      readable_q <= page_i == `OSD_PAGE_CHARACTER && row_i == {1'b0, `OSD_ROWS} &&
                    column_i >= FIRST_RESULT;
      byte_index_q <= column_i[3:0];
    end
    fetch_q <= {fetch_q[1:0], fetch_i};
  end
endmodule
