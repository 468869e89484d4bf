/* The same traffic in every format, and the finding of its channels. */
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "base/file.h"
#include "capture/i2c_decoder.h"
#include "capture_samples.h"

static const char TRAFFIC[] =
    "w990 S 7A+ 8F+ 0C+ 10+ P w2000 S A0+ 00+ S A1+ 4C+ 2D- P w500 S 78- P";
static const char TRANSFERS[] = "i2c 7A 8F 0C 10|# i2c A0 00 restart A1 read 4C 2D|# i2c 78 nack|";

#define CHECK_TRAFFIC(...) check_traffic(IMPORT(__VA_ARGS__))

static void check_traffic(const char *scenario)
{
    CHECK_TEXT(transfers_of(scenario), TRANSFERS);
    CHECK_CONTAINS(scenario, "\nwait 1ms\ni2c-rate 100k\n");
}

/* ---- sigrok sessions ---- */

struct layout {
    const char *version;
    const char *metadata;
    size_t unit;
    unsigned scl, sda;   /* bits of a sample */
    size_t chunk;        /* bytes; 0 for a single member */
    unsigned lost_chunk; /* or 0 */
    size_t idle;         /* samples to add at the start */
};

static void add_member(zip_t *archive, const char *name, const void *data, size_t size)
{
    zip_source_t *source = zip_source_buffer(archive, data, size, 0);
    CU_ASSERT_FATAL(source && zip_file_add(archive, name, source, 0) >= 0);
}

/* Bit 0 is a busy clock, unless the bus has it. The chunks are stored from the last to the first.
 */
static const char *session_file(const char *name, struct layout layout)
{
    const char *wave = wave_of(TRAFFIC);
    size_t count = layout.idle + strlen(wave), size = count * layout.unit;
    uint8_t *data = calloc(size, 1);
    if (!data)
        unit_abort("out of memory", __FILE__, __LINE__);
    for (size_t i = 0; i < count; i++) {
        char levels = wave[i < layout.idle ? 0 : i - layout.idle];
        uint8_t *sample = data + i * layout.unit;
        sample[0] = layout.scl && layout.sda && i % 2;
        sample[layout.scl / 8] |= (uint8_t)(!!(levels & WAVE_SCL) << layout.scl % 8);
        sample[layout.sda / 8] |= (uint8_t)(!!(levels & WAVE_SDA) << layout.sda % 8);
    }

    const char *path = scratch_path(name);
    zip_t *archive = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);
    CU_ASSERT_PTR_NOT_NULL_FATAL(archive);
    add_member(archive, "version", layout.version, strlen(layout.version));
    add_member(archive, "metadata", layout.metadata, strlen(layout.metadata));
    add_member(archive, "analog-1-25-1", "\0\0\0", 4);
    if (layout.chunk == 0)
        add_member(archive, "logic-1", data, size);
    for (size_t n = layout.chunk ? (size + layout.chunk - 1) / layout.chunk : 0; n > 0; n--) {
        size_t from = (n - 1) * layout.chunk;
        if (n != layout.lost_chunk)
            add_member(archive, scratch_printf("logic-1-%zu", n), data + from,
                       size - from < layout.chunk ? size - from : layout.chunk);
    }
    CU_ASSERT_EQUAL(zip_close(archive), 0);
    free(data);
    return path;
}

static const struct layout OLD = {"1",
                                  "[global]\nsigrok version = 0.2.0\n[device 1]\n"
                                  "capturefile = logic-1\nunitsize = 1\ntotal probes = 32\n"
                                  "samplerate = 1 MHz\nprobe1 = scl\nprobe2 = sda\n"
                                  "probe20 = SCL\n trigger2 = 0\n",
                                  .unit = 1, .scl = 0, .sda = 1};

/* Its chunks, of which there are more than nine, end inside samples. */
static const struct layout WIDE = {"2",
                                   "[device 1]\ncapturefile=logic-1\nsamplerate=1000 kHz\n"
                                   "total analog=1\nprobe1=D0\nprobe10=PB0/SDA\nprobe24=PB2/SCL\n"
                                   "analog25=SCL\nunitsize=3\n",
                                   .unit = 3,
                                   .scl = 23,
                                   .sda = 9,
                                   .chunk = 1001};

