/* The advisor: each warning comes at its line and only once, and clean traffic gets none. */
#include <string.h>

#include "debug/advisor.h"
#include "play.h"

/* A monitor that is set up as the sheets ask. The statement under test is on line 4. */
static const char *scenario_for(const char *chip, const char *lines)
{
    const char *set_up = strcmp(chip, "wt6804") == 0   ? "VCO=1 HPOL=0 VPOL=0"
                         : strcmp(chip, "wt6805") == 0 ? "HPOL=0 VPOL=0"
                                                       : "LF=1";
    return scratch_printf("chip %s\nset %s ENOSD=1\ntext 0 0 \"A\"\n%s\nframe\nframe\n", chip,
                          set_up, lines);
}

static const char *advice(const char *chip, const char *lines, bool assumptions)
{
    struct advisor *advisor = advisor_new(false);
    if (!advisor)
        unit_abort("out of memory", __FILE__, __LINE__);
    CHECK_TEXT(play_observed(scenario_for(chip, lines), &advisor->observer), "pass");
    if (assumptions) {
        buffer_clear(&advisor->warnings);
        assumptions_describe(advisor->relied_on, &advisor->warnings);
    }
    const char *text = scratch_printf("%s", buffer_text(&advisor->warnings));
    advisor_free(advisor);
    return text;
}

TEST(each_warning_names_its_line_once)
{
    static const struct {
        const char *chip, *lines, *warning;
    } CASES[] = {
        {"wt6804", "set HS=0\nset HS=0", "HS=0 is not allowed: the least position is 1"},
        {"wt6802", "set VP=0", "VP=0 is not allowed: the least position is 1"},
        {"wt6803", "set CH=15", "CH=15 is not allowed: the least is 16"},
        {"wt6805", "set TEST=8", "TEST=8 sets reserved or test bits of (15,31), which must stay 0"},
        {"wt6803", "write 101 15 8 01",
         "(15,8) of page 101 is reserved or unused, and 01h is written there"},
        {"wt6805", "i2c-period 64\ntext 1 0 \"B\"", NULL},
        {"wt6805", "set ENPLL=0\ntext 1 0 \"BB\"", NULL},
        {"wt6803", "set SREST=1\nset HP=3 VP=3", NULL},
        {"wt6805", "set VCO=1",
         "the dot clock is 24.2 MHz, but the range VCO1,VCO0=01 starts at 28 MHz"},
        {"wt6802", "set DOTN=200",
         "the dot clock is 25.2 MHz, but the range HF,LF=01 ends at 25 MHz"},
        {"wt6805", "set HPOL=1", "HPOL=1 asks for a positive sync, but the source's is negative"},
        {"wt6803", "set VSPO=1", "VSPO=1 asks for a positive sync, but the source's is negative"},
        {"wt6805", "set HS=119", "the OSD runs off the raster: column 0 ends at dot 771 of 768"},
        {"wt6805", "set VS=127", "the OSD runs off the raster: row 0 ends at line 528 of 525"},
    };
    static const char *const ON_LINE_5[] = {
        "SCL runs at 378 kHz; the datasheets allow 100 kHz",
        "a write to RAM is lost: with ENPLL=0 and CLKS=0 there is no dot clock",
        "a write is lost, because SREST is 1",
    };
    const char *const *later = ON_LINE_5;
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        CHECK_TEXT(advice(CASES[i].chip, CASES[i].lines, false),
                   scratch_printf("t.osd:%d: warning: %s\n", CASES[i].warning ? 4 : 5,
                                  CASES[i].warning ? CASES[i].warning : *later++));
}

TEST(what_the_sheets_allow_gets_no_warning)
{
    CHECK_TEXT(advice("wt6802", "", false), "");
    CHECK_TEXT(advice("wt6803", "format c\nwrite 100 0 29 41 00 00", false), "");
    CHECK_TEXT(advice("wt6804", "set TEST=8", false), "");
    CHECK_TEXT(advice("wt6805", "set HS=118 VS=126", false), "");
    CHECK_TEXT(advice("wt6805", "set CLKS=1 VCO=3", false), "");
    CHECK_TEXT(advice("wt6805", "set HPOL=1\nwait until y=1\nset HPOL=0", false), "");
}

