/* A monitor's on-screen menu on a WT6805. It knows nothing of the simulator. */
#ifndef MENU_MENU_H
#define MENU_MENU_H

#include <stdbool.h>

enum key { KEY_MENU, KEY_SELECT, KEY_MINUS, KEY_PLUS };

/* False if no WT6805 answers. */
bool menu_init(void);
void menu_key(enum key key);

#endif
