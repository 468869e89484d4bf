/* What the menu driver needs of its board: two open-drain port pins and a delay. */
#ifndef MENU_BOARD_H
#define MENU_BOARD_H

#include <stdbool.h>

void board_scl(bool released);
void board_sda(bool released);
bool board_read_sda(void);
void board_delay_us(unsigned microseconds);

#endif
