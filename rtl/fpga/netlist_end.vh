  // Replaces a netlist's last line. Optimising its C++ takes far longer than a short run saves.
`ifdef VERILATOR
`systemc_imp_header
#pragma GCC optimize("O0")
`verilog
`endif
endmodule
