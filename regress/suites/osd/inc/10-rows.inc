# A raster with 180 lines for the picture.
modeline 13 400 416 448 480 190 192 195 200 +hsync +vsync
wait 1 frames
