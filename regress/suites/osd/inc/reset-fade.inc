# Family B, just after either reset. DISH, DISV and FVC reset to 0: a fade takes one column and one
# row a frame.
set VS=2 HS=2 CH=0 RSP=0 TRIC=1 HPOL=1 VPOL=1
include blank.inc
origin 57 10
if wt6804
    modeline 13 406 422 454 486 300 302 305 310 +hsync +vsync
else
    modeline 13 400 416 448 480 300 302 305 310 +hsync +vsync
end
wait 1 frames
fill 0..14 0..29 01 fg=white
wait 1 frames
frame
include fade-off.inc
if wt6804
    modeline 13 406 422 454 486 300 302 305 310 +hsync +vsync
else
    modeline 13 400 416 448 480 300 302 305 310 +hsync +vsync
end
wait 1 frames
wait until y=4
set ENOSD=1
expect fade in columns=1 rows=1
if wt6804
    modeline 13 406 422 454 486 54 56 59 64 +hsync +vsync
else
    modeline 13 400 416 448 480 54 56 59 64 +hsync +vsync
end
wait 1 frames
