// VESA DPMS: the datasheet's Table 2 with its delays, and the override at
// power-on. Each two-bit port is {H, V}.
module wt8045_power #(
    parameter [24:0] STEADY = 25'd1_260_000  // cycles from both syncs found to ON
) (
    input wire clk_i,
    input wire reset_i,

    input wire [1:0] lead_i,
    input wire [1:0] opens_i,        // a measuring window opens
    input wire [1:0] present_i,
    input wire [1:0] present_next_i,

    output reg [3:1] pm_o  // which of PM3, PM2 and PM1 pull low
);
  localparam [24:0] MOVE = 25'd250_000;  // between two saving states
  localparam [24:0] START = 25'd357_955;  // a sync before this cycle ends the override
  localparam [24:0] LEAVE = 25'd21_050_000;  // from ON to a saving state

  localparam [3:1] ON = 3'b000, STANDBY = 3'b001, SUSPEND = 3'b011, OFF = 3'b111;

  reg        override_q;
  reg [ 1:0] late_q;   // the sync's window opened too late to end the override alone
  reg [ 1:0] heard_q;  // the sync has had a pulse since both became present
  reg [24:0] age_q;    // cycles since reset or the last restart, at most LEAVE
  reg [ 3:1] asked;    // the state that the syncs stand for

  always @* begin
    case (present_next_i)
      2'b11: asked = ON;
      2'b01: asked = STANDBY;
      2'b10: asked = SUSPEND;
      2'b00: asked = OFF;
    endcase
  end

  // A stopped sync stays present for a while, so presence alone would take a
  // swap of H for V as both together.
  wire confirmed = &heard_q;
  wire both = &present_next_i;
  wire saving = pm_o != ON;

  // One timer serves every delay, as each state waits for only one at a time.
  wire restart = saving ? present_next_i != present_i : confirmed;
  wire [24:0] delay = !saving ? LEAVE : both ? STEADY : MOVE;

  always @(posedge clk_i) begin
    if (reset_i) begin
      pm_o       <= ON;
      override_q <= 1'b1;
      late_q     <= 2'b00;
      heard_q    <= 2'b00;
      age_q      <= 25'd0;
    end else begin
      heard_q <= both ? heard_q | lead_i : 2'b00;

      if (age_q >= START) late_q <= late_q | opens_i;
      if (confirmed || |(present_next_i & ~late_q)) override_q <= 1'b0;

      if (restart) begin
        age_q <= 25'd1;
      end else begin
        if (age_q != LEAVE) age_q <= age_q + 25'd1;
        if (age_q == delay && !override_q) pm_o <= asked;
      end
    end
  end
endmodule
