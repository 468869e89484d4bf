/* sync-capture: the WT8045's syncs, streamed from a capture as time passes. */
#include <stddef.h>

#include "base/file.h"
#include "capture/channels.h"
#include "scenario/statement.h"
#include "stimulus/sync_source.h"

/* What is being replayed. It joins the player's observers, so that the end of the run closes it. */
struct replay {
    struct observer observer;
    struct sync_feed feed;
    struct capture capture;
    unsigned axis_of[OSDSIM_AXES]; /* each watched channel */
    bool failed;
    struct error error;
};

struct recording {
    const char *path;
    const char *names[OSDSIM_AXES];
    double sample_hertz;
    struct replay *replay; /* room for one, in case this statement is the first to be played */
};

/* A sync that is left out stays low. */
static bool feed_next(struct sync_feed *feed, struct sync_levels *next)
{
    struct replay *replay = CONTAINER_OF(feed, struct replay, feed);
    struct levels levels;
    if (!capture_next(&replay->capture, &levels, &replay->error)) {
        replay->failed = replay->capture.failed;
        return false;
    }
    *next = (struct sync_levels){.seconds = levels.seconds};
    for (size_t i = 0; i < replay->capture.watched_count; i++)
        next->level[replay->axis_of[i]] = levels.bits >> i & 1;
    return true;
}

static bool replay_open(struct replay *replay, const struct recording *recording,
                        struct error *error)
{
    struct capture *capture = &replay->capture;
    const struct channel *found[OSDSIM_AXES], *watched[OSDSIM_AXES];
    if (!capture_open(capture, recording->path, recording->sample_hertz, error) ||
        !channels_find_syncs(capture, recording->names, true, found, error))
        return false;
    size_t count = 0;
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        replay->axis_of[count] = axis;
        watched[count] = found[axis];
        count += found[axis] != NULL;
    }
    replay->feed.next = feed_next;
    return capture_watch(capture, watched, count, error);
}

/* Fails if the file could not be read as far as it was needed. */
static bool replay_close(struct replay *replay, struct error *error)
{
    bool ok = !replay->failed;
    if (!ok)
        *error = replay->error;
    replay->failed = false;
    capture_close(&replay->capture);
    return ok;
}

/* ---- Parsing ---- */

/* KEY=NAME, or KEY="NAME", which is two words. */
static bool parse_channel(struct parser *parser, const char *word, const char **name)
{
    word = *word ? word : parser_word(parser, "a channel's name");
    *name = word ? parser_keep(parser, word) : NULL;
    return *name != NULL;
}

static bool parse_option(struct parser *parser, struct recording *recording)
{
    for (unsigned axis = 0; axis < OSDSIM_AXES; axis++) {
        const char *name = parser_accept_setting(parser, axis == OSDSIM_H ? "h" : "v");
        if (name)
            return parse_channel(parser, name, &recording->names[axis]);
    }
    const char *rate = parser_accept_setting(parser, "sample-rate");
    if (!rate)
        return parser_unexpected(parser, "h v sample-rate");
    return (word_to_hertz(rate, &recording->sample_hertz) && recording->sample_hertz > 0) ||
           parser_fail(parser, "the sample rate must be a frequency such as 24MHz, not '%s'", rate);
}

/* Reads the whole capture, so that a bad one is refused before anything runs. */
static bool check_recording(struct parser *parser, const struct recording *recording)
{
    struct replay *replay = recording->replay;
    bool opened = replay_open(replay, recording, parser->error);
    struct sync_levels levels;
    while (opened && feed_next(&replay->feed, &levels))
        continue;
    if (replay_close(replay, parser->error) && opened)
        return true;
    error_locate(parser->error, parser->where);
    error_append(parser->error, "\n  here, the options are h=, v= and sample-rate=");
    return false;
}

static bool parse_capture(struct parser *parser)
{
    struct recording *recording = parser_emit(parser, sizeof *recording);
    const char *name = recording ? parser_word(parser, "a capture's name") : NULL;
    if (!name)
        return false;
    recording->path = path_beside(&parser->scenario->arena, parser->where.file, name);
    recording->replay = parser_alloc(parser, sizeof *recording->replay);
    if (!recording->path || !recording->replay)
        return out_of_memory(parser->error);
    while (parser_words_left(parser))
        if (!parse_option(parser, recording))
            return false;
    return check_recording(parser, recording);
}

/* ---- Playing ---- */

static bool end_replay(struct observer *observer, struct player *player, struct error *error)
{
    sync_source_replay(player->session->source, NULL);
    return replay_close((struct replay *)observer, error);
}

static bool play_capture(struct player *player, const void *data, struct error *error)
{
    const struct recording *recording = data;
    struct observer *observer = player->observers;
    while (observer && observer->end != end_replay)
        observer = observer->next;
    if (!observer) {
        observer = &recording->replay->observer;
        *observer = (struct observer){.end = end_replay, .next = player->observers};
        player->observers = observer;
    }
    struct replay *replay = (struct replay *)observer;
    if (!replay_close(replay, error) || !replay_open(replay, recording, error))
        return false;
    sync_source_replay(player->session->source, &replay->feed);
    return true;
}

const struct statement_kind CAPTURE_STATEMENTS[] = {
    {"sync-capture", "FILE [h=CHANNEL|none] [v=CHANNEL|none] [sample-rate=HERTZ]", CHIP_SYNC,
     parse_capture, .play = play_capture},
    {0},
};
