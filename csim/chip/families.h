/* The tables of descriptors. A new family is declared here and listed in chip.c. */
#ifndef OSDSIM_CHIP_FAMILIES_H
#define OSDSIM_CHIP_FAMILIES_H

#include "chip/chip.h"

struct chip_family {
    const struct chip *chips;
    size_t count;
};

extern const struct chip_family OSD_CHIPS;
extern const struct chip_family WT8045_CHIPS;

#endif
