// Brings an asynchronous pin into the clock's domain. It runs during reset too,
// so that reset ends with the pin's true level.
module wt8045_synchroniser (
    input  wire clk_i,
    input  wire pin_i,
    output reg  level_o  // the pin, two cycles late
);
  reg first_q;

  always @(posedge clk_i) {level_o, first_q} <= {first_q, pin_i};
endmodule
