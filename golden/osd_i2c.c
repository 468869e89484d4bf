/* The I2C slave, from the levels of SCL and SDA to bytes. */
#include "osd_internal.h"

enum { IDLE, ADDRESSING, WRITING, READING };
enum { DATA_CLOCKS = 8, READ_BIT = 1 };

static void drive_next_bit(struct osdsim_i2c *bus)
{
    bus->pulls_sda = !flag(bus->outgoing, DATA_CLOCKS - 1U - bus->clocks);
}

void osd_i2c_send(struct osdsim_i2c *bus, uint8_t byte)
{
    bus->outgoing = byte;
    drive_next_bit(bus);
}

static void clock_rose(struct osdsim_i2c *bus)
{
    if (bus->clocks < DATA_CLOCKS)
        bus->shift = (uint8_t)(bus->shift << 1 | bus->sda);
    else
        bus->acknowledged = !bus->sda;
    bus->clocks++;
}

static enum i2c_event byte_ended(struct osdsim_i2c *bus, bool readable)
{
    bool ours = bus->shift == OSDSIM_I2C_ADDRESS ||
                (readable && bus->shift == (OSDSIM_I2C_ADDRESS | READ_BIT));
    if (bus->phase == ADDRESSING && !ours)
        bus->phase = IDLE;
    bus->pulls_sda = bus->phase == ADDRESSING || bus->phase == WRITING;
    return bus->phase == WRITING ? I2C_BYTE : I2C_NOTHING;
}

static enum i2c_event acknowledge_ended(struct osdsim_i2c *bus)
{
    bus->clocks = 0;
    bus->pulls_sda = false;
    if (bus->phase == ADDRESSING)
        bus->phase = bus->shift & READ_BIT ? READING : WRITING;
    else if (bus->phase == READING && !bus->acknowledged)
        bus->phase = IDLE;
    return bus->phase == READING ? I2C_FETCH : I2C_NOTHING;
}

/* Bytes are written and fetched on falling edges. [byte-timing] */
static enum i2c_event clock_fell(struct osdsim_i2c *bus, bool readable)
{
    if (bus->clocks == DATA_CLOCKS)
        return byte_ended(bus, readable);
    if (bus->clocks > DATA_CLOCKS)
        return acknowledge_ended(bus);
    if (bus->phase == READING)
        drive_next_bit(bus);
    return I2C_NOTHING;
}

enum i2c_event osd_i2c_sense(struct osdsim_i2c *bus, bool scl, bool sda, bool readable)
{
    bool scl_moved = scl != bus->scl;
    bool sda_moved = sda != bus->sda;
    bus->scl = scl;
    bus->sda = sda;

    if (scl && !scl_moved && sda_moved) {
        bus->phase = sda ? IDLE : ADDRESSING;
        bus->clocks = 0;
        bus->pulls_sda = false;
        return sda ? I2C_NOTHING : I2C_START;
    }
    if (!scl_moved || bus->phase == IDLE)
        return I2C_NOTHING;
    if (!scl)
        return clock_fell(bus, readable);
    clock_rose(bus);
    return I2C_NOTHING;
}
