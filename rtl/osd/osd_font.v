// The font memory: the 560 glyphs of the font file, then the user fonts in the last 160 words.
//
// 10240 words of 12 bits are exactly 30 block RAMs of an iCE40.
module osd_font #(
    parameter FONT_FILE = "font.hex"
) (
    input  wire        clk_i,

    // See osd_ram_writer.
    input  wire [1:0]  user_lanes_i,
    input  wire [7:0]  user_address_i,
    input  wire [7:0]  user_data_i,

    // Two readers, which never ask at once. A word arrives at the second edge after the one that
    // takes its address.
    input  wire        glyph_read_i,
    input  wire [13:0] glyph_address_i,
    input  wire        copy_read_i,
    input  wire [7:0]  copy_address_i,  // {font line, user glyph}
    output reg  [11:0] word_o,
    output reg  [23:0] earlier_words_o  // the two before it, the newer lower
);
  localparam [13:0] FILE_WORDS = 14'd560 * 14'd18;
  localparam [7:0]  USER_WORDS = 8'd160;

  // A user font is read while it is written only during a sweep, and then it is masked.
  (* no_rw_check *) reg [11:0] memory[0:FILE_WORDS+{6'd0, USER_WORDS}-1];

  reg [13:0] address_q;
  reg [11:0] word_q;
  reg [1:0]  reading_q;
  reg [1:0]  write_lanes_q;
  reg [7:0]  write_index_q, write_data_q;

  // No carry leaves the low byte, and saying so keeps the write port off the other block RAMs.
  function [13:0] user_word(input [7:0] index);
    user_word = {FILE_WORDS[13:8], FILE_WORDS[7:0] + index};
  endfunction

  initial $readmemh(FONT_FILE, memory, 0, FILE_WORDS - 1);

  // The range is checked at the memory itself: no power-on state may damage the file's glyphs.
  always @(posedge clk_i) begin
    if (write_lanes_q != 2'b00) begin
      if (write_lanes_q[1] && write_index_q < USER_WORDS)
        memory[user_word(write_index_q)][11:4] <= write_data_q;
      if (write_lanes_q[0] && write_index_q < USER_WORDS)
        memory[user_word(write_index_q)][3:0] <= write_data_q[7:4];
    end
    if (user_lanes_i != 2'b00) {write_index_q, write_data_q} <= {user_address_i, user_data_i};
    write_lanes_q <= user_lanes_i;
  end

  always @(posedge clk_i) begin
    if (reading_q[1]) earlier_words_o <= {earlier_words_o[11:0], word_o};
    word_o <= word_q;  // no enable: the block RAMs' multiplexer fills the cycle
    if (reading_q[0]) word_q <= memory[address_q];

    reading_q <= reading_q << 1;
    if (glyph_read_i) {reading_q[0], address_q} <= {1'b1, glyph_address_i};
    if (copy_read_i) {reading_q[0], address_q} <= {1'b1, user_word(copy_address_i)};
  end
endmodule
