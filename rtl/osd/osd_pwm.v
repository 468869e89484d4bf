// The WT6802's eight PWM channels.
//
// The registers are kept as eight planes, each with one bit of every channel, so that one
// comparison serves all channels.
`include "osd_steps.vh"

module osd_pwm (
    input  wire        clk_i,
    input  wire        reset_i,

    // See osd_address and osd_regs_a.
    input  wire [`OSD_BUS_STEPS] bus_i,
    input  wire        to_controls_i,
    input  wire [31:0] at_column_i,
    input  wire [7:0]  data_i,
    input  wire        resets_i,

    output reg  [7:0]  pwm_o
);
  localparam DIVIDER = 0, FIRST_CHANNEL = 8;

  // Edge 2.
  reg [1:0]  reset_q;    // holds the count until cycle 0 has come this far
  reg [10:0] count_q;
  reg [1:0]  divider_q;  // {DIV0, DIV1}
  reg [7:0]  written_q;  // a bit for each channel
  reg        cleared_q;
  reg        used_q;     // some channel has been written since the last reset
  reg        running_q;  // or a write may be on its way to the pins

  // Edge 3.
  reg [7:0]  position_q;  // {period, clock in the period}
  reg [63:0] planes_q;    // {PW4 to PW0, BRM2 to BRM0}

  // Edge 4: the channels whose PW is above the clock, or at least equal to it, and those that are
  // one clock longer in this period.
  reg [7:0]  above_q, reaches_q, stretched_q;
  reg [7:0]  high_q;
  integer    b;

  // The channels whose PW is above the given clock, or equal to it for those in `if_equal`.
  function [7:0] exceeding(input [4:0] clock, input [7:0] if_equal);
    integer i;
    begin
      exceeding = if_equal;
      for (i = 0; i < 5; i = i + 1)
        exceeding = clock[i] ? planes_q[24+8*i+:8] & exceeding : planes_q[24+8*i+:8] | exceeding;
    end
  endfunction

  always @(posedge clk_i) begin
    if (running_q) begin
      pwm_o       <= high_q;
      high_q      <= above_q | reaches_q & stretched_q;
      above_q     <= exceeding(position_q[4:0], 8'h00);
      reaches_q   <= exceeding(position_q[4:0], 8'hFF);
      stretched_q <= position_q[5] ? planes_q[23:16] : position_q[6] ? planes_q[15:8] :
                     position_q[7] ? planes_q[7:0] : 8'd0;
      position_q  <= count_q[{2'd0, divider_q}+:8];
    end

    count_q <= reset_q[1] || (bus_i[`OSD_BUS_WRITE] && resets_i) ? 11'd0 : count_q + 11'd1;
    reset_q <= {reset_q[0], reset_i};

    if (bus_i != 0) begin
      if (bus_i[`OSD_BUS_PINS]) running_q <= used_q;

      if (bus_i[`OSD_BUS_STORE]) begin
        for (b = 0; b < 64; b = b + 1) if (written_q[b%8]) planes_q[b] <= data_i[b/8];
        if (written_q != 8'd0) used_q <= 1'b1;
        if (cleared_q) {planes_q, used_q} <= 65'd0;
      end

      if (bus_i[`OSD_BUS_WRITE]) begin
        running_q <= 1'b1;
        cleared_q <= resets_i;
        written_q <= to_controls_i ? at_column_i[FIRST_CHANNEL+:8] : 8'd0;
        if (to_controls_i && at_column_i[DIVIDER]) divider_q <= data_i[7:6];
        if (resets_i) divider_q <= 2'd0;
      end
    end
  end
endmodule