TEST(sessions_of_both_versions_and_any_width)
{
    CHECK_TRAFFIC(session_file("old.sr", OLD));
    CHECK_TRAFFIC(session_file("wide.anything", WIDE));

    struct layout late = WIDE;
    late.idle = 99001;
    late.chunk = 100003;
    const char *scenario = IMPORT(session_file("late.sr", late));
    CHECK_TEXT(transfers_of(scenario), TRANSFERS);
    CHECK_CONTAINS(scenario, "\nwait 100.001ms\n");
}

TEST(a_session_without_a_sample_rate_names_the_option)
{
    struct layout layout = OLD;
    layout.metadata = "[device 1]\ncapturefile=logic-1\nunitsize=1\nprobe1=SCL\nprobe2=SDA\n";
    const char *path = session_file("rateless.sr", layout);
    CHECK_REFUSED("states no sample rate; give it with --sample-rate", path);
    CHECK_TRAFFIC(path, "--sample-rate", "1MHz");
}

TEST(a_damaged_session_is_refused)
{
    struct layout layout = WIDE;
    layout.lost_chunk = 11;
    CHECK_REFUSED("its member 'logic-1-11'", session_file("gap.sr", layout));
    layout = OLD;
    layout.version = "3";
    CHECK_REFUSED("versions 1 and 2", session_file("future.sr", layout));

    size_t size;
    struct error error;
    const char *whole = scratch_read(session_file("whole.sr", OLD), &size);
    REQUIRE_OK(file_write(scratch_path("cut.sr"), whole, size / 2, &error), &error);
    CHECK_REFUSED("cut short", scratch_path("cut.sr"));
}

TEST(bare_numbers_are_told_apart_by_behaviour)
{
    struct layout layout = {"2",
                            "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\n"
                            "probe1=D0\nprobe2=D1\nprobe3=D2\nprobe7=D6\n",
                            .unit = 1, .scl = 6, .sda = 2};
    const char *path = session_file("bare.sr", layout);
    CHECK_TRAFFIC(path);
    CHECK_CONTAINS(IMPORT(path), "SCL is 'D6' and SDA is 'D2', going by how they move");
    CHECK_TRAFFIC(path, "--sda", "d2");
    CHECK_TRAFFIC(path, "--scl", "6", "--sda", "2");
    CHECK_REFUSED("no channel is called 'D9', which --scl names\n  channels: D0, D1, D2, D6", path,
                  "--scl", "D9");
    CHECK_REFUSED("one channel cannot be both", path, "--scl", "D2", "--sda", "D2");
    CHECK_REFUSED("no I2C transfer with 'D1' as SCL", path, "--scl", "D1", "--sda", "D2");
    CHECK_REFUSED("no pair of them behaves as I2C does", path, "--scl", "D0");
}

/* ---- VCD ---- */

/* A line for each change of the wave, from a format for its time and one text for each level. */
static const char *changes_as(const char *time_format, double tick, const char *const levels[4])
{
    const char *wave = wave_of(TRAFFIC);
    struct buffer text = {0};
    for (size_t at = 0; wave[at]; at++) {
        if (at > 0 && wave[at] == wave[at - 1])
            continue;
        buffer_printf(&text, time_format, (double)at * tick);
        buffer_puts(&text, levels[wave[at] - '0']);
    }
    return scratch_keep(&text);
}

static const char *vcd_file(const char *name, const char *header, double tick,
                            const char *const levels[4])
{
    return scratch_file(name, scratch_printf("%s $enddefinitions $end\n%s", header,
                                             changes_as("#%.0f\n", tick, levels)));
}

