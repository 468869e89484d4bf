/* Runs the menu driver on a simulated board: menu_firmware PICTURE [verilator|icarus] */
#include <stdio.h>

#include "board.h"
#include "menu.h"
#include "osdsim.h"

static struct osdsim *chip;

void board_scl(bool released)
{
    osdsim_set_scl(chip, released);
}

void board_sda(bool released)
{
    osdsim_set_sda(chip, released);
}

bool board_read_sda(void)
{
    return osdsim_get_sda(chip);
}

void board_delay_us(unsigned microseconds)
{
    osdsim_wait_us(chip, microseconds);
}

static void use_the_menu(const char *picture)
{
    OSDSIM_HERE(chip);
    menu_key(KEY_MENU);
    menu_key(KEY_SELECT);
    menu_key(KEY_PLUS);
    osdsim_take_frame(chip);
    osdsim_save_frame(chip, picture);

    /* The window's corner is at HS x 6 + 45 + 12 dots and VS x 4 + 2 lines. */
    OSDSIM_HERE(chip);
    osdsim_play(chip, "expect dot 273 162 blue\n expect dot 272 162 clear");

    OSDSIM_HERE(chip);
    menu_key(KEY_MENU);
    osdsim_play(chip, "frame\n expect area 0 0 768 525 clear");
}

int main(int count, char **arguments)
{
    if (count < 2) {
        (void)fputs("usage: menu_firmware PICTURE [verilator|icarus]\n", stderr);
        return OSDSIM_BAD_INPUT;
    }
    chip = osdsim_open(
        &(struct osdsim_options){.chip = "wt6805", .simulator = arguments[2], .strict = true});
    OSDSIM_HERE(chip);
    bool answers = menu_init();
    if (answers)
        use_the_menu(arguments[1]);

    enum osdsim_status status = osdsim_finish(chip);
    if (status != OSDSIM_PASSED || !answers)
        (void)fprintf(stderr, "%s\n", status ? osdsim_failure(chip) : "no WT6805 answers");
    else
        printf("PASS: %s\n", osdsim_summary(chip));
    osdsim_close(chip);
    return (int)(status == OSDSIM_PASSED && !answers ? OSDSIM_FAILED : status);
}
