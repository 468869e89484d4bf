/* The OSD chips' import: the bus's traffic as statements, in a video mode, and then a frame. */
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "capture/bus_finder.h"
#include "import/bus_lines.h"
#include "import/ending.h"
#include "import/mode_choice.h"
#include "import/script.h"

/* Nothing in the chips lasts this long, and only the phase of the blinking depends on it. */
static const double LONGEST_WAIT_SECONDS = 60;

struct bus_script {
    struct script *script;
    struct bus_log log;
    struct bus_plan plan;
    struct sync_reading syncs; /* `found` only if they give the mode */
    struct mode_choice choice;
    bool mode_is_known;

    /* Of one attempt at the text. */
    struct rehearsal *rehearsal;
    struct bus_lines lines;
    bool cut_short;
};

/* ---- Reading the capture ---- */

static bool read_decoded(struct bus_script *bus, struct error *error)
{
    struct script *script = bus->script;
    if (!bus_log_from_decoded(&bus->log, &script->capture, script->request->address_form, error))
        return false;
    buffer_printf(&script->origin, "Its addresses are read as having %d bits.\n",
                  (int)bus->log.form);
    if (!bus->log.timed)
        buffer_puts(&script->notes,
                    "the text has no times, so the transfers follow one another at 100 kHz; times "
                    "need sample numbers in the text, and --sample-rate.\n");
    return true;
}

static bool read_levels(struct bus_script *bus, struct error *error)
{
    struct script *script = bus->script;
    const char *const *names = script->request->channel;
    struct bus_wires wires;
    if (!bus_find(&script->capture, names[WIRE_SCL], names[WIRE_SDA], &wires, error) ||
        !bus_log_from_levels(&bus->log, &script->capture, wires.scl, wires.sda, error))
        return false;
    if (bus->log.addresses == 0) {
        error_set(error, STATUS_BAD_INPUT, IN_FILE(script->capture.path),
                  "there is no I2C transfer with '%s' as SCL and '%s' as SDA; name other channels "
                  "with --scl and --sda",
                  wires.scl->name, wires.sda->name);
        channels_append(&script->capture, error);
        return false;
    }
    buffer_printf(&script->origin, "SCL is '%s' and SDA is '%s'%s.\n", wires.scl->name,
                  wires.sda->name, wires.by_behaviour ? ", going by how they move" : "");
    if (bus->log.overlooked_conditions > 0)
        buffer_printf(&script->notes,
                      "a START or STOP comes inside an address or just before an acknowledge "
                      "(%" PRIu64 " in all); such ones are %s.\n",
                      bus->log.overlooked_conditions,
                      bus->log.follows_chip ? "heeded, as by the chip, though not by sigrok"
                                            : "passed over, as by sigrok");
    const struct channel *syncs[OSDSIM_AXES];
    return script_measure_syncs(script, syncs, &bus->syncs, error);
}

static bool make_plan(struct bus_script *bus, struct error *error)
{
    const struct import_request *request = bus->script->request;
    bus->plan = (struct bus_plan){request->from, request->to > 0 ? request->to : INFINITY,
                                  .longest_wait = request->longest_wait > 0 ? request->longest_wait
                                                                            : LONGEST_WAIT_SECONDS};
    bool windowed = request->from > 0 || request->to > 0;
    if (windowed && !bus->log.timed)
        return bad_input(error, IN_FILE(request->path),
                         "--from and --to need times: sample numbers, and --sample-rate");
    return bus_plan_make(&bus->log, &bus->plan, error) &&
           (bus->plan.addresses > 0 ||
            bad_input(error, IN_FILE(request->path), "the capture holds no I2C transfer%s",
                      windowed ? " between --from and --to" : ""));
}

static bool choose_mode(struct bus_script *bus, struct error *error)
{
    const struct import_request *request = bus->script->request;
    bus->syncs.found =
        bus->syncs.found && !request->video && mode_from_syncs(&bus->syncs, &bus->choice);
    bus->mode_is_known = bus->syncs.found || request->video;
    if (bus->mode_is_known)
        return !request->video || mode_by_name(request->video, &bus->choice, error);

    if (request->channel[WIRE_HS] || request->channel[WIRE_VS])
        buffer_puts(&bus->script->notes, "the syncs give no video mode, which takes HS, VS and a "
                                         "whole frame; name one with --video.\n");
    const struct video_mode *mode = video_mode_default();
    bus->choice = mode_with_polarities(mode->h.positive, mode->v.positive);
    return true;
}

/* ---- The text ---- */

/* How long the source must run before the capture's part does, for their frames to start together.
 * In an interlaced mode the source begins with the field whose VS starts with a line. */
static double lead_of(const struct bus_script *bus)
{
    if (!bus->syncs.found)
        return 0;
    const struct video_mode *mode = &bus->choice.mode;
    double field = 1 / video_mode_field_hertz(mode);
    double round = mode->interlaced ? 2 * field : field;
    double start = bus->syncs.field_start - bus->plan.from +
                   (mode->interlaced && bus->syncs.starts_mid_line ? field : 0);
    double lead = -remainder(start, round);
    return lead > -1 / video_mode_line_hertz(mode) ? lead : lead + round;
}

