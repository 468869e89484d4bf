# For an `expect picture`: what sample.inc shows.
area 12 18 48 36 blue
glyphs 0 0 01 02 F0 fg=yellow
glyphs 24 18 03 FF fg=red
glyphs 48 54 04 05 fg=black bg=cyan
