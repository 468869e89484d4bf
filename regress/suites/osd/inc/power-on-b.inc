# Family B: a raster for HR=40, with no other register written.
font pattern
if wt6804
    modeline 13 406 422 454 486 54 56 59 64 +hsync +vsync
else
    modeline 13 400 416 448 480 54 56 59 64 +hsync +vsync
end
set HR=40
