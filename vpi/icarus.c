/* The VPI module for Icarus Verilog: the system task that osdsim_shell.v calls between cycles,
 *
 *     $osdsim_cycle(outputs, inputs, expected);
 *
 * A four-state bit's two VPI planes are already the level and the float bit of osdsim_pins. */
#include <stddef.h>
#include <vpi_user.h>

#include "link.h"
#include "sim/cycle.h"
#include "watch.h"

enum { OUTPUTS, INPUTS, EXPECTED, ARGUMENTS };
enum { WORD_BITS = 32 };

static vpiHandle arguments[ARGUMENTS];
static struct link_cycle applied;
static bool outputs_are_known;

static void put_later(vpiHandle target, uint64_t word, double nanoseconds)
{
    s_vpi_vecval vector[] = {{(PLI_INT32)word, 0}, {(PLI_INT32)(word >> WORD_BITS), 0}};
    s_vpi_value value = {.format = vpiVectorVal, .value.vector = vector};
    s_vpi_time delay = {.type = vpiScaledRealTime, .real = nanoseconds};
    vpi_put_value(target, &value, &delay, vpiTransportDelay);
}

static PLI_INT32 on_outputs_change(p_cb_data unused)
{
    (void)unused;
    outputs_are_known = false;
    return 0;
}

/* Reading costs a step for each bit, and in most cycles nothing changes. */
static uint64_t read_outputs(void)
{
    static uint64_t word;
    if (!outputs_are_known) {
        s_vpi_value value = {.format = vpiVectorVal};
        vpi_get_value(arguments[OUTPUTS], &value);
        uint64_t floats = (uint32_t)value.value.vector->bval;
        word = (uint32_t)value.value.vector->aval | floats << WORD_BITS;
    }
    outputs_are_known = true;
    return word;
}

static PLI_INT32 call_cycle(PLI_BYTE8 *unused)
{
    (void)unused;
    struct link_cycle next = applied;
    if (!link_exchange(read_outputs(), &next)) {
        vpi_control(vpiFinish, 0);
        return 0;
    }
    if (next.inputs != applied.inputs)
        put_later(arguments[INPUTS], next.inputs, INPUTS_CHANGE_NS);
    if (next.expected != applied.expected)
        put_later(arguments[EXPECTED], next.expected, CLOCK_RISES_NS);
    applied = next;
    return 0;
}

static PLI_INT32 compile_cycle(PLI_BYTE8 *unused)
{
    (void)unused;
    vpiHandle list = vpi_iterate(vpiArgument, vpi_handle(vpiSysTfCall, NULL));
    for (int i = 0; i < ARGUMENTS; i++) {
        if (!list || !(arguments[i] = vpi_scan(list))) {
            vpi_printf("$osdsim_cycle takes the outputs, the inputs and the expected outputs\n");
            vpi_control(vpiFinish, 1);
            return 0;
        }
    }
    vpi_free_object(list);
    return 0;
}

static PLI_INT32 at_start(p_cb_data unused)
{
    (void)unused;
    if (!arguments[OUTPUTS] || !watch_signal(arguments[OUTPUTS], on_outputs_change, NULL))
        vpi_control(vpiFinish, 1);
    return 0;
}

static PLI_INT32 at_end(p_cb_data unused)
{
    (void)unused;
    link_flush();
    return 0;
}

static void start(void)
{
    vpi_register_systf(&(s_vpi_systf_data){.type = vpiSysTask,
                                           .tfname = "$osdsim_cycle",
                                           .calltf = call_cycle,
                                           .compiletf = compile_cycle});
    vpi_register_cb(&(s_cb_data){.reason = cbStartOfSimulation, .cb_rtn = at_start});
    vpi_register_cb(&(s_cb_data){.reason = cbEndOfSimulation, .cb_rtn = at_end});
}

void (*vlog_startup_routines[])(void) = {start, NULL};
