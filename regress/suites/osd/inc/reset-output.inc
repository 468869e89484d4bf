# Family B, just after either reset. After reset both syncs are taken as positive. FBKGP (WT6804)
# and FSS (WT6805) are 1.
set VS=2 HS=2 CH=0 RSP=0
include blank.inc
origin 57 10
cells 0..1 0 01 02 fg=white
wait 1 frames
frame
expect picture
    glyphs 0 0 01 02
    glyphs 0 18 01 02
end
