# Family B, just after either reset. After reset no window is enabled.
set VS=2 HS=2 CH=0 RSP=0 TRIC=1 HPOL=1 VPOL=1
include blank.inc
origin 57 10
set W1RS=0 W1RE=1 W1CE=29 W1=red W2RS=0 W2RE=1 W2CE=29 W2=red
set W3RS=0 W3RE=1 W3CE=29 W3=red W4RS=0 W4RE=1 W4CE=29 W4=red
cells 0..1 0 01 02 fg=white
wait 1 frames
frame
expect picture
    glyphs 0 0 01 02
    glyphs 0 18 01 02
end
