#include "stimulus/osd_writer.h"

#include "session/write_probe.h"

enum { ROW_MARK = 0x80, PAGE_SHIFT = 5, FORMAT_C_MARK = 0x40, D8_MARK = 0x20 };
enum { D8 = 0x100, TOGGLE_D8 = 0xFF, READ_BIT = 1 };

static bool send(struct i2c_master *master, unsigned byte, struct error *error)
{
    bool acknowledged;
    return i2c_write(master, (uint8_t)byte, NULL, &acknowledged, error) &&
           (acknowledged || fail(error, STATUS_FAILED, master->session->where,
                                 "%02Xh was not acknowledged", (uint8_t)byte));
}

static unsigned row_byte(struct osdsim_address address)
{
    return ROW_MARK | (unsigned)address.page << PAGE_SHIFT | address.row;
}

/* With TP=1, format c would take this value for a toggle of D8. */
static bool would_toggle(const struct i2c_master *master, const struct addressed_value *write)
{
    return (uint8_t)write->value == TOGGLE_D8 && write->address.page == OSDSIM_PAGE_CHARACTERS &&
           write->address.row < OSDSIM_ROWS && session_osd(master->session)->settings.d8_toggles;
}

/* How many of the values, from the first on, one format c COLUMN byte can carry. */
static size_t stream_length(const struct i2c_master *master, const struct addressed_value *values,
                            size_t count)
{
    size_t length = 0;
    while (length < count && row_byte(values[length].address) == row_byte(values->address) &&
           values[length].address.column == values->address.column + length &&
           (values[length].value & D8) == (values->value & D8) &&
           !would_toggle(master, &values[length]))
        length++;
    return length;
}

/* Sends values until they end or format c ends the transfer, and sets `*sent` to how many. */
static bool send_transfer(struct i2c_master *master, enum write_format format,
                          const struct addressed_value *values, size_t count, size_t *sent,
                          struct error *error)
{
    bool ok = i2c_start(master, error) && send(master, OSDSIM_I2C_ADDRESS, error);
    bool streaming = false;
    size_t at = 0;
    while (ok && at < count && !streaming) {
        const struct addressed_value *write = &values[at];
        size_t length = stream_length(master, write, count - at);
        streaming = (format == FORMAT_C && length > 0) || (format == FORMAT_AUTO && length > 1);

        if (at == 0 || format == FORMAT_A ||
            row_byte(write[-1].address) != row_byte(write->address))
            ok = send(master, row_byte(write->address), error);
        ok = ok && send(master,
                        write->address.column | (streaming ? FORMAT_C_MARK : 0U) |
                            (write->value & D8 ? D8_MARK : 0U),
                        error);
        for (size_t end = at + (streaming ? length : 1); ok && at < end; at++)
            ok = send(master, values[at].value, error);
    }
    *sent = at;
    return ok && i2c_stop(master, error);
}

bool osd_write_values(struct i2c_master *master, enum write_format format,
                      const struct addressed_value *values, size_t count, struct error *error)
{
    for (size_t sent = 0; count > 0; values += sent, count -= sent)
        if (!send_transfer(master, format, values, count, &sent, error))
            return false;
    return true;
}

bool osd_read_bytes(struct i2c_master *master, struct osdsim_address from, uint8_t *bytes,
                    size_t count, struct error *error)
{
    bool ok = i2c_start(master, error) && send(master, OSDSIM_I2C_ADDRESS, error) &&
              send(master, row_byte(from), error) && send(master, from.column, error) &&
              i2c_start(master, error) && send(master, OSDSIM_I2C_ADDRESS | READ_BIT, error);
    for (size_t i = 0; ok && i < count; i++)
        ok = i2c_read(master, i + 1 < count, &bytes[i], error);
    return ok && i2c_stop(master, error);
}