TEST(strict_makes_the_first_warning_an_error)
{
    const char *path = scratch_file("warned.osd", "chip wt6805\nset VS=0\n");
    struct outcome plain = OSDSIM("render", path);
    CHECK_EQUAL(plain.status, STATUS_PASSED);
    CHECK_CONTAINS(plain.err, "warned.osd:2: warning: VS=0");
    CHECK_TEXT(OSDSIM("render", path, "--quiet").err, "");
    CHECK_EQUAL(OSDSIM("render", path, "--strict", "--quiet").status, STATUS_FAILED);
}

TEST(an_assumption_is_listed_when_traffic_relies_on_it_and_not_otherwise)
{
    static const struct {
        const char *chip, *lines, *name;
    } CASES[] = {
        {"wt6802", "set RESET=1", "autocal"},
        {"wt6805", "set FADE=1 BLEND=1", "blend-pattern"},
        {"wt6804", "text 1 0 \"B\" blink", "blink-phase"},
        {"wt6805", "row 1 boxes\ntext 1 0 \"B\" box=raised", "box"},
        {"wt6804", "set WINCLR=1", "clear-once"},
        {"wt6803", "set CMODE=1", "cmode"},
        {"wt6805", "cells 1 0 1F3", "colour-outline"},
        {"wt6802", "window 1 rows=0..1 columns=0..1 off", "disabled-window"},
        {"wt6804", "set FADE=1", "fade-shape"},
        {"wt6803", "set FAN=1", "fan-speed"},
        {"wt6804", "set FBKGC=1", "fbkg-layers"},
        {"wt6805", "set FSS=0", "font-16"},
        {"wt6802", "set FB1=5", "font-bank-bits"},
        {"wt6804", "set CH=3", "height-b"},
        {"wt6805", "set LCD=1", "inert-bits"},
        {"wt6804", "text 1 0 \"B\" bg=red", "layer-order"},
        {"wt6804", "set ENPLL=0", "no-clock"},
        {"wt6804", "i2c 7B nack", "no-read"},
        {"wt6804", "set HS=0", "out-of-range"},
        {"wt6804", "set BSEN=1", "outline"},
        {"wt6804", "set ROC=1", "pin-order"},
        {"wt6802", "set PWM4=9", "pwm-order"},
        {"wt6805", "i2c 7A 8F 1E restart 7B read 00", "read-zero"},
        {"wt6804", "i2c 7A 80 5F 00 41", "row-carry"},
        {"wt6804", "set RESET=0", "soft-reset"},
        {"wt6804", "set RSP=1", "spacing"},
        {"wt6804", "i2c 7A 01 41", "sticky-row"},
        {"wt6805", "set FSW=1", "test-pattern"},
        {"wt6802", "set OSDEN=0\nset TRI=1", "tri-latch"},
        {"wt6804", "write 111 0 0 00", "unmapped"},
        {"wt6804", "window 1 shadow", "window-shadow"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *quiet = strcmp(CASES[i].chip, "wt6805") == 0 ? "read ID=0x65" : "";
        CHECK_CONTAINS(advice(CASES[i].chip, CASES[i].lines, true), CASES[i].name);
        CU_ASSERT_PTR_NULL(strstr(advice(CASES[i].chip, quiet, true), CASES[i].name));
    }
}

TEST(the_manual_lists_every_assumption)
{
    const char *page = scratch_read("docs/assumptions.md", NULL);
    for (enum assumption assumption = 0; assumption < ASSUMPTIONS; assumption++)
        CHECK_CONTAINS(page, scratch_printf("\n| `%s` ", assumption_name(assumption)));
}
