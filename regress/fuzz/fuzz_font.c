/* Fonts in every format. One that is accepted must come back the same from hex. */
#include <stdlib.h>
#include <string.h>

#include "font/font.h"
#include "fuzz.h"

enum { ROUND_TRIP_EVERY = 16 }; /* it takes much longer than most readings */

void fuzz(const struct buffer *input)
{
    static struct osdsim_font font, again;
    struct error error = {0};
    fuzz_mend_png(input);
    if (!fuzz_accepted(font_decode("input", input, &font, &error), &error) ||
        input->size % ROUND_TRIP_EVERY)
        return;

    struct buffer file = {0};
    fuzz_require(font_encode(&font, FONT_HEX, &file, &error) &&
                     font_decode("again", &file, &again, &error),
                 &error);
    if (memcmp(&font, &again, sizeof font) != 0)
        abort();
    buffer_free(&file);
}
