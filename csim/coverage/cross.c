#include "coverage/cross.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_NAME = 160 };

static unsigned value_count(const char *axis)
{
    unsigned count = 1;
    for (; *axis; axis++)
        count += *axis == '|';
    return count;
}

void cross_count(struct cross *cross, const unsigned values[CROSS_AXES])
{
    size_t bin = 0;
    for (size_t axis = CROSS_AXES; axis-- > 0;) {
        unsigned count = cross->axes[axis] ? value_count(cross->axes[axis]) : 1;
        if (values[axis] >= count)
            return;
        bin = bin * count + values[axis];
    }
    if (bin < CROSS_BINS)
        cross->hits[bin]++;
}

/* False for a number past the last bin. */
static bool name_bin(const struct cross *cross, size_t bin, char name[LONGEST_NAME])
{
    name[0] = '\0';
    for (size_t axis = 0; axis < CROSS_AXES && cross->axes[axis]; axis++) {
        const char *value = cross->axes[axis];
        unsigned count = value_count(value);
        for (size_t skipped = bin % count; skipped > 0; skipped--)
            value += strcspn(value, "|") + 1;
        bin /= count;
        size_t used = strlen(name);
        (void)snprintf(name + used, LONGEST_NAME - used, "%s%.*s", axis ? ", " : "",
                       (int)strcspn(value, "|"), value);
    }
    return bin == 0;
}

void cross_report(const struct cross *cross, const char *family, struct results *results)
{
    if (!cross->name)
        return;
    char group[LONGEST_NAME], name[LONGEST_NAME];
    (void)snprintf(group, sizeof group, "%s %s", family, cross->name);
    for (size_t bin = 0; bin < CROSS_BINS && name_bin(cross, bin, name); bin++)
        results_add_hits(results, group, name, cross->hits[bin]);
}
