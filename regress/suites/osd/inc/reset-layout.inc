# Family B, just after either reset. CH and RSP reset to 0: rows are 18 lines apart.
set VS=2 HS=2 TRIC=1 HPOL=1 VPOL=1
include blank.inc
origin 57 10
cells 0..1 0 01 02 fg=white
wait 1 frames
frame
expect picture
    glyphs 0 0 01 02
    glyphs 0 18 01 02
end
