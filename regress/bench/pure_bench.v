// The benchmark's rival on Icarus: plays runs.hex and checks nothing.
module pure_bench;
  reg clk = 0;
  reg [31:0] inputs, count;
  wire [31:0] outputs;
  integer file, cycles = 0;

  bench_top top (.clk(clk), .inputs(inputs), .outputs(outputs));

  initial begin
    file = $fopen("runs.hex", "r");
    while ($fscanf(file, "%h %h", inputs, count) == 2) begin
      repeat (count) begin
        #1 clk = 1;
        #1 clk = 0;
      end
      cycles = cycles + count;
    end
    $display("played %0d cycles", cycles);
    $finish;
  end
endmodule
