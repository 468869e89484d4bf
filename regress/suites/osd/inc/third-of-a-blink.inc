# Lets about 21 frames pass, most of them short, and returns to the raster for the whole grid. Of
# three frames this far apart, blinking hides a glyph in at least one.
include 1-row.inc
wait 17 frames
include 15-rows.inc
