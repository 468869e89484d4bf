# Leaves the OSD on and blank, with every register written and the origin at its corner. The raster
# holds 30 columns and 4 rows, a dot to a pixel. The other rasters, unless the sync is their
# subject, also keep the syncs 32 dots and 3 lines wide.
font pattern
modeline 13 400 416 448 480 90 92 95 100 +hsync +vsync
include registers.inc
include blank.inc
