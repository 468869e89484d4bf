#include "clone/leeway.h"

bool leeway_begin(struct leeway *leeway, const struct clone_timing *timing, struct session *session,
                  const struct i2c_master *bus, struct error *error)
{
    bool osd = session->chip->features & CHIP_OSD;
    leeway->lens.offset = timing->offset;
    session->lens = osd ? &leeway->lens : NULL;
    if (timing->offset.exact && !timing->expectations_only)
        return true;

    session->scoreboard.mask = 0;
    if (osd && !bus_rule_add(session, &leeway->bus_rule, error))
        return false;
    return timing->expectations_only ||
           (pin_follower_add(&leeway->pins, session, bus, error) &&
            (!osd || picture_follower_add(&leeway->picture, session, &timing->offset, error)));
}

bool leeway_finish(struct leeway *leeway, struct error *error)
{
    return (!leeway->pins.session || pin_follower_finish(&leeway->pins, error)) &&
           (!leeway->picture.session || picture_follower_finish(&leeway->picture, error));
}

void leeway_free(struct leeway *leeway)
{
    lens_free(&leeway->lens);
    picture_follower_free(&leeway->picture);
}

void leeway_describe(const struct clone_timing *timing, const struct chip *chip,
                     struct buffer *text)
{
    if (timing->offset.exact) {
        buffer_puts(text, "  every output is compared on every cycle, in lock step\n");
        return;
    }
    if (chip->features & CHIP_OSD)
        buffer_puts(
            text,
            "  the picture is compared on every cycle, after that offset; from an I2C "
            "transfer or a new\n"
            "    source until the next frame it is in flux, and a difference is only counted\n"
            "  SDA is judged by the I2C protocol\n");
    if (pulse_outputs(chip)) {
        buffer_puts(text, "  only the scenario's expectations judge ");
        chip_name_outputs(chip, pulse_outputs(chip), text);
        buffer_puts(text, "\n");
    }
    buffer_printf(text,
                  "  other outputs are compared on every cycle, but for %s around a change in the "
                  "model\n",
                  pin_follower_allowance(chip));
}
