/* Our own RTL behind the back ends, in lock step with the golden model. */
#include <string.h>

#include "font/font.h"
#include "sim/design.h"
#include "stimulus/i2c_master.h"
#include "unit.h"

static void run_in_lock_step(const char *name, enum simulator simulator)
{
    static struct osdsim_font font;
    struct error error;
    struct session session;
    const struct chip *chip = chip_find(name, NOWHERE, &error);
    font_pattern(&font);
    struct backend *backend = backend_open(&(struct design){.simulator = simulator}, chip,
                                           &(struct backend_setup){.font = &font}, &error);
    REQUIRE_OK(backend && session_open(&session, chip, &font, backend, &error), &error);
    CHECK_EQUAL(backend->output_mask, chip_output_mask(chip));

    if (chip->features & CHIP_OSD) {
        struct i2c_master master = i2c_master_on(&session);
        bool acknowledged = false;
        master.speed = (struct i2c_speed){.dots = I2C_CEILING_DOTS};
        REQUIRE_OK(i2c_start(&master, &error) &&
                       i2c_write(&master, OSDSIM_I2C_ADDRESS, NULL, &acknowledged, &error) &&
                       i2c_stop(&master, &error),
                   &error);
        CU_ASSERT(acknowledged);
    }
    REQUIRE_OK(session_wait_cycles(&session, BLOCK_CYCLES + 1, &error) &&
                   session_finish(&session, &error),
               &error);
    CHECK_EQUAL(session.scoreboard.compared_cycles, session.cycle);
    session_close(&session);
    REQUIRE_OK(backend->close(backend, &error), &error);
}

TEST(verilator_runs_an_osd_and_the_sync_processor)
{
    run_in_lock_step("wt6804", SIMULATOR_VERILATOR);
    run_in_lock_step("wt8045", SIMULATOR_VERILATOR);
}

TEST(icarus_runs_an_osd_and_the_sync_processor)
{
    run_in_lock_step("wt6804", SIMULATOR_ICARUS);
    run_in_lock_step("wt8045n24p4", SIMULATOR_ICARUS);
}

TEST(every_chip_finds_all_its_pins_in_our_rtl)
{
    const struct chip *chip;
    for (size_t i = 0; (chip = chip_at(i)) != NULL; i++) {
        struct error error;
        struct buffer text = {0};
        REQUIRE_OK(
            design_describe(&(struct design){.simulator = SIMULATOR_ICARUS}, chip, &text, &error),
            &error);
        CU_ASSERT(text.data && !strstr(text.data, "no port") && !strstr(text.data, "not checked"));
        buffer_free(&text);
    }
}
