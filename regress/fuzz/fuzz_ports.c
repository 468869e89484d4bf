/* The lists of a top's ports: Verilator's XML and JSON, Icarus's compiled file, and VHDL. */
#include <string.h>

#include "sim/verilator.h"
#include "sim/vhdl_scan.h"
#include "wired.h"

static bool read_ports(struct build *build, const struct buffer *input)
{
    struct texts reads = {0};
    if (input->data[0] == '<')
        return verilator_read_xml(build, input->data, &reads);
    if (input->data[0] == '{')
        return verilator_read_json(build, input->data, input->data, &reads);
    if (strstr(input->data, "S_0x")) {
        build->top.name = "top";
        icarus_read_top(build, input->data);
        return true;
    }
    texts_add(build, &build->sources.files, fuzz_file("input.vhd", input));
    return vhdl_scan_top(build);
}

void fuzz(const struct buffer *input)
{
    static const char *const source = "clone.v";
    struct error error = {0};
    struct build build = {
        .error = &error,
        .design = &(struct design){.sources = {&source, 1}},
        .chip = chip_find(input->size % 2 ? "wt6805" : "wt8045", NOWHERE, &error),
    };
    if (read_ports(&build, input))
        fuzz_wiring(&build);
    arena_free(&build.arena);
}
