# A raster for the whole grid.
modeline 13 400 416 448 480 300 302 305 310 +hsync +vsync
wait 1 frames
