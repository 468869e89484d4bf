// The top of a simulation on Icarus: a clock, and one call of the VPI module between cycles.
// The module changes the inputs 10 ns later. The times are those of csim/sim/cycle.h.
`timescale 1ns / 1ps
module osdsim_shell #(
    parameter CLOCK_RATIO = 1
);
  reg         clk = 0;
  reg  [31:0] inputs = 0;
  reg  [63:0] expected = 0;
  wire [31:0] outputs;

  osdsim_wrapper osdsim (.clk(clk), .inputs(inputs), .expected(expected), .outputs(outputs));

  always begin
    $osdsim_cycle(outputs, inputs, expected);
    clk = 0;
    #50 clk = 1;
    #50;
    if (CLOCK_RATIO > 1)  // a constant, so that the usual cycle pays for no loop
      repeat (CLOCK_RATIO - 1) begin
        clk = 0;
        #50 clk = 1;
        #50;
      end
  end

`ifdef OSDSIM_WAVES
  reg [8*32-1:0] path;
  time from, to;  // in cycles

  initial
    if ($value$plusargs("osdsim_waves=%s", path) && $value$plusargs("osdsim_from=%d", from) &&
        $value$plusargs("osdsim_to=%d", to)) begin
      #(from * CLOCK_RATIO * 100) $dumpfile(path);
      $dumpvars(0, osdsim.pins, osdsim.dut);
      #((to - from) * CLOCK_RATIO * 100 - 1) $dumpoff;
    end
`endif
endmodule
