/* Frame dumps in every format. */
#include "formats/frame_file.h"
#include "fuzz.h"

void fuzz(const struct buffer *input)
{
    struct frame_reel reel = {0};
    struct error error = {0};
    fuzz_mend_png(input);
    fuzz_accepted(frame_decode("input", input, &reel, &error), &error);
    reel_free(&reel);
}
