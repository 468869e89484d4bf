# A full screen of bordered text with four shadowed windows, at 640x480 with 768 dots a line.
chip wt6805
i2c-rate max
set VS=20 HS=30 HPOL=0 VPOL=0 BSEN=1 ENOSD=1
window 1 rows=1..3 columns=2..27 colour=blue shadow=4x4
window 2 rows=5..9 columns=1..13 colour=red shadow=4x4
window 3 rows=5..9 columns=16..28 colour=green shadow=6x6
window 4 rows=11..13 columns=2..27 colour=magenta shadow=8x8
fill 0..14 0..29 "The quick brown fox jumps 0123" fg=white
i2c-rate 100k
