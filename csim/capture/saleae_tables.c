/* The two tables that Saleae's I2C analyser exports: Logic 2's, with a row for each START, byte and
 * STOP, and the older one, with a row for each data byte and the number of its packet. */
#include <string.h>

#include "base/words.h"
#include "capture/csv.h"
#include "capture/formats.h"

enum column { TIME, KIND, ADDRESS, DATA, READING, ACK, DURATION, ANALYSER, COLUMNS };
enum { LONGEST_CELL = 64 };

/* A row's duration runs from the first rise of SCL to the fall after the acknowledge. */
static const double CLOCKS_IN_A_ROW = 8.5;

static const char *const LOGIC_2_LABELS[COLUMNS] = {"start_time", "type", "address",  "data",
                                                    "read",       "ack",  "duration", "name"};
static const char *const PACKET_LABELS[COLUMNS] = {"Time [s]", "Packet ID",  "Address",
                                                   "Data",     "Read/Write", "ACK/NAK"};

struct table {
    struct capture *capture;
    struct bus_log *log;
    struct error *error;

    char separator;
    size_t column[COLUMNS]; /* CSV_MOST_CELLS for one that is missing */
    struct csv_row row;
    double origin;

    char analyser[LONGEST_CELL];
    char packet[LONGEST_CELL];
    struct bus_event address;
    uint64_t data_rows;
    bool packets_differ;
};

/* Whether the line is a header with a time, a kind and an address. */
static bool find_columns(struct table *table, char *line, const char *const labels[COLUMNS])
{
    table->separator = csv_separator(line);
    csv_split(line, table->separator, &table->row);
    for (size_t i = 0; i < COLUMNS; i++) {
        table->column[i] = CSV_MOST_CELLS;
        for (size_t cell = 0; labels[i] && cell < table->row.count; cell++)
            if (same_word(table->row.cell[cell], labels[i]))
                table->column[i] = cell;
    }
    return table->column[TIME] < CSV_MOST_CELLS && table->column[KIND] < CSV_MOST_CELLS &&
           table->column[ADDRESS] < CSV_MOST_CELLS;
}

static const char *cell(const struct table *table, enum column column)
{
    return csv_cell(&table->row, table->column[column]);
}

static bool refuse(struct table *table, enum column column, const char *what)
{
    char shown[LONGEST_CELL];
    printable_copy(shown, sizeof shown, cell(table, column));
    return capture_fail(table->capture, table->error, "'%s' is not %s", shown, what);
}

/* Times count from the capture's start, or from a trigger; then the first may be negative. */
static bool take_time(struct table *table, struct bus_event *event)
{
    if (!csv_number(cell(table, TIME), &event->seconds))
        return refuse(table, TIME, "a time in seconds");
    if (!table->log->timed && event->seconds < 0)
        table->origin = event->seconds;
    table->log->timed = true;
    table->log->seconds = event->seconds -= table->origin;
    return true;
}

static bool take_byte(struct table *table, enum column column, struct bus_event *event)
{
    uint64_t value;
    if (!word_to_number(cell(table, column), &value) || value > UINT8_MAX)
        return refuse(table, column, "a byte; export the table with hexadecimal values");
    event->kind = column == ADDRESS ? BUS_ADDRESS : BUS_DATA;
    event->byte = (uint8_t)value;
    event->acknowledged = word_in_list(cell(table, ACK), "true ACK 1 yes");
    if (*cell(table, ACK) && !event->acknowledged &&
        !word_in_list(cell(table, ACK), "false NAK NACK 0 no") &&
        !strstr(cell(table, ACK), "Missing"))
        return refuse(table, ACK, "an acknowledge: true, false, ACK or NAK");
    event->acknowledged |= !*cell(table, ACK);
    event->reading = column == ADDRESS && word_in_list(cell(table, READING), "true Read 1 yes");
    return column != ADDRESS || event->reading ||
           word_in_list(cell(table, READING), "false Write 0 no") ||
           refuse(table, READING, "a direction: true, false, Read or Write");
}

