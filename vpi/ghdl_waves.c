#include "ghdl_waves.h"

#include <inttypes.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <vpi_user.h>

#include "watch.h"

enum { FEMTOSECONDS_IN_A_PICOSECOND = 1000, HALF_BITS = 32 };

struct signal {
    vpiHandle handle;
    unsigned number;
    struct signal *next;
};

static FILE *file;
static struct signal *signals;
static uint64_t from, to;
static uint64_t last_time = UINT64_MAX;
static bool recording;

static _Noreturn void give_up(void)
{
    perror("cannot write the waveform");
    exit(EXIT_FAILURE);
}

static void put_time(void)
{
    s_vpi_time now = {.type = vpiSimTime};
    vpi_get_time(NULL, &now);
    uint64_t time = ((uint64_t)now.high << HALF_BITS | now.low) / FEMTOSECONDS_IN_A_PICOSECOND;
    if (time != last_time)
        (void)fprintf(file, "#%" PRIu64 "\n", time);
    last_time = time;
}

static void put_value(const struct signal *signal)
{
    s_vpi_value value = {.format = vpiBinStrVal};
    vpi_get_value(signal->handle, &value);
    put_time();
    (void)fputc('b', file);
    for (const char *state = value.value.str; state && *state; state++)
        (void)fputc(*state == '0' || *state == 'L'   ? '0'
                    : *state == '1' || *state == 'H' ? '1'
                    : *state == 'Z'                  ? 'z'
                                                     : 'x',
                    file);
    (void)fprintf(file, " s%u\n", signal->number);
}

static PLI_INT32 on_change(p_cb_data change)
{
    if (recording)
        put_value((const struct signal *)(void *)change->user_data);
    return 0;
}

static void declare_scope(vpiHandle scope)
{
    (void)fprintf(file, "$scope module %s $end\n", vpi_get_str(vpiName, scope));
    vpiHandle nets = vpi_iterate(vpiNet, scope);
    for (vpiHandle net; nets && (net = vpi_scan(nets)) != NULL;) {
        if (vpi_get(vpiType, net) != vpiNet || vpi_get(vpiSize, net) < 1)
            continue; /* memories and records */
        struct signal *signal = malloc(sizeof *signal);
        if (!signal)
            give_up();
        *signal = (struct signal){net, signals ? signals->number + 1 : 0, signals};
        signals = signal;
        (void)fprintf(file, "$var wire %d s%u %s $end\n", vpi_get(vpiSize, net), signal->number,
                      vpi_get_str(vpiName, net));
    }
    vpiHandle inner_scopes = vpi_iterate(vpiInternalScope, scope);
    for (vpiHandle inner; inner_scopes && (inner = vpi_scan(inner_scopes)) != NULL;)
        declare_scope(inner);
    (void)fputs("$upscope $end\n", file);
}

static uint64_t setting(const char *name)
{
    const char *text = getenv(name);
    return text ? strtoull(text, NULL, 10) : 0;
}

void waves_start(void)
{
    const char *path = getenv("OSDSIM_WAVES");
    if (!path)
        return;
    from = setting("OSDSIM_FROM");
    to = setting("OSDSIM_TO");
    if (!(file = fopen(path, "w")))
        give_up();
    (void)fputs("$timescale 1ps $end\n", file);
    declare_scope(vpi_handle_by_name("osdsim_shell.osdsim", NULL));
    (void)fputs("$enddefinitions $end\n", file);
}

void waves_begin_cycle(uint64_t cycle)
{
    if (cycle == to)
        waves_end();
    if (!file || cycle != from)
        return;
    recording = true;
    for (struct signal *signal = signals; signal; signal = signal->next) {
        put_value(signal);
        watch_signal(signal->handle, on_change, signal);
    }
}

void waves_end(void)
{
    if (recording)
        put_time();
    if (file && (ferror(file) || fclose(file) != 0))
        give_up();
    file = NULL;
    recording = false;
}
