# Turns the OSD off and fading on, and gives a clone's fade time to reach its end. The scenario then
# restores its raster.
set ENOSD=0
modeline 13 400 416 448 480 30 32 35 40 +hsync +vsync
wait 2 frames
set FADE=1
wait 64 frames
