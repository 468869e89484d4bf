/* osdsim import: prints a capture as a scenario. */
#include <stddef.h>
#include <string.h>

#include "base/words.h"
#include "cli/command.h"
#include "import/import.h"

struct import_options {
    const char *chip;
    const char *channel[WIRES];
    const char *sample_rate, *video, *address_bits, *from, *to, *longest_wait;
};

#define TEXT(member) OPTION_TEXT, offsetof(struct import_options, member)

static const struct option IMPORT_OPTIONS[] = {
    {"--chip", "CHIP", "the chip that the capture was taken at", TEXT(chip)},
    {"--scl", "NAME", "SCL's channel, if neither its name nor its behaviour gives it away",
     TEXT(channel[WIRE_SCL])},
    {"--sda", "NAME", "SDA's channel", TEXT(channel[WIRE_SDA])},
    {"--hs", "NAME", "the horizontal sync's channel, or 'none'", TEXT(channel[WIRE_HS])},
    {"--vs", "NAME", "the vertical sync's channel, or 'none'", TEXT(channel[WIRE_VS])},
    {"--sample-rate", "HERTZ", "for a file that states none, such as 24MHz", TEXT(sample_rate)},
    {"--video", "MODE", "the monitor's video mode, such as 800x600@72", TEXT(video)},
    {"--address-bits", "7|8", "how decoded text or a table shows addresses", TEXT(address_bits)},
    {"--from", "TIME", "take the capture from this time on, such as 1.5s", TEXT(from)},
    {"--to", "TIME", "and up to this one", TEXT(to)},
    {"--longest-wait", "TIME", "shorten longer idle times to this; the default is 60s",
     TEXT(longest_wait)},
    {0},
};

static bool take_time(const char *option, const char *word, bool may_be_zero, double *seconds,
                      struct error *error)
{
    return !word || (may_be_zero && same_word(word, "0")) ||
           (word_to_seconds(word, seconds) && (may_be_zero || *seconds > 0)) ||
           bad_input(error, NOWHERE, "%s must be a time%s, such as 2s or 20ms, not '%s'", option,
                     may_be_zero ? "" : " above 0", word);
}

static bool make_request(const struct import_options *options, struct import_request *request,
                         struct error *error)
{
    request->chip = chip_find(options->chip, NOWHERE, error);
    if (!request->chip)
        return false;
    memcpy(request->channel, options->channel, sizeof request->channel);
    request->video = options->video;

    if (!(request->chip->features & CHIP_OSD) &&
        (options->channel[WIRE_SCL] || options->channel[WIRE_SDA] || options->video ||
         options->address_bits || options->from || options->to || options->longest_wait))
        return bad_input(error, NOWHERE,
                         "the %s has no bus, and takes only --hs, --vs and --sample-rate",
                         request->chip->name);
    if (options->sample_rate && !(word_to_hertz(options->sample_rate, &request->sample_hertz) &&
                                  request->sample_hertz >= 1))
        return bad_input(error, NOWHERE,
                         "--sample-rate must be a frequency such as 24MHz, not '%s'",
                         options->sample_rate);
    if (options->address_bits && !word_in_list(options->address_bits, "7 8"))
        return bad_input(error, NOWHERE, "--address-bits must be 7 or 8, not '%s'",
                         options->address_bits);
    if (options->address_bits)
        request->address_form = *options->address_bits == '7' ? ADDRESS_7_BITS : ADDRESS_8_BITS;
    return take_time("--from", options->from, true, &request->from, error) &&
           take_time("--to", options->to, false, &request->to, error) &&
           take_time("--longest-wait", options->longest_wait, false, &request->longest_wait, error);
}

static bool run(struct invocation *invocation, struct error *error)
{
    struct import_options options = {0};
    if (!options_parse(invocation, &(struct option_group){IMPORT_OPTIONS, &options}, 1, error))
        return false;
    if (invocation->operands.count != 1 || !options.chip)
        return bad_input(error, NOWHERE,
                         "import needs one capture and --chip, such as: osdsim import %s",
                         invocation->command->example);

    const char *path = invocation->operands.items[0];
    struct import_request request = {.path = strcmp(path, "-") == 0 ? "/dev/stdin" : path};
    struct buffer notes = {0};
    bool ok =
        make_request(&options, &request, error) && import_capture(&request, stdout, &notes, error);
    (void)fflush(stdout);
    for (char *rest = ok ? notes.data : NULL; rest && *rest;)
        (void)fprintf(stderr, "%s: note: %s\n", request.path, strsep(&rest, "\n"));
    buffer_free(&notes);
    return ok;
}

const struct command IMPORT_COMMAND = {
    .name = "import",
    .operands = "CAPTURE --chip CHIP",
    .summary = "print a logic analyser's capture of the bus, or of the syncs, as a scenario",
    .example = "monitor.sr --chip wt6805 > monitor.osd",
    .run = run,
};
