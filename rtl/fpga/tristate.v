// A rule for Yosys's techmap: turns a tri-state buffer into a cell that it writes as plain Verilog.
module \$_TBUF_ (input A, input E, output Y);
  \$mux #(.WIDTH(1)) _TECHMAP_REPLACE_ (.A(1'bz), .B(A), .S(E), .Y(Y));
endmodule
