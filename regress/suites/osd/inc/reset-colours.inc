# Family B, just after either reset. The colours of character and window shadows reset to black.
set VS=2 HS=2 CH=0 RSP=0 TRIC=1 HPOL=1 VPOL=1
include blank.inc
origin 57 10
window 1 rows=0 columns=4..5 colour=red shadow=2x2
window 2 rows=0 columns=8..9 colour=red shadow=2x2
window 3 rows=0 columns=12..13 colour=red shadow=2x2
window 4 rows=0 columns=16..17 colour=red shadow=2x2
cells 1 1 01 fg=white
set BSEN=1
wait 1 frames
frame
expect picture
    area 48 0 26 20 any
    area 72 8 2 10 black
    area 56 18 16 2 black
    area 48 0 24 18 red
    area 96 0 26 20 any
    area 120 8 2 10 black
    area 104 18 16 2 black
    area 96 0 24 18 red
    area 144 0 26 20 any
    area 168 8 2 10 black
    area 152 18 16 2 black
    area 144 0 24 18 red
    area 192 0 26 20 any
    area 216 8 2 10 black
    area 200 18 16 2 black
    area 192 0 24 18 red
    glyphs 12 18 01 border=black loose
end
