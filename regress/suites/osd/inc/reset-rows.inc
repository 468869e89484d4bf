# The WT6804, just after either reset. The row controls reset to 0.
set VS=2 HS=2 CH=0 RSP=0
include clear.inc
origin 57 10
modeline 13 406 422 454 486 300 302 305 310 +hsync +vsync
wait 1 frames
cells 0..14 0 01 02 fg=white
set ENOSD=1
wait 1 frames
frame
expect picture
    glyphs 0 0 01 02
    glyphs 0 18 01 02
    glyphs 0 36 01 02
    glyphs 0 54 01 02
    glyphs 0 72 01 02
    glyphs 0 90 01 02
    glyphs 0 108 01 02
    glyphs 0 126 01 02
    glyphs 0 144 01 02
    glyphs 0 162 01 02
    glyphs 0 180 01 02
    glyphs 0 198 01 02
    glyphs 0 216 01 02
    glyphs 0 234 01 02
    glyphs 0 252 01 02
end
