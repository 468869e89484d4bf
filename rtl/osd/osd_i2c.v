// The I2C slave at address 7Ah/7Bh: bits, bytes and acknowledges.
//
// Each level of SCL must last 8 cycles or more.
module osd_i2c #(
    parameter [0:0] READABLE = 1'b1
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       scl_i,
    input  wire       sda_i,
    output reg        sda_pull_o,

    output wire       receiving_o,  // a write to this chip is under way
    output reg  [7:0] data_o,       // holds from byte_full_o until SCL next rises
    output reg        byte_full_o,  // SCL is high for the eighth bit of a written byte
    output wire       byte_end_o,   // and now it falls; acts at edge 1

    output reg        fetch_o,      // acts at edge 2
    input  wire [7:0] read_data_i   // the answer, from edge 5 until the next fetch
);
  localparam [6:0] SLAVE_ADDRESS = 7'h3D;
  localparam [1:0] IDLE = 2'd0, ADDRESS = 2'd1, WRITE = 2'd2, READ = 2'd3;
  localparam [3:0] LAST_BIT = 4'd7, ACKNOWLEDGE = 4'd8, BYTE_OVER = 4'd9;

  reg [6:0] scl_q;    // the samples of edges 0 to 6, the newest in bit 0
  reg [1:0] sda_q;
  reg [1:0] state_q;
  reg [3:0] clocks_q;  // rises of SCL in this byte
  reg       acknowledge_q;

  wire scl_rises     = scl_q[1:0] == 2'b01;
  wire scl_falls     = scl_q[1:0] == 2'b10;
  wire pull_is_due   = scl_q[6:5] == 2'b10;
  wire start_or_stop = scl_q[1:0] == 2'b11 && sda_q[0] != sda_q[1];
  wire addressed     = data_o[7:1] == SLAVE_ADDRESS && (READABLE || !data_o[0]);

  assign receiving_o = state_q == WRITE;
  assign byte_end_o  = byte_full_o && !scl_q[0];

  always @(posedge clk_i) begin
    if (reset_i) sda_pull_o <= 1'b0;
    else if (pull_is_due)
      sda_pull_o <= acknowledge_q ||
                    (state_q == READ && clocks_q != ACKNOWLEDGE && !read_data_i[~clocks_q[2:0]]);

    fetch_o <= 1'b0;
    if (reset_i || start_or_stop) begin
      state_q       <= reset_i || sda_q[0] ? IDLE : ADDRESS;
      clocks_q      <= 4'd0;
      byte_full_o   <= 1'b0;
      acknowledge_q <= 1'b0;
    end else if (scl_rises) begin
      byte_full_o <= state_q == WRITE && clocks_q == LAST_BIT;
      if (clocks_q == ACKNOWLEDGE && sda_q[0]) state_q <= IDLE;
      clocks_q <= clocks_q + 4'd1;
    end else if (scl_falls) begin
      byte_full_o   <= 1'b0;
      acknowledge_q <= clocks_q == ACKNOWLEDGE &&
                       (state_q == WRITE || (state_q == ADDRESS && addressed));
      if (clocks_q == BYTE_OVER) begin
        fetch_o  <= state_q == READ;
        clocks_q <= 4'd0;
      end else if (clocks_q == ACKNOWLEDGE && state_q == ADDRESS) begin
        state_q <= !addressed ? IDLE : data_o[0] ? READ : WRITE;
      end
    end

    if (scl_rises) data_o <= {data_o[6:0], sda_q[0]};
    scl_q <= {scl_q[5:0], scl_i};
    sda_q <= {sda_q[0], sda_i};
  end
endmodule