/* If the capture holds a whole frame after the chip's last byte, the last such frame is the one. */
static bool write_ending(struct bus_script *bus, struct error *error)
{
    const struct bus_lines *lines = &bus->lines;
    if (bus->cut_short)
        return ending_write(bus->rehearsal, 0, true, error);
    if (bus->syncs.found) {
        double field = bus->syncs.axis[OSDSIM_V].period, line = bus->syncs.axis[OSDSIM_H].period;
        double fields = floor((bus->plan.to + line - bus->syncs.field_start) / field) - 1;
        double start = bus->syncs.field_start + fields * field;
        if (start > lines->last_played)
            return ending_write(bus->rehearsal, start - field / 2 + lines->shift, false, error);
    }
    return ending_write(bus->rehearsal, bus->plan.to + lines->shift, true, error);
}

static void say_what_is_dropped(struct bus_script *bus, double *said)
{
    if (bus->lines.dropped > *said)
        rehearsal_print(bus->rehearsal, "# %s of idle time are left out here\n",
                        duration_of(bus->lines.dropped - *said).text);
    *said = bus->lines.dropped;
}

static bool write_text(struct bus_script *bus, struct error *error)
{
    FILE *body = bus->script->body;
    if (!file_temporary_rewind(body, error))
        return false;
    if (ftruncate(fileno(body), 0) != 0)
        return bad_input(error, NOWHERE, "cannot write a temporary file: %s", strerror(errno));
    rehearsal_close(bus->rehearsal);
    bus->rehearsal = rehearsal_open(bus->script->request->chip, &bus->choice.mode, body, error);
    struct bus_lines *lines = &bus->lines;
    if (!bus->rehearsal || !bus_lines_begin(lines, &bus->log, &bus->plan, lead_of(bus), error))
        return false;
    rehearsal_print(bus->rehearsal, "%s\n\n", bus->choice.statement);

    double said = 0;
    bus->cut_short = false;
    while (bus_lines_next(lines)) {
        bus->cut_short = !rehearsal_has_room(bus->rehearsal, &lines->line);
        if (bus->cut_short)
            break;
        say_what_is_dropped(bus, &said);
        if (!rehearsal_add(bus->rehearsal, &lines->line, error))
            return false;
        if (lines->unfinished)
            rehearsal_print(bus->rehearsal, "# the capture ends before that transfer's STOP\n");
    }
    rehearsal_print(bus->rehearsal, "\n");
    say_what_is_dropped(bus, &said);
    return write_ending(bus, error);
}

/* With no better evidence, the monitor's syncs had the polarities that its firmware wrote. */
static bool write_in_written_polarities(struct bus_script *bus, struct error *error)
{
    const struct osdsim_settings *settings = &session_osd(&bus->rehearsal->session)->settings;
    const struct video_mode *mode = &bus->choice.mode;
    if (bus->mode_is_known || !bus->rehearsal->polarity_written ||
        (settings->hs_positive == mode->h.positive && settings->vs_positive == mode->v.positive))
        return true;
    bus->choice = mode_with_polarities(settings->hs_positive, settings->vs_positive);
    return write_text(bus, error);
}

static void add_notes(const struct bus_script *bus)
{
    struct buffer *notes = &bus->script->notes;
    const struct bus_plan *plan = &bus->plan;
    if (plan->chip_addresses == 0)
        buffer_printf(notes, "no transfer is addressed to the chip, at %02Xh.\n",
                      OSDSIM_I2C_ADDRESS);
    else if (!plan->chip_answers)
        buffer_printf(
            notes, "the chip never acknowledges its address, %02Xh%s.\n", OSDSIM_I2C_ADDRESS,
            bus->rehearsal->departures ? "; what was sent to it is played regardless" : "");
    else if (bus->rehearsal->departures > 0)
        buffer_printf(notes,
                      "the chip and the model answer differently (%" PRIu64
                      " in all); the comments say where.\n",
                      bus->rehearsal->departures);

    const struct osdsim_osd *osd = session_osd(&bus->rehearsal->session);
    if (osd->write_count > 0 && !osd->line.on)
        buffer_puts(notes, "the OSD is off at the end; put a 'frame' where it is on or, if the "
                           "capture missed the set-up, 'set ENOSD=1' at the start.\n");
    if (bus->lines.dropped > 0)
        buffer_printf(notes, "idle times are shortened to %s; see --longest-wait.\n",
                      duration_of(plan->longest_wait).text);
    if (bus->cut_short)
        buffer_printf(notes,
                      "the scenario stops at %s of the capture, at the limits of its size; "
                      "--from takes a later part.\n",
                      duration_of(bus->lines.line_starts).text);
}

bool script_bus(struct script *script, struct error *error)
{
    struct bus_script *bus = calloc(1, sizeof *bus);
    if (!bus)
        return out_of_memory(error);
    bus->script = script;
    bool ok = (script->capture.decoded ? read_decoded : read_levels)(bus, error) &&
              make_plan(bus, error) && choose_mode(bus, error) && write_text(bus, error) &&
              write_in_written_polarities(bus, error);
    if (ok)
        add_notes(bus);
    rehearsal_close(bus->rehearsal);
    bus_log_close(&bus->log);
    free(bus);
    return ok;
}
