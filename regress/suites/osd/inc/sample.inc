# A small picture with glyphs, a background and a window. sample-picture.inc says how it looks.
window 1 rows=1..2 columns=1..4 colour=blue
cells 0 0 01 02 F0 fg=yellow
cells 1 2 03 FF fg=red
cells 3 4 04 05 fg=black bg=cyan
