#include "capture/channels.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "base/words.h"

enum { LONGEST_PART = 16, MOST_LISTED = 16, FEWEST_LINES = 20 };

static const struct {
    const char *name;
    const char *option;
    const char *usual_names;
} WIRE[WIRES] = {
    [WIRE_HS] = {"HS", "--hs", "hs hsync h-sync h_sync hflb hblank hsin"},
    [WIRE_VS] = {"VS", "--vs", "vs vsync v-sync v_sync vflb vblank vsin"},
    [WIRE_SCL] = {"SCL", "--scl", "scl"},
    [WIRE_SDA] = {"SDA", "--sda", "sda"},
};

const char *wire_name(enum wire wire)
{
    return WIRE[wire].name;
}

size_t channel_set_add(struct channel_set *set, const struct channel *channel)
{
    for (size_t i = 0; i < set->count; i++)
        if (set->channel[i]->signal == channel->signal && set->channel[i]->bit == channel->bit)
            return i;
    set->overflowed |= set->count == CAPTURE_MOST_WATCHED;
    if (!set->overflowed)
        set->channel[set->count++] = channel;
    return set->count - 1;
}

/* ---- Ways for a channel to answer to a name, each list from the closest ---- */

typedef bool matcher(const struct channel *channel, const char *name);

static bool has_whole_name(const struct channel *channel, const char *name)
{
    return strcmp(channel->name, name) == 0;
}

static bool has_name_in_scope(const struct channel *channel, const char *name)
{
    size_t whole = strlen(channel->name), size = strlen(name);
    if (size > whole)
        return false;
    const char *tail = channel->name + whole - size;
    return same_word(tail, name) &&
           (size == whole || tail == channel->leaf || (tail < channel->leaf && tail[-1] == '.'));
}

/* 3 for "D3" or "Channel 3". */
static bool has_number(const struct channel *channel, const char *name)
{
    return *name && strcmp(channel->leaf + strcspn(channel->leaf, "0123456789"), name) == 0;
}

static bool is_one_of(const struct channel *channel, const char *names)
{
    return word_in_list(channel->leaf, names);
}

/* "PB2/SCL", "i2c_scl_i" or "SCL1". */
static bool has_part_among(const struct channel *channel, const char *names)
{
    for (const char *at = channel->leaf; *at;) {
        at += strncasecmp(at, "i2c", strlen("i2c")) == 0 ? strlen("i2c") : 0;
        size_t size = 0;
        while (isalpha((unsigned char)at[size]))
            size++;
        char part[LONGEST_PART];
        (void)snprintf(part, sizeof part, "%.*s", (int)size, at);
        if (word_in_list(part, names))
            return true;
        at += size ? size : *at != '\0';
    }
    return false;
}

static void collect(const struct capture *capture, matcher *const *ways, const char *name,
                    struct channel_set *set)
{
    *set = (struct channel_set){0};
    for (; *ways && set->count == 0; ways++)
        for (size_t i = 0; i < capture->channel_count; i++)
            if ((*ways)(&capture->channels[i], name))
                channel_set_add(set, &capture->channels[i]);
}

bool channels_for(const struct capture *capture, enum wire wire, const char *name,
                  struct channel_set *set, struct error *error)
{
    static matcher *const BY_USUAL_NAME[] = {is_one_of, has_part_among, NULL};
    static matcher *const BY_GIVEN_NAME[] = {has_whole_name, has_name_in_scope, has_number, NULL};
    collect(capture, name ? BY_GIVEN_NAME : BY_USUAL_NAME, name ? name : WIRE[wire].usual_names,
            set);
    if (!name || set->count == 1)
        return true;
    if (set->count > 1)
        return bad_input(error, IN_FILE(capture->path),
                         "'%s' is ambiguous for %s: it may be '%s' or '%s'; give %s the whole name",
                         name, WIRE[wire].name, set->channel[0]->name, set->channel[1]->name,
                         WIRE[wire].option);
    error_set(error, STATUS_BAD_INPUT, IN_FILE(capture->path),
              "no channel is called '%s', which %s names", name, WIRE[wire].option);
    channels_append(capture, error);
    return false;
}

void channels_all(const struct capture *capture, struct channel_set *set)
{
    for (int with_vectors = 1; with_vectors >= 0; with_vectors--) {
        *set = (struct channel_set){0};
        for (size_t i = 0; i < capture->channel_count && !set->overflowed; i++)
            if (with_vectors || !capture->channels[i].in_vector)
                channel_set_add(set, &capture->channels[i]);
        if (!set->overflowed)
            return;
    }
}

void channels_append(const struct capture *capture, struct error *error)
{
    size_t listed = capture->channel_count < MOST_LISTED ? capture->channel_count : MOST_LISTED;
    for (size_t i = 0; i < listed; i++)
        error_append(error, "%s%s", i ? ", " : "\n  channels: ", capture->channels[i].name);
    if (listed < capture->channel_count)
        error_append(error, " and %zu more", capture->channel_count - listed);
}

/* ---- The syncs ---- */

/* Leaves `found` alone unless two channels move, one far more often than the other. */
static bool tell_syncs_by_rate(struct capture *capture, const struct channel *found[2],
                               struct error *error)
{
    struct channel_set all;
    channels_all(capture, &all);
    if (!capture_watch(capture, all.channel, all.count, error))
        return false;
    uint64_t edges[CAPTURE_MOST_WATCHED] = {0};
    struct levels levels, before = {0};
    for (bool first = true; capture_next(capture, &levels, error); first = false) {
        for (size_t i = 0; i < all.count && !first; i++)
            edges[i] += (levels.bits ^ before.bits) >> i & 1;
        before = levels;
    }

    size_t moving = 0, fast = 0, slow = 0;
    for (size_t i = 0; i < all.count; i++) {
        if (edges[i] == 0)
            continue;
        fast = !moving || edges[i] > edges[fast] ? i : fast;
        slow = !moving || edges[i] < edges[slow] ? i : slow;
        moving++;
    }
    if (moving == 2 && !all.overflowed && edges[fast] >= FEWEST_LINES * edges[slow]) {
        found[WIRE_HS] = all.channel[fast];
        found[WIRE_VS] = all.channel[slow];
    }
    return !capture->failed;
}

bool channels_find_syncs(struct capture *capture, const char *const names[2], bool required,
                         const struct channel *found[2], struct error *error)
{
    size_t candidates = 0;
    for (enum wire wire = WIRE_HS; wire <= WIRE_VS; wire++) {
        struct channel_set set = {0};
        bool left_out = names[wire] && same_word(names[wire], "none");
        if (!left_out && !channels_for(capture, wire, names[wire], &set, error))
            return false;
        found[wire] = set.count == 1 ? set.channel[0] : NULL;
        candidates += set.count + left_out;
    }
    if (required && candidates == 0 && !tell_syncs_by_rate(capture, found, error))
        return false;

    for (enum wire wire = WIRE_HS; required && wire <= WIRE_VS; wire++) {
        if (!found[wire] && !names[wire]) {
            error_set(error, STATUS_BAD_INPUT, IN_FILE(capture->path),
                      "cannot tell which channel is %s; give its name, or 'none', with %s",
                      WIRE[wire].name, WIRE[wire].option);
            channels_append(capture, error);
            return false;
        }
    }
    return true;
}
