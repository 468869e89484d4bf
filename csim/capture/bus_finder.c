/* Every possible pair is decoded. On a real bus, nearly every START and STOP comes after a whole
 * number of bytes, and the clock rests between transfers. */
#include "capture/bus_finder.h"

#include <stdlib.h>

#include "base/words.h"
#include "capture/channels.h"
#include "capture/i2c_decoder.h"

/* The search ends at the first such number of changes by which it has found a bus. */
enum { CHANGES_BETWEEN_LOOKS = 4 << 20, DIGEST_FACTOR = 1000003, FEWEST_RIVAL_BYTES = 2 };

enum { BYTE_CLOCKS = 9 };

struct trial {
    size_t scl, sda; /* places among the watched channels */
    uint64_t mask;
    struct i2c_decoder decoder;

    uint64_t bytes, refusals; /* since the START */
    bool cut, has_ones;
    uint64_t good, bad;   /* bytes in well-formed transfers, and in the others */
    uint64_t idle_clocks; /* after a STOP */
    bool stopped;
    uint64_t digest;
};

struct survey {
    struct channel_set watched;
    struct trial *trials;
    size_t count;
};

/* A clock beside a line that just stays low reads as zeros, which prove nothing. */
static void end_transfer(struct trial *trial, bool open)
{
    if (open && (trial->cut || trial->bytes == 0))
        trial->bad += trial->bytes + 1;
    else if (trial->has_ones)
        trial->good += trial->bytes;
    trial->bytes = trial->refusals = 0;
    trial->cut = trial->has_ones = false;
}

static void try_levels(struct trial *trial, struct levels levels)
{
    struct bus_event events[I2C_MOST_EVENTS];
    bool open = trial->decoder.in_transfer;
    bool scl = levels.bits >> trial->scl & 1;
    trial->idle_clocks += trial->stopped && scl && !trial->decoder.scl;
    size_t count = i2c_decoder_see(&trial->decoder, levels.seconds, scl,
                                   levels.bits >> trial->sda & 1, events);
    for (const struct bus_event *event = events; event < events + count; event++) {
        if (event->kind == BUS_START || event->kind == BUS_STOP) {
            end_transfer(trial, open);
            trial->stopped = event->kind == BUS_STOP;
        } else if (event->kind == BUS_CUT) {
            trial->cut = true;
        } else {
            trial->bytes++;
            trial->refusals += !event->acknowledged;
            trial->has_ones |= event->byte != 0 && event->byte != UINT8_MAX;
            trial->digest = trial->digest * DIGEST_FACTOR + event->byte;
        }
    }
}

static bool is_bus(const struct trial *trial)
{
    return trial->good > trial->bad + trial->idle_clocks / BYTE_CLOCKS;
}

static const struct trial *best_of(const struct survey *survey)
{
    const struct trial *best = NULL;
    for (const struct trial *trial = survey->trials; trial < survey->trials + survey->count;
         trial++)
        if (is_bus(trial) && (!best || trial->good > best->good))
            best = trial;
    return best;
}

static bool run_trials(struct survey *survey, struct capture *capture, struct error *error)
{
    if (!capture_watch(capture, survey->watched.channel, survey->watched.count, error))
        return false;
    struct levels levels;
    uint64_t before = 0;
    for (uint64_t changes = 1; capture_next(capture, &levels, error); changes++) {
        uint64_t moved = changes == 1 ? UINT64_MAX : levels.bits ^ before;
        before = levels.bits;
        for (size_t i = 0; i < survey->count; i++)
            if (moved & survey->trials[i].mask)
                try_levels(&survey->trials[i], levels);
        if (changes % CHANGES_BETWEEN_LOOKS == 0 && best_of(survey))
            return true;
    }
    /* A transfer that the capture's end cuts off counts only if there is no better evidence. */
    bool found = best_of(survey) != NULL;
    for (size_t i = 0; i < survey->count && !found; i++)
        if (survey->trials[i].refusals == 0)
            end_transfer(&survey->trials[i], false);
    return !capture->failed;
}

