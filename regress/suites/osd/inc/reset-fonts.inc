# Family B, just after either reset. CFONT resets to 0 on the WT6804. On the WT6805 it resets to 1,
# and UFONT to 0.
set VS=2 HS=2 CH=0 RSP=0 TRIC=1 HPOL=1 VPOL=1
include blank.inc
origin 57 10
if wt6804
    cells 0 0 F1 fg=white
    wait 1 frames
    frame
    expect picture
        glyphs 0 0 F1
    end
else
    cells 0 0 1F1 1E9 fg=white
    wait 1 frames
    frame
    expect picture
        glyphs 0 0 1 planes
        glyphs 12 0 1E9
    end
end
