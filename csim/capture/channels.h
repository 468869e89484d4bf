/* Which of a capture's channels are the bus and the syncs. */
#ifndef OSDSIM_CAPTURE_CHANNELS_H
#define OSDSIM_CAPTURE_CHANNELS_H

#include "capture/capture.h"

enum wire { WIRE_HS, WIRE_VS, WIRE_SCL, WIRE_SDA, WIRES };

/* "HS" to "SDA". */
const char *wire_name(enum wire wire);

/* Distinct wires, by the first name of each. */
struct channel_set {
    const struct channel *channel[CAPTURE_MOST_WATCHED];
    size_t count;
    bool overflowed;
};

/* Returns its place in the set, which it may have had already. */
size_t channel_set_add(struct channel_set *set, const struct channel *channel);

/* Where a wire may be. With a `name` from the user, that is the one channel that it names: whole,
 * without some of its scopes, or by its number. Otherwise it is the channels that are called as
 * such a wire usually is, which may be none. */
bool channels_for(const struct capture *capture, enum wire wire, const char *name,
                  struct channel_set *set, struct error *error);

/* Every channel; if those are too many, every one that is not a bit of a vector. */
void channels_all(const struct capture *capture, struct channel_set *set);

/* Adds a line that lists the channels to an error. */
void channels_append(const struct capture *capture, struct error *error);

/* The channels of HS and VS, by `names` or as channels_for finds them. One that is named "none", or
 * that has no name and is not found or not `required`, is NULL. A required sync must be beyond
 * doubt, and if no name gives either away, they are the only two channels that move. */
bool channels_find_syncs(struct capture *capture, const char *const names[2], bool required,
                         const struct channel *found[2], struct error *error);

#endif
