# Family B, just after either reset. BKS resets to 0: 32 frames on and 32 off.
set VS=2 HS=2 CH=0 RSP=0 TRIC=1 HPOL=1 VPOL=1
include blank.inc
origin 57 10
cells 0 0 01 fg=white blink
wait 1 frames
expect blink 0 0 12 18 32
