/* The one table behind chip/registers.h. */
#ifndef OSDSIM_CHIP_OSD_FIELDS_H
#define OSDSIM_CHIP_OSD_FIELDS_H

#include "chip/registers.h"

extern const struct field OSD_FIELDS[];
extern const size_t OSD_FIELD_COUNT;

#endif
