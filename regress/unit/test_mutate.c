/* The mutator, on a small design of its own and on the real one. */
#include <string.h>

#include "../mutate/equivalents.h"
#include "play.h"

static const char COUNTER[] = "module counter #(parameter STEP = 1) (input wire clk_i);\n"
                              "  localparam [3:0] LAST = 4'd9;\n"
                              "  reg [3:0] count_q;  // a <= b;\n"
                              "  wire wraps = count_q == LAST, unused = clk_i;\n"
                              "  always @(posedge clk_i) begin\n"
                              "    case (count_q)\n"
                              "      4'd0: if (!wraps) count_q[1:0] <= wraps ? 2'd0 : 2'd1;\n"
                              "    endcase\n"
                              "  end\n"
                              "  other #(.N(3)) u (.clk_i(clk_i), .a_i(wraps), .b_o(b));\n"
                              "endmodule\n";

TEST(the_sites_are_the_expressions_that_drive_something)
{
    struct arena arena = {0};
    struct error error;
    struct verilog file = {.text = COUNTER};
    REQUIRE_OK(sites_find(&file, &arena, &error), &error);
    const char *found = "";
    for (const struct site *site = file.sites; site; site = site->next)
        found = scratch_printf("%s%.*s%s|", found,
                               (int)(site->value.end[-1].end - site->value.first->start),
                               site->value.first->start, site->elaborated ? " (built)" : "");
    CHECK_TEXT(found, "4'd9 (built)|count_q == LAST|!wraps|wraps ? 2'd0 : 2'd1|3 (built)|wraps|");
    arena_free(&arena);
}

static struct mutants mutants_of(const char *root)
{
    struct mutants mutants = {0};
    struct error error;
    REQUIRE_OK(mutants_make(&mutants, root, &error), &error);
    return mutants;
}

TEST(an_edit_elsewhere_leaves_the_choice_alone)
{
    const char *text = scratch_read("rtl/osd/osd_vertical.v", NULL);
    scratch_file("before/osd/a.v", text);
    scratch_file("after/osd/a.v", scratch_printf("// New.\n`define NEW 1 + 2 - 3\n%s", text));
    struct mutants before = mutants_of(scratch_path("before"));
    struct mutants after = mutants_of(scratch_path("after"));
    CU_ASSERT(before.count > 10 && after.possible == before.possible + 5);
    for (size_t i = 1; i <= before.count && i <= after.count; i++)
        CHECK_TEXT(after.chosen[after.count - i].key, before.chosen[before.count - i].key);
    mutants_free(&before);
    mutants_free(&after);
}

TEST(the_list_of_equivalents_is_checked)
{
    scratch_file("one/osd/a.v", "module a; wire b = c + d; endmodule\n");
    struct hunt hunts[3] = {0};
    struct campaign campaign = {mutants_of(scratch_path("one")), .hunts = hunts};
    struct buffer stale = {0};
    struct error error;
    const char *key = campaign.mutants.chosen[0].key;
    CHECK_CONTAINS(key, "in osd/a.v\n- b = c + d\n+ b = ");

    const char *list =
        scratch_file("list", scratch_printf("%sin osd/a.v\n- x\n+ y\n: Why.\n", key));
    REQUIRE_OK(equivalents_read(list, &campaign, &stale, &error), &error);
    CU_ASSERT(hunts[0].equivalent && !hunts[1].equivalent);
    CHECK_CONTAINS(buffer_text(&stale), "list:4: there is no such mutant");

    CU_ASSERT_FALSE(equivalents_read(scratch_file("list", key), &campaign, &stale, &error));
    CHECK_CONTAINS(error.text, "list:1: this entry gives no reason");
    buffer_free(&stale);
    mutants_free(&campaign.mutants);
}

TEST(the_real_rtl_gives_enough_mutants_in_every_file)
{
    struct mutants mutants = mutants_of("rtl");
    CU_ASSERT(mutants.count >= 500);
    for (const struct verilog *file = mutants.files; file; file = file->next) {
        size_t count = 0;
        for (size_t i = 0; i < mutants.count; i++)
            count += mutants.chosen[i].file == file;
        CHECK_TEXT(count ? "" : file->name, "");
    }
    mutants_free(&mutants);
}