/* Another bus. A simulator's copy of this one, in another scope, is not; nor is a chance reading
 * of one of this one's wires. */
static bool is_rival(const struct survey *survey, const struct trial *trial,
                     const struct trial *best)
{
    const struct channel *const *channel = survey->watched.channel;
    if (trial == best || !is_bus(trial))
        return false;
    if (trial->digest == best->digest &&
        same_word(channel[trial->scl]->leaf, channel[best->scl]->leaf) &&
        same_word(channel[trial->sda]->leaf, channel[best->sda]->leaf))
        return false;
    return trial->mask & best->mask ? 2 * trial->good > best->good
                                    : trial->good >= FEWEST_RIVAL_BYTES;
}

static bool cannot_tell(const struct capture *capture, const char *why, struct error *error)
{
    error_set(error, STATUS_BAD_INPUT, IN_FILE(capture->path),
              "cannot tell which channels are SCL and SDA: %s; name them with --scl and --sda",
              why);
    channels_append(capture, error);
    return false;
}

static bool choose(const struct survey *survey, const struct capture *capture,
                   struct bus_wires *wires, struct error *error)
{
    const struct channel *const *channel = survey->watched.channel;
    const struct trial *best = best_of(survey);
    if (!best)
        return cannot_tell(capture, "no pair of them behaves as I2C does", error);
    *wires = (struct bus_wires){channel[best->scl], channel[best->sda], .by_behaviour = true};
    for (const struct trial *trial = survey->trials; trial < survey->trials + survey->count;
         trial++)
        if (is_rival(survey, trial, best))
            return bad_input(error, IN_FILE(capture->path),
                             "the channels are ambiguous, as more than one pair carries I2C; "
                             "choose --scl '%s' --sda '%s', or --scl '%s' --sda '%s'",
                             wires->scl->name, wires->sda->name, channel[trial->scl]->name,
                             channel[trial->sda]->name);
    return true;
}

static bool find_by_behaviour(struct capture *capture, const struct channel_set *clocks,
                              const struct channel_set *data, struct bus_wires *wires,
                              struct error *error)
{
    struct survey survey = {.trials =
                                calloc(clocks->count * data->count + 1, sizeof(struct trial))};
    if (!survey.trials)
        return out_of_memory(error);
    for (size_t i = 0; i < clocks->count; i++) {
        for (size_t j = 0; j < data->count; j++) {
            size_t scl = channel_set_add(&survey.watched, clocks->channel[i]);
            size_t sda = channel_set_add(&survey.watched, data->channel[j]);
            if (scl != sda)
                survey.trials[survey.count++] = (struct trial){
                    scl, sda, .mask = 1ULL << scl | 1ULL << sda, .decoder = {.strict = true}};
        }
    }
    bool ok = clocks->overflowed || data->overflowed || survey.watched.overflowed
                  ? cannot_tell(capture, "there are too many to try", error)
                  : run_trials(&survey, capture, error) && choose(&survey, capture, wires, error);
    free(survey.trials);
    return ok;
}

bool bus_find(struct capture *capture, const char *scl, const char *sda, struct bus_wires *wires,
              struct error *error)
{
    struct channel_set clocks, data;
    if (!channels_for(capture, WIRE_SCL, scl, &clocks, error) ||
        !channels_for(capture, WIRE_SDA, sda, &data, error))
        return false;
    if (clocks.count == 1 && data.count == 1) {
        *wires = (struct bus_wires){clocks.channel[0], data.channel[0], .by_behaviour = false};
        return channel_set_add(&clocks, wires->sda) != 0 ||
               cannot_tell(capture, "one channel cannot be both", error);
    }
    if (clocks.count == 0)
        channels_all(capture, &clocks);
    if (data.count == 0)
        channels_all(capture, &data);
    return find_by_behaviour(capture, &clocks, &data, wires, error);
}
