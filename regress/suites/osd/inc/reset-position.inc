# Family B, just after either reset. VS resets to 04h and HS to 0Fh.
set CH=0 RSP=0 TRIC=1 HPOL=1 VPOL=1
include blank.inc
origin 135 18   # 15 x 6 + 45, 4 x 4 + 2
cells 0..1 0 01 02 fg=white
wait 1 frames
frame
expect picture
    glyphs 0 0 01 02
    glyphs 0 18 01 02
end
