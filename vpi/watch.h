#ifndef OSDSIM_VPI_WATCH_H
#define OSDSIM_VPI_WATCH_H

#include <stdbool.h>
#include <stddef.h>
#include <vpi_user.h>

/* Has the simulator call `on_change`, with `context` as its user data, whenever a signal changes.
 */
static inline bool watch_signal(vpiHandle signal, PLI_INT32 (*on_change)(p_cb_data), void *context)
{
    static s_vpi_time no_time = {.type = vpiSuppressTime};
    static s_vpi_value no_value = {.format = vpiSuppressVal};
    return vpi_register_cb(&(s_cb_data){.reason = cbValueChange,
                                        .cb_rtn = on_change,
                                        .obj = signal,
                                        .time = &no_time,
                                        .value = &no_value,
                                        .user_data = context}) != NULL;
}

#endif