TEST(a_simulators_vcd_with_scopes_aliases_and_floating_wires)
{
    const char *header = "\xEF\xBB\xBF$comment\r\n $var in a comment $end\r\n"
                         "$timescale\r\n100ps\r\n$end $scope module tb $end\n"
                         "$var wire 1 0 scl $end $var tri1 1 a_long_code sda $end\n"
                         "$var real 64 % gain $end $var wire 80 & wide [79:0] $end\n"
                         "$scope module dut $end $var wire 1 0 scl $end\n"
                         "$var wire 1 a_long_code sda $end $upscope $end\n"
                         "$var reg 1 1 sda_enable $end $upscope $end";
    const char *const levels[] = {"00 0a_long_code x0 r1.5 %\n", "10 0a_long_code xa_long_code\n",
                                  "00 za_long_code b1x0z &\n",
                                  "$comment 00 $end $dumpall Z0 Ha_long_code $end\n"};
    const char *path = vcd_file("sim.vcd", header, 1e4, levels);
    CHECK_TRAFFIC(path);
    CHECK_TRAFFIC(path, "--scl", "dut.scl", "--sda", "tb.sda");
}

TEST(the_bus_may_be_bits_of_a_vector)
{
    const char *const levels[] = {"b0 !\n", "b100 !\n", "b1 !\n", "b101 !\n"};
    const char *down = "$timescale 1us $end $var wire 3 ! port [6:4] $end";
    const char *up = "$timescale 1us $end $var wire 3 ! port[0:2] $end";
    CHECK_TRAFFIC(vcd_file("down.vcd", down, 1, levels), "--scl", "port[6]", "--sda", "port[4]");
    CHECK_CONTAINS(IMPORT(vcd_file("up.vcd", up, 1, levels)),
                   "SCL is 'port[0]' and SDA is 'port[2]'");
}

TEST(two_buses_are_ambiguous_but_copies_in_other_scopes_are_not)
{
    const char *const levels[] = {"0a 0b 0c 0d\n", "1a 0b 1c 0d\n", "0a 1b 0c 1d\n",
                                  "1a 1b 1c 1d\n"};
    const char *two = vcd_file("two.vcd",
                               "$timescale 1us $end $var wire 1 a 0 $end $var wire 1 b 1 $end "
                               "$var wire 1 c 2 $end $var wire 1 d 3 $end",
                               1, levels);
    CHECK_REFUSED("ambiguous, as more than one pair carries I2C; choose --scl '0' --sda '1'", two);
    CHECK_TRAFFIC(two, "--scl", "2", "--sda", "3");

    const char *copies = vcd_file("copies.vcd",
                                  "$timescale 1us $end $scope module x $end $var wire 1 a scl $end "
                                  "$var wire 1 b sda $end $upscope $end $scope module y $end "
                                  "$var wire 1 c scl $end $var wire 1 d sda $end $upscope $end",
                                  1, levels);
    CHECK_TRAFFIC(copies);
    CHECK_REFUSED("it may be 'x.scl' or 'y.scl'", copies, "--scl", "scl");
}

