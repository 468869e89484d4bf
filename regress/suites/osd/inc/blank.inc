# Turns the OSD on, with nothing in the display RAM.
include clear.inc
row 0..14 normal
set ENOSD=1
