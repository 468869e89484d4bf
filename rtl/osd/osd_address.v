// Sorts written bytes into ROW, COLUMN and data, and keeps the address that they name.
`include "osd_defs.vh"

module osd_address #(
    parameter [4:0] ROW_MASK   = 5'h1F,  // the row bits that the chip has
    parameter [0:0] USER_FONTS = 1'b1    // it has the user-font page, 64 columns wide
) (
    input  wire       clk_i,
    input  wire       reset_i,
    input  wire       toggle_page_i,  // TP: in format c, FFh flips D8

    // See osd_i2c.
    input  wire       receiving_i,
    input  wire [7:0] data_i,
    input  wire       byte_full_i,
    input  wire       byte_end_i,
    input  wire       fetch_i,

    output wire       write_o,  // data_i is for the address below; acts at edge 1
    output reg  [1:0] page_o,   // the address moves on at edge 2
    output reg  [4:0] row_o,
    output reg  [5:0] column_o,
    output reg        d8_o
);
  reg data_due_q;  // the next byte is data
  reg format_c_q;  // and so are all after it
  reg toggles_q;   // the byte on the bus flips D8
  reg byte_q;

  wire on_user_page = USER_FONTS && page_o == `OSD_PAGE_USER_FONT;
  wire last_column  = &column_o[4:0] && (column_o[5] || !on_user_page);

  assign write_o = byte_end_i && data_due_q && !toggles_q;

  always @(posedge clk_i) begin
    if (byte_full_i)
      toggles_q <= toggle_page_i && format_c_q && data_i == 8'hFF &&
                   page_o == `OSD_PAGE_CHARACTER && row_o < {1'b0, `OSD_ROWS};

    if (reset_i) begin
      page_o   <= `OSD_PAGE_CHARACTER;
      row_o    <= 5'd0;
      column_o <= 6'd0;
    end else if (fetch_i || (byte_q && format_c_q && !toggles_q)) begin
      if (last_column) row_o <= (row_o + 5'd1) & ROW_MASK;
      column_o <= (column_o + 6'd1) & {on_user_page, 5'h1F};
    end else if (byte_q && !data_due_q) begin
      if (data_i[7]) {page_o, row_o} <= {data_i[6:5], data_i[4:0] & ROW_MASK};
      else column_o <= data_i[5:0] & {on_user_page, 5'h1F};
    end

    if (!receiving_i) begin
      data_due_q <= 1'b0;
      format_c_q <= 1'b0;
    end else if (byte_q) begin
      if (data_due_q) begin
        data_due_q <= format_c_q;
        d8_o       <= d8_o ^ toggles_q;
      end else if (!data_i[7]) begin
        data_due_q <= 1'b1;
        format_c_q <= data_i[6];
        d8_o       <= data_i[5];
      end
    end

    byte_q <= byte_end_i;
  end
endmodule
