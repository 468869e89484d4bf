# A raster for one row, which makes frames cheap.
modeline 13 400 416 448 480 30 32 35 40 +hsync +vsync
wait 1 frames