TEST(a_bad_vcd_is_refused_at_its_line)
{
    const char *wires = "$var wire 1 ! SCL $end\n$var wire 1 \" SDA $end\n$enddefinitions $end\n";
    const char *changes = wave_changes(wave_of(TRAFFIC));
    const char *unscaled = scratch_file("unscaled.vcd", scratch_printf("%s%s", wires, changes));
    CHECK_REFUSED("no $timescale; give its ticks a second with --sample-rate", unscaled);
    CHECK_TRAFFIC(unscaled, "--sample-rate", "1MHz");

    static const char *const CASES[][2] = {
        {"#5 1!\n#4 0!\n", "bad.vcd:6: the time runs backwards"},
        {"#5\nhello\n#x\n", "bad.vcd:7: '#x' is not a time"},
        {"#5\n?!\n", "bad.vcd:6: '?!' is not a time or a change of value"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_REFUSED(CASES[i][1],
                      scratch_file("bad.vcd", scratch_printf("$timescale 1 s $end\n%s%s", wires,
                                                             CASES[i][0])));
    CHECK_REFUSED("'1year' is not a timescale", scratch_file("y.vcd", "$timescale 1 year $end"));
    CHECK_REFUSED("ends before $enddefinitions", scratch_file("z.vcd", "$date today $end"));
}

/* ---- CSV ---- */

TEST(sigroks_own_exports)
{
    /* At 400 kHz, sigrok's times count 2 us for each sample of 2.5 us. */
    struct layout layout = OLD;
    layout.metadata = "[device 1]\ncapturefile=logic-1\ntotal probes=8\nsamplerate=400 kHz\n"
                      "probe1=scl\nprobe2=sda\nunitsize=1\n";
    const char *session = session_file("source.sr", layout);
    static const char *const OUTPUTS[] = {"vcd", "csv", "csv:time=true", "csv:label=off:value=;",
                                          "csv:label=channel:time=true:dedup=true"};
    for (size_t i = 0; i < COUNT_OF(OUTPUTS); i++) {
        const char *text = printed_by(RUN("sigrok-cli", "-i", session, "-O", OUTPUTS[i]));
        const char *scenario = IMPORT(scratch_file("export", text));
        CHECK_TEXT(transfers_of(scenario), TRANSFERS);
        CHECK_CONTAINS(scenario, "\nwait 2.5ms\ni2c-rate 40k\n");
    }
}

TEST(a_csv_with_analog_columns_and_no_rate)
{
    struct buffer text = {0};
    buffer_puts(&text, "; Channels (3/3): SDA, SCL, A0\nA0: 1.0 V DC\nlogic,logic,V DC\n");
    for (const char *at = wave_of(TRAFFIC); *at; at++)
        buffer_printf(&text, "%d,%d,%s\n", !!(*at & WAVE_SDA), !!(*at & WAVE_SCL),
                      *at == '3' ? "1" : "-2.5e-3");
    const char *path = scratch_file("analog.csv", scratch_keep(&text));
    CHECK_REFUSED("--sample-rate", path);
    CHECK_TRAFFIC(path, "--sample-rate", "1M");
}

TEST(saleaes_raw_csv_as_saved_anywhere)
{
    const char *const plain[] = {",0,0\n", ",0,1\n", ",1,0\n", ",1,1\n"};
    CHECK_TRAFFIC(scratch_file("raw.csv", scratch_printf("Time [s],Channel 0,Channel 1\n%s",
                                                         changes_as("%.9f", 1e-6, plain))));

    const char *const reals[] = {",0.0,0.0,ok\n", ",0.0,1.0,\n", ",1.0,0.0,\n", ",1.0,1.0,idle\n"};
    CHECK_TRAFFIC(
        scratch_file("edited.csv", scratch_printf("Monitor 3\nrow,Time (us),SDA,SCL,remark\n%s",
                                                  changes_as("7,%.0f", 1, reals))));

    /* From a trigger, and through a spreadsheet with decimal commas. */
    struct buffer text = {0};
    buffer_puts(&text, "\xEF\xBB\xBF\"Time [ms]\";\"I2C SCL\";\"I2C SDA\"\r\n;;\r\n");
    const char *wave = wave_of(TRAFFIC);
    for (int at = 0; wave[at]; at++)
        buffer_printf(&text, "%s%d,%03d; %d;%d\r\n", at < 1500 ? "-" : "", abs(at - 1500) / 1000,
                      abs(at - 1500) % 1000, !!(wave[at] & WAVE_SCL), !!(wave[at] & WAVE_SDA));
    CHECK_TRAFFIC(scratch_file("european.csv", scratch_keep(&text)));
}

TEST(a_bad_csv_is_refused_at_its_line)
{
    CHECK_REFUSED("bad.csv:3: '2' in column 3 is not 0 or 1",
                  scratch_file("bad.csv", "Time [s],SCL,SDA\n0,1,1\n0.1,1,2\n"));
    CHECK_REFUSED("bad.csv:3: 'soon' in column 1 is not a time",
                  scratch_file("bad.csv", "Time [s],SCL,SDA\n0,1,1\nsoon,1,0\n"));
    CHECK_REFUSED("bad.csv:3: the time runs backwards",
                  scratch_file("bad.csv", "Time [s],SCL,SDA\n0.2,1,1\n0.1,1,0\n"));
    CHECK_REFUSED("bad.csv:2: '#REF!' in column 1 is not a time",
                  scratch_file("bad.csv", "Time [s],SCL,SDA\n#REF!,1,1\n0.1,1,0\n"));
    CHECK_REFUSED("the columns have no labels", scratch_file("bad.csv", "0.2,1,1\n0.3,1,0\n"));
}

/* ---- Decoded traffic ---- */

TEST(sigroks_decoded_text)
{
    const char *vcd = wave_file("text.vcd", wave_of(TRAFFIC));
    const char *numbered =
        scratch_file("numbered.txt", printed_by(RUN("sigrok-cli", "-i", vcd, "-I", "vcd", "-P",
                                                    "i2c", "--protocol-decoder-samplenum")));
    CHECK_TRAFFIC(numbered, "--sample-rate", "1MHz");
    CHECK_CONTAINS(IMPORT(numbered), "the text has no times");

    const char *unshifted = printed_by(RUN("sigrok-cli", "-i", vcd, "-I", "vcd", "-P",
                                           "i2c:address_format=unshifted", "-A", "i2c=addr-data"));
    CHECK_TEXT(transfers_of(IMPORT(scratch_file("unshifted.txt", unshifted))), TRANSFERS);

    const char *view = "5-9 I²C: Address/Data: Address write: 3D\n"
                       "9-13 I²C: Address/Data: Data write: 8F\n9-13 EEPROM: Data write: 55\n";
    CHECK_TEXT(transfers_of(IMPORT(scratch_file("view.txt", view))), "i2c 7A 8F|");
    CHECK_REFUSED("two.txt:2: the text is from two decoders",
                  scratch_file("two.txt", "i2c-1: Start\ni2c-2: Start\n"));
    CHECK_REFUSED("needs a byte", scratch_file("bad.txt", "i2c-1: Data write: 1G\n"));
}

static const char *logic_2_table(const char *address)
{
    return scratch_file("table.csv",
                        scratch_printf("name,type,start_time,duration,\"ack\",\"address\",\"read\","
                                       "\"data\"\n"
                                       "\"I2C\",\"start\",0.002,4e-08,,,,\n"
                                       "\"I2C\",\"address\",0.00201,8.5e-05,true,%s,false,\n"
                                       "\"Serial\",\"data\",0.00205,8.5e-05,,,,0x55\n"
                                       "\"I2C\",\"data\",0.0021,8.5e-05,true,,,0x8F\n"
                                       "\"I2C\",\"stop\",0.0022,4e-08,,,,\n",
                                       address));
}

TEST(logic_2s_table_with_either_form_of_address)
{
    CHECK_CONTAINS(IMPORT(logic_2_table("0x3D")), "\nwait 2ms\ni2c-rate 100k\ni2c 7A 8F\n");
    CHECK_TEXT(transfers_of(IMPORT(logic_2_table("0x7A"))), "i2c 7A 8F|");
    CHECK_TEXT(transfers_of(IMPORT(logic_2_table("160"))), "# i2c A0 8F|");
    CHECK_TEXT(transfers_of(IMPORT(logic_2_table("0x50"))), "# i2c A0 8F|");
    CHECK_TEXT(transfers_of(IMPORT(logic_2_table("0x50"), "--address-bits", "8")), "# i2c 50 8F|");
    CHECK_REFUSED("'dta' is not a type of row",
                  scratch_file("typo.csv", "type,start_time,address\nstart,0\ndta,1\n"));
    CHECK_REFUSED("above 7Fh", logic_2_table("0xA0"), "--address-bits", "7");
    CHECK_REFUSED("table.csv:3: '=' is not a byte; export the table with hexadecimal",
                  logic_2_table("="));
}

TEST(the_older_table_needs_its_packet_numbers)
{
    const char *format = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n"
                         "0.00100,0,0x7A,0x8F,Write,ACK\n0.00118,0,0x7A,0x1F,Write,ACK\n"
                         "0.00200,%d,0x7B,0x65,Read,NAK\n0.00300,,0xA0,,Write,NAK\n";
    const char *scenario = IMPORT(scratch_file("packets.csv", scratch_printf(format, 1)));
    CHECK_TEXT(transfers_of(scenario), "i2c 7A 8F 1F|i2c 7B read 65|# i2c A0 nack|");
    CHECK_CONTAINS(scenario, "i2c-rate 50k");
    CHECK_REFUSED("every Packet ID is 0, so the boundaries between the transfers are lost",
                  scratch_file("packets.csv", scratch_printf(format, 0)));
}

/* ---- Whatever the format ---- */

TEST(what_is_no_capture_is_refused)
{
    CHECK_REFUSED("this is not a capture", scratch_file("menu.osd", "chip wt6805\ni2c 7A 00\n"));
    CHECK_REFUSED("this is not a capture", unit_build_path("osdsim"));
    CHECK_REFUSED("empty", scratch_file("empty.sr", ""));
    CHECK_REFUSED("UTF-16", scratch_file("wide.csv", "\xFF\xFET"));
    CHECK_REFUSED("cannot read", scratch_path("missing.sr"));
}

TEST(a_capture_may_come_through_a_pipe)
{
    check_traffic(printed_by(RUN("sh", "-c", "cat \"$1\" | \"$0\" import - --chip wt6805",
                                 unit_build_path("osdsim"), session_file("piped.sr", WIDE))));
}

TEST(names_from_a_file_stay_text)
{
    const char *const levels[] = {",0,0\n", ",1,0\n", ",0,1\n", ",1,1\n"};
    const char *header = "Time [s],\"Takt ü\x1B[2J\v\xFF\xE2\x80\xA8\",\"a\"\"b, %n\"\n";
    const char *scenario = IMPORT(scratch_file(
        "x\ninclude y.csv", scratch_printf("%s%s", header, changes_as("%.6f", 1e-6, levels))));
    CHECK_CONTAINS(scenario, "# Imported from 'x?include y.csv'");
    CHECK_CONTAINS(scenario, "# SCL is 'Takt ü?[2J????"
                             "?' and SDA is 'a\"b, %n'");
}

/* Traffic with one sample in forty spoilt, and then with two samples in three missing. */
TEST(noise_is_decoded_as_sigrok_decodes_it)
{
    uint32_t seed = 7;
    struct buffer noisy = {0}, ours = {0};
    for (unsigned round = 0; round < 200; round++) {
        unsigned first = next_random(&seed, 256), second = next_random(&seed, 256);
        const char *wave = wave_of(scratch_printf("S %02X+ %02X+ b10 S A1+ 5A- P", first, second));
        for (size_t at = 0; wave[at]; at++) {
            char sample =
                (char)(next_random(&seed, 40) ? wave[at] : '0' + (int)next_random(&seed, 4));
            if (round % 2 || at % 3 == 0)
                buffer_add(&noisy, &sample, 1);
        }
    }
    buffer_puts(&noisy, wave_of("S 00+ 00+ 00+ P w20 S 00+ P w20"));
    const char *wave = scratch_keep(&noisy);

    struct i2c_decoder decoder = {0};
    for (const char *at = wave; *at; at++) {
        struct bus_event events[I2C_MOST_EVENTS];
        size_t count = i2c_decoder_see(&decoder, 0, *at & WAVE_SCL, *at & WAVE_SDA, events);
        for (const struct bus_event *event = events; event < events + count; event++)
            if (event->kind == BUS_START || event->kind == BUS_STOP)
                buffer_puts(&ours, event->kind == BUS_START ? " S" : " P");
            else if (event->kind != BUS_CUT)
                buffer_printf(&ours, " %02X%c", event->byte, event->acknowledged ? '+' : '-');
    }
    CU_ASSERT(decoder.overlooked > 100 && ours.size > 2000);
    CHECK_TEXT(scratch_keep(&ours) + 1, sigrok_traffic(wave_file("noise.vcd", wave), "vcd"));
}
