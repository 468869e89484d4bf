#include "stimulus/i2c_master.h"

enum { SCL = 1 << OSDSIM_IN_SCL, SDA = 1 << OSDSIM_IN_SDA };
enum { READ_BIT = 1, RECOVERY_CLOCKS = 9 };

/* SDA moves this long after SCL falls: soon, so that the master's pull hides little of the chip's.
 */
enum { HOLD_DOTS = 2 };
static const double HOLD_SHARE = 0.03; /* of the period: 300 ns at 100 kHz */

struct i2c_master i2c_master_on(struct session *session)
{
    return (struct i2c_master){session, .speed = {1.0 / I2C_STANDARD_HERTZ, I2C_CEILING_DOTS}};
}

static void drive(struct i2c_master *master, uint32_t line, bool level)
{
    struct session *session = master->session;
    session->inputs = level ? session->inputs | line : session->inputs & ~line;
}

static bool scl_is_high(const struct i2c_master *master)
{
    return master->session->inputs & SCL;
}

static bool wait_half_period(struct i2c_master *master, struct error *error)
{
    return session_wait_both(master->session, master->speed.seconds / 2, master->speed.dots / 2,
                             error);
}

/* From the fall of SCL to the end of its high time, which is where the wire is read. */
static bool clock_high(struct i2c_master *master, bool sda, struct error *error)
{
    struct i2c_speed speed = master->speed;
    drive(master, SCL, false);
    bool moves = sda != ((master->session->inputs & SDA) != 0);
    if (moves && !session_wait_both(master->session, speed.seconds * HOLD_SHARE, HOLD_DOTS, error))
        return false;
    drive(master, SDA, sda);
    if (!session_wait_both(master->session, speed.seconds * (moves ? 0.5 - HOLD_SHARE : 0.5),
                           (speed.dots + 1) / 2 - (moves ? HOLD_DOTS : 0), error))
        return false;
    drive(master, SCL, true);
    return wait_half_period(master, error);
}

static bool read_wire(struct i2c_master *master, bool *level, struct error *error)
{
    osdsim_pins wire;
    if (!session_sample(master->session, pin_mask(OSDSIM_OUT_SDA, 1), &wire, error))
        return false;
    if (wire >> OSDSIM_FLOAT_SHIFT)
        return fail(error, STATUS_FAILED, master->session->where, "SDA is %s while SCL is high",
                    pin_value_text(wire, OSDSIM_OUT_SDA, 1).text);
    *level = wire != 0;
    return true;
}

/* One whole clock; SCL falls in the next cycle. */
static bool exchange_bit(struct i2c_master *master, bool sent, bool *seen,
                         const struct raster_target *target, struct error *error)
{
    if (!clock_high(master, sent, error) || !read_wire(master, seen, error) ||
        (target && !session_wait_until(master->session, *target, error)))
        return false;
    drive(master, SCL, false);
    return true;
}

/* With SCL high and SDA let go. */
static bool require_free_bus(struct i2c_master *master, struct error *error)
{
    bool free = false;
    for (unsigned clocks = 0; read_wire(master, &free, error); clocks++) {
        if (free)
            return true;
        if (!master->chip_may_drive || clocks == RECOVERY_CLOCKS)
            return fail(error, STATUS_FAILED, master->session->where,
                        "the chip holds SDA low while the bus should be free");
        if (!clock_high(master, true, error))
            break;
    }
    return false;
}

bool i2c_start(struct i2c_master *master, struct error *error)
{
    bool set_up = scl_is_high(master)
                      ? master->session->cycle > 0 || wait_half_period(master, error)
                      : clock_high(master, true, error);
    if (!set_up || !require_free_bus(master, error))
        return false;
    drive(master, SDA, false);
    master->chip_may_drive = false;
    master->expects_address = true;
    if (!wait_half_period(master, error))
        return false;
    drive(master, SCL, false);
    return true;
}

bool i2c_stop(struct i2c_master *master, struct error *error)
{
    /* A chip that is sending could hide the STOP; a START, when SDA is free, silences it. */
    if (master->chip_may_drive && !i2c_start(master, error))
        return false;
    if (!clock_high(master, false, error))
        return false;
    drive(master, SDA, true);
    master->expects_address = false;
    return wait_half_period(master, error) && require_free_bus(master, error);
}

bool i2c_abandon(struct i2c_master *master, struct error *error)
{
    master->expects_address = false;
    return clock_high(master, true, error);
}

static bool send_bits(struct i2c_master *master, uint8_t byte, unsigned count,
                      const struct raster_target *target, struct error *error)
{
    for (unsigned i = 1; i <= count; i++) {
        bool sent = byte >> (I2C_BYTE_BITS - i) & 1;
        bool seen;
        if (!exchange_bit(master, sent, &seen, i == count ? target : NULL, error))
            return false;
        if (seen != sent && !master->chip_may_drive)
            return fail(error, STATUS_FAILED, master->session->where,
                        "the chip drives SDA during bit %u of %02Xh, which the master is sending",
                        I2C_BYTE_BITS - i, byte);
    }
    return true;
}

bool i2c_cut_byte(struct i2c_master *master, uint8_t byte, unsigned count, struct error *error)
{
    return send_bits(master, byte, count, NULL, error);
}

bool i2c_write(struct i2c_master *master, uint8_t byte, const struct raster_target *target,
               bool *acknowledged, struct error *error)
{
    bool wire;
    if (!send_bits(master, byte, I2C_BYTE_BITS, target, error) ||
        !exchange_bit(master, true, &wire, NULL, error))
        return false;
    *acknowledged = !wire;
    master->chip_may_drive |= master->expects_address && byte & READ_BIT && *acknowledged;
    master->expects_address = false;
    return true;
}

bool i2c_read(struct i2c_master *master, bool acknowledge, uint8_t *byte, struct error *error)
{
    bool wire;
    *byte = 0;
    for (unsigned i = 0; i < I2C_BYTE_BITS; i++) {
        if (!exchange_bit(master, true, &wire, NULL, error))
            return false;
        *byte = (uint8_t)(*byte << 1 | wire);
    }
    master->chip_may_drive &= acknowledge;
    if (!exchange_bit(master, !acknowledge, &wire, NULL, error))
        return false;
    return wire || acknowledge ||
           fail(error, STATUS_FAILED, master->session->where,
                "SDA is low during the master's acknowledge of a byte that it has read");
}
