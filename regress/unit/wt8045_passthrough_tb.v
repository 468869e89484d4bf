// HOUT and VOUT must have no clock in their path. The lock step samples once a
// cycle and cannot tell, so this bench moves the syncs between clock edges, on
// a part with negative outputs and one with positive outputs.
//
//   iverilog -g2005 -o tb regress/unit/wt8045_passthrough_tb.v rtl/wt8045/*.v && vvp -n tb
//
// The verdict is a last line that starts with PASS; vvp's exit status is none.
// Delays are in nanoseconds.
module wt8045_passthrough_tb;
  localparam QUARTER = 70;  // of the crystal's period
  localparam JITTER = 5;  // the most that the datasheet allows
  localparam LINE = 40, PULSE = 4;  // cycles

  reg clk = 1'b0, reset = 1'b1;
  reg [1:0] negative = 2'b00;  // {H, V}, like every pair here
  reg [1:0] active = 2'b00;
  wire [1:0] pins = active ^ negative;
  wire [1:0] out_n32, out_n28p2;
  integer checks = 0, errors = 0, polarities;

  wt8045 #(
      .PART("N32")
  ) u_n32 (
      .clk_i(clk), .reset_i(reset), .selpin_i(1'b1), .qh_width_i(12'd1), .qv_width_i(16'd1),
      .hsin_i(pins[1]), .vsin_i(pins[0]), .hout_o(out_n32[1]), .vout_o(out_n32[0])
  );

  wt8045 #(
      .PART("N28P2")
  ) u_n28p2 (
      .clk_i(clk), .reset_i(reset), .selpin_i(1'b1), .qh_width_i(12'd1), .qv_width_i(16'd1),
      .hsin_i(pins[1]), .vsin_i(pins[0]), .hout_o(out_n28p2[1]), .vout_o(out_n28p2[0])
  );

  task cycles(input integer count);
    repeat (2 * count) begin
      #QUARTER clk = !clk;
      #QUARTER;
    end
  endtask

  // Sets the syncs and looks at the outputs, while the clock stands still.
  task drive_and_check(input [1:0] level);
    begin
      active = level;
      #JITTER checks = checks + 1;
      if (out_n32 !== ~level || out_n28p2 !== level) begin
        errors = errors + 1;
        $display("at %0d ns: inputs %b (active %b) give %b on the N32 and %b on the N28P2", $time,
                 pins, level, out_n32, out_n28p2);
      end
    end
  endtask

  // Both edges of each sync, with the other at each level; in each half of the clock.
  task wiggle;
    repeat (2) begin
      #QUARTER clk = !clk;
      drive_and_check(2'b10);
      drive_and_check(2'b11);
      drive_and_check(2'b01);
      drive_and_check(2'b00);
      drive_and_check(2'b01);
      drive_and_check(2'b11);
      drive_and_check(2'b10);
      drive_and_check(2'b00);
    end
  endtask

  // There is one reset, so the chips must learn each polarity from the pulses.
  task learn_polarity;
    repeat (3) begin
      active = 2'b11;
      cycles(PULSE);
      active = 2'b00;
      cycles(LINE - PULSE);
    end
  endtask

  initial begin
    cycles(16);
    reset = 1'b0;
    for (polarities = 0; polarities < 4; polarities = polarities + 1) begin
      negative = polarities[1:0];
      learn_polarity;
      wiggle;
    end
    if (errors == 0 && checks > 0)
      $display("PASS: HOUT and VOUT followed %0d changes between clock edges", checks);
    else $display("FAIL: HOUT or VOUT missed %0d of %0d changes", errors, checks);
    $finish;
  end
endmodule
