// The I2C slave at address 7Ah/7Bh: bits, bytes and acknowledges.
//
// A byte takes effect at a fall of SCL: the one that ends its eighth bit or, for a byte to be read,
// the acknowledge before it. Each level of SCL must last 8 cycles or more, which leaves the other
// modules time to decode the byte while they wait for that fall.
//
// A reset looks like a run of bytes that are neither received nor sent.
`include "osd_steps.vh"

module osd_i2c #(
    parameter [0:0] READABLE = 1'b1
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       scl_i,
    input  wire       sda_i,
    output reg        sda_pull_o,

    output reg        receiving_o,  // the address 7Ah has been acknowledged
    output reg        sending_o,    // or 7Bh
    output reg  [7:0] data_o,       // holds from decode_o until SCL next rises
    output wire       decode_o,     // a byte is about to take effect
    output reg  [`OSD_BUS_STEPS] bus_o,

    input  wire [7:0] read_data_i   // from OSD_BUS_FETCH until the next decode_o
);
  localparam [6:0] SLAVE_ADDRESS = 7'h3D;
  localparam FIRST_BIT = 8, LAST_BIT = 1, ACKNOWLEDGE = 0;

  reg [6:0] scl_q;    // the samples of edges 0 to 6, the newest in bit 0
  reg [1:0] sda_q;
  reg [8:0] due_q;    // one bit set: what the next rise of SCL is for
  reg       whole_q;  // the next fall of SCL is a byte's
  reg       addressing_q, addressed_q, acknowledge_q;

  assign decode_o = whole_q || reset_i;

  always @(posedge clk_i) begin
    bus_o <= bus_o << 1;

    // SCL fell at edge 0, and this is edge 6.
    if (scl_q[6:5] == 2'b10)
      sda_pull_o <= acknowledge_q || (sending_o && |(due_q[FIRST_BIT:LAST_BIT] & ~read_data_i));

    case (scl_q[1:0])
      2'b10: begin  // falls
        acknowledge_q <= whole_q && (receiving_o || (addressing_q && addressed_q));
        if (whole_q && addressing_q) begin
          receiving_o  <= addressed_q && !data_o[0];
          sending_o    <= addressed_q && data_o[0] && READABLE;
          addressing_q <= 1'b0;
        end
        {bus_o[`OSD_BUS_WRITE], whole_q} <= {whole_q, 1'b0};
      end
      2'b11: begin  // stays high
        if (addressing_q)
          addressed_q <= data_o[7:1] == SLAVE_ADDRESS && (READABLE || !data_o[0]);
        if (sda_q[0] != sda_q[1]) begin  // START or STOP
          {addressing_q, receiving_o, sending_o, whole_q} <= {!sda_q[0], 3'b000};
          due_q <= 9'd1 << FIRST_BIT;
        end
      end
      2'b01: begin  // rises
        if (due_q[ACKNOWLEDGE]) begin
          whole_q <= sending_o && !sda_q[0];
          if (sda_q[0]) sending_o <= 1'b0;
        end else begin
          whole_q <= due_q[LAST_BIT] && (addressing_q || receiving_o);
        end
        due_q  <= {due_q[ACKNOWLEDGE], due_q[FIRST_BIT:LAST_BIT]};
        data_o <= {data_o[6:0], sda_q[0]};
      end
      default: ;
    endcase

    if (reset_i) begin
      {addressing_q, receiving_o, sending_o, whole_q} <= 4'b0000;
      {acknowledge_q, sda_pull_o, bus_o[`OSD_BUS_WRITE]} <= 3'b001;
    end

    scl_q <= {scl_q[5:0], scl_i};
    sda_q <= {sda_q[0], sda_i};
  end
endmodule