/* The table may hold other analysers' rows too. The I2C one is the one that has a start. */
static bool take_logic_2_row(struct table *table)
{
    const char *kind = cell(table, KIND);
    char analyser[LONGEST_CELL];
    printable_copy(analyser, sizeof analyser, cell(table, ANALYSER));
    bool opens = word_in_list(kind, "start address");
    if (opens && !table->log->timed)
        memcpy(table->analyser, analyser, sizeof analyser);
    if (!same_word(analyser, table->analyser))
        return !opens || capture_fail(table->capture, table->error,
                                      "the table has two I2C analysers, '%s' and '%s'; export one",
                                      table->analyser, analyser);
    if (!opens && !word_in_list(kind, "data stop"))
        return refuse(table, KIND, "a type of row: start, address, data or stop");

    struct bus_event event = {.kind = same_word(kind, "start") ? BUS_START : BUS_STOP};
    if (!take_time(table, &event))
        return false;
    if (word_in_list(kind, "address data")) {
        double duration;
        if (!take_byte(table, opens ? ADDRESS : DATA, &event))
            return false;
        if (csv_number(cell(table, DURATION), &duration) && duration > 0)
            event.bit_seconds = duration / CLOCKS_IN_A_ROW;
    }
    bus_log_add(table->log, &event);
    return true;
}

/* An address has a row of its own, with no data, only if it was not acknowledged. */
static bool take_packet_row(struct table *table)
{
    struct bus_event address = {0};
    if (!take_time(table, &address) || !take_byte(table, ADDRESS, &address))
        return false;
    bool has_data = *cell(table, DATA);
    address.acknowledged |= has_data;

    char packet[LONGEST_CELL];
    printable_copy(packet, sizeof packet, cell(table, KIND));
    bool same_packet = strcmp(packet, table->packet) == 0;
    table->packets_differ |= has_data && *packet && strcmp(packet, "0") != 0;
    if (!same_packet || !has_data || !table->address.acknowledged ||
        address.byte != table->address.byte || address.reading != table->address.reading) {
        if (!same_packet || !table->address.acknowledged)
            bus_log_add(table->log, &(struct bus_event){address.seconds, .kind = BUS_STOP});
        bus_log_add(table->log, &address);
    }
    memcpy(table->packet, packet, sizeof packet);
    table->address = address;

    struct bus_event data = {.seconds = address.seconds};
    if (has_data && !take_byte(table, DATA, &data))
        return false;
    if (has_data)
        bus_log_add(table->log, &data);
    table->data_rows += has_data;
    return true;
}

static bool read_table(struct table *table, const char *const labels[COLUMNS],
                       bool (*take_row)(struct table *table))
{
    struct line_reader *file = &table->capture->file;
    while (lines_next(file, table->error) && !find_columns(table, file->text, labels))
        continue;
    while (!file->failed && lines_next(file, table->error)) {
        csv_split(file->text, table->separator, &table->row);
        if (table->row.count > 0 && !take_row(table))
            return false;
    }
    return !file->failed;
}

static bool decode_logic_2(struct capture *capture, struct bus_log *log, struct error *error)
{
    struct table table = {.capture = capture, .log = log, .error = error};
    return read_table(&table, LOGIC_2_LABELS, take_logic_2_row);
}

static bool decode_packets(struct capture *capture, struct bus_log *log, struct error *error)
{
    struct table table = {.capture = capture, .log = log, .error = error};
    if (!read_table(&table, PACKET_LABELS, take_packet_row))
        return false;
    bus_log_add(log, &(struct bus_event){log->seconds, .kind = BUS_STOP});
    return table.packets_differ || table.data_rows < 2 ||
           bad_input(error, IN_FILE(capture->path),
                     "every Packet ID is 0, so the boundaries between the transfers are lost; in "
                     "Logic 2, use Export Table in the data table, or Export Raw Data as CSV");
}

static bool recognises_logic_2(char *line)
{
    return find_columns(&(struct table){0}, line, LOGIC_2_LABELS);
}

static bool recognises_packets(char *line)
{
    return find_columns(&(struct table){0}, line, PACKET_LABELS);
}

const struct capture_format LOGIC_TABLE_FORMAT = {
    "Saleae Logic 2's table", .recognises = recognises_logic_2, .decode = decode_logic_2};

const struct capture_format LOGIC_PACKETS_FORMAT = {
    "Saleae's table of packets", .recognises = recognises_packets, .decode = decode_packets};
