// The WT6802's eight PWM channels.
//
// The registers are kept as eight planes, each with one bit of every channel, so that one
// comparison serves all channels.
module osd_pwm (
    input  wire       clk_i,
    input  wire       reset_i,

    // These act at edge 2; see osd_regs_a.
    input  wire       srest_i,
    input  wire       defaults_i,
    input  wire       control_write_i,
    input  wire [4:0] column_i,
    input  wire [7:0] data_i,

    output wire [7:0] pwm_o
);
  localparam [4:0] DIVIDER = 5'd0, FIRST_CHANNEL = 5'd8;

  // Edge 2.
  reg        reset_q, defaults_q;
  reg [10:0] count_q;
  reg [1:0]  divider_q;  // {DIV0, DIV1}
  reg [7:0]  written_q;  // a bit for each channel

  // Edge 3.
  reg [7:0]  position_q;  // {period, clock in the period}
  reg [63:0] planes_q;    // {PW4 to PW0, BRM2 to BRM0}

  reg [23:0] pins_q;      // edges 6, 5 and 4
  integer    b;

  // The channels that are one clock longer in the given period.
  function [7:0] stretched(input [2:0] period);
    stretched = period[0] ? planes_q[23:16] : period[1] ? planes_q[15:8] :
                period[2] ? planes_q[7:0] : 8'd0;
  endfunction

  // The channels whose PW is above the given clock, or equal to it for those in `if_equal`.
  function [7:0] high(input [4:0] clock, input [7:0] if_equal);
    integer i;
    begin
      high = if_equal;
      for (i = 0; i < 5; i = i + 1)
        high = clock[i] ? planes_q[24+8*i+:8] & high : planes_q[24+8*i+:8] | high;
    end
  endfunction

  assign pwm_o = pins_q[23:16];

  always @(posedge clk_i) begin
    pins_q <= {pins_q[15:0], high(position_q[4:0], stretched(position_q[7:5]))};

    position_q <= count_q[{2'd0, divider_q}+:8];
    if (defaults_q) planes_q <= 64'd0;
    else if (written_q != 8'd0)
      for (b = 0; b < 8; b = b + 1)
        planes_q[8*b+:8] <= planes_q[8*b+:8] & ~written_q | {8{data_i[b]}} & written_q;

    count_q   <= reset_q || srest_i ? -11'd1 : count_q + 11'd1;
    written_q <= 8'd0;
    if (defaults_i) begin
      divider_q <= 2'd0;
    end else if (control_write_i) begin
      if (column_i == DIVIDER) divider_q <= data_i[7:6];
      if (column_i[4:3] == FIRST_CHANNEL[4:3]) written_q <= 8'd1 << column_i[2:0];
    end
    {reset_q, defaults_q} <= {reset_i, defaults_i};
  end
endmodule
