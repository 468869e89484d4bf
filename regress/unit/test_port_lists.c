/* Port lists that the installed simulators may not write: a later Verilator's, and damaged ones. */
#include <limits.h>

#include "play.h"
#include "sim/verilator.h"
#include "sim/vhdl_scan.h"

/* "top: PARAMETER in:clk[0:0] ...", or the error. */
static const char *top_of(const char *list)
{
    static const char *const DIRECTIONS[] = {"in", "out", "inout"};
    struct error error;
    struct build build = {.error = &error};
    struct texts reads = {0};
    bool ok = *list == '<' ? verilator_read_xml(&build, list, &reads)
                           : verilator_read_json(&build, list, list, &reads);
    const char *text = scratch_printf("%s:", ok ? build.top.name : error.text);
    for (size_t i = 0; ok && i < build.top.parameters.count; i++)
        text = scratch_printf("%s %s", text, build.top.parameters.items[i]);
    for (size_t i = 0; ok && i < build.top.port_count; i++) {
        const struct port *port = &build.top.ports[i];
        text = scratch_printf("%s %s:%s[%d:%d]", text, DIRECTIONS[port->direction], port->name,
                              port->left, port->right);
    }
    for (size_t i = 0; ok && i < reads.count; i++)
        text = scratch_printf("%s <%s", text, reads.items[i]);
    arena_free(&build.arena);
    return text;
}

/* The file is what Verilator 5.052 wrote, less the members that are not read, for:
 *
 *     module top #(parameter FONT = "") (input clk, rst_n, hs, vs, scl, inout sda,
 *         output [0:3] mode, output enum logic [1:0] {A, B} e,
 *         output struct packed {logic a; logic [2:0] b;} s, output [1:0][2:0] rgb, output fbkg);
 *
 * with a typedef for each of those two types, a localparam and a wire. */
TEST(verilators_json_gives_the_ports_of_every_packed_type)
{
    CHECK_TEXT(top_of(scratch_read("regress/fuzz/verilator_top.json", NULL)),
               "top: FONT in:clk[0:0] in:rst_n[0:0] in:hs[0:0] in:vs[0:0] in:scl[0:0] "
               "inout:sda[0:0] out:mode[0:3] out:e[1:0] out:s[3:0] out:rgb[5:0] out:fbkg[0:0] "
               "<top.sv");
    CHECK_CONTAINS(top_of("{\"modulesp\": ["), "cannot read Verilator's list of ports");
}

TEST(a_type_that_holds_itself_is_refused)
{
    CHECK_CONTAINS(top_of("<cell submodname=\"top\">\n<module name=\"top\">\n"
                          "<var name=\"a\" dtype_id=\"1\" dir=\"input\" pinIndex=\"1\">\n"
                          "<typetable>\n<refdtype id=\"1\" sub_dtype_id=\"1\"/>\n"),
                   "the port 'a' of top is not a bit or a packed vector");
}

TEST(the_width_of_a_range_cannot_overflow)
{
    CHECK_EQUAL(range_width(3, -2), 6);
    CHECK_EQUAL(range_width(0, WIDEST_PORT - 1), WIDEST_PORT);
    CHECK_EQUAL(range_width(INT_MAX, INT_MIN), WIDEST_PORT + 1);
}

TEST(a_vhdl_port_is_listed_once_even_if_semicolons_are_missing)
{
    struct error error;
    struct build build = {.error = &error};
    texts_add(&build, &build.sources.files,
              scratch_file("top.vhd", "entity top is port (a : b : c : in bit); end;"));
    CU_ASSERT(vhdl_scan_top(&build));
    CHECK_EQUAL(build.top.port_count, 3);
    arena_free(&build.arena);
}
