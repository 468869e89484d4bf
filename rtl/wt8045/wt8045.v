// Weltrend WT8045 sync processor, in all sixteen parts. docs/wt8045-timing.md
// gives its behaviour on every cycle and derives the constants.
//
// Every part is the same circuit; PART chooses which pins are bonded out. All
// outputs but HOUT and VOUT are open drain, and a pin that the part lacks stays
// released. Only this module drives z.
module wt8045 #(
    parameter [63:0] PART = "N32"
) (
    input wire clk_i,   // 3.579545 MHz
    input wire reset_i, // synchronous; at least 3 cycles

    // Asynchronous pins
    input wire hsin_i,
    input wire vsin_i,
    input wire selpin_i, // N32: low makes H trigger QV

    // The monostables' R and C, as widths in cycles
    input wire [11:0] qh_width_i,
    input wire [15:0] qv_width_i,

    // The syncs at a fixed polarity, with no clock in the path
    output wire hout_o,
    output wire vout_o,

    // Low when H is above the frequency
    output wire f33k_o,
    output wire f36k2_o,
    output wire f43k5_o,
    output wire f52k_o,
    output wire f60k_o,

    // Low in the mode
    output wire m640x350_o,
    output wire m640x400_o,
    output wire m640x480_o,
    output wire m640x480_37k_o,
    output wire m800x600_35k_o,
    output wire m800x600_37k_o,
    output wire m800x600_48k_o,
    output wire m1024x768_i_o,
    output wire m1024x768_ni_o,
    output wire m1024x768_56k_o,
    output wire m1280x1024_o,

    // Power management and mute, active low
    output wire pm1_o,
    output wire pm2_o,
    output wire pm3_o,
    output wire pm12_o,
    output wire mute_o,

    // Monostables
    output wire qh_o,
    output wire qhn_o,
    output wire qv_o
);
  // ---- The parts ----

  localparam F43K5 = 1 << 0, F52K = 1 << 1;
  localparam PM1 = 1 << 2, PM2 = 1 << 3, PM3 = 1 << 4, PM12 = 1 << 5, MUTE = 1 << 6;
  localparam QH = 1 << 7, QV1 = 1 << 8, QV128 = 1 << 9;
  localparam M350 = 1 << 10;  // the M640X350 pin
  localparam M480_37K = 1 << 11;  // VESA 640 x 480 has a pin of its own
  localparam M400_37K = 1 << 12;  // VESA 640 x 400 shares the M640X400 pin
  localparam M_FAST = 1 << 13;  // the three mode pins from 43.5 to 60 kHz
  localparam POSITIVE = 1 << 14;  // HOUT and VOUT are positive pulses
  localparam AT_58K5 = 1 << 15;  // the top threshold is 58.5 kHz
  localparam PINS_32 = 1 << 16;  // F60K, M1280X1024, QHN and SELPIN

  localparam NINE = M350 | M400_37K | M_FAST;
  localparam SPLIT = M480_37K | M400_37K | M_FAST;
  localparam PM_THREE = PM1 | PM2 | PM3;
  localparam PM_MUTE = PM12 | PM3 | MUTE;

  // Runs during elaboration, where nothing is counted. The suites build every part.
  // verilator coverage_off
  function integer features_of(input [63:0] part);
    case (part)
      "N24P1": features_of = F43K5 | NINE | QH | QV128;
      "N24P3": features_of = F43K5 | NINE | PM1 | PM3 | QH;
      "N24P4": features_of = M350 | M480_37K | PM_THREE;
      "N24P5": features_of = F43K5 | NINE | QH | QV1;
      "N24P6": features_of = F43K5 | NINE | PM3 | MUTE | QH;
      "N24P7": features_of = F43K5 | F52K | NINE | PM_THREE;
      "N24P8": features_of = F43K5 | F52K | NINE | PM_MUTE;
      "N28P1": features_of = F43K5 | F52K | NINE | PM_THREE | QH | QV128;
      "N28P2": features_of = F43K5 | F52K | SPLIT | PM_THREE | QH | QV128 | POSITIVE | AT_58K5;
      "N28P3": features_of = F43K5 | F52K | NINE | PM_THREE | QH | QV1;
      "N28P4": features_of = F43K5 | F52K | NINE | PM_MUTE | QH | QV128;
      "N28P5": features_of = F43K5 | F52K | NINE | PM_MUTE | QH | QV1;
      "N28P6": features_of = F43K5 | F52K | SPLIT | PM_THREE | QH | QV1 | POSITIVE;
      "N28P7": features_of = F43K5 | F52K | SPLIT | PM_MUTE | QH | QV128 | POSITIVE;
      "N28P8": features_of = F43K5 | F52K | SPLIT | PM_MUTE | QH | QV1 | POSITIVE;
      "N32":   features_of = F43K5 | F52K | NINE | PM_THREE | QH | QV128 | PINS_32;
      default: features_of = 0;
    endcase
  endfunction
  // verilator coverage_on

  localparam FEATURES = features_of(PART);

  function has(input integer any_of);
    has = (FEATURES & any_of) != 0;
  endfunction

  // Verilog-2005 has no $error, but every tool stops at a missing module and names it.
  generate
    if (FEATURES == 0) begin : g_unknown_part
      wt8045_PART_must_be_N32_N24P1_N24P3_to_N24P8_or_N28P1_to_N28P8 u_stop ();
    end
  endgenerate

  // ---- Measuring the syncs ----

  localparam [16:0] LOST = 17'd130_000;
  localparam [20:0] STEADY = 21'd1_260_000;

  // {rise, fall}: the cycles in 256 lines, or in one frame, that cross a threshold.
  localparam [33:0] H_33K = {17'd27_744, 17'd27_800};
  localparam [33:0] H_36K2 = {17'd25_295, 17'd25_339};
  localparam [33:0] H_43K5 = {17'd21_055, 17'd21_082};
  localparam [33:0] H_52K = {17'd17_616, 17'd17_633};
  localparam [33:0] H_58K5 = {17'd15_661, 17'd15_672};
  localparam [33:0] H_60K = {17'd15_269, 17'd15_280};
  localparam [33:0] V_64 = {17'd55_793, 17'd56_086};
  localparam [33:0] V_78 = {17'd45_804, 17'd45_993};

  localparam H = 1, V = 0;  // the bits of each pair

  wire [1:0] rest, lead, flip, opens, present, present_next, changes;
  wire [4:0] h_above;
  wire [1:0] v_above;
  wire v_closes, unused_h_closes;
  wire [16:0] v_age, unused_h_age;

  wt8045_polarity #(
      .LOST(LOST)
  ) u_polarity[1:0] (
      .clk_i  (clk_i),
      .reset_i(reset_i),
      .pin_i  ({hsin_i, vsin_i}),
      .rest_o (rest),
      .lead_o (lead),
      .flip_o (flip)
  );

  wt8045_meter #(
      .PERIODS_LOG2(8),
      .LOST        (LOST),
      .THRESHOLDS  (5),
      .LIMITS      ({has(AT_58K5) ? H_58K5 : H_60K, H_52K, H_43K5, H_36K2, H_33K})
  ) u_h_meter (
      .clk_i         (clk_i),
      .reset_i       (reset_i),
      .lead_i        (lead[H]),
      .opens_o       (opens[H]),
      .closes_o      (unused_h_closes),
      .age_o         (unused_h_age),
      .present_o     (present[H]),
      .above_o       (h_above),
      .present_next_o(present_next[H]),
      .changes_o     (changes[H])
  );

  wt8045_meter #(
      .PERIODS_LOG2(0),
      .LOST        (LOST),
      .THRESHOLDS  (2),
      .LIMITS      ({V_78, V_64})
  ) u_v_meter (
      .clk_i         (clk_i),
      .reset_i       (reset_i),
      .lead_i        (lead[V]),
      .opens_o       (opens[V]),
      .closes_o      (v_closes),
      .age_o         (v_age),
      .present_o     (present[V]),
      .above_o       (v_above),
      .present_next_o(present_next[V]),
      .changes_o     (changes[V])
  );

  // ---- Modes, power and mute ----

  wire vga_350, vga_400, vga_480, vesa_350, vesa_400, vesa_480;
  wire svga_35k, svga_37k, svga_48k, xga_i, xga_ni, xga_56k, sxga;
  wire [3:1] pm;
  wire muted;

  wt8045_modes u_modes (
      .present_i (&present),
      .h_above_i (h_above),
      .v_above_i (v_above),
      .negative_i(rest),
      .vga_350_o (vga_350),
      .vga_400_o (vga_400),
      .vga_480_o (vga_480),
      .vesa_350_o(vesa_350),
      .vesa_400_o(vesa_400),
      .vesa_480_o(vesa_480),
      .svga_35k_o(svga_35k),
      .svga_37k_o(svga_37k),
      .svga_48k_o(svga_48k),
      .xga_i_o   (xga_i),
      .xga_ni_o  (xga_ni),
      .xga_56k_o (xga_56k),
      .sxga_o    (sxga)
  );

  wt8045_power #(
      .STEADY({4'd0, STEADY})
  ) u_power (
      .clk_i         (clk_i),
      .reset_i       (reset_i),
      .lead_i        (lead),
      .opens_i       (opens),
      .present_i     (present),
      .present_next_i(present_next),
      .pm_o          (pm)
  );

  wt8045_mute #(
      .STEADY(STEADY)
  ) u_mute (
      .clk_i    (clk_i),
      .reset_i  (reset_i),
      .present_i(&present),
      .changes_i(|{changes, flip}),
      .muted_o  (muted)
  );

  // ---- Monostables ----

  wire selpin, v_tick, qh, qv;
  wire v_trigger = has(QV128) ? v_tick : lead[V];

  wt8045_synchroniser u_selpin (
      .clk_i  (clk_i),
      .pin_i  (selpin_i),
      .level_o(selpin)
  );

  wt8045_times128 u_times128 (
      .clk_i     (clk_i),
      .reset_i   (reset_i),
      .lead_i    (lead[V]),
      .measured_i(v_closes),
      .period_i  (v_age),
      .tick_o    (v_tick)
  );

  wt8045_monostable #(
      .BITS(12)
  ) u_qh (
      .clk_i    (clk_i),
      .reset_i  (reset_i),
      .trigger_i(lead[H]),
      .width_i  (qh_width_i),
      .pulse_o  (qh)
  );

  wt8045_monostable #(
      .BITS(16)
  ) u_qv (
      .clk_i    (clk_i),
      .reset_i  (reset_i),
      .trigger_i(has(PINS_32) && !selpin ? lead[H] : v_trigger),
      .width_i  (qv_width_i),
      .pulse_o  (qv)
  );

  // ---- Pins ----

  wire m350 = vga_350 || vesa_350;
  wire m400 = vga_400 || (has(M400_37K) && vesa_400);
  wire m480 = vga_480 || (!has(M480_37K) && vesa_480);

  assign hout_o          = hsin_i ^ rest[H] ^ !has(POSITIVE);
  assign vout_o          = vsin_i ^ rest[V] ^ !has(POSITIVE);

  assign f33k_o          = h_above[0] ? 1'b0 : 1'bz;
  assign f36k2_o         = h_above[1] ? 1'b0 : 1'bz;
  assign f43k5_o         = has(F43K5) && h_above[2] ? 1'b0 : 1'bz;
  assign f52k_o          = has(F52K) && h_above[3] ? 1'b0 : 1'bz;
  assign f60k_o          = has(PINS_32) && h_above[4] ? 1'b0 : 1'bz;

  assign m640x350_o      = has(M350) && m350 ? 1'b0 : 1'bz;
  assign m640x400_o      = m400 ? 1'b0 : 1'bz;
  assign m640x480_o      = m480 ? 1'b0 : 1'bz;
  assign m640x480_37k_o  = has(M480_37K) && vesa_480 ? 1'b0 : 1'bz;
  assign m800x600_35k_o  = svga_35k ? 1'b0 : 1'bz;
  assign m800x600_37k_o  = svga_37k ? 1'b0 : 1'bz;
  assign m800x600_48k_o  = has(M_FAST) && svga_48k ? 1'b0 : 1'bz;
  assign m1024x768_i_o   = xga_i ? 1'b0 : 1'bz;
  assign m1024x768_ni_o  = has(M_FAST) && xga_ni ? 1'b0 : 1'bz;
  assign m1024x768_56k_o = has(M_FAST) && xga_56k ? 1'b0 : 1'bz;
  assign m1280x1024_o    = has(PINS_32) && sxga ? 1'b0 : 1'bz;

  assign pm1_o           = has(PM1) && pm[1] ? 1'b0 : 1'bz;
  assign pm2_o           = has(PM2) && pm[2] ? 1'b0 : 1'bz;
  assign pm3_o           = has(PM3) && pm[3] ? 1'b0 : 1'bz;
  assign pm12_o          = has(PM12) && pm[1] ? 1'b0 : 1'bz;  // PM2 is never low without PM1
  assign mute_o          = has(MUTE) && muted ? 1'b0 : 1'bz;

  assign qh_o            = has(QH) && !qh ? 1'b0 : 1'bz;
  assign qhn_o           = has(PINS_32) && qh ? 1'b0 : 1'bz;
  assign qv_o            = has(QV1 | QV128) && !qv ? 1'b0 : 1'bz;
endmodule
