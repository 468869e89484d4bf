/* A seeded property: the same writes give the same frame, however their bytes are addressed. */
#include <stdlib.h>

#include "play.h"

enum { SEEDS = 5, WRITES = 12, ROWS = 10, COLUMNS = 24, LONGEST_RUN = 6, FIRST_LETTER = 0x41 };

static unsigned below(unsigned bound, unsigned *seed)
{
    return (unsigned)rand_r(seed) % bound;
}

static const char *random_writes(unsigned seed)
{
    static const char *const COLOURS[] = {"blue", "green", "cyan", "red", "yellow", "white"};
    const char *text = "";
    for (int i = 0; i < WRITES; i++) {
        unsigned row = below(ROWS, &seed);
        unsigned column = below(COLUMNS - LONGEST_RUN, &seed);
        const char *colour = COLOURS[below(COUNT_OF(COLOURS), &seed)];
        text = scratch_printf("%scells %u %u", text, row, column);
        for (unsigned n = 1 + below(LONGEST_RUN, &seed); n; n--)
            text = scratch_printf("%s %X", text, FIRST_LETTER + below(26, &seed));
        text = scratch_printf("%s fg=%s\n", text, colour);
        if (i % 4 == 0)
            text = scratch_printf("%swindow %d rows=%u..%u columns=%u..%u colour=%s\n", text,
                                  1 + i / 4, row, row, column, column + LONGEST_RUN - 1,
                                  COLOURS[below(COUNT_OF(COLOURS), &seed)]);
    }
    return text;
}

struct digest {
    struct observer observer;
    uint64_t of_dots;
};

static bool see_frame(struct observer *observer, const struct shot *shot, struct error *error)
{
    (void)error;
    struct digest *digest = (struct digest *)observer;
    for (size_t i = 0; i < (size_t)shot->frame->width * shot->frame->height; i++)
        digest->of_dots = digest->of_dots * 1000003 + shot->frame->dots[i];
    return true;
}

static uint64_t frame_after(const char *chip, const char *format, const char *writes)
{
    struct digest digest = {{.see_frame = see_frame}, 0};
    CHECK_TEXT(play_observed(scratch_printf("chip %s\ni2c-rate max\nfont pattern\nformat %s\n"
                                            "set ENOSD=1\n%sframe\n",
                                            chip, format, writes),
                             &digest.observer),
               "pass");
    return digest.of_dots;
}

TEST(the_same_writes_give_the_same_frame_in_every_format)
{
    static const char *const CHIPS[] = {"wt6802", "wt6803", "wt6804", "wt6805"};
    for (size_t i = 0; i < COUNT_OF(CHIPS); i++) {
        uint64_t previous = frame_after(CHIPS[i], "a", "");
        for (unsigned seed = 1; seed <= SEEDS; seed++) {
            const char *writes = random_writes(seed);
            uint64_t by_a = frame_after(CHIPS[i], "a", writes);
            CU_ASSERT(by_a != previous); /* so the writes show */
            CHECK_EQUAL(frame_after(CHIPS[i], "b", writes), by_a);
            CHECK_EQUAL(frame_after(CHIPS[i], "c", writes), by_a);
            CHECK_EQUAL(frame_after(CHIPS[i], "auto", writes), by_a);
            previous = by_a;
        }
    }
}
