/* The VPI module for GHDL, which has no system tasks: it wakes when osdsim_shell.vhd changes its
 * signal `turn`. Values pass as strings of std_logic. */
#include <stdio.h>
#include <stdlib.h>
#include <vpi_user.h>

#include "ghdl_waves.h"
#include "link.h"
#include "watch.h"

enum { WORD_BITS = 32 };

static vpiHandle outputs, next_inputs, next_expected;
static struct link_cycle applied;
static uint64_t cycles_begun;

static uint64_t read_outputs(void)
{
    s_vpi_value value = {.format = vpiBinStrVal};
    vpi_get_value(outputs, &value);
    uint64_t word = 0;
    for (int i = 0; i < WORD_BITS; i++) {
        char state = value.value.str[i];
        uint64_t level = state != '0' && state != 'Z';
        uint64_t floats = state != '0' && state != '1';
        word = word << 1 | level | floats << WORD_BITS;
    }
    return word;
}

static void put_word(vpiHandle target, uint64_t word)
{
    char text[WORD_BITS + 1] = {0};
    for (int bit = 0; bit < WORD_BITS; bit++)
        text[WORD_BITS - 1 - bit] =
            "01ZX"[(word >> bit & 1) | (word >> (WORD_BITS + bit) & 1) << 1];
    vpi_put_value(target, &(s_vpi_value){.format = vpiBinStrVal, .value.str = text}, NULL,
                  vpiNoDelay);
}

static PLI_INT32 between_cycles(p_cb_data unused)
{
    (void)unused;
    struct link_cycle next = applied;
    if (!link_exchange(read_outputs(), &next)) {
        waves_end();
        exit(EXIT_SUCCESS); /* GHDL 2.0 runs on after vpi_control(vpiFinish) */
    }
    waves_begin_cycle(cycles_begun++);
    if (next.inputs != applied.inputs)
        put_word(next_inputs, next.inputs);
    if (next.expected != applied.expected)
        put_word(next_expected, next.expected);
    applied = next;
    return 0;
}

static vpiHandle shell_signal(const char *name)
{
    char path[64];
    (void)snprintf(path, sizeof path, "osdsim_shell.%s", name);
    vpiHandle signal = vpi_handle_by_name(path, NULL);
    if (!signal) {
        (void)fprintf(stderr, "the simulation has no signal %s\n", path);
        exit(EXIT_FAILURE);
    }
    return signal;
}

static PLI_INT32 at_start(p_cb_data unused)
{
    (void)unused;
    outputs = shell_signal("outputs");
    next_inputs = shell_signal("next_inputs");
    next_expected = shell_signal("next_expected");
    watch_signal(shell_signal("turn"), between_cycles, NULL);
    waves_start();
    return 0;
}

static PLI_INT32 at_end(p_cb_data unused)
{
    (void)unused;
    link_flush();
    waves_end();
    return 0;
}

static void start(void)
{
    vpi_register_cb(&(s_cb_data){.reason = cbStartOfSimulation, .cb_rtn = at_start});
    vpi_register_cb(&(s_cb_data){.reason = cbEndOfSimulation, .cb_rtn = at_end});
}

void (*vlog_startup_routines[])(void) = {start, NULL};
